#include "processing/input/travel/network_input.h"

#include "core/network/network_faults.h"
#include "core/pairs/distance_bins.h"
#include "processing/input/geometry/features.h"
#include "processing/input/travel/street_rules.h"
#include "processing/support/topics.h"

#include <qgsgeometryengine.h>
#include <qgslinestring.h>

namespace semis {
namespace {

double lengthOfPath(std::span<const Point> path) {
    double length = 0;
    for (std::size_t i = 1; i < path.size(); ++i) length += std::sqrt(squaredDistance(path[i - 1], path[i]));
    return length;
}

std::vector<std::vector<Point>> pathsInside(std::vector<Point> path, const QgsGeometryEngine* window) {
    if (!window) return {std::move(path)};
    QgsLineString line;
    for (const Point vertex : path) line.addVertex(QgsPoint(vertex.x, vertex.y));
    if (window->contains(&line)) return {std::move(path)};
    return window->intersects(&line) ? toPaths(QgsGeometry(window->intersection(&line)))
                                     : std::vector<std::vector<Point>>();
}

std::vector<Route> readRoutes(InputTable& table, StreetRules& rules, const Placement& placement) {
    const std::unique_ptr<QgsGeometryEngine> window(
        placement.window ? QgsGeometry::createGeometryEngine(placement.window->geometry.constGet()) : nullptr);
    if (window) window->prepareGeometry();
    std::vector<Route> routes;
    Omissions others;
    for (LaidFeature& feature : readFeatures(table, placement.plane, rules.columns())) {
        table.run().checkCanceled();
        std::vector<std::vector<Point>>& paths = feature.shapes.paths;
        const Row row{table, feature.row};
        std::erase_if(paths, [](const std::vector<Point>& path) { return path.size() < 2; });
        if (paths.empty()) {
            others.add(row);
            continue;
        }
        double whole = 0;
        for (const std::vector<Point>& path : paths) whole += lengthOfPath(path);
        const std::optional<double> cost = rules.costOf(row, whole);
        const Way way = rules.wayOf(row);
        for (std::size_t i = 0; cost && i < paths.size(); ++i)
            for (std::vector<Point>& kept : pathsInside(std::move(paths[i]), window.get()))
                if (const double length = lengthOfPath(kept); length > 0)
                    routes.push_back({std::move(kept), *cost * (length / whole), way});
    }
    others.warn(table, tr("because they hold a point or a polygon, where lines are needed"));
    rules.finish();
    if (routes.empty())
        refuseScarce(tr("The layer “%1” has no line to travel along. Check its filter, its costs and the window.",
                        table.name()));
    return routes;
}

void warnOfBreaks(Run& run, const Network& network, const Plane& plane) {
    const double gap = network.medianLength() / 20;
    const NetworkFaults faults =
        run.compute([&](const Progress& progress) { return findFaults(network, gap, progress); }, 0.01);
    const Reprojection toData(run, plane.crs, plane.dataCrs);
    const auto where = [&](Point place) {
        return tr("(%1, %2)", shown(toData(place).x, 8), shown(toData(place).y, 8));
    };
    if (!faults.crossings.empty())
        run.warn(tr("Places where lines cross without a shared vertex, and so do not join: %1, such as %2. That is "
                    "right for bridges; otherwise run Split with lines first.",
                    faults.crossings.size(), where(faults.crossings[0])));
    if (!faults.nearMisses.empty())
        run.warn(tr("Dead ends that nearly meet another line without a shared vertex, and so do not join it: %1, such "
                    "as %2. If they should, run Snap geometries to layer first.",
                    faults.nearMisses.size(), where(faults.nearMisses[0])));
    if (network.repeatedSegments() > 0)
        run.warn(
            tr("Segments of the network that are drawn twice, and were kept once: %1.", network.repeatedSegments()));
}

void warnOfParts(Run& run, const Network& network, std::span<const NetworkPlace> places) {
    const std::vector<std::uint32_t> parts = connectedParts(network);
    std::map<std::uint32_t, std::size_t> counts;
    for (const std::uint32_t part : parts) counts[part] = 0;
    std::size_t most = 0;
    for (const NetworkPlace& place : places) most = std::max(most, ++counts[parts[place.segment]]);
    if (counts.size() == 1) return;
    if (most == places.size())
        return run.warn(
            tr("The network falls into %1 disconnected parts, but all the points are on one of them.", counts.size()));
    const QString warning =
        tr("The network falls into %1 disconnected parts. Points that cannot reach the part that holds the most: %2.",
           counts.size(), places.size() - most);
    10 * (places.size() - most) > places.size() ? run.caution({Caution::BrokenNetwork}, warning) : run.warn(warning);
}

/// Those of the points that are kept.
std::vector<NetworkPlace> snapPoints(Run& run, const Network& network, std::span<const Point> all,
                                     Placement& placement) {
    std::vector<std::size_t> indexes;
    std::vector<Point> points;
    for (std::size_t i = 0; i < all.size(); ++i) {
        if (!placement.isKept[i]) continue;
        indexes.push_back(i);
        points.push_back(all[i]);
    }
    const std::vector<NetworkPlace> snapped =
        run.compute([&](const Progress& progress) { return network.snap(points, progress); }, 0.01);
    const double usual = std::max(network.medianLength(), Box::around(network.nodes()).area() / network.length());
    const double limit = run.has(param::snapDistance) ? run.number(param::snapDistance) : usual;
    const double squared = squaredLimit(limit, 4 * placement.plane.tolerance(Box::around(points)));
    std::vector<NetworkPlace> kept;
    std::size_t distant = 0;
    double farthest = 0;
    for (std::size_t i = 0; i < points.size(); ++i) {
        const double gap = squaredDistance(points[i], network.pointAt(snapped[i]));
        farthest = std::max(farthest, gap);
        distant += gap > squared ? 1 : 0;
        placement.isKept[indexes[i]] = gap <= squared || !run.has(param::snapDistance);
        if (placement.isKept[indexes[i]]) kept.push_back(snapped[i]);
    }
    const QString& unit = placement.plane.unit;
    if (distant == points.size())
        refuseScarce(tr("No point lies within %1 of a line. The points cover %2; the lines cover %3. Check their CRSs, "
                        "or raise SNAP_DISTANCE.",
                        withUnit(limit, unit), shownBox(Box::around(points)), shownBox(Box::around(network.nodes()))));
    if (distant == 0) return kept;
    const QString warning = run.has(param::snapDistance)
                                ? tr("Left out %1 of the %2 points, which are farther than %3 from any line.", distant,
                                     points.size(), withUnit(limit, unit))
                                : tr("Points that are far from any line, by over %1 and up to %2: %3. They were "
                                     "snapped to the nearest all the same; SNAP_DISTANCE would leave them out.",
                                     withUnit(limit, unit), withUnit(std::sqrt(farthest), unit), distant);
    !run.has(param::snapDistance) && 20 * distant > points.size() ? run.caution({Caution::FarFromLines}, warning)
                                                                  : run.warn(warning);
    return kept;
}

void declareSnapDistance(Form& form) {
    form.distance(param::snapDistance, tr("Farthest that a point may be from a line"))
        .advanced()
        .help(tr("Points beyond it are left out. Leave it empty to keep them all."));
}

} // namespace

void declareLines(Form& form) {
    form.source(param::network, tr("Streets, rivers or other lines"), compat::lineLayer)
        .help(tr("Lines join where they share a vertex, and each point is snapped to the nearest."));
    declareSnapDistance(form);
}

void declareNetwork(Form& form) {
    form.addGroup(Release::Second, [&] {
        form.source(param::network, tr("Network to travel along"), compat::lineLayer)
            .help(tr("Distances become shortest paths. Lines join where they share a vertex, and each point is snapped "
                     "to the nearest."));
        form.field(param::costField, tr("Cost field"), param::network)
            .help(tr("The cost of each whole line, such as minutes. Distances are then in that unit."));
        declareSnapDistance(form);
    });
    declareStreetRules(form);
}

TravelNetwork readNetwork(InputTable& table, std::span<const Point> places, Placement& placement) {
    Run& run = table.run();
    StreetRules rules(table, placement.plane);
    std::vector<Route> routes = readRoutes(table, rules, placement);
    table.forget();
    auto network = run.compute(
        [&](const Progress& progress) { return std::make_shared<const Network>(std::exchange(routes, {}), progress); },
        0.02);
    if (!(network->cost() > 0))
        refuse(tr("Every cost in “%1” is 0. Choose another COST_FIELD.", run.text(param::costField)));
    run.note(tr("Network"), tr("“%1”: %2 segments, %3 long", table.name(), network->segments().size(),
                               withUnit(network->length(), placement.plane.unit)));
    run.note(topic::measureDistance(), rules.measure());
    warnOfParts(run, *network, snapPoints(run, *network, places, placement));
    warnOfBreaks(run, *network, placement.plane);
    return {network, rules.unit()};
}

} // namespace semis
