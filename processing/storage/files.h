#pragma once

#include <gdal_priv.h>

#include <QStringList>

#include <filesystem>

namespace semis {

inline std::filesystem::path nativePath(const QString& path) { return path.toStdU16String(); }

/// In lower case, without the dot.
QString suffixOf(const QString& path);
bool hasSatScanSuffix(const QString& path);
/// The path with another suffix, in the case of its own; or in the other case if only that file exists.
QString withSuffix(const QString& path, const QString& suffix);
/// Absolute and without links, whether or not the file exists. GDAL's virtual paths stay as they are.
QString resolved(const QString& path);
/// By identity on the disk, so that links and other spellings are seen through.
bool isSameFile(const QString& a, const QString& b);
inline bool isVirtual(const QString& path) { return path.startsWith("/vsi"); }

/// Whether the format keeps several tables in one SQLite file.
bool isDatabaseFile(const QString& path);

/// The files without which one of this format cannot be read, such as a shapefile's .dbf. They may not exist.
QStringList partsOf(const QString& path);
/// The indexes, schemas and journals that would misdescribe another file put at this path. They may not exist.
QStringList annexesOf(const QString& path);
/// Whether a .prj beside the file gives its CRS.
bool readsProjectionFile(const QString& path);
/// The other layers in the folder that share the path's name but for the suffix, and so share its .prj and .qml.
QStringList namesakesOf(const QString& path);

/// Null if it cannot be opened.
GDALDatasetUniquePtr openWithGdal(const QString& path, unsigned int flags);
/// The layers or sheets of a file, without QGIS's table of styles.
QStringList layersIn(const QString& path);

inline bool isWorkbook(const QString& path) {
    return QStringList{"xlsx", "xlsm", "xls", "ods"}.contains(suffixOf(path));
}

/// What stops GDAL within a sheet, which it then gives as far as it got; empty if nothing does.
QString faultOfWorkbook(const QString& path, const QString& sheet);

/// The files and connections that a VRT names.
QStringList sourcesOfVrt(const QString& path);

/// Among several layers, the first of lines (1) or of polygons (2); empty if there is none.
QString firstLayerOf(const QString& path, int dimension);

} // namespace semis
