#pragma once

#include "processing/storage/sources.h"

class QgsVectorLayer;

namespace semis {

/// The source of a layer, with its view. It must be called on the layer's thread, and leaves the layer as it is.
VectorSource sourceOfLayer(QgsVectorLayer& layer, const GivenText& given,
                           const QgsProcessingFeatureSourceDefinition& options = {});

} // namespace semis
