#include "core/network/junctions.h"

#include <map>

namespace semis {

NodeEvents::NodeEvents(const Network& network, const Pattern& pattern, double step, const Progress& progress)
    : network_(network), stacks_(pattern.typeCount) {
    const std::vector<NetworkPlace> snapped = network.snap(*pattern.places, progress);
    findReach(snapped, step);
    if (share_ == 0) return;

    constexpr std::size_t highestDegree = 4;
    branches_.resize(network.nodes().size());
    for (std::uint32_t i = 0; i < network.segments().size(); ++i)
        for (const std::uint32_t node : {network.segments()[i].from, network.segments()[i].to})
            branches_[node].push_back(i);
    const auto degreeOf = [&](std::uint32_t node) { return std::min(branches_[node].size(), highestDegree); };
    nodesByDegree_.resize(highestDegree + 1);
    for (std::uint32_t node = 0; node < branches_.size(); ++node) nodesByDegree_[degreeOf(node)].push_back(node);

    std::map<std::pair<TypeId, std::uint32_t>, std::size_t> stackAtNode;
    for (std::size_t i = 0; i < snapped.size(); ++i) {
        if (pattern.types[i] < 0) continue;
        const Network::Segment& segment = network.segments()[snapped[i].segment];
        const std::uint32_t node = snapped[i].share < 0.5 ? segment.from : segment.to;
        const double distance = distanceToNode(snapped[i]);
        std::vector<Stack>& own = stacks_[pattern.types[i]];
        std::size_t stack = own.size();
        if (distance <= reach_)
            stack = stackAtNode.try_emplace({pattern.types[i], node}, stack).first->second;
        else if (i > 0 && snapped[i] == snapped[i - 1] && pattern.types[i] == pattern.types[i - 1])
            --stack;
        if (stack == own.size()) own.push_back({distance <= reach_ ? degreeOf(node) : 0, {}});
        const auto branch = std::find(branches_[node].begin(), branches_[node].end(), snapped[i].segment);
        own[stack].points.push_back({static_cast<std::size_t>(branch - branches_[node].begin()), distance});
    }
}

double NodeEvents::distanceToNode(NetworkPlace place) const {
    return std::min(place.share, 1 - place.share) * network_.segments()[place.segment].length;
}

void NodeEvents::findReach(std::span<const NetworkPlace> places, double step) {
    constexpr double leastShare = 0.1;
    const auto points = static_cast<double>(places.size());
    const double block = network_.medianLength();
    double largestExcess = leastShare * points;
    for (const double beside : {block / 50, block / 25, block / 12}) {
        const auto near = static_cast<double>(std::count_if(
            places.begin(), places.end(), [&](NetworkPlace place) { return distanceToNode(place) <= beside; }));
        double byChance = 0;
        for (const Network::Segment& segment : network_.segments())
            byChance += points * std::min(2 * beside + step, segment.length) / network_.length();
        if (near - byChance <= std::max(largestExcess, 4 * std::sqrt(byChance))) continue;
        largestExcess = near - byChance;
        share_ = near / points;
        // The few that stray farther belong to their node too.
        reach_ = std::clamp(step, 2 * beside, block / 4);
    }
}

NetworkPlace NodeEvents::awayFromNodes(Random& random) const {
    NetworkPlace place = network_.drawPlace(random);
    while (distanceToNode(place) <= reach_) place = network_.drawPlace(random);
    return place;
}

std::vector<Point> NodeEvents::draw(TypeId type, Random& random) const {
    std::vector<std::vector<std::uint32_t>> free = nodesByDegree_;
    std::vector<Point> places;
    for (const Stack& stack : stacks_[type]) {
        if (stack.degree == 0) {
            places.insert(places.end(), stack.points.size(), network_.pointAt(awayFromNodes(random)));
            continue;
        }
        std::vector<std::uint32_t>& nodes = free[stack.degree];
        std::swap(nodes[random.below(nodes.size())], nodes.back());
        const std::uint32_t node = nodes.back();
        nodes.pop_back();
        std::vector<std::uint32_t> branches = branches_[node];
        random.shuffle(std::span(branches));
        for (const Spoke spoke : stack.points)
            places.push_back(
                network_.pointAt(besideNode(node, branches[spoke.branch % branches.size()], spoke.distance)));
    }
    return places;
}

std::vector<NetworkPlace> NodeEvents::scatter(TypeId type, Random& random) const {
    const auto anyOf = [&](const std::vector<std::uint32_t>& items) { return items[random.below(items.size())]; };
    std::vector<NetworkPlace> places;
    for (const Stack& stack : stacks_[type])
        for (const Spoke spoke : stack.points) {
            if (stack.degree == 0) {
                places.push_back(awayFromNodes(random));
                continue;
            }
            const std::uint32_t node = anyOf(nodesByDegree_[stack.degree]);
            places.push_back(besideNode(node, anyOf(branches_[node]), spoke.distance));
        }
    return places;
}

NetworkPlace NodeEvents::besideNode(std::uint32_t node, std::uint32_t branch, double distance) const {
    const Network::Segment& segment = network_.segments()[branch];
    const double share = std::min(distance / segment.length, 0.5);
    return {branch, segment.from == node ? share : 1 - share};
}

} // namespace semis
