#pragma once

#include "tests/core/shapes.h"

#include <benchmark/benchmark.h>

#include <fstream>

namespace semis {

/// Registers a benchmark of wall time. `prepare` makes the data, and returns the work to time.
template <class Prepare> bool measure(const char* name, Prepare prepare) {
    benchmark::RegisterBenchmark(name,
                                 [prepare](benchmark::State& state) {
                                     const auto work = prepare();
                                     for ([[maybe_unused]] auto round : state) benchmark::DoNotOptimize(work());
                                 })
        ->UseRealTime()
        ->Unit(benchmark::kSecond);
    return true;
}

/// Points that peers.R wrote in the current folder.
inline std::vector<Point> pointsFrom(const char* name) {
    std::vector<Point> points;
    std::ifstream file(name);
    for (Point point; file >> point.x >> point.y;) points.push_back(point);
    if (points.empty()) throw std::runtime_error("run the benchmarks through scripts/benchmark");
    return points;
}

inline Window firesWindow() { return Window({{pointsFrom("clmfires.txt"), {}}}); }
inline Window squareWindow(double side) { return Window::rectangle({0, 0, side, side}); }

inline std::vector<double> geometricSteps(double largest, int count) {
    std::vector<double> radii;
    for (int step = count - 1; step >= 0; --step) radii.push_back(largest * std::pow(0.9, step));
    return radii;
}

inline std::vector<Point> thousandsAtOneAddress() {
    std::vector<Point> points = shapes::cities(100'000, 10'000, 1);
    for (std::size_t i = 0; i < 20'000; ++i) points[i] = points[i / 1000 * 1000];
    return points;
}

/// The pairs of the points in each of `bins` equal steps, by the simplest loop that a compiler can vectorise.
std::vector<double> vectorLoop(const std::vector<Point>& points, double largest, int bins);

} // namespace semis
