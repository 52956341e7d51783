#pragma once

#include "core/scan/nested_discs.h"
#include "core/scan/scan.h"
#include "core/scan/scan_ratio.h"

namespace semis {

/// Gets the discs around a centre, on any thread.
using VisitDiscs = std::function<void(std::size_t center, const NestedDiscs&)>;

/// The largest ratio of any disc in each simulation of a batch. A `visit`, if there is one, shares the sorting.
std::vector<double> sweepDiscs(const ScanData& data, const DiscRule& rule, const ScanRatio& ratio,
                               const SimulationPlan& batch, const VisitDiscs& visit, const Progress& progress);

} // namespace semis
