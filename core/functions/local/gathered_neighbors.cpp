#include "core/functions/local/gathered_neighbors.h"

namespace semis {

bool LaneMarks::canHold(std::span<const double> weights) {
    const double heaviest = weights.empty() ? 1 : *std::max_element(weights.begin(), weights.end());
    return std::all_of(weights.begin(), weights.end(),
                       [&](double weight) { return weight == 0 || weight > 1e-20 * heaviest; });
}

LaneMarks::LaneMarks(const MarkBatch& marks) : points_(marks.types(0).size()) {
    constexpr std::size_t lanes = simd::MarkLanes::count;
    const std::vector<double>& weights = marks.weights(0);
    const double scale = weights.empty() ? 1 : 1 / *std::max_element(weights.begin(), weights.end());
    table_.resize((marks.size() + lanes - 1) / lanes * points_);
    for (std::size_t pattern = 0; pattern < marks.size(); ++pattern) {
        for (std::size_t rank = 0; rank < points_; ++rank) {
            simd::MarkLanes& row = table_[pattern / lanes * points_ + rank];
            row.weights[pattern % lanes] = static_cast<float>(scale * marks.weightOf(pattern, rank));
            row.types[pattern % lanes] = marks.types(pattern)[rank];
        }
    }
}

GatheredNeighbors::GatheredNeighbors(double lastRadius) : spacing_(lastRadius / nodesToLastRadius) {}

bool GatheredNeighbors::suits(double bandwidth, double reach, std::size_t neighbors) const {
    return bandwidth >= 8 * spacing_ && reach < static_cast<double>(std::min(mostNodes, neighbors)) * spacing_;
}

void GatheredNeighbors::findStops(std::span<const double> distances, const std::uint32_t* ranks,
                                  std::vector<simd::NodeStop>& stops) const {
    stops.resize(distances.size());
    for (std::size_t i = 0; i < distances.size(); ++i) {
        const double position = std::min(distances[i] / spacing_, static_cast<double>(mostNodes));
        const auto node = static_cast<std::uint32_t>(position);
        stops[i] = {ranks[i], node, static_cast<float>(position - node)};
    }
}

void GatheredNeighbors::gather(const simd::MarkLanes* marks, const std::array<TypeId, simd::MarkLanes::count>& wanted,
                               std::span<const simd::NodeStop> stops, double reach) {
    while (distances_.size() < mostNodes + simd::padding)
        distances_.push_back(static_cast<double>(distances_.size()) * spacing_);
    nodes_.resize(mostNodes + 2);
    weights_.resize(mostNodes + 1);
    std::fill_n(nodes_.begin(), static_cast<std::size_t>(reach / spacing_), simd::NodeLanes());
    simd::addToNodes(stops, marks, wanted.data(), nodes_.data());
}

GatheredWeights GatheredNeighbors::of(std::size_t lane, double reach) {
    const auto count = static_cast<std::size_t>(reach / spacing_);
    for (std::size_t i = 0; i < count; ++i) weights_[i] = {nodes_[i].matching[lane], nodes_[i].all[lane]};
    return {spacing_, {distances_.data(), count}, weights_.data()};
}

} // namespace semis
