#pragma once

#include "core/text/record_splitter.h"

#include <QString>

namespace semis {

/// Whether `path` is an existing file of separated values, by its suffix.
bool isTextTable(const QString& path);
/// Whether a file that no driver opens may still be one.
bool mayBeTextTable(const QString& path);

/// The text of a file, in whatever encoding it was saved.
class TextFile {
public:
    /// `name` is that of the layer. Unless `encoding` is given, it is found from the bytes, and `keepAlive` is called
    /// now and then while they are read.
    TextFile(
        QString name, QString path, const QString& encoding, const std::function<void()>& keepAlive = [] {});

    const QString& encoding() const { return encoding_; }
    bool isGuessed() const { return isGuessed_; }
    qint64 size() const { return size_; }
    /// Gives the text from its start, in UTF-8 and without NULs. `onBytes` is told how far the file has been read.
    RecordSplitter::Refill open(const std::function<void(qint64)>& onBytes = [](qint64) {}) const;
    /// Whether the file has been written to since it was first looked at.
    bool hasChanged() const;

private:
    std::pair<qint64, qint64> sizeAndTime() const;
    /// Gives the bytes in pieces that end with a line, or with a whole character of UTF-16 or UTF-32.
    std::function<bool(std::string&)> openBytes() const;
    std::string toUtf8(std::string bytes) const;

    QString name_;
    QString path_;
    qint64 size_;
    qint64 time_;
    QString encoding_;
    bool isGuessed_ = false;
    int unitSize_ = 1;
    bool isBigEndian_ = false;
};

} // namespace semis
