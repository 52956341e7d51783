#include "core/zonal/concentration_significance.h"

#include "core/support/moments.h"
#include "core/zonal/zone_shuffler.h"

#include <optional>

namespace semis {
namespace {

/// The localisation, the part of the log-likelihood that permutations change, then a value for each type, each
/// zone and each of the cells.
std::vector<double> tableStatistics(const ZoneTable& table, std::span<const Cell> cells,
                                    const std::function<void(const ZoneVisitor&)>& forEach) {
    std::vector<double> values(2 + table.typeCount() + table.zoneCount() + cells.size(), undefined);
    const std::span<double> types = std::span(values).subspan(2, table.typeCount());
    const std::span<double> zones = std::span(values).subspan(2 + types.size(), table.zoneCount());
    const std::span<double> quotients = std::span(values).last(cells.size());
    for (std::size_t type = 0; type < types.size(); ++type) types[type] = table.typeTotals()[type] > 0 ? 0 : undefined;
    values[0] = values[1] = 0;
    double occupied = 0;
    std::size_t cell = 0;
    forEach([&](std::size_t zone, const ZoneContent& content) {
        const auto quotient = [&](std::uint32_t type) {
            return content.amount(type) * table.total() / (content.total() * table.typeTotals()[type]);
        };
        double divergence = 0;
        for (const std::uint32_t type : content.types()) {
            const double term = content.amount(type) * std::log(quotient(type));
            divergence += term;
            types[type] += term / table.typeTotals()[type];
            values[1] -= logFactorial(content.count(type));
        }
        zones[zone] = divergence / content.total();
        values[0] += divergence / table.total();
        ++occupied;
        for (; cell < cells.size() && cells[cell].zone <= zone; ++cell)
            if (cells[cell].zone == zone) quotients[cell] = quotient(cells[cell].type);
    });
    values[1] /= occupied;
    return values;
}

} // namespace

ConcentrationTests testConcentration(const ZoneTable& table, std::span<const Cell> cells, const SimulationPlan& plan,
                                     const Progress& progress) {
    const std::vector<double> observed =
        tableStatistics(table, cells, [&](const ZoneVisitor& visit) { forEachZone(table, visit); });
    const std::optional<ZoneShuffler> shuffler = plan.count > 0 ? std::optional(ZoneShuffler(table)) : std::nullopt;
    const Simulate permute = [&](SimulationKey key, const Progress& part) {
        Random random(key);
        std::vector<double> values =
            tableStatistics(table, cells, [&](const ZoneVisitor& visit) { shuffler->draw(random, part, visit); });
        part.advance(1);
        return values;
    };
    // A divergence near 0 is a difference of terms near 1, and rounds as they do.
    constexpr double scale = 1e-2;
    ScalarTests tests =
        testEach(observed,
                 {{1, 1, scale},
                  {1, 2, scale},
                  {table.typeCount(), 1, scale},
                  {table.zoneCount(), 1, scale},
                  {cells.size(), 2, scale}},
                 plan, std::max(static_cast<std::size_t>(shuffler ? shuffler->cost() : 0), observed.size()) / 8,
                 progress, picking(permute), {0, 1});
    const auto types = tests.judgements.begin() + 2;
    const auto zones = types + static_cast<std::ptrdiff_t>(table.typeCount());
    const auto quotients = zones + static_cast<std::ptrdiff_t>(table.zoneCount());
    return {{types, zones},
            {zones, quotients},
            {quotients, tests.judgements.end()},
            tests.judgements[0],
            observed[1] - Moments(tests.simulated[1]).mean,
            tests.judgements[1],
            std::move(tests.simulated[0])};
}

} // namespace semis
