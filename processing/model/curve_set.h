#pragma once

#include "core/inference/curve_test.h"

#include <QStringList>

namespace semis {

/// How a verdict words a curve that runs above or below its envelope.
struct Wording {
    QString above;
    QString below;

    /// Between two types that a null model both moves.
    static Wording notBothRandom();
};

/// How a function's values turn into a ratio that a reader can picture.
enum class Effect { Unknown, Neighbors, NeighborsFromL, NeighborsFromLMinusR, Ring, Share, NeighborsFromKMinusR };

struct Curve {
    QString reference; ///< Null without types.
    QString neighbor;
    int sector = 0; ///< From 1; 0 for all directions.
    double count = undefined;
    Wording wording;
    std::vector<double> benchmark; ///< Empty when there is none.
    bool isCaseControl = false;
    QString nullModel; ///< As in "199 simulations of random positions".
    QString remark;    ///< Follows its verdict.

    /// Empty for the lone curve of points without types.
    QString name() const;
    /// The text, after the name if there is one.
    QString named(const QString& text) const;
};

/// Observed and simulated curves, with all that is needed to present them.
struct CurveSet {
    QString function; ///< As the vertical axis names it.
    QString unit;
    Effect effect = Effect::Unknown;
    std::vector<double> radii;
    std::vector<Curve> curves;
    SimulationTable table;
    std::vector<std::uint64_t> numbers; ///< Of the table's rows; the first is 0.
    QString fingerprint;                ///< Shared by the jobs of one run.
    bool countsNeighbors = false;       ///< The radii are numbers of neighbours.
};

} // namespace semis
