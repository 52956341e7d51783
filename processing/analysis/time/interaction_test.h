#pragma once

#include "core/inference/curve_significance.h"
#include "core/time/close_pairs.h"
#include "processing/framework/run.h"

namespace semis {

/// The table of close pairs, against shuffled times. Its cells are cumulative if CUMULATIVE says so.
struct InteractionTest {
    /// The events are sorted. A rejection must also hold within blocks, and without events that seem entered twice.
    InteractionTest(Run& run, const std::vector<Event>& events, const SpaceTimeCells& cells,
                    ClosePairs::Shuffle shuffle);

    CurveTest test;
    std::vector<double> expected;
    std::vector<double>
        knoxExpected;            ///< Cumulative, with the times shuffled among all. Empty unless blocks show a link.
    std::vector<double> pValues; ///< Of each cell alone.
    Cautions doubts;             ///< Why the verdict is unreliable, if it is.
};

} // namespace semis
