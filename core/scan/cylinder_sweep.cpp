#include "core/scan/cylinder_sweep.h"

#include "core/simd/cylinder_kernels.h"
#include "core/support/parallel.h"

#include <bit>

namespace semis {
namespace {

/// Up to `simd::stepLanes` simulations, side by side in lanes of a `Cell` that holds the cases of any step.
///
/// The discs around a centre are taken in stretches. One check, of the cases of the last disc against those that the
/// first expects, rules out every cylinder of a stretch in nearly every lane.
template <class Cell> class CylinderLanes {
public:
    CylinderLanes(const CaseLaw& law, const StepRuns& runs, const SimulationPlan& batch, const Progress& progress)
        : law_(law), runs_(runs), steps_(law.expected.steps - runs.firstStep()), table_(law.expected.places() * steps_),
          sums_(steps_), expected_(steps_), opening_(steps_), best_(batch.count), chords_(batch.count) {
        StepGrid grid = law.observed;
        for (std::size_t lane = 0; lane < batch.count; ++lane) {
            progress.advance(1 / static_cast<double>(batch.count));
            std::fill(grid.cells.begin(), grid.cells.end(), 0);
            Random random(batch.key(lane));
            law.deal(random, law.variation, grid);
            for (std::size_t place = 0; place < grid.places(); ++place)
                for (std::size_t step = 0; step < steps_; ++step)
                    table_[place * steps_ + step].cells[lane] =
                        static_cast<Cell>(grid.at(place, runs.firstStep() + step));
        }
        // The lines that fill a group of the kernel are never exceeded.
        simd::LaneLines idle{};
        idle.intercepts.fill(std::numeric_limits<float>::max());
        lines_.assign(runs.chords(0).size() + simd::linesTogether, idle);
        for (std::size_t lane = 0; lane < batch.count; ++lane) redraw(lane);
    }

    void sweep(const NestedDiscs& nested) {
        // Measured: longer stretches fail too many checks.
        constexpr double deviationsInStretch = 0.5;
        const double runsInPeriod =
            static_cast<double>(law_.expected.steps) / static_cast<double>(runs_.rule().longest);
        const std::span<const NestedDiscs::Disc> discs = nested.discs();
        std::fill(sums_.begin(), sums_.end(), simd::StepLanes<Cell>{});
        std::fill(expected_.begin(), expected_.end(), 0);
        bool isFull = false;
        for (std::size_t first = 0, end = 1, held = 0; first < discs.size(); first = end++) {
            const std::size_t begin = held;
            for (; held < discs[first].end; ++held) addPlace(law_.expected, nested.places()[held], expected_);
            std::transform(expected_.begin(), expected_.end(), opening_.begin(),
                           [](double mean) { return static_cast<float>(mean); });
            const auto [firstLine, endLine] = runs_.chordsFor(expected_);
            // No chord reaches down to a step at which the first disc expects nothing.
            isFull = isFull || runs_.isFull(expected_);
            const double size = discs[first].size + deviationsInStretch * std::sqrt(discs[first].size * runsInPeriod);
            while (isFull && end < discs.size() && discs[end].size <= size) ++end;
            for (; held < discs[end - 1].end; ++held) addPlace(law_.expected, nested.places()[held], expected_);
            const simd::StepCheck check{opening_.data(), std::span(lines_).subspan(firstLine, endLine - firstLine),
                                        runs_.rule().mustReachEnd};
            for (std::uint32_t doubts =
                     simd::addAndCheck(table_.data(), nested.places().subspan(begin, held - begin), sums_, check);
                 doubts != 0; doubts &= doubts - 1)
                resolve(std::countr_zero(doubts), nested.places().first(held), discs.subspan(first, end - first));
        }
    }

    double bestOf(std::size_t lane) const { return best_[lane].ratio; }

private:
    void redraw(std::size_t lane) {
        chords_[lane] = runs_.chords(best_[lane].ratio);
        for (std::size_t i = 0; i < chords_[lane].size(); ++i) {
            lines_[i].slopes[lane] = static_cast<float>(chords_[lane][i].slope);
            lines_[i].intercepts[lane] = static_cast<float>(chords_[lane][i].intercept);
        }
    }

    /// Walks back from the last disc of a stretch.
    void resolve(std::size_t lane, std::span<const std::uint32_t> places, std::span<const NestedDiscs::Disc> stretch) {
        means_ = expected_;
        cases_.resize(steps_);
        for (std::size_t step = 0; step < steps_; ++step) cases_[step] = sums_[step].cells[lane];
        std::size_t held = places.size();
        for (auto disc = stretch.rbegin(); disc != stretch.rend(); ++disc) {
            for (; held > disc->end; --held) {
                addPlace(law_.expected, places[held - 1], means_, -1);
                for (std::size_t step = 0; step < steps_; ++step)
                    cases_[step] -= table_[places[held - 1] * steps_ + step].cells[lane];
            }
            if (runs_.improve(cases_, means_, chords_[lane], best_[lane])) redraw(lane);
        }
    }

    const CaseLaw& law_;
    const StepRuns& runs_;
    std::size_t steps_;
    std::vector<simd::StepLanes<Cell>> table_; ///< Place by place.
    std::vector<simd::StepLanes<Cell>> sums_;  ///< Of the last disc so far.
    std::vector<double> expected_;             ///< The same.
    std::vector<float> opening_;               ///< That of the first disc of the stretch.
    std::vector<StepRuns::Best> best_;
    std::vector<std::vector<StepRuns::Chord>> chords_;
    std::vector<simd::LaneLines> lines_;
    std::vector<double> cases_;
    std::vector<double> means_;
};

template <class Cell>
std::vector<double> sweepInLanes(const CaseLaw& law, const DiscRule& discs, const StepRuns& runs,
                                 const SimulationPlan& batch, const Progress& progress) {
    std::vector<double> maxima(batch.count);
    const std::size_t chunks = (batch.count + simd::stepLanes - 1) / simd::stepLanes;
    const Progress part = progress.part(1 / static_cast<double>(chunks));
    parallelFor(chunks, [&](std::size_t chunk) {
        const std::size_t first = chunk * simd::stepLanes;
        const SimulationPlan own{batch.seed, std::min(simd::stepLanes, batch.count - first), batch.first + first};
        CylinderLanes<Cell> lanes(law, runs, own, part.part(0.1));
        NestedDiscs nested(discs);
        for (std::size_t center = 0; center < discs.places.size(); ++center) {
            nested.moveTo(center);
            lanes.sweep(nested);
            part.advance(0.9 / static_cast<double>(discs.places.size()));
        }
        for (std::size_t lane = 0; lane < own.count; ++lane) maxima[first + lane] = lanes.bestOf(lane);
    });
    return maxima;
}

} // namespace

void addPlace(const StepGrid& grid, std::size_t place, std::span<double> sums, double sign) {
    const double* values = grid.of(place).last(sums.size()).data();
    for (std::size_t step = 0; step < sums.size(); ++step) sums[step] += sign * values[step];
}

std::vector<double> sweepCylinders(const CaseLaw& law, const DiscRule& discs, const StepRuns& runs,
                                   const SimulationPlan& batch, const Progress& progress) {
    const std::vector<double> totals = law.observed.byStep();
    return *std::max_element(totals.begin(), totals.end()) <= std::numeric_limits<std::uint16_t>::max()
               ? sweepInLanes<std::uint16_t>(law, discs, runs, batch, progress)
               : sweepInLanes<std::int32_t>(law, discs, runs, batch, progress);
}

} // namespace semis
