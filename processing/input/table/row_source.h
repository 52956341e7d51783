#pragma once

#include "core/text/table_layout.h"
#include "processing/framework/run.h"
#include "processing/input/table/stored_rows.h"

namespace semis {

/// What is known of a table before its rows are read.
struct TableSchema {
    QgsFields fields;
    QStringList header;    ///< As the file spells it, with any repeats. Empty for a layer.
    QgsAttributeList keys; ///< Ids and row names, which are no data.
    QgsCoordinateReferenceSystem crs;
    compat::WkbType wkbType = compat::noGeometry;
    int shapeColumn = -1; ///< Declared to hold the geometry, as text.
    int xColumn = -1;     ///< Declared to hold the coordinates.
    int yColumn = -1;
    bool hasHeader = true;
    bool hasSemicolons = false;
};

/// Where InputTable gets its rows.
class RowSource {
public:
    virtual ~RowSource() = default;

    /// The first rows, with every field as text.
    virtual std::vector<SampledRecord> sample() const = 0;
    /// Refuses a source that does not give all the rows it has.
    virtual StoredRows read(const QgsAttributeList& columns, bool withGeometry) const = 0;

    TableSchema schema;
};

/// The rows as QGIS shows them. The source has a view, and outlives the result.
std::unique_ptr<RowSource> layerRows(Run& run, const VectorSource& source);

/// The rows of a text file, which Semis always splits itself. If the layer has a selection, a filter, edits or added
/// fields, they are taken from QGIS once it is known to have split the file alike.
std::unique_ptr<RowSource> textRows(Run& run, const VectorSource& source);

/// The table under a sheet's title, or with numbers for names, where GDAL found no header. Otherwise `sheet` itself.
std::unique_ptr<RowSource> sheetRows(Run& run, const QString& name, std::unique_ptr<RowSource> sheet);

/// Refuses a VRT over a text file whose rows GDAL does not all find.
void checkTextsBehind(Run& run, const VectorSource& source);

/// With a warning for a code page that `isGuessed`.
void recordEncoding(Run& run, const VectorSource& source, const QString& encoding, bool isGuessed);

} // namespace semis
