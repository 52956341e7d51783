#pragma once

#include "processing/input/zones/valued_zones.h"

namespace semis {

/// The cases and the populations behind values that are rates.
struct HiddenRate {
    QString populationField;
    std::vector<double> cases;
    std::vector<double> populations;
};

/// Looks for a field that turns the zones' values into whole numbers of cases, per head or per hundred, thousand and so
/// on.
std::optional<HiddenRate> findHiddenRate(const ValuedZones& zones);

} // namespace semis
