#include "core/inference/random_shift.h"

#include "core/geometry/chords.h"
#include "core/geometry/window_sampler.h"

#include <map>
#include <mutex>

namespace semis {
namespace {

using Curves = std::span<const TypePair>;

double wrap(double value, double low, double high) {
    return value > high ? std::max(value - (high - low), low) : value;
}

Point drawShift(const Box& torus, Random& random) {
    return {random.uniform() * torus.width(), random.uniform() * torus.height()};
}

Point shifted(Point place, Point shift, const Box& torus) {
    return {wrap(place.x + shift.x, torus.xMin, torus.xMax), wrap(place.y + shift.y, torus.yMin, torus.yMax)};
}

class OverlapShift {
public:
    OverlapShift(const Window& window, Lattice lattice, double areaPower)
        : window_(window), lattice_(std::move(lattice)), areaPower_(areaPower), sampler_(window),
          probes_(gridInside(window, 1000)) {}

    std::vector<double> simulate(const Pattern& observed, Curves curves, SimulationKey key, const Statistic& statistic,
                                 const Progress& progress) {
        constexpr int comparisons = 4;
        const Overlap overlap = drawOverlap(key);
        const Pattern pattern = within(overlap, observed, curves);
        std::vector<double> values = statistic(pattern, curves, progress);
        const std::vector<double> random =
            meanOfRandom(overlap, pattern, curves, key, comparisons, statistic, progress);
        const std::size_t width = values.size() / curves.size();
        for (std::size_t curve = 0; curve < curves.size(); ++curve) {
            const std::vector<double>& base = baseline(observed, curves[curve], key.seed, statistic, progress);
            for (std::size_t k = 0, i = curve * width; k < width; ++k, ++i) {
                const double gap = (values[i] - random[i]) * std::pow(overlap.share, areaPower_);
                values[i] = base[k] + (isDefined(gap) ? gap : 0);
            }
        }
        return values;
    }

private:
    struct Overlap {
        Point shift;
        double share = 1;
    };

    bool holds(const Overlap& overlap, Point place) const {
        const Box& torus = window_.bounds();
        return overlap.shift == Point() ||
               window_.contains(shifted(place, Point{torus.width(), torus.height()} - overlap.shift, torus));
    }

    /// A sliver would hold too few points to say anything, so shifts are drawn until a quarter of the window overlaps.
    Overlap drawOverlap(SimulationKey key) const {
        Random random(key);
        Overlap best{{}, 0};
        for (int tries = 0; tries < 200 && best.share < 0.25; ++tries) {
            Overlap overlap{drawShift(window_.bounds(), random)};
            overlap.share = static_cast<double>(std::count_if(probes_.begin(), probes_.end(),
                                                              [&](Point probe) { return holds(overlap, probe); })) /
                            static_cast<double>(probes_.size());
            if (overlap.share > best.share) best = overlap;
        }
        return best.share > 0 ? best : Overlap();
    }

    Pattern within(const Overlap& overlap, const Pattern& observed, Curves curves) const {
        const std::vector<bool> used = typesUsed(curves, observed.typeCount);
        auto places = std::make_shared<std::vector<Point>>();
        Pattern pattern{places, {}, {}, observed.typeCount};
        for (std::size_t i = 0; i < observed.size(); ++i) {
            if (observed.types[i] < 0 || !used[observed.types[i]]) continue;
            const bool stays = observed.types[i] == curves[0].reference || overlap.shift == Point();
            const Point place = stays
                                    ? (*observed.places)[i]
                                    : lattice_.nearest(shifted((*observed.places)[i], overlap.shift, window_.bounds()));
            if (stays ? !holds(overlap, place) : !window_.contains(place)) continue;
            places->push_back(place);
            pattern.types.push_back(observed.types[i]);
            if (!observed.values.empty()) pattern.values.push_back(observed.values[i]);
        }
        return pattern;
    }

