#pragma once

#include <QString>

namespace semis {

/// Whether the path is that of a shapefile, or of a dBase table alone.
bool isShapefile(const QString& path);

/// The name of a file of the set that is missing, shorter than its header says, or out of step with the others;
/// empty if they are whole. GDAL reads such a set as far as it goes.
QString brokenPartOf(const QString& path);

/// Rows marked as deleted, which GDAL counts but does not return.
qint64 deletedRowsIn(const QString& path);

/// The encoding found from the text of a table that declares none; empty if it declares one, or holds only ASCII.
QString undeclaredEncodingOf(const QString& path);

} // namespace semis
