#pragma once

#include "core/geometry/window_sampler.h"
#include "core/pairs/edge_correction.h"
#include "core/pattern/pattern.h"

namespace semis {

/// Goreaud's mimetic process: patterns with the L functions of a given one, for every ordered pair of its types.
class MimeticProcess {
public:
    /// The correction is Ripley's, and no point is of the background. Keeps a reference to the correction.
    MimeticProcess(const EdgeCorrection& correction, const Pattern& model, const Progress& progress = {});

    struct Draw {
        std::vector<Point> places; ///< With the types of the model, in its order.
        double mismatch;           ///< The root mean square gap of L.
    };

    /// Stops after `iterations`, after 50 refusals in a row for each point, or at a mismatch that is `closeEnough`.
    Draw draw(std::uint64_t iterations, double closeEnough, Random& random, const Progress& progress = {}) const;

private:
    class State;

    const EdgeCorrection& correction_;
    WindowSampler sampler_;
    std::vector<TypeId> types_;
    std::size_t typeCount_;
    std::vector<double> factors_; ///< For each pair of types, from a sum of weights to L squared; 0 if it has no pairs.
    std::vector<double> targets_;
};

} // namespace semis
