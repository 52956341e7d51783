#pragma once

#include "processing/framework/algorithm.h"

#include <array>

namespace semis::recipes {

Recipe ripleyK();
Recipe mFunction();
Recipe diversityPartition();
Recipe combineSimulations();

inline constexpr std::array all{ripleyK, mFunction, diversityPartition, combineSimulations};

} // namespace semis::recipes
