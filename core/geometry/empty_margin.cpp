#include "core/geometry/empty_margin.h"

#include "core/geometry/chords.h"

#include <array>

namespace semis {
namespace {

constexpr double leastBand = 0.1;
constexpr double leastSide = 0.05;

bool isUnlikelyEmpty(double share, std::size_t points) {
    return static_cast<double>(points) * std::log1p(-std::min(share, 0.999)) < std::log(1e-3);
}

double emptyBand(const Window& window, std::span<const Point> points, std::span<const Point> probes) {
    double nearest = infinity;
    for (const Point point : points) {
        nearest = window.clearance(point, nearest);
        if (nearest * window.perimeter() < leastBand * window.area() / 2) return 0;
    }
    const auto inBand = std::count_if(probes.begin(), probes.end(),
                                      [&](Point probe) { return window.clearance(probe, nearest) < nearest; });
    const double share = static_cast<double>(inBand) / static_cast<double>(probes.size());
    return share > leastBand && isUnlikelyEmpty(share, points.size()) ? share : 0;
}

/// The window is cut into thin strips across `direction`. Clusters leave gaps between them too, so the empty strips at
/// the two ends count only if they outweigh those.
double emptySides(const Window& window, std::span<const Point> points, std::span<const Point> probes, Point direction) {
    constexpr std::size_t strips = 1024;
    constexpr double mostGaps = 3;
    const Point center = window.bounds().center();
    const double scale = static_cast<double>(strips) / window.bounds().diagonal();
    const auto stripOf = [&](Point place) {
        return static_cast<std::size_t>(
            std::clamp(dot(place - center, direction) * scale + 0.5 * strips, 0.0, strips - 1.0));
    };
    std::array<bool, strips> isOccupied{};
    std::array<double, strips> shares{};
    for (const Point point : points) isOccupied[stripOf(point)] = true;
    for (const Point probe : probes) shares[stripOf(probe)] += 1 / static_cast<double>(probes.size());

    std::vector<double> gaps{0};
    for (std::size_t strip = 0; strip < strips; ++strip) {
        if (isOccupied[strip])
            gaps.push_back(0);
        else
            gaps.back() += shares[strip];
    }
    if (gaps.size() < 3) return 0;
    const double inner = *std::max_element(gaps.begin() + 1, gaps.end() - 1);
    double share = 0;
    for (const double side : {gaps.front(), gaps.back()})
        if (side > leastSide && side > mostGaps * inner && isUnlikelyEmpty(side, points.size())) share += side;
    return share;
}

} // namespace

double unsurveyedShare(const Window& window, std::span<const Point> points) {
    constexpr int directions = 8;
    const std::vector<Point> probes = gridInside(window, 4000);
    if (probes.empty() || points.empty()) return 0;
    double share = emptyBand(window, points, probes);
    for (int i = 0; i < directions; ++i)
        share = std::max(
            share, emptySides(window, points, probes, {std::cos(pi * i / directions), std::sin(pi * i / directions)}));
    return share;
}

} // namespace semis
