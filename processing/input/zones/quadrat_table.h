#pragma once

#include "core/zonal/quadrats.h"
#include "processing/framework/form.h"
#include "processing/input/zones/zone_layer.h"

namespace semis {

/// QUADRAT_COUNT_FIELD, and the fields that go with it.
void declareQuadratTable(Form& form);

/// Quadrats that were counted already: each row or polygon of INPUT is one.
struct QuadratTable {
    explicit QuadratTable(Run& run);

    /// The cells of the grid that COLUMN_FIELD and ROW_FIELD fill, cropped to powers of two. Nothing without these
    /// fields.
    std::optional<std::pair<QuadratCounts, Grid>> fullGrid() const;

    InputTable table;
    ZoneLayer rows;
    QuadratCounts quadrats;
    std::vector<Point> positions; ///< Column and row; undefined without their fields.
    bool knowsAreas = false;
};

} // namespace semis
