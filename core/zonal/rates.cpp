#include "core/zonal/rates.h"

#include "core/support/columns.h"
#include "core/support/numeric.h"

namespace semis {

ZoneRates::ZoneRates(std::span<const double> cases, std::span<const double> populations)
    : populations_(populations.begin(), populations.end()), overall_(sumOf(cases) / sumOf(populations)) {
    double excess = 0;
    for (std::size_t zone = 0; zone < cases.size(); ++zone) {
        raw.push_back(cases[zone] / populations[zone]);
        excess += populations[zone] * square(raw[zone] - overall_) - overall_;
    }
    riskVariance_ = std::max(excess / sumOf(populations), 0.0);
    for (std::size_t zone = 0; zone < cases.size(); ++zone) {
        scores.push_back(ratio(raw[zone] - overall_, std::sqrt(varianceOf(zone))));
        smoothed.push_back(overall_ + (raw[zone] - overall_) * ratio(riskVariance_, varianceOf(zone)));
    }
}

bool ZoneRates::hasRareCases() const {
    constexpr double fewestExpected = 1;
    return overall_ * *std::min_element(populations_.begin(), populations_.end()) < fewestExpected;
}

double ZoneRates::drawScore(std::size_t zone, Random& random) const {
    const double risk =
        riskVariance_ > 0 ? random.gamma(square(overall_) / riskVariance_) * riskVariance_ / overall_ : overall_;
    const double rate = static_cast<double>(random.poisson(risk * populations_[zone])) / populations_[zone];
    return (rate - overall_) / std::sqrt(varianceOf(zone));
}

} // namespace semis
