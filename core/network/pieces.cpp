#include "core/network/pieces.h"

#include <boost/pending/disjoint_sets.hpp>
#include <boost/property_map/vector_property_map.hpp>

namespace semis {

NetworkPieces::NetworkPieces(const Network& network, double longest) : network_(network) {
    constexpr std::uint32_t unset = std::numeric_limits<std::uint32_t>::max();
    const std::vector<Network::Segment>& segments = network.segments();
    std::vector<std::uint32_t> degrees(network.nodes().size());
    // Where two segments meet, either one gives the other.
    std::vector<std::uint32_t> mixed(degrees.size());
    for (std::uint32_t i = 0; i < segments.size(); ++i)
        for (const std::uint32_t node : {segments[i].from, segments[i].to}) {
            ++degrees[node];
            mixed[node] ^= i;
        }
    legOf_.assign(segments.size(), unset);
    std::vector<std::uint32_t> ends(degrees.size(), unset);
    const auto endAt = [&](std::uint32_t node) { return ends[node] == unset ? ends[node] = endCount_++ : ends[node]; };
    const auto follow = [&](std::uint32_t segment, std::uint32_t node) {
        const std::size_t firstLeg = legs_.size();
        Piece whole{endAt(node), 0, 0};
        do {
            const bool isReversed = segments[segment].from != node;
            legOf_[segment] = static_cast<std::uint32_t>(legs_.size());
            legs_.push_back({segment, static_cast<std::uint32_t>(chains_.size()), whole.length, isReversed});
            whole.length += segments[segment].length;
            node = isReversed ? segments[segment].from : segments[segment].to;
            segment ^= mixed[node];
        } while (degrees[node] == 2 && legOf_[segment] == unset);
        whole.to = endAt(node);
        cut(firstLeg, whole, longest);
    };
    for (const bool takesRings : {false, true})
        for (std::uint32_t i = 0; i < segments.size(); ++i)
            for (const std::uint32_t node : {segments[i].from, segments[i].to})
                if (legOf_[i] == unset && (takesRings || degrees[node] != 2)) follow(i, node);
}

void NetworkPieces::cut(std::size_t firstLeg, Piece whole, double longest) {
    const double count = std::max(1.0, std::ceil(whole.length / longest * (1 - 1e-9)));
    chains_.push_back({firstLeg, legs_.size(), pieces_.size(), static_cast<std::size_t>(count)});
    for (std::size_t left = chains_.back().pieceCount; left > 0; --left) {
        pieces_.push_back({whole.from, left == 1 ? whole.to : endCount_++, whole.length / count});
        whole.from = pieces_.back().to;
    }
}

NetworkPieces::Position NetworkPieces::locate(NetworkPlace place) const {
    const Leg& leg = legs_[legOf_[place.segment]];
    const Chain& chain = chains_[leg.chain];
    const double along =
        leg.start + (leg.isReversed ? 1 - place.share : place.share) * network_.segments()[leg.segment].length;
    const double pieces = along / pieces_[chain.firstPiece].length;
    const std::size_t rank = std::min(static_cast<std::size_t>(pieces), chain.pieceCount - 1);
    return {chain.firstPiece + rank, std::min(pieces - static_cast<double>(rank), 1.0)};
}

Point NetworkPieces::pointOn(const Leg& leg, double along) const {
    const double share = std::clamp((along - leg.start) / network_.segments()[leg.segment].length, 0.0, 1.0);
    return network_.pointAt({leg.segment, leg.isReversed ? 1 - share : share});
}

std::vector<Point> NetworkPieces::pathOf(std::size_t piece) const {
    const Chain& chain = *(std::partition_point(chains_.begin(), chains_.end(),
                                                [&](const Chain& one) { return one.firstPiece <= piece; }) -
                           1);
    const double length = pieces_[piece].length;
    const double start = static_cast<double>(piece - chain.firstPiece) * length;
    const double rounding = 1e-9 * length;
    const std::span<const Leg> legs = std::span(legs_).subspan(chain.firstLeg, chain.endLeg - chain.firstLeg);
    auto leg =
        std::partition_point(legs.begin(), legs.end(), [&](const Leg& one) { return one.start <= start + rounding; }) -
        1;
    std::vector<Point> path{pointOn(*leg, start)};
    while (leg + 1 != legs.end() && leg[1].start < start + length - rounding) {
        ++leg;
        path.push_back(pointOn(*leg, leg->start));
    }
    path.push_back(pointOn(*leg, start + length));
    return path;
}

std::vector<int> NetworkPieces::stretchesOf(const std::vector<bool>& isChosen) const {
    using EndMap = boost::vector_property_map<std::size_t>;
    boost::disjoint_sets<EndMap, EndMap> joined({}, {});
    for (std::size_t end = 0; end < endCount_; ++end) joined.make_set(end);
    for (std::size_t i = 0; i < pieces_.size(); ++i)
        if (isChosen[i]) joined.union_set<std::size_t>(pieces_[i].from, pieces_[i].to);
    std::vector<int> ranks(endCount_, -1);
    std::vector<int> stretches(pieces_.size(), -1);
    for (int count = 0, i = 0; i < std::ssize(pieces_); ++i) {
        if (!isChosen[i]) continue;
        int& rank = ranks[joined.find_set<std::size_t>(pieces_[i].from)];
        stretches[i] = rank = rank < 0 ? count++ : rank;
    }
    return stretches;
}

} // namespace semis
