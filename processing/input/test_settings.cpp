#include "processing/input/test_settings.h"

#include <QRandomGenerator>

namespace semis {

void declareSeed(Form& form, bool advanced) {
    form.integer("SEED", tr("Random seed"), {}, 0)
        .advanced(advanced)
        .help(tr("The same seed gives the same result. Leave it empty to draw one; the log states it."));
    form.result("USED_SEED", tr("Seed that was used"));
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

void declareSimulations(Form& form, int simulations) {
    form.integer("SIMULATIONS", tr("Simulations"), simulations, 0)
        .help(tr("0 skips the test. Use 999 or more for a result to publish."));
    declareSignificance(form);
    declareSeed(form);
    declareThreads(form);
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
    run.note(tr("Simulations"), shown(plan.count));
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
