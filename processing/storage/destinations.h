#pragma once

#include "processing/framework/sources.h"

#include <QStringList>

namespace semis {

/// The outputs that a run was asked for. Files are checked before the work, and removed if the run fails.
class Destinations {
public:
    Destinations(const QgsProcessingAlgorithm& algorithm, const QVariantMap& parameters, QgsProcessingContext& context,
                 const Sources& sources);
    ~Destinations();
    Destinations(const Destinations&) = delete;
    Destinations& operator=(const Destinations&) = delete;

    bool wants(const QString& name) const { return paths_.count(name) > 0; }

    /// Empty for a temporary layer or a table in a database.
    QString path(const QString& name) const { return paths_.at(name); }

    /// Call before writing to a file.
    void claim(const QString& path);
    void keep() { claimed_.clear(); }

private:
    std::map<QString, QString> paths_;
    QStringList claimed_;
};

[[noreturn]] void refuseUnwritable(const QString& destination, const QString& reason = {});

/// Writes a whole file, or refuses.
void writeFile(Destinations& destinations, const QString& path, const QByteArray& content);

} // namespace semis
