#include "processing/analysis/time/interaction_test.h"

#include "core/support/columns.h"
#include "processing/input/parameters/test_settings.h"

namespace semis {
namespace {

TestedCurves testCells(Run& run, const ClosePairs& pairs, const SpaceTimeCells& cells, const SimulationPlan& plan) {
    const SimulateCurves simulate = [&, isCumulative = run.flag(param::cumulative)](std::span<const std::uint32_t>,
                                                                                    const SimulationPlan& batch,
                                                                                    const Progress& progress) {
        SimulationTable table = pairs.simulate(batch, progress);
        for (std::size_t row = 0; isCumulative && row < table.rows; ++row)
            cells.accumulate(std::span(table.values).subspan(row * table.columns));
        return table;
    };
    return run.compute(
        [&](const Progress& progress) {
            // The cells are tested together, as the distances of one curve are.
            return settleCurves({.rules = {{}}, .mostValues = limits::simulatedValues}, stepsUpTo(1, cells.size()),
                                {.significance = plan.significance, .sides = 1}, plan, progress, simulate);
        },
        0.8);
}

} // namespace

InteractionTest::InteractionTest(Run& run, const std::vector<Event>& events, const SpaceTimeCells& cells,
                                 ClosePairs::Shuffle shuffle) {
    const SimulationPlan plan = readPlan(run);
    checkSimulationSize(plan, cells.size());
    const ClosePairs pairs = run.compute([&](const Progress&) { return ClosePairs(events, cells, shuffle); }, 0.01);
    if (shuffle == ClosePairs::Shuffle::WithinBlocks)
        run.note(tr("Blocks that hold events"), shown(pairs.blockCount()));
    expected = run.compute([&](const Progress& progress) { return pairs.expected(progress); }, 0.02);
    if (run.flag(param::cumulative)) cells.accumulate(expected);
    TestedCurves tested = testCells(run, pairs, cells, plan);
    test = std::move(tested.tests[0]);
    for (std::size_t cell = 0; cell < cells.size(); ++cell)
        pValues.push_back(TailCounts::of(tested.table.column(cell)).upper());

    if (shuffle == ClosePairs::Shuffle::WithinBlocks && mayReject(test.judgement.verdict)) {
        knoxExpected = run.compute(
            [&](const Progress& progress) {
                return ClosePairs(events, cells, ClosePairs::Shuffle::AmongAll).expected(progress);
            },
            0.1);
        cells.accumulate(knoxExpected);
    }

    const auto confirmWith = [&](std::span<const Event> others, Caution::Kind doubt) {
        if (!mayReject(test.judgement.verdict) || !doubts.isEmpty()) return;
        const ClosePairs again(others, cells, ClosePairs::Shuffle::WithinBlocks);
        if (confirmOrDoubt(test.judgement, testCells(run, again, cells, plan).tests[0].judgement, plan.significance))
            doubts.add({doubt});
    };
    if (shuffle == ClosePairs::Shuffle::AmongAll) confirmWith(events, Caution::ChangingMap);
    const SharedMoments shared = run.compute([&](const Progress&) { return SharedMoments(events); }, 0);
    if (shared.repeats == 0) return;
    const QString warning =
        tr("Events with the same place and the same date as another: %1. If they were entered twice, remove them.",
           shared.repeats);
    if (!shared.areSuspect || run.flag(param::trustDuplicates)) {
        run.warn(warning);
        return;
    }
    run.caution({Caution::SharedMoments}, warning);
    std::vector<Event> once;
    std::unique_copy(events.begin(), events.end(), std::back_inserter(once));
    confirmWith(once, Caution::SharedPlaces);
}

} // namespace semis
