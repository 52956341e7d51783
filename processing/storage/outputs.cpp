#include "processing/storage/outputs.h"

#include "processing/storage/database_file.h"
#include "processing/storage/server_table.h"
#include "processing/storage/side_files.h"
#include "processing/support/refusal.h"

#include <QDir>

namespace semis {
namespace {

using Kind = Destination::Kind;

void writeWhole(const QString& path, const QByteArray& content, const QString& title) {
    QFile file(path);
    if (!file.open(QIODevice::WriteOnly) || file.write(content) != content.size() || !file.flush())
        refuseUnwritable(title, file.errorString());
    file.close();
    if (!file.open(QIODevice::ReadOnly) || file.readAll() != content) refuseUnwritable(title);
}

/// GDAL's virtual file systems cannot rename, so they get a copy, last.
void copyToVirtual(const QString& staged, const QString& path) {
    for (const QFileInfo& file : QFileInfo(staged).dir().entryInfoList(QDir::Files)) {
        const QString target = path.left(path.lastIndexOf('/') + 1) + file.fileName();
        if (CPLCopyFile(target.toUtf8().constData(), file.filePath().toUtf8().constData()) != 0) refuseUnwritable(path);
    }
}

/// Runs that write to one database file take turns, or two could each make it anew.
void awaitTurn(std::list<QLockFile>& turns, const QFileInfo& file, QgsProcessingFeedback& feedback) {
    const QString path = file.dir().filePath(".semis-" + file.fileName() + ".lock");
    QLockFile& turn = turns.emplace_back(path);
    turn.setStaleLockTime(0);
    for (int tries = 0; !turn.tryLock(100); ++tries) {
        if (turn.error() != QLockFile::LockFailedError) refuseUnwritable(file.filePath());
        if (tries == 30)
            feedback.pushInfo(tr("Waiting for another run that writes to “%1”. If there is none, delete “%2”.",
                                 file.fileName(), path));
        checkCanceled(feedback);
    }
}

} // namespace

QString Outputs::stage(const QString& name) {
    const Destination& destination = at(name);
    const QFileInfo target(destination.location.path);
    const QDir parent = isVirtual(target.filePath()) ? QDir::temp() : target.dir();
    Staged& staged = staged_[name];
    staged.folder = std::make_unique<QTemporaryDir>(parent.filePath(".semis-XXXXXX"));
    if (!staged.folder->isValid() || !QDir(staged.folder->path()).mkdir("new"))
        refuseUnwritable(destination.text, staged.folder->errorString());
    // Formats name their layer after the file. A link may lead to a file with another suffix.
    const QString format = destination.kind == Kind::Table ? "gpkg" : destination.format();
    staged.path = staged.folder->filePath("new/" + target.completeBaseName() + (format.isEmpty() ? "" : '.' + format));
    return staged.path;
}

void Outputs::stageContent(const QString& name, const QByteArray& content) {
    writeWhole(stage(name), content, at(name).text);
}

void Outputs::stageRows(const QString& name, std::unique_ptr<QgsVectorLayer> rows) {
    staged_[name].rows = std::move(rows);
}

void Outputs::stageStyle(const QString& name, const QString& qml) {
    const Destination& destination = at(name);
    if (!staged_.contains(name) || destination.kind == Kind::Server || destination.appends()) return;
    Staged& staged = staged_[name];
    if (destination.kind == Kind::Table) {
        staged.style = qml;
    } else if (destination.format() == "gpkg" && !layersIn(staged.path).isEmpty()) {
        DatabaseTransaction file(staged.path, destination.text);
        file.storeStyle({}, qml);
        file.commit();
    } else if (!QStringList{"csv", "xlsx", "ods", "dbf"}.contains(destination.format())) {
        writeWhole(withSuffix(staged.path, "qml"), qml.toUtf8(), destination.text);
    }
}

Outputs::Transactions Outputs::fillDatabaseFiles(FileSwap& swap, QgsProcessingFeedback& feedback) {
    std::map<QString, QStringList> namesByFile;
    for (const auto& entry : staged_)
        if (at(entry.first).kind == Kind::Table) namesByFile[at(entry.first).location.path] << entry.first;
    Transactions open;
    for (const auto& [path, names] : namesByFile) {
        QTemporaryDir& folder = *staged_[names[0]].folder;
        if (!isVirtual(path)) awaitTurn(turns_, QFileInfo(path), feedback);
        const bool isNew = QFileInfo(path).size() == 0 && !isVirtual(path);
        qint64 bytes = 0;
        for (const QString& name : names) bytes += QFileInfo(staged_[name].path).size();
        if (!isNew && !isVirtual(path)) requireRoom(path, bytes, folder.filePath("trial"));
        const QString fresh = folder.filePath("database." + suffixOf(path));
        auto transaction = std::make_unique<DatabaseTransaction>(isNew ? fresh : path, at(names[0]).text, &feedback);
        for (const QString& name : names) {
            transaction->copyTable(staged_[name].path, at(name), feedback);
            if (!staged_[name].style.isEmpty() && suffixOf(path) == "gpkg")
                transaction->storeStyle(at(name).location.table, staged_[name].style);
        }
        if (isNew) {
            transaction->commit();
            swap.put(fresh, path, folder);
        } else {
            open.push_back(std::move(transaction));
        }
    }
    return open;
}

QStringList Outputs::publish(const QgsCoordinateTransformContext& context, QgsProcessingFeedback& feedback) {
    // First what can be undone, and last the commits, which cannot.
    FileSwap swap;
    QStringList warnings;
    ServerTables uploads(feedback);
    for (auto& [name, staged] : staged_) {
        const Destination& destination = at(name);
        if (destination.kind == Kind::Server) warnings << uploads.upload(destination, *staged.rows);
        if (destination.kind == Kind::File && !isVirtual(destination.location.path))
            warnings << planMove(staged.path, destination.location.path, *staged.folder, swap);
    }
    const Transactions transactions = fillDatabaseFiles(swap, feedback);
    checkCanceled(feedback);
    swap.apply();
    for (const auto& transaction : transactions) transaction->commit();
    uploads.commit(context);
    for (const auto& [name, staged] : staged_)
        if (at(name).kind == Kind::File && isVirtual(at(name).location.path))
            copyToVirtual(staged.path, at(name).location.path);
    swap.keep();
    warnings.removeAll(QString());
    return warnings;
}

} // namespace semis
