#include "core/inference/pooling.h"

#include "core/pairs/nearest_index.h"
#include "core/support/parallel.h"
#include <numeric>

namespace semis {
namespace {

class ReplicateSimulator {
public:
    explicit ReplicateSimulator(Replication replication)
        : design_(std::move(replication)), poolsOf_(design_.curves.size()) {
        for (std::uint32_t curve = 0; curve < design_.curves.size(); ++curve)
            if (const auto* pooled = std::get_if<PooledCurve>(&design_.curves[curve]))
                for (const PooledCurve::Member member : pooled->members)
                    poolsOf_[member.curve].push_back({curve, member.weight});
    }

    SimulationTable operator()(std::span<const std::uint32_t> wanted, const SimulationPlan& plan,
                               const Progress& progress) {
        if (std::exchange(plan_, {plan.first, plan.count}) != std::pair(plan.first, plan.count)) {
            pools_.clear();
            isPooled_.assign(design_.curves.size(), false);
        }
        const std::size_t width = design_.radii.size();
        SimulationTable table{plan.count + 1, wanted.size() * width, {}};
        table.values.resize(table.rows * table.columns, undefined);
        simulate(neededFor(wanted), plan, progress,
                 [&](std::uint32_t curve, const SimulationTable& own, std::size_t column) {
                     const auto place = std::lower_bound(wanted.begin(), wanted.end(), curve);
                     for (std::size_t row = 0; place != wanted.end() && *place == curve && row < table.rows; ++row)
                         std::copy_n(&own.values[row * own.columns + column], width,
                                     &table.values[row * table.columns + (place - wanted.begin()) * width]);
                     if (isPooled_[curve]) return;
                     isPooled_[curve] = true;
                     for (const auto [pool, weight] : poolsOf_[curve])
                         pools_.try_emplace(pool, design_.radii, table.rows, design_.pooling)
                             .first->second.add(own, column, weight);
                 });
        for (std::size_t i = 0; i < wanted.size(); ++i) {
            const auto pool = pools_.find(wanted[i]);
            if (pool == pools_.end()) continue;
            const std::size_t rows = std::get<PooledCurve>(design_.curves[wanted[i]]).isSimulated ? table.rows : 1;
            for (std::size_t cell = 0; cell < rows * width; ++cell)
                table.values[cell / width * table.columns + i * width + cell % width] =
                    roundForStorage(pool->second.meanAt(cell / width, cell % width));
        }
        return table;
    }

private:
    /// For each replicate, its own indexes of some curves, with their indexes among all.
    using Needs = std::map<std::uint32_t, std::map<std::uint32_t, std::uint32_t>>;

    Needs neededFor(std::span<const std::uint32_t> wanted) const {
        Needs needs;
        const auto need = [&](std::uint32_t curve) {
            const ReplicateCurve own = std::get<ReplicateCurve>(design_.curves[curve]);
            needs[own.replicate][own.index] = curve;
        };
        for (const std::uint32_t curve : wanted) {
            const auto* pooled = std::get_if<PooledCurve>(&design_.curves[curve]);
            if (!pooled) need(curve);
            for (std::size_t i = 0; pooled && i < pooled->members.size(); ++i)
                if (!isPooled_[pooled->members[i].curve]) need(pooled->members[i].curve);
        }
        return needs;
    }

    /// Calls `take(curve, table, firstColumn)` in a fixed order.
    template <class Take>
    void simulate(const Needs& needs, const SimulationPlan& plan, const Progress& progress, const Take& take) const {
        constexpr std::size_t mostValues = 4'000'000;
        constexpr std::size_t mostAtOnce = 16;
        if (needs.empty()) return progress.advance(1);
        for (auto next = needs.begin(); next != needs.end();) {
            std::vector<Needs::const_iterator> round;
            for (std::size_t values = 0; next != needs.end() && values < mostValues && round.size() < mostAtOnce;
                 ++next) {
                round.push_back(next);
                values += next->second.size() * design_.radii.size() * (plan.count + 1);
            }
            std::vector<SimulationTable> tables(round.size());
            parallelFor(round.size(), [&](std::size_t i) {
                std::vector<std::uint32_t> own;
                for (const auto& entry : round[i]->second) own.push_back(entry.first);
                tables[i] = design_.replicates[round[i]->first](own, plan,
                                                                progress.part(1 / static_cast<double>(needs.size())));
            });
            for (std::size_t i = 0; i < round.size(); ++i)
                for (std::size_t rank = 0; const auto& entry : round[i]->second)
                    take(entry.second, tables[i], rank++ * design_.radii.size());
        }
    }

