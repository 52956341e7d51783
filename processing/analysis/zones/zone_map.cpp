#include "processing/analysis/zones/zone_map.h"

#include "processing/input/travel/space_input.h"

namespace semis {
namespace {

/// Of a detailed ring, only some vertices.
void addRing(Series& area, const Ring& ring, std::size_t mostVertices, const Reprojection& toPlane) {
    Ring kept;
    for (std::size_t i = 0; i < ring.size(); i += ring.size() / mostVertices + 1) kept.push_back(ring[i]);
    kept.push_back(ring.front());
    toPlane.tryApply(kept);
    kept.push_back({undefined, undefined});
    for (const Point vertex : kept) {
        area.x.push_back(vertex.x);
        area.y.push_back(vertex.y);
    }
}

} // namespace

Panel zoneMap(const ValuedZones& zones, const QList<StyleClass>& classes,
              const std::function<QString(std::size_t)>& classOf) {
    constexpr std::size_t mostVertices = 40'000;
    constexpr std::size_t mostOutlines = 4000;
    constexpr std::size_t mostDots = 6000;
    Run& run = zones.table.run();
    const bool isGlobe = wantsGreatCircles(run);
    const std::size_t count = zones.centers.size();
    const bool hasOutlines = !zones.outlines.empty() && count <= mostOutlines && !run.has(param::xField) && !isGlobe;
    Panel map = mapPanel(isGlobe ? QString() : zones.plane.unit);
    map.isWide = true;
    for (const StyleClass& one : classes) {
        // A dot has no outline to show it on white.
        const QRgb color = !hasOutlines && one.color == palette::diverging[2] ? palette::heat[0] : one.color;
        map.series.push_back({hasOutlines ? Series::Kind::Area : Series::Kind::Dots, one.label, color});
    }
    const Reprojection toPlane(run, zones.plane.dataCrs, zones.plane.crs);
    for (std::size_t zone = 0; zone < count; zone += count / mostDots + 1) {
        const auto found = std::find_if(classes.begin(), classes.end(), [value = classOf(zone)](const StyleClass& one) {
            return one.value.toString() == value;
        });
        if (found == classes.end()) continue;
        Series& series = map.series[found - classes.begin()];
        if (!hasOutlines) {
            series.x.push_back(zones.centers[zone].x);
            series.y.push_back(zones.centers[zone].y);
            continue;
        }
        for (const Polygon& part : zones.outlines.of(zone)) {
            addRing(series, part.shell, mostVertices / count, toPlane);
            for (const Ring& hole : part.holes) addRing(series, hole, mostVertices / count, toPlane);
        }
    }
    std::erase_if(map.series, [](const Series& series) { return series.x.empty(); });
    return map;
}

} // namespace semis
