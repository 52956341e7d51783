#include "core/inference/simulation_plan.h"

#include "core/support/parallel.h"

#include <algorithm>

namespace semis {

std::vector<double> SimulationTable::column(std::size_t index) const {
    std::vector<double> cells(rows);
    for (std::size_t row = 0; row < rows; ++row) cells[row] = at(row, index);
    return cells;
}

SimulationTable SimulationTable::slice(std::size_t first, std::size_t count) const {
    SimulationTable part{rows, count, {}};
    part.values.reserve(rows * count);
    for (std::size_t row = 0; row < rows; ++row)
        part.values.insert(part.values.end(), &values[row * columns + first], &values[row * columns + first] + count);
    return part;
}

void runSimulations(const SimulationPlan& plan, std::size_t size, const Progress& progress, const Simulate& simulate,
                    const std::function<void(const std::vector<double>&)>& collect) {
    constexpr std::size_t itemsInFlight = 2'000'000;
    const std::size_t roundSize = std::clamp<std::size_t>(itemsInFlight / (size + 1), 1, 1024);
    const double share = 1 / static_cast<double>(std::max<std::size_t>(plan.count, 1));
    // Only a long simulation reports its own progress; short ones would contend for the counter.
    const bool isLong = plan.count < 100;
    for (std::size_t done = 0; done < plan.count; done += roundSize) {
        std::vector<std::vector<double>> results(std::min(roundSize, plan.count - done));
        parallelFor(results.size(), [&](std::size_t i) {
            results[i] = simulate(plan.key(done + i), progress.part(isLong ? share : 0));
            progress.advance(isLong ? 0 : share);
        });
        for (const std::vector<double>& result : results) collect(result);
    }
}

SimulationTable tabulateSimulations(std::vector<double> observed, const SimulationPlan& plan, std::size_t size,
                                    const Progress& progress, const Simulate& simulate) {
    SimulationTable table{plan.count + 1, observed.size(), std::move(observed)};
    table.values.reserve(table.rows * table.columns);
    runSimulations(plan, std::max(size, table.columns / 8), progress, simulate, [&](const std::vector<double>& row) {
        table.values.insert(table.values.end(), row.begin(), row.end());
    });
    return table;
}

} // namespace semis
