#include "core/functions/window/directional_k.h"

#include "core/support/parallel.h"

namespace semis {
namespace {

/// Finds bearings in half sectors, so that the opposite of any is a whole number of them away.
class HalfSectors {
public:
    HalfSectors(std::size_t sectors, double tolerance)
        : count_(2 * sectors), tolerance_(tolerance), cells_(std::max<std::size_t>(2048, 64 * sectors)) {
        const auto bearingAt = [&](std::size_t cell, double side) {
            const double north = std::min(2 * static_cast<double>(cell) / static_cast<double>(cells_) - 1, 1.0);
            return std::atan2(side * (1 - std::abs(north)), north);
        };
        for (const double side : {1.0, -1.0}) {
            for (std::size_t cell = 0; cell <= cells_; ++cell) {
                const auto [low, high] = std::minmax({bearingAt(cell, side), bearingAt(cell + 1, side)});
                const std::size_t half = ofBearing(low - margin);
                table_.push_back(static_cast<std::uint16_t>(half == ofBearing(high + margin) ? half : count_));
            }
        }
    }

    /// The number of half sectors for points at one place.
    std::size_t of(Point offset) const {
        const double length = std::abs(offset.x) + std::abs(offset.y);
        if (length * margin > 2 * tolerance_) {
            const auto cell = static_cast<std::int64_t>((offset.y / length + 1) * (0.5 * static_cast<double>(cells_)));
            if (const std::size_t half = table_[cell + (offset.x < 0 ? cells_ + 1 : 0)]; half < count_) return half;
        }
        const double distance = std::sqrt(dot(offset, offset));
        // Rounding must not move a neighbour that lies due east into the sector before.
        return distance <= tolerance_ ? count_
                                      : ofBearing(std::atan2(offset.x, offset.y) + tolerance_ / distance + 1e-14);
    }

private:
    /// The table leaves to the exact rule the bearings this near a limit.
    static constexpr double margin = 1e-4;

    std::size_t ofBearing(double bearing) const {
        return static_cast<std::size_t>((bearing / (2 * pi) + 1) * static_cast<double>(count_)) % count_;
    }

    std::size_t count_;
    double tolerance_;
    std::size_t cells_;
    std::vector<std::uint16_t> table_; ///< By the northward share of an offset: to the east, and then to the west.
};

/// For each half sector and bin, the edge weights of the unordered pairs.
std::vector<double> sumByHalves(const EdgeCorrection& correction, const PairSet& pairs, const HalfSectors& halves,
                                std::size_t sectors, const Progress& progress) {
    const DistanceBins& bins = correction.kernel().bins();
    const SetCovariance& covariance = correction.covariance();
    const double area = correction.window().area();
    const auto addBlock = [&](std::size_t begin, std::size_t end, std::span<double> sums) {
        NeighborScanner scanner;
        std::array<double, simd::batchSize> weights{};
        std::array<std::size_t, simd::batchSize> starts{};
        for (std::size_t slot = begin; slot < end; ++slot) {
            progress.checkCanceled();
            const NeighborQuery query = pairs.onceAround(slot, bins.squaredReach());
            scanner.scan(pairs.neighbors(), query, [&](const Neighbors& found) {
                for (std::size_t i = 0; i < found.gridSlots.size(); ++i) {
                    const Point offset = pairs.neighbors().point(found.gridSlots[i]) - query.center;
                    weights[i] = area / std::max(covariance.overlap(offset), area / largestEdgeWeight);
                    starts[i] = halves.of(offset) * bins.size();
                }
                bins.forEach(found.squaredDistances,
                             [&](std::size_t i, std::size_t bin) { sums[starts[i] + bin] += weights[i]; });
            });
        }
    };
    return parallelSums(pairs.centers().size(), (2 * sectors + 1) * bins.size(), progress, addBlock);
}

} // namespace

Statistic directionalKStatistic(const EdgeCorrection& correction, std::size_t sectors, KForm form) {
    const HalfSectors halves(sectors, correction.kernel().bins().tolerance());
    return curveByCurve([&correction, halves, sectors, form](const CurvePoints& points, const Progress& progress) {
        const PairSet pairs = points.pairs(correction.reach());
        const std::size_t radii = correction.radii().size();
        const std::vector<double> sums = sumByHalves(correction, pairs, halves, sectors, progress);
        std::vector<double> values(sectors * radii);
        for (std::size_t i = 0; i < values.size(); ++i) {
            const auto from = [&](std::size_t half) {
                return sums[half % (2 * sectors) * radii + i % radii] +
                       sums[(half + 1) % (2 * sectors) * radii + i % radii];
            };
            const std::size_t first = i / radii * 2;
            const double directed = from(first) + (pairs.isOneSet() ? from(first + sectors) : 0);
            values[i] =
                static_cast<double>(sectors) * directed + pairs.multiplicity() * sums[2 * sectors * radii + i % radii];
        }
        values = correction.kernel().curves(values);
        for (double& value : values) value = ratio(value * correction.window().area(), pairs.count());
        return expressK(form, std::move(values), correction.radii());
    });
}

} // namespace semis
