#include "core/simulation/poisson.h"

namespace semis {

std::vector<Point> drawInBatches(std::size_t count, const Progress& progress,
                                 const std::function<std::vector<Point>(std::size_t)>& draw) {
    constexpr std::size_t batchSize = 4096;
    std::vector<Point> places;
    places.reserve(count);
    for (std::size_t done = 0; done < count; done += batchSize) {
        const std::size_t size = std::min(batchSize, count - done);
        const std::vector<Point> batch = draw(size);
        places.insert(places.end(), batch.begin(), batch.end());
        progress.advance(static_cast<double>(size) / static_cast<double>(count));
    }
    return places;
}

DilatedPoisson::DilatedPoisson(const Window& window, double margin)
    : window_(window), inside_(window), margin_(margin),
      side_(std::max({margin / 2, window.perimeter() / 2e5, window.bounds().diagonal() / 1e8})) {
    // Every place of the band is within this distance of one of the steps taken along the edges.
    const double reach = (margin + side_ / 2) / side_;
    const Point origin = window.bounds().center();
    for (const Edge& edge : window.edges()) {
        const int steps = static_cast<int>(dot(edge.to - edge.from, edge.direction) / side_) + 1;
        for (int step = 0; step < steps; ++step) {
            const Point at = (edge.from - origin + (edge.to - edge.from) * ((step + 0.5) / steps)) * (1 / side_);
            for (auto row = static_cast<int>(std::floor(at.y - reach)); row <= at.y + reach; ++row)
                for (auto column = static_cast<int>(std::floor(at.x - reach)); column <= at.x + reach; ++column)
                    cells_.emplace_back(column, row);
        }
    }
    std::sort(cells_.begin(), cells_.end());
    cells_.erase(std::unique(cells_.begin(), cells_.end()), cells_.end());
}

std::vector<Point> DilatedPoisson::drawInside(std::size_t count, Random& random, const Progress& progress) const {
    return drawInBatches(count, progress, [&](std::size_t size) { return inside_.draw(size, random); });
}

std::vector<Point> DilatedPoisson::drawBand(double intensity, Random& random, const Progress& progress) const {
    std::vector<Point> places;
    for (std::int64_t left = random.poisson(intensity * bandCost()); left > 0; --left) {
        progress.checkCanceled();
        const std::pair<int, int> cell = cells_[random.below(cells_.size())];
        const Point place =
            window_.bounds().center() + Point{cell.first + random.uniform(), cell.second + random.uniform()} * side_;
        if (!window_.contains(place) && window_.clearance(place, margin_) < margin_) places.push_back(place);
    }
    return places;
}

} // namespace semis
