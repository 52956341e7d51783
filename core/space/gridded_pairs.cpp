#include "core/space/gridded_pairs.h"

#include "core/support/columns.h"
#include "core/support/parallel.h"
#include "core/support/random.h"

#include <unsupported/Eigen/FFT>

namespace semis {
namespace {

using Complex = std::complex<double>;

/// Each point is spread over this many nodes on each axis, by a B-spline whose blur is later divided out.
constexpr std::size_t splineOrder = 6;
constexpr double cellsPerBandwidth = 1.25;
constexpr double mostCells = 36e6;

std::array<double, splineOrder> splineWeights(double fraction) {
    std::array<double, splineOrder> weights{1};
    for (std::size_t degree = 1; degree < splineOrder; ++degree) {
        const auto top = static_cast<double>(degree);
        for (std::size_t i = degree + 1; i-- > 0;) {
            const auto node = static_cast<double>(i);
            weights[i] =
                ((i > 0 ? (fraction + top - node) * weights[i - 1] : 0) + (node + 1 - fraction) * weights[i]) / top;
        }
    }
    return weights;
}

/// What undoes the blur of both points of a pair, at one of `count` frequencies.
double sharpening(std::size_t frequency, std::size_t count) {
    const double angle = pi * static_cast<double>(std::min(frequency, count - frequency)) / static_cast<double>(count);
    return frequency == 0 ? 1 : std::pow(angle / std::sin(angle), 2 * splineOrder);
}

/// A multiple of 8 with only small factors.
std::size_t quickLength(double least) {
    for (auto eighth = static_cast<std::size_t>(least / 8) + 1;; ++eighth) {
        std::size_t rest = eighth;
        for (const std::size_t factor : {2, 3, 5})
            while (rest % factor == 0) rest /= factor;
        if (rest == 1) return 8 * eighth;
    }
}

Eigen::FFT<double> plainTransform() {
    Eigen::FFT<double> transform;
    transform.SetFlag(Eigen::FFT<double>::HalfSpectrum);
    transform.SetFlag(Eigen::FFT<double>::Unscaled);
    return transform;
}

double squaredWeights(const Subset& points) {
    return points.values.empty() ? static_cast<double>(points.places.size()) : sumOf(columnOf(points.values, square));
}

/// As many equal weights would be as even.
double effectiveCount(const Subset& points) {
    return points.values.empty() ? squaredWeights(points) : square(sumOf(points.values)) / squaredWeights(points);
}

} // namespace

struct GriddedPairs::Spectrum {
    Spectrum(std::size_t rows, std::size_t width) : rows(rows), columns(width / 2 + 1), values(rows * columns) {}

    Complex* row(std::size_t index) { return &values[index * columns]; }