    /// The statistic's mean when the neighbours are drawn anew in the overlap.
    std::vector<double> meanOfRandom(const Overlap& overlap, Pattern pattern, Curves curves, SimulationKey key,
                                     int draws, const Statistic& statistic, const Progress& progress) const {
        std::map<TypeId, Random> streams;
        const auto places = std::make_shared<std::vector<Point>>(*pattern.places);
        pattern.places = places;
        std::vector<double> mean;
        for (int draw = 0; draw < draws; ++draw) {
            for (std::size_t i = 0; i < pattern.size(); ++i) {
                if (pattern.types[i] == curves[0].reference) continue;
                Random& random = streams.try_emplace(pattern.types[i], key, pattern.types[i] + 1).first->second;
                Point place = sampler_.draw(random);
                while (!holds(overlap, place)) place = sampler_.draw(random);
                const Point rounded = lattice_.nearest(place);
                (*places)[i] = rounded == place || window_.contains(rounded) ? rounded : place;
                if (!pattern.values.empty()) pattern.values[i] = 1;
            }
            const std::vector<double> values = statistic(pattern, curves, progress.part(0));
            mean.resize(values.size());
            for (std::size_t i = 0; i < values.size(); ++i) mean[i] += values[i] / draws;
        }
        return mean;
    }

    /// Found once for each curve. Two threads may both find it, and then find the same.
    const std::vector<double>& baseline(const Pattern& observed, TypePair curve, std::uint64_t seed,
                                        const Statistic& statistic, const Progress& progress) {
        constexpr int draws = 24;
        if (const std::lock_guard lock(mutex_); baselines_.contains(curve)) return baselines_[curve];
        std::vector<double> found =
            meanOfRandom({}, within({}, observed, {&curve, 1}), {&curve, 1}, {seed, 0}, draws, statistic, progress);
        const std::lock_guard lock(mutex_);
        return baselines_.emplace(curve, std::move(found)).first->second;
    }

    const Window& window_;
    Lattice lattice_;
    double areaPower_;
    WindowSampler sampler_;
    std::vector<Point> probes_;
    std::mutex mutex_;
    std::map<TypePair, std::vector<double>> baselines_;
};

} // namespace

NullModel randomShift(const Box& torus, const Lattice& lattice) {
    return {[torus, lattice](const Pattern& observed, Curves curves, SimulationKey key, const Progress&) {
                Random random(key);
                const Point shift = drawShift(torus, random);
                auto places = std::make_shared<std::vector<Point>>(*observed.places);
                for (std::size_t index = 0; index < observed.size(); ++index) {
                    if (observed.types[index] == curves.front().reference) continue;
                    const Point place = shifted((*places)[index], shift, torus);
                    const Point rounded = lattice.nearest(place);
                    (*places)[index] = torus.squaredDistanceTo(rounded) == 0 ? rounded : place;
                }
                return Pattern{std::move(places), observed.types, observed.values, observed.typeCount};
            },
            byReference};
}

NullModel shiftInOverlap(const Window& window, const Lattice& lattice, double areaPower) {
    return {nullptr, byReference,
            std::bind_front(&OverlapShift::simulate, std::make_shared<OverlapShift>(window, lattice, areaPower))};
}

ProcessDrawer shiftedTypes(const TypeSubsets& subsets, const Window& window) {
    return [&subsets, &window](TypeId type, std::size_t, Random& random, const Progress& progress) {
        std::vector<Point> left = subsets.of(type).places;
        std::vector<Point> places;
        while (!left.empty()) {
            progress.checkCanceled();
            const Point shift = drawShift(window.bounds(), random);
            std::erase_if(left, [&](Point place) {
                const Point moved = shifted(place, shift, window.bounds());
                const bool isInside = window.isRectangle() || window.contains(moved);
                if (isInside) places.push_back(moved);
                return isInside;
            });
        }
        return places;
    };
}

} // namespace semis
