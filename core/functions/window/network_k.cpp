#include "core/functions/window/network_k.h"

#include "core/network/perimeter.h"
#include "core/network/segment_view.h"
#include "core/support/parallel.h"

#include <numeric>

namespace semis {
namespace {

std::vector<NetworkPlace> inNetworkOrder(const Network& network, std::span<const Point> points,
                                         const Progress& progress) {
    std::vector<NetworkPlace> places = network.snap(points, progress.part(0));
    std::sort(places.begin(), places.end());
    return places;
}

/// The points of one curve in one pattern, on the network.
struct PlacedCurve {
    PlacedCurve(const Network& network, const CurvePoints& points, const Progress& progress)
        : isOneSet(points.isOneSet()), centers(inNetworkOrder(network, points.centers.places, progress)),
          neighbors(isOneSet ? centers : inNetworkOrder(network, points.neighbors.places, progress)),
          bySegment(network, neighbors),
          oftenTies(100 * std::count_if(neighbors.begin(), neighbors.end(),
                                        [](NetworkPlace place) { return place.share == 0 || place.share == 1; }) >
                    std::ssize(neighbors)) {}

    bool isOneSet;
    std::vector<NetworkPlace> centers;
    std::vector<NetworkPlace> neighbors;
    PlacesBySegment bySegment;
    bool oftenTies; ///< As the distances of points at nodes do.
};

/// Sums each centre's pairs, weighted by the inverse of the perimeter. Use one for each thread.
class PairWeigher {
public:
    PairWeigher(const Network& network, const DistanceBins& bins)
        : bins_(bins), tolerance_(bins.tolerance() + 16 * tieTolerance(bins.reach())),
          view_(network, bins.reach() + 2 * bins.tolerance(), tolerance_), paths_(network),
          perimeter_(network, tolerance_) {}

    void add(const PlacedCurve& curve, std::size_t center, double* sums) {
        if (curve.oftenTies || !weighFromSegment(curve, center)) weighFromCenter(curve, center);
        bins_.forEach({squares_.data(), count_}, [&](std::size_t i, std::size_t bin) { sums[bin] += 1 / values_[i]; });
    }

private:
    /// Keeps the distances of the neighbours that it is given.
    auto collector(const PlacedCurve& curve, std::size_t center) {
        count_ = 0;
        values_.resize(std::max(values_.size(), curve.neighbors.size() + 1));
        squares_.resize(values_.size());
        return [this, own = curve.isOneSet ? center : noSlot](std::size_t other, double distance) {
            values_[count_] = distance;
            squares_[count_] = square(distance);
            count_ += static_cast<std::size_t>(square(distance) <= bins_.squaredReach()) &
                      static_cast<std::size_t>(other != own);
        };
    }

    bool weighFromSegment(const PlacedCurve& curve, std::size_t center) {
        const NetworkPlace place = curve.centers[center];
        if (std::exchange(viewed_, place.segment) != place.segment) view_.moveTo(place.segment);
        if (!view_.standAt(place.share)) return false;
        view_.forEachReached(curve.neighbors, curve.bySegment, collector(curve, center));
        for (double& value : std::span(values_).first(count_))
            if (!isDefined(value = view_.perimeterAt(value))) return false;
        return true;
    }

    void weighFromCenter(const PlacedCurve& curve, std::size_t center) {
        paths_.searchFrom(curve.centers[center], bins_.reach() + 2 * bins_.tolerance());
        curve.bySegment.forEachReached(paths_, collector(curve, center));
        if (count_ == 0) return;
        const std::span<double> distances = std::span(values_).first(count_);
        perimeter_.measure(paths_, curve.centers[center], *std::max_element(distances.begin(), distances.end()));
        for (double& value : distances) value = perimeter_.at(value);
    }

    const DistanceBins& bins_;
    double tolerance_;
    SegmentView view_;
    std::size_t viewed_ = noSlot;
    ShortestPaths paths_;
    Perimeter perimeter_;
    std::size_t count_ = 0;
    std::vector<double> values_; ///< Each neighbour's distance, and then the perimeter there.
    std::vector<double> squares_;
};

std::vector<std::vector<double>> networkK(const Network& network, const DistanceBins& bins,
                                          std::span<const std::unique_ptr<PlacedCurve>> curves,
                                          const Progress& progress) {
    const auto addSegments = [&](std::size_t begin, std::size_t end, std::span<double> sums) {
        std::vector<std::tuple<std::uint32_t, std::size_t, std::size_t>> centers;
        for (std::size_t pattern = 0; pattern < curves.size(); ++pattern) {
            const std::vector<NetworkPlace>& own = curves[pattern]->centers;
            for (auto place =
                     std::lower_bound(own.begin(), own.end(), NetworkPlace{static_cast<std::uint32_t>(begin), -1});
                 place != own.end() && place->segment < end; ++place)
                centers.emplace_back(place->segment, pattern, place - own.begin());
        }
        if (centers.empty()) return;
        std::sort(centers.begin(), centers.end());
        PairWeigher weigher(network, bins);
        for (const auto& [segment, pattern, center] : centers) {
            progress.checkCanceled();
            weigher.add(*curves[pattern], center, &sums[pattern * bins.size()]);
        }
    };
    const std::size_t segments = network.segments().size();
    const std::vector<double> sums = parallelSums(segments, curves.size() * bins.size(), progress, addSegments,
                                                  std::max<std::size_t>(segments / 48, 16));
    std::vector<std::vector<double>> rows(curves.size(), std::vector<double>(bins.size()));
    for (std::size_t pattern = 0; pattern < curves.size(); ++pattern) {
        const PlacedCurve& curve = *curves[pattern];
        const double pairs = static_cast<double>(curve.centers.size()) *
                             (static_cast<double>(curve.neighbors.size()) - (curve.isOneSet ? 1 : 0));
        std::partial_sum(&sums[pattern * bins.size()], &sums[pattern * bins.size()] + bins.size(),
                         rows[pattern].begin());
        for (double& sum : rows[pattern]) sum *= ratio(network.length(), pairs);
    }
    return rows;
}

} // namespace

double expressNetworkK(KForm form, double k, double radius) {
    if (form == KForm::LMinusR) return k - radius;
    return form == KForm::Ratio ? ratio(k, radius) : k;
}

Statistic networkKStatistic(const Network& network, DistanceBins bins, std::size_t points, KForm form) {
    const auto many = [&network, bins = std::move(bins),
                       form](const PatternBatch& batch, std::span<const TypePair> curves, const Progress& progress) {
        std::vector<std::optional<TypeSubsets>> subsets(batch.count);
        parallelFor(batch.count, [&](std::size_t i) {
            progress.checkCanceled();
            subsets[i].emplace(batch.draw(i), curves);
        });
        return eachCurveOfBatch(curves, batch.count, progress, [&](TypePair curve, const Progress& part) {
            std::vector<std::unique_ptr<PlacedCurve>> placed(batch.count);
            parallelFor(batch.count, [&](std::size_t i) {
                placed[i] = std::make_unique<PlacedCurve>(
                    network, CurvePoints{subsets[i]->centers(curve), subsets[i]->neighbors(curve)}, part);
            });
            std::vector<std::vector<double>> rows = networkK(network, bins, placed, part);
            for (std::vector<double>& row : rows)
                for (std::size_t k = 0; k < row.size(); ++k) row[k] = expressNetworkK(form, row[k], bins.radii()[k]);
            return rows;
        });
    };
    return {many, [size = 4 * points + network.segments().size()](std::size_t) { return patternsPerBatch(size, 0); }};
}

} // namespace semis
