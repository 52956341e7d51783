#pragma once

#include "processing/projection/plane.h"

namespace semis {

/// The places of another layer of points, in the plane.
struct SidePoints {
    std::vector<Point> places;
    std::vector<double> weights; ///< All 1 without a weight field.
    std::vector<qint64> rows;
};

SidePoints readSidePoints(Run& run, LayerParameter parameter, const Plane& plane,
                          std::optional<FieldParameter> weightParameter = {});

} // namespace semis
