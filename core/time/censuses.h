#pragma once

#include <cstdint>
#include <vector>

namespace semis {

/// The populations of some places, by stratum and date.
class Censuses {
public:
    struct Count {
        std::uint32_t stratum;
        std::uint32_t place;
        double time;
        double people;
    };

    /// The counts of one stratum, place and time add up.
    Censuses(std::vector<Count> counts, std::size_t places);

    /// For each place: linear between its censuses, and constant beyond them.
    std::vector<double> at(std::size_t stratum, double time) const;
    /// Halfway between the first census and the last.
    double middle() const { return middle_; }

private:
    std::vector<Count> counts_; ///< Sorted.
    std::size_t places_;
    double middle_ = 0;
};

} // namespace semis
