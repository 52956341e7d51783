#include "core/functions/relative/colocation.h"
#include "core/geometry/hilbert_tour.h"
#include "core/space/layout.h"
#include "tests/core/shapes.h"
#include "tests/core/support.h"

#include <numeric>

namespace semis {
namespace {

constexpr std::array<TypePair, 2> bothWays{{{0, 1}, {1, 0}}};

Pattern threeTypes(std::vector<Point> places) {
    Pattern pattern = Pattern::of(std::move(places));
    pattern.typeCount = 3;
    for (std::size_t i = 0; i < pattern.size(); ++i) pattern.types[i] = static_cast<TypeId>(i % 3);
    return pattern;
}

SimulationTable quotients(const Pattern& pattern, double scale, const SimulationPlan& plan = {}) {
    const SharedSpace space = planeSpace(*pattern.places);
    return Colocation{*space, pattern, *pattern.places, DistanceBins({scale, 2 * scale}, 1e-9)}.simulate(bothWays,
                                                                                                         plan);
}

std::vector<Point> somePlaces() { return shapes::uniformPoints(Window(shapes::rectangle(10, 10)), 150, 1); }

TEST(Hilbert, VisitsEachCellOfAGridFromANeighbour) {
    std::vector<Point> cells;
    cells.reserve(256);
    for (int i = 0; i < 256; ++i) cells.push_back({std::floor(i / 16.0), std::fmod(i, 16)});
    std::vector<std::uint32_t> order(cells.size());
    std::iota(order.begin(), order.end(), 0);
    sortAlongHilbertCurve(order, cells, 0);
    for (std::size_t i = 1; i < order.size(); ++i) EXPECT_EQ(squaredDistance(cells[order[i]], cells[order[i - 1]]), 1);
}

TEST(Colocation, WorkedByHand) {
    // One B has two A within 1, and five of the six C have one.
    Pattern pattern =
        Pattern::of({{0, 0}, {0, 1}, {9, 0}, {0, 0.5}, {9, 1}, {9, -1}, {8, 0}, {10, 0}, {9, 0.5}, {20, 0}});
    pattern.types = {0, 0, 0, 1, 2, 2, 2, 2, 2, 2};
    pattern.typeCount = 3;
    EXPECT_NEAR(quotients(pattern, 1).at(0, 0), std::log(3) / (5 * std::log(2) / 6), 1e-4);
}

TEST(Colocation, IgnoresShiftRotationScaleAndOrder) {
    const Pattern pattern = threeTypes(somePlaces());
    std::vector<Point> moved = somePlaces();
    for (Point& place : moved) place = turned(place, {0.6, 0.8}) * 1000 + Point{5e5, 4e6};
    std::rotate(moved.begin(), moved.begin() + 51, moved.end());
    expectClose(quotients(threeTypes(moved), 1000).values, quotients(pattern, 1).values, 1e-12);
}

TEST(Colocation, ASimulationDependsOnItsNumberAlone) {
    const Pattern pattern = threeTypes(somePlaces());
    const SimulationTable whole = quotients(pattern, 1, {7, 20});
    const SimulationTable late = quotients(pattern, 1, {7, 9, 12});
    for (std::size_t row = 1; row < late.rows; ++row) EXPECT_EQ(late.at(row, 3), whole.at(row + 11, 3));
}

TEST(Colocation, ShiftsGiveAQuotientOfOneOnAverage) {
    const std::vector<double> column = quotients(threeTypes(somePlaces()), 1, {7, 4000}).column(1);
    expectMean({column.begin() + 1, column.end()}, 1);
}

TEST(Layout, RecoversThePlaneFromItsDistances) {
    const std::vector<Point> places = somePlaces();
    const std::vector<Point> laid = layOut(*planeSpace(places));
    for (std::size_t i = 1; i < places.size(); ++i)
        EXPECT_NEAR(squaredDistance(laid[i], laid[i - 1]), squaredDistance(places[i], places[i - 1]), 1e-6);
}

} // namespace
} // namespace semis
