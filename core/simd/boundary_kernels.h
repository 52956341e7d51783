#pragma once

#include "core/simd/padding.h"

#include <algorithm>
#include <cstdint>
#include <span>
#include <vector>

namespace semis::simd {

/// Edges by column, each in the frame of its perpendicular from a centre.
struct EdgeFan {
    std::size_t count = 0;
    double fullAngle = 0;        ///< The signed angles of all the window's edges: 2 pi, but less on the boundary.
    std::vector<double> heights; ///< Signed distances to the edges' lines.
    std::vector<double> starts;  ///< Positions of the ends along the line.
    std::vector<double> ends;
    std::vector<double> startAngles; ///< Filled by prepareFan.
    std::vector<double> endAngles;

    void append(double height, double start, double end) {
        if (count + padding >= heights.size())
            for (auto* column : {&heights, &starts, &ends, &startAngles, &endAngles})
                column->resize(2 * count + 2 * padding);
        heights[count] = height;
        starts[count] = start;
        ends[count++] = end;
    }
};

/// Concentric circles, grouped in bands of rising radius so that an edge visits only the bands that it crosses.
struct Circles {
    std::size_t count = 0;
    std::vector<double> values;            ///< Squared radii going in, measures coming out.
    std::vector<std::uint32_t> bandStarts; ///< One more than there are bands.
    double bandsPerSquaredRadius = 0;
    std::vector<double> work;

    void resize(std::size_t circles) {
        count = circles;
        if (values.size() < count + padding) values.resize(count + padding);
        if (work.size() < 6 * (count + padding)) work.resize(6 * (count + padding));
    }

    std::size_t bandOf(double squaredRadius, std::size_t bands) const {
        return static_cast<std::int64_t>(
            std::min(squaredRadius * bandsPerSquaredRadius, static_cast<double>(bands) - 1));
    }
};

enum class CircleMeasure { RipleyWeight, DiscArea };

void prepareFan(EdgeFan& fan);
void measureCircles(const EdgeFan& fan, CircleMeasure measure, double tolerance, double largestWeight,
                    Circles& circles);

inline constexpr std::size_t mostWeighedEdges = 6;

/// Ripley's weights in one pass, for a fan of at most that many edges. `weights` is padded.
void weighCircles(const EdgeFan& fan, double tolerance, double largestWeight, std::span<const double> squaredRadii,
                  double* weights);

} // namespace semis::simd
