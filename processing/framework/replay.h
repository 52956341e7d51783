#pragma once

#include <qgsprocessingalgorithm.h>

namespace semis {

/// A run's inputs as plain text, to run it again. Make it on the main thread, which owns the layers.
struct Replay {
    Replay(const QgsProcessingAlgorithm& algorithm, const QVariantMap& values, QgsProcessingContext& context);

    /// For a POSIX shell. What the run `found` for the parameters that were left empty is added.
    QString command(const QVariantMap& found) const;

    QVariantMap inProject;  ///< The project's layers are named by their ids.
    QVariantMap chosenRows; ///< As in Digest.
    QStringList arguments;  ///< For qgis_process. Values left at their default, and passwords, are left out.
    QStringList gaps;       ///< What the command cannot say of the inputs.
};

} // namespace semis
