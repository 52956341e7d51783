#pragma once

#include "core/functions/window/k_function.h"
#include "core/inference/recording.h"

namespace semis {

/// Curves of Ripley's K for very many uniform points, drawn from their limit law.
///
/// K is a U-statistic: its mean, a sum of what each point adds alone, and a remainder that only pairs make. The second
/// is Gaussian, with a covariance that is integrated over the window. The remainder is that of two small patterns,
/// scaled down.
class KLimitLaw {
public:
    /// Its level was measured from this many points on.
    static constexpr std::size_t fewestPoints = 20'000;

    /// The correction is Ripley's, and the lattice is even. Keeps a reference to the correction.
    KLimitLaw(const EdgeCorrection& correction, const Lattice& lattice, const Progress& progress = {});

    /// Whether the law holds for so many points, at these distances and with this rounding.
    bool holdsFor(std::size_t count) const;
    std::vector<double> draw(std::size_t count, Random& random, const Progress& progress) const;

private:
    /// Each small pattern needs some pairs within the first distance.
    std::size_t smallCount() const;

    const EdgeCorrection& correction_;
    PlaceDrawer drawer_;
    double roundingBias_; ///< The share of the window that rounding may move across its boundary.
    std::vector<double> mean_;
    std::vector<std::vector<double>> influences_; ///< What a point adds to n K, at each of some even places.
    std::vector<double> influenceVariances_;
};

/// Draws the curves of a type around itself from the law where it holds, and all the others from `model`.
NullModel withLimitLaw(NullModel model, std::shared_ptr<const KLimitLaw> law, std::vector<double> radii, KForm form);

} // namespace semis
