#pragma once

#include "processing/input/geometry/window_input.h"
#include "processing/input/points/point_records.h"

namespace semis {

/// REPLICATE_FIELD, and WINDOW_ID_FIELD if the algorithm has a WINDOW.
void declareReplicates(Form& form);

/// The plots, censuses or images that a field tells apart.
struct Replicates {
    Replicates() = default;
    /// From a table whose rows are still there.
    Replicates(const InputTable& table, int column, const PointRecords& records);

    /// Finds each one's own window, if WINDOW has ids. Then leaves out the points that are outside it, or that have no
    /// replicate. Refuses a replicate without a polygon, and a shared window whose parts hold different ones.
    void place(Run& run, const WindowOutline& outline, const Plane& plane, const PointRecords& records,
               std::vector<bool>& isKept);

    QString field;
    Labels labels;
    std::vector<int> byRank;          ///< Of each point that the rows hold.
    std::vector<StudyWindow> windows; ///< Empty if they share one, or have none.
};

/// The fields whose names suggest replicates, in an algorithm that would lay them over each other.
QgsAttributeList likelyReplicateFields(const InputTable& table);
/// Cautions if one of them does tell apart censuses, or patterns that share their coordinates.
void cautionOfStacks(const InputTable& table, const QgsAttributeList& columns, const PointRecords& records);

} // namespace semis
