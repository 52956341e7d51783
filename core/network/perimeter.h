#pragma once

#include "core/network/shortest_paths.h"

namespace semis {

/// The places of the network at each distance from a centre. They are fronts that run along the segments, and end where
/// they meet.
class Perimeter {
public:
    Perimeter(const Network& network, double tolerance) : network_(network), tolerance_(tolerance) {}

    void measure(const ShortestPaths& paths, NetworkPlace center, double reach) {
        paths_ = &paths;
        reach_ = reach + tolerance_;
        changes_.clear();
        for (const std::uint32_t index : paths.segments()) {
            const Network::Segment& segment = network_.segments()[index];
            const double speed = network_.speedOn(index);
            if (index == center.segment) {
                addStretch({0, noNode}, endAt(segment.from), center.share * segment.cost, speed);
                addStretch({0, noNode}, endAt(segment.to), (1 - center.share) * segment.cost, speed);
            } else {
                addStretch(endAt(segment.from), endAt(segment.to), segment.cost, speed);
            }
        }
        std::sort(changes_.begin(), changes_.end(),
                  [](const Change& a, const Change& b) { return a.distance < b.distance; });
        double fronts = 0;
        for (Change& change : changes_) change.after = fronts += change.step;
    }

    /// The number of places, each times its speed.
    double at(double distance) const {
        auto change = std::partition_point(changes_.begin(), changes_.end(),
                                           [&](const Change& one) { return one.distance < distance - tolerance_; });
        double places = change == changes_.begin() ? 0 : (change - 1)->after;
        // Fronts that end together at a node are one place.
        for (const auto first = change; change != changes_.end() && change->distance <= distance + tolerance_;
             ++change) {
            if (change->step > 0) continue;
            const auto outranks = [&](const Change& other) {
                return other.node == change->node && std::pair(other.step, &other) < std::pair(change->step, &*change);
            };
            const auto last = std::find_if(change, changes_.end(),
                                           [&](const Change& one) { return one.distance > distance + tolerance_; });
            if (change->node == noNode)
                places += change->step / 2;
            else if (std::any_of(first, last, outranks))
                places += change->step;
        }
        return distance <= tolerance_ || !(places > 0) ? network_.length() / network_.cost() : places;
    }

private:
    static constexpr std::uint32_t noNode = std::numeric_limits<std::uint32_t>::max();

    struct End {
        double distance;
        std::uint32_t node;
    };

    struct Change {
        double distance;
        double step;
        std::uint32_t node; ///< Where a front ends; none where two meet on a segment.
        double after;
    };

    End endAt(std::uint32_t node) const { return {paths_->toNode(node), node}; }

    void addStretch(End first, End second, double cost, double speed) {
        if (second.distance < first.distance) std::swap(first, second);
        if (cost <= tolerance_ || first.distance > reach_) return;
        const auto add = [&](double distance, double step, std::uint32_t node) {
            if (distance <= reach_) changes_.push_back({distance, step, node, 0});
        };
        add(first.distance, speed, noNode);
        if (second.distance >= first.distance + cost - tolerance_)
            return add(first.distance + cost, -speed, second.node);
        add(second.distance, speed, noNode);
        add((first.distance + second.distance + cost) / 2, -2 * speed, noNode);
    }

    const Network& network_;
    double tolerance_;
    const ShortestPaths* paths_ = nullptr;
    double reach_ = 0;
    std::vector<Change> changes_;
};

} // namespace semis
