#include "core/simulation/strauss.h"

#include "core/geometry/window_sampler.h"
#include "core/support/columns.h"

#include <bit>

namespace semis {
namespace {

/// What the pairs of one point do to the density.
struct Interaction {
    std::int64_t forbidden = 0;
    double factor = 0; ///< The logarithm for the other pairs.
};

/// Points that come and go. The cells of an endless grid share a square of buckets, so that memory follows the
/// points and not the window's extent.
class MovingPoints {
public:
    MovingPoints(const StraussModel& model, const Window& window, double expected)
        : limits_(columnOf(model.radii, square)),
          logFactors_(columnOf(model.factors, [](double factor) { return std::log(factor); })),
          origin_{window.bounds().xMin, window.bounds().yMin},
          cellsPerUnit_(1 / std::max(model.radii.back(), window.bounds().diagonal() / 1e9)),
          side_(std::bit_ceil(static_cast<std::size_t>(std::clamp(std::sqrt(2 * expected), 4.0, 4096.0)))),
          buckets_(side_ * side_) {}

    const std::vector<Point>& points() const { return points_; }

    void add(Point point) {
        points_.push_back(point);
        buckets_[bucketOf(point, 0, 0)].push_back(point);
    }

    void remove(std::size_t index) {
        std::vector<Point>& bucket = buckets_[bucketOf(points_[index], 0, 0)];
        *std::find(bucket.begin(), bucket.end(), points_[index]) = bucket.back();
        bucket.pop_back();
        points_[index] = points_.back();
        points_.pop_back();
    }

    /// With the points that are not at `place` itself.
    Interaction around(Point place) const {
        Interaction sum;
        for (const int up : {-1, 0, 1}) {
            for (const int across : {-1, 0, 1}) {
                for (const Point other : buckets_[bucketOf(place, across, up)]) {
                    const double squared = squaredDistance(place, other);
                    if (squared > limits_.back() || squared == 0) continue;
                    const double logFactor =
                        logFactors_[std::lower_bound(limits_.begin(), limits_.end(), squared) - limits_.begin()];
                    if (isDefined(logFactor))
                        sum.factor += logFactor;
                    else
                        ++sum.forbidden;
                }
            }
        }
        return sum;
    }

private:
    std::size_t bucketOf(Point point, int across, int up) const {
        const auto wrapped = [&](double offset, int shift) {
            return static_cast<std::size_t>(static_cast<std::int64_t>(offset * cellsPerUnit_) + shift) & (side_ - 1);
        };
        return wrapped(point.y - origin_.y, up) * side_ + wrapped(point.x - origin_.x, across);
    }

    std::vector<double> limits_;
    std::vector<double> logFactors_;
    Point origin_;
    double cellsPerUnit_;
    std::size_t side_;
    std::vector<std::vector<Point>> buckets_;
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
    MovingPoints state(model, window, mass);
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
    MovingPoints state(model, window, static_cast<double>(count));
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

} // namespace semis
