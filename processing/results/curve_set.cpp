#include "processing/results/curve_set.h"

#include "processing/support/text.h"

namespace semis {

QString Curve::name() const {
    if (!replicate.isEmpty() || pooledCount > 0) {
        const Curve alone{.reference = reference,
                          .neighbor = neighbor,
                          .sector = sector,
                          .isCaseControl = isCaseControl,
                          .sectorCount = sectorCount};
        const QString where =
            pooledCount > 0 ? tr("the %1 replicates together", pooledCount) : tr("replicate %1", replicate);
        return alone.name().isEmpty() ? capitalized(where) : alone.name() + ", " + where;
    }
    QString types = neighbor.isEmpty() || neighbor == reference ? reference : tr("%1 around %2", neighbor, reference);
    if (isCaseControl) types = tr("%1 against %2", reference, neighbor == allOthers ? tr("all others") : neighbor);
    if (sector == 0) return types;
    const auto bearing = [&](int sectors) { return shown(360.0 * sectors / std::max(sectorCount, sector), 4); };
    QString bearings = tr("bearings %1° to %2°", bearing(sector - 1), bearing(sector));
    if (!isOfPair() && sectorCount % 2 == 0 && 2 * sector <= sectorCount) bearings = tr("%1 and opposite", bearings);
    return types.isEmpty() ? capitalized(bearings) : types + ", " + bearings;
}

QString Curve::named(const QString& text) const { return name().isEmpty() ? text : tr("%1: %2", name(), text); }

std::size_t markPooled(std::vector<Curve>& curves) {
    const auto singles =
        std::find_if(curves.begin(), curves.end(), [](const Curve& curve) { return !curve.replicate.isEmpty(); });
    if (singles == curves.end()) return 0;
    std::map<std::tuple<QString, QString, int>, int> counts;
    for (auto single = singles; single != curves.end(); ++single)
        counts[{single->reference, single->neighbor, single->sector}] += single->count == 0 ? 0 : 1;
    for (auto pooled = curves.begin(); pooled != singles; ++pooled)
        pooled->pooledCount = std::max(counts[{pooled->reference, pooled->neighbor, pooled->sector}], 1);
    return singles - curves.begin();
}

void markEchoes(std::vector<Curve>& curves, std::span<const CurveTest> tests) {
    int sectors = 0;
    for (const Curve& curve : curves) sectors = std::max(sectors, curve.sector);
    const auto mark = [&](std::size_t echo, std::size_t twin) {
        curves[echo].isEcho =
            !mayReject(tests[echo].judgement.verdict) || tests[echo].judgement.verdict == tests[twin].judgement.verdict;
    };
    for (std::size_t i = 0; i < curves.size(); ++i) {
        curves[i].sectorCount = sectors;
        const auto half = static_cast<std::size_t>(sectors / 2);
        if (!curves[i].isOfPair() && sectors % 2 == 0 && 2 * curves[i].sector > sectors && i >= half) mark(i, i - half);
    }
    if (curves.size() == 2 && curves[0].isCaseControl && curves[0].reference != curves[1].reference &&
        isDefined(curves[0].count))
        curves[1].count < curves[0].count ? mark(0, 1) : mark(1, 0);
}

double distanceOut(const CurveRow& row) {
    const double bound = row.observed > row.pointwise.mean ? row.globalHigh : row.globalLow;
    return std::abs(row.departure) == 1
               ? std::fmin(std::abs((row.observed - row.pointwise.mean) / (bound - row.pointwise.mean)), 1e9)
               : 0;
}

double farthestOut(const CurveTest& test) {
    double farthest = 0;
    for (const CurveRow& row : test.rows) farthest = std::max(farthest, distanceOut(row));
    return farthest;
}

AmountOf amountOf(Effect effect) {
    switch (effect) {
    case Effect::Unknown: return nullptr;
    case Effect::NeighborsFromL: return [](double value, double) { return square(value); };
    case Effect::NeighborsFromLMinusR: return [](double value, double radius) { return square(value + radius); };
    case Effect::NeighborsFromKMinusR: return [](double value, double radius) { return value + radius; };
    default: return [](double value, double) { return value; };
    }
}

Wording Wording::notBothRandom() {
    return {tr("not both random and independent, with too many pairs"),
            tr("not both random and independent, with too few pairs")};
}

} // namespace semis
