#include "processing/input/parameters/test_settings.h"

#include "processing/support/topics.h"

#include <QRandomGenerator>

namespace semis {

namespace {

constexpr int usualMostSimulations = 99'999;

} // namespace

void declareSeed(Form& form, bool advanced, Release since) {
    form.integer(param::seed, tr("Random seed"), {}, 0)
        .advanced(advanced)
        .since(since)
        .help(tr("The same seed gives the same result. Leave it empty to draw one; the log states it."));
    form.result("USED_SEED", tr("Seed that was used"), since);
}

void declareThreads(Form& form) {
    form.integer(param::threads, tr("Threads"), 0, 0)
        .advanced()
        .help(tr("0 follows the setting of QGIS, or else uses every core. Results do not depend on it."));
}

void declareSignificance(Form& form) { form.number(param::significance, tr("Significance level"), 0.05, 0).advanced(); }

void declareGlobalEnvelope(Form& form) {
    form.choice(param::globalEnvelope, tr("Global envelope"), {tr("Extreme rank length"), tr("Duranton-Overman")})
        .advanced();
}

void declareVerdict(Form& form) {
    form.textResult("VERDICT", tr("Verdict"), Release::Second);
    form.result("P_VERDICT", tr("p-value that the verdict rests on"), Release::Third);
    form.textResult("CAUTIONS", tr("Codes of the cautions"), Release::Third);
}

void declareSettling(Form& form) {
    form.flag(param::settle, tr("Simulate on until no verdict is borderline"))
        .inDialog(true)
        .advanced()
        .since(Release::Second)
        .help(tr("A p-value from simulations is an estimate. This adds simulations for the tests that it leaves in "
                 "doubt, so "
                 "that the verdict does not depend on the seed."));
    form.integer(param::maxSimulations, tr("Most simulations when settling"), usualMostSimulations, 1)
        .advanced()
        .since(Release::Second)
        .help(tr("At its default it rises with the number of tests, so that one strong hot spot can pass among "
                 "thousands of zones."));
    form.number(param::timeLimit, tr("Most seconds spent settling"), 60, 0).advanced().since(Release::Second);
    form.integer(param::settleRounds, tr("Rounds of settling, in place of the seconds"), {}, 0)
        .advanced()
        .since(Release::Third)
        .help(tr("To repeat a run exactly on any computer. Its report gives the number."));
    declareVerdict(form);
    form.result("USED_SIMULATIONS", tr("Largest number of simulations drawn"), Release::Second);
}

void declarePermutations(Form& form, int simulations) {
    form.integer(param::simulations, tr("Simulations"), simulations, 0)
        .help(tr("0 skips the test. Use 999 or more for a result to publish."));
    declareSignificance(form);
    declareSeed(form);
    declareThreads(form);
    declareSettling(form);
}

void declareSimulations(Form& form, int simulations) {
    declarePermutations(form, simulations);
    form.flag(param::trustDuplicates, tr("Points at one place are separate events"))
        .advanced()
        .since(Release::Third)
        .help(tr("Double entries and the cases of one household look like clusters, so a verdict must otherwise also "
                 "hold with each such place counted once."));
}

void declareCurveTest(Form& form) {
    declareSimulations(form);
    declareGlobalEnvelope(form);
    form.integer(param::firstSimulation, tr("Number of the first simulation"), 1, 1)
        .advanced()
        .help(tr("To split a run into jobs: give each the same seed and its own range, then combine their simulation "
                 "tables."));
}

std::uint64_t readSeed(Run& run) {
    const std::uint64_t seed = run.has(param::seed) ? run.count(param::seed, (std::size_t{1} << 53U) - 1)
                                                    : QRandomGenerator::system()->bounded(1, 1'000'000'000);
    run.note(topic::randomSeed(), shown(seed));
    run.setNumber("USED_SEED", static_cast<double>(seed));
    return seed;
}

SimulationPlan readPlan(Run& run) {
    checkLimit(run.number(param::simulations), limits::simulations, tr("simulations"));
    SimulationPlan plan{0, run.count(param::simulations, limits::simulations)};
    if (plan.count > 0 || run.has(param::seed)) plan.seed = readSeed(run);
    if (run.has(param::firstSimulation))
        plan.first = run.count(param::firstSimulation, std::numeric_limits<int>::max());
    if (plan.first > 1 && !run.has(param::seed))
        run.warn(tr("Jobs can be combined only if they share a SEED, and none was given."));
    plan.significance = readTestSettings(run).significance;
    if (run.flag(param::settle) && run.wants(param::outputSimulations)) {
        run.warn(tr("SETTLE was ignored: a table of simulated curves has the same simulations for every curve."));
    } else if (run.flag(param::settle)) {
        plan.settling = run.settling();
        plan.settling->simulations = run.count(param::maxSimulations, limits::simulations);
        plan.settling->followsTests = plan.settling->simulations == usualMostSimulations;
        if (run.has(param::settleRounds))
            plan.settling->rounds = run.count(param::settleRounds, limits::simulations);
        else
            plan.settling->seconds = run.number(param::timeLimit);
    }
    run.note(tr("Simulations"),
             plan.settles() ? tr("%1, and more where the verdict is borderline", plan.count) : shown(plan.count));
    return plan;
}

TestSettings readTestSettings(const Run& run) {
    const double significance = run.number(param::significance);
    if (significance <= 0 || significance >= 1)
        refuse(tr("%1 must lie between 0 and 1, such as 0.05.", run.title(param::significance)));
    return {significance, run.choice<GlobalEnvelope>(param::globalEnvelope)};
}

void checkCurvesSize(const Run& run, const SimulationPlan& plan, std::size_t curves, std::size_t radii) {
    checkLimit(static_cast<double>(curves * radii), limits::curveRows, tr("distances × curves"));
    checkSimulationSize(plan, run.wants(param::outputSimulations) ? curves * radii : radii);
    checkLimit(static_cast<double>(plan.count) * static_cast<double>(curves * radii), limits::testedValues,
               tr("distances × simulations × curves"));
}

void checkSimulationSize(const SimulationPlan& plan, std::size_t width) {
    checkLimit(static_cast<double>(width), limits::curveRows, tr("distances × curves"));
    checkLimit(static_cast<double>(plan.count) * static_cast<double>(width), limits::simulatedValues,
               tr("distances × simulations × curves"));
}

} // namespace semis