    std::size_t rows;
    std::size_t columns;
    std::vector<Complex> values;
};

GriddedPairs::GriddedPairs(const Subset& centers, const Subset& neighbors, double bandwidth, double reach)
    : centers_(centers), neighbors_(neighbors), bandwidth_(bandwidth), cell_(bandwidth / cellsPerBandwidth),
      bounds_(Box::around(centers.places)) {
    bounds_.cover(Box::around(neighbors.places));
    lags_ = std::ceil(std::min(reach, bounds_.diagonal() + gaussianReach * bandwidth) / cell_);
    // The transform wraps around, so the far side must stay out of reach.
    const auto padded = [&](double length) { return std::max(length / cell_ + 3 * splineOrder, lags_) + lags_ + 1; };
    if (!(padded(bounds_.width()) * padded(bounds_.height()) < mostCells)) return;
    width_ = quickLength(padded(bounds_.width()));
    height_ = quickLength(padded(bounds_.height()));
}

double GriddedPairs::costInPairs() const {
    constexpr double pairsPerCell = 14;
    if (width_ == 0 || !(std::min(effectiveCount(centers_), effectiveCount(neighbors_)) > 500)) return infinity;
    return static_cast<double>(width_ * height_) * pairsPerCell * (&centers_ == &neighbors_ ? 1 : 1.7);
}

GriddedPairs::Spectrum GriddedPairs::transformRows(const Subset& points, const Progress& progress) const {
    Spectrum grid(static_cast<std::size_t>(bounds_.height() / cell_) + splineOrder + 1, width_);
    // A row holds its reals first, and then their spectrum in their place.
    const auto realsOf = [&](std::size_t row) { return reinterpret_cast<double*>(grid.row(row)); };
    for (std::size_t i = 0; i < points.places.size(); ++i) {
        const Point at{(points.places[i].x - bounds_.xMin) / cell_, (points.places[i].y - bounds_.yMin) / cell_};
        const std::array across = splineWeights(at.x - std::floor(at.x));
        const std::array up = splineWeights(at.y - std::floor(at.y));
        for (std::size_t row = 0; row < splineOrder; ++row) {
            double* const nodes = realsOf(static_cast<std::size_t>(at.y) + row) + static_cast<std::size_t>(at.x);
            for (std::size_t column = 0; column < splineOrder; ++column)
                nodes[column] += points.weightOf(i) * up[row] * across[column];
        }
    }
    constexpr std::size_t parts = 8;
    parallelFor(parts, [&](std::size_t part) {
        Eigen::FFT<double> transform = plainTransform();
        std::vector<double> reals(width_);
        for (std::size_t row = part; row < grid.rows; row += parts) {
            progress.checkCanceled();
            std::copy_n(realsOf(row), width_, reals.begin());
            if (std::any_of(reals.begin(), reals.end(), [](double value) { return value != 0; }))
                transform.fwd(grid.row(row), reals.data(), std::ssize(reals));
        }
    });
    return grid;
}

GriddedPairs::Spectrum GriddedPairs::correlateColumns(const Spectrum& centers, const Spectrum& neighbors,
                                                      const Progress& progress) const {
    constexpr std::size_t parts = 8;
    const auto lags = static_cast<std::size_t>(lags_);
    const bool isOneSet = &centers == &neighbors;
    Spectrum lagged(isOneSet ? lags + 1 : 2 * lags + 1, width_);
    std::vector<double> sharpenings(height_);
    for (std::size_t row = 0; row < height_; ++row) sharpenings[row] = sharpening(row, height_);
    parallelFor(parts, [&](std::size_t part) {
        Eigen::FFT<double> transform = plainTransform();
        std::vector<Complex> column(height_);
        std::vector<Complex> ofCenters(height_);
        std::vector<Complex> product(height_);
        std::vector<double> power(height_);
        for (std::size_t at = part * lagged.columns / parts; at < (part + 1) * lagged.columns / parts; ++at) {
            progress.checkCanceled();
            const auto transformColumn = [&](const Spectrum& from, std::vector<Complex>& to) {
                for (std::size_t row = 0; row < height_; ++row)
                    column[row] = row < from.rows ? from.values[row * from.columns + at] : Complex();
                transform.fwd(to.data(), column.data(), std::ssize(column));
            };
            transformColumn(centers, ofCenters);
            const double scale = sharpening(at, width_) / static_cast<double>(width_ * height_);
            if (isOneSet) {
                // The power is real, so its inverse is the conjugate of a transform of half the cost.
                for (std::size_t row = 0; row < height_; ++row)
                    power[row] =
                        (square(ofCenters[row].real()) + square(ofCenters[row].imag())) * sharpenings[row] * scale;
                transform.fwd(column.data(), power.data(), std::ssize(power));
                for (std::size_t lag = 0; lag <= lags; ++lag) lagged.row(lag)[at] = std::conj(column[lag]);
                continue;
            }
            transformColumn(neighbors, product);
            for (std::size_t row = 0; row < height_; ++row)
                product[row] *= std::conj(ofCenters[row]) * (sharpenings[row] * scale);
            transform.inv(column.data(), product.data(), std::ssize(product));
            for (std::size_t row = 0; row < lagged.rows; ++row)
                lagged.row(row)[at] = column[(row + height_ - lags) % height_];
        }
    });
    return lagged;
}

std::vector<DistanceGroup> GriddedPairs::histogram(const Progress& progress) const {
    const bool isOneSet = &centers_ == &neighbors_;
    const Spectrum ofCenters = transformRows(centers_, progress);
    Spectrum lagged = isOneSet ? correlateColumns(ofCenters, ofCenters, progress)
                               : correlateColumns(ofCenters, transformRows(neighbors_, progress), progress);
    const double nodesPerCell = binsPerBandwidth * cell_ / bandwidth_;
    std::vector<double> nodes(static_cast<std::size_t>(lags_ * nodesPerCell) + 2);
    Eigen::FFT<double> transform = plainTransform();
    std::vector<double> pairs(width_);
    for (std::size_t row = 0; row < lagged.rows; ++row) {
        progress.checkCanceled();
        transform.inv(pairs.data(), lagged.row(row), std::ssize(pairs));
        const double up = static_cast<double>(row) - (isOneSet ? 0 : lags_);
        // Within one set, the northern half has each pair once, and the row through the middle twice.
        const double share = isOneSet && row == 0 ? 0.5 : 1;
        for (std::size_t lag = 0; square(static_cast<double>(lag)) + square(up) <= square(lags_); ++lag) {
            const double at = std::sqrt(square(static_cast<double>(lag)) + square(up)) * nodesPerCell;
            const double weight = share * (pairs[lag] + (lag > 0 ? pairs[width_ - lag] : 0));
            const auto node = static_cast<std::size_t>(at);
            nodes[node] += weight * (static_cast<double>(node + 1) - at);
            nodes[node + 1] += weight * (at - static_cast<double>(node));
        }
    }
    if (isOneSet) nodes[0] -= squaredWeights(centers_) / 2;
    std::vector<DistanceGroup> groups(nodes.size());
    for (std::size_t node = 0; node < nodes.size(); ++node)
        groups[node] = {static_cast<double>(node) * cell_ / nodesPerCell, nodes[node]};
    progress.advance(1);
    return groups;
}

CurvePairs sampledPairs(const Subset& centers, const Subset& neighbors, double count) {
    const bool isOneSet = &centers == &neighbors;
    const auto shuffled = [](std::vector<Point> places, std::uint64_t stream) {
        Random({}, stream).shuffle(std::span(places));
        return places;
    };
    std::vector<Point> from = shuffled(centers.places, 0);
    std::vector<Point> to = isOneSet ? from : shuffled(neighbors.places, 1);
    const auto size = static_cast<double>(from.size());
    const double pairs = size * static_cast<double>(to.size() - (isOneSet ? 1 : 0));
    // Each centre takes the neighbours that follow its own rank, around a ring.
    const std::size_t ring = to.size();
    const std::size_t each = std::clamp<std::size_t>(static_cast<std::size_t>(count / size), 1, (ring - 1) / 2);
    to.reserve(ring + each);
    for (std::size_t i = 0; i < each; ++i) to.push_back(to[i]);
    const double factor = pairs / (isOneSet ? 2 : 1) / (size * static_cast<double>(each));
    return {from.size(), pairs,
            [=, from = std::move(from), to = std::move(to)](std::size_t begin, std::size_t end, double squaredReach,
                                                            bool, const Progress& progress,
                                                            const CurvePairs::Visit& visit) {
                std::vector<double> squares(each + simd::padding);
                for (std::size_t center = begin; center < end; ++center) {
                    progress.checkCanceled();
                    std::size_t kept = 0;
                    for (const Point other : std::span(to).subspan(center * ring / from.size() + 1, each)) {
                        squares[kept] = squaredDistance(from[center], other);
                        kept += squares[kept] <= squaredReach ? 1 : 0;
                    }
                    visit({squares.data(), kept}, {}, factor);
                }
            }};
}

} // namespace semis
