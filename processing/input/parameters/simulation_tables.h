#pragma once

#include "processing/framework/run.h"
#include "processing/results/curve_set.h"

namespace semis {

/// Merges the simulation tables of INPUTS. Refuses tables of different runs, and names the simulations that are
/// repeated, cut short, or missing from 1 to the last or to `expected`.
CurveSet readSimulationTables(Run& run, std::size_t expected);

} // namespace semis
