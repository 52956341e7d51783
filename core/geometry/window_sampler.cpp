#include "core/geometry/window_sampler.h"

namespace semis {
namespace {

/// An edge on the sweep line. On a left side, `right` is the other side of the trapezoid open since `bottom`.
struct SweptEdge {
    const Edge* edge;
    const Edge* right = nullptr;
    double bottom = 0;
    double x = 0;
};

} // namespace

WindowSampler::WindowSampler(const Window& window) {
    std::vector<const Edge*> waiting;
    std::vector<double> levels;
    for (const Edge& edge : window.edges()) {
        levels.push_back(edge.from.y);
        if (edge.from.y != edge.to.y) waiting.push_back(&edge);
    }
    std::sort(levels.begin(), levels.end());
    levels.erase(std::unique(levels.begin(), levels.end()), levels.end());
    std::stable_sort(waiting.begin(), waiting.end(),
                     [](const Edge* a, const Edge* b) { return a->bottom() > b->bottom(); });

    std::vector<SweptEdge> line;
    for (std::size_t level = 0; level < levels.size(); ++level) {
        const double y = levels[level];
        const auto face = [&](SweptEdge& swept, const Edge* right) {
            if (swept.right == right) return;
            if (swept.right) addTrapezoid(*swept.edge, *swept.right, swept.bottom, y);
            swept.right = right;
            swept.bottom = y;
        };
        for (SweptEdge& swept : line)
            if (swept.edge->top() <= y) face(swept, nullptr);
        std::erase_if(line, [y](const SweptEdge& swept) { return swept.edge->top() <= y; });
        for (; !waiting.empty() && waiting.back()->bottom() <= y; waiting.pop_back()) line.push_back({waiting.back()});
        for (SweptEdge& swept : line) swept.x = swept.edge->xAt(y) + swept.edge->xAt(levels[level + 1]);
        const auto leftOf = [](const SweptEdge& a, const SweptEdge& b) { return a.x < b.x; };
        for (auto next = line.begin(); next != line.end(); ++next)
            if (next != line.begin() && leftOf(*next, *(next - 1)))
                std::rotate(std::upper_bound(line.begin(), next, *next, leftOf), next, next + 1);
        for (std::size_t i = 0; i + 1 < line.size(); i += 2) {
            face(line[i], line[i + 1].edge);
            face(line[i + 1], nullptr);
        }
    }
    std::vector<double> areas;
    areas.reserve(triangles_.size());
    for (const Triangle& triangle : triangles_)
        areas.push_back(std::abs(cross(triangle.firstSide, triangle.secondSide)));
    choice_ = WeightedChoice(areas);
}

void WindowSampler::addTrapezoid(const Edge& left, const Edge& right, double bottom, double top) {
    const Point corner{left.xAt(bottom), bottom};
    const Point diagonal = Point{right.xAt(top), top} - corner;
    triangles_.push_back({corner, Point{right.xAt(bottom), bottom} - corner, diagonal});
    triangles_.push_back({corner, diagonal, Point{left.xAt(top), top} - corner});
}

Point WindowSampler::draw(Random& random) const {
    const Triangle& triangle = triangles_[choice_.draw(random)];
    const double u = random.uniform();
    const double v = random.uniform();
    return triangle.corner + (triangle.firstSide * std::abs(u - v) + triangle.secondSide * std::min(u, v));
}

std::vector<Point> WindowSampler::draw(std::size_t count, Random& random) const {
    std::vector<Point> points(count);
    for (Point& point : points) point = draw(random);
    return points;
}

} // namespace semis
