#include "core/simulation/dispersal.h"

#include "core/support/columns.h"
#include "core/support/weighted_choice.h"

#include <boost/math/special_functions/erf.hpp>

namespace semis {
namespace {

constexpr int mostStrays = 200'000;

Point inUnitDisc(Random& random) {
    while (true)
        if (const Point offset{2 * random.uniform() - 1, 2 * random.uniform() - 1}; dot(offset, offset) <= 1)
            return offset;
}

double twiceNormalTail(double z) { return std::erfc(z / std::numbers::sqrt2); }

} // namespace

Point Dispersal::anywhere(Point parent, Random& random) const {
    return parent +
           (kind_ == ClusterKind::Thomas ? Point{random.normal(), random.normal()} : inUnitDisc(random)) * scale_;
}

double Dispersal::shareWithin(double low, double high) const {
    if (kind_ == ClusterKind::Matern)
        return std::max(std::min(high, scale_) - std::max(low, -scale_), 0.0) / (2 * scale_);
    if (low < -8 * scale_ && high > 8 * scale_) return 1;
    return high < 0 ? shareWithin(-high, -low) : (twiceNormalTail(low / scale_) - twiceNormalTail(high / scale_)) / 2;
}

double Dispersal::offsetWithin(double low, double high, Random& random) const {
    if (kind_ == ClusterKind::Matern)
        return std::lerp(std::max(low, -scale_), std::min(high, scale_), random.uniform());
    for (int tries = 0; tries < 8; ++tries)
        if (const double offset = random.normal() * scale_; low <= offset && offset <= high) return offset;
    if (high < 0) return -offsetWithin(-high, -low, random);
    const double tail = std::lerp(twiceNormalTail(low / scale_), twiceNormalTail(high / scale_), random.uniform());
    return scale_ * std::numbers::sqrt2 * boost::math::erfc_inv(std::clamp(tail, 1e-300, 2 - 2 * epsilon));
}

std::optional<Point> Dispersal::tryInside(Point parent, Random& random) const {
    const Box& box = window_.bounds();
    const Point offset{offsetWithin(box.xMin - parent.x, box.xMax - parent.x, random),
                       offsetWithin(box.yMin - parent.y, box.yMax - parent.y, random)};
    if (kind_ == ClusterKind::Matern && dot(offset, offset) > square(scale_)) return std::nullopt;
    return window_.contains(parent + offset) ? std::optional(parent + offset) : std::nullopt;
}

Point Dispersal::inside(Point parent, Random& random) const {
    for (int strays = 0; strays < mostStrays; ++strays)
        if (const std::optional<Point> place = tryInside(parent, random)) return *place;
    throw NoRoom();
}

std::optional<Offspring> Dispersal::ofCount(std::span<const Point> parents, std::span<const double> weights,
                                            std::size_t count, const Retention& retention, Random& random,
                                            const Progress& progress) const {
    Offspring offspring;
    if (count == 0) return offspring;
    const Box& box = window_.bounds();
    std::vector<double> shares = columnOf(parents, [&](Point parent) {
        return shareWithin(box.xMin - parent.x, box.xMax - parent.x) *
               shareWithin(box.yMin - parent.y, box.yMax - parent.y);
    });
    for (std::size_t i = 0; i < weights.size(); ++i) shares[i] *= weights[i];
    if (!(sumOf(shares) > 0)) return std::nullopt;
    const WeightedChoice choice(shares);
    for (int strays = 0; offspring.places.size() < count; ++strays) {
        progress.checkCanceled();
        if (strays > mostStrays) return std::nullopt;
        const std::size_t parent = choice.draw(random);
        const std::optional<Point> place = tryInside(parents[parent], random);
        if (!place || !isRetained(retention, *place, random)) continue;
        offspring.places.push_back(*place);
        offspring.parents.push_back(static_cast<std::uint32_t>(parent));
        strays = 0;
    }
    return offspring;
}

} // namespace semis
