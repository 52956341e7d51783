#pragma once

#include "processing/input/table/input_table.h"
#include "processing/input/table/labels.h"

namespace semis {

/// The columns of a table that has a row for each pair of places.
struct PairColumns {
    int origin;
    int destination;
    int distance;
};

/// Whether the user named any of them.
bool namesPairColumns(const Run& run);

/// As given; or else by their names and what they hold; or else by their order, among three. Otherwise refuses, and
/// names the parameter that would decide.
PairColumns findPairColumns(const InputTable& table, const Labels& places);

} // namespace semis
