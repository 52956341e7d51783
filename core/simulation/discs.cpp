#include "core/simulation/discs.h"

#include "core/pairs/moving_points.h"
#include "core/support/columns.h"

#include <numeric>

namespace semis {
namespace {

constexpr int mostRefusals = 10'000;

class DiscPacking {
public:
    DiscPacking(const Box& bounds, double largest, std::size_t count)
        : index_(bounds, 2 * largest, static_cast<double>(count)) {}

    /// Tries discs from `propose` until one fits, and tells whether any did.
    template <class Propose> bool place(const Propose& propose) {
        for (int refusals = 0; refusals < mostRefusals; ++refusals) {
            const std::pair<Point, double> disc = propose();
            bool fits = true;
            index_.forEachNear(disc.first, [&](std::size_t other, double squared) {
                fits = fits && squared >= square(disc.second + discs.radii[other]);
            });
            if (!fits) continue;
            index_.add(disc.first, discs.radii.size());
            discs.centers.push_back(disc.first);
            discs.radii.push_back(disc.second);
            return true;
        }
        return false;
    }

    PlacedDiscs discs;

private:
    MovingPoints index_;
};

} // namespace

PlacedDiscs drawDiscs(const Window& window, std::size_t count, double smallest, double largest, Random& random,
                      const Progress& progress) {
    const WindowSampler sampler(window);
    DiscPacking packing(window.bounds(), largest, count);
    const auto propose = [&] {
        return std::pair{sampler.draw(random), std::lerp(smallest, largest, random.uniform())};
    };
    while (packing.discs.radii.size() < count && packing.place(propose))
        progress.advance(1 / static_cast<double>(count));
    return std::move(packing.discs);
}

Crowns::Crowns(const Window& window, std::vector<double> radii)
    : sampler_(window), bounds_(window.bounds()), area_(window.area()), radii_(std::move(radii)),
      order_(radii_.size()) {
    std::iota(order_.begin(), order_.end(), 0);
    std::stable_sort(order_.begin(), order_.end(),
                     [&](std::uint32_t a, std::uint32_t b) { return radii_[a] > radii_[b]; });
}

std::vector<Point> Crowns::draw(double factor, Random& random, const Progress& progress) const {
    std::vector<Point> centers(radii_.size(), {undefined, undefined});
    DiscPacking packing(bounds_, order_.empty() ? 0 : factor * radii_[order_[0]], radii_.size());
    for (const std::uint32_t i : order_) {
        if (!packing.place([&] { return std::pair{sampler_.draw(random), factor * radii_[i]}; })) break;
        centers[i] = packing.discs.centers.back();
        progress.advance(1 / static_cast<double>(radii_.size()));
    }
    return centers;
}

std::size_t Crowns::countPlaced(std::span<const Point> centers) {
    return std::count_if(centers.begin(), centers.end(), [](Point center) { return isDefined(center.x); });
}

double Crowns::largestFactor(const Random& stream, const Progress& progress) const {
    constexpr int halvings = 10;
    double fitting = 0;
    double failing = std::sqrt(area_ / (pi * sumOf(columnOf(radii_, square))));
    for (int halving = 0; halving < halvings; ++halving) {
        Random random = stream;
        const double factor = (fitting + failing) / 2;
        (countPlaced(draw(factor, random, progress.part(1.0 / halvings))) == radii_.size() ? fitting : failing) =
            factor;
    }
    return fitting;
}

std::vector<Point> Crowns::drawAll(double factor, Random& random, const Progress& progress) const {
    for (int tries = 0; tries < 200; ++tries, factor *= 0.99)
        if (std::vector<Point> centers = draw(factor, random, progress.part(0)); countPlaced(centers) == centers.size())
            return centers;
    throw NoRoom();
}

} // namespace semis
