#pragma once

#include "processing/analysis/curves/window_curves.h"

namespace semis {

/// BANDWIDTH, as the half-width of the rings.
void declareRingWidth(Form& form);

/// The default one, around so many neighbours in the window.
double ownHalfWidth(const PointInput& input, std::size_t neighbors);

/// The corrections of a function of rings. Without a BANDWIDTH each neighbour type has its own half-width, so
/// that a curve does not depend on which others are asked for.
class RingCorrections {
public:
    explicit RingCorrections(const CurveAnalysis& analysis);

    const EdgeCorrection& of(TypePair curve) const { return *byNeighbor_.at(curve.neighbor); }
    /// Computes each curve with the statistic that `make` builds on its correction.
    Statistic statistic(const std::function<Statistic(const EdgeCorrection&)>& make) const;

private:
    std::map<TypeId, std::shared_ptr<const EdgeCorrection>> byNeighbor_;
};

} // namespace semis
