#pragma once

#include "core/support/progress.h"
#include "core/support/random.h"

#include <functional>
#include <vector>

namespace semis {

struct SimulationPlan {
    std::uint64_t seed = 0;
    std::size_t count = 0;
    std::uint64_t first = 1; ///< The number of the first simulation.

    double significance = 0.05;
    /// Above `count`, borderline tests get more simulations, up to this many and for this many more seconds.
    std::size_t most = 0;
    double seconds = 0;

    bool settles() const { return count > 0 && most > count; }
    SimulationKey key(std::size_t index) const { return {seed, first + index}; }
};

/// The observed values of some statistics (row 0) and their simulated values.
struct SimulationTable {
    std::size_t rows = 0;
    std::size_t columns = 0;
    std::vector<double> values;

    double at(std::size_t row, std::size_t column) const { return values[row * columns + column]; }
    std::size_t simulations() const { return rows - 1; }
    std::vector<double> column(std::size_t index) const;
    /// A table of `count` of the columns, from `first` on.
    SimulationTable slice(std::size_t first, std::size_t count) const;
};

using Simulate = std::function<std::vector<double>(SimulationKey, const Progress&)>;

using Collect = std::function<void(const std::vector<double>&)>;
using SimulateBatch =
    std::function<std::vector<std::vector<double>>(std::size_t first, std::size_t count, const Progress&)>;

/// Runs `count` simulations in batches, and hands their results to `collect` in order, on one thread at a time.
/// Small batches run side by side; those of millions of items, at `size` for a simulation, run in turn, each on all
/// threads, so that memory does not grow with the number of cores.
void runBatches(std::size_t count, std::size_t batchSize, std::size_t size, const Progress& progress,
                const SimulateBatch& simulate, const Collect& collect);

/// The same for a plan whose simulations share nothing.
void runSimulations(const SimulationPlan& plan, std::size_t size, const Progress& progress, const Simulate& simulate,
                    const Collect& collect);

/// The same, keeping every result under the observed one.
SimulationTable tabulateSimulations(std::vector<double> observed, const SimulationPlan& plan, std::size_t size,
                                    const Progress& progress, const Simulate& simulate);

} // namespace semis
