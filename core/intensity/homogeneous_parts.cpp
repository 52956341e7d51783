#include "core/intensity/homogeneous_parts.h"

#include <map>
#include <set>
#include <utility>

namespace semis {
namespace {

/// Fisher's exact grouping of ordered values. The best cut moves right with the end of the range, which halves the
/// search.
class OrderedGrouping {
public:
    /// Pairs of a value and its weight, by rising value.
    explicit OrderedGrouping(std::span<const std::pair<double, double>> values) : weights_(1), sums_(1) {
        for (const auto& [value, weight] : values) {
            weights_.push_back(weights_.back() + weight);
            sums_.push_back(sums_.back() + weight * value);
        }
    }

    /// The first index of each group but the first.
    std::vector<std::size_t> cuts(std::size_t groups, const Progress& progress) {
        const std::size_t count = weights_.size() - 1;
        gains_.assign(count + 1, 0);
        for (std::size_t end = 1; end <= count; ++end) gains_[end] = gainOf(0, end);
        std::vector<std::vector<std::uint32_t>> starts(groups - 1, std::vector<std::uint32_t>(count + 1));
        for (std::size_t cut = 1; cut < groups; ++cut) {
            before_ = gains_;
            extend({cut + 1, count}, {cut, count - 1}, starts[cut - 1], progress);
        }
        std::vector<std::size_t> found(groups - 1);
        for (std::size_t cut = groups - 1, end = count; cut-- > 0;) end = found[cut] = starts[cut][end];
        return found;
    }

private:
    using Span = std::pair<std::size_t, std::size_t>;

    double gainOf(std::size_t begin, std::size_t end) const {
        return std::fmax(ratio(square(sums_[end] - sums_[begin]), weights_[end] - weights_[begin]), 0);
    }

    void extend(Span ends, Span cuts, std::vector<std::uint32_t>& starts, const Progress& progress) {
        if (ends.first > ends.second) return;
        progress.checkCanceled();
        const std::size_t end = (ends.first + ends.second) / 2;
        gains_[end] = -1;
        for (std::size_t cut = cuts.first; cut <= std::min(cuts.second, end - 1); ++cut)
            if (const double gain = before_[cut] + gainOf(cut, end); gain > gains_[end])
                std::tie(gains_[end], starts[end]) = std::pair(gain, static_cast<std::uint32_t>(cut));
        extend({ends.first, end - 1}, {cuts.first, starts[end]}, starts, progress);
        extend({end + 1, ends.second}, {starts[end], cuts.second}, starts, progress);
    }

    std::vector<double> weights_;
    std::vector<double> sums_;
    std::vector<double> gains_;
    std::vector<double> before_;
};

/// Pixels of one class that are joined by their sides.
class Patches {
public:
    Patches(const Grid& grid, std::span<const int> classes, std::span<const double> areas, const Progress& progress)
        : patchOf_(classes.size(), -1) {
        for (std::size_t seed = 0; seed < classes.size(); ++seed) {
            if (classes[seed] < 0 || patchOf_[seed] >= 0) continue;
            const int patch = patchOf_[seed] = static_cast<int>(patches_.size());
            patches_.push_back({classes[seed], patch});
            for (std::vector<std::size_t> open{seed}; !open.empty();) {
                progress.checkCanceled();
                const std::size_t cell = open.back();
                open.pop_back();
                patches_[patch].area += areas[cell];
                const std::size_t column = cell % grid.columns();
                for (const std::size_t other :
                     {column > 0 ? cell - 1 : cell, column + 1 < grid.columns() ? cell + 1 : cell,
                      cell - grid.columns(), cell + grid.columns()}) {
                    if (other >= classes.size() || classes[other] < 0 || patchOf_[other] == patch) continue;
                    if (classes[other] == classes[seed]) {
                        patchOf_[other] = patch;
                        open.push_back(other);
                    } else if (patchOf_[other] >= 0) {
                        ++patches_[patch].borders[patchOf_[other]];
                        ++patches_[patchOf_[other]].borders[patch];
                    }
                }
            }
        }
    }

