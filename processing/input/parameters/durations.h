#pragma once

#include "processing/framework/run.h"
#include "processing/results/time_scale.h"

namespace semis {

/// A list of numbers followed by one unit, as in "1:4:1 w". Rising and distinct. The unit of dates is the day unless
/// another is written, and plain numbers have none.
std::vector<Duration> readDurations(const Run& run, const QString& parameter, const TimeScale& scale);

/// The same for one that is positive; nothing if the parameter is empty.
std::optional<Duration> readDuration(const Run& run, const QString& parameter, const TimeScale& scale);

} // namespace semis
