#pragma once

#include "core/pattern/point.h"
#include "core/simd/math_kernels.h"

#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>
#include <span>
#include <vector>

namespace semis {

/// The one rule for "within r": d <= r, allowing for the rounding of coordinates and of r.
inline double squaredLimit(double radius, double tolerance) {
    return square(radius + tolerance + tieTolerance(radius));
}

/// Finds the first of some rising radii that a pair is within: by arithmetic for equal steps, and otherwise from a
/// table that the leading bits of the squared distance index. Both compare with the exact limits where it matters.
class DistanceBins {
public:
    DistanceBins(std::vector<double> radii, double tolerance);

    std::size_t size() const { return radii_.size(); }
    const std::vector<double>& radii() const { return radii_; }
    double tolerance() const { return tolerance_; }
    std::span<const double> squaredLimits() const { return limits_; }
    double squaredReach() const { return limits_.back(); }
    double reach() const;

    /// Null unless the steps are equal.
    const simd::EvenSteps* evenSteps() const { return steps_.doubt > 0 ? &steps_ : nullptr; }

    /// No squared distance may exceed squaredReach().
    void find(std::span<const double> squaredDistances, std::int32_t* bins) const;

    /// Calls `visit(index, bin)` for each of them.
    template <class Visit> void forEach(std::span<const double> squaredDistances, const Visit& visit) const {
        std::array<std::int32_t, 512> bins; // NOLINT(cppcoreguidelines-pro-type-member-init)
        for (std::size_t first = 0; first < squaredDistances.size(); first += bins.size()) {
            const std::size_t count = std::min(bins.size(), squaredDistances.size() - first);
            find(squaredDistances.subspan(first, count), bins.data());
            std::size_t i = 0;
            // Read ahead of the visitor's stores, which some processors will not let a load overtake.
            for (; i + 8 <= count; i += 8) [&]<std::size_t... Lane>(std::index_sequence<Lane...>) {
                    const std::array ahead{static_cast<std::size_t>(bins[i + Lane])...};
                    (visit(first + i + Lane, ahead[Lane]), ...);
                }
            (std::make_index_sequence<8>());
            for (; i < count; ++i) visit(first + i, static_cast<std::size_t>(bins[i]));
        }
    }

private:
    std::int64_t cellOf(double squared) const { return std::bit_cast<std::int64_t>(squared) >> shift_; }
    void chooseCells();
    void findEvenSteps();

    std::vector<double> radii_;
    std::vector<double> limits_;
    double tolerance_;
    int shift_ = 0;
    std::int64_t firstCell_ = 0;
    bool crowded_ = false; ///< Some cell holds several limits.
    std::vector<std::uint16_t> table_;
    simd::EvenSteps steps_; ///< All 0 unless the steps are equal.
};

} // namespace semis
