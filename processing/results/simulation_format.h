#pragma once

#include "processing/results/columns.h"
#include "processing/results/curve_set.h"

namespace semis {

/// The version of the columns of OUTPUT_SIMULATIONS, stored in its `format` column. Format 1 ends at `controls`.
inline constexpr int simulationFormat = 2;

/// Those columns, as columnsNamed takes them. From `theo` to `stand`, only the rows of the observed curve fill
/// them. Those after `replicate` hold the curves of the checks.
inline Columns simulationColumns() {
    return {Column::text("reference"),
            Column::text("neighbor"),
            Column::whole("simulation"),
            "r",
            "value",
            Column::whole("sector"),
            Column::text("run"),
            Column::whole("format"),
            "theo",
            Column::whole("n"),
            Column::text("function"),
            Column::text("unit"),
            Column::text("null_model"),
            Column::text("above"),
            Column::text("below"),
            Column::whole("controls"),
            Column::text("cautions"),
            Column::text("details"),
            Column::text("checks"),
            Column::text("effect"),
            Column::text("layout"),
            Column::text("bandwidth"),
            "pair_density",
            Column::text("stand"),
            Column::text("replicate"),
            "reverse",
            "q",
            "q_reverse",
            "repeats",
            "narrower"};
}

/// The column of each Check that a curve can have, in the order of both.
inline constexpr std::array<const char*, 5> checkColumns{"reverse", "q", "q_reverse", "repeats", "narrower"};

/// The cells from `cautions` to `bandwidth`: all that a verdict needs beyond the numbers.
struct StoredRule {
    StoredRule() = default;
    /// `cautions` are those of the run.
    StoredRule(const CurveSet& set, const Curve& curve, const Cautions& cautions);

    /// Gives the curve its cautions and its checks, whose curves it numbers from `nextCurve` on, and the set its effect
    /// and its layout. False if a cell holds a word that this release does not know.
    bool restore(CurveSet& set, Curve& curve, std::uint32_t& nextCurve) const;

    QString cautions;
    QString details; ///< One for each caution, separated by semicolons.
    QString checks;  ///< Their columns; a question mark follows one that the verdict does not need.
    QString effect;
    QString layout;
    QString bandwidth;
};

} // namespace semis
