#pragma once

#include <QString>
#include <QStringList>

#include <concepts>

namespace semis {

/// Stands for all the other types in tables, whose cells do not change with the language.
inline constexpr const char* allOthers = "(all others)";

/// Visible text, in the user's language.
QString tr(const char* text);

/// A value as it appears in messages and figures.
inline QString shown(const QString& text) { return text; }
QString shown(double value, int digits = 6);
template <std::integral Integer> QString shown(Integer value) { return QString::number(value); }

/// A count, or its mean: whole from 100 on, and never with an exponent.
QString shownCount(double count);

/// With the decimal mark of the user's language, which the translation of "0.5" gives.
QString withDecimalMark(QString number);

/// Fills %1, %2... in one pass, so that a user's label containing "%1" stays as it is.
template <class... Values> QString tr(const char* text, const Values&... values) {
    return tr(text).arg(shown(values)...);
}

/// "a", "b", "c" and 12 more.
QString quotedList(const QStringList& items, int most = 12);

/// a, b, c and 12 more.
QString plainList(const QStringList& items, int most = 12);

inline QString capitalized(const QString& text) { return text.left(1).toUpper() + text.mid(1); }

inline QString lowercased(const QString& text) { return text.left(1).toLower() + text.mid(1); }

/// As SQL writes an identifier.
inline QString quotedName(QString name) { return '"' + name.replace('"', "\"\"") + '"'; }

/// Without the control characters that XML forbids.
QString printable(QString text);

/// The order of labels in every output, whatever the locale.
bool precedesByCodePoint(const QString& a, const QString& b);

} // namespace semis
