#pragma once

#include "processing/input/table/row_source.h"

namespace semis {

class InputTable;

/// One row of a table that has been read.
struct Row {
    const InputTable& table;
    qint64 number; ///< From 1, as messages give it.

    StoredCell cell(int column) const;
    QVariant value(int column) const { return cell(column).value(); }
    QString text(int column) const { return cellText(value(column)); }
    /// Without building it, if the geometry is a plain point.
    std::optional<Point> place() const;
    /// Refuses a text that is no geometry.
    QgsGeometry geometry() const;
    /// With its id, its geometry and all its attributes, which must have been read.
    QgsFeature feature() const;
};

/// The one way in. A table of any provider or format is read once, into columns.
class InputTable {
public:
    InputTable(Run& run, LayerParameter parameter, std::size_t index = 0);
    InputTable(const InputTable&) = delete;
    InputTable& operator=(const InputTable&) = delete;

    Run& run() const { return run_; }
    const QString& name() const { return source_.name; }
    const QString& path() const { return source_.path; }
    const TableSchema& schema() const { return origin_->schema; }
    const QgsFields& fields() const { return schema().fields; }
    QString fieldName(int column) const { return fields().at(column).name(); }
    const QgsCoordinateReferenceSystem& crs() const { return schema().crs; }
    compat::WkbType wkbType() const { return schema().wkbType; }
    bool hasGeometry() const { return wkbType() != compat::noGeometry; }
    /// The geometry is in a column of WKT that nothing declared as such.
    bool guessesGeometry() const { return guessesGeometry_; }
    InvalidShapes invalidShapes() const { return source_.invalidShapes; }

    /// The first rows, as text, for choosing columns before they are read.
    const std::vector<SampledRecord>& sample() const;
    /// Whether most of the sampled cells that say something are numbers.
    bool looksNumeric(int column) const;
    bool looksEmpty(int column) const;
    /// The most digits that a sampled number has after its decimal mark, without closing zeros.
    int decimalsIn(int column) const;

    /// The field with this name, in any case and spacing; -1 if there is none.
    int findField(const QString& name) const;
    /// The same for a name given in `parameter`, but refuses with the list of fields.
    int field(const QString& name, const QString& parameter) const;
    /// The field that `parameter` names; -1 if the parameter is empty.
    int fieldOf(FieldParameter parameter) const {
        return run_.has(parameter) ? field(run_.text(parameter), parameter) : -1;
    }
    QgsAttributeList fieldsOf(FieldParameter parameter) const;
    /// The fields that outputs inherit: all but a copy of the geometry as text.
    QgsAttributeList inheritedFields() const;

    /// Reads `columns` (negative ones are ignored). It may be called once.
    void read(QgsAttributeList columns, bool withGeometry);
    void readAll() { read(fields().allAttributesList(), true); }
    /// Frees the rows.
    void forget() { rows_ = {}; }

    qint64 rowCount() const { return static_cast<qint64>(rows_.ids.size()); }
    template <class Visit> void forEachRow(const Visit& visit) const {
        for (qint64 number = 1; number <= rowCount(); ++number) {
            run_.checkCanceled();
            visit(Row{*this, number});
        }
    }

    /// Refuses a cell, naming the layer, the field, the row and the value.
    [[noreturn]] void refuseCell(const Row& row, int column, const QString& fault) const;

private:
    friend Row;

    void warnOfOtherLayers() const;
    void findGeometryInText();

    Run& run_;
    VectorSource source_;
    std::unique_ptr<RowSource> origin_;
    mutable std::optional<std::vector<SampledRecord>> sample_;
    QString role_; ///< The parameter that gave it.
    bool guessesGeometry_ = false;
    bool isRead_ = false;
    StoredRows rows_;
};

inline StoredCell Row::cell(int column) const { return table.rows_.columns[column].at(number - 1); }

} // namespace semis
