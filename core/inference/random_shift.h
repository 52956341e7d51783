#pragma once

#include "core/geometry/lattice.h"
#include "core/inference/null_models.h"

namespace semis {

/// The reference points stay; the others move together around the torus.
NullModel randomShift(const Box& torus, const Lattice& lattice = {});

/// Each type's points move together around the torus of the window's bounds. Those that this takes out of the window
/// move on together, until all are in it. Keeps the references.
ProcessDrawer shiftedTypes(const TypeSubsets& subsets, const Window& window);

/// randomShift in any window, for one pattern, statistic and seed. The two types are compared where the window overlaps
/// its shifted copy, against random neighbours in that overlap. With f its share of the area, the gap times
/// f^`areaPower` varies about as much as the unshifted one, and is added to the curve of random neighbours in the whole
/// window.
///
/// The power is 1/2 for a statistic that ignores the window's area, and 1/2 more for each length by which that area
/// scales it: 1 for L, and 3/2 for K. Keeps a reference to the window.
NullModel shiftInOverlap(const Window& window, const Lattice& lattice, double areaPower);

} // namespace semis
