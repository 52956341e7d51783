#include "processing/storage/encoding.h"

#include "processing/storage/code_pages.h"
#include "processing/storage/gdal_errors.h"
#include "processing/support/refusal.h"

#include <cpl_string.h>

#include <QRegularExpression>
#include <algorithm>
#include <memory>

namespace semis {
namespace {

bool isHigh(char byte) { return static_cast<unsigned char>(byte) >= 0x80; }

/// The second byte of a character of Shift JIS, GBK or Big5 may be any of these.
bool isInWord(char byte) { return static_cast<unsigned char>(byte) >= 0x40; }

} // namespace

void EncodingSurvey::add(std::string_view bytes) {
    constexpr int mostWords = 2000;
    for (auto end = bytes.begin(); (end = std::find_if(end, bytes.end(), isHigh)) != bytes.end();) {
        const auto begin = std::find_if_not(std::make_reverse_iterator(end), bytes.rend(), isInWord).base();
        end = std::find_if_not(end, bytes.end(), isInWord);
        const std::string_view word(begin, end);
        const bool isValid = CPLIsUTF8(word.data(), static_cast<int>(word.size())) != 0;
        ++(isValid ? validWords_ : invalidWords_);

        hasValidLatin_ = hasValidLatin_ || (isValid && word.find_first_of("\xc3\xc4\xc5") != std::string_view::npos &&
                                            !std::all_of(word.begin(), word.end(), isHigh));
        if (words_.size() < mostWords && (!isValid || words_.size() < mostWords / 2))
            words_.insert(QByteArray(word.data(), static_cast<int>(word.size())));
    }
}

// A short word of Chinese or Russian may be valid UTF-8 by chance, but not most of them, nor an accented Latin one.
bool EncodingSurvey::isMixed() const { return !isUtf8() && (hasValidLatin_ || validWords_ > 2 * invalidWords_); }

QString EncodingSurvey::encoding() const {
    if (isUtf8()) return utf8;
    QByteArrayList words = words_.values();
    std::sort(words.begin(), words.end());
    return likeliestCodePage(words.join(' ').toStdString());
}

bool isDefaultEncoding(const QString& name) {
    return QStringList{"", "System", utf8}.contains(name, Qt::CaseInsensitive);
}

QString knownEncoding(const QString& name) {
    QString known = name.trimmed().toUpper().replace('_', '-');
    known.replace(QRegularExpression("^(?:CP|WINDOWS)?-?(125\\d)$"), "WINDOWS-\\1");
    known.replace(QRegularExpression("^LATIN-?1$"), "ISO-8859-1");
    known.replace(QRegularExpression("^UTF-?8(-SIG|-BOM)?$"), utf8);
    known.replace("SHIFT-JIS", "SHIFT_JIS");

    // GDAL hands back the bytes unchanged for a name that it does not know.
    if (known != utf8 && decoded("\xc4\xe1", known) == "\xc4\xe1")
        refuse(tr("ENCODING: “%1” is not a known encoding. Give a name such as UTF-8 or windows-1252.", name));
    return known;
}

std::string decoded(const std::string& bytes, const QString& encoding) {
    const GdalErrors quiet;
    const std::unique_ptr<char, void (*)(void*)> text(CPLRecode(bytes.c_str(), encoding.toLatin1().constData(), utf8),
                                                      VSIFree);
    return text.get();
}

} // namespace semis
