#include "core/functions/cuzick_edwards.h"

#include "core/inference/simulation.h"
#include "processing/algorithms/catalog.h"
#include "processing/analysis/pattern_map.h"
#include "processing/analysis/relative.h"
#include "processing/output/curve_report.h"
#include "processing/output/table_writer.h"

#include <numeric>

namespace semis {
namespace {

Curve caseCurve(const PointInput& input, TypePair types, const std::vector<double>& ranks) {
    const std::vector<TypeId>& all = input.pattern.types;
    const auto cases = static_cast<double>(std::count(all.begin(), all.end(), types.reference));
    const auto pool =
        static_cast<double>(std::count_if(all.begin(), all.end(), [&](TypeId type) { return types.includes(type); }));
    if (ranks.back() >= pool)
        refuseScarce(tr("NEIGHBORS must be less than the number of cases and controls, which is %1.", pool));
    Curve curve{
        input.typeName(types.reference), input.typeName(types.neighbor), 0, cases, caseControlWording(), ranks, true,
        nullName(Null::Labelling)};
    for (double& value : curve.benchmark) value *= cases * (cases - 1) / (pool - 1);
    return curve;
}

void runCuzickEdwards(Run& run) {
    const PointInput input(run);
    const std::vector<TypePair> curves = chooseCurves(run, input, true);
    std::vector<double> ranks(run.count("NEIGHBORS", limits::distances));
    std::iota(ranks.begin(), ranks.end(), 1);
    const SimulationPlan plan = readPlan(run);
    const TestSettings settings = readTestSettings(run);
    checkSimulationSize(plan, curves.size() * ranks.size());
    checkLimit(static_cast<double>(input.pattern.size() * ranks.size()), limits::neighborLinks,
               tr("links between neighbours"));
    CurveSet set{tr("Cases among the neighbours"), {}, Effect::Unknown, ranks};
    set.countsNeighbors = true;
    for (const TypePair curve : curves) set.curves.push_back(caseCurve(input, curve, ranks));
    TestedCurves tested = run.compute([&](const Progress& progress) {
        const Statistic statistic =
            cuzickEdwardsStatistic(input.pattern, curves, ranks.size(), input.tolerance, progress.part(0));
        const NullModel null = caseControlLabelling();
        return settleCurves({curves.size(), {}, limits::simulatedValues}, ranks, settings, plan, progress,
                            simulating(input.pattern, curves, statistic, null));
    });
    set.table = std::move(tested.table);
    const std::vector<CurveTest>& tests = tested.tests;
    TableWriter writer(run, "OUTPUT",
                       columnsNamed("k# obs theo lo hi p_value reference$ neighbor$ p_global") +
                           columnsNamed(verdictColumns),
                       set.table.columns);
    for (std::size_t column = 0; column < set.table.columns; ++column) {
        const Curve& curve = set.curves[column / ranks.size()];
        const CurveTest& test = tests[column / ranks.size()];
        const std::size_t k = column % ranks.size();
        writer.add(QVariantList{ranks[k], test.rows[k].observed, curve.benchmark[k], test.rows[k].pointwise.low,
                                test.rows[k].pointwise.high, TailCounts::of(set.table.column(column)).upper(),
                                curve.reference, curve.neighbor, test.pValue} +
                   verdictCells(test.judgement));
    }
    writer.finish(layerTitle(run.algorithm().displayName(), set));
    if (tests.size() == 1) run.setNumber("P_VALUE", tests[0].pValue);
    Report report(run);
    report.cite({cite::cuzickEdwards});
    reportCurves(run, report, set, tests, settings);
    addPatternMap(report, input, curves);
    report.write();
}

} // namespace

Recipe recipes::cuzickEdwards() {
    return {"cuzickedwards",
            tr("Cuzick-Edwards test"),
            Question::Attraction,
            tr("case-control,epidemiology,disease,cluster,k nearest neighbours,nearest neighbor"),
            tr("Do cases have more cases among their nearest neighbours than chance would give?"),
            tr("For each k, the statistic counts the cases among the k nearest neighbours of every case. Its p-value "
               "is one-sided, for an excess. Picking the best k afterwards is no test: quote the global p-value, which "
               "covers every k and both directions."),
            tr("Neighbourhoods here are narrow in towns and wide in the country. For fixed distances, use the D "
               "function or the M function."),
            [](Form& form) {
                declarePoints(form);
                declareTypes(form, TypeUse::CaseControl);
                form.integer("NEIGHBORS", tr("Largest number of neighbours"), 10, 1);
                declareSimulations(form);
                declareGlobalEnvelope(form);
                form.sink("OUTPUT", tr("Test for each number of neighbours"));
                declareReport(form);
                form.result("P_VALUE", tr("p-value of the global test"));
            },
            runCuzickEdwards};
}

} // namespace semis
