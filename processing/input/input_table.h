#pragma once

#include "processing/framework/qgis_compat.h"
#include "processing/framework/run.h"

#include <qgsvectorlayer.h>

#include <QTemporaryDir>

namespace semis {

class TableLayout;

/// A feature, and its rank from 1 as messages give it.
struct Row {
    const QgsFeature& feature;
    qint64 number;
};

/// An input layer. Text files and sheets that people shaped by hand are read through a tidy copy.
class InputTable {
public:
    InputTable(Run& run, const QString& parameter, std::size_t index = 0);

    Run& run() const { return run_; }
    const QString& name() const { return source_.name; }
    const QgsFields& fields() const { return fields_; }
    const QgsCoordinateReferenceSystem& crs() const { return crs_; }
    compat::WkbType wkbType() const { return features().wkbType(); }
    bool hasGeometry() const { return wkbType() != compat::noGeometry; }
    bool hasSemicolons() const { return hasSemicolons_; }

    /// The field with this name, in any case and spacing; -1 if there is none.
    int findField(const QString& name) const;
    /// The same for a name given in `parameter`, but refuses with the list of fields.
    int field(const QString& name, const QString& parameter) const;
    /// The field that `parameter` names; -1 if the parameter is empty.
    int fieldOf(const QString& parameter) const {
        return run_.has(parameter) ? field(run_.text(parameter), parameter) : -1;
    }
    QgsAttributeList fieldsOf(const QString& parameter) const;
    /// The fields that outputs inherit: all but a copy of the geometry as text.
    QgsAttributeList inheritedFields() const;

    /// Reads only `columns` (negative ones are ignored), of at most `limit` rows if that is not negative.
    void forEachRow(QgsAttributeList columns, bool withGeometry, const std::function<void(const Row&)>& visit,
                    qint64 limit = -1) const;

    /// Refuses a cell, naming the layer, the field, the row and the value.
    [[noreturn]] void refuseCell(const Row& row, int column, const QString& fault) const;

private:
    const QgsFeatureSource& features() const;
    void tidyTextFile();
    void tidySheet();
    void openTidyCopy(const TableLayout& layout);

    Run& run_;
    VectorSource source_;
    QTemporaryDir scratch_;
    std::unique_ptr<QgsVectorLayer> tidyCopy_;
    QStringList header_; ///< As a text file or a sheet spells it.
    QgsFields fields_;
    QgsCoordinateReferenceSystem crs_;
    bool hasSemicolons_ = false;
};

/// A cell as text; numbers keep every digit, and whole ones have no decimals.
QString cellText(const QVariant& cell);

} // namespace semis
