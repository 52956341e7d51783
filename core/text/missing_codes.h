#pragma once

#include <cstdint>
#include <map>
#include <vector>

namespace semis {

/// The lowest and highest values of a column, among which codes for "unknown" stand out.
class ExtremeValues {
public:
    void add(double value) {
        if (counts_.size() < 2 * kept || value <= lowsEnd_ || value >= highsStart_) count(value);
    }

    /// The values far from all the others that are written with nines, such as -999, or that repeat.
    std::vector<double> likelyCodes() const;

private:
    static constexpr std::size_t kept = 4;

    void count(double value);

    std::map<double, std::int64_t> counts_;
    double lowsEnd_ = 0;
    double highsStart_ = 0;
};

} // namespace semis
