#include "tests/core/brute_force.h"

#include "tests/core/geos_shape.h"

namespace semis::brute {
namespace {

using Segment = std::pair<Point, Point>;

std::vector<Segment> segmentsOf(const shapes::Shape& shape) {
    std::vector<Segment> segments;
    for (const Polygon& polygon : shape) {
        std::vector<Ring> rings = polygon.holes;
        rings.push_back(polygon.shell);
        for (const Ring& ring : rings)
            for (std::size_t i = 0; i < ring.size(); ++i)
                if (ring[i] != ring[(i + 1) % ring.size()]) segments.emplace_back(ring[i], ring[(i + 1) % ring.size()]);
    }
    return segments;
}

bool isInside(const std::vector<Segment>& segments, Point point) {
    bool inside = false;
    for (const auto& [a, b] : segments)
        if ((a.y > point.y) != (b.y > point.y) && point.x < a.x + (point.y - a.y) / (b.y - a.y) * (b.x - a.x))
            inside = !inside;
    return inside;
}

/// Where along the segment's line the circle starts and ends; equal if it misses.
std::pair<double, double> chordOf(const Segment& segment, Point center, double radius) {
    const Point along = segment.second - segment.first;
    const double middle = dot(center - segment.first, along) / dot(along, along);
    const double half = std::sqrt(
        std::max(square(radius) - squaredDistance(segment.first + along * middle, center), 0.0) / dot(along, along));
    return {middle - half, middle + half};
}

bool matches(const Pattern& pattern, std::size_t i, TypePair curve) {
    return curve.neighbor == otherTypes ? pattern.types[i] != curve.reference : pattern.types[i] == curve.neighbor;
}

} // namespace

double distance(Point a, Point b) { return std::hypot(a.x - b.x, a.y - b.y); }

double distanceToBoundary(const shapes::Shape& shape, Point point) {
    return GeosShape(shape).boundary().distanceTo(GeosShape(point));
}

double circleShare(const shapes::Shape& shape, Point center, double radius) {
    const std::vector<Segment> segments = segmentsOf(shape);
    std::vector<double> angles{-pi, 0.123, pi};
    for (const Segment& segment : segments) {
        const auto [start, end] = chordOf(segment, center, radius);
        for (const double at : {start, end}) {
            const Point cut = segment.first + (segment.second - segment.first) * at - center;
            if (at > -0.01 && at < 1.01) angles.push_back(std::atan2(cut.y, cut.x));
        }
    }
    std::sort(angles.begin(), angles.end());
    double inside = 0;
    for (std::size_t i = 1; i < angles.size(); ++i) {
        const double middle = (angles[i - 1] + angles[i]) / 2;
        if (isInside(segments, center + Point{std::cos(middle), std::sin(middle)} * radius))
            inside += angles[i] - angles[i - 1];
    }
    return inside / (2 * pi);
}

double discArea(const shapes::Shape& shape, Point center, double radius) {
    const std::vector<Segment> segments = segmentsOf(shape);
    double area = pi * square(radius) * circleShare(shape, center, radius);
    for (const Segment& segment : segments) {
        const auto [start, end] = chordOf(segment, center, radius);
        const Point along = segment.second - segment.first;
        const bool hasInsideOnLeft = isInside(segments, segment.first + along * 0.5 + Point{-along.y, along.x} * 1e-9);
        area += (hasInsideOnLeft ? 0.5 : -0.5) * cross(segment.first - center, along) *
                (std::clamp(end, 0.0, 1.0) - std::clamp(start, 0.0, 1.0));
    }
    return area;
}

double pairWeight(const shapes::Shape& shape, Correction correction, Point center, Point neighbor, double radius) {
    switch (correction) {
    case Correction::Ripley:
        return center == neighbor ? 1 : std::min(1 / circleShare(shape, center, distance(center, neighbor)), 100.0);
    case Correction::Besag: return pi * square(radius) / discArea(shape, center, radius);
    case Correction::Translation:
        return std::min(
            GeosShape(shape).area() / GeosShape(shape).intersection(GeosShape(shape, neighbor - center)).area(), 100.0);
    default: return 1;
    }
}

std::vector<double> k(const shapes::Shape& shape, Correction correction, const Pattern& pattern, TypePair curve,
                      const std::vector<double>& radii) {
    const std::vector<Point>& places = *pattern.places;
    const Box torus = Box::around(shape[0].shell);
    const auto gap = [&](Point a, Point b) {
        return correction == Correction::Toroidal
                   ? std::hypot(std::remainder(a.x - b.x, torus.width()), std::remainder(a.y - b.y, torus.height()))
                   : distance(a, b);
    };
    auto neighbors = static_cast<double>(pattern.countsByType()[curve.neighbor]);
    if (curve.isIntratype() && correction != Correction::Border) --neighbors;
    std::vector<double> values;
    for (const double radius : radii) {
        double sum = 0;
        double centers = 0;
        for (std::size_t i = 0; i < places.size(); ++i) {
            if (pattern.types[i] != curve.reference ||
                (correction == Correction::Border && distanceToBoundary(shape, places[i]) < radius))
                continue;
            ++centers;
            for (std::size_t j = 0; j < places.size(); ++j)
                if (j != i && matches(pattern, j, curve) && gap(places[i], places[j]) <= radius)
                    sum += pairWeight(shape, correction, places[i], places[j], radius);
        }
        values.push_back(GeosShape(shape).area() * sum / (centers * neighbors));
    }
    return values;
}

std::vector<double> m(const Pattern& pattern, TypePair curve, bool caseControl, const std::vector<double>& radii,
                      double bandwidth) {
    const auto share = [&](std::size_t i, const std::function<double(double)>& closeness) {
        double numerator = 0;
        double denominator = 0;
        for (std::size_t j = 0; j < pattern.size(); ++j) {
            const double weight =
                j == i ? 0 : pattern.weightOf(j) * closeness(distance((*pattern.places)[i], (*pattern.places)[j]));
            if (caseControl ? pattern.types[j] == curve.reference : matches(pattern, j, curve)) numerator += weight;
            if (!caseControl || matches(pattern, j, curve)) denominator += weight;
        }
        return numerator / denominator;
    };
    std::vector<double> values;
    for (const double radius : radii) {
        double local = 0;
        double global = 0;
        for (std::size_t i = 0; i < pattern.size(); ++i) {
            const auto isNear = [&](double d) {
                return (bandwidth > 0 ? std::abs(d - radius) <= 6 * bandwidth : d <= radius) ? 1.0 : 0.0;
            };
            if (pattern.types[i] != curve.reference || !isDefined(share(i, isNear))) continue;
            local += bandwidth > 0 ? share(i, [&](double d) { return std::exp(-square((d - radius) / bandwidth) / 2); })
                                   : share(i, isNear);
            global += share(i, [](double) { return 1.0; });
        }
        values.push_back(local / global);
    }
    return values;
}

} // namespace semis::brute
