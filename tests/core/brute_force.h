#pragma once

// The definitions, written as slowly and plainly as possible, and sharing no method with the core.

#include "core/pairs/edge_correction.h"
#include "tests/core/shapes.h"

namespace semis::brute {

double distance(Point a, Point b);
double distanceToBoundary(const shapes::Shape& shape, Point point);

/// Cuts the circle where it meets the edges, and tests the middle of each arc.
double circleShare(const shapes::Shape& shape, Point center, double radius);
/// By Green's theorem along the arcs and the pieces of edges that bound the intersection.
double discArea(const shapes::Shape& shape, Point center, double radius);

/// For every correction but the global one.
double pairWeight(const shapes::Shape& shape, Correction correction, Point center, Point neighbor, double radius);
std::vector<double> k(const shapes::Shape& shape, Correction correction, const Pattern& pattern, TypePair curve,
                      const std::vector<double>& radii);

/// M, or m if there is a bandwidth.
std::vector<double> m(const Pattern& pattern, TypePair curve, bool caseControl, const std::vector<double>& radii,
                      double bandwidth = 0);

} // namespace semis::brute
