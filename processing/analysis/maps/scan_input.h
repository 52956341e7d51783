#pragma once

#include "core/scan/scan.h"
#include "processing/analysis/nulls/null_table.h"
#include "processing/analysis/time/cases_in_time.h"
#include "processing/input/points/point_input.h"
#include "processing/input/zones/valued_zones.h"

namespace semis {

inline const NullMenu scanNulls{{Null::OneRisk, Null::VaryingRisks}};

/// Cases and controls, or zones, as the places of a scan.
struct ScanInput {
    ScanData data;
    Plane plane;
    std::optional<ScanData> withoutRepeats;   ///< If points seem entered twice, or cases come by households.
    std::unique_ptr<const PointInput> points; ///< One of these two.
    std::unique_ptr<const ValuedZones> zones;
    std::vector<std::uint32_t> members;       ///< The indexes of the points or zones that take part.
    std::vector<std::size_t> places;          ///< That of each member.
    QStringList labels;                       ///< The same; empty without a LABEL_FIELD.
    std::unique_ptr<const CasesInTime> dated; ///< For cylinders. `data` then has the totals of all the dates.

    bool hasCasesAlone() const { return dated && dated->isAlone; }
};

ScanInput readScanInput(Run& run);

} // namespace semis
