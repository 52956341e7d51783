#include "core/geometry/set_covariance.h"

#include "core/support/parallel.h"

namespace semis {
namespace {

/// The mean of |u - x| for u uniform between `low` and `high`.
double meanGap(double low, double high, double x) {
    if (x <= low || x >= high) return std::abs((low + high) / 2 - x);
    return (square(x - low) + square(high - x)) / (2 * (high - low));
}

} // namespace

SetCovariance::SetCovariance(const Window& window, double reach, const Progress& progress)
    : window_(window), sweep_(window) {
    if (window.isRectangle() || reach <= 0) return;
    constexpr double mostSteps = 2048;
    const double thickness = 2 * window.area() / window.perimeter();
    const double longestShift = std::min(reach, window.bounds().diagonal());
    step_ = std::min(longestShift / 256, thickness / 128);
    steps_ = static_cast<std::size_t>(std::min(longestShift / step_ + 2, mostSteps));
    shares_.resize(columns() * (steps_ + 1));
    parallelFor(steps_ + 1, [&](std::size_t row) {
        progress.advance(1 / static_cast<double>(steps_ + 1));
        fillRow(row);
    });
}

// Two sets of intervals overlap by half the signed sum of the gaps between their ends. Outside its own range
// a pair of edges adds a linear function of the shift, so only the changes of that function are stored.
void SetCovariance::fillRow(std::size_t row) {
    std::vector<double> values(columns());
    std::vector<double> constantSteps(columns() + 1);
    std::vector<double> slopeSteps(columns() + 1);
    const auto shiftOf = [&](std::size_t column) {
        return (static_cast<double>(column) - static_cast<double>(steps_)) * step_;
    };
    const auto columnAfter = [&](double x) {
        return static_cast<std::size_t>(
            std::clamp(std::ceil(x / step_) + static_cast<double>(steps_), 0.0, static_cast<double>(columns())));
    };
    sweep_.forEachPair(static_cast<double>(row) * step_, [&](double low, double high, double height) {
        const std::size_t first = columnAfter(low);
        const std::size_t last = columnAfter(high);
        const double moment = height * (low + high) / 2;
        constantSteps[0] += moment;
        constantSteps[first] -= moment;
        constantSteps[last] -= moment;
        slopeSteps[0] -= height;
        slopeSteps[first] += height;
        slopeSteps[last] += height;
        for (std::size_t column = first; column < last; ++column)
            values[column] += height * meanGap(low, high, shiftOf(column));
    });
    double constant = 0;
    double slope = 0;
    for (std::size_t column = 0; column < columns(); ++column) {
        constant += constantSteps[column];
        slope += slopeSteps[column];
        shares_[row * columns() + column] =
            static_cast<float>((values[column] + constant + slope * shiftOf(column)) / (2 * window_.area()));
    }
}

double SetCovariance::exactOverlap(Point shift) const {
    double sum = 0;
    sweep_.forEachPair(shift.y,
                       [&](double low, double high, double height) { sum += height * meanGap(low, high, shift.x); });
    return sum / 2;
}

double SetCovariance::tabulatedOverlap(Point shift) const {
    if (shift == Point{}) return window_.area();
    const auto steps = static_cast<double>(steps_);
    const Point at = shift * ((shift.y < 0 ? -1 : 1) / step_) + Point{steps, 0};
    if (!(at.y < steps && at.x >= 0 && at.x < 2 * steps)) return exactOverlap(shift);
    const auto column = static_cast<std::size_t>(at.x);
    const auto row = static_cast<std::size_t>(at.y);
    const auto along = [right = at.x - static_cast<double>(column)](const float* pair) {
        return pair[0] + right * (pair[1] - pair[0]);
    };
    const double below = along(&shares_[row * columns() + column]);
    const double above = along(&shares_[(row + 1) * columns() + column]);
    return window_.area() * (below + (at.y - static_cast<double>(row)) * (above - below));
}

} // namespace semis
