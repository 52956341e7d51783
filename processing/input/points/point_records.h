#pragma once

#include "core/pattern/pattern.h"
#include "processing/input/geometry/coordinates.h"
#include "processing/input/table/labels.h"
#include "processing/input/table/time_column.h"

namespace semis {

/// Where a table keeps what each point bears. Absent columns are negative.
struct PointColumns {
    NumberColumn values;
    NumberColumn secondValues;
    NumberColumn counts;
    int type;
    int place;
    bool keepsMissing;
    std::optional<TimeColumn> times; ///< In place of the values.

    std::optional<double> valueOf(const Row& row);
};

/// The points as they were read, in the order of their rows and in the coordinates of their layer.
struct PointRecords {
    struct Mark {
        double value;
        TypeId type;
        std::uint32_t rank;
    };
    struct Sorted {
        Point place;
        Mark mark;

        auto key() const { return std::tie(place.y, place.x, mark.type, mark.value); }
    };

    /// From a table that has been read. Without `coordinates`, the points name their places.
    PointRecords(const InputTable& table, std::optional<Coordinates>& coordinates, PointColumns& columns,
                 Labels& types);

    /// Numbers the types in the order of their labels.
    void sortTypes(const InputTable& table, const QString& field, Labels& types);
    /// The points to keep, in their final order. The places and the marks are used up.
    std::vector<Sorted> takeSorted(const std::vector<bool>& isKept, const Progress& progress);

    std::vector<Point> places;
    std::vector<Mark> marks;
    NumberRuns rows;                  ///< Of each rank.
    std::vector<double> secondValues; ///< The same.
    std::vector<int> namedPlaces;     ///< The same, among `placeNames`.
    Labels placeNames;
};

[[noreturn]] void refuseEmpty(const InputTable& table);

} // namespace semis
