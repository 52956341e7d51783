#pragma once

#include <QString>
#include <QStringList>

#include <functional>

namespace semis {

class Run;

/// Whether `path` is an existing file of separated values.
bool isTextTable(const QString& path);

/// Calls its argument with each record in turn, until that returns false.
using RecordReader = std::function<void(const std::function<bool(const QStringList&)>&)>;

/// A file of separated values, in whatever encoding and with whatever separator it was saved.
class TextFile {
public:
    /// `scratch` is where a copy in UTF-8 may be written.
    TextFile(Run& run, QString name, const QString& path, const QString& scratch);

    char separator() const { return separator_; }
    /// Whether GDAL decodes and splits the original as this class does.
    bool isPlain() const { return isPlain_; }
    RecordReader records() const { return recordsWith(separator_); }

private:
    RecordReader recordsWith(char separator) const;
    void decode(const QString& scratch);
    void chooseSeparator();
    void maskStrayQuotes(const QString& scratch);

    Run& run_;
    QString name_;
    QString path_;
    char separator_ = ',';
    bool isPlain_ = true;
};

} // namespace semis
