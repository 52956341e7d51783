#pragma once

#include "core/space/space.h"
#include "processing/framework/form.h"
#include "processing/framework/run.h"
#include "processing/input/table/labels.h"

namespace semis {

/// DISTANCE_TABLE, the fields that hold its origins, destinations and distances, and PLACE_FIELD.
void declareDistanceTable(Form& form);

struct TabledSpace {
    SharedSpace space;
    QString unit;
};

/// The space of points that name their `places`. The table is square, or has a row for each origin and destination.
TabledSpace readDistanceTable(Run& run, const Labels& places, std::span<const std::uint32_t> placeOfPoints);

} // namespace semis
