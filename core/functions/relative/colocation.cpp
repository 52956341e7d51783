#include "core/functions/relative/colocation.h"

#include "core/geometry/hilbert_tour.h"
#include "core/support/parallel.h"

#include <numeric>

namespace semis {
namespace {

constexpr std::size_t tourCount = 8;

/// Weights over their mean within one type; 0 for the other points.
std::vector<double> relativeWeights(const Pattern& pattern, TypeId type) {
    std::vector<double> weights(pattern.size());
    double count = 0;
    for (std::size_t i = 0; i < weights.size(); ++i) {
        if (pattern.types[i] != type) continue;
        weights[i] = pattern.weightOf(i);
        ++count;
    }
    const double total = std::accumulate(weights.begin(), weights.end(), 0.0);
    for (double& weight : weights) weight = total > 0 ? weight * (count / total) : 0;
    return weights;
}

/// Each site's exposure to one type at some of the radii, in whole multiples of 2^-16. Whole numbers add up exactly,
/// so that equal curves tie.
class Exposures {
public:
    Exposures(const Colocation& setting, TypeId reference, std::size_t firstRadius, std::size_t width,
              const Progress& progress)
        : width_(width), values_(setting.space.siteCount() * width) {
        const Space& space = setting.space;
        const std::vector<double> weights = space.inRankOrder(relativeWeights(setting.pattern, reference));
        const Space::Search search = space.search();
        std::vector<double> rings(values_.size());
        for (std::uint32_t site = 0; site < space.siteCount(); ++site) {
            const double weight = std::accumulate(weights.begin() + space.firstRank(site),
                                                  weights.begin() + space.firstRank(site + 1), 0.0);
            if (weight == 0) continue;
            progress.checkCanceled();
            search({&site, 1}, setting.bins.squaredLimits()[firstRadius + width - 1],
                   [&](std::size_t, const Neighbors& found) {
                       setting.bins.forEach(found.squaredDistances, [&](std::size_t i, std::size_t bin) {
                           rings[found.gridSlots[i] * width + std::max(bin, firstRadius) - firstRadius] += weight;
                       });
                   });
        }
        parallelBlocks(space.siteCount(), progress, [&](std::size_t begin, std::size_t end) {
            for (std::size_t site = begin; site < end; ++site) {
                double within = 0;
                float exposure = 0;
                for (std::size_t i = site * width; i < (site + 1) * width; ++i) {
                    if (rings[i] > 0)
                        exposure = static_cast<float>(std::round(std::log1p(within += rings[i]) * 0x1p16));
                    values_[i] = exposure;
                }
            }
        });
    }

    std::size_t width() const { return width_; }
    std::span<const float> at(std::uint32_t site) const { return {&values_[site * width_], width_}; }

    void addTo(std::vector<double>& sums, std::uint32_t site, double weight) const {
        const float* exposures = &values_[site * width_];
        for (std::size_t k = 0; k < width_; ++k) sums[k] += weight * exposures[k];
    }

private:
    std::size_t width_;
    std::vector<float> values_;
};

/// Of some points, radius by radius.
struct ExposureTotals {
    explicit ExposureTotals(std::size_t width) : sums(width), exposed(width) {}

    void add(const Exposures& exposures, std::uint32_t site, double sign) {
        exposures.addTo(sums, site, sign);
        for (std::size_t k = 0; k < sums.size(); ++k) exposed[k] += exposures.at(site)[k] > 0 ? sign : 0;
        points += sign;
    }

    double meanAt(std::size_t k) const {
        constexpr double fewestExposed = 5;
        return exposed[k] < fewestExposed ? undefined : sums[k] / points;
    }

    std::vector<double> sums;
    std::vector<double> exposed;
    double points = 0;
};

/// The other points in the order of a tour, and the neighbours' weight that follows some of them.
struct LoadedTour {
    std::vector<std::uint32_t> stops; ///< Their sites.
    std::vector<std::pair<std::size_t, double>> loads;
};

/// The curves that share a reference type.
class AroundReference {
public:
    AroundReference(const Colocation& setting, std::span<const std::uint32_t> sites, TypeId reference,
                    const SimulationPlan& plan, const Progress& progress)
        : pattern_(setting.pattern), sites_(sites), plan_(plan) {
        for (std::uint32_t i = 0; i < pattern_.size(); ++i)
            if (pattern_.types[i] != reference) visited_.push_back(i);
        if (plan.count == 0 || setting.layout.empty()) return;
        tours_.resize(tourCount);
        parallelFor(tourCount, [&](std::size_t tour) {
            progress.checkCanceled();
            // The points of one place are sorted by type, which a tour must not see.
            tours_[tour] = visited_;
            Random({plan.seed, 0}, tour).shuffle(std::span(tours_[tour]));
            sortAlongHilbertCurve(tours_[tour], setting.layout, 2 * pi * (static_cast<double>(tour) + 0.3) / 9);
        });
    }

