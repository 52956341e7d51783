#include "core/simulation/strauss.h"

#include "core/geometry/window_sampler.h"
#include "core/pairs/moving_points.h"
#include "core/support/columns.h"

namespace semis {
namespace {

/// What the pairs of one point do to the density.
struct Interaction {
    std::int64_t forbidden = 0;
    double factor = 0; ///< The logarithm for the other pairs.
};

/// The state of a chain.
class StraussState {
public:
    StraussState(const StraussModel& model, const Window& window, double expected)
        : limits_(columnOf(model.radii, square)),
          logFactors_(columnOf(model.factors, [](double factor) { return std::log(factor); })),
          index_(window.bounds(), model.radii.back(), expected) {}

    const std::vector<Point>& points() const { return points_; }

    void add(Point point) {
        points_.push_back(point);
        index_.add(point);
    }

    void remove(std::size_t index) {
        index_.remove(points_[index]);
        points_[index] = points_.back();
        points_.pop_back();
    }

    /// With the points that are not at `place` itself.
    Interaction around(Point place) const {
        Interaction sum;
        index_.forEachNear(place, [&](std::size_t, double squared) {
            if (squared == 0) return;
            const double logFactor =
                logFactors_[std::lower_bound(limits_.begin(), limits_.end(), squared) - limits_.begin()];
            if (isDefined(logFactor))
                sum.factor += logFactor;
            else
                ++sum.forbidden;
        });
        return sum;
    }

private:
    std::vector<double> limits_;
    std::vector<double> logFactors_;
    MovingPoints index_;
    std::vector<Point> points_;
};

template <class Step> void iterate(std::uint64_t iterations, const Progress& progress, const Step& step) {
    constexpr std::uint64_t stepsPerReport = 256;
    for (std::uint64_t iteration = 0; iteration < iterations; ++iteration) {
        if (iteration % stepsPerReport == 0) progress.advance(stepsPerReport / static_cast<double>(iterations));
        step();
    }
}

} // namespace

double StraussModel::hardCore() const {
    const auto allowed =
        std::find_if(factors.begin(), factors.end(), [](double factor) { return factor > 0; }) - factors.begin();
    return allowed == 0 ? 0 : radii[allowed - 1];
}

std::vector<Point> drawStrauss(const Window& window, const StraussModel& model, double activity,
                               std::uint64_t iterations, Random& random, const Progress& progress) {
    const WindowSampler sampler(window);
    const double mass = activity * window.area();
    StraussState state(model, window, mass);
    iterate(iterations, progress, [&] {
        const std::size_t count = state.points().size();
        if (random.below(2) == 0) {
            const Point place = sampler.draw(random);
            const Interaction pairs = state.around(place);
            if (pairs.forbidden == 0 &&
                random.uniform() * static_cast<double>(count + 1) < mass * std::exp(pairs.factor))
                state.add(place);
        } else if (count > 0) {
            const std::size_t index = random.below(count);
            // Pairs only ever favour a death, so some are certain without a look at them.
            const double odds = random.uniform() * mass / static_cast<double>(count);
            if (odds < 1 || odds * std::exp(state.around(state.points()[index]).factor) < 1) state.remove(index);
        }
    });
    return state.points();
}

std::optional<std::vector<Point>> drawStraussOfCount(const Window& window, const StraussModel& model, std::size_t count,
                                                     std::uint64_t iterations, Random& random,
                                                     const Progress& progress) {
    const WindowSampler sampler(window);
    StraussState state(model, window, static_cast<double>(count));
    while (state.points().size() < count) state.add(sampler.draw(random));
    iterate(count > 0 ? iterations : 0, progress, [&] {
        const std::size_t index = random.below(count);
        const Point from = state.points()[index];
        // Short steps let a crowded hard core settle, where a jump finds no room.
        const Point to = random.below(2) == 0
                             ? sampler.draw(random)
                             : from + Point{random.normal(), random.normal()} * (model.radii.front() / 5);
        if (!window.contains(to)) return;
        state.remove(index);
        const Interaction before = state.around(from);
        const Interaction after = state.around(to);
        const bool moves = after.forbidden == before.forbidden
                               ? std::log(random.uniform()) < after.factor - before.factor
                               : after.forbidden < before.forbidden;
        state.add(moves ? to : from);
    });
    const bool isValid = std::none_of(state.points().begin(), state.points().end(),
                                      [&](Point point) { return state.around(point).forbidden > 0; });
    return isValid ? std::optional(state.points()) : std::nullopt;
}

double packingBound(const Window& window, double distance, std::size_t parts) {
    return std::floor(2 / std::numbers::sqrt3 * window.area() / square(distance) + window.perimeter() / (2 * distance) +
                      static_cast<double>(parts));
}

std::vector<Point> drawSettledStrauss(const Window& window, const StraussModel& model, std::size_t count,
                                      Random& random, const Progress& progress) {
    for (const std::uint64_t movesPerPoint : {100, 1000})
        if (auto places = drawStraussOfCount(window, model, count, movesPerPoint * count, random, progress.part(0)))
            return std::move(*places);
    throw NoRoom();
}

} // namespace semis
