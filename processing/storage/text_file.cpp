#include "processing/storage/text_file.h"

#include "processing/storage/encoding.h"
#include "processing/storage/files.h"
#include "processing/storage/gdal_errors.h"
#include "processing/storage/virtual_file.h"
#include "processing/support/refusal.h"

#include <qgsvectorfilewriter.h>

#include <QDateTime>
#include <QFileInfo>
#include <QtEndian>

namespace semis {
namespace {

bool isFile(const QString& path) { return sizeOfFile(path) >= 0; }

std::string headOf(const QString& path) { return VirtualFile(path).read(4096).toStdString(); }

/// A gzip file ends with the size of its last part, and GDAL reads one that was cut short without a word.
bool isWholeGzip(const QString& path, qint64 unpackedSize) {
    const QString prefix = "/vsigzip/";
    if (!path.startsWith(prefix)) return true;
    const VirtualFile packed(path.mid(prefix.size()));
    const QByteArray end = packed.seek(sizeOfFile(path.mid(prefix.size())) - 4) ? packed.read(4) : QByteArray();
    return end.size() == 4 && qFromLittleEndian<quint32>(end.constData()) <= unpackedSize;
}

/// The bytes in a unit of the text, and whether the high ones come first.
std::pair<int, bool> unitOf(std::string_view head) {
    using namespace std::string_view_literals;
    if (head.starts_with("\xff\xfe\0\0"sv) || head.starts_with("\0\0\xfe\xff"sv)) return {4, head[0] == '\0'};
    if (head.starts_with("\xff\xfe") || head.starts_with("\xfe\xff")) return {2, head[0] == '\xfe'};
    // Digits and separators in UTF-16 have a zero in every other byte.
    std::array<std::size_t, 2> zeros{};
    for (std::size_t i = 0; i < head.size(); ++i) zeros[i % 2] += head[i] == '\0' ? 1 : 0;
    const auto [fewer, more] = std::minmax(zeros[0], zeros[1]);
    return {more > fewer + head.size() / 4 ? 2 : 1, zeros[0] > zeros[1]};
}

template <class Unit> std::basic_string<Unit> unitsOf(const std::string& bytes, bool isBigEndian) {
    using Whole = typename QIntegerForSizeof<Unit>::Unsigned;
    std::basic_string<Unit> units(bytes.size() / sizeof(Unit), 0);
    for (std::size_t i = 0; i < units.size(); ++i) {
        const char* unit = &bytes[i * sizeof(Unit)];
        units[i] = isBigEndian ? qFromBigEndian<Whole>(unit) : qFromLittleEndian<Whole>(unit);
    }
    return units;
}

} // namespace

bool isTextTable(const QString& path) {
    return QStringList{"csv", "tsv", "txt", "psv", "dat", "prn", "xyz"}.contains(suffixOf(path)) && isFile(path);
}

bool mayBeTextTable(const QString& path) {
    const QString suffix = suffixOf(path);
    if (!isFile(path) || (suffix != "tab" && !QgsVectorFileWriter::driverForExtension(suffix).isEmpty())) return false;
    const std::string head = headOf(path);
    return head.find('\n') != std::string::npos &&
           std::none_of(head.begin(), head.end(), [](unsigned char byte) { return byte < '\t'; });
}

TextFile::TextFile(QString name, QString path, const QString& encoding, const std::function<void()>& keepAlive)
    : name_(std::move(name)), path_(std::move(path)), size_(sizeAndTime().first), time_(sizeAndTime().second),
      encoding_(encoding) {
    const std::string head = headOf(path_);
    if (head.starts_with("PK\3\4") || head.starts_with("\xd0\xcf\x11\xe0"))
        refuse(
            tr("“%1” is a spreadsheet or an archive with the extension of a text file. Correct its extension.", name_));
    std::tie(unitSize_, isBigEndian_) = unitOf(head);
    if (unitSize_ > 1) encoding_ = unitSize_ == 2 ? "UTF-16" : "UTF-32";
    if (!encoding_.isEmpty()) return;
    EncodingSurvey survey;
    const auto more = openBytes();
    for (std::string bytes; more(bytes); keepAlive()) survey.add(bytes);
    if (survey.isMixed() || (!survey.isUtf8() && head.starts_with("\xef\xbb\xbf")))
        refuse(tr("“%1” mixes UTF-8 with another encoding, so its labels cannot be trusted. Save it as UTF-8.", name_));
    encoding_ = survey.encoding();
    isGuessed_ = !survey.isUtf8();
}

std::pair<qint64, qint64> TextFile::sizeAndTime() const {
    return {sizeOfFile(path_), QFileInfo(path_).lastModified().toMSecsSinceEpoch()};
}

bool TextFile::hasChanged() const { return sizeAndTime() != std::pair(size_, time_); }

std::function<bool(std::string&)> TextFile::openBytes() const {
    const VirtualFile file(path_);
    if (!file.isOpen())
        refuse(tr("The layer “%1” could not be read: %2", name_, QString::fromLocal8Bit(VSIStrerror(errno))));
    return [this, file, rest = std::string()](std::string& bytes) mutable {
        constexpr std::size_t pieceSize = 1 << 18;
        bytes = std::exchange(rest, {});
        for (;;) {
            const std::size_t before = bytes.size();
            bytes.resize(before + pieceSize);
            const GdalErrors errors;
            bytes.resize(before + file.read(&bytes[before], pieceSize));
            if (errors.any())
                refuse(tr("The layer “%1” could not be read: %2", name_, tr("its archive is cut short or damaged.")));
            if (bytes.size() == before) {
                if (file.position() < size_ || !isWholeGzip(path_, file.position()))
                    refuse(tr("The layer “%1” could not be read: %2", name_, tr("the file ended early.")));
                return before > 0;
            }
            std::size_t end = bytes.size();
            if (unitSize_ == 1) {
                const std::size_t lineEnd = std::string_view(bytes).substr(before).find_last_of("\r\n");
                if (lineEnd == std::string::npos) continue;
                end = before + lineEnd + 1;
            } else if (unitSize_ == 2 && end > 2 && (bytes[end - (isBigEndian_ ? 2 : 1)] & 0xfc) == 0xd8) {
                end -= 2;
            }
            rest = bytes.substr(end);
            bytes.resize(end);
            return true;
        }
    };
}

std::string TextFile::toUtf8(std::string bytes) const {
    if (unitSize_ == 2) bytes = QString::fromStdU16String(unitsOf<char16_t>(bytes, isBigEndian_)).toStdString();
    if (unitSize_ == 4) bytes = QString::fromStdU32String(unitsOf<char32_t>(bytes, isBigEndian_)).toStdString();
    // NUL pads some files, and Ctrl-Z ends those of DOS.
    std::replace_if(
        bytes.begin(), bytes.end(), [](char byte) { return byte == '\0' || byte == '\x1a'; }, ' ');
    return unitSize_ > 1 || encoding_ == utf8 ? bytes : decoded(bytes, encoding_);
}

RecordSplitter::Refill TextFile::open(const std::function<void(qint64)>& onBytes) const {
    return [this, onBytes, more = openBytes(), done = qint64()](std::string& text) mutable {
        std::string bytes;
        if (!more(bytes)) return false;
        const bool isFirst = std::exchange(done, done + static_cast<qint64>(bytes.size())) == 0;
        onBytes(done);
        const std::string piece = toUtf8(std::move(bytes));
        text.append(piece, isFirst && piece.starts_with("\xef\xbb\xbf") ? 3 : 0);
        return true;
    };
}

} // namespace semis
