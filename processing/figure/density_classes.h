#pragma once

#include "core/pattern/point.h"
#include "processing/support/text.h"

#include <array>

namespace semis {

/// The classes in which a layer and a figure both show a density, by multiples of its mean.
inline constexpr std::size_t densityClasses = 5;

inline double densityFloor(std::size_t index) {
    return std::array<double, densityClasses + 1>{0, 0.5, 1.5, 3, 6, infinity}.at(index);
}

inline QString densityWords(std::size_t index) {
    return QStringList{tr("Under half the mean"), tr("About the mean"), tr("1.5 to 3 times the mean"),
                       tr("3 to 6 times the mean"), tr("Over 6 times the mean")}[static_cast<int>(index)];
}

} // namespace semis
