#pragma once

#include "core/pairs/neighbor_scanner.h"

#include <functional>
#include <memory>

namespace semis {

/// Who is within r of a centre, and how far: the one notion of distance of the functions that need no window.
///
/// Points at one place share a site. Sites are numbered so that neighbours have close numbers, and points are ranked by
/// site.
class Space {
public:
    /// Gets some neighbours of the `center`-th site of a search, with their sites as slots.
    using Visit = std::function<void(std::size_t center, const Neighbors&)>;
    /// Visits the sites within a reach of some sites, which may include themselves. A longer reach keeps the order of
    /// the nearer ones. Holds work buffers: use one for each thread.
    using Search = std::function<void(std::span<const std::uint32_t> sites, double squaredReach, const Visit&)>;

    Space(const Space&) = delete;
    Space& operator=(const Space&) = delete;
    virtual ~Space() = default;

    virtual Search search() const = 0;
    /// Whether distances are those between the pattern's places.
    virtual bool isPlane() const { return false; }

    /// No two sites that have a distance are farther apart.
    virtual double diameter() const = 0;

    /// Between two points at one site, squared.
    virtual double squaredOwnDistance(std::size_t /*site*/) const { return 0; }

    /// The median of the distances above 0 from a few of the points to the others; 0 if there are none.
    double usualDistance() const;

    std::size_t pointCount() const { return order_.size(); }
    std::size_t siteCount() const { return starts_.size() - 1; }
    /// A site's points have the ranks from this one up to the next site's.
    std::uint32_t firstRank(std::size_t site) const { return starts_[site]; }
    std::uint32_t siteOf(std::size_t rank) const { return sites_[rank]; }
    /// The point's position in the pattern.
    std::uint32_t indexOf(std::size_t rank) const { return order_[rank]; }
    /// The rank of each point of the pattern.
    std::vector<std::uint32_t> ranks() const;

    template <class T> std::vector<T> inRankOrder(const std::vector<T>& values) const {
        std::vector<T> ordered(values.size());
        for (std::size_t rank = 0; rank < ordered.size(); ++rank) ordered[rank] = values[order_[rank]];
        return ordered;
    }

protected:
    Space() = default;
    void rankPoints(std::span<const std::uint32_t> siteOfPoints, std::size_t siteCount);

private:
    std::vector<std::uint32_t> order_;
    std::vector<std::uint32_t> sites_;
    std::vector<std::uint32_t> starts_;
};

using SharedSpace = std::shared_ptr<const Space>;

/// A space in which any one distance is quick to find.
class StraightSpace : public Space {
public:
    virtual double distanceBetween(std::uint32_t site, std::uint32_t other) const = 0;
};

/// Straight lines.
std::shared_ptr<const StraightSpace> planeSpace(std::span<const Point> places);

/// Great circles, between longitudes and latitudes in degrees.
std::shared_ptr<const StraightSpace> sphereSpace(std::span<const Point> places, double radius);

/// The longitude and latitude under the weighted mean of some places on the globe.
Point meanOnSphere(std::span<const Point> places, std::span<const double> weights);

} // namespace semis
