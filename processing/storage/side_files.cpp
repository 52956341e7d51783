#include "processing/storage/side_files.h"

#include "processing/storage/destinations.h"
#include "processing/storage/files.h"
#include "processing/support/text.h"

#include <QDir>
#include <ogr_spatialref.h>

namespace semis {
namespace {

QByteArray startOf(const QString& path) {
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.read(1 << 16) : QByteArray();
}

bool isSameSystem(const QString& a, const QString& b) {
    OGRSpatialReference first;
    OGRSpatialReference second;
    return startOf(a) == startOf(b) ||
           (first.SetFromUserInput(startOf(a).constData()) == OGRERR_NONE &&
            second.SetFromUserInput(startOf(b).constData()) == OGRERR_NONE && first.IsSame(&second));
}

struct Move {
    const QString& path;
    QTemporaryDir& folder;
    FileSwap& swap;
    QStringList warnings;

    /// `staged` is empty if the output has no such file.
    void planProjection(const QString& staged) {
        const QString target = withSuffix(path, "prj");
        const QString name = QFileInfo(target).fileName();
        const QStringList others = namesakesOf(path);
        const bool replacesSet = QFileInfo::exists(path) || QFileInfo::exists(withSuffix(path, "shx"));
        if (!QFileInfo::exists(target) ||
            (replacesSet && std::none_of(others.begin(), others.end(), readsProjectionFile)))
            swap.put(staged, target, folder);
        else if (staged.isEmpty())
            warnings << tr("“%1” belongs to another layer, but QGIS will read it as the CRS of “%2” too.", name, path);
        else if (!isSameSystem(staged, target))
            refuseUnwritable(path, tr("This would also change “%1”, which was not named. Choose another name.", name));
    }

    void planStyle(const QString& staged) {
        const QString target = withSuffix(path, "qml");
        const bool isFree = !QFileInfo::exists(target) || startOf(target).contains(styleMark);
        if (isFree && namesakesOf(path).isEmpty())
            swap.put(staged, target, folder);
        else if (!staged.isEmpty())
            warnings << tr(
                "The style of “%1” was not saved, because “%2” is your own or would apply to another layer too.", path,
                QFileInfo(target).fileName());
    }
};

} // namespace

QStringList planMove(const QString& staged, const QString& path, QTemporaryDir& folder, FileSwap& swap) {
    const QFileInfo main(staged);
    const QString stem = main.completeBaseName();
    // By what follows the stem, in lower case, as "dbf" or "tif.aux.xml".
    QMap<QString, QString> written;
    for (const QFileInfo& file : main.dir().entryInfoList(QDir::AllEntries | QDir::Hidden | QDir::NoDotAndDotDot)) {
        if (file.isFile() && file.size() == 0) refuseUnwritable(path);
        if (file.fileName().startsWith(stem)) written[file.fileName().mid(stem.size() + 1).toLower()] = file.filePath();
    }
    const QString suffix = suffixOf(staged);
    if (!written.contains(suffix)) refuseUnwritable(path);
    const QString whole = written.take(suffix);
    Move move{path, folder, swap};
    if (suffix == "shp" || suffix == "asc") move.planProjection(written.take("prj"));
    if (written.contains("qml")) move.planStyle(written.take("qml"));
    const QStringList parts = partsOf(path);
    for (const QString& companion : parts + annexesOf(path)) {
        const QString ending = QFileInfo(companion).fileName().mid(QFileInfo(path).completeBaseName().size() + 1);
        const bool isOwn = QFileInfo::exists(path) || parts.contains(companion) || companion.startsWith(path + '-') ||
                           companion.startsWith(path + '.');
        if (const QString fresh = written.take(ending.toLower()); isOwn || !QFileInfo::exists(companion))
            swap.put(fresh, companion, folder);
    }
    // What a rarer format writes beside its file is replaced along with that file only.
    for (auto other = written.cbegin(); other != written.cend(); ++other) {
        const QString target = withSuffix(path, other.key());
        if (QFileInfo::exists(target) && (!QFileInfo::exists(path) || !namesakesOf(path).isEmpty()))
            refuseUnwritable(path, tr("This would also change “%1”, which was not named. Choose another name.",
                                      QFileInfo(target).fileName()));
        swap.put(other.value(), target, folder);
    }
    swap.put(whole, path, folder);
    return move.warnings;
}

} // namespace semis
