#include "processing/storage/shapefile.h"

#include "processing/storage/encoding.h"
#include "processing/storage/files.h"
#include "processing/storage/virtual_file.h"

#include <QFileInfo>
#include <QtEndian>

namespace semis {
namespace {

class DbaseTable {
public:
    explicit DbaseTable(const QString& path)
        : file_(withSuffix(path, "dbf")), size_(sizeOfFile(withSuffix(path, "dbf"))), head_(file_.read(headSize)) {
        head_.append(headSize - head_.size(), '\0');
    }

    qint64 rows() const { return qFromLittleEndian<quint32>(head_.constData() + 4); }
    bool isWhole() const { return headerSize() >= headSize && size_ >= headerSize() + rows() * rowSize(); }
    /// GDAL writes the code of Latin-1 whenever it is told nothing, so that code says nothing either.
    bool declaresEncoding() const { return head_[29] != '\0' && head_[29] != '\x57'; }

    QByteArrayList fieldNames() {
        QByteArrayList names;
        for (qint64 at = headSize; at + headSize <= headerSize() && file_.seek(at); at += headSize)
            names << file_.read(11).split('\0').front();
        return names;
    }

    template <class Visit> void forEachRow(const Visit& visit) {
        std::string row(rowSize(), '\0');
        if (row.empty() || !file_.seek(headerSize())) return;
        for (qint64 left = rows(); left > 0 && file_.read(row.data(), row.size()) == row.size(); --left) visit(row);
    }

private:
    static constexpr int headSize = 32;

    qint64 headerSize() const { return qFromLittleEndian<quint16>(head_.constData() + 8); }
    qint64 rowSize() const { return qFromLittleEndian<quint16>(head_.constData() + 10); }

    VirtualFile file_;
    qint64 size_;
    QByteArray head_;
};

constexpr qint64 shapeHeaderSize = 100;

/// The size that a .shp or a .shx announces; negative if the file is shorter.
qint64 wholeSize(const QString& path) {
    const qint64 stored = sizeOfFile(path);
    const QByteArray head = VirtualFile(path).read(shapeHeaderSize);
    if (head.size() < shapeHeaderSize) return -1;
    const qint64 size = 2 * qint64{qFromBigEndian<quint32>(head.constData() + 24)};
    return stored >= size ? size : -1;
}

} // namespace

bool isShapefile(const QString& path) {
    return (!isVirtual(path) || path.startsWith("/vsizip/")) && (suffixOf(path) == "shp" || suffixOf(path) == "dbf");
}

QString brokenPartOf(const QString& path) {
    const auto nameOf = [&](const char* suffix) { return QFileInfo(withSuffix(path, suffix)).fileName(); };
    const bool hasTable = sizeOfFile(withSuffix(path, "dbf")) >= 0;
    const DbaseTable table(path);
    if (hasTable && !table.isWhole()) return nameOf("dbf");
    if (suffixOf(path) == "dbf") return {};
    if (wholeSize(path) < 0) return nameOf("shp");
    const qint64 indexSize = wholeSize(withSuffix(path, "shx"));
    if (indexSize < 0) return nameOf("shx");
    return hasTable && table.rows() != (indexSize - shapeHeaderSize) / 8 ? nameOf("dbf") : QString();
}

qint64 deletedRowsIn(const QString& path) {
    qint64 deleted = 0;
    DbaseTable(path).forEachRow([&](std::string_view row) { deleted += row[0] == '*' ? 1 : 0; });
    return deleted;
}

QString undeclaredEncodingOf(const QString& path) {
    DbaseTable table(path);
    if (table.declaresEncoding() || sizeOfFile(withSuffix(path, "cpg")) > 0) return {};
    EncodingSurvey survey;
    survey.add(table.fieldNames().join(' ').toStdString());
    table.forEachRow([&](std::string_view row) { survey.add(row); });
    return survey.isAscii() ? QString() : survey.encoding();
}

} // namespace semis
