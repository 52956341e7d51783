#pragma once

#include "core/geometry/window.h"
#include "core/pairs/distance_bins.h"
#include "core/pattern/statistic.h"

namespace semis {

/// Podani and Czárán's mean compositional information, for patterns with these counts of the types. Points of the
/// background are left out. Keeps a reference to the window.
class CompositionalInformation {
public:
    /// If `clipsDiscs`, a type's chance follows the area of each disc in the window.
    CompositionalInformation(const Window& window, DistanceBins bins, std::span<const std::size_t> counts,
                             bool clipsDiscs);

    struct Curves {
        std::vector<double> observed;
        std::vector<double> expected;
    };

    Curves of(const Pattern& pattern, const Progress& progress = {}) const;

    /// One curve of all the types: the information, or its gap to its expectation. Keeps a reference to this object.
    Statistic statistic(bool asGap) const;

    /// Where the commonest type is as likely to be within reach as not.
    static double evenOddsRadius(std::span<const std::size_t> counts, double area);

private:
    double exactExpectation(double area) const;

    const Window& window_;
    DistanceBins bins_;
    bool clipsDiscs_;
    std::vector<double> intensities_;
    std::vector<double> wholeDiscs_;
    std::vector<double> wholeExpectations_;
    std::vector<double> wholeSurprises_;          ///< By type and radius.
    std::function<double(double)> expectationAt_; ///< Interpolated, for discs that the boundary cuts.
};

} // namespace semis
