#pragma once

#include "core/functions/relative/colocation.h"
#include "processing/input/points/point_input.h"
#include "processing/results/curve_set.h"

namespace semis {

/// The co-location test on a run's points, which the functions without a window consult before they claim a link.
class ColocationCheck {
public:
    /// Keeps a reference to the input.
    ColocationCheck(Run& run, const PointInput& input, const std::vector<double>& radii);
    ColocationCheck(const ColocationCheck&) = delete;
    ColocationCheck& operator=(const ColocationCheck&) = delete;

    /// Those under which it cannot vouch for a link between these two types.
    Cautions cautionsOf(TypePair curve) const;
    /// Q for each of the curves. Keeps a reference to this check.
    CurveSource source(const std::vector<TypePair>& curves) const;

private:
    std::vector<std::size_t> counts_;
    std::vector<Point> layout_; ///< Only for points without coordinates.
    Colocation colocation_;
};

/// Numbers curves in the order in which they are first asked for.
class CurveIndex {
public:
    /// The first curve gets the number `first`.
    explicit CurveIndex(std::size_t first = 0) : first_(first) {}

    std::uint32_t of(TypePair curve) {
        const auto [entry, isNew] = numbers_.emplace(curve, first_ + curves_.size());
        if (isNew) curves_.push_back(curve);
        return static_cast<std::uint32_t>(entry->second);
    }
    const std::vector<TypePair>& curves() const { return curves_; }

private:
    std::size_t first_;
    std::map<TypePair, std::size_t> numbers_;
    std::vector<TypePair> curves_;
};

} // namespace semis
