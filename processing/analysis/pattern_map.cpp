#include "processing/analysis/pattern_map.h"

namespace semis {

void addPatternMap(Report& report, const PointInput& input, std::span<const TypePair> curves) {
    constexpr std::size_t mostDots = 6000;
    const QString unit = input.plane.unit.isEmpty() ? QString() : " (" + input.plane.unit + ')';
    Panel map{{}, "x" + unit, "y" + unit, {}, true};
    if (input.studyWindow) map.series.push_back(outlineOf(input.window()));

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
