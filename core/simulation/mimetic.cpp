#include "core/simulation/mimetic.h"

#include "core/pairs/moving_points.h"
#include "core/support/columns.h"

#include <utility>

namespace semis {

/// A pattern, with its Ripley-weighted pairs by pair of types and by ring.
class MimeticProcess::State {
public:
    State(const MimeticProcess& process, std::span<const Point> start, const Progress& progress)
        : places(start.begin(), start.end()), process_(process), bins_(process.correction_.kernel().bins()),
          index_(process.correction_.window().bounds(), bins_.reach() * (1 - epsilon),
                 static_cast<double>(start.size())),
          sums_(process.factors_.size() * bins_.size()), spare_(newBoundary()) {
        for (std::size_t i = 0; i < places.size(); ++i) {
            progress.checkCanceled();
            boundaries_.push_back(newBoundary());
            boundaries_[i]->moveTo(places[i]);
            addPairs(i, places[i], *boundaries_[i], 1, sums_);
            index_.add(places[i], i);
        }
    }

    std::vector<double> curves() const {
        std::vector<double> values(sums_.size());
        forEachL(sums_, [&](std::size_t i, double value) { values[i] = value; });
        return values;
    }

    double cost() const { return costOf(sums_); }

    /// Moves a point if that brings the cost under `cost`, which it then lowers.
    bool tryMove(std::size_t point, Point to, double& cost) {
        tried_ = sums_;
        spare_->moveTo(to);
        addPairs(point, places[point], *boundaries_[point], -1, tried_);
        addPairs(point, to, *spare_, 1, tried_);
        const double after = costOf(tried_);
        if (after >= cost) return false;
        cost = after;
        sums_.swap(tried_);
        boundaries_[point].swap(spare_);
        index_.remove(std::exchange(places[point], to), point);
        index_.add(to, point);
        return true;
    }

    std::vector<Point> places;

private:
    std::unique_ptr<LocalBoundary> newBoundary() const {
        return std::make_unique<LocalBoundary>(process_.correction_.window(), bins_.reach(), bins_.tolerance());
    }

    void addPairs(std::size_t point, Point place, LocalBoundary& boundary, double sign, std::vector<double>& sums) {
        others_.clear();
        squares_.clear();
        index_.forEachNear(place, [&](std::size_t other, double squared) {
            if (other == point) return;
            others_.push_back(other);
            squares_.push_back(std::min(squared, bins_.squaredReach()));
        });
        if (others_.empty()) return;
        const std::span<const double> outward =
            boundary.isClear() ? std::span<const double>() : boundary.ripleyWeights(squares_);
        const std::size_t own = process_.types_[point];
        bins_.forEach(squares_, [&](std::size_t i, std::size_t bin) {
            LocalBoundary& theirs = *boundaries_[others_[i]];
            const double inward = theirs.isClear() || squares_[i] <= square(theirs.clearance())
                                      ? 1
                                      : theirs.ripleyWeights({&squares_[i], 1})[0];
            const std::size_t type = process_.types_[others_[i]];
            sums[(own * process_.typeCount_ + type) * bins_.size() + bin] += sign * (outward.empty() ? 1 : outward[i]);
            sums[(type * process_.typeCount_ + own) * bins_.size() + bin] += sign * inward;
        });
    }

    template <class Visit> void forEachL(std::span<const double> sums, const Visit& visit) const {
        for (std::size_t pair = 0, i = 0; pair < process_.factors_.size(); ++pair) {
            double within = 0;
            for (std::size_t k = 0; k < bins_.size(); ++k, ++i) {
                within += sums[i];
                // A pair weighs at least 1, so anything far less is what rounding left of none.
                visit(i, within < 0.5 ? 0 : std::sqrt(within * process_.factors_[pair]));
            }
        }
    }

    double costOf(std::span<const double> sums) const {
        double cost = 0;
        forEachL(sums, [&](std::size_t i, double value) { cost += square(value - process_.targets_[i]); });
        return cost;
    }

    const MimeticProcess& process_;
    const DistanceBins& bins_;
    MovingPoints index_;
    std::vector<double> sums_;
    std::vector<double> tried_;
    std::vector<std::unique_ptr<LocalBoundary>> boundaries_;
    std::unique_ptr<LocalBoundary> spare_;
    std::vector<std::size_t> others_;
    std::vector<double> squares_;
};

MimeticProcess::MimeticProcess(const EdgeCorrection& correction, const Pattern& model, const Progress& progress)
    : correction_(correction), sampler_(correction.window()), types_(model.types), typeCount_(model.typeCount) {
    const std::vector<std::size_t> counts = model.countsByType();
    for (std::size_t a = 0; a < typeCount_; ++a) {
        for (std::size_t b = 0; b < typeCount_; ++b) {
            const double pairs = static_cast<double>(counts[a]) * (static_cast<double>(counts[b]) - (a == b ? 1 : 0));
            factors_.push_back(pairs > 0 ? correction.window().area() / (pi * pairs) : 0);
        }
    }
    targets_ = State(*this, *model.places, progress).curves();
}

MimeticProcess::Draw MimeticProcess::draw(std::uint64_t iterations, double closeEnough, Random& random,
                                          const Progress& progress) const {
    State state(*this, sampler_.draw(types_.size(), random), progress);
    const auto values = static_cast<double>(correction_.radii().size() *
                                            (factors_.size() - std::count(factors_.begin(), factors_.end(), 0.0)));
    double cost = state.cost();
    for (std::uint64_t done = 0, refusals = 0;
         done < iterations && refusals < 50 * types_.size() && cost > values * square(closeEnough); ++done) {
        progress.advance(1 / static_cast<double>(iterations));
        const std::size_t point = random.below(types_.size());
        refusals = state.tryMove(point, sampler_.draw(random), cost) ? 0 : refusals + 1;
    }
    return {std::move(state.places), std::sqrt(ratio(cost, values))};
}

} // namespace semis
