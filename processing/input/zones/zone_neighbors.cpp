#include "processing/input/zones/zone_neighbors.h"

#include "core/support/columns.h"
#include "core/zonal/contiguity.h"
#include "processing/input/travel/space_input.h"
#include "processing/support/topics.h"

namespace semis {
namespace {

enum class Neighborhood { Queen, Rook, Distance, Nearest };

/// A ten-thousandth of a usual zone's side, and no more than 10 cm where the unit is known.
double usualSnapDistance(std::vector<double> sides, const Plane& plane) {
    std::nth_element(sides.begin(), sides.begin() + std::ssize(sides) / 2, sides.end());
    const double most = plane.unit.isEmpty()
                            ? infinity
                            : 0.1 * QgsUnitTypes::fromUnitToUnitFactor(compat::meters, plane.crs.mapUnits());
    return std::min(1e-4 * sides[sides.size() / 2], most);
}

struct LaidOutlines {
    Outlines outlines;
    std::vector<double> sides; ///< Of a square like the box of each first shell.
};

LaidOutlines inPlane(const ValuedZones& zones) {
    Run& run = zones.table.run();
    const Reprojection toPlane(run, zones.outlinePlane.dataCrs, zones.outlinePlane.crs);
    if (!toPlane.moves())
        return {zones.outlines,
                columnOf(zones.firstShells, [](const auto& shell) { return std::sqrt(shell.box.area()); })};
    std::vector<std::vector<Polygon>> laid;
    std::vector<double> sides;
    for (std::size_t zone = 0; zone < zones.outlines.size(); ++zone) {
        run.checkCanceled();
        for (Polygon& polygon : laid.emplace_back(zones.outlines.of(zone))) {
            toPlane.apply(polygon.shell);
            for (Ring& hole : polygon.holes) toPlane.apply(hole);
        }
        sides.push_back(std::sqrt(Box::around(laid.back()[0].shell).area()));
    }
    return {Outlines::holding(std::move(laid)), std::move(sides)};
}

Neighborhoods touchingZones(Run& run, const ValuedZones& zones, Contiguity rule) {
    const auto within = [&](const Outlines& outlines, double slack, const Neighborhoods& known) {
        return run.compute(
            [&](const Progress& progress) { return contiguousZones(outlines, rule, slack, progress, known); }, 0.1);
    };
    Box bounds;
    for (const Box& box : zones.outlines.boxes) bounds.cover(box);
    // Closes the cracks that reprojection and storage leave between neighbours.
    Neighborhoods touching = within(zones.outlines, 1e-9 * bounds.diagonal(), {});
    if (run.has(param::snapDistance) && run.number(param::snapDistance) == 0) return touching;
    const LaidOutlines laid = inPlane(zones);
    const double snap = run.has(param::snapDistance) ? run.number(param::snapDistance)
                                                     : usualSnapDistance(laid.sides, zones.outlinePlane);
    Neighborhoods neighborhoods = within(laid.outlines, snap, touching);
    std::size_t added = 0;
    for (std::size_t zone = 0; zone < touching.size(); ++zone)
        added += neighborhoods[zone].size() - touching[zone].size();
    if (added > 0)
        run.warn(tr(
            "Pairs of zones that miss each other by less than %1, and were taken as neighbours: %2. SNAP_DISTANCE sets "
            "that gap.",
            withUnit(snap, zones.outlinePlane.unit), added / 2));
    return neighborhoods;
}

Neighborhoods findNeighbors(Run& run, const ValuedZones& zones, const StraightSpace& space, Neighborhood rule) {
    if (rule == Neighborhood::Nearest) {
        const std::size_t count = run.count(param::neighbors, zones.values.size() - 1);
        run.note(topic::neighbors(), tr("the %1 nearest, and any that tie with the last", count));
        return run.compute(
            [&](const Progress& progress) {
                return nearestZones(space, count, zones.tolerance, limits::neighborLinks, progress);
            },
            0.2);
    }
    if (rule == Neighborhood::Distance) {
        const double distance =
            run.has(param::distance)
                ? run.positive(param::distance)
                : run.compute([&](const Progress& progress) { return connectingDistance(space, progress); }, 0.05);
        run.note(topic::neighbors(), tr("within %1", withUnit(distance, zones.plane.unit)));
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
    run.note(topic::neighbors(), run.choiceLabel(param::neighborhood));
    return touchingZones(run, zones, rule == Neighborhood::Queen ? Contiguity::Queen : Contiguity::Rook);
}

} // namespace

void declareNeighborhood(Form& form) {
    form.choice(
        param::neighborhood, tr("Neighbours"),
        {tr("Queen: sharing a point"), tr("Rook: sharing a side"), tr("Within a distance"), tr("Nearest neighbours")});
    form.distance(param::distance, tr("Distance"))
        .help(tr("Between centroids. Leave it empty for the shortest one that gives every zone a neighbour."));
    form.integer(param::neighbors, tr("Number of nearest neighbours"), 4, 1);
    form.flag(param::rowStandardize, tr("Make each zone's weights add up to 1"), true).advanced();
    form.number(param::decay, tr("Decay of the weights with distance"), 0, 0)
        .since(Release::Second)
        .advanced()
        .help(tr("Each neighbour weighs its distance to the power minus this: 0 for equal weights, 1 for the inverse "
                 "distance."));
    declareMetric(form);
    form.distance(param::snapDistance, tr("Widest gap between zones that touch"))
        .advanced()
        .since(Release::Second)
        .help(tr("Leave it empty for a ten-thousandth of a zone's side, and at most 10 cm."));
}

Neighborhoods readNeighborhoods(const ValuedZones& zones, const StraightSpace& space) {
    Run& run = zones.table.run();
    Neighborhoods neighborhoods;
    try {
        neighborhoods = findNeighbors(run, zones, space, run.choice<Neighborhood>(param::neighborhood));
    } catch (const TooManyLinks&) {
        refuse(tr("The zones have more links than the limit of %1. Choose a shorter DISTANCE, or fewer NEIGHBORS.",
                  limits::neighborLinks));
    }
    QStringList alone;
    for (std::size_t zone = 0; zone < neighborhoods.size(); ++zone)
        if (neighborhoods[zone].empty()) alone << shown(zones.rows[zone] + 1);
    if (alone.size() == std::ssize(zones.values)) refuse(tr("No zone has a neighbour. Choose a wider NEIGHBORHOOD."));
    if (!alone.isEmpty())
        run.warn(tr("Zones without neighbours: %1, in rows %2. They count in the mean and the variance, and their "
                    "local values are NULL.",
                    alone.size(), quotedList(alone)));
    return neighborhoods;
}

LinkWeights readLinkWeights(const ValuedZones& zones, const StraightSpace& space, const Neighborhoods& neighborhoods) {
    Run& run = zones.table.run();
    const double decay = run.number(param::decay);
    if (decay == 0) return {};
    if (decay > 10) refuse(tr("%1 is out of range: %2.", run.title(param::decay), decay));
    std::optional<LinkWeights> weights = decayingWeights(neighborhoods, space, decay, zones.tolerance);
    if (!weights)
        refuse(tr(
            "Two neighbours are at the same place, so their weight would be infinite. Merge them, or set DECAY to 0."));
    run.note(tr("Weights"), tr("the distance to the power −%1", decay));
    return std::move(*weights);
}

} // namespace semis
