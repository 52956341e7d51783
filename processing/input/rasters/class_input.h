#pragma once

#include "core/intensity/class_map.h"
#include "processing/input/geometry/window_input.h"

namespace semis {

/// CLASS_LAYER and CLASS_FIELD.
void declareClassLayer(Form& form);

/// The classes that have some area in the window, in natural order.
struct NamedClasses {
    QString layer;
    QStringList labels;
    ClassMap map;
    QVector<QgsGeometry> shapes; ///< Empty for a raster.
};

/// Each whole value is a class. If the algorithm has BREAKS, those cut other numbers, or without any, their quartiles.
NamedClasses readClassRaster(Run& run, const RasterSource& source, const Plane& plane, const Window& window);

/// Where classes overlap, the first keeps the ground.
NamedClasses readClassLayer(Run& run, const Plane& plane, const StudyWindow& window);

} // namespace semis
