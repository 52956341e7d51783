#include "processing/input/rasters/class_input.h"

#include "processing/input/geometry/features.h"
#include "processing/input/parameters/distances.h"
#include "processing/input/rasters/raster_input.h"

#include <QRegularExpression>

#include <set>

namespace semis {
namespace {

/// Numbers by their value, and other labels with "plot 2" before "plot 10".
bool precedesNaturally(const QString& a, const QString& b) {
    const auto keyOf = [](QString label) {
        static const QRegularExpression digits("[0-9]+");
        bool isNumber = false;
        const double value = label.toDouble(&isNumber);
        for (auto run = digits.match(label); run.hasMatch();
             run = digits.match(label, run.capturedStart() + std::max<qsizetype>(run.capturedLength(), 20)))
            label.replace(run.capturedStart(), run.capturedLength(), run.captured().rightJustified(20, '0'));
        return std::tuple(!(isNumber && isDefined(value)), isNumber && isDefined(value) ? value : 0,
                          label.toCaseFolded());
    };
    return keyOf(a) < keyOf(b);
}

std::vector<double> quartilesOf(std::vector<double> values) {
    std::sort(values.begin(), values.end());
    std::vector<double> breaks;
    for (std::size_t quarter = 1; quarter < 4; ++quarter) {
        const double value = values[quarter * values.size() / 4];
        breaks.push_back(value == 0 ? 0 : QString::number(value, 'g', 4).toDouble());
    }
    return breaks;
}

QString intervalLabel(std::span<const double> breaks, std::size_t index) {
    const auto plain = [&](std::size_t i) { return QString::number(breaks[i], 'g', 12); };
    if (index == 0) return "< " + plain(0);
    return index == breaks.size() ? "≥ " + plain(index - 1) : '[' + plain(index - 1) + ", " + plain(index) + ')';
}

} // namespace

void declareClassLayer(Form& form) {
    form.source(param::classLayer, tr("Polygons of classes"), compat::polygonLayer).optional();
    form.field(param::classField, tr("Class field"), param::classLayer)
        .optional()
        .help(tr("The soil, habitat or land use of each polygon."));
}

NamedClasses readClassRaster(Run& run, const RasterSource& source, const Plane& plane, const Window& window) {
    std::vector<double> breaks =
        run.has(param::breaks) ? readNumberList(run, param::breaks, true) : std::vector<double>();
    Surface pixels = readClassPixels(run, source, plane, window, breaks.empty());
    const std::vector<double> areas = pixels.grid.coverage(window);
    std::vector<double> values;
    for (std::size_t cell = 0; cell < areas.size(); ++cell)
        if (areas[cell] > 0 && isDefined(pixels.values[cell])) values.push_back(pixels.values[cell]);
    std::set<double> present;
    for (std::size_t i = 0; i < values.size() && present.size() <= limits::classes; ++i) present.insert(values[i]);
    const bool isWhole =
        std::all_of(present.begin(), present.end(), [](double value) { return value == std::round(value); });
    if (breaks.empty() && (!isWhole || present.size() > limits::terms / 4) && run.declares(param::breaks)) {
        breaks = quartilesOf(values);
        run.warn(
            tr("The raster “%1” holds a quantity, and was cut at its quartiles. Give BREAKS to choose the classes.",
               source.name));
    } else if (breaks.empty() && !isWhole) {
        refuse(tr("The raster “%1” holds numbers that are not whole, so they are no classes. Give it in COVARIATES.",
                  source.name));
    }
    std::sort(breaks.begin(), breaks.end());
    breaks.erase(std::unique(breaks.begin(), breaks.end()), breaks.end());
    const auto codeOf = [&](double value) {
        return breaks.empty()
                   ? value
                   : static_cast<double>(std::upper_bound(breaks.begin(), breaks.end(), value) - breaks.begin());
    };
    present.clear();
    for (std::size_t i = 0; i < values.size() && present.size() <= limits::classes; ++i)
        present.insert(codeOf(values[i]));
    checkLimit(static_cast<double>(present.size()), limits::classes, tr("classes"));

    const std::vector<double> codes(present.begin(), present.end());
    for (double& value : pixels.values) {
        const auto code = isDefined(value) ? std::lower_bound(codes.begin(), codes.end(), codeOf(value)) : codes.end();
        value = code != codes.end() && *code == codeOf(value) ? static_cast<double>(code - codes.begin()) : undefined;
    }
    QStringList labels;
    for (const double code : codes)
        labels << (breaks.empty() ? QString::number(code, 'g', 15)
                                  : intervalLabel(breaks, static_cast<std::size_t>(code)));
    return {source.name, labels, ClassMap(window, std::move(pixels), codes.size()), {}};
}

NamedClasses readClassLayer(Run& run, const Plane& plane, const StudyWindow& window) {
    if (!run.has(param::classField))
        refuse(tr("CLASS_LAYER needs a CLASS_FIELD, the field that holds each polygon's class."));
    InputTable table(run, param::classLayer);
    const int column = table.fieldOf(param::classField);
    Labels labels(run.flag(param::caseSensitive));
    std::vector<std::vector<LaidFeature>> byClass;
    Omissions unnamed;
    for (LaidFeature& feature : readFeatures(table, plane, {column})) {
        const Row row{table, feature.row};
        const int label = labels.add(row.value(column));
        byClass.resize(labels.size());
        label == Labels::none ? unnamed.add(row) : byClass[label].push_back(std::move(feature));
    }
    unnamed.warn(table, tr("for lack of a value in “%1”", table.fieldName(column)));
    labels.warn(run, table.fieldName(column));
    checkLimit(labels.size(), limits::classes, tr("classes"));
    std::vector<int> order(byClass.size());
    std::iota(order.begin(), order.end(), 0);
    std::stable_sort(order.begin(), order.end(),
                     [&](int a, int b) { return precedesNaturally(labels.name(a), labels.name(b)); });

    QStringList names;
    QVector<QgsGeometry> shapes;
    std::vector<Window> parts;
    QgsGeometry left = window.geometry;
    double overlap = 0;
    for (const int label : order) {
        run.checkCanceled();
        const QgsGeometry whole = unionOfPolygons(table, byClass[label]);
        const QgsGeometry own = cutBy(left, whole);
        const Window part(toPolygons(own), window.shape.boundaryTolerance());
        overlap += Window(toPolygons(cutBy(window.geometry, whole))).area() - part.area();
        if (part.area() <= 1e-9 * window.shape.area()) continue;
        left = cutBy(left, whole, false);
        names << labels.name(label);
        shapes << own;
        parts.push_back(part);
    }
    if (parts.empty())
        refuseScarce(tr("No polygon of “%1” lies in the window. Check that they are of the same place, and their CRSs.",
                        table.name()));
    if (overlap > 1e-4 * window.shape.area())
        run.warn(tr("Classes of “%1” overlap on %2% of the window, which went to the first of them in natural order.",
                    table.name(), shown(100 * overlap / window.shape.area(), 2)));
    if (const double bare = Window(toPolygons(left)).area() / window.shape.area(); bare > 1e-4)
        run.warn(tr("The layer “%1” gives no class to %2% of the window, which was left out.", table.name(),
                    shown(100 * bare, 2)));
    return {table.name(), names, ClassMap(window.shape, std::move(parts)), shapes};
}

} // namespace semis
