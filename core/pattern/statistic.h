#pragma once

#include "core/pattern/pattern.h"
#include "core/support/progress.h"

#include <functional>

namespace semis {

/// Computes a pattern's curves, one after the other in one list. It is called from several threads at once.
using Statistic = std::function<std::vector<double>(const Pattern&, std::span<const TypePair>, const Progress&)>;

} // namespace semis
