#include "core/functions/community/habitat_association.h"

#include "core/support/columns.h"

#include <numeric>

namespace semis {
namespace {

std::vector<double> countByClass(const ClassMap& classes, std::span<const Point> places) {
    std::vector<double> counts(classes.areas().size());
    for (const Point place : places)
        if (const int found = classes.at(place); found != ClassMap::none) ++counts[found];
    return counts;
}

double habitatChiSquare(std::span<const double> counts, std::span<const HabitatCell> cells) {
    double sum = 0;
    for (std::size_t i = 0; i < cells.size(); ++i)
        sum += ratio(square(counts[i] - cells[i].expected), cells[i].expected);
    return sum;
}

} // namespace

std::vector<TypeHabitats> testHabitats(const ClassMap& classes, const Pattern& pattern, std::span<const TypePair> types,
                                       const ProcessDrawer& drawer, const SimulationPlan& plan,
                                       const Progress& progress) {
    const std::size_t width = classes.areas().size();
    const TypeSubsets subsets(pattern, types);
    std::vector<TypeHabitats> results(types.size());
    // Each type's chi-square, and then their counts.
    std::vector<double> observed(types.size());
    for (std::size_t t = 0; t < types.size(); ++t) {
        progress.checkCanceled();
        const std::vector<double> counts = countByClass(classes, subsets.centers(types[t]).places);
        results[t].count = sumOf(counts);
        for (std::size_t i = 0; i < width; ++i) {
            results[t].cells.push_back({counts[i], results[t].count * classes.areas()[i] / sumOf(classes.areas())});
            observed.push_back(results[t].count > 0 ? counts[i] : undefined);
        }
        observed[t] = results[t].chiSquare = habitatChiSquare(counts, results[t].cells);
    }
    const auto simulate = [&](SimulationKey key, std::span<const std::uint32_t> wanted, const Progress& part) {
        std::vector<std::vector<double>> counts(types.size());
        part.advance(1);
        return columnOf(wanted, [&](std::size_t test) {
            const std::size_t t = test < types.size() ? test : (test - types.size()) / width;
            if (counts[t].empty()) {
                Random random(key, types[t].reference);
                counts[t] = countByClass(classes, drawer(types[t].reference, static_cast<std::size_t>(results[t].count),
                                                         random, part.part(0)));
                for (const double scale = ratio(results[t].count, sumOf(counts[t])); double& count : counts[t])
                    count *= scale;
            }
            return test < types.size() ? habitatChiSquare(counts[t], results[t].cells)
                                       : counts[t][(test - types.size()) % width];
        });
    };
    std::vector<std::size_t> all(observed.size());
    std::iota(all.begin(), all.end(), 0);
    ScalarTests tests = testEach(observed, {{types.size(), 1}, {types.size() * width, 2}}, plan, pattern.size(),
                                 progress, simulate, all);
    for (std::size_t t = 0, test = types.size(); t < types.size(); ++t) {
        results[t].judgement = tests.judgements[t];
        results[t].nullChiSquares = std::move(tests.simulated[t]);
        for (HabitatCell& cell : results[t].cells) {
            cell.simulated = Spread::of(tests.simulated[test], plan.significance);
            cell.judgement = tests.judgements[test++];
        }
    }
    return results;
}

} // namespace semis
