#pragma once

#include "processing/input/zones/zone_layer.h"
#include "processing/output/table_writer.h"
#include "processing/results/columns.h"

namespace semis {

/// Writes a feature for each zone, with its geometry and attributes, its id as `zone`, and then `cells(zone)`.
/// The layer is shaded by `shadedField`, whose values are `shades`: on both sides of a `benchmark` if there is one.
void writeZones(Run& run, const QString& output, const QString& title, const ZoneLayer& zones, const Columns& columns,
                const std::function<QVariantList(std::size_t)>& cells, const QString& shadedField,
                std::span<const double> shades, std::optional<double> benchmark = {});

/// The geometry and attributes of a table's own features, for writing them back.
LayerShape shapeLike(const InputTable& table, bool holdsPolygons = false);

} // namespace semis
