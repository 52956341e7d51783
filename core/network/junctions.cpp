#include "core/network/junctions.h"

#include <map>

namespace semis {

NodeEvents::NodeEvents(const Network& network, const Pattern& pattern, const Progress& progress)
    : network_(network), stacks_(pattern.typeCount) {
    constexpr std::size_t highestDegree = 4;
    constexpr double leastShare = 0.1;
    std::vector<std::size_t> degrees(network.nodes().size());
    for (const Network::Segment& segment : network.segments())
        for (const std::uint32_t node : {segment.from, segment.to})
            degrees[node] = std::min(degrees[node] + 1, highestDegree);
    nodesByDegree_.resize(highestDegree + 1);
    for (std::uint32_t node = 0; node < degrees.size(); ++node) nodesByDegree_[degrees[node]].push_back(node);

    const double beside = network.medianLength() / 50;
    const std::vector<NetworkPlace> snapped = network.snap(*pattern.places, progress);
    std::map<std::pair<TypeId, std::uint32_t>, std::size_t> stackAtNode;
    double atNodes = 0;
    for (std::size_t i = 0; i < snapped.size(); ++i) {
        const Network::Segment& segment = network.segments()[snapped[i].segment];
        const std::uint32_t node = snapped[i].share < 0.5 ? segment.from : segment.to;
        const Point offset = network.pointAt(snapped[i]) - network.nodes()[node];
        const bool isAtNode = dot(offset, offset) <= square(beside);
        atNodes += isAtNode ? 1 : 0;
        if (pattern.types[i] < 0) continue;
        std::vector<Stack>& own = stacks_[pattern.types[i]];
        std::size_t stack = own.size();
        if (isAtNode)
            stack = stackAtNode.try_emplace({pattern.types[i], node}, stack).first->second;
        else if (i > 0 && snapped[i] == snapped[i - 1] && pattern.types[i] == pattern.types[i - 1])
            --stack;
        if (stack == own.size()) own.push_back({isAtNode ? degrees[node] : 0, offset, 0});
        ++own[stack].count;
    }

    double byChance = 0;
    const auto points = static_cast<double>(pattern.size());
    for (const Network::Segment& segment : network.segments())
        byChance += points * std::min(2 * beside, segment.length) / network.length();
    if (atNodes - byChance > std::max(leastShare * points, 4 * std::sqrt(byChance))) share_ = atNodes / points;
}

std::vector<Point> NodeEvents::draw(TypeId type, Random& random) const {
    std::vector<std::vector<std::uint32_t>> free = nodesByDegree_;
    std::vector<Point> places;
    for (const Stack& stack : stacks_[type]) {
        std::vector<std::uint32_t>& nodes = free[stack.degree];
        if (stack.degree == 0) {
            places.insert(places.end(), stack.count, network_.draw(1, random)[0]);
        } else {
            std::swap(nodes[random.below(nodes.size())], nodes.back());
            places.insert(places.end(), stack.count, network_.nodes()[nodes.back()] + stack.offset);
            nodes.pop_back();
        }
    }
    return places;
}

} // namespace semis
