#pragma once

#include "processing/figure/figure.h"
#include "processing/results/curve_set.h"

namespace semis {

/// Draws tested curves. Keeps references to them.
struct CurveFigures {
    const CurveSet& set;
    std::span<const CurveTest> tests;
    double significance; ///< Undefined if it is not known.

    /// The curves' indexes but for the echoes: the pooled ones first, by p-value, and then by how far they leave their
    /// envelope.
    std::vector<std::size_t> byStrength() const;
    Panel panel(std::size_t curve) const;
    /// All the curves by distance, coloured by their departure, the strongest on top.
    Panel overview() const;
    /// The strongest curves, under the matrix of their pairs, or under the overview if they are many.
    Sheet sheet() const;
};

/// Says so if only some of `count` curves have a panel.
QString panelSelection(std::size_t count);

} // namespace semis
