#include "core/geometry/local_boundary.h"

#include <numeric>

namespace semis {
namespace {

/// An edge in the frame of the perpendicular dropped on it from the centre.
struct EdgeView {
    double height; ///< Positive when the centre is on the inner side.
    double start;
    double end;
};

EdgeView viewFrom(Point center, const Edge& edge) {
    const Point from = edge.from - center;
    const Point to = edge.to - center;
    const double start = dot(from, edge.direction);
    const double end = dot(to, edge.direction);
    // From the nearer end, so that two edges agree on where a vertex next to the centre lies.
    return {cross(std::abs(start) < std::abs(end) ? from : to, edge.direction), start, end};
}

double angleAround(Point center, const Window& window) {
    double angle = 0;
    for (const Edge& edge : window.edges()) {
        const EdgeView view = viewFrom(center, edge);
        if (view.height != 0) angle += std::atan(view.end / view.height) - std::atan(view.start / view.height);
    }
    return angle;
}

} // namespace

LocalBoundary::LocalBoundary(const Window& window, double reach, double tolerance)
    : window_(window), reach_(reach), tolerance_(tolerance) {}

void LocalBoundary::moveTo(Point center) {
    const double squaredReach = square(reach_);
    double nearest = squaredReach;
    edges_.count = 0;
    window_.index().search(
        [&](const Box& box) { return box.squaredDistanceTo(center) < squaredReach; },
        [&](const Edge& edge) {
            const EdgeView view = viewFrom(center, edge);
            const double squared = square(view.height) + square(std::max({view.start, -view.end, 0.0}));
            if (squared >= squaredReach) return;
            nearest = std::min(nearest, squared);
            edges_.append(view.height, view.start, view.end);
        });
    clearance_ = isClear() ? reach_ : std::sqrt(nearest);
    edges_.fullAngle = 2 * pi;
    if (isClear()) return;
    if (clearance_ <= window_.boundaryTolerance()) edges_.fullAngle = angleAround(center, window_);
    simd::prepareFan(edges_);
}

bool LocalBoundary::facesOneEdge() const {
    return edges_.count == 1 && edges_.heights[0] > std::max(window_.boundaryTolerance(), 1e-9 * reach_);
}

void LocalBoundary::groupByRadius(std::span<const double> squaredRadii) {
    std::vector<std::uint32_t>& starts = circles_.bandStarts;
    const std::size_t bands = std::clamp<std::size_t>(squaredRadii.size() / 2, 1, 256);
    circles_.bandsPerSquaredRadius = static_cast<double>(bands) / square(reach_);
    starts.assign(bands + 2, 0);
    positions_.resize(squaredRadii.size());
    for (std::size_t i = 0; i < squaredRadii.size(); ++i) {
        positions_[i] = static_cast<std::uint32_t>(circles_.bandOf(squaredRadii[i], bands));
        ++starts[positions_[i] + 2];
    }
    std::partial_sum(starts.begin(), starts.end(), starts.begin());
    for (std::size_t i = 0; i < squaredRadii.size(); ++i) {
        positions_[i] = starts[positions_[i] + 1]++;
        circles_.values[positions_[i]] = squaredRadii[i];
    }
    starts.pop_back();
}

void LocalBoundary::measure(std::span<const double> squaredRadii, simd::CircleMeasure measure) {

    circles_.resize(squaredRadii.size());
    const bool banded = edges_.count > simd::mostWeighedEdges;
    if (banded) {
        groupByRadius(squaredRadii);
    } else {
        circles_.bandStarts.assign({0, static_cast<std::uint32_t>(squaredRadii.size())});
        circles_.bandsPerSquaredRadius = 0;
        std::copy(squaredRadii.begin(), squaredRadii.end(), circles_.values.begin());
    }
    simd::measureCircles(edges_, measure, tolerance_, largestEdgeWeight, circles_);
    if (!banded) {
        results_.swap(circles_.values);
        return;
    }
    if (results_.size() < squaredRadii.size()) results_.resize(squaredRadii.size());
    for (std::size_t i = 0; i < squaredRadii.size(); ++i) results_[i] = circles_.values[positions_[i]];
}

std::span<const double> LocalBoundary::ripleyWeights(std::span<const double> squaredRadii) {
    if (edges_.count > simd::mostWeighedEdges) {
        measure(squaredRadii, simd::CircleMeasure::RipleyWeight);
    } else {
        if (results_.size() < squaredRadii.size() + simd::padding) results_.resize(squaredRadii.size() + simd::padding);
        simd::weighCircles(edges_, tolerance_, largestEdgeWeight, squaredRadii, results_.data());
    }
    return {results_.data(), squaredRadii.size()};
}

std::span<const double> LocalBoundary::discAreas(std::span<const double> radii) {
    squares_.resize(radii.size());
    std::transform(radii.begin(), radii.end(), squares_.begin(), square);
    measure(squares_, simd::CircleMeasure::DiscArea);
    return {results_.data(), radii.size()};
}

} // namespace semis
