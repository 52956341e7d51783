#include "core/space/ring_tiles.h"

namespace semis {

using simd::smallTileSize;

RingTiles::RingTiles(std::span<const Point> places, const DistanceBins& bins)
    : bins_(bins), stepsPerUnit_(std::sqrt(bins.evenSteps()->inverseSquaredStep)),
      sites_(TileTree<2>::merge(places.size(),
                                [&](std::size_t i) {
                                    return std::array{places[i].x, places[i].y};
                                })),
      tree_(sites_, smallTileSize), siteOfPoints_(TileTree<2>::siteOfPoints(sites_, places.size())),
      frames_((sites_.size() + smallTileSize - 1) / smallTileSize), places_(frames_.size()) {
    for (std::size_t tile = 0; tile < frames_.size(); ++tile) {
        // The last tile repeats a place, with no weight.
        std::array<Point, smallTileSize> own;
        for (std::size_t i = 0; i < own.size(); ++i)
            own[i] = places[sites_[std::min(tile * smallTileSize + i, sites_.size() - 1)].firstPoint];
        Frame& frame = frames_[tile] = {Box::around(own).center(), 0};
        for (std::size_t i = 0; i < own.size(); ++i) {
            const Point offset = (own[i] - frame.middle) * stepsPerUnit_;
            frame.radius = std::max(frame.radius, std::sqrt(dot(offset, offset)));
            places_[tile].x[i] = static_cast<float>(offset.x);
            places_[tile].y[i] = static_cast<float>(offset.y);
        }
    }
}

double RingTiles::cyclesPerPoint() const {
    double cycles = 0;
    for (const Frame& frame : frames_)
        cycles += 30 + 3 * std::min(2 * frame.radius + 1, static_cast<double>(bins_.size()));
    return cycles / static_cast<double>(siteOfPoints_.size());
}

RingTiles::Weights RingTiles::weigh(std::span<const double> values, const WeightScale& scale) const {
    Weights weights{std::vector<simd::TileWeights>(frames_.size()), std::vector<std::int64_t>(frames_.size())};
    for (std::size_t i = 0; i < siteOfPoints_.size(); ++i)
        weights.ofSites[siteOfPoints_[i] / smallTileSize].values[siteOfPoints_[i] % smallTileSize] +=
            static_cast<std::int32_t>(scale.digit(values.empty() ? 1 : values[i], 0));
    for (std::size_t tile = 0; tile < frames_.size(); ++tile)
        weights.ofTiles[tile] =
            std::accumulate(weights.ofSites[tile].values.begin(), weights.ofSites[tile].values.end(), 0);
    return weights;
}

void RingTiles::addExactly(SlotRange tile, Point center, const Weights& weights, std::int64_t* rings) const {
    std::array<double, smallTileSize> squares{};
    std::array<std::int32_t, smallTileSize> values{};
    std::size_t count = 0;
    for (Slot site = tile.begin; site < tile.end; ++site) {
        squares[count] = squaredDistance({sites_[site].place[0], sites_[site].place[1]}, center);
        values[count] = weights.ofSites[site / smallTileSize].values[site % smallTileSize];
        count += squares[count] <= bins_.squaredReach() ? 1 : 0;
    }
    bins_.forEach({squares.data(), count}, [&](std::size_t i, std::size_t bin) { rings[bin] += values[i]; });
}

void RingTiles::around(std::span<const Point> centers, const Weights& weights, std::span<std::int64_t> sums) const {
    const std::size_t radii = bins_.size();
    const auto circles = static_cast<double>(radii);
    const simd::EvenSteps steps = *bins_.evenSteps();
    std::vector<simd::SpreadSum> crossed(centers.size() * radii);
    // What a circle gets here, every wider one gets too.
    std::vector<std::int64_t> rings(centers.size() * (radii + 1));
    std::vector<simd::TileVisit> visits(centers.size());
    std::vector<std::size_t> visitors(centers.size());
    const Box box = Box::around(centers);
    tree_.forEachTile(
        {{box.xMin, box.yMin}, {box.xMax, box.yMax}}, bins_.squaredReach(), [&](const auto&, SlotRange tile) {
            const std::size_t index = tile.begin / smallTileSize;
            const Frame frame = frames_[index];
            const double doubt =
                steps.doubt + 4 * std::numeric_limits<float>::epsilon() * (circles + steps.offset + 2 * frame.radius);
            // The same number of circles for every centre keeps the kernel's loop predictable.
            const auto crossing = static_cast<std::int64_t>(std::min(2 * (frame.radius + doubt) + 1, 1e15));
            std::size_t count = 0;
            for (std::size_t i = 0; i < centers.size(); ++i) {
                const Point at = (centers[i] - frame.middle) * stepsPerUnit_;
                const double nearest =
                    std::clamp(std::sqrt(dot(at, at)) - frame.radius - doubt - steps.offset, -1e15, circles);
                // Rounded up, without a call to the library.
                const std::int64_t first = std::ssize(bins_) - static_cast<std::int64_t>(circles - nearest);
                const auto circleAt = [&](std::int64_t k) {
                    return static_cast<std::int32_t>(std::clamp<std::int64_t>(k, 0, std::ssize(bins_)));
                };
                visits[count] = {static_cast<float>(at.x),   static_cast<float>(at.y), circleAt(first),
                                 circleAt(first + crossing), &crossed[i * radii],      false};
                visitors[count] = i;
                count += first < std::ssize(bins_) ? 1 : 0;
            }
            simd::addTileToCircles(places_[index], weights.ofSites[index], steps.offset, static_cast<float>(doubt),
                                   {visits.data(), count});
            for (std::size_t i = 0; i < count; ++i) {
                std::int64_t* const own = &rings[visitors[i] * (radii + 1)];
                if (visits[i].isInDoubt)
                    addExactly(tile, centers[visitors[i]], weights, own);
                else
                    own[visits[i].endCircle] += weights.ofTiles[index];
            }
        });
    for (std::size_t i = 0; i < centers.size(); ++i) {
        std::int64_t whole = 0;
        for (std::size_t k = 0; k < radii; ++k) {
            whole += rings[i * (radii + 1) + k];
            const auto& parts = crossed[i * radii + k].parts;
            sums[i * radii + k] = whole + std::accumulate(parts.begin(), parts.end(), 0);
        }
    }
}

} // namespace semis
