#pragma once

#include "core/pattern/point.h"

#include <cstdint>
#include <memory>
#include <vector>

namespace semis {

/// A type's rank among the sorted labels.
using TypeId = std::int32_t;

/// The type of a point without a label: never a centre, but one of "all the points".
inline constexpr TypeId backgroundType = -1;
/// As a curve's neighbour type: every point that is not of the reference type.
inline constexpr TypeId otherTypes = -2;

/// The types of one curve.
struct TypePair {
    TypeId reference = 0;
    TypeId neighbor = 0;

    bool isIntratype() const { return reference == neighbor; }
    TypePair reversed() const { return {neighbor, reference}; }
    bool includes(TypeId type) const { return type == reference || type == neighbor || neighbor == otherTypes; }
    /// The same for the curves that have the same cases and controls together.
    TypePair pool() const { return neighbor == otherTypes ? TypePair{0, otherTypes} : *this; }

    friend bool operator<(TypePair a, TypePair b) {
        return a.reference != b.reference ? a.reference < b.reference : a.neighbor < b.neighbor;
    }
};

/// Points with a type, and perhaps a value each: a weight, a mark or an intensity.
struct Pattern {
    /// Shared, since most null models leave the places alone.
    std::shared_ptr<const std::vector<Point>> places;
    std::vector<TypeId> types;
    std::vector<double> values; ///< Empty when there are none; as weights, all 1.
    std::size_t typeCount = 1;

    std::size_t size() const { return types.size(); }
    double weightOf(std::size_t index) const { return values.empty() ? 1 : values[index]; }
    std::vector<std::size_t> countsByType() const;

    /// Points of a single type.
    static Pattern of(std::vector<Point> points, std::vector<double> values = {});
};

/// Some of a pattern's points, in the pattern's order.
struct Subset {
    std::vector<Point> places;
    std::vector<double> values;

    double weightOf(std::size_t index) const { return values.empty() ? 1 : values[index]; }
};

/// The points of the types that some curves need, gathered in one pass.
class TypeSubsets {
public:
    TypeSubsets(const Pattern& pattern, std::span<const TypePair> curves);

    const Subset& of(TypeId type) const { return subsets_[type]; }
    const Subset& centers(TypePair curve) const { return of(curve.reference); }
    const Subset& neighbors(TypePair curve) const {
        return curve.neighbor == otherTypes ? complements_[curve.reference] : of(curve.neighbor);
    }

private:
    std::vector<Subset> subsets_;
    std::vector<Subset> complements_;
};

/// For each type, whether a curve names it.
std::vector<bool> typesUsed(std::span<const TypePair> curves, std::size_t typeCount);

/// The curve of each type around itself.
std::vector<TypePair> everyType(const Pattern& pattern);

/// For each type, the indexes of the curves that it is the reference of.
std::vector<std::vector<std::size_t>> curvesByReference(std::span<const TypePair> curves, std::size_t typeCount);

} // namespace semis
