#pragma once

#include "core/network/pieces.h"

namespace semis {

/// The intensity along a network: heat that spreads from the points for the time bandwidth² / 2, and is never lost.
///
/// The heat equation is solved by linear elements of at most an eighth of the bandwidth. One sparse factorisation
/// serves every pattern, on any thread.
class HeatKernel {
public:
    /// Keeps a reference to the pieces.
    HeatKernel(const NetworkPieces& pieces, double bandwidth);

    struct Sources {
        std::vector<NetworkPlace> places;
        std::vector<double> weights; ///< If empty, each point counts 1.
    };

    /// Patterns take far less time each when so many are solved together.
    static constexpr std::size_t together = 8;

    /// For each of at most that many patterns, the mean over each piece, per unit of length.
    std::vector<std::vector<double>> intensities(std::span<const Sources> patterns, const Progress& progress) const;

    /// For each piece, about the integral of its squared kernel: large at dead ends, and small where many lines meet.
    std::vector<double> noisiness(const Progress& progress) const;

    const NetworkPieces& pieces() const { return pieces_; }

    /// The longest element, in bandwidths.
    static constexpr double finest = 0.125;

private:
    struct Solver;

    /// Spreads what `fill` puts at the knots of an empty Solver::Heat, and averages each pattern over each piece.
    template <class Fill>
    std::vector<std::vector<double>> spread(std::size_t patterns, const Fill& fill, const Progress& progress) const;

    std::size_t elementsOf(std::size_t piece) const { return firstInner_[piece + 1] - firstInner_[piece] + 1; }
    /// From 0, at the piece's first end, up to its number of elements.
    std::size_t knotOf(std::size_t piece, std::size_t rank) const;

    const NetworkPieces& pieces_;
    std::vector<std::size_t> firstInner_; ///< The knots inside the pieces are numbered after their ends.
    std::shared_ptr<const Solver> solver_;
};

/// Half of Scott's rule for so many points spread evenly over the lines. It ignores where they are, and so cannot
/// favour a test.
double usualNetworkBandwidth(const Network& network, std::size_t points);

} // namespace semis
