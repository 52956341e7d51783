#include "core/functions/local/local_k_law.h"

#include "core/inference/laws.h"
#include "core/support/parallel.h"

#include <map>

namespace semis {
namespace {

/// What one neighbour, drawn anywhere in the window, adds to a centre's sum. Use one for each thread.
class NeighborLaw {
public:
    NeighborLaw(const EdgeCorrection& correction, double excess)
        : kind_(correction.kind()), radius_(correction.radii()[0]), chancePerArea_(excess / correction.window().area()),
          boundary_(correction.window(), correction.reach(), correction.kernel().bins().tolerance()) {}

    std::span<const WeightedChance> around(Point center) {
        constexpr std::size_t rings = 24;
        outcomes_.clear();
        if (kind_ != Correction::Toroidal) boundary_.moveTo(center);
        if (kind_ == Correction::Toroidal || boundary_.isClear() || boundary_.clearance() >= radius_) {
            outcomes_.push_back({1, pi * square(radius_) * chancePerArea_});
        } else if (kind_ != Correction::Ripley) {
            const double area = boundary_.discAreas({&radius_, 1})[0];
            outcomes_.push_back({kind_ == Correction::Besag ? pi * square(radius_) / area : 1, area * chancePerArea_});
        } else {
            std::array<double, rings + 1> radii{};
            for (std::size_t k = 0; k <= rings; ++k)
                radii[k] =
                    std::lerp(std::max(boundary_.clearance(), radius_ / 100), radius_, static_cast<double>(k) / rings);
            const std::span<const double> areas = boundary_.discAreas(radii);
            for (std::size_t k = 0; k <= rings; ++k) {
                const double inside = areas[k] - (k > 0 ? areas[k - 1] : 0);
                const double whole = pi * (square(radii[k]) - (k > 0 ? square(radii[k - 1]) : 0));
                outcomes_.push_back({inside > 0 ? whole / inside : infinity, inside * chancePerArea_});
            }
        }
        return outcomes_;
    }

private:
    Correction kind_;
    double radius_;
    double chancePerArea_;
    LocalBoundary boundary_;
    std::vector<WeightedChance> outcomes_;
};

} // namespace

std::optional<std::vector<double>> localKPValues(const EdgeCorrection& correction, const Pattern& pattern,
                                                 std::span<const TypePair> curves, const Lattice& lattice,
                                                 const LocalValues& local, const Progress& progress) {
    constexpr double fewestExpected = 5;
    constexpr double heaviestWeight = 12;
    const Window& window = correction.window();
    const double radius = correction.radii()[0];
    const Box& bounds = window.bounds();
    if (correction.kind() == Correction::Translation || correction.kind() == Correction::Global || !lattice.isEven() ||
        2 * radius > std::min(bounds.width(), bounds.height()))
        return std::nullopt;
    const std::vector<std::size_t> counts = pattern.countsByType();
    std::vector<double> trials(counts.size());
    for (const TypePair curve : curves) {
        trials[curve.reference] = static_cast<double>(counts[curve.neighbor]) - (curve.isIntratype() ? 1 : 0);
        const double expected = trials[curve.reference] * pi * square(radius) / window.area();
        // Near the boundary, rounding is allowed for only on average.
        const bool isCoarse = std::max(lattice.step.x, lattice.step.y) * std::max(10.0, std::sqrt(expected)) > radius;
        if (expected < fewestExpected || isCoarse) return std::nullopt;
    }
    const double excess = latticeExcess(lattice.step, radius, correction.kernel().bins().tolerance());
    std::vector<double> pValues(local.points.size(), undefined);
    std::atomic<bool> isAccurate = true;
    parallelBlocks(pValues.size(), progress, [&](std::size_t begin, std::size_t end) {
        NeighborLaw law(correction, excess);
        std::map<std::array<double, 3>, double> binomials;
        for (std::size_t i = begin; i < end && isAccurate; ++i) {
            progress.checkCanceled();
            if (!isDefined(local.values[i])) continue;
            const double count = trials[pattern.types[local.points[i]]];
            const double sum = local.values[i] * count / window.area();
            const std::span<const WeightedChance> outcomes = law.around((*pattern.places)[local.points[i]]);
            if (outcomes.size() == 1) {
                const std::array key{std::round(sum / outcomes[0].weight), count, outcomes[0].chance};
                if (!binomials.contains(key)) binomials[key] = std::apply(binomialTwoSided, key);
                pValues[i] = binomials[key];
            } else if (std::all_of(outcomes.begin(), outcomes.end(),
                                   [](WeightedChance one) { return one.weight < heaviestWeight; })) {
                pValues[i] = weightedSumTwoSided(sum, count, outcomes);
            } else {
                isAccurate = false;
            }
        }
    });
    return isAccurate ? std::optional(std::move(pValues)) : std::nullopt;
}

} // namespace semis
