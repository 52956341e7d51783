#include "processing/input/geometry/axis_names.h"

#include "core/text/angle_text.h"
#include "core/text/number_text.h"
#include "processing/input/table/labels.h"
#include "processing/storage/files.h"

#include <QRegularExpression>

namespace semis {
namespace {

struct AxisNames {
    const char* x;
    const char* y;
};

constexpr std::array<AxisNames, 14> usualNames{{{"x", "y"},
                                                {"easting", "northing"},
                                                {"east", "north"},
                                                {"xcoord", "ycoord"},
                                                {"coordx", "coordy"},
                                                {"pointx", "pointy"},
                                                {"utmx", "utmy"},
                                                {"gx", "gy"},
                                                {"xm", "ym"},
                                                {"longitude", "latitude"},
                                                {"lon", "lat"},
                                                {"long", "lat"},
                                                {"lng", "lat"},
                                                {"decimallongitude", "decimallatitude"}}};

/// Words that tell the axis within a longer name.
constexpr std::array<AxisNames, 12> axisWords{{{"x", "y"},
                                               {"easting", "northing"},
                                               {"east", "north"},
                                               {"longitude", "latitude"},
                                               {"lon", "lat"},
                                               {"long", "lat"},
                                               {"lng", "lat"},
                                               {"longitud", "latitud"},
                                               {"e", "n"},
                                               {"est", "nord"},
                                               {"经度", "纬度"},
                                               {"долгота", "широта"}}};

QString bareName(const QString& name) {
    static const QRegularExpression filler(R"(\(.*\)|\[.*\]|[ _.-])");
    return foldedLabel(name).remove(filler);
}

/// "coordX_L93" gives coord, x, l and 93.
QStringList wordsOf(const QString& name) {
    static const QRegularExpression word(R"(\p{Lu}?\p{Ll}+|\p{Lu}+(?!\p{Ll})|\p{Lo}+|\d+)");
    QStringList words;
    for (auto matches = word.globalMatch(foldedLabel(name, true)); matches.hasNext();)
        words << matches.next().captured().toLower();
    return words;
}

template <class Name> QgsAttributeList positionsOf(const QList<Name>& names, const Name& name) {
    QgsAttributeList columns;
    for (int column = 0; column < names.size(); ++column)
        if (names[column] == name) columns << column;
    return columns;
}

bool holdsCoordinates(const InputTable& table, int column) {
    return table.looksNumeric(column) ||
           std::any_of(table.sample().begin(), table.sample().end(),
                       [&](const SampledRecord& row) { return parseAngle(row.cells[column]); });
}

std::vector<AxisColumns> firstNumbers(const InputTable& table) {
    QgsAttributeList columns;
    for (int column = 0; column < table.fields().count(); ++column)
        if (holdsCoordinates(table, column)) columns << column;
    const auto isNotRising = [&](const SampledRecord& above, const SampledRecord& below) {
        const QString id = QString::fromStdString(below.cells[columns[0]]);
        return id.toLongLong() <= QString::fromStdString(above.cells[columns[0]]).toLongLong();
    };
    // Whole numbers that only rise number the rows.
    if (columns.size() > 2 &&
        std::adjacent_find(table.sample().begin(), table.sample().end(), isNotRising) == table.sample().end())
        columns.removeFirst();
    if (columns.size() < 2) return {};
    std::vector<AxisColumns> pairs{{{columns[0]}, {columns[1]}}};
    // Codes may come first, and degrees are known by their many decimals.
    for (int i = 1; i + 1 < columns.size() && table.decimalsIn(columns[0]) == 0; ++i)
        if (std::min(table.decimalsIn(columns[i]), table.decimalsIn(columns[i + 1])) >= 4)
            pairs.push_back({{columns[i]}, {columns[i + 1]}});
    return pairs;
}

} // namespace

std::vector<AxisColumns> findAxisColumns(const InputTable& table) {
    if (!table.schema().hasHeader) return firstNumbers(table);
    QList<QString> bare;
    QList<QStringList> words;
    for (int column = 0; column < table.fields().count(); ++column) {
        const bool isRepeated = table.schema().header.count(table.schema().header.value(column)) > 1;
        const QString name = isRepeated ? table.schema().header[column] : table.fieldName(column);
        bare << bareName(name);
        words << wordsOf(name);
    }
    std::vector<AxisColumns> empty;
    for (const AxisNames& usual : usualNames) {
        if (!bare.contains(usual.x) || !bare.contains(usual.y)) continue;
        const AxisColumns pair{positionsOf<QString>(bare, usual.x), positionsOf<QString>(bare, usual.y)};
        if (!table.looksEmpty(pair.x[0]) && !table.looksEmpty(pair.y[0])) return {pair};
        if (empty.empty()) empty = {pair};
    }
    std::vector<AxisColumns> pairs;
    for (int column = 0; column < words.size(); ++column) {
        for (const AxisNames& axis : axisWords) {
            QStringList twin = words[column];
            if (twin.count(axis.x) != 1 || words.indexOf(twin) != column) continue;
            twin[twin.indexOf(axis.x)] = axis.y;
            const AxisColumns pair{positionsOf(words, words[column]), positionsOf(words, twin)};
            if (!pair.y.isEmpty() && holdsCoordinates(table, column) && holdsCoordinates(table, pair.y[0]))
                pairs.push_back(pair);
        }
    }
    return pairs.empty() ? empty : pairs;
}

std::optional<Point> pairIn(const QString& cell) {
    static const QRegularExpression pair(R"(^[\s(\[]*([-+]?\d+\.\d+)\s*[,; ]\s*([-+]?\d+\.\d+)[\s)\]]*$)");
    const QRegularExpressionMatch match = pair.match(cell);
    return match.hasMatch() ? std::optional(Point{match.captured(1).toDouble(), match.captured(2).toDouble()})
                            : std::nullopt;
}

AxisColumns findPairedColumn(const InputTable& table) {
    for (int column = 0; column < table.fields().count(); ++column) {
        Point largest;
        std::size_t count = 0;
        for (const SampledRecord& row : table.sample()) {
            const std::optional<Point> pair = pairIn(QString::fromStdString(row.cells[column]));
            if (!pair) continue;
            largest = {std::max(largest.x, std::abs(pair->x)), std::max(largest.y, std::abs(pair->y))};
            ++count;
        }
        if (2 * count <= table.sample().size() || std::max(largest.x, largest.y) > 180) continue;
        const QString name = bareName(table.fieldName(column));
        if ((largest.x > 90) != (largest.y > 90))
            return {{column}, {column}, tr("a latitude cannot pass 90"), largest.y > 90};
        // Open-data portals write their geo_point and their Location with the latitude first.
        const bool isLatitudeFirst = name.contains(QRegularExpression("^geopoint|^(geo)?location\\d?$|lat.*l(on|ng)"));
        if (!isLatitudeFirst && !name.contains(QRegularExpression("l(on|ng).*lat")))
            refuse(tr("The field “%1” of “%2” holds two coordinates, and nothing tells their order. Rename it lat_lon "
                      "or lon_lat.",
                      table.fieldName(column), table.name()));
        return {{column}, {column}, tr("its name says so"), isLatitudeFirst};
    }
    return {};
}

int hemisphereColumn(const InputTable& table, int axis, const QString& letters) {
    for (const int column : {axis + 1, axis - 1}) {
        if (column < 0 || column >= table.fields().count() || table.looksEmpty(column)) continue;
        if (std::all_of(table.sample().begin(), table.sample().end(), [&](const SampledRecord& row) {
                const QString cell = QString::fromStdString(row.cells[column]).trimmed().toUpper();
                return cell.size() < 2 && letters.contains(cell);
            }))
            return column;
    }
    return -1;
}

AxisOrder orderOfDegrees(const InputTable& table, const AxisColumns& pair) {
    Box bounds;
    for (const SampledRecord& row : table.sample()) {
        const std::array numbers{parseNumber(row.cells[pair.x[0]]), parseNumber(row.cells[pair.y[0]])};
        if (numbers[0].kind == NumberText::Kind::Number && numbers[1].kind == NumberText::Kind::Number)
            bounds.include({numbers[0].value, numbers[1].value});
        if (const std::optional<Angle> angle = parseAngle(row.cells[pair.x[0]]);
            angle && angle->axis != Angle::Axis::Unknown)
            return {angle->axis == Angle::Axis::Latitude, tr("its hemispheres say so")};
    }
    const auto isOnLand = [](double south, double north) { return north > -60 && south < 82; };
    const double first = std::max(-bounds.xMin, bounds.xMax);
    const double second = std::max(-bounds.yMin, bounds.yMax);
    if ((first > 90) != (second > 90) && std::max(first, second) <= 180)
        return {second > 90, tr("a latitude cannot pass 90")};
    if (std::max(first, second) > 90) return {};
    if (suffixOf(table.path()) == "geo") return {true, tr("SaTScan's files have the latitude first")};
    if (isOnLand(bounds.xMin, bounds.xMax) != isOnLand(bounds.yMin, bounds.yMax))
        return {isOnLand(bounds.xMin, bounds.xMax), tr("the other order would put the points by a pole")};
    return {};
}

bool namesLongitude(const QString& field) {
    return bareName(field).contains(QRegularExpression("lon|lng|经度|долгота"));
}

bool namesLatitude(const QString& field) { return bareName(field).contains(QRegularExpression("lat|纬度|широта")); }

} // namespace semis
