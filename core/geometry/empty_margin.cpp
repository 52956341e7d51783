#include "core/geometry/empty_margin.h"

#include "core/geometry/chords.h"

#include <array>
#include <numeric>

namespace semis {
namespace {

constexpr double leastBand = 0.1;
constexpr double leastSide = 0.05;

bool isUnlikelyEmpty(double share, double independentPoints) {
    return independentPoints * std::log1p(-std::min(share, 0.999)) < std::log(1e-3);
}

double emptyBand(const Window& window, std::span<const Point> points, std::span<const Point> probes) {
    double nearest = infinity;
    for (const Point point : points) {
        nearest = window.clearance(point, nearest);
        if (nearest * window.perimeter() < leastBand * window.area() / 2) return 0;
    }
    const auto inBand = std::count_if(probes.begin(), probes.end(),
                                      [&](Point probe) { return window.clearance(probe, nearest) < nearest; });
    return static_cast<double>(inBand) / static_cast<double>(probes.size());
}

/// The window, cut into thin strips across one direction.
class Strips {
public:
    Strips(const Window& window, std::span<const Point> points, std::span<const Point> probes, double angle) {
        const Point center = window.bounds().center();
        const Point across = Point{std::cos(angle), std::sin(angle)} * (count / window.bounds().diagonal());
        const auto stripOf = [&](Point place) {
            return static_cast<std::size_t>(std::clamp(dot(place - center, across) + 0.5 * count, 0.0, count - 1.0));
        };
        for (const Point point : points) ++points_[stripOf(point)];
        for (const Point probe : probes) shares_[stripOf(probe)] += 1 / static_cast<double>(probes.size());
        while (points_[first_] == 0) ++first_;
        while (points_[end_ - 1] == 0) --end_;
    }

    /// The shares of the window before the first point, and after the last.
    std::array<double, 2> emptySides() const { return {shareOf(0, first_), shareOf(end_, count)}; }

    /// Clusters leave large areas empty by chance, as fewer points would. Their size shows in how much the counts vary
    /// among ten slabs between the first point and the last.
    double independentPoints() const {
        constexpr int slabs = 10;
        const double spanned = shareOf(first_, end_);
        const double total = std::accumulate(points_.begin(), points_.end(), 0.0);
        std::array<double, slabs> observed{};
        std::array<double, slabs> expected{};
        double passed = 0;
        for (std::size_t strip = first_; spanned > 0 && strip < end_; passed += shares_[strip++]) {
            const int slab = std::min(static_cast<int>(passed / spanned * slabs), slabs - 1);
            observed[slab] += points_[strip];
            expected[slab] += total * shares_[strip] / spanned;
        }
        double chiSquare = 0;
        for (int slab = 0; slab < slabs; ++slab)
            if (expected[slab] > 0) chiSquare += square(observed[slab] - expected[slab]) / expected[slab];
        return total / std::max(chiSquare / (slabs - 1), 1.0);
    }

    /// The largest share of the window between two points.
    double widestGap() const {
        double widest = 0;
        double gap = 0;
        for (std::size_t strip = first_; strip < end_; ++strip) {
            gap = points_[strip] > 0 ? 0 : gap + shares_[strip];
            widest = std::max(widest, gap);
        }
        return widest;
    }

private:
    static constexpr int count = 1024;

    double shareOf(std::size_t first, std::size_t end) const {
        return std::accumulate(shares_.begin() + first, shares_.begin() + end, 0.0);
    }

    std::array<double, count> points_{};
    std::array<double, count> shares_{};
    std::size_t first_ = 0;
    std::size_t end_ = count;
};

} // namespace

double unsurveyedShare(const Window& window, std::span<const Point> points) {
    constexpr int directions = 8;
    constexpr double mostGaps = 2;
    const std::vector<Point> probes = gridInside(window, 4000);
    if (points.empty()) return 0;
    double share = 0;
    double mostIndependent = 0;
    for (int i = 0; i < directions; ++i) {
        const Strips strips(window, points, probes, pi * i / directions);
        const double independent = strips.independentPoints();
        double sides = 0;
        // Sixteen sides are tried, so each needs twice the evidence that the band does.
        for (const double side : strips.emptySides())
            if (side > std::max(leastSide, mostGaps * strips.widestGap()) && isUnlikelyEmpty(side, independent / 2))
                sides += side;
        share = std::max(share, sides);
        mostIndependent = std::max(mostIndependent, independent);
    }
    const double band = emptyBand(window, points, probes);
    return band > leastBand && isUnlikelyEmpty(band, mostIndependent) ? std::max(band, share) : share;
}

} // namespace semis
