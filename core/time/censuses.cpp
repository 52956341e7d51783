#include "core/time/censuses.h"

#include <algorithm>
#include <cmath>
#include <tuple>

namespace semis {

Censuses::Censuses(std::vector<Count> counts, std::size_t places) : places_(places) {
    const auto keyOf = [](const Count& one) { return std::tuple(one.stratum, one.place, one.time); };
    std::sort(counts.begin(), counts.end(), [&](const Count& a, const Count& b) {
        return std::pair(keyOf(a), a.people) < std::pair(keyOf(b), b.people);
    });
    for (const Count& count : counts) {
        if (!counts_.empty() && keyOf(counts_.back()) == keyOf(count))
            counts_.back().people += count.people;
        else
            counts_.push_back(count);
    }
    const auto [first, last] = std::minmax_element(counts_.begin(), counts_.end(),
                                                   [](const Count& a, const Count& b) { return a.time < b.time; });
    if (!counts_.empty()) middle_ = (first->time + last->time) / 2;
}

std::vector<double> Censuses::at(std::size_t stratum, double time) const {
    std::vector<double> people(places_);
    auto first =
        std::partition_point(counts_.begin(), counts_.end(), [&](const Count& one) { return one.stratum < stratum; });
    while (first != counts_.end() && first->stratum == stratum) {
        const auto end = std::partition_point(first, counts_.end(), [&](const Count& one) {
            return one.stratum == stratum && one.place == first->place;
        });
        const auto later = std::partition_point(first, end, [&](const Count& one) { return one.time < time; });
        if (later == first || later == end) {
            people[first->place] = (later == end ? later - 1 : later)->people;
        } else {
            const Count& earlier = *(later - 1);
            people[first->place] =
                std::lerp(earlier.people, later->people, (time - earlier.time) / (later->time - earlier.time));
        }
        first = end;
    }
    return people;
}

} // namespace semis
