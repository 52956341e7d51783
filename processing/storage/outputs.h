#pragma once

#include "processing/storage/destinations.h"

#include <qgsvectorlayer.h>

#include <QLockFile>
#include <QTemporaryDir>
#include <list>

namespace semis {

class DatabaseTransaction;
class FileSwap;

/// The one way out. Each output is written in a hidden folder beside its destination, and none takes its place until
/// all are whole. Without a call to publish(), every file is as it was.
class Outputs {
public:
    explicit Outputs(std::map<QString, Destination> destinations) : destinations_(std::move(destinations)) {}

    bool wants(const QString& name) const { return destinations_.contains(name); }
    const Destination& at(const QString& name) const { return destinations_.at(name); }

    /// Where to write the output, alone in its folder. A table for a database file is written as a GeoPackage.
    QString stage(const QString& name);
    /// Stages a whole file.
    void stageContent(const QString& name, const QByteArray& content);
    /// Stages the rows of a table for a server.
    void stageRows(const QString& name, std::unique_ptr<QgsVectorLayer> rows);
    /// Keeps the style of a staged layer: inside a GeoPackage, and otherwise in a .qml beside it.
    void stageStyle(const QString& name, const QString& qml);

    /// Puts everything in place, or refuses and leaves nothing. Returns warnings for the user.
    QStringList publish(const QgsCoordinateTransformContext& context, QgsProcessingFeedback& feedback);

private:
    struct Staged {
        std::unique_ptr<QTemporaryDir> folder;
        QString path;
        std::unique_ptr<QgsVectorLayer> rows;
        QString style;
    };
    using Transactions = std::vector<std::unique_ptr<DatabaseTransaction>>;

    Transactions fillDatabaseFiles(FileSwap& swap, QgsProcessingFeedback& feedback);

    std::map<QString, Destination> destinations_;
    std::map<QString, Staged> staged_;
    std::list<QLockFile> turns_;
};

} // namespace semis
