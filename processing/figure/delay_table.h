#pragma once

#include "processing/figure/figure.h"

namespace semis {

struct DelayCell {
    double observed;
    double expected;
    bool isSignificant;
};

/// A table of distances by delays, coloured by the quotient of each cell. The cells come distance by distance.
Panel delayTable(const QStringList& distances, const QStringList& delays, std::span<const DelayCell> cells);

} // namespace semis
