// uchardet needs running text, and a table may hold no more than three names of species. So its answer is one piece of
// evidence, added to how surprising each reading would be. Costs are negative log probabilities, roughly.

#include "processing/storage/code_pages.h"

#include "processing/storage/encoding.h"
#include "processing/storage/gdal_errors.h"

#include <cpl_string.h>
#include <uchardet.h>

#include <QStringList>

#include <array>
#include <cmath>
#include <memory>

namespace semis {
namespace {

constexpr double asciiCost = 3;
constexpr double oddCost = 14;

struct CodePage {
    const char* name;
    const char* uchardetNames;
    double prior;
    /// For each language, its letters beyond ASCII from the most frequent. Null for two-byte code pages.
    const char16_t* alphabets;
    /// The first bytes of the common ideographs.
    unsigned char firstCommon = 0;
    unsigned char lastCommon = 0;
};

constexpr const char16_t* cyrillic = u"оаеинтсрвлкмдпуяыьбгзчйхжшюцщэфёъ оанівиретскулдмпяьзбгчйхжшцюїєщфґ "
                                     u"аиоенртсјвдкулмпзгбшчцћжњљђхфџ";
constexpr std::array<CodePage, 16> codePages{{
    {"Windows-1252", "WINDOWS-1252 ISO-8859-1 ISO-8859-15", 0,
     u"éèêàçôîûâëïùœ äüöß óíáéñúü ãçáéíóêõâúôà àèòùìé åøæé äåöé áðíþóæöéúý éèáäöüíóçêñãåøàâôîëïúûõæòìßœ"},
    {"Windows-1250", "WINDOWS-1250 ISO-8859-2", 4, u"łąężóśćńź íáéěýžčřšůúňťď áíéýčžšúľťôňďäóĺŕ éáöóőíüúű ăîâşţ čšžćđ"},
    {"Windows-1254", "ISO-8859-9", 5, u"ıüşçğöâ"},
    {"Windows-1257", "WINDOWS-1257 ISO-8859-13", 7, u"šėųžąįūčę āēīšūņļžķģč"},
    {"Windows-1251", "WINDOWS-1251 MAC-CYRILLIC", 2, cyrillic},
    {"KOI8-R", "KOI8-R", 5, cyrillic},
    {"IBM866", "IBM866", 5, cyrillic},
    {"Windows-1253", "WINDOWS-1253 ISO-8859-7", 6, u"αοιτενρκςπυσμληάίόέδήγωύχθφβώξζψϊ"},
    {"Windows-1255", "WINDOWS-1255 ISO-8859-8", 7, u"יוהלארתבמשנםעדקחפכןסטגצזךףץ"},
    {"Windows-1256", "WINDOWS-1256 ISO-8859-6", 6, u"اليمونرتبةعدسفهكقأحجشطصىخإزضثذغئءظؤآ"},
    {"TIS-620", "TIS-620", 7, u"านรอกเ่งมยว้ัลดีทสติะปบคหแพขจไใชืู็ุโำ์ึผถศซธณษญภฟฐฉฝ"},
    {"GB18030", "GB18030", 2, nullptr, 0xb0, 0xd7},
    {"Big5", "BIG5", 3, nullptr, 0xa4, 0xc6},
    {"CP932", "SHIFT_JIS", 2, nullptr, 0x88, 0x98},
    {"EUC-JP", "EUC-JP", 6, nullptr, 0xb0, 0xcf},
    {"CP949", "UHC EUC-KR", 3, nullptr, 0xb0, 0xc8},
}};

std::string encoded(const QString& text, const CodePage& page) {
    const std::unique_ptr<char, void (*)(void*)> bytes(CPLRecode(text.toUtf8().constData(), utf8, page.name), VSIFree);
    return bytes.get();
}

bool isAsciiLetter(QChar letter) { return letter.unicode() < 0x80 && letter.isLetter(); }

double alphabeticCost(const QString& text, const QString& alphabet) {
    const bool isLatin = alphabet[0].script() == QChar::Script_Latin;
    // A long alphabet spreads its chances over more letters.
    const double leastCost = isLatin ? 2.4 + 0.6 * std::log(alphabet.size()) : 2.2;
    double cost = 0;
    QChar last(' ');
    for (const QChar letter : text) {
        const auto rank = static_cast<double>(alphabet.indexOf(letter == u'İ' ? QChar(u'ı') : letter.toLower()));
        if (letter.unicode() < 0x80)
            cost += asciiCost;
        else if (rank >= 0)
            cost += leastCost + 0.08 * rank + (letter.isUpper() ? 0.5 : 0);
        else if (QStringView(u"°º²’‘“”«»–—€×µ№\u00a0").contains(letter))
            cost += 7;
        else
            cost += oddCost - (letter.isLetter() ? 4 : 0);
        const bool bothLetters = last.isLetter() && letter.isLetter();
        if (last.isLower() && letter.isUpper()) cost += 5;
        if (bothLetters && isLatin && !isAsciiLetter(last) && !isAsciiLetter(letter)) cost += 1.5;
        if (bothLetters && !isLatin && isAsciiLetter(last) != isAsciiLetter(letter)) cost += 6;
        last = letter;
    }
    return cost;
}

/// Korean favours a few vowels and final consonants, which Chinese read as Korean does not.
double syllableCost(QChar syllable) {
    constexpr std::array<double, 21> vowels{1.5, 3,   4.8, 8,   2.2, 3.1, 3,   5,   2.3, 4,  6.5,
                                            4.5, 4.6, 2.5, 4.8, 8,   5.2, 4.8, 2.2, 4.4, 1.9};
    constexpr std::array<double, 28> finals{0.6, 2.8, 7,   9,   2, 9,   7, 6.5, 2.4, 7,   8, 8, 9, 9,
                                            9,   8,   3.4, 4.2, 7, 4.8, 5, 2.2, 6.5, 6.5, 9, 6, 6, 7};
    const int index = syllable.unicode() - 0xac00;
    const bool isDoubled = QList<int>{1, 4, 8, 10, 13}.contains(index / 588);
    return (isDoubled ? 5.2 : 2.6) + vowels[index % 588 / 28] + finals[index % 28];
}

double ideographicCost(const QString& text, const CodePage& page) {
    const QLatin1String name(page.name);
    const bool isJapanese = name == "CP932" || name == "EUC-JP";
    double cost = 0;
    QChar last(' ');
    for (const QChar letter : text) {
        const char16_t code = letter.unicode();
        if (code < 0x80) {
            cost += asciiCost;
        } else if (code >= 0x3041 && code <= 0x30fc) {
            cost += isJapanese ? 5 : oddCost;
        } else if (code >= 0xac00 && code <= 0xd7a3) {
            cost += syllableCost(letter);
        } else if ((code >= 0x3000 && code <= 0x3011) || (code >= 0xff01 && code <= 0xff5e)) {
            cost += 7;
        } else if (const std::string bytes = encoded(letter, page);
                   letter.script() == QChar::Script_Han && bytes.size() == 2) {
            const auto lead = static_cast<unsigned char>(bytes[0]);
            const bool isExtension = name == "GB18030" && static_cast<unsigned char>(bytes[1]) < 0xa1;
            const bool isCommon = lead >= page.firstCommon && lead <= page.lastCommon && !isExtension;
            cost += isCommon ? (name == "Big5" ? 7.8 : 7.4) : 12;
        } else {
            cost += oddCost;
        }
        if (last.isLetter() && letter.isLetter() && isAsciiLetter(last) != isAsciiLetter(letter)) cost += 6;
        last = letter;
    }
    return cost;
}

QString uchardetGuess(const std::string& words) {
    const std::unique_ptr<uchardet, void (*)(uchardet_t)> detector(uchardet_new(), uchardet_delete);
    uchardet_handle_data(detector.get(), words.data(), words.size());
    uchardet_data_end(detector.get());
    return uchardet_get_charset(detector.get());
}

} // namespace

QString likeliestCodePage(const std::string& words) {
    constexpr double uchardetWeight = 2.5;
    const GdalErrors quiet;
    const QString guess = uchardetGuess(words);
    std::pair<double, const char*> best{HUGE_VAL, codePages[0].name};
    for (const CodePage& page : codePages) {
        const QString text = QString::fromStdString(decoded(words, page.name));
        double cost = page.alphabets ? HUGE_VAL : ideographicCost(text, page);
        if (page.alphabets)
            for (const QString& alphabet : QString::fromUtf16(page.alphabets).split(' '))
                cost = std::min(cost, alphabeticCost(text, alphabet));
        const auto lostBytes = static_cast<double>(words.size()) - static_cast<double>(encoded(text, page).size());
        cost += page.prior + 2 * oddCost * std::abs(lostBytes);
        if (QString(page.uchardetNames).split(' ').contains(guess)) cost -= uchardetWeight;
        if (cost < best.first) best = {cost, page.name};
    }
    return best.second;
}

} // namespace semis
