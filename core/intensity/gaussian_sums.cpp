#include "core/intensity/gaussian_sums.h"

#include "core/support/parallel.h"

#include <array>
#include <numeric>

namespace semis {
namespace {

// A Gaussian is the convolution of two narrower ones, and the trapezoid rule finds that integral to 1e-13 with nodes
// this close, in bandwidths. So each point is spread over a grid, and then read back from it.
constexpr double spacing = 0.4;
constexpr std::size_t halfWidth = 14;

/// The narrower Gaussian at the nodes around a coordinate.
struct Footprint {
    std::size_t first;
    std::array<double, 2 * halfWidth> values{};

    explicit Footprint(double position) : first(static_cast<std::size_t>(position)) {
        const double start = static_cast<double>(first) + 1 - halfWidth - position;
        for (std::size_t i = 0; i < values.size(); ++i)
            values[i] = std::exp(-square((start + static_cast<double>(i)) * spacing));
    }
};

} // namespace

std::vector<double> gaussianSums(std::span<const Point> points, std::span<const double> weights, double bandwidth,
                                 const Progress& progress) {
    const Box bounds = Box::around(points);
    const double step = spacing * bandwidth;
    const double across = std::floor(bounds.width() / step) + 2 * halfWidth;
    const double nodes = across * (std::floor(bounds.height() / step) + 2 * halfWidth);
    if (points.size() < 500 || nodes > 4 * static_cast<double>(points.size()) + 2000) return {};
    const auto columns = static_cast<std::size_t>(across);
    std::vector<double> grid(static_cast<std::size_t>(nodes));
    const auto footprintsOf = [&](Point point) {
        return std::pair(Footprint((point.x - bounds.xMin) / step), Footprint((point.y - bounds.yMin) / step));
    };
    for (std::size_t i = 0; i < points.size(); ++i) {
        progress.checkCanceled();
        const auto [x, y] = footprintsOf(points[i]);
        for (std::size_t row = 0; row < y.values.size(); ++row) {
            double* const line = &grid[(y.first + row) * columns + x.first];
            const double factor = weights[i] * y.values[row];
            for (std::size_t column = 0; column < x.values.size(); ++column) line[column] += factor * x.values[column];
        }
    }
    const double heaviest = *std::max_element(weights.begin(), weights.end());
    std::vector<double> sums(points.size());
    parallelBlocks(points.size(), progress.part(0), [&](std::size_t begin, std::size_t end) {
        for (std::size_t i = begin; i < end; ++i) {
            const auto [x, y] = footprintsOf(points[i]);
            std::array<double, 2 * halfWidth> byColumn{};
            for (std::size_t row = 0; row < y.values.size(); ++row)
                for (std::size_t column = 0; column < byColumn.size(); ++column)
                    byColumn[column] += y.values[row] * grid[(y.first + row) * columns + x.first + column];
            const double others =
                std::inner_product(byColumn.begin(), byColumn.end(), x.values.begin(), 0.0) * square(spacing) * 2 / pi -
                weights[i];
            sums[i] = others > 0.01 * heaviest ? others : undefined;
        }
    });
    return sums;
}

} // namespace semis
