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

SimulationTable SimulationTable::ofCurves(std::span<const std::uint32_t> curves, std::size_t width) const {
    SimulationTable part{rows, curves.size() * width, {}};
    part.values.reserve(rows * part.columns);
    for (std::size_t row = 0; row < rows; ++row)
        for (const std::uint32_t curve : curves)
            std::copy_n(&values[row * columns + curve * width], width, std::back_inserter(part.values));
    return part;
}

void runBatches(std::size_t count, std::size_t batchSize, std::size_t size, const Progress& progress,
                const SimulateBatch& simulate, const Collect& collect) {
    constexpr std::size_t itemsInFlight = 2'000'000;
    const std::size_t roundSize = std::clamp<std::size_t>(itemsInFlight / (size + 1) / batchSize, 1, 1024);
    const std::size_t batches = (count + batchSize - 1) / batchSize;
    // Only a long batch reports its own progress; short ones would contend for the counter.
    const bool isLong = batches < 100 || size > 20'000;
    for (std::size_t done = 0; done < batches; done += roundSize) {
        std::vector<std::vector<std::vector<double>>> results(std::min(roundSize, batches - done));
        parallelFor(results.size(), [&](std::size_t i) {
            const std::size_t first = (done + i) * batchSize;
            const std::size_t taken = std::min(batchSize, count - first);
            const double share = static_cast<double>(taken) / static_cast<double>(count);
            results[i] = simulate(first, taken, progress.part(isLong ? share : 0));
            progress.advance(isLong ? 0 : share);
        });
        for (const auto& batch : results)
            for (const std::vector<double>& result : batch) collect(result);
    }
}

void runSimulations(const SimulationPlan& plan, std::size_t size, const Progress& progress, const Simulate& simulate,
                    const Collect& collect) {
    runBatches(
        plan.count, 1, size, progress,
        [&](std::size_t index, std::size_t, const Progress& part) {
            std::vector<std::vector<double>> results;
            results.push_back(simulate(plan.key(index), part));
            return results;
        },
        collect);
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
