#include "core/space/neighbor_buffer.h"
#include "core/space/tile_tree.h"

namespace semis {
namespace {

std::array<double, 3> unitVector(Point degrees) {
    const Point angles = degrees * (pi / 180);
    return {std::cos(angles.y) * std::cos(angles.x), std::cos(angles.y) * std::sin(angles.x), std::sin(angles.y)};
}

double squaredChordOf(const std::array<double, 3>& a, const std::array<double, 3>& b) {
    return square(a[0] - b[0]) + square(a[1] - b[1]) + square(a[2] - b[2]);
}

/// Pairs are found by the chords between unit vectors.
class SphereSpace : public StraightSpace {
public:
    using Tree = TileTree<3>;

    SphereSpace(std::vector<Tree::Site> sites, std::size_t points, double radius) : tree_(sites), radius_(radius) {
        rankPoints(Tree::siteOfPoints(sites, points), sites.size());
        for (const Tree::Site& site : sites) places_.push_back(site.place);
    }

    double diameter() const override { return pi * radius_; }

    double distanceBetween(std::uint32_t site, std::uint32_t other) const override {
        return radius_ * std::sqrt(squaredAngle(squaredChordOf(places_[site], places_[other])));
    }

    Search search() const override {
        return [this, buffer = std::make_shared<NeighborBuffer>()](std::span<const std::uint32_t> sites,
                                                                   double squaredReach, const Visit& visit) {
            const double squaredChord =
                square(2 * std::sin(std::min(std::sqrt(squaredReach) / radius_, pi) / 2) + 1e-14);
            std::vector<Tree::Place> centers;
            for (const std::uint32_t site : sites) centers.push_back(places_[site]);
            tree_.search(centers, squaredChord, [&](std::size_t i, SlotRange tile) {
                buffer->start(i, visit);
                for (std::size_t site = tile.begin; site < tile.end; ++site) {
                    const double squared = squaredChordOf(places_[site], centers[i]);
                    if (squared > squaredChord) continue;
                    if (const double arc = square(radius_) * squaredAngle(squared); arc <= squaredReach)
                        buffer->add(site, arc);
                }
                buffer->flush();
            });
        };
    }

private:
    /// Up to a few hundred kilometres on the Earth, a short series is exact to the last digit.
    static double squaredAngle(double squaredChord) {
        const double c = squaredChord;
        if (c < 4e-3) return c * (1 + c * (1.0 / 12 + c * (1.0 / 90 + c * (1.0 / 560 + c * (1.0 / 3150)))));
        return square(2 * std::asin(std::min(std::sqrt(c) / 2, 1.0)));
    }

    Tree tree_;
    double radius_;
    std::vector<Tree::Place> places_;
};

} // namespace

std::shared_ptr<const StraightSpace> sphereSpace(std::span<const Point> places, double radius) {
    const auto placeOf = [&](std::size_t i) { return unitVector(places[i]); };
    return std::make_shared<SphereSpace>(SphereSpace::Tree::merge(places.size(), placeOf), places.size(), radius);
}

Point meanOnSphere(std::span<const Point> places, std::span<const double> weights) {
    if (places.size() == 1) return places[0];
    std::array<double, 3> sum{};
    for (std::size_t i = 0; i < places.size(); ++i) {
        const std::array<double, 3> unit = unitVector(places[i]);
        for (std::size_t axis = 0; axis < sum.size(); ++axis) sum[axis] += weights[i] * unit[axis];
    }
    return Point{std::atan2(sum[1], sum[0]), std::atan2(sum[2], std::hypot(sum[0], sum[1]))} * (180 / pi);
}

} // namespace semis
