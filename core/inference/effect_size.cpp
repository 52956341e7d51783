#include "core/inference/effect_size.h"

#include "core/pattern/point.h"
#include "core/support/columns.h"
#include "core/support/moments.h"

namespace semis {
namespace {

/// The slope of a least-squares line, to the nearest half, so that it seldom changes with the seed.
double roundedSlope(std::span<const Point> points) {
    const double middle = Moments(columnOf(points, &Point::x)).mean;
    double products = 0;
    double squares = 0;
    for (const Point point : points) {
        products += (point.x - middle) * point.y;
        squares += square(point.x - middle);
    }
    return squares > 0 ? std::round(2 * products / squares) / 2 : 0;
}

} // namespace

EffectProfile::EffectProfile(const SimulationTable& table, std::size_t firstColumn, std::span<const double> radii,
                             const CurveTest& test, std::span<const double> benchmark, const AmountOf& amountOf)
    : effects_(table.simulations() > 0 ? radii.size() : 0), isCount_(amountOf) {
    std::vector<Point> spreads;
    for (std::size_t k = 0; k < effects_.size(); ++k) {
        if (!isDefined(test.rows[k].departure)) continue;
        const auto amount = [&](double value) { return amountOf ? amountOf(value, radii[k]) : value; };
        const std::vector<double> column = columnOf(table.column(firstColumn + k), amount);
        const std::span<const double> simulated = std::span(column).subspan(1);
        const Moments moments(simulated);
        const double error = std::sqrt(moments.variance / static_cast<double>(simulated.size()));
        const double usual = benchmark.empty() ? undefined : amount(benchmark[k]);
        const bool agrees = std::abs(usual - moments.mean) <= 4 * error || (moments.mean == 0 && amountOf && usual > 0);
        effects_[k] = {radii[k], column[0], agrees ? usual : moments.mean};
        if (const double variance =
                Moments(columnOf(simulated, [&](double value) { return steadied(value); })).variance;
            variance > 0 && radii[k] > 0)
            spreads.push_back({std::log(radii[k]), std::log(variance) / 2});
    }

    // The spread of such a root grows slowly with the distance, and a power that is not estimated needs no seed.
    power_ = amountOf ? 0.25 : roundedSlope(spreads);
}

EffectSize EffectProfile::strongest(const CurveTest& test) const {
    const bool leaves = std::any_of(test.rows.begin(), test.rows.end(),
                                    [&](const CurveRow& row) { return test.claimed.holds(row.departure); });
    EffectSize best;
    double largest = -1;
    for (std::size_t k = 0; k < effects_.size(); ++k) {
        if (leaves && !test.claimed.holds(test.rows[k].departure)) continue;
        const double gap = std::abs(steadied(effects_[k].observed) - steadied(effects_[k].expected));
        if (const double score = effects_[k].radius > 0 ? gap / std::pow(effects_[k].radius, power_) : 0;
            isDefined(gap) && score > largest) {
            largest = score;
            best = effects_[k];
        }
    }
    return best;
}

} // namespace semis
