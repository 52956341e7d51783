#pragma once

#include <QVariantMap>

#include <functional>

class QgsMapLayer;

namespace semis {

/// What the dock shows of a run. It is kept with the run's main layer, and so in the project.
struct Digest {
    QString title;
    QStringList verdicts;
    QString cautions;
    QByteArray figure; ///< Packed; empty if the layer is a table of curves, from which they are drawn.

    QString function;
    QString unit;
    double significance = 0;
    /// For each curve of the table: its `verdict` in words and as a `level`, `p` and `caseControl`. Release 0.2.0
    /// stored no `pVerdict`, `claimsAbove`, `claimsBelow` or `echo`.
    QVariantList curves;

    QString algorithm;
    QVariantMap parameters; ///< With layers as ids or paths.
    /// For each layer of which only some features were used: the ids of its `selection`, its `limit` and its `filter`.
    /// Release 0.2.0 stored neither this nor the path of the report.
    QVariantMap chosenRows;
    QString report;

    void storeIn(QgsMapLayer& layer) const;
    /// Empty if the layer has none.
    static Digest of(const QgsMapLayer& layer);
};

/// The custom property that marks every layer that Semis loads, with the algorithm's id.
inline constexpr const char* resultMark = "semis/result";

/// The one that holds the id of the layer that the result was made from.
inline constexpr const char* inputMark = "semis/input";

/// Told, on the main thread, of each layer that has just got its digest.
std::function<void(QgsMapLayer&)>& digestListener();

} // namespace semis
