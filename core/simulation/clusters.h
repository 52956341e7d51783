#pragma once

#include "core/simulation/dispersal.h"
#include "core/simulation/poisson.h"

namespace semis {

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

/// Uniform places, until `count` are retained. Throws NoRoom if they all but never are.
std::vector<Point> drawRetained(const WindowSampler& uniform, std::size_t count, const Retention& retention,
                                Random& random, const Progress& progress);

/// How many offspring there are, and what becomes of those that fall outside the window.
struct Brood {
    /// The orders are public: they give the indexes of the OFFSPRING and EDGES parameters.
    enum class Size { Poisson, Equal, Total };
    enum class Strays { Lost, Wrapped, Redrawn };

    Size size = Size::Poisson;
    Strays strays = Strays::Lost;
    std::size_t total = 0; ///< Of those that are retained, for Size::Total.
    Retention retention;
};

/// A parent's weight, if there are weights, multiplies its number of offspring. Throws NoRoom if a total cannot be met.
Offspring drawOffspring(const ClusterModel& model, const Window& window, std::span<const Point> parents,
                        std::span<const double> weights, Random& random, const Progress& progress,
                        const Brood& brood = {});

/// A cluster process with Poisson parents, in and around the window. Keeps a reference to the window.
class ClusterProcess {
public:
    ClusterProcess(const ClusterModel& model, const Window& window, bool hasParentsAround = true)
        : model_(model), window_(window), parents_(window, model.reach()), aroundShare_(hasParentsAround ? 1 : 0) {}

    double meanParents() const {
        return model_.parentIntensity * (window_.area() + aroundShare_ * parents_.bandCost());
    }

    /// About the most points that a draw handles, in the window or not.
    double cost() const { return meanParents() * std::max(model_.meanOffspring, 1.0); }

    std::vector<Point> drawParents(Random& random, const Progress& progress, const Retention& retention = {}) const;
    Offspring draw(Random& random, const Progress& progress = {}) const;

    struct Family {
        std::vector<Point> parents;
        Offspring offspring;
    };

    /// Exactly `count` offspring. The parents are drawn again while they cannot reach the window; then it throws
    /// NoRoom.
    Family drawCount(std::size_t count, Random& random, const Progress& progress = {}, const Retention& ofParents = {},
                     const Retention& ofOffspring = {}) const;

private:
    ClusterModel model_;
    const Window& window_;
    DilatedPoisson parents_;
    double aroundShare_;
};

} // namespace semis
