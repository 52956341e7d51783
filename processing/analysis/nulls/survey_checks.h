#pragma once

#include "processing/input/points/point_input.h"

namespace semis {

// What in the way that points were recorded would break a null model unseen.

/// Cautions if part of the window's edge looks unsurveyed, unless WINDOW_SURVEYED says that it was.
void checkMargin(Run& run, const PointInput& input);

/// The same for the lines of a network without a window.
void checkSurveyedLines(Run& run, const PointInput& input);

/// The points that share a place beyond what rounding explains. They may be double entries, so a claim must hold
/// without them too.
class Duplicates {
public:
    Duplicates() = default;
    /// Among the types of the curves that are around themselves. Warns of those that chance does not explain.
    Duplicates(Run& run, const PointInput& input, std::span<const TypePair> curves)
        : Duplicates(run, input, input.pattern, curves) {}
    /// The same for some of the input's points, in their order.
    Duplicates(Run& run, const PointInput& input, const Pattern& pattern, std::span<const TypePair> curves);

    bool exist() const { return thinned_.places != nullptr; }
    bool concern(TypePair curve) const { return exist() && curve.isIntratype() && hasSome_[curve.reference]; }
    /// The pattern without them.
    const Pattern& thinned() const { return thinned_; }

private:
    std::vector<bool> hasSome_;
    Pattern thinned_;
};

/// Whether each point repeats an earlier one, with its type and value. Empty unless some seem entered twice.
std::vector<bool> doubleEntriesOf(Run& run, const PointInput& input);

} // namespace semis
