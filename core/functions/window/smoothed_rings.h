#pragma once

#include <array>

#include "core/functions/local/gathered_neighbors.h"

namespace semis {

/// A centre's neighbours in one pattern, and which of them count for a curve.
struct WeighedNeighbors {
    std::span<const double> distances; ///< Padded.
    const std::uint32_t* ranks;
    const TypeId* types;
    const double* weights; ///< Null when all are 1.
    TypeRatio rule;

    WeightPair operator[](std::size_t i) const { return rule.of(types[ranks[i]], weights ? weights[ranks[i]] : 1); }
};

/// Smooths the weights around one centre at a time with a Gaussian kernel of distance. Use one for each thread.
class SmoothedRings {
public:
    explicit SmoothedRings(std::span<const double> radii) : radii_(radii), rings_(radii.size()) {}

    /// The weights at each radius; 0 where no neighbour of the denominator lies within six bandwidths.
    std::span<const WeightPair> around(const WeighedNeighbors& neighbors, double bandwidth);

    /// The same, up to a common factor, from the neighbours' `gathered` weights.
    std::span<const WeightPair> around(const WeighedNeighbors& neighbors, const GatheredWeights& gathered,
                                       double bandwidth);

private:
    template <class Real> struct Nodes {
        std::vector<Real> numerators;
        std::vector<Real> denominators;
    };

    void weighEach(const WeighedNeighbors& neighbors, double bandwidth);
    std::size_t nodesFor(double bandwidth) const;
    /// `weightsFrom(first, count)` gives those of some of the distances.
    template <class Real, class Weights>
    void gatherOnNodes(std::span<const double> distances, double bandwidth, const Weights& weightsFrom,
                       Nodes<Real>& to);
    /// The nodes are for `nodeBandwidth`, and a neighbour may be as many as `blur` of them from its weight.
    template <class Real>
    void smoothNodes(const Nodes<Real>& nodes, const WeighedNeighbors& neighbors, double bandwidth,
                     double nodeBandwidth, std::ptrdiff_t blur);

    std::span<const double> radii_;
    std::vector<WeightPair> rings_;
    std::vector<char> reached_;
    std::vector<std::array<double, 4>> shares_; ///< What falls between two nodes gives to each, for the two sums.
    Nodes<double> nodes_;
    Nodes<float> gatheredNodes_; ///< Gathered weights are already in single precision.
};

} // namespace semis
