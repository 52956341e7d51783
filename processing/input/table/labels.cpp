#include "processing/input/table/labels.h"

#include "core/text/number_text.h"
#include "processing/input/table/input_table.h"

#include <qgsstringutils.h>

namespace semis {
namespace {

/// The one spelling of the number that a text stands for; empty if it is no number.
QString numberKey(const QString& text) {
    const NumberText number = parseNumber(text.toStdString());
    return number.kind == NumberText::Kind::Number ? cellText(number.value) : QString();
}

} // namespace

QString tidyLabel(const QString& text) {
    QString visible = text;
    for (const char16_t mark : {u'\ufeff', u'\u200b', u'\u200e', u'\u200f', u'\u2060', u'\u00ad'})
        visible.remove(QChar(mark));
    return visible.normalized(QString::NormalizationForm_C).simplified();
}

QString foldedLabel(const QString& text, bool keepsCase) {
    QString narrow;
    for (const QChar letter : tidyLabel(text))
        narrow += letter.unicode() >= 0xff00 && letter.unicode() <= 0xffef
                      ? QString(letter).normalized(QString::NormalizationForm_KC)
                      : QString(letter);
    narrow = narrow.normalized(QString::NormalizationForm_C);
    return keepsCase ? narrow : narrow.toCaseFolded();
}

int Labels::spellingOf(const QVariant& cell, const QString& text) {
    if (const auto known = spellingByText_.constFind(text); known != spellingByText_.cend()) return *known;
    const QString tidy = tidyLabel(text);
    if (tidy.isEmpty()) return none;
    int spelling = spellingByText_.value(tidy, none);
    if (spelling == none) {
        spelling = static_cast<int>(spellings_.size());
        const int label = labelByKey_.value(keyOf(tidy), size());
        if (label == size()) {
            names_.push_back(spelling);
            labelByKey_.insert(keyOf(tidy), label);
            if (const QString number = numberKey(tidy); !number.isEmpty()) labelByNumber_.insert(number, label);
        }
        spellings_.push_back({tidy, label, 0});
        spellingByText_.insert(tidy, spelling);
        isNumeric_ = cell.userType() != QMetaType::QString;
    }
    spellingByText_.insert(text, spelling);
    return spelling;
}

int Labels::add(const QVariant& cell) {
    const int index = spellingOf(cell, cellText(cell));
    if (index == none) return none;
    Spelling& spelling = spellings_[index];
    ++spelling.count;
    int& name = names_[spelling.label];
    const Spelling& current = spellings_[name];
    if (name != index &&
        (spelling.count > current.count || (spelling.count == current.count && spelling.text < current.text)))
        name = index;
    return spelling.label;
}

int Labels::find(const QVariant& cell) const {
    const QString text = cellText(cell);
    if (const int spelling = spellingByText_.value(text, none); spelling != none) return spellings_[spelling].label;
    const int label = labelByKey_.value(keyOf(tidyLabel(text)), none);
    return label == none && (isNumeric_ || cell.userType() != QMetaType::QString)
               ? labelByNumber_.value(numberKey(text), none)
               : label;
}

QStringList Labels::names() const {
    QStringList all;
    for (int index = 0; index < size(); ++index) all << name(index);
    return all;
}

void Labels::remove(int index) {
    names_.erase(names_.begin() + index);
    renumber([index](int label) { return label == index ? none : label - static_cast<int>(label > index); });
}

void Labels::renumber(const std::function<int(int)>& newIndex) {
    const auto change = [&](int& label) { label = label == none ? none : newIndex(label); };
    for (Spelling& spelling : spellings_) change(spelling.label);
    std::for_each(labelByKey_.begin(), labelByKey_.end(), change);
    std::for_each(labelByNumber_.begin(), labelByNumber_.end(), change);
}

std::vector<int> Labels::sort() {
    std::sort(names_.begin(), names_.end(),
              [&](int a, int b) { return precedesByCodePoint(spellings_[a].text, spellings_[b].text); });
    std::vector<int> ranks(names_.size());
    for (int rank = 0; rank < size(); ++rank) ranks[spellings_[names_[rank]].label] = rank;
    renumber([&](int label) { return ranks[label]; });
    return ranks;
}

void Labels::warn(Run& run, const QString& field) const {
    QStringList merged;
    for (const Spelling& spelling : spellings_)
        if (spelling.label != none && spelling.text != name(spelling.label)) merged << spelling.text;
    if (!merged.isEmpty())
        run.warn(tr(
            "Field “%1”: spellings merged with a label that differs only in case or width: %2 (%3). Set CASE_SENSITIVE "
            "to keep them apart.",
            field, merged.size(), quotedList(merged, 5)));
    if (const QStringList garbled = names().filter(QChar(QChar::ReplacementCharacter)); !garbled.isEmpty())
        run.warn(
            tr("Field “%1”: labels with letters that were lost in decoding, so that distinct ones may have merged: %2 "
               "(%3). Save any edits, and set the layer's encoding.",
               field, garbled.size(), quotedList(garbled, 5)));
    for (const QString& label : names())
        if (QStringList{"NA", "N/A", "#N/A", "NULL", "\"", "〃"}.contains(label, Qt::CaseInsensitive))
            run.warn(tr("Field “%1”: “%2” was taken as a label like any other. If it is not one, empty these cells.",
                        field, label));
}

int Labels::require(const QString& label, const QString& parameter, const QString& field) const {
    if (const int index = find(label); index != none) return index;
    std::vector<std::pair<int, QString>> ranked;
    for (const QString& candidate : names())
        ranked.emplace_back(QgsStringUtils::levenshteinDistance(label.left(80), candidate.left(80)), candidate);
    std::sort(ranked.begin(), ranked.end());
    QStringList closest;
    for (std::size_t i = 0; i < std::min<std::size_t>(ranked.size(), 5); ++i) closest << ranked[i].second;
    refuseScarce(tr("The field “%1” has no type “%2”, given for %3. The closest are %4.", field, label, parameter,
                    quotedList(closest)));
}

} // namespace semis
