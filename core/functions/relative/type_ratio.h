#pragma once

#include "core/pattern/pattern.h"

#include <array>

namespace semis {

/// The two weights whose ratio M and m compare between a neighbourhood and the whole pattern.
struct WeightPair {
    double numerator = 0;
    double denominator = 0;

    void add(WeightPair other, double factor = 1) {
        numerator += factor * other.numerator;
        denominator += factor * other.denominator;
    }
};

/// Says which points count in the numerator and in the denominator of a curve.
struct TypeRatio {
    TypePair curve;
    bool caseControl = false;

    WeightPair of(TypeId type, double weight) const {
        const bool isNeighbor = curve.neighbor == otherTypes ? type != curve.reference : type == curve.neighbor;
        if (caseControl) return {type == curve.reference ? weight : 0, isNeighbor ? weight : 0};
        return {isNeighbor ? weight : 0, weight};
    }

    /// The same for many points, without a branch. `weights` is null when all are 1.
    void ofEach(std::span<const std::uint32_t> points, const TypeId* types, const double* weights,
                WeightPair* pairs) const {
        const std::array kinds{of(backgroundType, 1), of(curve.reference, 1), of(curve.neighbor, 1),
                               of(curve.reference, 1)};
        const TypePair own = curve;
        const auto kindOf = [&](TypeId type) {
            return kinds[static_cast<std::size_t>(type == own.reference) +
                         2 * static_cast<std::size_t>(type == own.neighbor)];
        };
        for (std::size_t i = 0; !weights && i < points.size(); ++i) pairs[i] = kindOf(types[points[i]]);
        for (std::size_t i = 0; weights && i < points.size(); ++i) {
            const WeightPair kind = kindOf(types[points[i]]);
            const double weight = weights[points[i]];
            pairs[i] = {kind.numerator * weight, kind.denominator * weight};
        }
    }
};

/// The curves of each pattern, from sums that hold each curve's local ratios at every radius and then its global ones.
inline std::vector<std::vector<double>> ratiosOfHalves(std::span<const double> sums, std::size_t patterns,
                                                       std::size_t radii) {
    const std::size_t width = sums.size() / 2 / patterns;
    std::vector rows(patterns, std::vector<double>(width));
    for (std::size_t i = 0; i < width * patterns; ++i) {
        const std::size_t local = i + i / radii * radii;
        rows[i / width][i % width] = ratio(sums[local], sums[local + radii]);
    }
    return rows;
}

} // namespace semis
