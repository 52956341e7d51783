#pragma once

#include "core/simulation/poisson.h"

namespace semis {

/// The order is public: it gives the indexes of the MODEL parameter.
enum class ClusterKind { Thomas, Matern };

struct ClusterModel {
    ClusterKind kind = ClusterKind::Thomas;
    double parentIntensity = undefined;
    double scale = undefined; ///< The standard deviation of an offspring's offset, or the radius of its disc.
    double meanOffspring = undefined;

    /// K minus that of random points, times the parents' intensity: the chance that two siblings are within r.
    double siblingsWithin(double radius) const;
    double k(double radius) const { return pi * square(radius) + siblingsWithin(radius) / parentIntensity; }
    double reach() const { return kind == ClusterKind::Thomas ? 6 * scale : scale; }
};

/// The offspring that fall in the window.
struct Offspring {
    std::vector<Point> places;
    std::vector<std::uint32_t> parents;
};

/// A parent's weight, if there are weights, multiplies its mean number of offspring.
Offspring drawOffspring(const ClusterModel& model, const Window& window, std::span<const Point> parents,
                        std::span<const double> weights, Random& random, const Progress& progress);

/// A cluster process with Poisson parents, in and around the window. Keeps a reference to the window.
class ClusterProcess {
public:
    ClusterProcess(const ClusterModel& model, const Window& window)
        : model_(model), window_(window), parents_(window, model.reach()) {}

    /// About the most points that a draw handles, in the window or not.
    double cost() const {
        return model_.parentIntensity * (window_.area() + parents_.bandCost()) * std::max(model_.meanOffspring, 1.0);
    }
    Offspring draw(Random& random, const Progress& progress = {}) const;

private:
    ClusterModel model_;
    const Window& window_;
    DilatedPoisson parents_;
};

} // namespace semis
