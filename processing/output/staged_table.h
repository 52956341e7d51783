#pragma once

#include "processing/framework/run.h"
#include "processing/storage/watched_disk.h"

#include <qgsfeaturesink.h>

namespace semis {

/// The sink of one output. It writes to memory or to a staged file, and never to the destination itself.
class StagedTable {
public:
    StagedTable(Run& run, QString output, const QgsFields& fields, compat::WkbType wkbType,
                const QgsCoordinateReferenceSystem& crs);
    ~StagedTable();
    StagedTable(const StagedTable&) = delete;
    StagedTable& operator=(const StagedTable&) = delete;

    void add(QgsFeature& feature);
    /// Refuses a file that does not read back whole. Returns what names the layer once it is published.
    QString close();

private:
    struct Schema {
        QgsFields fields;
        compat::WkbType wkbType;
        QgsCoordinateReferenceSystem crs;
    };

    Schema schemaToAppendTo();
    void openMemory(const Schema& schema);
    void openFile(Schema schema);
    void readBack() const;

    Run& run_;
    QString output_;
    const Destination& destination_;
    QString layer_;
    QString path_;
    QString written_; ///< The name that the file has until it is closed.
    qint64 rows_ = 0;
    WatchedDisk disk_;
    std::unique_ptr<QgsVectorLayer> serverRows_;
    std::unique_ptr<QgsFeatureSink> sink_;
    std::unique_ptr<QgsFeatureSink> remapping_; ///< In front of `sink_`, when appending.
};

} // namespace semis
