#pragma once

#include "core/inference/verdicts.h"
#include "core/network/heat_kernel.h"

namespace semis {

/// Tests each piece of a network for an excess of points, allowing for the search as a scan does: its score is ranked
/// among the largest scores of the simulations. A few hundred of those then decide a network of any size.
class HotPieces {
public:
    using Draw = std::function<HeatKernel::Sources(SimulationKey)>;

    /// Keeps a reference to the kernel.
    HotPieces(const HeatKernel& kernel, const Progress& progress)
        : kernel_(kernel), noisiness_(kernel.noisiness(progress)) {}

    /// `pValue` is that of the piece alone. Settling decides whether each stretch exists, and not where it ends.
    std::vector<Judgement> test(std::span<const double> intensities, double mean, const Draw& draw,
                                const SimulationPlan& plan, const Progress& progress) const;

private:
    /// Poisson's log likelihood ratio of an excess, but for a factor that all the pieces share.
    double scoreOf(std::size_t piece, double intensity, double mean) const {
        return intensity > mean ? (intensity * std::log(intensity / mean) - intensity + mean) / noisiness_[piece] : 0;
    }
    /// The scores that no neighbouring piece exceeds.
    std::vector<double> peaksOf(std::span<const double> scores) const;
    void decideEdges(std::span<Judgement> tests, double significance) const;

    const HeatKernel& kernel_;
    std::vector<double> noisiness_;
};

} // namespace semis
