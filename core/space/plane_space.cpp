#include "core/space/space.h"
#include "core/space/tile_tree.h"

namespace semis {
namespace {

struct TileBuffers {
    std::array<double, simd::batchSize + simd::padding> squaredDistances;
    std::array<std::int64_t, simd::batchSize + simd::padding> sites;
    std::vector<TileTree<2>::Place> centers;

    Neighbors first(std::size_t count) const { return {{squaredDistances.data(), count}, {sites.data(), count}}; }
};

class PlaneSpace : public StraightSpace, private simd::SortedPoints {
public:
    using Tree = TileTree<2>;

    PlaneSpace(std::vector<Tree::Site> sites, std::size_t points) : tree_(sites) {
        rankPoints(Tree::siteOfPoints(sites, points), sites.size());
        x_.resize(sites.size() + simd::padding);
        y_.resize(x_.size());
        for (std::size_t site = 0; site < sites.size(); ++site)
            std::tie(x_[site], y_[site]) = std::pair(sites[site].place[0], sites[site].place[1]);
    }

    bool isPlane() const override { return true; }
    double diameter() const override { return tree_.diagonal(); }

    double distanceBetween(std::uint32_t site, std::uint32_t other) const override {
        return std::sqrt(squaredDistance({x_[site], y_[site]}, {x_[other], y_[other]}));
    }

    Search search() const override {
        return [this, work = std::make_shared<TileBuffers>()](std::span<const std::uint32_t> sites, double squaredReach,
                                                              const Visit& visit) {
            work->centers.clear();
            for (const std::uint32_t site : sites) work->centers.push_back({x_[site], y_[site]});
            tree_.search(work->centers, squaredReach, [&](std::size_t i, SlotRange tile) {
                std::size_t run = 0;
                const std::size_t count =
                    simd::collectNeighbors(*this, {&tile, 1}, run, {work->centers[i][0], work->centers[i][1]}, -1,
                                           squaredReach, work->squaredDistances.data(), work->sites.data());
                if (count > 0) visit(i, work->first(count));
            });
        };
    }

private:
    Tree tree_;
};

} // namespace

std::shared_ptr<const StraightSpace> planeSpace(std::span<const Point> places) {
    const auto placeOf = [&](std::size_t i) { return std::array{places[i].x, places[i].y}; };
    return std::make_shared<PlaneSpace>(PlaneSpace::Tree::merge(places.size(), placeOf), places.size());
}

} // namespace semis
