#include "processing/analysis/maps/local_analysis.h"

#include "processing/analysis/maps/point_output.h"
#include "processing/input/travel/space_input.h"

namespace semis {
namespace {

double readLocalDistance(Run& run, const PointInput& input) {
    const double distance = run.optionalPositive(param::distance).value_or(roundedDown(usualReach(input) / 4));
    run.note(tr("Distance"), withUnit(distance, input.plane.unit));
    checkResolution(run, {&distance, 1}, input.plane.unit);
    return distance;
}

} // namespace

void declareLocalDistance(Form& form) {
    form.distance(param::distance, tr("Distance"))
        .help(tr("The radius of each point's neighbourhood. A good choice is the peak of the curve of K or M."));
}

void declareLocalOutputs(Form& form) {
    form.entry(param::neighborType)
        .offersPairs(false)
        .help(tr("The type counted around the reference type. Leave it empty for the reference type itself."));
    declareSimulations(form);
    form.sink(param::output, tr("Points with their values"), compat::pointLayer);
}

LocalAnalysis::LocalAnalysis(Run& run, const PointInput& input, std::vector<TypePair> curves, const NullMenu& nulls)
    : run(run), input(input), curves(std::move(curves)), distance(readLocalDistance(run, input)), plan(readPlan(run)),

      null(chooseNull(
          run, nulls, input, this->curves,
          {.simulates = plan.count > 0, .holdsEachPoint = true, .isCaseControl = run.flag(param::caseControl)})) {
    if (run.text(param::neighborType).trimmed() == "*")
        refuse(tr("Each point gets one value, so NEIGHBOR_TYPE must be one type, and not *."));
    if (plan.count > 0 && traitsOf(null.within).neverCoincides && Duplicates(run, input, this->curves).exist())
        run.caution({Caution::Duplicates},
                    tr("Each of the points that share a place has the others as its neighbours."));
}

Cautions LocalAnalysis::consultColocation(LocalValues& local) const {
    Cautions cautions;
    if (plan.count == 0 || !null.consultsColocation) return cautions;
    const ColocationCheck colocation(run, input, {distance});
    CurveIndex index;
    for (const TypePair curve : curves) {
        if (curve.isIntratype()) continue;
        cautions = cautions + colocation.cautionsOf(curve);
        if (colocation.cautionsOf(curve).isEmpty()) index.of(curve);
    }
    const std::vector<TypePair> links = index.curves();
    if (links.empty()) return cautions;
    CurveFamily family;
    for (const TypePair link : links) family.rules.push_back({{{index.of(link.reversed())}}});
    const std::vector<CurveTest> tests = run.compute([&](const Progress& progress) {
        return settleCurves(family, {&distance, 1}, {plan.significance}, plan, progress,
                            colocation.source(index.curves()).simulate)
            .tests;
    });

    std::vector<const CurveTest*> testOf(input.pattern.typeCount);
    for (std::size_t i = 0; i < links.size(); ++i) {
        const Judgement& test = tests[i].judgement;
        if (test.verdict == Verdict::Untested || test.verdict == Verdict::Unreliable) {
            cautions.add({Caution::NoLinkTest});
            continue;
        }
        testOf[links[i].reference] = &tests[i];
        run.note(
            Curve{input.typeName(links[i].reference), input.typeName(links[i].neighbor)}.named(tr("Co-location test")),
            tr("%1 (%2), and a point is marked only if it agrees", shownVerdict(test.verdict), shownTest(test)));
    }
    for (std::size_t i = 0; i < local.points.size(); ++i) {
        const CurveTest* test = testOf[input.pattern.types[local.points[i]]];
        if (!test) continue;
        const Judgement opposite = Judgement::refuted();
        const bool agrees =
            test->judgement.verdict == Verdict::NotSignificant || test->claimed.holds(local.values[i] - 1);
        confirm({&local.judgements[i], 1}, {agrees ? &test->judgement : &opposite, 1});
    }
    return cautions;
}

void LocalAnalysis::finish(const QString& function, const QString& unit, double benchmark, LocalValues local,
                           const Columns& moreColumns,
                           const std::function<QVariantList(std::size_t)>& moreCells) const {
    const Cautions ofLinks = consultColocation(local);
    const TestResult result(run, tr("points"), local.judgements, ofLinks);
    const Curve named{curves.size() == 1 ? input.typeName(curves[0].reference) : QString(),
                      curves.size() == 1 ? input.typeName(curves[0].neighbor) : QString()};
    const QString title = tr("Local %1 at %2", function, withUnit(distance, input.plane.unit));
    writePoints(
        run, input, param::output, testColumns({"value", "p_value", "p_adjusted"}, moreColumns), local.points,
        [&](std::size_t i) {
            const Judgement& test = result.tests()[i];
            return testRow(result, {local.values[i], test.pValue, test.pAdjusted}, test,
                           moreCells ? moreCells(i) : QVariantList());
        },
        named.name().isEmpty() ? title : tr("%1: %2", title, named.name()),
        [&](compat::GeometryType geometry) {
            return divergingStyle(geometry, "value", local.values, benchmark, "verdict = 'significant'", unit);
        });
    if (plan.count == 0) return returnVerdict(run, result);

    std::array<std::size_t, 2> bySide{};
    for (std::size_t i = 0; i < local.values.size(); ++i)
        if (result.tests()[i].verdict == Verdict::Significant) ++bySide.at(local.values[i] > benchmark ? 0 : 1);
    const QString detail =
        tr("%1 have more neighbours than expected within %2, and %3 have fewer. They are drawn larger", bySide[0],
           withUnit(distance, input.plane.unit), bySide[1]);
    Report(run).conclude(result, named.named(verdictTally(result, result.subjects(), result.tests(), detail)));
}

} // namespace semis
