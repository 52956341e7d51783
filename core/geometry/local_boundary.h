#pragma once

#include "core/geometry/window.h"
#include "core/simd/boundary_kernels.h"

#include <span>
#include <vector>

namespace semis {

/// The largest edge weight that a pair can get.
inline constexpr double largestEdgeWeight = 100;

/// The boundary as seen from one centre: exact shares of circles and discs inside the window.
///
/// The edges are fanned from the centre into signed triangles. A circle loses the angle of each part of an edge
/// that it encloses, and the disc gains that part's triangle, so holes and islands need no special case.
/// Holds work buffers: use one for each thread.
class LocalBoundary {
public:
    /// A circle that crosses an edge by less than `tolerance` only touches it.
    LocalBoundary(const Window& window, double reach, double tolerance);

    /// `center` lies in the window. Later radii must not exceed the reach.
    void moveTo(Point center);

    /// The distance to the boundary, or the reach if that is less.
    double clearance() const { return clearance_; }
    bool isClear() const { return edges_.count == 0; }

    /// Whether one straight edge is all that is within reach, and the centre is not next to it.
    bool facesOneEdge() const;

    /// Ripley's weights. The result lasts until the next call.
    std::span<const double> ripleyWeights(std::span<const double> squaredRadii);

    /// The areas of the discs inside the window. The result lasts until the next call.
    std::span<const double> discAreas(std::span<const double> radii);

private:
    void measure(std::span<const double> squaredRadii, simd::CircleMeasure measure);
    void groupByRadius(std::span<const double> squaredRadii);

    const Window& window_;
    double reach_;
    double tolerance_;
    double clearance_ = 0;
    simd::EdgeFan edges_;
    simd::Circles circles_;
    std::vector<std::uint32_t> positions_;
    std::vector<double> squares_;
    std::vector<double> results_;
};

} // namespace semis
