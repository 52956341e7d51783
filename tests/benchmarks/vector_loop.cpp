#include "core/support/parallel.h"
#include "tests/benchmarks/harness.h"

namespace semis {

std::vector<double> vectorLoop(const std::vector<Point>& points, double largest, int bins) {
    std::vector<double> x;
    std::vector<double> y;
    for (const Point point : points) {
        x.push_back(point.x);
        y.push_back(point.y);
    }
    return parallelSums(points.size(), bins + 1, {}, [&](std::size_t begin, std::size_t end, std::span<double> sums) {
        std::vector<int> found(points.size());
        std::vector<std::int64_t> counts(bins + 1);
        const double scale = bins / largest;
        for (std::size_t i = begin; i < end; ++i) {
            for (std::size_t j = 0; j < i; ++j)
                found[j] =
                    std::min(static_cast<int>(std::sqrt(square(x[i] - x[j]) + square(y[i] - y[j])) * scale), bins);
            for (std::size_t j = 0; j < i; ++j) ++counts[found[j]];
        }
        std::copy(counts.begin(), counts.end(), sums.begin());
    });
}

} // namespace semis
