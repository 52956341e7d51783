#pragma once

#include "core/pattern/point.h"

#include <cstdint>
#include <vector>

namespace semis {

/// The discs that a scan tries.
struct DiscRule {
    std::span<const Point> places;
    std::span<const double> sizes;
    double total;        ///< Of the sizes. No disc holds it all.
    double largestShare; ///< Of that total.
    double tolerance = 0;
    double largestRadius = infinity;
};

/// The discs around one place at a time, from the smallest up. Holds work buffers: use one for each thread.
class NestedDiscs {
public:
    struct Disc {
        std::uint32_t end; ///< It holds this many of `places()`.
        double size;
    };

    explicit NestedDiscs(const DiscRule& rule) : rule_(rule) {}

    /// Leaves out the discs that would hold one of the places that are `taken`.
    void moveTo(std::size_t center, std::span<const std::uint32_t> taken = {});

    /// By rising distance.
    std::span<const std::uint32_t> places() const { return {order_.data(), discs_.empty() ? 0 : discs_.back().end}; }
    std::span<const Disc> discs() const { return discs_; }
    double radiusOf(const Disc& disc) const { return std::sqrt(squares_[order_[disc.end - 1]]); }

private:
    void sortRoughly();
    void closeDiscs(double squaredRoom);

    const DiscRule& rule_;
    std::vector<double> squares_;
    std::vector<std::uint64_t> entries_; ///< The leading bits of a squared distance, and then its place.
    std::vector<std::uint64_t> spare_;
    std::vector<std::uint32_t> order_;
    std::vector<Disc> discs_;
};

} // namespace semis
