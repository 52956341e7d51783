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
    constexpr int mostStretches = 2;
    QStringList parts;
    const auto first = std::find_if(sides.begin(), sides.end(), [](double side) { return std::abs(side) == 1; });
    for (const double side : first == sides.end() ? std::vector<double>() : std::vector{*first, -*first}) {
        std::vector<std::pair<double, double>> stretches;
        for (std::size_t k = 0; k < radii.size(); ++k) {
            if (sides[k] != side) continue;
            if (k == 0 || sides[k - 1] != side) stretches.emplace_back(radii[k], radii[k]);
            stretches.back().second = radii[k];
        }
        if (stretches.empty()) continue;
        QStringList where;
        for (const auto& [from, to] : stretches)
            where << (from == to ? tr("at %1", withUnit(to, unit)) : rangeWithUnit(from, to, unit));
        if (stretches.size() > mostStretches)
            where = QStringList{
                tr("at several distances %1", rangeWithUnit(stretches.front().first, stretches.back().second, unit))};
        if (stretches.back().second == radii.back() && stretches.back().first < radii.back())
            where.back() = tr("%1 (as far as was tested)", where.back());
        parts << (side > 0 ? wording.above : wording.below) + ' ' + where.join(tr(" and "));
    }
    const QString text = parts.join(tr("; "));
    return text.isEmpty() ? tr("a departure as a whole, though no one distance stands out") : text;
}

QString describeEffect(Effect effect, const EffectSize& size, const QString& function, const QString& unit) {
    const double times = ratio(size.observed, size.expected);
    const QString distance = withUnit(size.radius, unit);
    if (effect == Effect::Unknown || !isDefined(times))
        return tr("with %1 = %2 at %3, where chance gives %4", function, shown(size.observed, 3), distance,
                  shown(size.expected, 3));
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
                .cautions = curve.cautions,
                .isOfPair = curve.isOfPair(),
                .isOfDirection = curve.sector > 0,
                .isEcho = curve.isEcho};
    if (curve.pooledCount > 0) claim.remarks << tr("This takes the replicates as independent of each other.");
    if (curve.cautions.has(Caution::Censuses))
        claim.untested = tr("No test, because the replicates repeat the same individuals.");
    if (curve.count < fewPoints && !curve.name().isEmpty())
        claim.remarks << tr("With only %1 points, the test can find only a very strong structure.", curve.count);
    return claim;
}

void summarize(Claim& claim, const Curve& curve, Effect effect, std::span<const double> sides) {
    QStringList words;
    for (const double side : {1.0, -1.0})
        if (std::find(sides.begin(), sides.end(), side) != sides.end())
            words << (side > 0 ? curve.wording.above : curve.wording.below);
    for (QString& some : words)
        if (some.endsWith(',')) some.chop(1);
    if (words.isEmpty()) return;
    claim.gist = {words.size() == 1 ? words[0] : tr("%1 at some distances, and %2 at others", words[0], words[1]),
                  effect != Effect::Unknown && !curve.isOfPair() && !curve.isCaseControl};
}

Claim claimOn(const CurveSet& set, std::size_t index, std::span<const CurveTest> tests, const EffectSize& effect,
              double significance) {
    const Curve& curve = set.curves[index];
    const CurveTest& test = tests[index];
    const QString unit = set.countsNeighbors ? tr("neighbours") : set.unit;
    const std::vector<double> sides =
        columnOf(test.rows, [&](const CurveRow& row) { return test.claimed.holds(row.departure) ? row.departure : 0; });
    QString finding = describeDepartures(set.radii, sides, curve.wording, unit);
    if (isDefined(effect.radius)) finding += ", " + describeEffect(set.effect, effect, set.function, unit);
    std::size_t tested = set.radii.size();
    while (tested > 1 && !isDefined(test.rows[tested - 1].departure)) --tested;

    Claim claim = claimOn(curve, test.judgement, finding, withUnit(set.radii[tested - 1], unit));
    claim.measure = tr("global test");
    summarize(claim, curve, set.effect, sides);
    claim.strength = farthestOut(test);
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
