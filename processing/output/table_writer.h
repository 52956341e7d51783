#pragma once

#include "processing/output/staged_table.h"
#include "processing/output/style.h"
#include "processing/results/columns.h"

#include <set>

namespace semis {

/// What a layer has besides its results.
struct LayerShape {
    compat::WkbType wkbType = compat::noGeometry;
    QgsCoordinateReferenceSystem crs;
    QgsFields inputFields;
    QgsAttributeList inherited; ///< Of `inputFields`; they come before the results.
};

/// Writes one output layer or table. If the output was not asked for, it does nothing.
class TableWriter {
public:
    /// `rows` is checked against what the format can hold.
    TableWriter(Run& run, QString output, const Columns& columns, std::size_t rows, LayerShape shape = {});

    bool isWanted() const { return table_.has_value(); }
    /// Reals that are not finite become NULL, as do cells left off the end. `input` brings the geometry and the
    /// inherited attributes.
    void add(const QVariantList& cells, const QgsFeature& input = QgsFeature());
    /// `title` names the layer when QGIS loads it.
    void finish(const QString& title, const Style& style = {});

private:
    QVariant stored(QVariant cell, int column);

    Run& run_;
    QString output_;
    LayerShape shape_;
    QString format_;
    QgsFields fields_;
    QMap<QString, QString> aliases_;
    std::optional<StagedTable> table_;
    std::set<int> altered_; ///< The columns with a value that the format cannot hold.
};

/// Refuses more rows than the output's format can hold.
void checkRowCount(Run& run, const QString& output, std::size_t rows);

} // namespace semis
