#include "core/space/neighbor_buffer.h"
#include "core/space/tile_tree.h"

namespace semis {
namespace {

/// Pairs are found by the chords between unit vectors.
class SphereSpace : public Space {
public:
    using Tree = TileTree<3>;

    SphereSpace(std::vector<Tree::Site> sites, std::size_t points, double radius) : tree_(sites), radius_(radius) {
        rankPoints(Tree::siteOfPoints(sites, points), sites.size());
        for (const Tree::Site& site : sites) places_.push_back(site.place);
    }

    double diameter() const override { return pi * radius_; }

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
                    const Tree::Place& other = places_[site];
                    const double squared = square(other[0] - centers[i][0]) + square(other[1] - centers[i][1]) +
                                           square(other[2] - centers[i][2]);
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

SharedSpace sphereSpace(std::span<const Point> places, double radius) {
    const auto placeOf = [&](std::size_t i) {
        const Point angles = places[i] * (pi / 180);
        return std::array{std::cos(angles.y) * std::cos(angles.x), std::cos(angles.y) * std::sin(angles.x),
                          std::sin(angles.y)};
    };
    return std::make_shared<SphereSpace>(SphereSpace::Tree::merge(places.size(), placeOf), places.size(), radius);
}

} // namespace semis
