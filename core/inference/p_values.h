#pragma once

#include "core/support/numeric.h"

#include <algorithm>
#include <span>
#include <vector>

namespace semis {

/// Counts how the simulated values of a statistic fall around the observed one. Ties count on both sides,
/// and undefined values on neither.
class TailCounts {
public:
    /// Values tie when they differ by rounding, at the size of `observed` or of `scale`.
    explicit TailCounts(double observed, double scale = 0)
        : observed_(observed), tie_(relativeTie * std::fmax(std::abs(observed), scale)) {}

    /// From the observed value followed by the simulated ones.
    static TailCounts of(std::span<const double> values, double scale = 0);

    void add(double simulated) {
        count_ += isDefined(simulated) ? 1 : 0;
        above_ += simulated >= observed_ - tie_ ? 1 : 0;
        below_ += simulated <= observed_ + tie_ ? 1 : 0;
    }

    std::size_t count() const { return count_; }
    /// The simulated values at least as large as the observed one; with two sides, on the side that has fewer.
    std::size_t tail(int sides) const { return sides == 1 ? above_ : std::min(above_, below_); }
    double upper() const { return share(above_); }
    double lower() const { return share(below_); }
    double twoSided() const { return std::min(2 * std::min(upper(), lower()), 1.0); }

private:
    double share(unsigned tail) const {
        return count_ > 0 && isDefined(observed_) ? (tail + 1.0) / (count_ + 1.0) : undefined;
    }

    double observed_;
    double tie_;
    unsigned count_ = 0;
    unsigned above_ = 0;
    unsigned below_ = 0;
};

/// floor(share * count), safe from a product that rounds to just under a whole number.
std::size_t wholeShare(double share, std::size_t count);

/// The mean and the pointwise bounds of the defined values among some simulated ones.
struct Spread {
    double mean = undefined;
    double low = undefined;
    double high = undefined;

    static Spread of(std::span<const double> simulated, double significance);
};

/// Undefined values are not significant.
std::size_t countSignificant(std::span<const double> pValues, double significance);

/// Benjamini and Hochberg's adjustment. Undefined values stay so, and are not counted.
std::vector<double> adjustForFalseDiscoveries(std::span<const double> pValues);

} // namespace semis
