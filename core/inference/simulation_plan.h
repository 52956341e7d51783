#pragma once

#include "core/support/progress.h"
#include "core/support/random.h"

#include <atomic>
#include <functional>
#include <memory>
#include <vector>

namespace semis {

/// What all the tests of a run may spend on settling. A round is one batch of added simulations.
struct SettlingBudget {
    std::size_t simulations = 0; ///< For one test.
    bool followsTests = false;   ///< Among many tests, `simulations` rises to what their adjustment calls for.
    double seconds = std::numeric_limits<double>::infinity();
    /// The clock only ever ends settling between two rounds, so a run with as many rounds repeats it exactly.
    std::size_t rounds = std::numeric_limits<std::size_t>::max();
    std::size_t roundsDone = 0;
    bool ranOutOfTime = false;

    /// Other threads may watch these two, which describe the current round, and may end settling after it.
    std::atomic<std::size_t> doubtfulTests = 0;
    std::atomic<std::size_t> aimedSimulations = 0;
    std::atomic<bool> isStopped = false;
};

struct SimulationPlan {
    std::uint64_t seed = 0;
    std::size_t count = 0;
    std::uint64_t first = 1; ///< The number of the first simulation.

    double significance = 0.05;
    std::shared_ptr<SettlingBudget> settling; ///< Null unless borderline tests get more simulations.

    bool settles() const { return count > 0 && settling; }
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
    /// A table of some of the curves, each of `width` columns.
    SimulationTable ofCurves(std::span<const std::uint32_t> curves, std::size_t width) const;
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
