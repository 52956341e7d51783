#include "processing/support/units.h"

#include "processing/support/text.h"

#include <cmath>

namespace semis {

SuitedUnit suitedUnit(double size, const QString& unit) {
    struct Step {
        const char* from;
        double times;
        const char* name;
    };
    for (const Step& step : {Step{"m", 1e3, "km"},
                             {"m²", 1e6, "km²"},
                             {"m²", 1e4, "ha"},
                             {"ft", 5280, "mi"},
                             {"ft²", 5280.0 * 5280, "mi²"},
                             {"ft²", 43560, "ac"}})
        if (unit == QString::fromUtf8(step.from) && std::abs(size) >= step.times)
            return {1 / step.times, QString::fromUtf8(step.name)};
    return {1, unit};
}

QString withUnit(double value, const QString& unit) {
    const SuitedUnit suited = suitedUnit(value, unit);
    return (shown(value * suited.factor, suited.factor == 1 ? 4 : 3) + ' ' + suited.name).trimmed();
}

QString rangeWithUnit(double low, double high, const QString& unit) {
    const SuitedUnit suited = suitedUnit(low, unit);
    const bool sharesUnit = suited.name == suitedUnit(high, unit).name;
    return tr("from %1 to %2",
              sharesUnit ? shown(low * suited.factor, suited.factor == 1 ? 4 : 3) : withUnit(low, unit),
              withUnit(high, unit));
}

SuitedUnit suitedIntensity(double size, const QString& unit) {
    if (unit.isEmpty()) return {1, tr("per unit of area")};
    // The smallest area that holds about one point.
    const SuitedUnit area = suitedUnit(size < 1 && size > 0 ? std::max(1 / size * 100, 5e4) : 1, unit + "²");
    return {1 / area.factor, area.name == "ha" ? tr("per hectare") : tr("per %1", area.name)};
}

QString perArea(double intensity, const QString& unit) {
    const SuitedUnit suited = suitedIntensity(intensity, unit);
    return shown(intensity * suited.factor, 3) + ' ' + suited.name;
}

} // namespace semis
