#include "processing/input/parameters/test_settings.h"

#include <QRandomGenerator>

namespace semis {

namespace {

constexpr int usualMostSimulations = 99'999;

} // namespace

void declareSeed(Form& form, bool advanced, Release since) {
    form.integer("SEED", tr("Random seed"), {}, 0)
        .advanced(advanced)
        .since(since)
        .help(tr("The same seed gives the same result. Leave it empty to draw one; the log states it."));
    form.result("USED_SEED", tr("Seed that was used"), since);
}

void declareThreads(Form& form) {
    form.integer("THREADS", tr("Threads"), 0, 0)
        .advanced()
        .help(tr("0 follows the setting of QGIS, or else uses every core. Results do not depend on it."));
}

void declareSignificance(Form& form) { form.number("SIGNIFICANCE", tr("Significance level"), 0.05, 0).advanced(); }

void declareGlobalEnvelope(Form& form) {
    form.choice("GLOBAL_ENVELOPE", tr("Global envelope"), {tr("Extreme rank length"), tr("Duranton-Overman")})
        .advanced();
}

void declareVerdict(Form& form) {
    form.textResult("VERDICT", tr("Verdict"), Release::Second);
    form.result("P_VERDICT", tr("p-value that the verdict rests on"), Release::Third);
    form.textResult("CAUTIONS", tr("Codes of the cautions"), Release::Third);
}

void declareSettling(Form& form) {
    form.flag("SETTLE", tr("Simulate on until no verdict is borderline"))
        .inDialog(true)
        .advanced()
        .since(Release::Second)
        .help(tr("A p-value from simulations is an estimate. This adds simulations for the tests that it leaves in "
                 "doubt, so "
                 "that the verdict does not depend on the seed."));
    form.integer("MAX_SIMULATIONS", tr("Most simulations when settling"), usualMostSimulations, 1)
        .advanced()
        .since(Release::Second)
        .help(tr("At its default it rises with the number of tests, so that one strong hot spot can pass among "
                 "thousands of zones."));
    form.number("TIME_LIMIT", tr("Most seconds spent settling"), 60, 0).advanced().since(Release::Second);
    form.integer("SETTLE_ROUNDS", tr("Rounds of settling, in place of the seconds"), {}, 0)
        .advanced()
        .since(Release::Third)
        .help(tr("To repeat a run exactly on any computer. Its report gives the number."));
    declareVerdict(form);
    form.result("USED_SIMULATIONS", tr("Largest number of simulations drawn"), Release::Second);
}

void declareSimulations(Form& form, int simulations) {
    form.integer("SIMULATIONS", tr("Simulations"), simulations, 0)
        .help(tr("0 skips the test. Use 999 or more for a result to publish."));
    declareSignificance(form);
    declareSeed(form);
    declareThreads(form);
    declareSettling(form);
    form.flag("TRUST_DUPLICATES", tr("Points at one place are separate events"))
        .advanced()
        .since(Release::Third)
        .help(tr("Double entries and the cases of one household look like clusters, so a verdict must otherwise also "
                 "hold with each such place counted once."));
}

void declareCurveTest(Form& form) {
    declareSimulations(form);
    declareGlobalEnvelope(form);
    form.integer("FIRST_SIMULATION", tr("Number of the first simulation"), 1, 1)
        .advanced()
        .help(tr("To split a run into jobs: give each the same seed and its own range, then combine their simulation "
                 "tables."));
}

std::uint64_t readSeed(Run& run) {
    const std::uint64_t seed = run.has("SEED") ? run.count("SEED", (std::size_t{1} << 53U) - 1)
                                               : QRandomGenerator::system()->bounded(1, 1'000'000'000);
    run.note(tr("Random seed"), shown(seed));
    run.setNumber("USED_SEED", static_cast<double>(seed));
    return seed;
}

SimulationPlan readPlan(Run& run) {
    checkLimit(run.number("SIMULATIONS"), limits::simulations, tr("simulations"));
    SimulationPlan plan{0, run.count("SIMULATIONS", limits::simulations)};
    if (plan.count > 0 || run.has("SEED")) plan.seed = readSeed(run);
    if (run.has("FIRST_SIMULATION")) plan.first = run.count("FIRST_SIMULATION", std::numeric_limits<int>::max());
    if (plan.first > 1 && !run.has("SEED"))
        run.warn(tr("Jobs can be combined only if they share a SEED, and none was given."));
    plan.significance = readTestSettings(run).significance;
    if (run.flag("SETTLE") && run.wants("OUTPUT_SIMULATIONS")) {
        run.warn(tr("SETTLE was ignored: a table of simulated curves has the same simulations for every curve."));
    } else if (run.flag("SETTLE")) {
        plan.settling = run.settling();
        plan.settling->simulations = run.count("MAX_SIMULATIONS", limits::simulations);
        plan.settling->followsTests = plan.settling->simulations == usualMostSimulations;
        if (run.has("SETTLE_ROUNDS"))
            plan.settling->rounds = run.count("SETTLE_ROUNDS", limits::simulations);
        else
            plan.settling->seconds = run.number("TIME_LIMIT");
    }
    run.note(tr("Simulations"),
             plan.settles() ? tr("%1, and more where the verdict is borderline", plan.count) : shown(plan.count));
    return plan;
}

TestSettings readTestSettings(const Run& run) {
    const double significance = run.number("SIGNIFICANCE");
    if (significance <= 0 || significance >= 1)
        refuse(tr("%1 must lie between 0 and 1, such as 0.05.", run.title("SIGNIFICANCE")));
    return {significance, run.choice<GlobalEnvelope>("GLOBAL_ENVELOPE")};
}

void checkSimulationSize(const SimulationPlan& plan, std::size_t width) {
    checkLimit(static_cast<double>(width), limits::curveRows, tr("distances × curves"));
    checkLimit(static_cast<double>(plan.count) * static_cast<double>(width), limits::simulatedValues,
               tr("distances × simulations × curves"));
}

} // namespace semis
