#include "core/functions/window/nearest_neighbors.h"

#include "core/functions/window/empty_space.h"
#include "core/geometry/chords.h"
#include "core/support/columns.h"
#include "core/support/moments.h"

namespace semis {

Statistic nearestNeighborStatistic(const Window& window, const DistanceBins& bins, NearestFunction function,
                                   bool borderCorrected) {
    const auto emptySpace =
        function == NearestFunction::G ? nullptr : std::make_shared<const EmptySpace>(window, bins, borderCorrected);
    return curveByCurve(
        [=, border = borderCorrected ? &window : nullptr](const CurvePoints& points, const Progress& progress) {
            if (!points.hasPairs()) return std::vector<double>(bins.size(), undefined);
            if (function == NearestFunction::F) return (*emptySpace)(points.neighbors.places, progress);
            std::vector<double> g = NearestShares(points.centers.places, border, bins)
                                        .within(squaredNearestDistances(points.centers.places, points.neighbors.places,
                                                                        points.isOneSet(), progress));
            if (function == NearestFunction::G) return g;
            const std::vector<double> f = (*emptySpace)(points.neighbors.places, progress.part(0));
            for (std::size_t k = 0; k < g.size(); ++k) g[k] = ratio(1 - g[k], 1 - f[k]);
            return g;
        });
}

std::vector<double> nearestNeighborBenchmark(NearestFunction function, std::span<const double> radii,
                                             double intensity) {
    std::vector<double> values(radii.size(), 1);
    for (std::size_t k = 0; function != NearestFunction::J && k < radii.size(); ++k)
        values[k] = -std::expm1(-pi * square(radii[k]) * intensity);
    return values;
}

Statistic clarkEvansStatistic(double area) {
    return curveByCurve([area](const CurvePoints& points, const Progress& progress) {
        if (!points.hasPairs()) return std::vector<double>(3, undefined);
        const Moments distances(columnOf(
            squaredNearestDistances(points.centers.places, points.neighbors.places, points.isOneSet(), progress),
            [](double squared) { return std::sqrt(squared); }));
        const double intensity = static_cast<double>(points.neighbors.places.size()) / area;
        const double expected = 0.5 / std::sqrt(intensity);
        const double deviation = 0.26136 / std::sqrt(static_cast<double>(points.centers.places.size()) * intensity);
        return std::vector{distances.mean / expected, (distances.mean - expected) / deviation,
                           pi * intensity * (distances.variance + square(distances.mean))};
    });
}

Statistic pielouStatistic(const Window& window, std::size_t locations) {
    return curveByCurve([area = window.area(), grid = gridInside(window, locations)](const CurvePoints& points,
                                                                                     const Progress& progress) {
        if (!points.hasPairs()) return std::vector{undefined};
        const Moments squares(squaredGridDistances(grid, points.neighbors.places, infinity, progress));
        return std::vector{pi * static_cast<double>(points.neighbors.places.size()) / area * squares.mean};
    });
}

} // namespace semis
