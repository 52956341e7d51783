#pragma once

#include "core/pattern/point.h"
#include "processing/framework/run.h"

namespace semis {

/// An individual, as far as it could be told from a copy of itself.
struct Entry {
    Point place;
    std::int64_t type = 0;
    double value = 0;
};

/// Whether each individual repeats an earlier one, with a warning. Empty unless some seem entered twice, which no
/// shuffling of their types can imitate.
std::vector<bool> findDoubleEntries(Run& run, std::size_t count, const std::function<Entry(std::size_t)>& entryAt);

} // namespace semis
