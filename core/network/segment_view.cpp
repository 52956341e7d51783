#include "core/network/segment_view.h"

namespace semis {

SegmentView::SegmentView(const Network& network, double reach, double tolerance)
    : network_(network), reach_(reach + 4 * tolerance),
      tolerance_(tolerance), paths_{ShortestPaths(network), ShortestPaths(network)},
      isListed_(network.segments().size()), slots_(network.nodes().size()), distances_(network.nodes().size()) {}

void SegmentView::listSegments() {
    std::vector<std::uint32_t> ids;
    for (const ShortestPaths& paths : paths_)
        for (const std::uint32_t id : paths.segments())
            if (std::exchange(isListed_[id], 1) == 0) ids.push_back(id);
    const auto [low, high] = std::minmax_element(ids.begin(), ids.end());
    if (const std::size_t first = *low; *high - first < 16 * ids.size()) {
        for (std::size_t id = first, count = 0; count < ids.size(); count += isListed_[id++])
            ids[count] = static_cast<std::uint32_t>(id);
    } else {
        std::sort(ids.begin(), ids.end());
    }
    runs_.clear();
    for (const std::uint32_t id : ids) {
        isListed_[id] = 0;
        if (runs_.empty() || runs_.back().second != id) runs_.emplace_back(id, id);
        ++runs_.back().second;
    }
}

void SegmentView::moveTo(std::uint32_t segment) {
    center_.segment = segment;
    paths_[0].searchFrom({segment, 0}, reach_);
    paths_[1].searchFrom({segment, 1}, reach_);
    listSegments();
    for (const Node& node : nodes_) slots_[node.id] = 0;
    nodes_.clear();
    links_.clear();
    for (const auto& [first, end] : runs_) {
        for (std::uint32_t id = first; id < end; ++id) {
            const Network::Segment& line = network_.segments()[id];
            const double speed = line.cost > tolerance_ ? network_.speedOn(id) : 0;
            for (const std::uint32_t node : {line.from, line.to}) {
                if (slots_[node] == 0) {
                    nodes_.push_back({node, {paths_[0].toNode(node), paths_[1].toNode(node)}, 0});
                    slots_[node] = static_cast<std::uint32_t>(nodes_.size());
                }
                nodes_[slots_[node] - 1].speeds += speed;
            }
            if (id != segment) links_.push_back({line.from, line.to, line.cost, speed});
        }
    }
    changes_.resize(nodes_.size() + links_.size() + 3);
    buckets_.resize(std::min<std::size_t>(changes_.size() / 3, 4096) + 2);
    bucketsPerUnit_ = (static_cast<double>(buckets_.size()) - 1.5) / reach_;
}

// A front leaves each node along each of its segments, and the two fronts of a segment end where they meet.
bool SegmentView::standAt(double share) {
    center_.share = share;
    const Network::Segment& own = network_.segments()[center_.segment];
    const std::array toEnds{share * own.cost, (1 - share) * own.cost};
    if (std::min(toEnds[0], toEnds[1]) <= 4 * tolerance_) return false;
    std::fill(buckets_.begin(), buckets_.end(), Bucket());
    auto change = [count = std::uint32_t{0}, changes = changes_.data(), buckets = buckets_.data(),
                   scale = bucketsPerUnit_,
                   last = static_cast<double>(buckets_.size() - 1)](double distance, double step) mutable {
        Bucket& bucket = buckets[static_cast<std::int64_t>(std::min(distance * scale, last))];
        changes[++count] = {distance, step, bucket.last};
        bucket = {bucket.sum + step, count};
    };
    for (const Node& node : nodes_) {
        const double distance = std::min(toEnds[0] + node.fromEnds[0], toEnds[1] + node.fromEnds[1]);
        distances_[node.id] = distance;
        change(distance, node.speeds);
    }
    for (const Link& link : links_)
        change((distances_[link.from] + distances_[link.to] + link.cost) / 2, -2 * link.speed);
    const double speed = network_.speedOn(center_.segment);
    change((distances_[own.from] + toEnds[0]) / 2, -2 * speed);
    change((distances_[own.to] + toEnds[1]) / 2, -2 * speed);
    double before = 2 * speed;
    for (Bucket& bucket : buckets_) before += std::exchange(bucket.sum, before);
    return true;
}

double SegmentView::perimeterAt(double distance) const {
    const double doubt = 4 * tolerance_;
    const auto bucketOf = [&](double at) { return static_cast<std::int64_t>(at * bucketsPerUnit_); };
    if (distance <= doubt || bucketOf(distance - doubt) != bucketOf(distance + doubt)) return undefined;
    const Bucket& bucket = buckets_[bucketOf(distance)];
    double places = bucket.sum;
    double nearest = infinity;
    for (std::uint32_t i = bucket.last; i != 0; i = changes_[i].previous) {
        places += static_cast<double>(changes_[i].distance < distance) * changes_[i].step;
        nearest = std::min(nearest, std::abs(changes_[i].distance - distance));
    }
    return nearest > doubt && places > 0 ? places : undefined;
}

} // namespace semis
