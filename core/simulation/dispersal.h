#pragma once

#include "core/geometry/window.h"
#include "core/simulation/no_room.h"
#include "core/support/progress.h"
#include "core/support/random.h"

#include <functional>
#include <optional>

namespace semis {

/// The order is public: it gives the indexes of the MODEL parameter.
enum class ClusterKind { Thomas, Matern };

/// The chance of keeping a point at a place. When empty, all are kept.
using Retention = std::function<double(Point)>;

inline bool isRetained(const Retention& retention, Point place, Random& random) {
    return !retention || random.uniform() < retention(place);
}

/// The offspring that fall in the window.
struct Offspring {
    std::vector<Point> places;
    std::vector<std::uint32_t> parents;
};

/// How offspring fall around their parent. Keeps a reference to the window.
class Dispersal {
public:
    Dispersal(ClusterKind kind, double scale, const Window& window) : kind_(kind), scale_(scale), window_(window) {}

    /// In the window or not.
    Point anywhere(Point parent, Random& random) const;

    /// Drawn again until it is in the window. Throws NoRoom if it all but never is.
    Point inside(Point parent, Random& random) const;

    /// Picks a parent at random, or by its weight, and displaces, until `count` offspring are in the window and
    /// retained. Nothing if these parents all but never reach it.
    std::optional<Offspring> ofCount(std::span<const Point> parents, std::span<const double> weights, std::size_t count,
                                     const Retention& retention, Random& random, const Progress& progress) const;

private:
    /// Draws are kept to the window's bounds, so that a distant parent or a wide scale wastes few.
    double shareWithin(double low, double high) const;
    double offsetWithin(double low, double high, Random& random) const;
    std::optional<Point> tryInside(Point parent, Random& random) const;

    ClusterKind kind_;
    double scale_;
    const Window& window_;
};

} // namespace semis
