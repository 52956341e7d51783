#include "core/zonal/contiguity.h"

#include "core/geometry/box_tree.h"
#include "core/support/parallel.h"

#include <map>
#include <optional>

namespace semis {
namespace {

Edge withDirection(const Edge& edge) {
    const double length = std::hypot(edge.to.x - edge.from.x, edge.to.y - edge.from.y);
    return {edge.from, edge.to, {(edge.to.x - edge.from.x) / length, (edge.to.y - edge.from.y) / length}};
}

bool edgesMeet(const Edge& a, const Edge& b, Contiguity rule, double tolerance) {
    const auto side = [](const Edge& edge, Point point) { return cross(edge.direction, point - edge.from); };
    const auto straddles = [&](const Edge& edge, const Edge& other) {
        return std::min(side(edge, other.from), side(edge, other.to)) < -tolerance &&
               std::max(side(edge, other.from), side(edge, other.to)) > tolerance;
    };
    if (straddles(a, b) && straddles(b, a)) return true;
    Box shared;
    for (const Point end : {a.from, a.to})
        if (b.squaredDistanceTo(end) <= square(tolerance)) shared.include(end);
    for (const Point end : {b.from, b.to})
        if (a.squaredDistanceTo(end) <= square(tolerance)) shared.include(end);
    return shared.width() >= 0 && (rule == Contiguity::Queen || shared.diagonal() > 4 * tolerance);
}

/// Tests pairs of zones, and keeps the outlines that it fetched last. Use one for each thread.
class ZoneComparer {
public:
    ZoneComparer(const Outlines& outlines, Contiguity rule, double slack)
        : outlines_(outlines), rule_(rule), slack_(slack) {}

    bool meet(std::size_t a, std::size_t b) {
        constexpr std::size_t mostVertices = 200'000;
        if (vertices_ > mostVertices) {
            std::erase_if(fetched_, [a](const auto& entry) { return entry.first != a; });
            vertices_ = 0;
        }
        tolerance_ = std::max(outlines_.toleranceOf(a, slack_), outlines_.toleranceOf(b, slack_));
        gatherSides(a, b, ofFirst_);
        gatherSides(b, a, ofSecond_);
        return anySidesMeet() || encloses(a, b) || encloses(b, a);
    }

private:
    const std::vector<Polygon>& outlineOf(std::size_t zone) {
        const auto [entry, isNew] = fetched_.try_emplace(zone);
        if (!isNew) return entry->second;
        entry->second = outlines_.of(zone);
        for (const Polygon& polygon : entry->second) vertices_ += polygon.shell.size();
        return entry->second;
    }

    /// Those of a zone that may reach another, without their directions.
    void gatherSides(std::size_t zone, std::size_t other, std::vector<Edge>& sides) {
        const Box around = outlines_.boxes[other].grown(tolerance_);
        sides.clear();
        forEachSide(outlineOf(zone), [&](Point from, Point to) {
            if (boxOf(from, to).meets(around)) sides.push_back({from, to, {}});
        });
    }

    /// Neighbours mostly meet at one of the first sides, so an index is built only when those have failed.
    bool anySidesMeet() const {
        constexpr std::size_t fewSides = 32;
        std::optional<EdgeIndex> index;
        bool found = false;
        for (std::size_t i = 0; i < ofFirst_.size() && !found; ++i) {
            const Box nearby = boxOf(ofFirst_[i].from, ofFirst_[i].to).grown(tolerance_);
            const auto test = [&](const Edge& other) {
                found = found || (boxOf(other.from, other.to).meets(nearby) &&
                                  edgesMeet(withDirection(ofFirst_[i]), withDirection(other), rule_, tolerance_));
            };
            if (i == fewSides && ofSecond_.size() > fewSides) index.emplace(ofSecond_);
            if (index)
                index->search([&](const Box& box) { return !found && box.meets(nearby); }, test);
            else
                std::for_each(ofSecond_.begin(), ofSecond_.end(), test);
        }
        return found;
    }

    bool encloses(std::size_t outer, std::size_t inner) {
        const std::vector<Polygon>& around = outlineOf(outer);
        const std::vector<Polygon>& parts = outlineOf(inner);
        return std::any_of(parts.begin(), parts.end(), [&](const Polygon& part) {
            const Point vertex = part.shell[0];
            if (outlines_.boxes[outer].squaredDistanceTo(vertex) > 0 || !surrounds(around, vertex)) return false;
            bool isClear = true;
            forEachSide(around, [&](Point from, Point to) {
                isClear = isClear && (boxOf(from, to).squaredDistanceTo(vertex) > square(4 * tolerance_) ||
                                      withDirection({from, to, {}}).squaredDistanceTo(vertex) > square(4 * tolerance_));
            });
            return isClear;
        });
    }

    const Outlines& outlines_;
    Contiguity rule_;
    double slack_;
    double tolerance_ = 0;
    std::map<std::size_t, std::vector<Polygon>> fetched_;
    std::size_t vertices_ = 0;
    std::vector<Edge> ofFirst_;
    std::vector<Edge> ofSecond_;
};

} // namespace

Neighborhoods contiguousZones(const Outlines& outlines, Contiguity rule, double slack, const Progress& progress,
                              Neighborhoods known) {
    known.resize(outlines.size());
    const std::vector<Box> reaches = outlines.reaches(slack);
    const BoxTree tree(reaches);
    Neighborhoods later(outlines.size());
    parallelBlocks(outlines.size(), progress, [&](std::size_t begin, std::size_t end) {
        ZoneComparer comparer(outlines, rule, slack);
        std::vector<std::uint32_t> candidates;
        for (std::size_t zone = begin; zone < end; ++zone) {
            if (reaches[zone].width() < 0) continue;
            tree.search(reaches[zone], candidates);
            for (const std::uint32_t other : candidates) {
                progress.checkCanceled();
                if (other > zone && !std::binary_search(known[zone].begin(), known[zone].end(), other) &&
                    comparer.meet(zone, other))
                    later[zone].push_back(other);
            }
        }
    });
    for (std::uint32_t zone = 0; zone < later.size(); ++zone) {
        for (const std::uint32_t other : later[zone]) {
            known[zone].push_back(other);
            known[other].push_back(zone);
        }
        std::sort(known[zone].begin(), known[zone].end());
    }
    return known;
}

} // namespace semis
