#pragma once

#include <QString>

namespace semis {

/// A unit that suits a quantity: `factor` times the quantity is its number in that unit.
struct SuitedUnit {
    double factor = 1;
    QString name;
};

/// For a length or an area of about `size`: kilometres or hectares in place of many metres, and miles or acres in place
/// of many feet. Any other unit stays.
SuitedUnit suitedUnit(double size, const QString& unit);

/// "12.5 m" or "194 km"; "12.5" when the unit is unknown.
QString withUnit(double value, const QString& unit);

/// "from 0.5 to 50 m".
QString rangeWithUnit(double low, double high, const QString& unit);

/// For intensities of about `size` per squared `unit` of length, such as "per hectare".
SuitedUnit suitedIntensity(double size, const QString& unit);

/// "72 per hectare".
QString perArea(double intensity, const QString& unit);

} // namespace semis
