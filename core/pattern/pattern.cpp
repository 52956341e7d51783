#include "core/pattern/pattern.h"

namespace semis {

std::vector<std::size_t> Pattern::countsByType() const {
    std::vector<std::size_t> counts(typeCount);
    for (const TypeId type : types)
        if (type >= 0) ++counts[type];
    return counts;
}

Pattern Pattern::of(std::vector<Point> points, std::vector<double> values) {
    std::vector<TypeId> types(points.size());
    return {std::make_shared<const std::vector<Point>>(std::move(points)), std::move(types), std::move(values), 1};
}

std::vector<bool> typesUsed(std::span<const TypePair> curves, std::size_t typeCount) {
    std::vector<bool> used(typeCount);
    for (const TypePair curve : curves) {
        used[curve.reference] = true;
        if (curve.neighbor >= 0) used[curve.neighbor] = true;
    }
    return used;
}

TypeSubsets::TypeSubsets(const Pattern& pattern, std::span<const TypePair> curves)
    : subsets_(pattern.typeCount), complements_(pattern.typeCount) {
    const auto append = [&](Subset& subset, std::size_t index) {
        subset.places.push_back((*pattern.places)[index]);
        if (!pattern.values.empty()) subset.values.push_back(pattern.values[index]);
    };
    const std::vector<bool> used = typesUsed(curves, pattern.typeCount);
    for (std::size_t index = 0; index < pattern.size(); ++index)
        if (const TypeId type = pattern.types[index]; type >= 0 && used[type]) append(subsets_[type], index);
    for (const TypePair curve : curves)
        if (curve.neighbor == otherTypes && complements_[curve.reference].places.empty())
            for (std::size_t index = 0; index < pattern.size(); ++index)
                if (pattern.types[index] != curve.reference) append(complements_[curve.reference], index);
}

std::vector<TypePair> everyType(const Pattern& pattern) {
    std::vector<TypePair> curves(pattern.typeCount);
    for (TypeId type = 0; type < std::ssize(curves); ++type) curves[type] = {type, type};
    return curves;
}

std::vector<std::vector<std::size_t>> curvesByReference(std::span<const TypePair> curves, std::size_t typeCount) {
    std::vector<std::vector<std::size_t>> indexes(typeCount);
    for (std::size_t curve = 0; curve < curves.size(); ++curve) indexes[curves[curve].reference].push_back(curve);
    return indexes;
}

} // namespace semis