    Replication design_;
    std::vector<std::vector<PooledCurve::Member>> poolsOf_; ///< For each curve, the pools that it goes into.
    std::pair<std::uint64_t, std::size_t> plan_;            ///< The simulations that the pools are of.
    std::map<std::uint32_t, CurvePool> pools_;
    std::vector<bool> isPooled_;
};

/// Of one in `stride` of the points, how many are within `reach` of an indexed one.
std::size_t countNear(std::span<const Point> points, std::size_t stride, const NearestIndex& index, const Box& around,
                      double reach) {
    std::size_t count = 0;
    for (std::size_t i = 0; i < points.size(); i += stride)
        count += around.squaredDistanceTo(points[i]) <= square(reach) && index.distanceFrom(points[i], false) <= reach
                     ? 1
                     : 0;
    return count;
}

} // namespace

CurvePool::CurvePool(std::span<const double> radii, std::size_t rows, Pooling pooling)
    : radii_(radii), pooling_(pooling), sums_(rows * radii.size()), weights_(sums_.size()) {}

void CurvePool::add(const SimulationTable& table, std::size_t firstColumn, double weight) {
    for (std::size_t cell = 0; cell < sums_.size(); ++cell) {
        const std::size_t k = cell % radii_.size();
        double value = table.at(cell / radii_.size(), firstColumn + k);
        if (!isDefined(value)) continue;
        if (pooling_ == Pooling::SquareOfLMinusR) value += radii_[k];
        sums_[cell] += weight * (pooling_ == Pooling::Plain ? value : value * std::abs(value));
        weights_[cell] += weight;
    }
}

double CurvePool::meanAt(std::size_t row, std::size_t k) const {
    const double mean = ratio(sums_[row * radii_.size() + k], weights_[row * radii_.size() + k]);
    if (pooling_ == Pooling::Plain) return mean;
    const double root = std::copysign(std::sqrt(std::abs(mean)), mean);
    // A benchmark of exactly 0 must stay so.
    if (pooling_ == Pooling::SquareOfLMinusR)
        return std::abs(root - radii_[k]) < 64 * epsilon * radii_[k] ? 0 : root - radii_[k];
    return root;
}

SimulateCurves replicated(Replication replication) {
    return [simulator = std::make_shared<ReplicateSimulator>(std::move(replication))](auto&&... arguments) {
        return (*simulator)(arguments...);
    };
}

std::vector<std::size_t> findStands(std::span<const std::span<const Point>> patterns, double share,
                                    const Progress& progress) {
    std::vector<std::size_t> stands(patterns.size());
    std::iota(stands.begin(), stands.end(), 0);
    constexpr std::size_t fewestRepeats = 8;
    constexpr std::size_t probes = 200;
    for (std::size_t larger = 0; larger < patterns.size(); ++larger) {
        const Box bounds = Box::around(patterns[larger]);
        const double reach = 0.1 * std::sqrt(bounds.area() / static_cast<double>(patterns[larger].size()));
        const NearestIndex index(patterns[larger]);
        for (std::size_t smaller = 0; smaller < patterns.size(); ++smaller) {
            progress.checkCanceled();
            const std::span<const Point> points = patterns[smaller];
            if (std::pair(points.size(), smaller) >= std::pair(patterns[larger].size(), larger) ||
                stands[smaller] == stands[larger])
                continue;
            // A few probes clear most pairs: chance repeats 3% of the points, and the rule asks for at least 20%.
            if (const std::size_t stride = points.size() / probes;
                stride > 1 && countNear(points, stride, index, bounds, reach) < probes / 10)
                continue;
            const std::size_t repeats = countNear(points, 1, index, bounds, reach);
            if (repeats >= fewestRepeats &&
                static_cast<double>(repeats) >= share * static_cast<double>(points.size()) - 1e-9)
                std::replace(stands.begin(), stands.end(), std::size_t{std::max(stands[smaller], stands[larger])},
                             std::size_t{std::min(stands[smaller], stands[larger])});
        }
    }
    return stands;
}

bool haveEmptyCorners(std::span<const std::span<const Point>> patterns) {
    // Four triangles that each reach a quarter of the way along two sides hold an eighth of a rectangle.
    constexpr double reach = 0.25;
    double found = 0;
    double expected = 0;
    for (const std::span<const Point> points : patterns) {
        const Box box = Box::around(points);
        if (!(box.area() > 0)) continue;
        expected += static_cast<double>(points.size()) / 8;
        for (const Point point : points)
            found += std::min(point.x - box.xMin, box.xMax - point.x) / box.width() +
                                 std::min(point.y - box.yMin, box.yMax - point.y) / box.height() <
                             reach
                         ? 1
                         : 0;
    }
    return found < std::min(expected / 2, expected - 3 * std::sqrt(expected));
}

} // namespace semis
