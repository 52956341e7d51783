#include "core/fitting/cluster_recognition.h"

#include "core/pairs/moving_points.h"
#include "core/pairs/nearest_index.h"
#include "core/simulation/dispersal.h"
#include "core/support/columns.h"

#include <queue>

namespace semis {
namespace {

double largestExcess(std::span<const Point> centers, double area, const Progress& progress) {
    const NearestIndex index(centers);
    std::vector<double> distances = columnOf(centers, [&](Point center) {
        progress.checkCanceled();
        return index.distanceFrom(center, true);
    });
    std::sort(distances.begin(), distances.end());
    const auto count = static_cast<double>(centers.size());
    double excess = 0;
    for (std::size_t i = 0; i < distances.size(); ++i)
        excess = std::max(excess,
                          static_cast<double>(i + 1) / count + std::expm1(-pi * square(distances[i]) * count / area));
    return excess;
}

/// Merges the pair with the least distance times weight, again and again. A cluster is known by its earliest point.
class Merger {
public:
    Merger(std::span<const Point> points, double area)
        : centers_(points.begin(), points.end()), weights_(points.size(), 1), into_(points.size()),
          count_(points.size()), bounds_(Box::around(points)),
          dearest_(std::sqrt(area / static_cast<double>(points.size())) / 64) {
        std::iota(into_.begin(), into_.end(), 0);
    }

    std::size_t count() const { return count_; }

    std::vector<Point> centers() const {
        std::vector<Point> alive;
        for (std::size_t i = 0; i < centers_.size(); ++i)
            if (weights_[i] > 0) alive.push_back(centers_[i]);
        return alive;
    }

    void mergeOne(const Progress& progress) {
        while (true) {
            while (offers_.empty()) widen(progress);
            progress.checkCanceled();
            const Offer best = offers_.top();
            offers_.pop();
            if (weights_[best.maker] != best.makerWeight) continue;
            if (weights_[best.partner] == best.partnerWeight)
                return merge(std::min(best.maker, best.partner), std::max(best.maker, best.partner));
            offer(best.maker);
        }
    }

    FoundClusters clusters(std::span<const Point> points) const {
        std::vector<std::uint32_t> alive;
        for (std::uint32_t i = 0; i < centers_.size(); ++i)
            if (weights_[i] > 0) alive.push_back(i);
        std::stable_sort(alive.begin(), alive.end(),
                         [&](std::uint32_t a, std::uint32_t b) { return weights_[a] > weights_[b]; });
        FoundClusters found{{}, std::vector<std::uint32_t>(points.size())};
        for (const std::uint32_t i : alive) {
            found.clusterOf[i] = static_cast<std::uint32_t>(found.clusters.size());
            found.clusters.push_back({centers_[i], weights_[i], 0, 0});
        }
        for (std::size_t i = 0; i < points.size(); ++i) {
            FoundCluster& cluster = found.clusters[found.clusterOf[i] = found.clusterOf[into_[i]]];
            cluster.radius +=
                std::sqrt(squaredDistance(points[i], cluster.center)) / static_cast<double>(cluster.count);
            cluster.scale += squaredDistance(points[i], cluster.center);
        }
        for (FoundCluster& cluster : found.clusters)
            cluster.scale = std::sqrt(ratio(cluster.scale, 2 * static_cast<double>(cluster.count - 1)));
        return found;
    }

private:
    /// A cluster's cheapest merge. It lapses when either weight changes.
    struct Offer {
        double cost;
        std::size_t maker;
        std::size_t partner;
        std::size_t makerWeight;
        std::size_t partnerWeight;

        auto rank() const { return std::tuple(cost, std::min(maker, partner), std::max(maker, partner)); }
        friend bool operator<(const Offer& a, const Offer& b) { return a.rank() > b.rank(); }
    };

    /// Only the merges up to a cost are on offer, and they are between centres within half of it.
    void widen(const Progress& progress) {
        dearest_ *= 2;
        index_.emplace(bounds_, dearest_ * 0.501, static_cast<double>(count_));
        for (std::size_t i = 0; i < centers_.size(); ++i)
            if (weights_[i] > 0) index_->add(centers_[i], i);
        for (std::size_t i = 0; i < centers_.size(); ++i) {
            progress.checkCanceled();
            if (weights_[i] > 0) offer(i);
        }
    }

