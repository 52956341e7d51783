#include "processing/support/text.h"

#include <QCoreApplication>

#include <cmath>

namespace semis {

QString tr(const char* text) { return QCoreApplication::translate("Semis", text); }

QString shown(double value, int digits) {
    if (!std::isfinite(value)) return QStringLiteral("–");
    const bool isLarge = std::abs(value) >= std::pow(10, digits - 1) && std::abs(value) < 1e12;
    return withDecimalMark(isLarge ? QString::number(value, 'f', 0) : QString::number(value + 0.0, 'g', digits));
}

QString shownCount(double count) { return count < 100 ? shown(count, 3) : QString::number(std::round(count), 'f', 0); }

QString withDecimalMark(QString number) { return number.replace('.', tr("0.5").at(1)); }

QString plainList(const QStringList& items, int most) {
    const QString list = items.mid(0, most).join(", ");
    return items.size() > most ? tr("%1 and %2 more", list, items.size() - most) : list;
}

QString quotedList(const QStringList& items, int most) {
    QStringList quoted = items;
    for (int i = 0; i < std::min<int>(most, items.size()); ++i) quoted[i] = tr("“%1”", items[i].left(80));
    return plainList(quoted, most);
}

QString printable(QString text) {
    std::replace_if(
        text.begin(), text.end(), [](QChar c) { return c.category() == QChar::Other_Control || c.isNonCharacter(); },
        QChar(' '));
    return text;
}

bool precedesByCodePoint(const QString& a, const QString& b) { return a.toUcs4() < b.toUcs4(); }

} // namespace semis
