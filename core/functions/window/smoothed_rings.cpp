#include "core/functions/window/smoothed_rings.h"

#include "core/simd/math_kernels.h"
#include "core/space/distance_histogram.h"

namespace semis {
namespace {

constexpr std::size_t nodesPerBandwidth = 16;
constexpr std::size_t halfTaps = 8 * nodesPerBandwidth;
constexpr std::size_t sixBandwidths = 6 * nodesPerBandwidth;
constexpr std::size_t phases = 64;
template <class Real> using Taps = std::array<Real, 2 * halfTaps>;

/// The kernel at the nodes around a radius, for each of its positions between two nodes.
template <class Real> const std::vector<Taps<Real>>& gaussianTaps() {
    static const std::vector<Taps<Real>> table = [] {
        std::vector<Taps<Real>> rows(phases);
        for (std::size_t phase = 0; phase < phases; ++phase)
            for (std::size_t tap = 0; tap < 2 * halfTaps; ++tap) {
                const double gap = static_cast<double>(tap) - halfTaps - (static_cast<double>(phase) + 0.5) / phases;
                const double squared = square(gap / nodesPerBandwidth);
                // Sharing between nodes blurs a little, which the second factor takes back.
                rows[phase][tap] =
                    static_cast<Real>(std::exp(-squared / 2) * (1 - (squared - 1) / (12 * square(nodesPerBandwidth))));
            }
        return rows;
    }();
    return table;
}

WeightPair exactRing(const WeighedNeighbors& neighbors, double radius, double bandwidth) {
    WeightPair ring;
    for (std::size_t i = 0; i < neighbors.distances.size(); ++i)
        if (const double gap = radius - neighbors.distances[i]; std::abs(gap) <= gaussianReach * bandwidth)
            ring.add(neighbors[i], std::exp(-square(gap / bandwidth) / 2));
    return ring;
}

} // namespace

std::span<const WeightPair> SmoothedRings::around(const WeighedNeighbors& neighbors, double bandwidth) {
    const auto nodes = static_cast<double>(nodesFor(bandwidth));
    // A neighbour weighed alone costs an exponential at each radius near it.
    const auto radii = static_cast<double>(radii_.size());
    const double eachCosts = 8 + 10 * radii * std::min(2 * gaussianReach * bandwidth / radii_.back(), 1.0);
    if (nodes > 16 * mostHistogramBins ||
        eachCosts * static_cast<double>(neighbors.distances.size()) < nodes + 64 * radii) {
        weighEach(neighbors, bandwidth);
    } else {
        alignas(16) std::array<WeightPair, simd::mostShared> weights{};
        gatherOnNodes(
            neighbors.distances, bandwidth,
            [&](std::size_t first, std::size_t count) {
                neighbors.rule.ofEach({neighbors.ranks + first, count}, neighbors.types, neighbors.weights,
                                      weights.data());
                return weights.data();
            },
            nodes_);
        smoothNodes(nodes_, neighbors, bandwidth, bandwidth, 0);
    }
    return rings_;
}

std::span<const WeightPair> SmoothedRings::around(const WeighedNeighbors& neighbors, const GatheredWeights& gathered,
                                                  double bandwidth) {
    // Gathering has already spread the weights by this much of the variance.
    const double narrower = std::sqrt(square(bandwidth) - square(gathered.spacing) / 6);
    gatherOnNodes(
        gathered.distances, narrower, [&](std::size_t first, std::size_t) { return gathered.weights + first; },
        gatheredNodes_);
    smoothNodes(gatheredNodes_, neighbors, bandwidth, narrower, 3);
    return rings_;
}

std::size_t SmoothedRings::nodesFor(double bandwidth) const {
    return static_cast<std::size_t>(std::min(radii_.back() / bandwidth * nodesPerBandwidth, 1e15)) + 2 * halfTaps + 2;
}

void SmoothedRings::weighEach(const WeighedNeighbors& neighbors, double bandwidth) {
    std::fill(rings_.begin(), rings_.end(), WeightPair());
    reached_.assign(rings_.size(), 0);
    for (std::size_t i = 0; i < neighbors.distances.size(); ++i) {
        const double distance = neighbors.distances[i];
        const WeightPair weights = neighbors[i];
        std::size_t k =
            std::lower_bound(radii_.begin(), radii_.end(), distance - gaussianReach * bandwidth) - radii_.begin();
        for (; k < radii_.size() && radii_[k] <= distance + gaussianReach * bandwidth; ++k) {
            rings_[k].add(weights, std::exp(-square((radii_[k] - distance) / bandwidth) / 2));
            if (weights.denominator > 0 && std::abs(radii_[k] - distance) <= 6 * bandwidth) reached_[k] = 1;
        }
    }
    for (std::size_t k = 0; k < rings_.size(); ++k)
        if (reached_[k] == 0) rings_[k] = {};
}

// Each neighbour is shared between the two nodes around it. Distance 0 is at node halfTaps.
template <class Real, class Weights>
void SmoothedRings::gatherOnNodes(std::span<const double> distances, double bandwidth, const Weights& weightsFrom,
                                  Nodes<Real>& to) {
    const std::size_t nodes = nodesFor(bandwidth);
    shares_.assign(nodes + 1, {});
    for (std::size_t first = 0; first < distances.size(); first += simd::mostShared) {
        const std::size_t count = std::min(simd::mostShared, distances.size() - first);
        simd::shareBetweenNodes(distances.subspan(first, count),
                                {nodesPerBandwidth / bandwidth, halfTaps, static_cast<double>(nodes)},
                                &weightsFrom(first, count)->numerator, shares_[0].data());
    }
    to.numerators.resize(nodes);
    to.denominators.resize(nodes);
    for (std::size_t node = 0; node < nodes; ++node) {
        const std::array<double, 4>& before = shares_[std::max<std::size_t>(node, 1) - 1];
        to.numerators[node] = static_cast<Real>(shares_[node][0] + before[2]);
        to.denominators[node] = static_cast<Real>(shares_[node][1] + before[3]);
    }
}

template <class Real>
void SmoothedRings::smoothNodes(const Nodes<Real>& nodes, const WeighedNeighbors& neighbors, double bandwidth,
                                double nodeBandwidth, std::ptrdiff_t blur) {
    const std::vector<Taps<Real>>& taps = gaussianTaps<Real>();
    for (std::size_t k = 0; k < radii_.size(); ++k) {
        const auto position = static_cast<std::size_t>(radii_[k] / nodeBandwidth * (nodesPerBandwidth * phases));
        const std::size_t first = position / phases;
        const Real* const middle = &nodes.denominators[first + halfTaps];
        const auto isFilled = [](const Real* from, const Real* to) {
            return std::any_of(from, to, [](Real weight) { return weight > 0; });
        };
        bool isReached =
            isFilled(middle, middle + sixBandwidths - blur) || isFilled(middle - sixBandwidths + 2 + blur, middle);
        if (!isReached && isFilled(middle - sixBandwidths - 1 - blur, middle + sixBandwidths + 3 + blur))
            for (std::size_t i = 0; i < neighbors.distances.size() && !isReached; ++i)
                isReached =
                    std::abs(radii_[k] - neighbors.distances[i]) <= 6 * bandwidth && neighbors[i].denominator > 0;
        rings_[k] = {};
        // Cases over distant controls would magnify the nodes' error in the kernel's tail.
        if (isReached && neighbors.rule.caseControl &&
            !isFilled(middle - nodesPerBandwidth, middle + nodesPerBandwidth))
            rings_[k] = exactRing(neighbors, radii_[k], bandwidth);
        else if (isReached)
            std::tie(rings_[k].numerator, rings_[k].denominator) =
                simd::twoDotProducts(taps[position % phases], &nodes.numerators[first], &nodes.denominators[first]);
    }
}

} // namespace semis
