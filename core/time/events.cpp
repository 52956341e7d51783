#include "core/time/events.h"

#include <algorithm>
#include <functional>

namespace semis {
namespace {

/// Among sorted events.
template <class AreAlike> double pairsAlike(const std::vector<Event>& events, const AreAlike& areAlike) {
    double pairs = 0;
    for (std::size_t i = 1, earlier = 0; i < events.size(); ++i) {
        earlier = areAlike(events[i - 1], events[i]) ? earlier + 1 : 0;
        pairs += static_cast<double>(earlier);
    }
    return pairs;
}

} // namespace

std::vector<Point> placesOf(std::span<const Event> events) {
    std::vector<Point> places(events.size());
    std::transform(events.begin(), events.end(), places.begin(), std::mem_fn(&Event::place));
    return places;
}

SharedMoments::SharedMoments(std::vector<Event> events) {
    std::sort(events.begin(), events.end());
    for (std::size_t i = 1; i < events.size(); ++i) repeats += events[i] == events[i - 1] ? 1 : 0;
    if (repeats == 0) return;
    const double inBoth = pairsAlike(events, std::equal_to());
    const double inPlace = pairsAlike(events, [](const Event& a, const Event& b) { return a.place == b.place; });
    std::sort(events.begin(), events.end(), [](const Event& a, const Event& b) { return a.time < b.time; });
    const double inTime = pairsAlike(events, [](const Event& a, const Event& b) { return a.time == b.time; });
    const auto count = static_cast<double>(events.size());
    const double expected = inPlace * inTime / (count * (count - 1) / 2);
    areSuspect = expected < count / 4 && inBoth > expected + 2 * std::sqrt(expected);
}

} // namespace semis
