#include "processing/storage/virtual_file.h"

#include "processing/storage/files.h"
#include "processing/storage/text_file.h"

#include <QFileInfo>

namespace semis {

VirtualFile::VirtualFile(const QString& path) {
    if (VSILFILE* file = VSIFOpenL(path.toUtf8().constData(), "rb")) file_.reset(file, VSIFCloseL);
}

bool VirtualFile::seek(qint64 position) const { return file_ && VSIFSeekL(file_.get(), position, SEEK_SET) == 0; }

qint64 VirtualFile::position() const { return file_ ? static_cast<qint64>(VSIFTellL(file_.get())) : 0; }

std::size_t VirtualFile::read(char* bytes, std::size_t count) const {
    return file_ ? VSIFReadL(bytes, 1, count, file_.get()) : 0;
}

QByteArray VirtualFile::read(int count) const {
    QByteArray bytes(count, '\0');
    bytes.resize(static_cast<int>(read(bytes.data(), count)));
    return bytes;
}

qint64 sizeOfFile(const QString& path) {
    VSIStatBufL status{};
    return VSIStatL(path.toUtf8().constData(), &status) == 0 && VSI_ISREG(status.st_mode) ? status.st_size : -1;
}

QStringList tablesInArchive(const QString& path, const QString& layer) {
    const QString suffix = suffixOf(path);
    if (suffix == "gz" && !isVirtual(path) && isTextTable("/vsigzip/" + path)) return {"/vsigzip/" + path};
    if (suffix != "zip" && suffix != "shz") return {};
    const QString folder = isVirtual(path) ? path : "/vsizip/{" + path + '}';
    const CPLStringList names(VSIReadDirRecursive(folder.toUtf8().constData()));
    QStringList shapes;
    QStringList tables;
    QStringList texts;
    for (int i = 0; i < names.size(); ++i) {
        const QString member = folder + '/' + QString::fromUtf8(names[i]);
        const QFileInfo file(member);
        // macOS packs a hidden twin of each file.
        if (file.fileName().startsWith("._") || (!layer.isEmpty() && file.completeBaseName() != layer)) continue;
        if (suffixOf(member) == "shp")
            shapes << member;
        else if (isTextTable(member))
            (suffixOf(member) == "txt" ? texts : tables) << member;
    }
    // A .txt beside other data, in whatever format, is their notice.
    if (shapes.isEmpty() && tables.isEmpty() && (names.size() == 1 || layersIn(folder).isEmpty())) tables = texts;
    // A Darwin Core archive has its records in one file, among others.
    if (layer.isEmpty() && sizeOfFile(folder + "/meta.xml") >= 0 && texts.contains(folder + "/occurrence.txt"))
        return {folder + "/occurrence.txt"};
    return shapes + tables;
}

QString unpacked(const QString& path, const QString& layer) {
    const QStringList found = tablesInArchive(path, layer);
    return found.size() == 1 ? found[0] : path;
}

} // namespace semis
