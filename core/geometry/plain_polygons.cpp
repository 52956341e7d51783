#include "core/geometry/plain_polygons.h"

#include <bit>

namespace semis {
namespace {

bool encircles(const Ring& ring, Point point) {
    bool isInside = false;
    forEachSide(ring, [&](Point from, Point to) {
        if ((from.y > point.y) != (to.y > point.y) && point.x < Edge{from, to, {}}.xAt(point.y)) isInside = !isInside;
    });
    return isInside;
}

/// 1 to the left of the line from `from` to `to`, -1 to its right, and 0 where rounding could decide.
int sideOf(Point from, Point to, Point point) {
    const double left = (to.x - from.x) * (point.y - from.y);
    const double right = (to.y - from.y) * (point.x - from.x);
    const double doubt = 1e-12 * (std::abs(left) + std::abs(right));
    return static_cast<int>(left - right > doubt) - static_cast<int>(right - left > doubt);
}

/// Sides that follow each other are near each other, so a tree of boxes over them needs no sorting.
class SideTree {
public:
    /// False for a ring of under three sides.
    bool add(const Ring& ring) {
        const std::size_t first = sides_.size();
        sides_.reserve(std::bit_ceil(first + ring.size()));
        forEachSide(ring, [&](Point from, Point to) { sides_.push_back({from, to, sides_.size() + 1}); });
        if (sides_.size() < first + 3) return false;
        sides_.back().next = first;
        return true;
    }

    bool areAllApart() {
        leaves_ = std::bit_ceil(sides_.size());
        boxes_.resize(2 * leaves_);
        for (std::size_t i = 0; i < sides_.size(); ++i) boxes_[leaves_ + i] = boxOf(sides_[i].from, sides_[i].to);
        for (std::size_t node = leaves_ - 1; node > 0; --node) {
            const Box& a = boxes_[2 * node];
            const Box& b = boxes_[2 * node + 1];
            boxes_[node] = {std::min(a.xMin, b.xMin), std::min(a.yMin, b.yMin), std::max(a.xMax, b.xMax),
                            std::max(a.yMax, b.yMax)};
            if (a.meets(b) && !areApart(2 * node, 2 * node + 1)) return false;
        }
        return true;
    }

private:
    struct Side {
        Point from;
        Point to;
        std::size_t next;
    };

    /// Of two nodes of one depth, whose boxes meet.
    bool areApart(std::size_t a, std::size_t b) const {
        if (a >= leaves_) return areSidesApart(a - leaves_, b - leaves_);
        for (const std::size_t ofA : {2 * a, 2 * a + 1})
            for (const std::size_t ofB : {2 * b, 2 * b + 1})
                if (boxes_[ofA].meets(boxes_[ofB]) && !areApart(ofA, ofB)) return false;
        return true;
    }

    bool areSidesApart(std::size_t first, std::size_t second) const {
        const Side& a = sides_[first];
        const Side& b = sides_[second];
        // Two that follow each other share a vertex, but must not fold back.
        if (a.next == second || b.next == first)
            return dot(a.to - a.from, b.to - b.from) > 0 || sideOf(a.from, a.to, a.next == second ? b.to : b.from) != 0;
        return sideOf(a.from, a.to, b.from) * sideOf(a.from, a.to, b.to) > 0 ||
               sideOf(b.from, b.to, a.from) * sideOf(b.from, b.to, a.to) > 0;
    }

    std::vector<Side> sides_;
    std::vector<Box> boxes_;
    std::size_t leaves_ = 0;
};

bool areWellNested(std::span<const Polygon> polygons) {
    for (const Polygon& polygon : polygons) {
        for (const Ring& hole : polygon.holes) {
            const auto holdsIt = [&](const Ring& other) { return &other != &hole && encircles(other, hole[0]); };
            if (!holdsIt(polygon.shell) || std::any_of(polygon.holes.begin(), polygon.holes.end(), holdsIt))
                return false;
        }
        for (const Polygon& other : polygons)
            if (&other != &polygon && surrounds({&other, 1}, polygon.shell[0])) return false;
    }
    return true;
}

} // namespace

Box boundsOf(std::span<const Polygon> polygons) {
    Box bounds;
    for (const Polygon& polygon : polygons) bounds.cover(Box::around(polygon.shell));
    return bounds;
}

Point centroidOf(std::span<const Polygon> polygons) {
    const Point origin = polygons[0].shell[0];
    double area = 0;
    Point moment;
    const auto add = [&](const Ring& ring, double sign) {
        double ownArea = 0;
        Point ownMoment;
        forEachSide(ring, [&](Point from, Point to) {
            const double triangle = cross(from - origin, to - origin);
            ownArea += triangle;
            ownMoment = ownMoment + ((from - origin) + (to - origin)) * triangle;
        });
        area += sign * std::abs(ownArea);
        moment = moment + ownMoment * (sign * std::copysign(1.0, ownArea));
    };
    for (const Polygon& polygon : polygons) {
        add(polygon.shell, 1);
        for (const Ring& hole : polygon.holes) add(hole, -1);
    }
    return origin + moment * (1 / (3 * area));
}

bool surrounds(std::span<const Polygon> polygons, Point point) {
    const auto holds = [point](const Ring& ring) { return encircles(ring, point); };
    return std::any_of(polygons.begin(), polygons.end(), [&](const Polygon& polygon) {
        return holds(polygon.shell) && std::none_of(polygon.holes.begin(), polygon.holes.end(), holds);
    });
}

bool arePlainlyValid(std::span<const Polygon> polygons) {
    // Nesting takes each ring against every other.
    constexpr std::size_t mostRings = 64;
    SideTree tree;
    std::size_t rings = 0;
    const auto add = [&](const Ring& ring) {
        return ++rings <= mostRings &&
               std::all_of(ring.begin(), ring.end(), [](Point vertex) { return isDefined(dot(vertex, vertex)); }) &&
               tree.add(ring);
    };
    for (const Polygon& polygon : polygons)
        if (!add(polygon.shell) || !std::all_of(polygon.holes.begin(), polygon.holes.end(), add)) return false;
    return rings > 0 && tree.areAllApart() && areWellNested(polygons);
}

} // namespace semis
