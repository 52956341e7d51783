#pragma once

#include "core/pattern/point.h"

#include <functional>
#include <optional>
#include <vector>

namespace semis {

/// The places that rounded coordinates can take.
struct Lattice {
    Point origin;
    Point step; ///< 0 on an axis that is not rounded.
    /// For coordinates that were rounded before they were projected: the way back, and the way there.
    std::function<Point(Point)> toData;
    std::function<Point(Point)> toPlane;
    /// Where crews or censuses differ, a share of the points may lie on the whole multiples of a wider step.
    double coarseStep = 0;
    double coarseShare = 0;

    /// The widest steps of which all the coordinates are multiples, after an offset; or else `given` on both axes.
    static Lattice of(std::span<const Point> places, std::optional<double> given = {});

    bool exists() const { return step.x > 0 || step.y > 0 || coarseStep > 0; }
    /// Whether its nodes make one even grid of the plane, if there are any.
    bool isEven() const { return !toData && coarseStep == 0; }
    Point nearest(Point place) const;
    /// The steps as lengths in the plane, around `place`. Of two roundings, the one step at which as many points
    /// coincide.
    Point stepsAt(Point place) const;
};

/// The nodes within `radius` of a node, times the area of a cell, over the area of the disc.
double latticeExcess(Point steps, double radius, double tolerance);

/// Interpolates a smooth map between its values on a grid over `bounds`, which `apply` computes in place.
/// Null if some are undefined.
std::function<Point(Point)> sampledMap(const Box& bounds, const std::function<void(std::span<Point>)>& apply);

} // namespace semis
