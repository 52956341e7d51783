#pragma once

#include "core/network/network.h"
#include "processing/input/table/number_column.h"
#include "processing/projection/plane.h"

namespace semis {

/// SPEED_FIELD, DEFAULT_SPEED and DIRECTION_FIELD.
void declareStreetRules(Form& form);

/// What it takes to travel each line of a network, and which way it may be travelled.
class StreetRules {
public:
    StreetRules(const InputTable& table, const Plane& plane);

    QgsAttributeList columns() const;
    /// Undefined for a line that costs its length; nothing for one that cannot be used.
    std::optional<double> costOf(const Row& row, double length);
    Way wayOf(const Row& row);
    /// Once all is read. Refuses costs that are speeds.
    void finish() const;

    /// That of the costs, and how the log names the measure.
    QString unit() const;
    QString measure() const;

private:
    /// A field, or else a key among the `other_tags` of an OpenStreetMap file. A dialog offers only
    /// that field, which then stands for the usual key.
    struct Attribute {
        int column = -1;
        std::string key;
    };

    Attribute attributeOf(FieldParameter parameter, const QString& usualKey) const;
    static QString textOf(const Row& row, const Attribute& attribute);
    void checkCosts() const;

    const InputTable& table_;
    const Plane& plane_;
    NumberColumn costs_;
    Attribute speed_;
    Attribute direction_;
    std::optional<double> defaultSpeed_;
    bool isTimed_;
    int highway_ = -1;  ///< Where roads are mixed with rivers and fences.
    double meters_ = 1; ///< In a unit of the plane.
    std::vector<Point> lengthsAndCosts_;
    Omissions costless_;
    Omissions roadless_;
    qint64 defaulted_ = 0;
    qint64 oneWay_ = 0;
    QStringList unknownWays_;
};

} // namespace semis
