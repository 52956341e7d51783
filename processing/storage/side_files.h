#pragma once

#include "processing/storage/file_swap.h"

#include <QStringList>

namespace semis {

/// The attribute by which a .qml shows that Semis wrote it. QGIS drops it when a user saves the style.
inline constexpr const char* styleMark = "writtenBySemis";

/// Plans the move of the file `staged` to `path`, with all that was written beside it. A .prj or a .qml may serve
/// several layers, and is replaced only if it is this one's alone. Returns warnings for the user.
QStringList planMove(const QString& staged, const QString& path, QTemporaryDir& folder, FileSwap& swap);

} // namespace semis