    ExposureTotals totalsOf(const Exposures& exposures) const {
        ExposureTotals totals(exposures.width());
        for (const std::uint32_t point : visited_) totals.add(exposures, sites_[point], 1);
        return totals;
    }

    /// Fills the columns of one curve from `column` on. `others` comes with the neighbours still in it.
    void fill(TypeId neighbor, const Exposures& exposures, ExposureTotals others, SimulationTable& table,
              std::size_t column, const Progress& progress) const {
        std::vector<double> weights = relativeWeights(pattern_, neighbor);
        std::vector<double> observed(exposures.width());
        double total = 0;
        for (const std::uint32_t point : visited_) {
            if (pattern_.types[point] != neighbor) continue;
            total += weights[point] = std::round(weights[point] * 0x1p10);
            exposures.addTo(observed, sites_[point], weights[point]);
            others.add(exposures, sites_[point], -1);
        }
        const auto store = [&](std::size_t row, const std::vector<double>& sums) {
            for (std::size_t k = 0; k < sums.size(); ++k)
                table.values[row * table.columns + column + k] =
                    roundForStorage(ratio(ratio(sums[k], total), others.meanAt(k)));
        };
        store(0, observed);
        if (others.points == 0) return;

        parallelFor(tours_.size(), [&](std::size_t index) {
            const LoadedTour tour = load(tours_[index], neighbor, weights);
            std::vector<double> sums(exposures.width());
            for (std::size_t i = 0; i < plan_.count; ++i) {
                if ((plan_.key(i).number - 1) % tourCount != index) continue;
                progress.checkCanceled();
                const std::size_t shift = Random(plan_.key(i)).below(tour.stops.size());
                std::fill(sums.begin(), sums.end(), 0);
                for (const auto& [stop, weight] : tour.loads)
                    exposures.addTo(sums, tour.stops[(stop + shift) % tour.stops.size()], weight);
                store(i + 1, sums);
            }
        });
    }

private:
    LoadedTour load(std::span<const std::uint32_t> order, TypeId neighbor, std::span<const double> weights) const {
        LoadedTour tour;
        tour.stops.reserve(order.size());
        for (const std::uint32_t point : order) {
            if (pattern_.types[point] != neighbor)
                tour.stops.push_back(sites_[point]);
            else if (!tour.loads.empty() && tour.loads.back().first == tour.stops.size())
                tour.loads.back().second += weights[point];
            else
                tour.loads.emplace_back(tour.stops.size(), weights[point]);
        }
        // Each load rides on the stop before it, and the tour is a loop.
        for (auto& load : tour.loads) load.first += tour.stops.size() - 1;
        return tour;
    }

    const Pattern& pattern_;
    std::span<const std::uint32_t> sites_;
    const SimulationPlan& plan_;
    std::vector<std::uint32_t> visited_;
    std::vector<std::vector<std::uint32_t>> tours_;
};

} // namespace

SimulationTable Colocation::simulate(std::span<const TypePair> curves, const SimulationPlan& plan,
                                     const Progress& progress) const {
    constexpr std::size_t mostExposures = 25'000'000;
    const std::size_t radii = bins.size();
    SimulationTable table{plan.count + 1, curves.size() * radii, {}};
    table.values.assign(table.rows * table.columns, undefined);
    std::vector<std::uint32_t> sites = space.ranks();
    for (std::uint32_t& rank : sites) rank = space.siteOf(rank);
    const std::size_t width = std::clamp<std::size_t>(mostExposures / space.siteCount(), 1, radii);

    const auto fillAround = [&](const std::vector<std::size_t>& own) {
        const TypeId reference = curves[own[0]].reference;
        const AroundReference around(*this, sites, reference, plan, progress);
        for (std::size_t first = 0; first < radii; first += width) {
            const Exposures exposures(*this, reference, first, std::min(width, radii - first), progress.part(0));
            const ExposureTotals totals = around.totalsOf(exposures);
            parallelFor(own.size(), [&](std::size_t i) {
                around.fill(curves[own[i]].neighbor, exposures, totals, table, own[i] * radii + first, progress);
                progress.advance(static_cast<double>(exposures.width()) / static_cast<double>(table.columns));
            });
        }
    };
    std::vector<std::vector<std::size_t>> groups = curvesByReference(curves, pattern.typeCount);
    std::erase_if(groups, [](const std::vector<std::size_t>& own) { return own.empty(); });
    // As many reference types at once as the memory of one large one holds.
    const std::size_t together = std::max<std::size_t>(mostExposures / (space.siteCount() * width), 1);
    for (std::size_t done = 0; done < groups.size(); done += together)
        parallelFor(std::min(together, groups.size() - done), [&](std::size_t i) { fillAround(groups[done + i]); });
    return table;
}

} // namespace semis
