#include "core/network/network_space.h"

#include "core/network/shortest_paths.h"
#include "core/space/neighbor_buffer.h"

namespace semis {
namespace {

std::vector<NetworkPlace> distinctPlaces(std::vector<NetworkPlace> places) {
    std::sort(places.begin(), places.end());
    places.erase(std::unique(places.begin(), places.end()), places.end());
    return places;
}

class NetworkSpace : public Space {
public:
    NetworkSpace(std::shared_ptr<const Network> network, const std::vector<NetworkPlace>& places)
        : network_(std::move(network)), places_(distinctPlaces(places)), bySegment_(*network_, places_) {
        std::vector<std::uint32_t> siteOfPoints(places.size());
        for (std::size_t i = 0; i < places.size(); ++i)
            siteOfPoints[i] = static_cast<std::uint32_t>(std::lower_bound(places_.begin(), places_.end(), places[i]) -
                                                         places_.begin());
        rankPoints(siteOfPoints, places_.size());
    }

    double diameter() const override { return network_->cost(); }

    Search search() const override {
        return [this, paths = std::make_shared<ShortestPaths>(*network_), buffer = std::make_shared<NeighborBuffer>()](
                   std::span<const std::uint32_t> sites, double squaredReach, const Visit& visit) {
            for (std::size_t i = 0; i < sites.size(); ++i) {
                paths->searchFrom(places_[sites[i]], std::sqrt(squaredReach) * (1 + 4 * epsilon));
                buffer->start(i, visit);
                bySegment_.forEachReached(*paths, [&](std::size_t site, double distance) {
                    if (square(distance) <= squaredReach && distance < infinity) buffer->add(site, square(distance));
                });
                buffer->flush();
            }
        };
    }

private:
    std::shared_ptr<const Network> network_;
    std::vector<NetworkPlace> places_;
    PlacesBySegment bySegment_;
};

} // namespace

SharedSpace networkSpace(std::shared_ptr<const Network> network, std::span<const Point> points,
                         const Progress& progress) {
    const std::vector<NetworkPlace> places = network->snap(points, progress);
    return std::make_shared<NetworkSpace>(std::move(network), places);
}

} // namespace semis
