#include "processing/storage/files.h"

#include "processing/storage/gdal_errors.h"
#include "processing/storage/virtual_file.h"

#include <ogrsf_frmts.h>

#include <QDir>
#include <QFileInfo>
#include <QXmlStreamReader>

namespace semis {
namespace {

QStringList withSuffixes(const QString& path, const QString& suffixes) {
    QStringList paths;
    for (const QString& suffix : suffixes.split(' ', Qt::SkipEmptyParts)) paths << withSuffix(path, suffix);
    return paths;
}

} // namespace

QString suffixOf(const QString& path) {
    const bool isUnzipped = path.startsWith("/vsigzip/") && path.endsWith(".gz", Qt::CaseInsensitive);
    return QFileInfo(isUnzipped ? path.chopped(3) : path).suffix().toLower();
}

QString withSuffix(const QString& path, const QString& suffix) {
    const QString own = QFileInfo(path).suffix();
    const QString stem = own.isEmpty() ? path + '.' : path.chopped(own.size());
    const bool isUpper = own != own.toLower();
    const QString alike = stem + (isUpper ? suffix.toUpper() : suffix.toLower());
    const QString other = stem + (isUpper ? suffix.toLower() : suffix.toUpper());
    const auto exists = [](const QString& file) {
        return isVirtual(file) ? sizeOfFile(file) >= 0 : QFileInfo::exists(file);
    };
    return !exists(alike) && exists(other) ? other : alike;
}

QString resolved(const QString& path) {
    if (isVirtual(path)) return path;
    QFileInfo file(path);
    // A link may point to a file that is yet to be written.
    for (int depth = 0; depth < 40 && !file.exists() && file.isSymLink(); ++depth) file.setFile(file.symLinkTarget());
    std::error_code error;
    const auto real =
        std::filesystem::weakly_canonical(std::filesystem::absolute(nativePath(file.filePath()), error), error);
    return error ? file.absoluteFilePath() : QString::fromStdU16String(real.generic_u16string());
}

bool isSameFile(const QString& a, const QString& b) {
    if (a.isEmpty() || b.isEmpty()) return false;
    std::error_code error;
    return std::filesystem::equivalent(nativePath(a), nativePath(b), error) || resolved(a) == resolved(b);
}

bool isDatabaseFile(const QString& path) {
    return QStringList{"gpkg", "sqlite", "sqlite3", "db", "spatialite"}.contains(suffixOf(path));
}

QStringList partsOf(const QString& path) {
    static const QHash<QString, QString> parts{
        {"shp", "dbf shx cpg"}, {"dbf", "cpg"}, {"tab", "dat map id"}, {"mif", "mid"}, {"gml", "xsd"}};
    return withSuffixes(path, parts.value(suffixOf(path)));
}

QStringList annexesOf(const QString& path) {
    static const QHash<QString, QString> annexes{
        {"shp", "qix sbn sbx qpj idm ind"}, {"tab", "ind"}, {"gml", "gfs"}, {"csv", "csvt"}, {"img", "rrd"}};
    QStringList paths = withSuffixes(path, annexes.value(suffixOf(path)));
    for (const char* ending : {"-wal", "-shm", "-journal", ".aux.xml", ".ovr", ".msk"}) paths << path + ending;
    return paths;
}

bool hasSatScanSuffix(const QString& path) { return QStringList{"geo", "cas", "pop"}.contains(suffixOf(path)); }

bool readsProjectionFile(const QString& path) {
    if (!QStringList{"csv", "tsv", "txt"}.contains(suffixOf(path)))
        return QStringList{"shp", "asc"}.contains(suffixOf(path));
    QFile file(path);
    return QFileInfo::exists(withSuffix(path, "csvt")) ||
           (file.open(QIODevice::ReadOnly) && file.readLine(1 << 16).toUpper().contains("WKT"));
}

QStringList namesakesOf(const QString& path) {
    QStringList found = withSuffixes(path, "shp gpkg sqlite csv tsv txt geojson json gml kml fgb tab mif dxf gpx xlsx "
                                           "ods tif tiff asc img vrt");
    found.erase(
        std::remove_if(found.begin(), found.end(),
                       [&](const QString& other) { return !QFileInfo::exists(other) || isSameFile(other, path); }),
        found.end());
    return found;
}

GDALDatasetUniquePtr openWithGdal(const QString& path, unsigned int flags) {
    return GDALDatasetUniquePtr(GDALDataset::Open(path.toUtf8().constData(), flags));
}

QStringList layersIn(const QString& path) {
    const GdalErrors quiet;
    QStringList names;
    if (const GDALDatasetUniquePtr file = openWithGdal(path, GDAL_OF_VECTOR))
        for (OGRLayer* layer : file->GetLayers()) names << QString::fromUtf8(layer->GetName());
    names.removeAll("layer_styles");
    return names;
}

QString faultOfWorkbook(const QString& path, const QString& sheet) {
    const GdalErrors errors;
    const GDALDatasetUniquePtr file = openWithGdal(path, GDAL_OF_VECTOR);
    if (!file) return errors.first();
    // A sheet is parsed when it is first asked for something.
    if (OGRLayer* layer = sheet.isEmpty() ? file->GetLayer(0) : file->GetLayerByName(sheet.toUtf8().constData()))
        layer->GetFeatureCount();
    return errors.first();
}

QStringList sourcesOfVrt(const QString& path) {
    QFile file(path);
    QStringList sources;
    for (QXmlStreamReader xml(file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray()); !xml.atEnd();) {
        if (xml.readNext() != QXmlStreamReader::StartElement ||
            !QStringList{"SrcDataSource", "SourceFilename", "SourceDataset"}.contains(xml.name().toString(),
                                                                                      Qt::CaseInsensitive))
            continue;
        const QXmlStreamAttributes attributes = xml.attributes();
        const bool isRelative = std::any_of(attributes.begin(), attributes.end(), [](const QXmlStreamAttribute& one) {
            return one.name().toString().toLower() == "relativetovrt" && CPLTestBool(one.value().toUtf8().constData());
        });
        const QString source = xml.readElementText().trimmed();
        sources << (isRelative ? QFileInfo(resolved(path)).dir().filePath(source) : source);
    }
    // GDAL also knows the file within a name such as NETCDF:"soil.nc":clay.
    const GdalErrors quiet;
    const GDALDatasetUniquePtr opened = openWithGdal(path, GDAL_OF_VECTOR | GDAL_OF_RASTER);
    const CPLStringList parts(opened ? opened->GetFileList() : nullptr);
    for (int i = 0; i < parts.size(); ++i) sources << QString::fromUtf8(parts[i]);
    return sources;
}

QString firstLayerOf(const QString& path, int dimension) {
    const GdalErrors quiet;
    const GDALDatasetUniquePtr file = openWithGdal(path, GDAL_OF_VECTOR);
    if (!file || file->GetLayerCount() < 2) return {};
    for (OGRLayer* layer : file->GetLayers()) {
        const OGRwkbGeometryType type = OGR_GT_GetCollection(wkbFlatten(layer->GetGeomType()));
        for (const OGRwkbGeometryType kind : {type, wkbFlatten(layer->GetGeomType())})
            if (OGR_GT_IsSubClassOf(kind, dimension == 1 ? wkbMultiCurve : wkbMultiSurface) != 0)
                return QString::fromUtf8(layer->GetName());
    }
    return {};
}

} // namespace semis
