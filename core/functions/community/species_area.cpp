#include "core/functions/community/species_area.h"

#include "core/functions/curve_points.h"
#include "core/functions/window/empty_space.h"
#include "core/support/columns.h"

namespace semis {

Statistic speciesAreaStatistic(const Window& window, const DistanceBins& bins) {
    return [emptySpace = std::make_shared<const EmptySpace>(window, bins, true),
            radii = bins.size()](const Pattern& pattern, std::span<const TypePair>, const Progress& progress) {
        const std::vector<TypePair> types = everyType(pattern);
        const TypeSubsets subsets(pattern, types);
        const std::vector<double> shares = eachCurve(types, progress, [&](TypePair type, const Progress& part) {
            return (*emptySpace)(subsets.centers(type).places, part);
        });
        std::vector<double> richness(radii);
        for (std::size_t i = 0; i < shares.size(); ++i) richness[i % radii] += shares[i];
        return richness;
    };
}

std::vector<double> randomSpeciesArea(std::span<const std::size_t> counts, double area, std::span<const double> radii) {
    return columnOf(radii, [&](double radius) {
        const double missed = std::max(1 - pi * square(radius) / area, 0.0);
        return sumOf(
            columnOf(counts, [&](std::size_t count) { return 1 - std::pow(missed, static_cast<double>(count)); }));
    });
}

} // namespace semis
