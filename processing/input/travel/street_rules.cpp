#include "processing/input/travel/street_rules.h"

#include "core/support/columns.h"
#include "core/support/moments.h"
#include "core/text/street_text.h"

#include <QRegularExpression>

#include <set>

namespace semis {

void declareStreetRules(Form& form) {
    form.addGroup(Release::Third, [&] {
        form.field(param::speedField, tr("Speed field"), param::network)
            .help(tr("In km/h, such as OpenStreetMap's maxspeed, in place of a cost. Distances are then minutes."));
        form.number(param::defaultSpeed, tr("Speed of the lines that have none"), {}, 0).help(tr("In km/h."));
        form.field(param::directionField, tr("Direction field"), param::network)
            .help(tr("Such as OpenStreetMap's oneway. The values yes, true, 1 and FT mean one way as drawn, and -1, "
                     "reverse and TF the other way."));
    });
}

StreetRules::StreetRules(const InputTable& table, const Plane& plane)
    : table_(table), plane_(plane), costs_(table, table.fieldOf(param::costField), Sign::NotNegative),
      speed_(attributeOf(param::speedField, "maxspeed")), direction_(attributeOf(param::directionField, "oneway")),
      defaultSpeed_(table.run().optionalPositive(param::defaultSpeed)), isTimed_(speed_.column >= 0 || defaultSpeed_) {
    costs_.allowDurations();
    const bool isRawMap = table.findField("other_tags") >= 0 && table.findField("waterway") >= 0;
    if (const int roads = table.findField("highway"); isRawMap && roads >= 0 && !table.looksEmpty(roads))
        highway_ = roads;
    if (!isTimed_) return;
    if (costs_.exists()) refuse(tr("Give a COST_FIELD or speeds, and not both."));
    if (plane.unit.isEmpty())
        table.run().warn(tr("The coordinates have no CRS, and were taken for metres to turn the speeds into minutes. "
                            "Set INPUT_CRS if they are not."));
    else
        meters_ = QgsUnitTypes::fromUnitToUnitFactor(plane.crs.mapUnits(), compat::meters);
}

StreetRules::Attribute StreetRules::attributeOf(FieldParameter parameter, const QString& usualKey) const {
    const QString name = table_.run().text(parameter) == "other_tags" ? usualKey : table_.run().text(parameter);
    const int tags = table_.findField("other_tags");
    if (name.isEmpty() || tags < 0 || table_.findField(name) >= 0) return {table_.fieldOf(parameter)};
    table_.run().infer(
        {table_.name(), tr("field “%1”", name), tr("a key of “other_tags”"), tr("no field has that name"), parameter});
    return {tags, name.toStdString()};
}

QString StreetRules::textOf(const Row& row, const Attribute& attribute) {
    if (attribute.column < 0) return {};
    const QString text = row.text(attribute.column);
    return (attribute.key.empty() ? text
                                  : QString::fromStdString(std::string(tagIn(text.toStdString(), attribute.key))))
        .trimmed()
        .toLower();
}

QgsAttributeList StreetRules::columns() const { return {costs_.column(), speed_.column, direction_.column, highway_}; }

std::optional<double> StreetRules::costOf(const Row& row, double length) {
    if (highway_ >= 0 && row.text(highway_).isEmpty()) {
        roadless_.add(row);
        return std::nullopt;
    }
    if (!isTimed_) {
        const std::optional<double> cost = costs_.readOr(row, undefined);
        if (!cost) costless_.add(row);
        if (cost && costs_.exists()) lengthsAndCosts_.push_back({length, *cost});
        return cost;
    }
    const std::optional<double> speed = parseSpeed(textOf(row, speed_).toStdString());
    if (!speed && !defaultSpeed_)
        table_.refuseCell(row, speed_.column, tr("is not a speed. Give a DEFAULT_SPEED for such lines."));
    defaulted_ += speed ? 0 : 1;
    return 0.06 * length * meters_ / (speed ? *speed : *defaultSpeed_);
}

Way StreetRules::wayOf(const Row& row) {
    static const QHash<QString, Way> ways{{"yes", Way::Forward}, {"true", Way::Forward}, {"1", Way::Forward},
                                          {"ft", Way::Forward},  {"-1", Way::Backward},  {"reverse", Way::Backward},
                                          {"tf", Way::Backward}, {"no", Way::Both},      {"false", Way::Both},
                                          {"0", Way::Both},      {"b", Way::Both},       {"", Way::Both}};
    constexpr int mostListed = 20;
    const QString text = textOf(row, direction_);
    if (!ways.contains(text) && !unknownWays_.contains(text) && unknownWays_.size() < mostListed) unknownWays_ << text;
    // OpenStreetMap leaves it unsaid that a roundabout is one-way.
    const bool isRoundabout =
        text.isEmpty() && !direction_.key.empty() && textOf(row, {direction_.column, "junction"}) == "roundabout";
    const Way way = isRoundabout ? Way::Forward : ways.value(text, Way::Both);
    oneWay_ += way == Way::Both ? 0 : 1;
    return way;
}

void StreetRules::checkCosts() const {
    constexpr std::size_t fewestLines = 10;
    constexpr std::size_t mostSpeeds = 15;
    const Moments lengths(columnOf(lengthsAndCosts_, &Point::x));
    const Moments costs(columnOf(lengthsAndCosts_, &Point::y));
    double covariance = 0;
    std::set<double> values;
    for (const Point line : lengthsAndCosts_) {
        covariance += (line.x - lengths.mean) * (line.y - costs.mean) / static_cast<double>(lengthsAndCosts_.size());
        if (values.size() <= mostSpeeds) values.insert(line.y);
    }
    if (covariance > 0.5 * std::sqrt(lengths.variance * costs.variance)) return;
    static const QRegularExpression speedName("speed|vitesse|veloc|geschw|km_?h|kph|mph",
                                              QRegularExpression::CaseInsensitiveOption);
    const QString field = table_.fieldName(costs_.column());
    if (field.contains(speedName))
        refuse(tr("The field “%1” holds speeds, which as costs would make fast roads long. Give it as SPEED_FIELD.",
                  field));
    if (lengthsAndCosts_.size() >= fewestLines && values.size() > 1 && values.size() <= mostSpeeds &&
        *values.begin() >= 5)
        table_.run().warn(tr("The costs in “%1” take few values, and do not grow with the length of the lines. If they "
                             "are speeds, give the field as SPEED_FIELD.",
                             field));
}

void StreetRules::finish() const {
    Run& run = table_.run();
    if (costs_.exists()) {
        costless_.warn(table_, tr("for lack of a value in “%1”", table_.fieldName(costs_.column())));
        costs_.warnOfCodes();
        checkCosts();
    }
    roadless_.warn(table_, tr("for lack of a value in “%1”", "highway"));
    if (defaulted_ > 0)
        run.infer({table_.name(), tr("lines at the default speed"), shown(defaulted_),
                   tr("they have no speed of their own"), param::defaultSpeed});
    if (speed_.column >= 0 && defaulted_ == table_.rowCount())
        run.warn(tr("No line has a speed in “%1”, so all took DEFAULT_SPEED.", run.text(param::speedField)));
    if (direction_.column >= 0)
        run.infer({.layer = table_.name(),
                   .subject = tr("one-way lines"),
                   .finding = shown(oneWay_),
                   .parameter = param::directionField});
    if (!unknownWays_.isEmpty())
        run.warn(tr("Values of “%1” that name no direction, so that their lines run both ways: %2.",
                    run.text(param::directionField), quotedList(unknownWays_)));
}

QString StreetRules::unit() const {
    if (isTimed_ || costs_.hasDurations()) return "min";
    return costs_.exists() ? table_.run().text(param::costField) : plane_.unit;
}

QString StreetRules::measure() const {
    if (isTimed_) return tr("the least minutes of travel along the network");
    return costs_.exists() ? tr("the least sum of “%1” along the network", table_.run().text(param::costField))
                           : tr("the shortest path along the network");
}

} // namespace semis
