#pragma once

#include "core/pattern/point.h"
#include "processing/framework/run.h"

namespace semis {

/// The place and the type of an individual.
using EntryAt = std::function<std::pair<Point, std::uint32_t>(std::size_t)>;

/// Cautions with `gist` when individuals seem entered twice, which no shuffling of their types can imitate.
void checkDoubleEntries(Run& run, const QString& gist, std::size_t count, const EntryAt& entryAt);

} // namespace semis
