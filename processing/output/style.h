#pragma once

#include "processing/framework/run.h"

#include <qgsmaplayer.h>

#include <span>

namespace semis {

/// How an output is drawn: the same symbology for the loaded layer and for a .qml file beside it.
/// Styles refer to the output's own columns only, never to a user's label.
struct Style {
    std::function<void(QgsMapLayer&)> apply;
    std::function<QDomElement(QDomDocument&)> save;
};

struct StyleClass {
    QVariant value;
    QString label;
    QRgb color;
};

/// Light to dark, by quantiles of the field's values.
Style sequentialStyle(compat::GeometryType geometry, const QString& field, std::span<const double> values);
/// Blue below `benchmark` and red above. Points for which `emphasis` is true are larger.
Style divergingStyle(compat::GeometryType geometry, const QString& field, std::span<const double> values,
                     double benchmark, const QString& emphasis = {});
Style classStyle(compat::GeometryType geometry, const QString& expression, const QList<StyleClass>& classes);
Style rasterStyle(double low, double high);

/// Names and styles the layer if QGIS is to load it, and writes the style beside `path` if that is not empty.
void present(Run& run, const QString& destination, const QString& path, const QString& title, const Style& style);

} // namespace semis
