#pragma once

#include "processing/framework/run.h"
#include "processing/support/units.h"

#include <qgsmaplayer.h>

#include <span>

namespace semis {

/// How an output is drawn: the same symbology for the loaded layer and for its file.
/// Styles refer to the output's own columns only, never to a user's label.
struct Style {
    std::function<void(QgsMapLayer&)> apply;
    std::function<QDomElement(QDomDocument&)> save;
    QMap<QString, QString> aliases; ///< By field.
    QString start;                  ///< Expressions that date each feature for the temporal controller.
    QString end;
};

struct StyleClass {
    QVariant value;
    QString label;
    QRgb color;
    bool isShown = true; ///< Otherwise it waits, unticked, in the legend.
};

/// Light to dark, by quantiles of the field's values. Legends give each class in words, then its range.
Style sequentialStyle(compat::GeometryType geometry, const QString& field, std::span<const double> values);
/// Blue below `benchmark` and red above. Points for which `emphasis` is true are larger, and lie on top.
Style divergingStyle(compat::GeometryType geometry, const QString& field, std::span<const double> values,
                     double benchmark, const QString& emphasis = {}, const QString& unit = {});
/// Lines by multiples of their `mean`, in legend units. Those for which `emphasis` is true are wider, and lie on top.
Style densityStyle(const QString& field, double mean, double highest, const QString& emphasis, const SuitedUnit& unit);
Style classStyle(compat::GeometryType geometry, const QString& expression, const QList<StyleClass>& classes,
                 double opacity = 1);
/// For intensities per squared `unit`.
Style rasterStyle(double low, double high, const QString& unit);

/// Makes `layer` the result of `output`, stores its style with it, and has QGIS load it, named and styled, if that was
/// asked.
void present(Run& run, const QString& output, const QString& layer, const QString& title, const Style& style,
             bool hasCrs);

} // namespace semis
