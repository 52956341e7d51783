#include "processing/results/curve_set.h"

#include "processing/support/text.h"

namespace semis {

QString Curve::name() const {
    QString types = neighbor.isEmpty() || neighbor == reference ? reference : tr("%1 around %2", neighbor, reference);
    if (isCaseControl) types = tr("%1 against %2", reference, neighbor == allOthers ? tr("all others") : neighbor);
    if (sector == 0) return types;
    return types.isEmpty() ? tr("Sector %1", sector) : tr("%1, sector %2", types, sector);
}

QString Curve::named(const QString& text) const { return name().isEmpty() ? text : tr("%1: %2", name(), text); }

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
