#pragma once

#include "core/zonal/autocorrelation.h"
#include "core/zonal/rates.h"
#include "processing/figure/figure.h"
#include "processing/input/zones/valued_zones.h"
#include "processing/results/test_result.h"

namespace semis {

/// The test of each zone against its neighbours, as local Moran or as hot and cold spots, by MAP.
struct LocalMoran {
    const ValuedZones& zones;
    const std::optional<ZoneRates>& rates;
    const Autocorrelation& result;
    const TestResult& verdicts;
    bool isTested;

    /// OUTPUT.
    void write() const;
    Panel map() const;
    QString tally() const;

    /// The value that the style's expression gives.
    QString classOf(std::size_t zone) const;
    bool showsSpots() const;
};

} // namespace semis
