#include "core/functions/nearest_neighbors.h"

#include "core/geometry/chords.h"
#include "core/pairs/nearest_index.h"
#include "core/support/moments.h"
#include "core/support/parallel.h"

namespace semis {
namespace {

std::vector<double> nearestDistances(std::span<const Point> places, const NearestIndex& index, bool areIndexed,
                                     const Progress& progress) {
    std::vector<double> distances(places.size());
    parallelBlocks(places.size(), progress, [&](std::size_t begin, std::size_t end) {
        for (std::size_t i = begin; i < end; ++i) distances[i] = index.distanceFrom(places[i], areIndexed);
    });
    return distances;
}

/// For each place, the number of radii at which it counts: those within its distance to the boundary.
std::vector<std::size_t> radiiWithin(const Window* window, std::span<const Point> places, const DistanceBins& bins) {
    std::vector<std::size_t> counts(places.size(), bins.size());
    for (std::size_t i = 0; window && i < places.size(); ++i) {
        const double room = std::sqrt(squaredLimit(window->clearance(places[i], bins.reach()), bins.tolerance()));
        counts[i] = std::upper_bound(bins.radii().begin(), bins.radii().end(), room) - bins.radii().begin();
    }
    return counts;
}

std::vector<double> shareWithin(std::span<const double> distances, std::span<const std::size_t> radiiCounted,
                                const DistanceBins& bins) {
    const std::span<const double> limits = bins.squaredLimits();
    std::vector<double> hits(bins.size() + 1);
    std::vector<double> leaving(bins.size() + 1);
    for (std::size_t i = 0; i < distances.size(); ++i) {
        ++hits[std::min<std::size_t>(
            std::lower_bound(limits.begin(), limits.end(), square(distances[i])) - limits.begin(), radiiCounted[i])];
        --hits[radiiCounted[i]];
        ++leaving[radiiCounted[i]];
    }
    std::vector<double> shares(bins.size());
    double within = 0;
    auto counted = static_cast<double>(distances.size());
    for (std::size_t k = 0; k < shares.size(); ++k) {
        within += hits[k];
        counted -= leaving[k];
        shares[k] = ratio(within, counted);
    }
    return shares;
}

} // namespace

Statistic nearestNeighborStatistic(const Window& window, const DistanceBins& bins, NearestFunction function,
                                   bool borderCorrected) {
    constexpr std::size_t gridSize = 40'000;
    const Window* const border = borderCorrected ? &window : nullptr;
    const std::vector<Point> grid =
        function == NearestFunction::G ? std::vector<Point>() : gridInside(window, gridSize);
    return curveByCurve([=, gridRadii = radiiWithin(border, grid, bins)](const CurvePoints& points,
                                                                         const Progress& progress) {
        if (!points.hasPairs()) return std::vector<double>(bins.size(), undefined);
        const NearestIndex index(points.neighbors.places);
        std::vector<double> f = shareWithin(nearestDistances(grid, index, false, progress.part(0)), gridRadii, bins);
        std::vector<double> g = shareWithin(nearestDistances(points.centers.places, index, points.isOneSet(), progress),
                                            radiiWithin(border, points.centers.places, bins), bins);
        for (std::size_t k = 0; function == NearestFunction::J && k < g.size(); ++k) g[k] = ratio(1 - g[k], 1 - f[k]);
        return function == NearestFunction::F ? f : g;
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
        const Moments distances(nearestDistances(points.centers.places, NearestIndex(points.neighbors.places),
                                                 points.isOneSet(), progress));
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
        const Moments distances(nearestDistances(grid, NearestIndex(points.neighbors.places), false, progress));
        return std::vector{pi * static_cast<double>(points.neighbors.places.size()) / area *
                           (distances.variance + square(distances.mean))};
    });
}

} // namespace semis