    void absorbUnder(double leastArea, const Progress& progress) {
        for (const Patch& patch : patches_) bySize_.emplace(patch.area, patch.into);
        while (!bySize_.empty() && bySize_.begin()->first < leastArea) {
            progress.checkCanceled();
            int patch = bySize_.extract(bySize_.begin()).value().second;
            std::map<int, int> byClass;
            for (const auto& [other, length] : patches_[patch].borders) byClass[patches_[other].kind] += length;
            if (byClass.empty()) continue;
            const int kind = patches_[patch].kind =
                std::max_element(byClass.begin(), byClass.end(), [](const auto& a, const auto& b) {
                    return a.second < b.second;
                })->first;
            for (const auto& border : std::map(patches_[patch].borders))
                if (patches_[border.first].kind == kind) patch = unite(patch, border.first);
            bySize_.emplace(patches_[patch].area, patch);
        }
    }

    int classOf(std::size_t cell) const {
        int patch = patchOf_[cell];
        while (patch >= 0 && patches_[patch].into != patch) patch = patches_[patch].into;
        return patch < 0 ? -1 : patches_[patch].kind;
    }

private:
    struct Patch {
        int kind;
        int into;
        double area = 0;
        std::map<int, int> borders;
    };

    int unite(int kept, int lost) {
        bySize_.erase({patches_[lost].area, lost});
        if (patches_[kept].borders.size() < patches_[lost].borders.size()) std::swap(kept, lost);
        patches_[lost].into = kept;
        patches_[kept].area += patches_[lost].area;
        for (const auto& [other, length] : std::exchange(patches_[lost].borders, {})) {
            patches_[other].borders.erase(lost);
            if (other != kept) patches_[other].borders[kept] = patches_[kept].borders[other] += length;
        }
        return kept;
    }

    std::vector<int> patchOf_;
    std::vector<Patch> patches_;
    std::set<std::pair<double, int>> bySize_;
};

} // namespace

std::vector<double> bestThresholds(std::span<const double> densities, std::span<const double> areas, std::size_t parts,
                                   const Progress& progress) {
    std::vector<std::pair<double, double>> roots;
    for (std::size_t cell = 0; cell < areas.size(); ++cell)
        if (isDefined(densities[cell]) && areas[cell] > 0)
            roots.emplace_back(std::sqrt(std::max(densities[cell], 0.0)), areas[cell]);
    std::sort(roots.begin(), roots.end());
    std::vector<std::pair<double, double>> distinct;
    for (const auto& root : roots) {
        if (distinct.empty() || root.first > distinct.back().first * (1 + 1e-9)) distinct.emplace_back(root.first, 0);
        distinct.back().second += root.second;
    }
    std::vector<double> thresholds;
    const std::size_t groups = std::min(parts, distinct.size());
    if (groups < 2) return thresholds;
    for (const std::size_t cut : OrderedGrouping(distinct).cuts(groups, progress))
        thresholds.push_back(square((distinct[cut - 1].first + distinct[cut].first) / 2));
    return thresholds;
}

std::vector<int> classifyPixels(const Surface& density, std::span<const double> areas,
                                std::span<const double> thresholds, double leastArea, const Progress& progress) {
    std::vector<int> classes(areas.size(), -1);
    for (std::size_t cell = 0; cell < areas.size(); ++cell)
        if (areas[cell] > 0)
            classes[cell] = static_cast<int>(
                std::upper_bound(thresholds.begin(), thresholds.end(), std::fmax(density.nearestData(cell), 0)) -
                thresholds.begin());
    Patches patches(density.grid, classes, areas, progress);
    patches.absorbUnder(leastArea, progress);
    for (std::size_t cell = 0; cell < areas.size(); ++cell) classes[cell] = patches.classOf(cell);
    return classes;
}

} // namespace semis
