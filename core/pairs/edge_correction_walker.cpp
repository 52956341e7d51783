#include "core/pairs/edge_correction.h"

namespace semis {
namespace {

/// By how many periods to move a centre so that a neighbour `gap` ahead of it is nearest.
int nearestImage(double gap, double period) {
    if (gap > period / 2) return 1;
    return gap < -period / 2 ? -1 : 0;
}

} // namespace

EdgeCorrection::Walker::Walker(const EdgeCorrection& correction, const PairAccumulator& accumulator)
    : correction_(correction), accumulator_(accumulator),
      boundary_(correction.window_, correction.reach(), correction.kernel_.bins().tolerance()) {}

bool EdgeCorrection::Walker::moveTo(Point center) {
    center_ = center;
    const Correction kind = correction_.kind_;
    const bool weighsCenters = kind == Correction::Besag || kind == Correction::Border;
    if (weighsCenters || kind == Correction::Ripley) boundary_.moveTo(center);
    return weighsCenters && !boundary_.isClear();
}

std::span<const double> EdgeCorrection::Walker::edgeWeights(const PointGrid& grid, const Neighbors& neighbors) {
    if (correction_.kind_ == Correction::Ripley && !boundary_.isClear())
        return boundary_.ripleyWeights(neighbors.squaredDistances);
    if (correction_.kind_ != Correction::Translation) return {};
    const double area = correction_.window_.area();
    weights_.resize(neighbors.gridSlots.size());
    for (std::size_t i = 0; i < weights_.size(); ++i)
        weights_[i] = area / std::max(correction_.covariance_->overlap(grid.point(neighbors.gridSlots[i]) - center_),
                                      area / largestEdgeWeight);
    return weights_;
}

void EdgeCorrection::Walker::addPairs(const PointGrid& grid, std::size_t centerIndex, std::size_t skipped,
                                      double* sums) {
    if (correction_.kind_ == Correction::Toroidal) return addWrappedPairs(grid, centerIndex, skipped, sums);
    scanner_.scan(grid, {center_, correction_.kernel_.bins().squaredReach(), skipped}, [&](const Neighbors& neighbors) {
        accumulator_.add({centerIndex, center_, grid, neighbors, edgeWeights(grid, neighbors)}, correction_.kernel_,
                         sums);
    });
}

void EdgeCorrection::Walker::addWrappedPairs(const PointGrid& grid, std::size_t centerIndex, std::size_t skipped,
                                             double* sums) {
    const Box& torus = correction_.window_.bounds();
    const double squaredReach = correction_.kernel_.bins().squaredReach();
    const Box reachable = torus.grown(correction_.window_.boundaryTolerance());
    for (const int across : {-1, 0, 1}) {
        for (const int up : {-1, 0, 1}) {
            const Point image = center_ + Point{across * torus.width(), up * torus.height()};
            if (reachable.squaredDistanceTo(image) > squaredReach) continue;
            scanner_.scan(grid, {image, squaredReach, skipped}, [&](const Neighbors& neighbors) {
                weights_.resize(neighbors.gridSlots.size());
                for (std::size_t i = 0; i < weights_.size(); ++i) {
                    const Point gap = grid.point(neighbors.gridSlots[i]) - center_;
                    weights_[i] =
                        nearestImage(gap.x, torus.width()) == across && nearestImage(gap.y, torus.height()) == up ? 1
                                                                                                                  : 0;
                }
                accumulator_.add({centerIndex, image, grid, neighbors, weights_}, correction_.kernel_, sums);
            });
        }
    }
}

double EdgeCorrection::Walker::factorAt(std::size_t k, std::span<const double> discAreas) const {
    const double radius = correction_.radii()[k];
    const double tolerance = correction_.kernel_.bins().tolerance();
    if (!discAreas.empty()) return radius > tolerance ? pi * square(radius) / discAreas[k] : 1;
    if (correction_.kind_ == Correction::Border && !boundary_.isClear() &&
        squaredLimit(boundary_.clearance(), tolerance) < square(radius + correction_.kernel_.halfWidth()))
        return undefined;
    return correction_.commonFactors_[k];
}

std::vector<double> EdgeCorrection::Walker::curves(const PointGrid& grid, std::size_t centerIndex,
                                                   std::size_t skipped) {
    sums_.assign(accumulator_.channels * correction_.kernel_.sumCount(), 0);
    addPairs(grid, centerIndex, skipped, sums_.data());
    std::vector<double> values = correction_.kernel_.curves(sums_);
    const std::vector<double>& radii = correction_.radii();
    const auto discAreas = correction_.kind_ == Correction::Besag && !boundary_.isClear() ? boundary_.discAreas(radii)
                                                                                          : std::span<const double>();
    for (std::size_t k = 0; k < radii.size(); ++k) {
        const double factor = factorAt(k, discAreas);
        for (std::size_t i = k; i < values.size(); i += radii.size()) values[i] *= factor;
    }
    return values;
}

} // namespace semis
