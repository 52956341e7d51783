#include "processing/input/table/row_source.h"
#include "processing/storage/files.h"
#include "processing/storage/gdal_errors.h"
#include "processing/storage/provider_errors.h"
#include "processing/storage/shapefile.h"

#include <QRegularExpression>

namespace semis {
namespace {

/// How a GeoPackage says that it has no CRS.
bool isUndefined(const QgsCoordinateReferenceSystem& crs) {
    static const QRegularExpression name("Undefined (geographic |cartesian )?SRS",
                                         QRegularExpression::CaseInsensitiveOption);
    return crs.authid().isEmpty() && crs.toWkt().contains(name);
}

class LayerRows : public RowSource {
public:
    LayerRows(Run& run, const VectorSource& source) : run_(run), source_(source), view_(*source.view) {
        schema = {view_.fields,
                  {},
                  view_.keys,
                  isUndefined(view_.crs) ? QgsCoordinateReferenceSystem() : view_.crs,
                  view_.wkbType};
    }

    std::vector<SampledRecord> sample() const override {
        std::vector<SampledRecord> records;
        QgsFeatureIterator iterator =
            view_.features->getFeatures(QgsFeatureRequest(view_.request).setFlags(compat::withoutGeometry));
        for (QgsFeature feature; records.size() < layoutSampleSize && iterator.nextFeature(feature);) {
            std::vector<std::string>& cells = records.emplace_back().cells;
            for (int column = 0; column < schema.fields.count(); ++column)
                cells.push_back(cellText(feature.attribute(column)).toStdString());
        }
        return records;
    }

    StoredRows read(const QgsAttributeList& columns, bool withGeometry) const override {
        QgsFeatureRequest request = view_.request;
        if (!withGeometry) request.setFlags(compat::withoutGeometry);
        request.setSubsetOfAttributes(columns);
        StoredRows rows{std::vector<StoredColumn>(schema.fields.count())};
        const ProviderErrors logged(view_.provider);
        QgsFeatureIterator iterator = view_.features->getFeatures(request);
        const GdalErrors errors;
        for (QgsFeature feature; iterator.nextFeature(feature) && !errors.any();) {
            run_.checkCanceled();
            if (rows.ids.size() % 4096 == 4095 && view_.announcedRows > 0)
                run_.readingProgress(static_cast<double>(rows.ids.size()) / static_cast<double>(view_.announcedRows));
            rows.ids.add(feature.id());
            for (const int column : columns) rows.columns[column].addValue(feature.attribute(column));
            if (withGeometry) rows.shapes.addGeometry(feature.geometry());
        }
        const auto count = static_cast<qint64>(rows.ids.size());
        if (errors.any()) refuseDamaged(source_.name, tr("row %1 cannot be read (%2)", count + 1, errors.first()));
        const QString fault = logged.first().isEmpty() ? view_.countingFault : logged.first();
        const bool isCut = !fault.isEmpty() || (source_.path.isEmpty() && count < view_.announcedRows);

        if (isCut)
            refuse(
                tr("The source of “%1” stopped after %2 rows (%3). Try again, or save the whole layer to a file first.",
                   source_.name, count, fault.isEmpty() ? tr("it announces %1", view_.announcedRows) : fault));
        if (count < view_.announcedRows && !mayLack(view_.announcedRows - count))
            refuseDamaged(source_.name, tr("it announces %1 rows, and gives %2", view_.announcedRows, count));
        return rows;
    }

private:
    bool mayLack(qint64 rows) const {
        // QGIS estimates the size of a large table from its ids, and SQLite reports damage itself.
        constexpr qint64 estimatedAbove = 100'000;
        if (isDatabaseFile(source_.path)) return view_.announcedRows > estimatedAbove;
        return isShapefile(source_.path) && rows <= deletedRowsIn(source_.path);
    }

    Run& run_;
    const VectorSource& source_;
    const LayerView& view_;
};

} // namespace

std::unique_ptr<RowSource> layerRows(Run& run, const VectorSource& source) {
    return std::make_unique<LayerRows>(run, source);
}

} // namespace semis
