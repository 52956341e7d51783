#include "processing/input/valued_zones.h"

#include "core/support/columns.h"
#include "processing/input/labels.h"
#include "processing/input/placement.h"
#include "processing/input/polygons.h"
#include "processing/input/space_input.h"

#include <numeric>

namespace semis {
namespace {

enum class Neighborhood { Queen, Rook, Distance, Nearest };

/// The labels of a field that has exactly two, such as yes and no, unless they are numbers.
std::optional<Labels> twoLabelsOf(const ValuedZones& zones, int column) {
    Labels labels;
    for (const QgsFeature& feature : zones.features) {
        const NumberText::Kind kind = parseNumber(cellText(feature.attribute(column)).toStdString()).kind;
        if (kind == NumberText::Kind::Invalid) labels.add(feature.attribute(column));
        if (kind == NumberText::Kind::Number || labels.size() > 2) return std::nullopt;
    }
    if (labels.size() != 2) return std::nullopt;
    labels.sort();
    zones.table.run().note(tr("Values"), tr("0 for “%1”, and 1 for “%2”", labels.name(0), labels.name(1)));
    return labels;
}

std::optional<double> codeOf(const Labels& labels, const QVariant& cell) {
    const int code = labels.find(cell);
    return code == Labels::none ? std::nullopt : std::optional<double>(code);
}

/// A ten-thousandth of a usual zone's side, and no more than 10 cm where the unit is known.
double usualSnapDistance(const std::vector<std::vector<Polygon>>& outlines, const Plane& plane) {
    std::vector<double> sides = columnOf(
        outlines, [](const std::vector<Polygon>& outline) { return std::sqrt(Box::around(outline[0].shell).area()); });
    std::nth_element(sides.begin(), sides.begin() + std::ssize(sides) / 2, sides.end());
    const double most = plane.unit.isEmpty()
                            ? infinity
                            : 0.1 * QgsUnitTypes::fromUnitToUnitFactor(compat::meters, plane.crs.mapUnits());
    return std::min(1e-4 * sides[sides.size() / 2], most);
}

Neighborhoods touchingZones(Run& run, const ValuedZones& zones, Contiguity rule) {
    const auto within = [&](const std::vector<std::vector<Polygon>>& outlines, double slack) {
        return run.compute([&](const Progress& progress) { return contiguousZones(outlines, rule, slack, progress); },
                           0.1);
    };
    Box bounds;
    for (const std::vector<Polygon>& outline : zones.outlines) bounds.include(outline[0].shell[0]);
    // Closes the cracks that reprojection and storage leave between neighbours.
    Neighborhoods neighborhoods = within(zones.outlines, 1e-9 * bounds.diagonal());
    std::vector<std::vector<Polygon>> laid = zones.outlines;
    const Reprojection toPlane(run, zones.outlinePlane.dataCrs, zones.outlinePlane.crs);
    for (std::vector<Polygon>& outline : laid) {
        for (Polygon& polygon : outline) {
            toPlane.apply(polygon.shell);
            for (Ring& hole : polygon.holes) toPlane.apply(hole);
        }
    }
    const double snap =
        run.has("SNAP_DISTANCE") ? run.number("SNAP_DISTANCE") : usualSnapDistance(laid, zones.outlinePlane);
    if (snap == 0) return neighborhoods;
    const Neighborhoods snapped = within(laid, snap);
    std::size_t added = 0;
    for (std::size_t zone = 0; zone < snapped.size(); ++zone) {
        std::vector<std::uint32_t> all;
        std::set_union(neighborhoods[zone].begin(), neighborhoods[zone].end(), snapped[zone].begin(),
                       snapped[zone].end(), std::back_inserter(all));
        added += all.size() - neighborhoods[zone].size();
        neighborhoods[zone] = std::move(all);
    }
    if (added > 0)
        run.warn(tr(
            "Pairs of zones that miss each other by less than %1, and were taken as neighbours: %2. SNAP_DISTANCE sets "
            "that gap.",
            withUnit(snap, zones.outlinePlane.unit), added / 2));
    return neighborhoods;
}

Neighborhoods findNeighbors(Run& run, const ValuedZones& zones, const StraightSpace& space, Neighborhood rule) {
    if (rule == Neighborhood::Nearest) {
        const std::size_t count = run.count("NEIGHBORS", zones.values.size() - 1);
        run.note(tr("Neighbours"), tr("the %1 nearest, and any that tie with the last", count));
        return run.compute(
            [&](const Progress& progress) {
                return nearestZones(space, count, zones.tolerance, limits::neighborLinks, progress);
            },
            0.2);
    }
    if (rule == Neighborhood::Distance) {
        const double distance =
            run.has("DISTANCE")
                ? run.positive("DISTANCE")
                : run.compute([&](const Progress& progress) { return connectingDistance(space, progress); }, 0.05);
        run.note(tr("Neighbours"), tr("within %1", withUnit(distance, zones.plane.unit)));
        return run.compute(
            [&](const Progress& progress) {
                return zonesWithin(space, distance, zones.tolerance, limits::neighborLinks, progress);
            },
            0.2);
    }
    if (zones.outlines.empty())
        refuse(tr("Queen and rook neighbours need polygons, and the layer “%1” has none. Set NEIGHBORHOOD to a "
                  "distance or to the nearest neighbours.",
                  zones.table.name()));
    run.note(tr("Neighbours"), run.choiceLabel("NEIGHBORHOOD"));
    return touchingZones(run, zones, rule == Neighborhood::Queen ? Contiguity::Queen : Contiguity::Rook);
}

/// The pieces of each zone, which may lie on both sides of the antimeridian: its polygons' centroids, or its points.
class ZonePieces {
public:
    void add(const QgsGeometry& shape, std::span<const Point> points) {
        for (const QgsGeometry& part : shape.isEmpty() ? QVector<QgsGeometry>() : shape.asGeometryCollection()) {
            places_.push_back(toBox(part.centroid().boundingBox()).center());
            weights_.push_back(part.area());
        }
        if (shape.isEmpty()) places_.insert(places_.end(), points.begin(), points.end());
        weights_.resize(places_.size(), 1);
        starts_.push_back(places_.size());
    }

