#include "processing/input/rasters/intensity_terms.h"

#include "processing/input/geometry/features.h"
#include "processing/input/rasters/raster_input.h"

#include <QRegularExpression>
#include <set>

namespace semis {

void declareIntensityTerms(Form& form) {
    form.layers(param::covariates, tr("Covariates"), compat::rasterLayer)
        .optional()
        .help(tr("Rasters of numbers. They may differ in grid and in CRS."));
    form.layers(param::distanceLayers, tr("Layers whose distance is a covariate"), compat::anyTable)
        .since(Release::Second)
        .help(tr("Rivers, roads, faults: points, lines or polygons. Features outside the window count too."));
    form.addGroup(Release::Second, [&] {
        form.layers(param::insideLayers, tr("Polygons whose inside is a covariate"), compat::polygonLayer);
        form.layers(param::classRasters, tr("Rasters of classes"), compat::rasterLayer)
            .help(tr("Each class is compared with the first that has points."));
        declareClassLayer(form);
        form.integer(param::trendOrder, tr("Order of a trend in x and y"), 0, 0)
            .help(tr("0 for none, 1 for a slope, and up to 3."));
        form.text(param::testTerms, tr("Covariates to test together"))
            .help(tr("Their names in the table of tests, separated by commas."));
    });
}

IntensityTerms::IntensityTerms(Run& run, const PointInput& input, std::span<const Point> points)
    : run_(run), input_(input), points_(points), pieces_{{input.studyWindow->geometry, {}}} {
    for (const RasterSource& raster : run.sources().rasters[param::covariates]) {
        valuesAt(surfaces_.emplace_back(readCovariate(run, raster, input.plane, input.window())), raster.name, points);
        groups.push_back({raster.name, {}});
        add(raster.name, Covariate::of(surfaces_.back()));
    }
    for (std::size_t i = 0; i < run.sources().vectors[param::distanceLayers].size(); ++i) addDistance(i);
    for (std::size_t i = 0; i < run.sources().vectors[param::insideLayers].size(); ++i) addInside(i);
    for (const RasterSource& raster : run.sources().rasters[param::classRasters])
        addClasses(readClassRaster(run, raster, input.plane, input.window()));
    if (run.has(param::classLayer)) addClasses(readClassLayer(run, input.plane, *input.studyWindow));
    addTrend(static_cast<int>(run.count(param::trendOrder, 3)));
    if (terms.empty())
        refuse(tr("The model has no term. Give COVARIATES, DISTANCE_LAYERS, INSIDE_LAYERS, classes or a TREND_ORDER."));
    if (model.covariates.empty()) refuseScarce(tr("All the points lie in one class, so there is nothing to fit."));
    std::erase_if(groups, [](const Group& group) { return group.covariates.empty(); });

    if (!run.sources().vectors[param::insideLayers].empty() || run.has(param::classLayer))
        for (const Piece& piece : pieces_) model.strata.push_back({Window(toPolygons(piece.shape)), piece.values});
    if (model.supportPixels.empty()) return;
    model.support = [this](Point place) {
        const auto excludes = [&](const Classing& one) {
            return one.classes.map.pixels() && one.presenceAt(place) != 1;
        };
        return std::any_of(classings_.begin(), classings_.end(), excludes) ? undefined : 1;
    };
}

void IntensityTerms::add(const QString& name, Covariate covariate, bool isIndicator) {
    checkLimit(static_cast<double>(terms.size() + 1), limits::terms, tr("terms"));
    groups.back().covariates.push_back(model.covariates.size());
    terms.push_back({name, model.covariates.size(), isIndicator});
    model.covariates.push_back(std::move(covariate));
}

void IntensityTerms::addDistance(std::size_t index) {
    InputTable table(run_, param::distanceLayers, index);
    const std::vector<LaidFeature> features = readFeatures(table, input_.plane);
    warnIfElsewhere(table, features, input_.bounds());
    groups.push_back({"distance:" + table.name(), {}});
    add(groups.back().name, {[distance = std::make_shared<const FeatureDistance>(mergedShapes(features))](Point place) {
            return distance->from(place);
        }});
}

void IntensityTerms::addInside(std::size_t index) {
    InputTable table(run_, param::insideLayers, index);
    const QgsGeometry inside = unionOfPolygons(table, readFeatures(table, input_.plane));
    split({{inside, {1}}, {cutBy(input_.studyWindow->geometry, inside, false), {0}}});
    groups.push_back({"inside:" + table.name(), {}});
    add(groups.back().name,
        {[shape = std::make_shared<const Window>(toPolygons(inside))](Point place) {
             return shape->contains(place) ? 1.0 : 0.0;
         },
         nullptr, true},
        true);
}

void IntensityTerms::addClasses(NamedClasses classes) {
    Classing& classing = classings_.emplace_back(Classing{std::move(classes), {}});
    const NamedClasses& named = classing.classes;
    classing.hasPoints.resize(named.labels.size());
    for (const Point point : points_) {
        const int found = named.map.at(point);
        if (found == ClassMap::none)
            refuse(
                tr("The point at (%1, %2) has no class in “%3”. Give that ground a class, or cut it out of the window.",
                   shown(point.x, 8), shown(point.y, 8), named.layer));
        classing.hasPoints[found] = true;
    }
    const auto base = static_cast<int>(std::find(classing.hasPoints.begin(), classing.hasPoints.end(), true) -
                                       classing.hasPoints.begin());
    run_.note(tr("Base class of “%1”", named.layer), named.labels[base]);
    groups.push_back({named.layer, {}});
    const auto indicators =
        static_cast<std::size_t>(std::count(classing.hasPoints.begin(), classing.hasPoints.end(), true) - 1);
    std::vector<Piece> parts;
    QStringList empty;
    for (int i = 0; i < named.labels.size(); ++i) {
        const QString name = named.layer + '=' + named.labels[i];
        if (!classing.hasPoints[i]) {
            empty << named.labels[i];
            terms.push_back({name, std::nullopt, true});
            continue;
        }
        if (!named.shapes.isEmpty()) parts.push_back({named.shapes[i], std::vector<double>(indicators)});
        if (i == base) continue;
        if (!parts.empty()) parts.back().values[groups.back().covariates.size()] = 1;
        add(name,
            {[&map = named.map, i](Point place) { return map.at(place) == i ? 1.0 : 0.0; }, named.map.pixels(),
             !parts.empty()},
            true);
    }
    if (!empty.isEmpty())
        run_.warn(tr("Classes of “%1” that hold no point, whose intensity is 0 and whose estimate is NULL: %2.",
                     named.layer, quotedList(empty)));
    named.shapes.isEmpty() ? model.supportPixels.push_back(named.map.pixels()) : split(parts);
}

void IntensityTerms::addTrend(int order) {
    const Box bounds = input_.bounds();
    const double scale = 2 / std::max(bounds.width(), bounds.height());
    const auto power = [](const QString& axis, int exponent) {
        return exponent > 1 ? axis + '^' + QString::number(exponent) : axis.left(exponent);
    };
    groups.push_back({"trend", {}});
    for (int degree = 1; degree <= order; ++degree) {
        for (int j = 0; j <= degree; ++j) {
            add(power("u", degree - j) + (j > 0 && j < degree ? "*" : "") + power("v", j),
                {[=, center = bounds.center()](Point place) {
                    const Point offset = (place - center) * scale;
                    double product = 1;
                    for (int factor = 0; factor < degree; ++factor) product *= factor < j ? offset.y : offset.x;
                    return product;
                }});
        }
    }
}

void IntensityTerms::split(const std::vector<Piece>& parts) {
    for (const Piece& piece : std::exchange(pieces_, {})) {
        for (const Piece& part : parts) {
            run_.checkCanceled();
            Piece cut{cutBy(piece.shape, part.shape), piece.values};
            cut.values.insert(cut.values.end(), part.values.begin(), part.values.end());
            if (!cut.shape.isEmpty()) pieces_.push_back(std::move(cut));
        }
    }
}

QString IntensityTerms::nameOf(std::size_t covariate) const {
    return std::find_if(terms.begin(), terms.end(), [&](const Term& term) { return term.covariate == covariate; })
        ->name;
}

std::vector<std::size_t> IntensityTerms::readTested() const {
    QStringList known;
    for (const Group& group : groups) known << group.name;
    const QString text = run_.parameters().value(param::testTerms).toStringList().join(',');
    std::set<std::size_t> covariates;
    for (const QString& name :
         known.contains(text) ? QStringList{text} : text.split(QRegularExpression("[,;]"), Qt::SkipEmptyParts)) {
        bool isKnown = false;
        for (const Group& group : groups) {
            if (foldedLabel(group.name) != foldedLabel(name) &&
                foldedLabel(group.name.section(':', 1)) != foldedLabel(name))
                continue;
            covariates.insert(group.covariates.begin(), group.covariates.end());
            isKnown = true;
        }
        if (!isKnown)
            refuse(tr("TEST_TERMS names “%1”, which is none of the covariates: %2.", name.trimmed(),
                      quotedList(known, 40)));
    }
    return {covariates.begin(), covariates.end()};
}

double IntensityTerms::Classing::presenceAt(Point place) const {
    const int found = classes.map.at(place);
    return found == ClassMap::none ? undefined : static_cast<double>(hasPoints[found]);
}

double IntensityTerms::presenceAt(Point place) const {
    double presence = 1;
    for (const Classing& classing : classings_) presence *= classing.presenceAt(place);
    return presence;
}

const Grid* IntensityTerms::finestPixels() const {
    const Grid* finest = nullptr;
    for (const Covariate& covariate : model.covariates)
        if (covariate.pixels && (!finest || covariate.pixels->box(0).area() < finest->box(0).area()))
            finest = covariate.pixels;
    return finest;
}

} // namespace semis
