#include "processing/input/text_file.h"

#include "processing/framework/run.h"

#include <cpl_csv.h>
#include <cpl_string.h>

#include <QFileInfo>
#include <QTextCodec>

namespace semis {
namespace {

constexpr qint64 chunkSize = 1 << 20;
constexpr int utf8Mib = 106;
constexpr char maskedQuote = '\x01';

QTextCodec* unicodeCodecOf(const QByteArray& head) {
    if (QTextCodec* marked = QTextCodec::codecForUtfText(head, nullptr)) return marked;
    // Digits and separators in UTF-16 have a zero in every other byte.
    if (head.count('\0') > head.size() / 4)
        return QTextCodec::codecForName(head.indexOf('\0') % 2 == 0 ? "UTF-16BE" : "UTF-16LE");
    return QTextCodec::codecForMib(utf8Mib);
}

/// How many bytes are not UTF-8, and whether some others spell letters beyond ASCII in it.
std::pair<int, bool> checkUtf8(QFile& file, const Run& run) {
    QTextCodec::ConverterState state;
    bool hasWideLetters = false;
    while (!file.atEnd()) {
        run.checkCanceled();
        const QByteArray bytes = file.read(chunkSize);
        const QString text = QTextCodec::codecForMib(utf8Mib)->toUnicode(bytes.constData(), bytes.size(), &state);
        hasWideLetters = hasWideLetters || std::any_of(text.begin(), text.end(), [](QChar c) {
                             return c.unicode() > 127 && c.unicode() < 0x250;
                         });
    }
    return {state.invalidChars, hasWideLetters};
}

} // namespace

bool isTextTable(const QString& path) {
    const QFileInfo file(path);
    return QStringList{"csv", "tsv", "txt", "psv"}.contains(file.suffix().toLower()) && file.isFile();
}

TextFile::TextFile(Run& run, QString name, const QString& path, const QString& scratch)
    : run_(run), name_(std::move(name)), path_(path) {
    decode(scratch);
    chooseSeparator();
    maskStrayQuotes(scratch + ".masked");
    isPlain_ = isPlain_ && path.endsWith(".csv", Qt::CaseInsensitive);
}

void TextFile::decode(const QString& scratch) {
    QFile file(path_);
    if (!file.open(QIODevice::ReadOnly)) refuse(tr("The layer “%1” could not be read: %2", name_, file.errorString()));
    if (file.peek(4) == "PK\3\4")
        refuse(
            tr("“%1” is a spreadsheet or an archive with the extension of a text file. Correct its extension.", name_));
    QTextCodec* codec = unicodeCodecOf(file.peek(4096));
    if (codec->mibEnum() == utf8Mib) {
        const auto [invalid, hasWideLetters] = checkUtf8(file, run_);
        if (invalid == 0) return;
        if (hasWideLetters)
            refuse(tr("“%1” mixes UTF-8 with another encoding, so its labels cannot be trusted. Save it as UTF-8.",
                      name_));
        codec = QTextCodec::codecForName("Windows-1252");
        run_.warn(
            tr("“%1” is not UTF-8, and was read as Windows-1252. If accents look wrong, save it as UTF-8.", name_));
        file.seek(0);
    }
    QFile copy(scratch);
    const std::unique_ptr<QTextDecoder> decoder(codec->makeDecoder());
    if (!copy.open(QIODevice::WriteOnly)) refuseUnwritable(scratch);
    while (!file.atEnd()) {
        run_.checkCanceled();
        if (copy.write(decoder->toUnicode(file.read(chunkSize)).toUtf8()) < 0 || !copy.flush())
            refuseUnwritable(scratch);
    }
    path_ = scratch;
    isPlain_ = false;
}

void TextFile::chooseSeparator() {
    constexpr int sampleSize = 200;
    // A separator is right when it cuts nearly every line into the same number of cells. Commas come late,
    // because decimal commas do that too.
    double bestShare = 0;
    for (const char candidate : {'\t', ';', '|', ',', ' '}) {
        if (candidate == ' ' && bestShare > 0) break;
        std::map<int, int> linesByWidth;
        int lines = 0;
        int split = 0;
        recordsWith(candidate)([&](const QStringList& cells) {
            if (cells.join(QString()).trimmed().isEmpty()) return true;
            if (cells.size() > 1) split = std::max(split, ++linesByWidth[cells.size()]);
            return ++lines < sampleSize;
        });
        if (const double share = static_cast<double>(split) / std::max(lines, 1);
            share > bestShare && bestShare < 0.6 && (candidate != ' ' || share > 0.9)) {
            bestShare = share;
            separator_ = candidate;
        }
    }
    isPlain_ = isPlain_ && (separator_ == ',' || separator_ == ';');
}

// GDAL opens a quotation at any quotation mark, so the inch sign of 5" would swallow the next rows; and it ends a line
// at a NUL.
void TextFile::maskStrayQuotes(const QString& scratch) {
    QFile file(path_);
    if (!file.open(QIODevice::ReadOnly)) return;
    QFile copy(scratch);
    bool quoted = false;
    bool mayOpen = true;
    if (file.peek(3) == "\xef\xbb\xbf") file.skip(3);
    while (!file.atEnd()) {
        run_.checkCanceled();
        qint64 position = file.pos();
        for (const char byte : file.read(chunkSize)) {
            if (byte == '"' && (quoted || mayOpen)) {
                quoted = !quoted;
                mayOpen = true;
            } else if (byte == '"' || byte == '\0') {
                const bool isOpen = copy.isOpen() || (QFile::copy(path_, scratch) &&
                                                      copy.setPermissions(QFile::ReadOwner | QFile::WriteOwner) &&
                                                      copy.open(QIODevice::ReadWrite));
                if (!isOpen || !copy.seek(position) || !copy.putChar(byte == '"' ? maskedQuote : ' '))
                    refuseUnwritable(scratch);
            } else {
                mayOpen = byte == separator_ || byte == '\n' || byte == '\r' || (mayOpen && byte == ' ');
            }
            ++position;
        }
    }
    if (!copy.isOpen()) return;
    path_ = scratch;
    isPlain_ = false;
}

RecordReader TextFile::recordsWith(char separator) const {
    return [this, separator](const std::function<bool(const QStringList&)>& visit) {
        const std::unique_ptr<VSILFILE, int (*)(VSILFILE*)> file(VSIFOpenL(path_.toUtf8().constData(), "rb"),
                                                                 VSIFCloseL);
        if (!file) refuse(tr("The layer “%1” could not be read: %2", name_, path_));
        const std::string separators(1, separator);
        for (qint64 record = 1;; ++record) {
            if (record % 4096 == 0) run_.checkCanceled();
            const CPLStringList cells(
                CSVReadParseLine3L(file.get(), 0, separators.c_str(), true, false, separator == ' ', true));
            if (!cells.List()) return;
            QStringList texts;
            for (int i = 0; i < cells.size(); ++i) texts << QString::fromUtf8(cells[i]).replace(maskedQuote, '"');
            if (!visit(texts)) return;
        }
    };
}

} // namespace semis
