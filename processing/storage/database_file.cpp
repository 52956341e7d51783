#include "processing/storage/database_file.h"

#include "processing/storage/gdal_errors.h"
#include "processing/storage/side_files.h"
#include "processing/support/refusal.h"
#include "processing/support/text.h"

#include <ogrsf_frmts.h>

#include <QFileInfo>
#include <QStorageInfo>
#include <qgsprocessingfeedback.h>
#include <sqlite3.h>

namespace semis {
namespace {

constexpr const char* styleName = "Semis";

GDALDatasetUniquePtr createDatabase(const QString& path) {
    const bool isPackage = suffixOf(path) == "gpkg";
    CPLStringList options;
    if (!isPackage) options.SetNameValue("SPATIALITE", "YES");
    GDALDriver* driver = GetGDALDriverManager()->GetDriverByName(isPackage ? "GPKG" : "SQLite");
    return GDALDatasetUniquePtr(driver->Create(path.toUtf8().constData(), 0, 0, 0, GDT_Unknown, options.List()));
}

/// GDAL would wait a few seconds at each statement, and then blame something else.
void awaitOtherWriter(GDALDataset& file, QgsProcessingFeedback& feedback) {
    auto* connection = static_cast<sqlite3*>(file.GetInternalHandle("SQLITE_HANDLE"));
    if (!connection) return;
    sqlite3_busy_timeout(connection, 100);
    for (int tries = 0; sqlite3_exec(connection, "BEGIN IMMEDIATE; ROLLBACK", nullptr, nullptr, nullptr) == SQLITE_BUSY;
         ++tries) {
        if (tries == 30)
            feedback.pushInfo(tr("Waiting for the database. Another session may hold a lock on the table."));
        checkCanceled(feedback);
    }
    sqlite3_busy_timeout(connection, 5000);
}

} // namespace

DatabaseTransaction::DatabaseTransaction(const QString& path, QString title, QgsProcessingFeedback* feedback)
    : title_(std::move(title)) {
    const GdalErrors errors;

    if (QFileInfo(path).size() > 0)
        file_ = openWithGdal(path, GDAL_OF_VECTOR | GDAL_OF_UPDATE | GDAL_OF_VERBOSE_ERROR);
    else
        file_ = createDatabase(path);
    if (file_ && feedback) awaitOtherWriter(*file_, *feedback);
    isOpen_ = file_ && file_->StartTransaction() == OGRERR_NONE;
    if (!isOpen_) refuseUnwritable(title_, errors.first());
    // On a full disk SQLite rolls back by itself, and GDAL's next statements would each be committed alone.
    if (auto* connection = static_cast<sqlite3*>(file_->GetInternalHandle("SQLITE_HANDLE")))
        sqlite3_commit_hook(
            connection, [](void* mayCommit) { return *static_cast<bool*>(mayCommit) ? 0 : 1; }, &mayCommit_);
}

DatabaseTransaction::~DatabaseTransaction() {
    const GdalErrors quiet;
    if (isOpen_) file_->RollbackTransaction();
    file_.reset();
}

void DatabaseTransaction::require(bool succeeded) const {
    if (!succeeded) refuseUnwritable(title_, QString::fromUtf8(CPLGetLastErrorMsg()));
}

OGRLayer* DatabaseTransaction::createLike(OGRLayer& source, const QString& table) {
    {
        // GDAL replaces only a table that it knows, and lists none without geometry until it is asked for it.
        const GdalErrors quiet;
        file_->GetLayerByName(table.toUtf8().constData());
    }
    CPLStringList options;
    options.SetNameValue("OVERWRITE", "YES").SetNameValue("GEOMETRY_NAME", "geom");
    if (!EQUAL(file_->GetDriverName(), "GPKG")) options.SetNameValue("LAUNDER", "NO");
    OGRLayer* layer =
        file_->CreateLayer(table.toUtf8().constData(), source.GetSpatialRef(), source.GetGeomType(), options.List());
    require(layer != nullptr);
    OGRFeatureDefn& fields = *source.GetLayerDefn();
    for (int i = 0; i < fields.GetFieldCount(); ++i) require(layer->CreateField(fields.GetFieldDefn(i)) == OGRERR_NONE);
    return layer;
}

void DatabaseTransaction::copyTable(const QString& staged, const Destination& destination,
                                    const QgsFeedback& feedback) {
    const GdalErrors errors;
    const GDALDatasetUniquePtr rows = openWithGdal(staged, GDAL_OF_VECTOR);
    require(rows && rows->GetLayerCount() > 0);
    OGRLayer& source = *rows->GetLayer(0);
    const QString& table = destination.location.table;
    OGRLayer* target =
        destination.appends() ? file_->GetLayerByName(table.toUtf8().constData()) : createLike(source, table);
    require(target != nullptr);
    const GIntBig before = destination.appends() ? target->GetFeatureCount() : 0;
    for (const OGRFeatureUniquePtr& row : source) {
        checkCanceled(feedback);
        OGRFeature copy(target->GetLayerDefn());
        require(copy.SetFrom(row.get()) == OGRERR_NONE && target->CreateFeature(&copy) == OGRERR_NONE);
    }
    require(target->SyncToDisk() == OGRERR_NONE && target->GetFeatureCount() == before + source.GetFeatureCount());
    if (errors.any()) refuseUnwritable(title_, errors.first());
}

OGRLayer* DatabaseTransaction::styleTable() {
    if (OGRLayer* existing = file_->GetLayerByName("layer_styles")) return existing;
    CPLStringList options;
    options.SetNameValue("FID", "id");
    OGRLayer* table = file_->CreateLayer("layer_styles", nullptr, wkbNone, options.List());
    require(table != nullptr);
    // The columns that QGIS looks for.
    for (const std::string_view name :
         {"f_table_catalog", "f_table_schema", "f_table_name", "f_geometry_column", "styleName", "styleQML", "styleSLD",
          "useAsDefault", "description", "owner", "ui", "update_time"}) {
        OGRFieldDefn field(name.data(), name == "update_time" ? OFTDateTime : OFTString);
        if (name == "useAsDefault") {
            field.SetType(OFTInteger);
            field.SetSubType(OFSTBoolean);
        }
        require(table->CreateField(&field) == OGRERR_NONE);
    }
    return table;
}

void DatabaseTransaction::storeStyle(const QString& table, const QString& qml) {
    const GdalErrors errors;
    OGRLayer* layer = table.isEmpty() ? file_->GetLayer(0) : file_->GetLayerByName(table.toUtf8().constData());
    require(layer != nullptr && layer->SyncToDisk() == OGRERR_NONE);
    OGRLayer& styles = *styleTable();
    bool hasDefault = false;
    std::vector<GIntBig> outdated;
    for (const OGRFeatureUniquePtr& row : styles) {
        if (!EQUAL(row->GetFieldAsString("f_table_name"), layer->GetName())) continue;
        if (std::string_view(row->GetFieldAsString("styleQML")).find(styleMark) != std::string_view::npos)
            outdated.push_back(row->GetFID());
        else
            hasDefault = hasDefault || row->GetFieldAsInteger("useAsDefault") != 0;
    }
    for (const GIntBig id : outdated) require(styles.DeleteFeature(id) == OGRERR_NONE);
    OGRFeature row(styles.GetLayerDefn());
    row.SetField("f_table_catalog", "");
    row.SetField("f_table_schema", "");
    row.SetField("f_table_name", layer->GetName());
    row.SetField("f_geometry_column", layer->GetGeometryColumn());
    row.SetField("styleName", styleName);
    row.SetField("styleQML", qml.toUtf8().constData());
    row.SetField("useAsDefault", hasDefault ? 0 : 1);
    require(styles.CreateFeature(&row) == OGRERR_NONE && !errors.any());
}

void DatabaseTransaction::commit() {
    const GdalErrors errors;
    file_->FlushCache(false);
    auto* connection = static_cast<sqlite3*>(file_->GetInternalHandle("SQLITE_HANDLE"));
    mayCommit_ = !errors.any() && (!connection || sqlite3_get_autocommit(connection) == 0);
    mayCommit_ = mayCommit_ && file_->CommitTransaction() == OGRERR_NONE;
    if (!mayCommit_) refuseUnwritable(title_, errors.first());
    isOpen_ = false;
    file_.reset();
}

std::optional<QStringList> tablesReadBy(const QString& path, const QString& table) {
    const GdalErrors quiet;
    const GDALDatasetUniquePtr file = openWithGdal(path, GDAL_OF_VECTOR);
    auto* connection = file ? static_cast<sqlite3*>(file->GetInternalHandle("SQLITE_HANDLE")) : nullptr;
    if (!connection) return std::nullopt;
    QStringList tables;
    // SQLite asks leave for each table while it compiles a statement.
    sqlite3_set_authorizer(
        connection,
        [](void* names, int action, const char* name, const char*, const char*, const char* view) {
            if (action == SQLITE_READ)
                *static_cast<QStringList*>(names) << QString::fromUtf8(name) << QString::fromUtf8(view);
            return SQLITE_OK;
        },
        &tables);
    sqlite3_stmt* statement = nullptr;
    const int status = sqlite3_prepare_v2(connection, ("SELECT * FROM " + quotedName(table)).toUtf8().constData(), -1,
                                          &statement, nullptr);
    sqlite3_finalize(statement);
    sqlite3_set_authorizer(connection, nullptr, nullptr);
    tables.removeAll(QString());
    tables.removeDuplicates();
    return status == SQLITE_OK ? std::optional(tables) : std::nullopt;
}

void requireRoom(const QString& path, qint64 bytes, const QString& scratch) {
    const QStorageInfo disk(QFileInfo(path).absolutePath());
    QFile trial(scratch);
    // The trial finds a limit on the size of one file, and takes no room where files may have holes.
    const bool fits = (!disk.isValid() || disk.bytesTotal() <= 0 || disk.bytesAvailable() >= 2 * bytes) &&
                      trial.open(QIODevice::WriteOnly) && trial.resize(QFileInfo(path).size() + bytes);
    trial.remove();
    if (!fits) refuseUnwritable(path);
}

} // namespace semis
