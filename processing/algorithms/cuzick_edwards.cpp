#include "core/functions/relative/cuzick_edwards.h"

#include "core/inference/simulation.h"
#include "core/support/columns.h"
#include "processing/algorithms/catalog.h"
#include "processing/analysis/curves/curve_judging.h"
#include "processing/analysis/curves/relative_curves.h"
#include "processing/analysis/maps/pattern_map.h"
#include "processing/output/curve_report.h"
#include "processing/output/table_writer.h"

#include <numeric>

namespace semis {
namespace {

Curve caseCurve(const PointInput& input, TypePair types, double cases, double controls,
                const std::vector<double>& ranks) {
    const double pool = cases + controls;
    if (ranks.back() >= pool)
        refuseScarce(tr("NEIGHBORS must be less than the number of cases and controls, which is %1.", pool));
    Curve curve{
        input.typeName(types.reference), input.typeName(types.neighbor), 0, cases, caseControlWording(), ranks, true,
        nullName(Null::Labelling)};
    for (double& value : curve.benchmark) value *= cases * (cases - 1) / (pool - 1);
    return curve;
}

/// The other statistics, on the simulations that were asked for.
struct RunTests {
    SimulationTable runs;
    std::vector<double> weights; ///< Of T_comb, for a lone curve.
};

void describeOtherTests(Run& run, Report& report, const CurveSet& set, const RunTests& others) {
    const double runP = TailCounts::of(others.runs.column(0)).upper();
    run.setNumber("T_RUN", others.runs.at(0, 0));
    run.setNumber("RUN_P_VALUE", runP);
    if (others.weights.empty())
        return run.info(tr("T_COMB is NULL: it needs up to %1 NEIGHBORS, all within reach, whose counts do not follow "
                           "from each other.",
                           CuzickEdwards::mostCombined));
    const auto combine = [&](const double* values) {
        return std::inner_product(others.weights.begin(), others.weights.end(), values, 0.0);
    };
    std::vector<double> combined(set.table.rows);
    for (std::size_t row = 0; row < combined.size(); ++row)
        combined[row] = combine(&set.table.values[row * set.table.columns]);
    const double z =
        (combined[0] - combine(set.curves[0].benchmark.data())) / std::sqrt(static_cast<double>(set.radii.size()));
    const double combinedP = TailCounts::of(combined).upper();
    run.setNumber("T_COMB", combined[0]);
    run.setNumber("COMB_Z", z);
    run.setNumber("COMB_P_VALUE", combinedP);
    report.table(tr("Other tests, one-sided"), {tr("Test"), tr("Value"), "z", "p"},
                 {{tr("Cases before the first control"), shown(others.runs.at(0, 0), 4), {}, shown(runP, 3)},
                  {tr("All the k combined"), shown(combined[0], 4), shown(z, 3), shown(combinedP, 3)}});
}

void runCuzickEdwards(Run& run) {
    const PointInput input(run, Setting::Space);
    const std::vector<TypePair> curves = chooseCurves(run, input, true);
    std::vector<double> ranks(run.count(param::neighbors, limits::distances));
    std::iota(ranks.begin(), ranks.end(), 1);
    const SimulationPlan plan = readPlan(run);
    const TestSettings settings = readTestSettings(run);
    checkSimulationSize(plan, curves.size() * ranks.size());
    checkLimit(static_cast<double>(input.pattern.size() * ranks.size()), limits::neighborLinks,
               tr("links between neighbours"));
    CurveSet described{.function = tr("Cases among the neighbours"), .radii = ranks, .countsNeighbors = true};
    const std::vector<std::size_t> counts = input.pattern.countsByType();
    const std::vector<double> controlCounts = columnOf(curves, [&](TypePair curve) {
        return static_cast<double>(curve.neighbor == otherTypes ? input.pattern.size() - counts[curve.reference]
                                                                : counts[curve.neighbor]);
    });
    for (std::size_t i = 0; i < curves.size(); ++i)
        described.curves.push_back(
            caseCurve(input, curves[i], static_cast<double>(counts[curves[i].reference]), controlCounts[i], ranks));
    const CuzickEdwards statistics = run.compute(
        [&](const Progress& progress) {
            return CuzickEdwards(input.space, input.pattern, curves, ranks.size(), input.tolerance, progress);
        },
        0.1);
    const NullModel null = caseControlLabelling();

    const RunTests others = run.compute(
        [&](const Progress& progress) {
            return RunTests{simulateCurves(input.pattern, curves, statistics.runs(), null, plan, progress),
                            curves.size() == 1 ? statistics.combination(curves[0], described.curves[0].count, progress)
                                               : std::vector<double>()};
        },
        0.45);
    CurveChecks checks(run, input, curves, described);
    checks.addCurves(statistics.nearest(), NamedNull::only(Null::Labelling, null), 0, plan);
    const SimulateCurves simulate = checks.simulation(plan);
    const CurveResult result = judgeCurves(run, std::move(described), settings, plan, simulate);
    const CurveSet& set = result.set;
    const std::vector<CurveTest>& tests = result.tests;
    TableWriter writer(run, param::output,
                       testColumns({Column::whole("k"), "obs", "theo", "lo", "hi", "p_value", Column::text("reference"),
                                    Column::text("neighbor"), "p_global"},
                                   {"t_inv", "t_inv_theo", "p_inv"}),
                       set.rowCount());
    for (std::size_t column = 0; column < set.rowCount(); ++column) {
        const Curve& curve = set.curves[column / ranks.size()];
        const CurveTest& test = tests[column / ranks.size()];
        const std::size_t k = column % ranks.size();
        const double controls = controlCounts[column / ranks.size()];
        const double runTheo =
            ranks[k] <= controls ? ranks[k] * curve.count * (curve.count - 1) / (controls + 1) : undefined;
        writer.add(testRow(result.verdicts,
                           {ranks[k], test.rows[k].observed, curve.benchmark[k], test.rows[k].pointwise.low,
                            test.rows[k].pointwise.high, TailCounts::of(set.table.column(column)).upper(),
                            curve.reference, curve.neighbor, test.pValue},
                           result.verdicts.claims()[column / ranks.size()],
                           {others.runs.at(0, column), runTheo, TailCounts::of(others.runs.column(column)).upper()}));
    }
    writer.finish(layerTitle(run.algorithm().displayName(), set));
    if (tests.size() == 1) run.setNumber("P_VALUE", tests[0].pValue);
    Report report(run);
    report.cite({cite::cuzickEdwards});
    reportCurves(run, report, result);
    if (tests.size() == 1) describeOtherTests(run, report, set, others);
    addPatternMap(report, input, curves);
    report.write();
}

} // namespace

Recipe recipes::cuzickEdwards() {
    return {
        .id = "cuzickedwards",
        .name = tr("Cuzick-Edwards test"),
        .question = Question::Attraction,
        .tags = tr("network,street,road,travel time,case-control,epidemiology,disease,cluster,k nearest "
                   "neighbours,nearest neighbor"),
        .answers = tr("Do cases have more cases among their nearest neighbours than chance would give?"),
        .reading =
            tr("For each k, the statistic counts the cases among the k nearest neighbours of every case. Its p-value "
               "is one-sided, for an excess. Picking the best k afterwards is no test: quote the global p-value, which "
               "covers every k and both directions."),
        .alternatives =
            tr("Neighbourhoods here are narrow in towns and wide in the country. For fixed distances, use the D "
               "function or the M function."),
        .declare =
            [](Form& form) {
                declarePoints(form);
                declareTypes(form, TypeUse::CaseControl);
                form.integer(param::neighbors, tr("Largest number of neighbours"), 10, 1);
                declareSpace(form);
                declareSimulations(form);
                declareGlobalEnvelope(form);
                form.sink(param::output, tr("Test for each number of neighbours"));
                declareReport(form);
                form.result("P_VALUE", tr("p-value of the global test"));
                form.result("T_RUN", tr("Cases before the first control"), Release::Second);
                form.result("RUN_P_VALUE", tr("p-value of the cases before the first control"), Release::Second);
                form.result("T_COMB", tr("All the k combined"), Release::Second);
                form.result("COMB_Z", tr("z of the combined statistic"), Release::Second);
                form.result("COMB_P_VALUE", tr("p-value of the combined statistic"), Release::Second);
            },
        .run = runCuzickEdwards};
}

} // namespace semis
