#pragma once

#include <QString>

namespace semis {

/// Notices every write that fails under GDAL on this thread. Many drivers go on after one without a word, and leave a
/// file that reads back with a piece missing.
class WatchedDisk {
public:
    WatchedDisk();

    /// The path by which GDAL must be given the file.
    static QString pathTo(const QString& file);
    bool hasFailed() const;

private:
    qint64 failuresBefore_;
};

} // namespace semis
