#include "core/functions/community/compositional_information.h"

#include "core/geometry/local_boundary.h"
#include "core/pairs/pair_set.h"
#include "core/support/columns.h"
#include "core/support/parallel.h"

#include <boost/math/interpolators/cardinal_cubic_b_spline.hpp>
#include <utility>

namespace semis {
namespace {

/// What a type that is there tells beyond one that is not, when `mean` of its points are expected.
double surprise(double mean) { return -std::log(-std::expm1(-mean)) - mean; }

} // namespace

CompositionalInformation::CompositionalInformation(const Window& window, DistanceBins bins,
                                                   std::span<const std::size_t> counts, bool clipsDiscs)
    : window_(window), bins_(std::move(bins)), clipsDiscs_(clipsDiscs),
      intensities_(columnOf(counts, [&](std::size_t count) { return static_cast<double>(count) / window.area(); })),
      wholeDiscs_(columnOf(bins_.radii(), [](double radius) { return pi * square(radius); })),
      wholeExpectations_(columnOf(wholeDiscs_, [this](double area) { return exactExpectation(area); })) {
    for (const double intensity : intensities_)
        for (const double area : wholeDiscs_) wholeSurprises_.push_back(surprise(intensity * area));
    constexpr int knots = 2400;
    constexpr double step = 0.01;
    const double first = std::log(std::max(wholeDiscs_.back(), 1e-200)) + 1 - knots * step;
    std::vector<double> values(knots + 1);
    for (int i = 0; i <= knots; ++i) values[i] = exactExpectation(std::exp(first + i * step));
    expectationAt_ = [this, first,
                      spline = boost::math::interpolators::cardinal_cubic_b_spline<double>(values.begin(), values.end(),
                                                                                           first, step)](double area) {
        return std::log(area) > first + 1 ? spline(std::log(area)) : exactExpectation(area);
    };
}

double CompositionalInformation::exactExpectation(double area) const {
    double sum = 0;
    for (const double intensity : intensities_) {
        const double mean = intensity * area;
        if (const double chance = -std::expm1(-mean); chance > 0)
            sum += mean * std::exp(-mean) - chance * std::log(chance);
    }
    return sum;
}

CompositionalInformation::Curves CompositionalInformation::of(const Pattern& pattern, const Progress& progress) const {
    const PairSet pairs(*pattern.places, bins_.reach());
    const std::vector<TypeId> types = pairs.centers().inSlotOrder(pattern.types);
    const std::size_t radii = bins_.size();
    const double intensity = sumOf(intensities_);
    std::vector<double> sums = parallelSums(
        types.size(), 2 * radii, progress, [&](std::size_t begin, std::size_t end, std::span<double> part) {
            NeighborScanner scanner;
            LocalBoundary boundary(window_, bins_.reach(), bins_.tolerance());
            std::vector<std::size_t> firstBins(intensities_.size(), radii);
            std::vector<TypeId> present;
            for (std::size_t slot = begin; slot < end; ++slot) {
                progress.checkCanceled();
                if (types[slot] < 0) continue;
                scanner.scan(pairs.neighbors(), pairs.around(slot, bins_.squaredReach()),
                             [&](const Neighbors& neighbors) {
                                 bins_.forEach(neighbors.squaredDistances, [&](std::size_t i, std::size_t bin) {
                                     const TypeId type = types[neighbors.gridSlots[i]];
                                     if (type < 0) return;
                                     if (firstBins[type] == radii) present.push_back(type);
                                     firstBins[type] = std::min(firstBins[type], bin);
                                 });
                             });
                if (clipsDiscs_) boundary.moveTo(pairs.centers().point(slot));
                const std::size_t whole =
                    !clipsDiscs_ || boundary.isClear()
                        ? radii
                        : std::upper_bound(bins_.radii().begin(), bins_.radii().end(), boundary.clearance()) -
                              bins_.radii().begin();
                const std::span<const double> areas = whole == radii ? wholeDiscs_ : boundary.discAreas(bins_.radii());
                for (std::size_t k = 0; k < radii; ++k) {
                    part[k] += intensity * areas[k];
                    part[radii + k] += k < whole ? wholeExpectations_[k] : expectationAt_(areas[k]);
                }
                for (const TypeId type : present)
                    for (std::size_t k = std::exchange(firstBins[type], radii); k < radii; ++k)
                        part[k] +=
                            k < whole ? wholeSurprises_[type * radii + k] : surprise(intensities_[type] * areas[k]);
                present.clear();
            }
        });
    const auto centers =
        static_cast<double>(std::count_if(types.begin(), types.end(), [](TypeId type) { return type >= 0; }));
    for (double& sum : sums) sum = isDefined(sum) ? ratio(sum, centers) : undefined;
    const auto middle = sums.begin() + static_cast<std::ptrdiff_t>(radii);
    return {{sums.begin(), middle}, {middle, sums.end()}};
}

Statistic CompositionalInformation::statistic(bool asGap) const {
    return [this, asGap](const Pattern& pattern, std::span<const TypePair>, const Progress& progress) {
        Curves curves = of(pattern, progress);
        for (std::size_t k = 0; asGap && k < bins_.size(); ++k) curves.observed[k] -= curves.expected[k];
        return curves.observed;
    };
}

double CompositionalInformation::evenOddsRadius(std::span<const std::size_t> counts, double area) {
    return std::sqrt(std::numbers::ln2 * area /
                     (pi * static_cast<double>(*std::max_element(counts.begin(), counts.end()))));
}

} // namespace semis