    /// Gives the zones their centres and their plane for great circles.
    void placeZones(ValuedZones& zones, const QgsCoordinateReferenceSystem& crs) {
        const Placement placement = placeOnGlobe(zones.table.run(), zones.table.name(), places_, crs);
        zones.plane = placement.plane;
        const bool hasSquareDegrees = !zones.outlines.empty() && zones.plane.dataCrs.isGeographic();
        for (std::size_t zone = 0; zone < zones.centers.size(); ++zone) {
            const std::size_t first = starts_[zone];
            const std::size_t count = starts_[zone + 1] - first;
            for (std::size_t i = first; i < first + count; ++i) {
                if (!placement.isKept[i])
                    refuse(tr("Row %1 of the layer “%2” has no place on the globe. Check its CRS.",
                              zones.rows[zone] + 1, zones.table.name()));
                if (hasSquareDegrees) weights_[i] *= std::cos(places_[i].y * (pi / 180));
            }
            zones.centers[zone] =
                meanOnSphere(std::span(places_).subspan(first, count), std::span(weights_).subspan(first, count));
        }
        zones.tolerance = 16 * tieTolerance(pi * globeRadius(zones.plane));
    }

private:
    std::vector<Point> places_;
    std::vector<double> weights_;
    std::vector<std::size_t> starts_{0};
};

} // namespace

void declareNeighborhood(Form& form) {
    form.choice(
        "NEIGHBORHOOD", tr("Neighbours"),
        {tr("Queen: sharing a point"), tr("Rook: sharing a side"), tr("Within a distance"), tr("Nearest neighbours")});
    form.distance("DISTANCE", tr("Distance"))
        .help(tr("Between centroids. Leave it empty for the shortest one that gives every zone a neighbour."));
    form.integer("NEIGHBORS", tr("Number of nearest neighbours"), 4, 1);
    form.flag("ROW_STANDARDIZE", tr("Make each zone's weights add up to 1"), true).advanced();
    form.number("DECAY", tr("Decay of the weights with distance"), 0, 0)
        .since(Release::Second)
        .advanced()
        .help(tr("Each neighbour weighs its distance to the power minus this: 0 for equal weights, 1 for the inverse "
                 "distance."));
    declareMetric(form);
    form.distance("SNAP_DISTANCE", tr("Widest gap between zones that touch"))
        .advanced()
        .since(Release::Second)
        .help(tr("Leave it empty for a ten-thousandth of a zone's side, and at most 10 cm."));
}

ValuedZones::ValuedZones(Run& run, const QString& valueParameter, const QString& sizeParameter) : table(run, "INPUT") {
    const int column = table.field(run.text(valueParameter), valueParameter);
    table.readAll();
    table.forEachRow([&](const Row& row) { features.push_back(row.feature()); });
    std::optional<PolygonCleaner> cleaner;
    std::optional<Coordinates> coordinates;
    if (hasPolygons(features) && !(table.guessesGeometry() && run.has("X_FIELD")))
        cleaner.emplace(table);
    else
        coordinates.emplace(table);
    NumberColumn amounts(table, table.fieldOf(sizeParameter), Sign::NotNegative);
    NumberColumn numbers(table, column, amounts.exists() ? Sign::NotNegative : Sign::Any);
    const std::optional<Labels> labels = amounts.exists() ? std::nullopt : twoLabelsOf(*this, column);
    Omissions incomplete;
    std::optional<ZonePieces> pieces;
    if (wantsGreatCircles(run)) pieces.emplace();
    for (std::size_t i = 0; i < features.size(); ++i) {
        run.checkCanceled();
        const Row row{table, static_cast<qint64>(i + 1)};
        const std::optional<double> value = labels ? codeOf(*labels, row.value(column)) : numbers.read(row);
        const QgsGeometry shape = cleaner ? cleaner->clean(features[i].geometry(), row.number) : QgsGeometry();
        std::vector<Point> places = coordinates ? coordinates->read(row) : std::vector<Point>();
        if (!shape.isEmpty()) places = {toBox(shape.centroid().boundingBox()).center()};
        const std::optional<double> size = amounts.readOr(row, 1);
        if (!value || !size || places.empty()) {
            incomplete.add(row);
            continue;
        }
        rows.push_back(i);
        values.push_back(*value);
        sizes.push_back(*size);
        centers.push_back(std::accumulate(places.begin(), places.end(), Point()) *
                          (1 / static_cast<double>(places.size())));
        if (cleaner) outlines.push_back(toPolygons(shape));
        if (pieces) pieces->add(shape, places);
    }
    if (cleaner) cleaner->warn();
    numbers.warnOfCodes();
    amounts.warnOfCodes();
    incomplete.warn(table, tr("for lack of a place or of a value"));
    if (values.size() < 4)
        refuseScarce(tr("Too few zones: the layer “%1” has %2 with a value, and at least 4 are needed.", table.name(),
                        values.size()));
    if (!amounts.exists()) requireVariation(values, run.text(valueParameter));
    run.note(tr("Data"), tr("“%1” in %2 zones of %3", table.fields().at(column).name(), values.size(), table.name()));
    Box bounds = Box::around(centers);
    // The centroid of a zone that crosses the antimeridian may lie just past it.
    if (cleaner && bounds.xMax < 190 && bounds.largestCoordinate() == bounds.xMax && bounds.xMax > 180 &&
        std::abs(bounds.xMin) > 90)
        bounds.xMax = 180;
    const QgsCoordinateReferenceSystem crs =
        coordinates ? coordinates->crsFor(bounds) : plausibleCrs(run, table.name(), table.crs(), bounds);
    if (pieces) {
        outlinePlane = Plane::around(run, crs, centers);
        pieces->placeZones(*this, crs);
        return;
    }
    plane = outlinePlane = Plane::choose(run, crs, centers);
    Reprojection(run, plane.dataCrs, plane.crs).apply(centers);
    // Centroids round more than stored coordinates do.
    tolerance = 16 * plane.tolerance(Box::around(centers));
}

std::shared_ptr<const StraightSpace> ValuedZones::makeSpace() const {
    Run& run = table.run();
    const double radius = wantsGreatCircles(run) ? globeRadius(plane) : 0;
    return run.compute([&](const Progress&) { return radius > 0 ? sphereSpace(centers, radius) : planeSpace(centers); },
                       0.01);
}

Neighborhoods ValuedZones::readNeighborhoods(const StraightSpace& space) const {
    Run& run = table.run();
    Neighborhoods neighborhoods;
    try {
        neighborhoods = findNeighbors(run, *this, space, run.choice<Neighborhood>("NEIGHBORHOOD"));
    } catch (const TooManyLinks&) {
        refuse(tr("The zones have more links than the limit of %1. Choose a shorter DISTANCE, or fewer NEIGHBORS.",
                  limits::neighborLinks));
    }
    QStringList alone;
    for (std::size_t zone = 0; zone < neighborhoods.size(); ++zone)
        if (neighborhoods[zone].empty()) alone << shown(rows[zone] + 1);
    if (alone.size() == std::ssize(values)) refuse(tr("No zone has a neighbour. Choose a wider NEIGHBORHOOD."));
    if (!alone.isEmpty())
        run.warn(tr("Zones without neighbours: %1, in rows %2. They count in the mean and the variance, and their "
                    "local values are NULL.",
                    alone.size(), quotedList(alone)));
    return neighborhoods;
}

LinkWeights ValuedZones::readWeights(const Neighborhoods& neighborhoods, const StraightSpace& space) const {
    Run& run = table.run();
    const double decay = run.number("DECAY");
    if (decay == 0) return {};
    if (decay > 10) refuse(tr("%1 is out of range: %2.", run.title("DECAY"), decay));
    std::optional<LinkWeights> weights = decayingWeights(neighborhoods, space, decay, tolerance);
    if (!weights)
        refuse(tr(
            "Two neighbours are at the same place, so their weight would be infinite. Merge them, or set DECAY to 0."));
    run.note(tr("Weights"), tr("the distance to the power −%1", decay));
    return std::move(*weights);
}

} // namespace semis
