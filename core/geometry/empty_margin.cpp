#include "core/geometry/empty_margin.h"

#include "core/geometry/chords.h"
#include "core/support/columns.h"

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
    Strips(const Window& window, std::span<const Point> points, std::span<const Point> probes, double angle)
        : center_(window.bounds().center()),
          across_(Point{std::cos(angle), std::sin(angle)} * (count / window.bounds().diagonal())) {
        for (const Point point : points) ++points_[stripOf(point)];
        for (const Point probe : probes) shares_[stripOf(probe)] += 1 / static_cast<double>(probes.size());
        while (points_[first_] == 0) ++first_;
        while (points_[end_ - 1] == 0) --end_;
    }

    bool isBeyondPoints(Point place) const { return stripOf(place) < first_ || stripOf(place) >= end_; }

    /// The shares of the window before the first point, and after the last.
    std::array<double, 2> emptySides() const { return {shareOf(0, first_), shareOf(end_, count)}; }

    /// Clusters leave large areas empty by chance, as fewer points would. Their size shows in how much the counts vary
    /// among ten slabs of the points' outline, which the `inner` probes fill.
    double independentPoints(std::span<const Point> inner) const {
        constexpr int slabs = 10;
        std::array<double, count> areas{};
        for (const Point probe : inner) ++areas[stripOf(probe)];
        const auto spanned = static_cast<double>(inner.size());
        const double total = std::accumulate(points_.begin(), points_.end(), 0.0);
        std::array<double, slabs> observed{};
        std::array<double, slabs> expected{};
        double passed = 0;
        for (std::size_t strip = first_; spanned > 0 && strip < end_; passed += areas[strip++]) {
            const int slab = std::min(static_cast<int>(passed / spanned * slabs), slabs - 1);
            observed[slab] += points_[strip];
            expected[slab] += total * areas[strip] / spanned;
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

    std::size_t stripOf(Point place) const {
        return static_cast<std::size_t>(std::clamp(dot(place - center_, across_) + 0.5 * count, 0.0, count - 1.0));
    }

    double shareOf(std::size_t first, std::size_t end) const {
        return std::accumulate(shares_.begin() + first, shares_.begin() + end, 0.0);
    }

    Point center_;
    Point across_;
    std::array<double, count> points_{};
    std::array<double, count> shares_{};
    std::size_t first_ = 0;
    std::size_t end_ = count;
};

double emptySides(const Strips& strips, double independentPoints) {
    constexpr double mostGaps = 2;
    double sum = 0;
    // Sixteen sides are tried, so each needs twice the evidence that the band does.
    for (const double side : strips.emptySides())
        if (side > std::max(leastSide, mostGaps * strips.widestGap()) && isUnlikelyEmpty(side, independentPoints / 2))
            sum += side;
    return sum;
}

/// A round or turned plot leaves four corners empty, none of which may be large enough to count alone.
double emptyCorners(const Strips& along, const Strips& across, double independentPoints) {
    constexpr double leastCorner = 0.035;
    double sum = 0;
    for (const Strips* strips : {&along, &across}) {
        for (const double side : strips->emptySides()) {
            if (side < std::max(leastCorner, strips->widestGap() / 2)) return 0;
            sum += side;
        }
    }
    return isUnlikelyEmpty(sum, independentPoints / 2) ? sum : 0;
}

} // namespace

double unsurveyedShare(const Window& window, std::span<const Point> points) {
    constexpr int directions = 8;
    const std::vector<Point> probes = gridInside(window, 4000);
    if (points.empty()) return 0;
    std::vector<Strips> strips;
    std::vector<Point> inner = probes;
    for (int i = 0; i < directions; ++i) {
        strips.emplace_back(window, points, probes, pi * i / directions);
        std::erase_if(inner, [&](Point probe) { return strips.back().isBeyondPoints(probe); });
    }
    const std::vector<double> independent =
        columnOf(strips, [&](const Strips& one) { return one.independentPoints(inner); });
    double share = 0;
    for (int i = 0; i < directions; ++i) {
        const int across = (i + directions / 2) % directions;
        share = std::max({share, emptySides(strips[i], independent[i]),
                          emptyCorners(strips[i], strips[across], std::min(independent[i], independent[across]))});
    }
    const double mostIndependent = *std::max_element(independent.begin(), independent.end());
    const double band = emptyBand(window, points, probes);
    return std::max(std::min(share, 0.99), band > leastBand && isUnlikelyEmpty(band, mostIndependent) ? band : 0);
}

} // namespace semis
