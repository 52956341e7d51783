#pragma once

#include "core/geometry/lattice.h"
#include "processing/framework/form.h"
#include "processing/projection/plane.h"

namespace semis {

/// COORDINATE_STEP.
void declareRounding(Form& form);

/// The lattice of COORDINATE_STEP, or the one that the places show, in the coordinates of the data.
Lattice readLattice(const Run& run, std::span<const Point> places);

/// The same lattice for `count` points of the plane within `bounds`. None if it is too fine to matter.
Lattice layLattice(Run& run, const QString& layer, Lattice lattice, const Plane& plane, const Box& bounds,
                   std::size_t count);

} // namespace semis
