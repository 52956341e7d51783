#include "processing/output/curve_claims.h"

#include "core/support/columns.h"
#include "processing/output/verdict.h"
#include "processing/projection/plane.h"

namespace semis {
namespace {

QString bandwidthRemark(const Curve& curve, const CurveTest& own, const CurveTest& narrower, double significance) {
    return (own.pValue <= significance) == (narrower.pValue <= significance)
               ? tr("The bandwidth is %1, and the verdict holds at two thirds of it (%2).", curve.bandwidth,
                    shownP(narrower.pValue))
               : tr("The bandwidth is %1, and the test ends otherwise at two thirds of it (%2).", curve.bandwidth,
                    shownP(narrower.pValue));
}

} // namespace

QString describeDepartures(std::span<const double> radii, std::span<const double> sides, const Wording& wording,
                           const QString& unit) {
    constexpr int mostStretches = 5;
    QString text;
    double lastSide = 0;
    int stretches = 0;
    for (std::size_t k = 0; k < radii.size(); ++k) {
        const double side = sides[k];
        if (std::abs(side) != 1) continue;
        if (++stretches > mostStretches) return tr("%1 and at other distances", text);
        const std::size_t first = k;
        while (k + 1 < radii.size() && sides[k + 1] == side) ++k;
        if (!text.isEmpty()) text += side == lastSide ? ", " : "; ";
        if (std::exchange(lastSide, side) != side) text += (side > 0 ? wording.above : wording.below) + ' ';
        text += k == first ? tr("at %1", withUnit(radii[k], unit))
                           : tr("from %1 to %2", shown(radii[first], 4), withUnit(radii[k], unit));
    }
    return text.isEmpty() ? tr("a departure as a whole, though no one distance stands out") : text;
}

QString describeEffect(Effect effect, const EffectSize& size, const QString& unit) {
    const double times = ratio(size.observed, size.expected);
    const QString distance = withUnit(size.radius, unit);
    if (effect == Effect::Unknown || !isDefined(times))
        return tr("with %1 where %2 is expected at %3", shown(size.observed, 3), shown(size.expected, 3), distance);
    const QString factor = shown(times, std::abs(times - 1) < 0.15 ? 3 : 2);
    switch (effect) {
    case Effect::Share: return tr("with %1 times the expected share of neighbours at %2", factor, distance);
    case Effect::Ring: return tr("with %1 times as many neighbours at %2", factor, distance);
    case Effect::Exposure: return tr("with %1 times the exposure of the other points within %2", factor, distance);
    default: return tr("with %1 times as many neighbours within %2", factor, distance);
    }
}

Claim claimOn(const Curve& curve, const Judgement& judgement, const QString& finding, const QString& reach) {
    Claim claim{.subject = curve.name(),
                .judgement = judgement,
                .finding = finding,
                .absence = tr("No significant departure from the null model up to %1", reach),
                .untested = tr("No test, because the curve or its simulations are undefined at every distance."),
                .nullModel = curve.nullModel,
                .cautions = curve.cautions};
    if (curve.count < fewPoints && !curve.name().isEmpty())
        claim.remarks << tr("With only %1 points, the test can find only a very strong structure.", curve.count);
    return claim;
}

Claim claimOn(const CurveSet& set, std::size_t index, std::span<const CurveTest> tests, const EffectSize& effect,
              double significance) {
    const Curve& curve = set.curves[index];
    const CurveTest& test = tests[index];
    const QString unit = set.countsNeighbors ? tr("neighbours") : set.unit;
    const std::vector<double> sides =
        columnOf(test.rows, [&](const CurveRow& row) { return test.claimed.holds(row.departure) ? row.departure : 0; });
    QString finding = describeDepartures(set.radii, sides, curve.wording, unit);
    if (isDefined(effect.radius)) finding += ", " + describeEffect(set.effect, effect, unit);
    std::size_t tested = set.radii.size();
    while (tested > 1 && !isDefined(test.rows[tested - 1].departure)) --tested;

    Claim claim = claimOn(curve, test.judgement, finding, withUnit(set.radii[tested - 1], unit));
    claim.measure = tr("global test");
    if (set.table.simulations() == 0) claim.untested.clear();
    double weakest = -1;
    for (const CurveCheck& check : curve.checks) {
        const CurveTest& other = tests[check.support.curve];
        if (check.kind == Check::NarrowerKernel && isDefined(other.pValue))
            claim.remarks << bandwidthRemark(curve, test, other, significance);
        if (check.kind == Check::Colocation) claim.nullModel = tr("%1 and of the co-location test", curve.nullModel);
        if (check.kind == Check::Colocation && test.judgement.verdict == Verdict::Significant)
            claim.remarks << tr("The co-location test, which keeps each type's own clusters, agrees.");
        if (!check.support.isNeeded) continue;
        if (!isDefined(other.pValue) && isDefined(test.pValue))
            claim.cautions.add({check.kind == Check::Repeats ? Caution::DoubleEntries : Caution::NoLinkTest});
        const double doubt = other.sides.sharedWith(test.sides).isEmpty() ? 1 : other.pValue;
        if (doubt <= weakest || !isDefined(doubt)) continue;
        weakest = doubt;
        claim.check = check.kind;
    }
    return claim;
}

} // namespace semis
