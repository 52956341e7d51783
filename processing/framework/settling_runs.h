#pragma once

#include "core/inference/simulation_plan.h"

#include <QString>

namespace semis {

/// A run that has begun to settle. The desktop offers to stop it.
struct SettlingRun {
    QString title; ///< The algorithm's.
    std::shared_ptr<SettlingBudget> budget;
};

/// Lists the run for as long as the result is held. Any thread may call these two.
std::shared_ptr<SettlingRun> enlistSettling(SettlingRun run);
std::vector<std::shared_ptr<SettlingRun>> settlingRuns();

} // namespace semis
