#pragma once

#include "core/support/numeric.h"

#include <algorithm>
#include <span>

namespace semis {

struct Point {
    double x = 0;
    double y = 0;

    friend bool operator==(Point a, Point b) = default;
    friend Point operator+(Point a, Point b) { return {a.x + b.x, a.y + b.y}; }
    friend Point operator-(Point a, Point b) { return {a.x - b.x, a.y - b.y}; }
    friend Point operator*(Point a, double factor) { return {a.x * factor, a.y * factor}; }
};

inline double dot(Point a, Point b) { return a.x * b.x + a.y * b.y; }
inline double cross(Point a, Point b) { return a.x * b.y - a.y * b.x; }
inline double squaredDistance(Point a, Point b) { return dot(a - b, a - b); }

/// The order in which places are kept: by y, then by x.
inline bool precedes(Point a, Point b) { return a.y != b.y ? a.y < b.y : a.x < b.x; }

/// `point` turned about the origin by the angle of the unit vector `turn`.
inline Point turned(Point point, Point turn) {
    return {point.x * turn.x - point.y * turn.y, point.x * turn.y + point.y * turn.x};
}

/// A closed rectangle; empty until it includes a point.
struct Box {
    double xMin = infinity;
    double yMin = infinity;
    double xMax = -infinity;
    double yMax = -infinity;

    static Box around(std::span<const Point> points) {
        Box box;
        for (const Point point : points) box.include(point);
        return box;
    }

    void include(Point point) {
        xMin = std::min(xMin, point.x);
        yMin = std::min(yMin, point.y);
        xMax = std::max(xMax, point.x);
        yMax = std::max(yMax, point.y);
    }

    void cover(const Box& box) {
        if (box.width() < 0) return;
        include(Point{box.xMin, box.yMin});
        include(Point{box.xMax, box.yMax});
    }

    double width() const { return xMax - xMin; }
    double height() const { return yMax - yMin; }
    double area() const { return width() * height(); }
    double diagonal() const { return std::hypot(width(), height()); }
    bool meets(const Box& other) const {
        return xMin <= other.xMax && other.xMin <= xMax && yMin <= other.yMax && other.yMin <= yMax;
    }
    Point center() const { return {(xMin + xMax) / 2, (yMin + yMax) / 2}; }
    Box grown(double margin) const { return {xMin - margin, yMin - margin, xMax + margin, yMax + margin}; }
    double largestCoordinate() const {
        return std::max({std::abs(xMin), std::abs(xMax), std::abs(yMin), std::abs(yMax)});
    }

    double squaredDistanceTo(Point point) const {
        return square(std::max({xMin - point.x, point.x - xMax, 0.0})) +
               square(std::max({yMin - point.y, point.y - yMax, 0.0}));
    }
};

/// How far rounding can move a distance between points whose coordinates reach `largestCoordinate`.
inline double tieTolerance(double largestCoordinate) { return 4 * epsilon * largestCoordinate; }

} // namespace semis
