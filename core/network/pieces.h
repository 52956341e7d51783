#pragma once

#include "core/network/network.h"

namespace semis {

/// A network cut into short pieces. Each chain of segments between two junctions or dead ends is cut into equal ones.
class NetworkPieces {
public:
    struct Piece {
        std::uint32_t from; ///< The pieces that meet share the number of that end.
        std::uint32_t to;
        double length;
    };
    struct Position {
        std::size_t piece;
        double share; ///< Of the way from its first end.
    };

    /// No piece is longer than `longest`. Keeps a reference to the network.
    NetworkPieces(const Network& network, double longest);

    const std::vector<Piece>& all() const { return pieces_; }
    std::size_t endCount() const { return endCount_; }

    Position locate(NetworkPlace place) const;
    std::vector<Point> pathOf(std::size_t piece) const;
    /// For each piece that is chosen, the rank of its stretch: the chosen pieces that it is joined to. Others get -1.
    std::vector<int> stretchesOf(const std::vector<bool>& isChosen) const;

private:
    /// A segment as its chain passes along it.
    struct Leg {
        std::uint32_t segment;
        std::uint32_t chain;
        double start; ///< From the beginning of the chain.
        bool isReversed;
    };
    struct Chain {
        std::size_t firstLeg;
        std::size_t endLeg;
        std::size_t firstPiece;
        std::size_t pieceCount;
    };

    void cut(std::size_t firstLeg, Piece whole, double longest);
    Point pointOn(const Leg& leg, double along) const;

    const Network& network_;
    std::vector<Leg> legs_;            ///< Run by chain.
    std::vector<std::uint32_t> legOf_; ///< By segment.
    std::vector<Chain> chains_;
    std::vector<Piece> pieces_;
    std::uint32_t endCount_ = 0;
};

} // namespace semis
