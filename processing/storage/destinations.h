#pragma once

#include "processing/storage/location.h"

#include <qgsprocessingalgorithm.h>

#include <map>
#include <qgsdatasourceuri.h>
#include <vector>

namespace semis {

/// Where the user wants one output.
struct Destination {
    enum class Kind {
        Memory,
        File,
        Table, ///< In a GeoPackage or SQLite file, whose other tables stay.
        Server
    };

    Kind kind = Kind::File;
    QString text;      ///< As messages and results name it.
    Location location; ///< With its path resolved.
    QString provider;  ///< With `uri`, opens the layer.
    QString uri;
    QgsProcessingOutputLayerDefinition options;
    QString layerName; ///< Within a file of its own; empty for the file's name.

    bool appends() const { return options.useRemapping(); }
    /// In lower case; empty unless the output is a file of its own.
    QString format() const;
    /// On a server: the address, with a geometry column if and only if the rows need one.
    QgsDataSourceUri withGeometry(bool hasGeometry) const;
    /// The names that no field may have there.
    QStringList reservedNames() const;
};

/// By parameter name, the outputs that were asked for. Refuses one that cannot be written, or that would change an
/// input or another output.
std::map<QString, Destination> readDestinations(const QgsProcessingAlgorithm& algorithm, const QVariantMap& parameters,
                                                QgsProcessingContext& context, const std::vector<Location>& inputs,
                                                QgsProcessingFeedback& feedback);

[[noreturn]] void refuseUnwritable(const QString& destination, const QString& reason = {});
/// For an existing table that an input may read.
[[noreturn]] void refuseUntraced(const QString& destination);

} // namespace semis
