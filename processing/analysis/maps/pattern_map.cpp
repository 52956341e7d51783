#include "processing/analysis/maps/pattern_map.h"

namespace semis {
namespace {

/// Those around the points, and of very many, only some.
Series linesOf(const Network& network, const Box& bounds) {
    constexpr std::size_t mostSegments = 20'000;
    std::vector<std::uint32_t> nearby;
    network.boxes().search(bounds.grown(bounds.diagonal() / 20), nearby);
    Series lines{Series::Kind::Outline, tr("Network"), palette::gray};
    for (std::size_t i = 0; i < nearby.size(); i += nearby.size() / mostSegments + 1) {
        const Edge edge = network.edgeOf(nearby[i]);
        lines.x.insert(lines.x.end(), {edge.from.x, edge.to.x, undefined});
        lines.y.insert(lines.y.end(), {edge.from.y, edge.to.y, undefined});
    }
    return lines;
}

} // namespace

void addPatternMap(Report& report, const PointInput& input, std::span<const TypePair> curves) {
    constexpr std::size_t mostDots = 6000;
    if (input.metric == Metric::Table) return;
    Panel map = mapPanel(input.metric == Metric::Plane ? input.plane.unit : QString());
    if (input.studyWindow) map.series.push_back(outlineOf(input.window()));

    if (input.network) map.series.push_back(linesOf(*input.network, input.bounds()));
    const std::vector<bool> used = typesUsed(curves, input.pattern.typeCount);
    const bool isColored = input.hasTypes() &&
                           std::count(used.begin(), used.end(), true) <= std::ssize(palette::distinct) &&
                           !curves.empty();
    const std::size_t rest = map.series.size();
    map.series.push_back(
        {Series::Kind::Dots, isColored ? tr("Other points") : tr("Points"), isColored ? palette::gray : palette::blue});
    std::vector<std::size_t> seriesOf(used.size(), rest);
    for (std::size_t type = 0; isColored && type < used.size(); ++type) {
        if (!used[type]) continue;
        seriesOf[type] = map.series.size();
        map.series.push_back({Series::Kind::Dots, input.typeName(static_cast<TypeId>(type)),
                              palette::distinct[seriesOf[type] - rest - 1]});
    }
    const std::size_t stride = (input.pattern.size() - 1) / mostDots + 1;
    for (std::size_t i = 0; i < input.pattern.size(); i += stride) {
        Series& dots = map.series[input.pattern.types[i] < 0 ? rest : seriesOf[input.pattern.types[i]]];
        dots.x.push_back(input.places()[i].x);
        dots.y.push_back(input.places()[i].y);
    }
    std::erase_if(map.series, [](const Series& series) { return series.x.empty(); });
    report.figure({map}, stride == 1 ? tr("The %1 points that were read.", input.pattern.size())
                                     : tr("One in %1 of the %2 points that were read.", stride, input.pattern.size()));
}

} // namespace semis