    void offer(std::size_t maker) {
        Offer best{infinity, maker, maker, 0, 0};
        index_->forEachNear(centers_[maker], [&](std::size_t other, double squared) {
            if (other == maker) return;
            best = std::max(best, {std::sqrt(squared) * static_cast<double>(weights_[maker] + weights_[other]), maker,
                                   other, weights_[maker], weights_[other]});
        });
        if (best.cost <= dearest_) offers_.push(best);
    }

    void merge(std::size_t kept, std::size_t lost) {
        index_->remove(centers_[kept], kept);
        index_->remove(centers_[lost], lost);
        weights_[kept] += weights_[lost];
        centers_[kept] = centers_[kept] + (centers_[lost] - centers_[kept]) * (static_cast<double>(weights_[lost]) /
                                                                               static_cast<double>(weights_[kept]));
        weights_[lost] = 0;
        into_[lost] = kept;
        --count_;
        index_->add(centers_[kept], kept);
        offer(kept);
    }

    std::vector<Point> centers_;
    std::vector<std::size_t> weights_; ///< 0 once merged into another.
    std::vector<std::size_t> into_;
    std::size_t count_;
    Box bounds_;
    double dearest_;
    std::optional<MovingPoints> index_;
    std::priority_queue<Offer> offers_;
};

} // namespace

ScalarTests testExcess(const Window& window, std::span<const Point> points, const PlaceDrawer& random,
                       const SimulationPlan& plan, const Progress& progress) {
    const Simulate simulate = [&](SimulationKey key, const Progress& part) {
        Random stream(key);
        part.advance(1);
        return std::vector{largestExcess(random(0, points.size(), stream), window.area(), part)};
    };
    return testEach(std::array{largestExcess(points, window.area(), progress.part(0))}, {{1, 1}}, plan, points.size(),
                    progress, picking(simulate), {0});
}

FoundClusters findClusters(const Window& window, std::span<const Point> points, const PlaceDrawer& random,
                           const SimulationPlan& plan, const Progress& progress) {
    if (points.empty()) return {};
    Merger merger(points, window.area());
    std::vector<RecognitionStep> steps;
    std::vector<double> nullExcesses;
    // Under randomness dw falls as one over the root of the count, and its tail as a Gaussian's.
    double beyondChance = infinity;
    while (merger.count() > 1) {
        const std::size_t count = merger.count();
        const double root = std::sqrt(static_cast<double>(count));
        RecognitionStep step{count, largestExcess(merger.centers(), window.area(), progress), {}};
        if (step.excess * root > beyondChance) {
            step.judgement = judge(std::array{Estimate::ofTail(0, plan.count)}, plan.significance)[0];
        } else {
            ScalarTests test =
                testExcess(window, merger.centers(), random,
                           steps.empty() ? plan : SimulationPlan{plan.seed, plan.count, plan.first, plan.significance},
                           progress.part(steps.empty() ? 0.1 : 0));
            step.judgement = test.judgements[0];
            if (plan.count > 0)
                beyondChance =
                    std::max(4.0, 2.5 * root * *std::max_element(test.simulated[0].begin(), test.simulated[0].end()));
            if (steps.empty()) nullExcesses = std::move(test.simulated[0]);
        }
        steps.push_back(step);
        if (!(step.judgement.pValue <= plan.significance) || count <= 2) break;
        do merger.mergeOne(progress);
        while (merger.count() > 200 && 100 * merger.count() > 99 * count);
        progress.advance(0.9 * static_cast<double>(count - merger.count()) / static_cast<double>(points.size()));
    }
    FoundClusters found = merger.clusters(points);
    found.steps = std::move(steps);
    found.nullExcesses = std::move(nullExcesses);
    return found;
}

std::vector<Point> drawLike(std::span<const FoundCluster> clusters, const Window& window, const WindowSampler& uniform,
                            Random& random) {
    std::vector<Point> places;
    for (const FoundCluster& cluster : clusters) {
        const Point center = uniform.draw(random);
        const Dispersal dispersal(ClusterKind::Thomas, cluster.scale, window);
        for (std::size_t i = 0; i < cluster.count; ++i)
            places.push_back(cluster.scale > 0 ? dispersal.inside(center, random) : center);
    }
    return places;
}

} // namespace semis
