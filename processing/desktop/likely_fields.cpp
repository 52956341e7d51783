#include "processing/desktop/likely_fields.h"

#include "core/pattern/point.h"
#include "core/text/date_text.h"
#include "processing/support/qgis_compat.h"

#include <qgsvectorlayer.h>

#include <QRegularExpression>

namespace semis {
namespace {

struct SampledField {
    QString name;
    QStringList cells;
    QHash<QString, int> counts; ///< Of the cells that are not empty.
    int filled = 0;
    bool isNumeric = true;
    bool isWhole = true;

    void add(const QString& cell) {
        cells << cell;
        if (cell.isEmpty() || cell == "NA") return;
        bool isNumber = false;
        const double value = cell.toDouble(&isNumber);
        isNumeric = isNumeric && isNumber;
        isWhole = isWhole && value == std::floor(value);
        ++counts[cell];
        ++filled;
    }

    bool isNamed(const char* pattern) const {
        return name.contains(QRegularExpression(QString::fromUtf8(pattern), QRegularExpression::CaseInsensitiveOption));
    }
    bool varies() const { return counts.size() > 1 && 10 * filled >= 9 * cells.size(); }
    bool isUnique() const { return counts.size() == cells.size(); }

    /// By its name, or by whole numbers that never repeat and either follow each other or have one width.
    bool isCode() const {
        if (isNamed(
                R"(^(f|g|o|u|ogc_f|object|geo)?id$|[_ .](id|no|nr|num)?$|code|key|fips|zip|insee|^tag$|^(x|y|z|gx|gy)$|^lon|^lat|east|north|^year|^ann[ée]e|date)"))
            return true;
        if (!isNumeric || !isWhole || !isUnique()) return false;
        Box range;
        for (const QString& cell : cells) range.include({cell.toDouble(), static_cast<double>(cell.size())});
        return range.width() < 1.1 * static_cast<double>(cells.size()) ||
               (range.height() == 0 && range.yMin >= 4 && cells.size() > 20);
    }
};

/// Whether most points have the label of its nearest neighbour, as with the names of towns or plots.
bool namesPlaces(const SampledField& field, std::span<const Point> places) {
    if (field.isNamed("town|city|commune|count(y|ry)|state|region|district|place|site|plot|quadrat|zone|street|local|"
                      "ward|parcel|area|borough|neighbo|quartier|province|village"))
        return true;
    std::size_t alike = 0;
    const std::size_t stride = places.size() / 200 + 1;
    for (std::size_t i = 0; i < places.size(); i += stride) {
        std::pair nearest(infinity, i);
        for (std::size_t j = 0; j < places.size(); ++j)
            if (j != i) nearest = std::min(nearest, std::pair(squaredDistance(places[i], places[j]), j));
        alike += field.cells[static_cast<int>(i)] == field.cells[static_cast<int>(nearest.second)] ? stride : 0;
    }
    const double commonest =
        static_cast<double>(*std::max_element(field.counts.begin(), field.counts.end())) / field.filled;
    return static_cast<double>(alike) > (1 - (1 - commonest) / 2) * static_cast<double>(places.size());
}

template <class Wanted> const SampledField* onlyField(const std::vector<SampledField>& fields, const Wanted& wanted) {
    const auto first = std::find_if(fields.begin(), fields.end(), wanted);
    return first == fields.end() || std::any_of(first + 1, fields.end(), wanted) ? nullptr : &*first;
}

QString nameOf(const SampledField* field) { return field ? field->name : QString(); }

const SampledField* typeField(const std::vector<SampledField>& fields, std::span<const Point> places) {
    const auto hasLabels = [](const SampledField& field) {
        return field.varies() && 2 * field.counts.size() <= field.filled;
    };
    for (const char* usual :
         {"^(sp|spp|sp_?code|species|esp[eè]ce|essence|sector|secteur|industry|naics|nace|sic|marks?|case)$",
          "^(scientific_?name|taxon|latin|type|kind|category)$"})
        if (const SampledField* named =
                onlyField(fields, [&](const SampledField& field) { return hasLabels(field) && field.isNamed(usual); }))
            return named;
    if (places.empty()) return nullptr;
    // Many labels in a field that does not say what they are may be anything.
    constexpr int mostLabels = 30;
    return onlyField(fields, [&](const SampledField& field) {
        return hasLabels(field) && field.counts.size() <= mostLabels && !field.isNumeric && !field.isCode() &&
               !namesPlaces(field, places);
    });
}

} // namespace

LikelyFields::LikelyFields(const QgsVectorLayer& layer) {
    constexpr long mostRows = 3000;
    std::vector<SampledField> fields;
    for (const QString& name : layer.fields().names()) fields.push_back({name});
    std::vector<Point> places;
    const bool hasPoints = layer.geometryType() == compat::points;
    QgsFeatureRequest request = QgsFeatureRequest().setLimit(mostRows);
    if (!hasPoints) request.setFlags(compat::withoutGeometry);
    QgsFeatureIterator features = layer.getFeatures(request);
    for (QgsFeature feature; features.nextFeature(feature);) {
        for (int i = 0; i < std::ssize(fields); ++i)
            fields[i].add(compat::isNull(feature.attribute(i)) ? QString() : feature.attribute(i).toString().left(80));
        if (hasPoints) places.push_back({feature.geometry().vertexAt(0).x(), feature.geometry().vertexAt(0).y()});
    }
    const auto isQuantity = [](const SampledField& field) {
        return field.isNumeric && field.varies() && !field.isCode();
    };
    const auto quantityNamed = [&](const char* pattern) {
        return nameOf(
            onlyField(fields, [&](const SampledField& field) { return isQuantity(field) && field.isNamed(pattern); }));
    };
    const SampledField* types = typeField(fields, places);
    type = nameOf(types);
    // The first rows of a longer layer may hold only some of its types.
    if (types && types->counts.size() == 2 && types->cells.size() < mostRows &&
        3 * types->counts.begin().value() / types->filled != 1)
        rarerType = std::min_element(types->counts.begin(), types->counts.end()).key();
    number = nameOf(onlyField(fields, [&](const SampledField& field) { return isQuantity(field) && &field != types; }));
    cases = quantityNamed("^(n_?)?(cases|cas|deaths|d[ée]c[èe]s|observed)$");
    population = quantityNamed(R"(^(pop\w*|births|naissances|expected)$)");
    if (cases.isEmpty() || population.isEmpty()) cases = population = QString();
    const auto hasNames = [](const SampledField& field) {
        return !field.isNumeric && field.varies() && !field.isNamed("^wkt$|^geom");
    };
    label = nameOf(
        onlyField(fields, [&](const SampledField& field) { return hasNames(field) && field.isNamed("name|^nom"); }));
    if (label.isEmpty())
        label =
            nameOf(onlyField(fields, [&](const SampledField& field) { return hasNames(field) && field.isUnique(); }));
    date = nameOf(onlyField(fields, [](const SampledField& field) {
        return !field.isNumeric && field.varies() &&
               parseDate(field.counts.begin().key().toStdString()).kind != DateText::Kind::Invalid;
    }));
}

} // namespace semis
