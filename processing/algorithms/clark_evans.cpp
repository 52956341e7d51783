#include "core/functions/window/nearest_neighbors.h"
#include "core/inference/simulation.h"
#include "core/support/moments.h"
#include "processing/algorithms/catalog.h"
#include "processing/analysis/curves/curve_analysis.h"
#include "processing/analysis/maps/pattern_map.h"
#include "processing/analysis/nulls/null_process.h"
#include "processing/output/curve_report.h"
#include "processing/output/table_writer.h"

#include <numeric>

namespace semis {
namespace {

/// Two-sided tests of the first of the values that a statistic gives each curve.
ScalarTests testCurveValues(const Pattern& pattern, std::span<const TypePair> curves, const Statistic& statistic,
                            const NullModel& null, const SimulationPlan& plan, const Progress& progress) {
    const std::vector<double> all = simulateCurves(pattern, curves, statistic, null, {}, progress.part(0)).values;
    const auto firstValues = [width = all.size() / curves.size()](std::vector<double> values) {
        for (std::size_t curve = 0; curve < values.size() / width; ++curve) values[curve] = values[curve * width];
        values.resize(values.size() / width);
        return values;
    };
    std::vector<std::size_t> kept(curves.size());
    std::iota(kept.begin(), kept.end(), 0);
    const auto simulate = [&](SimulationKey key, std::span<const std::uint32_t> wanted, const Progress& part) {
        std::vector<TypePair> chosen;
        for (const std::uint32_t curve : wanted) chosen.push_back(curves[curve]);
        return firstValues(simulateOnce(pattern, chosen, statistic, null, key, part));
    };
    return testEach(firstValues(all), {{curves.size(), 2}}, plan, pattern.size(), progress, simulate, kept);
}

struct Indices {
    std::vector<double> values; ///< R, z and Skellam's index for each curve.
    ScalarTests tests;
    std::vector<double> pielou;
    std::vector<Judgement> pielouTests;
};

Indices computeIndices(const PointInput& input, std::span<const TypePair> curves, const NamedNull& null,
                       const SimulationPlan& plan, const Progress& progress) {
    constexpr std::size_t fineGrid = 250'000;
    const Statistic statistic = clarkEvansStatistic(input.window().area());
    // A test holds on any grid that the data and the simulations share, so it takes a quicker one.
    const std::size_t coarseGrid =
        std::clamp<std::size_t>(8 * input.pattern.size() / input.pattern.typeCount, 1000, 40'000);
    return {simulateCurves(input.pattern, curves, statistic, {}, {}, progress.part(0)).values,
            testCurveValues(input.pattern, curves, statistic, null.model(0), plan, progress.part(0.3)),
            pielouStatistic(input.window(), fineGrid)(input.pattern, curves, progress.part(0.1)),
            testCurveValues(input.pattern, curves, pielouStatistic(input.window(), coarseGrid), null.model(-0.5),
                            {plan.seed, plan.count, 1, plan.significance}, progress.part(0.6))
                .judgements};
}

/// The tests of R, which must hold without any duplicates too.
std::vector<Judgement> confirmedTests(Run& run, const PointInput& input, std::span<const TypePair> curves,
                                      const NamedNull& null, const SimulationPlan& plan, std::vector<Judgement> tests) {
    if (plan.count == 0 || !traitsOf(null.within).neverCoincides) return tests;
    const Duplicates duplicates(run, input, curves);
    if (!duplicates.exist()) return tests;
    const std::vector<Judgement> once = run.compute([&](const Progress& progress) {
        return testCurveValues(duplicates.thinned(), curves, clarkEvansStatistic(input.window().area()), null.model(0),
                               plan, progress)
            .judgements;
    });
    for (std::size_t i = 0; i < curves.size(); ++i)
        if (duplicates.concern(curves[i])) confirm({&tests[i], 1}, {&once[i], 1});
    return tests;
}

Claim clarkEvansClaim(const PointInput& input, TypePair curve, const NamedNull& null, double index,
                      std::span<const double> simulated, const Judgement& test) {
    const Wording wording = neighborWording(null.kindOf(curve), curve);
    const double times = index / Moments(simulated).mean;
    return {.subject = Curve{input.typeName(curve.reference), input.typeName(curve.neighbor)}.name(),
            .judgement = test,
            .finding = tr("%1, with nearest neighbours at %2 times the expected distance",
                          times < 1 ? wording.above : wording.below, shown(times, 2)),
            .untested = tr("R = %1, which was not tested.", shown(index, 3)),
            .measure = "R = " + shown(index, 3),
            .nullModel = null.nameOf(curve),
            .cautions = null.cautionsOf(curve),
            .gist = {times < 1 ? wording.above : wording.below, curve.isIntratype()},
            .isOfPair = !curve.isIntratype(),
            .strength = std::abs(times - 1)};
}

void runClarkEvans(Run& run) {
    const PointInput input(run, Setting::Window);
    std::vector<TypePair> curves = chooseCurves(run, input);
    const SimulationPlan plan = readPlan(run);
    checkSimulationSize(plan, 3 * curves.size());
    const NamedNull null =
        chooseNull(run, windowNulls, input, curves, {.simulates = plan.count > 0, .wrapping = Wrapping::Nowhere});
    const Indices indices =
        run.compute([&](const Progress& progress) { return computeIndices(input, curves, null, plan, progress); });
    const std::vector<Judgement> tests = confirmedTests(run, input, curves, null, plan, indices.tests.judgements);
    std::vector<Claim> claims;
    for (std::size_t i = 0; i < curves.size(); ++i)
        claims.push_back(
            clarkEvansClaim(input, curves[i], null, indices.values[3 * i], indices.tests.simulated.at(i), tests[i]));
    const TestResult result(run, std::move(claims));
    const std::vector<std::size_t> counts = input.pattern.countsByType();
    TableWriter writer(run, param::output,
                       testColumns({Column::text("reference"), Column::text("neighbor"), Column::whole("n"), "r_index",
                                    "z", "pielou", "p_value", "p_pielou", "skellam", "p_adjusted"}),
                       curves.size());

    Figure panels;
    for (std::size_t i = 0; i < curves.size(); ++i) {
        const Curve curve{input.typeName(curves[i].reference), input.typeName(curves[i].neighbor)};
        const double index = indices.values[3 * i];
        const std::vector<double>& simulated = indices.tests.simulated.at(i);
        writer.add(testRow(result,
                           {curve.reference, curve.neighbor, static_cast<double>(counts[curves[i].reference]), index,
                            indices.values[3 * i + 1], indices.pielou[i], tests[i].pValue,
                            indices.pielouTests[i].pValue, indices.values[3 * i + 2], tests[i].pAdjusted},
                           result.claims()[i]));
        panels.push_back(nullDistribution("R", index, simulated));
        panels.back().title = curve.name();
    }
    writer.finish(run.algorithm().displayName());
    if (curves.size() == 1) {
        run.setNumber("R_INDEX", indices.values[0]);
        run.setNumber("Z_SCORE", indices.values[1]);
        run.setNumber("PIELOU_ALPHA", indices.pielou[0]);
        run.setNumber("P_VALUE", tests[0].pValue);
        run.setNumber("PIELOU_P_VALUE", indices.pielouTests[0].pValue);
    }
    Report report(run);
    report.conclude(result);
    report.mainFigure(mostTellingPanels(panels, result),
                      tr("R ignores the edges of the window, which raise it above 1 even for random points. The "
                         "simulations share that bias, so trust their p-value rather than z.") +
                          panelSelection(curves.size()));
    addPatternMap(report, input, curves);
    report.cite({cite::clarkEvans});
    report.write();
}

} // namespace

Recipe recipes::clarkEvans() {
    return {
        .id = "clarkevans",
        .name = tr("Clark-Evans index"),
        .question = Question::Clustering,
        .tags = tr("nearest neighbour,nearest neighbor,average nearest neighbor,aggregation index,Pielou,cluster"),
        .answers = tr("In one number, are nearest neighbours closer or farther apart than by chance?"),
        .reading = tr(
            "R is the mean distance to the nearest neighbour over its value for random points: under 1 for clustering, "
            "and above 1 for regularity. R and its z ignore the edges, so the p-value is simulated in the real "
            "window."),
        .alternatives =
            tr("One number hides patterns that are regular at one distance and clustered at another. Ripley's K shows "
               "both."),
        .declare =
            [](Form& form) {
                declarePoints(form);
                declareWindow(form);
                declareTypes(form, TypeUse::Optional);
                declareNullModel(form, windowNulls);
                declareNullProcess(form);
                declareSimulations(form);
                form.sink(param::output, tr("Indices")).offered();
                declareReport(form);
                form.result("R_INDEX", "R");
                form.result("Z_SCORE", "z");
                form.result("PIELOU_ALPHA", tr("Pielou's alpha"));
                form.result("P_VALUE", tr("p-value"));
                form.result("PIELOU_P_VALUE", tr("p-value of Pielou's alpha"), Release::Second);
            },
        .run = runClarkEvans};
}

} // namespace semis
