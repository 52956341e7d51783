#pragma once

#include <QHash>
#include <QStringList>
#include <QVariant>

#include <functional>
#include <vector>

namespace semis {

class Run;

/// Without stray spaces or invisible marks, in one Unicode form.
QString tidyLabel(const QString& text);

/// What the spellings of one label share: tidy, with full-width letters narrowed, and in one case.
QString foldedLabel(const QString& text, bool keepsCase = false);

/// The distinct labels of a field: types, zones or groups. Spellings that differ in spacing, Unicode form or
/// (unless told otherwise) case are one label, shown in its most frequent spelling.
class Labels {
public:
    static constexpr int none = -1;

    explicit Labels(bool caseSensitive = false) : caseSensitive_(caseSensitive) {}

    /// The label's index, in order of first appearance; `none` for an empty cell.
    int add(const QVariant& cell);
    /// `none` if there is no such label. Where either side is a number, 3 matches 3.0.
    int find(const QVariant& cell) const;

    int size() const { return static_cast<int>(names_.size()); }
    QString name(int index) const { return spellings_[names_[index]].text; }
    QStringList names() const;

    /// The later labels move down by one.
    void remove(int index);
    /// Reorders by code point, and returns the new index of each old one.
    std::vector<int> sort();

    /// Warns about labels merged across case, and about labels that look like no label.
    void warn(Run& run, const QString& field) const;
    /// Refuses a label that does not exist, listing the closest ones.
    int require(const QString& label, const QString& parameter, const QString& field) const;

private:
    struct Spelling {
        QString text;
        int label;
        qint64 count;
    };

    QString keyOf(const QString& tidy) const { return foldedLabel(tidy, caseSensitive_); }
    void renumber(const std::function<int(int)>& newIndex);
    int spellingOf(const QVariant& cell, const QString& text);

    bool caseSensitive_;
    bool isNumeric_ = false;
    std::vector<Spelling> spellings_;
    std::vector<int> names_; ///< Each label's spelling.
    QHash<QString, int> spellingByText_;
    QHash<QString, int> labelByKey_;
    QHash<QString, int> labelByNumber_;
};

} // namespace semis
