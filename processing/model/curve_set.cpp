#include "processing/model/curve_set.h"

#include "processing/support/text.h"

namespace semis {

QString Curve::name() const {
    QString types = neighbor.isEmpty() || neighbor == reference ? reference : tr("%1 around %2", neighbor, reference);
    if (isCaseControl) types = tr("%1 against %2", reference, neighbor == allOthers ? tr("all others") : neighbor);
    if (sector == 0) return types;
    return types.isEmpty() ? tr("Sector %1", sector) : tr("%1, sector %2", types, sector);
}

QString Curve::named(const QString& text) const { return name().isEmpty() ? text : tr("%1: %2", name(), text); }

Wording Wording::notBothRandom() {
    return {tr("not both random and independent, with too many pairs"),
            tr("not both random and independent, with too few pairs")};
}

} // namespace semis
