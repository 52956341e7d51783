#include "core/fitting/cluster_fit.h"
#include "core/fitting/intensity_fit.h"
#include "core/intensity/kernel_intensity.h"
#include "core/intensity/kernel_surface.h"
#include "core/pairs/edge_correction.h"
#include "core/simulation/matern_thinning.h"
#include "core/simulation/strauss.h"
#include "core/support/columns.h"
#include "core/support/moments.h"
#include "tests/core/support.h"

#include <boost/math/quadrature/gauss.hpp>

namespace semis {
namespace {

using Draw = std::function<std::vector<Point>(Random&)>;

/// The mean count, that within 0.3 of the boundary, and the mean of K times the squared intensity at `radius`.
void expectMoments(const Draw& draw, const Window& window, double intensity, double radius, double k) {
    const EdgeCorrection correction(window, Correction::Ripley, DistanceKernel::within({radius}, 0));
    const auto isNearEdge = [&](Point point) { return window.clearance(point) < 0.3; };
    std::array<std::vector<double>, 3> samples;
    for (std::uint64_t seed = 0; seed < 1500; ++seed) {
        Random random({seed, 0});
        const std::vector<Point> points = draw(random);
        const auto count = static_cast<double>(points.size());
        samples[0].push_back(count);
        samples[1].push_back(static_cast<double>(std::count_if(points.begin(), points.end(), isNearEdge)));
        samples[2].push_back(count < 2 ? 0
                                       : correction.estimateK(PairSet(points, radius), {})[0] * count * (count - 1) /
                                             square(window.area()));
    }
    const std::vector<Point> probes = shapes::uniformPoints(window, 1'000'000, 1);
    expectMean(samples[0], intensity * window.area());
    expectMean(samples[1], intensity * window.area() *
                               static_cast<double>(std::count_if(probes.begin(), probes.end(), isNearEdge)) / 1e6);
    expectMean(samples[2], square(intensity) * k);
}

double unionOfDiscs(double radius, double gap) {
    return 2 * square(radius) * (pi - std::acos(std::min(gap / (2 * radius), 1.0))) +
           gap * std::sqrt(std::max(square(radius) - square(gap) / 4, 0.0));
}

Surface rampOver(const Box& box, std::size_t columns, std::size_t rows, const std::function<double(Point)>& value) {
    const Grid grid = Grid::regular(box, columns, rows);
    return {grid, columnOf(grid.centers(), value)};
}

TEST(SimulatorStatistics, Poisson) {
    const Window window(shapes::withIslands());
    const WindowSampler sampler(window);
    expectMoments([&](Random& random) { return sampler.draw(random.poisson(2 * window.area()), random); }, window, 2, 1,
                  pi);
}

TEST(SimulatorStatistics, ThomasAndMaternClusters) {
    const Window window(shapes::withHole());
    for (const ClusterKind kind : {ClusterKind::Thomas, ClusterKind::Matern}) {
        const ClusterModel model{kind, 0.3, 0.7, 6};
        const ClusterProcess process(model, window);
        expectMoments([&](Random& random) { return process.draw(random).places; }, window, 1.8, 0.8, model.k(0.8));
    }
}

TEST(SimulatorStatistics, MaternOneAndTwo) {
    const Window window(shapes::withHole());
    const double core = 0.5;
    const double disc = pi * square(core);
    const auto pairsOfOne = [&](double gap) { return 4 * std::exp(-2 * unionOfDiscs(core, gap)); };
    const auto pairsOfTwo = [&](double gap) {
        const double both = unionOfDiscs(core, gap);
        return 2 * (disc * std::expm1(-2 * both) - both * std::expm1(-2 * disc)) / (disc * both * (both - disc));
    };
    for (const Thinning thinning : {Thinning::BothOfAPair, Thinning::LaterOfAPair}) {
        const bool isOne = thinning == Thinning::BothOfAPair;
        const double intensity = isOne ? 2 * std::exp(-2 * disc) : -std::expm1(-2 * disc) / disc;
        const double pairs = boost::math::quadrature::gauss<double, 20>::integrate(
            [&](double gap) { return 2 * pi * gap * (isOne ? pairsOfOne(gap) : pairsOfTwo(gap)); }, core, 0.9);
        expectMoments(
            [&](Random& random) {
                return drawMaternThinned(window, random.poisson(2 * window.area()), 2, core, thinning, random);
            },
            window, intensity, 0.9, pairs / square(intensity));
    }
}

TEST(SimulatorStatistics, TwoStraussPointsHaveTheirExactLaw) {
    const Window window(shapes::rectangle(1, 1));
    const auto within = [](double r) { return r * r * (pi - 8 * r / 3 + r * r / 2); };
    const double middle = 3 * (within(0.5) - within(0.2));
    std::vector<double> inMiddle;
    for (std::uint64_t seed = 0; seed < 4000; ++seed) {
        Random random({seed, 0});
        const std::vector<Point> pair = drawStraussOfCount(window, {{0.2, 0.5}, {0, 3}}, 2, 200, random).value();
        ASSERT_GT(squaredDistance(pair[0], pair[1]), 0.04);
        inMiddle.push_back(squaredDistance(pair[0], pair[1]) <= 0.25 ? 1 : 0);
    }
    expectMean(inMiddle, middle / (middle + 1 - within(0.5)));
}

TEST(SimulatorStatistics, SurfacesAreFollowedInWideAndThinWindows) {
    const Surface steps{Grid::regular({0, 0, 10, 10}, 2, 1), {1, 3}};
    for (const double height : {10.0, 1e-7}) {
        const Window window(shapes::rectangle(8, height));
        const SurfaceSampler sampler(steps, window);
        Random random({1, 0});
        EXPECT_NEAR(sampler.integral() / height, 14, 1e-6);
        expectMean(columnOf(sampler.draw(20000, random), [](Point point) { return point.x > 5 ? 1 : 0; }), 9.0 / 14);
    }
}

TEST(Simulators, CostFollowsTheAreaOfAScatteredWindow) {
    const Window specks(
        {{shapes::rectangleRing(0, 0, 1, 1), {}}, {shapes::rectangleRing(1e6, 1e6, 1e6 + 1, 1e6 + 1), {}}});
    EXPECT_LT(ClusterProcess({ClusterKind::Thomas, 10, 0.05, 5}, specks).cost(), 1000);
}

TEST(KernelSurface, IsEvenUpToTheEdgesWhenCorrectedAtItsPixels) {
    const Window window(shapes::withHole());
    const Grid cells = pixelsOver(window.bounds(), 0.05);
    const std::vector<std::uint8_t> inside = cells.centersIn(window);
    Subset lattice;
    for (std::size_t i = 0; i < cells.size(); ++i)
        if (inside[i] != 0) lattice.places.push_back(cells.box(i).center());
    for (const double bandwidth : {0.1, 1.0}) {
        const Surface surface = kernelSurface(window, lattice, bandwidth, 0.05, {}, KernelEdge::AtPixels).value();
        double worst = 0;
        for (const double value : surface.values) worst = std::fmax(worst, std::abs(value * square(0.05) - 1));
        EXPECT_LT(worst, 0.02) << bandwidth;
    }
}

TEST(KernelSurface, AddsUpToTheTotalWeightAndFollowsTheDefinition) {
    const Window window(shapes::withHole());
    const Pattern pattern = shapes::marked(shapes::uniformPoints(window, 200, 1), 1, true, 1);
    const Subset points{*pattern.places, pattern.values};
    for (const double bandwidth : {0.001, 0.09, 0.3, 2.0, 100.0}) {
        const Surface surface = kernelSurface(window, points, bandwidth, 0.04).value();
        double sum = 0;
        for (const double value : surface.values) sum += isDefined(value) ? value * square(0.04) : 0;
        EXPECT_NEAR(sum / 200, Moments(points.values).mean, 1e-9) << bandwidth;
        EXPECT_FALSE(isDefined(surface.at({5, 5})));
        if (bandwidth < 0.3) continue;
        const std::vector<double> masses = kernelMasses(window, points.places, bandwidth, {});
        for (const Point place : {Point{0.02, 0.02}, Point{2.02, 8.02}, Point{7.22, 4.02}}) {
            double expected = 0;
            for (std::size_t i = 0; i < masses.size(); ++i)
                expected += points.values[i] *
                            std::exp(-squaredDistance(place, points.places[i]) / (2 * square(bandwidth))) / masses[i];
            EXPECT_NEAR(surface.at(place) * 2 * pi * square(bandwidth) / expected, 1, 0.005) << bandwidth;
        }
    }
}

TEST(KernelSurface, CrossValidationFindsTheBestLikelihood) {
    const Window window(shapes::rectangle(10, 10));
    Random random({1, 0});
    const Subset points{ClusterProcess({ClusterKind::Thomas, 0.1, 0.5, 30}, window).draw(random).places, {}};
    const auto likelihood = [&](double bandwidth) {
        return Moments(columnOf(leaveOneOutIntensities(window, points, bandwidth, {}),
                                [](double value) { return std::log(value); }))
            .mean;
    };
    const double best = crossValidatedBandwidth(window, points, {}).bandwidth;
    for (const double factor : {0.3, 0.95, 1.05, 3.0}) EXPECT_GT(likelihood(best), likelihood(best * factor));
}

TEST(ClusterFit, RecoversTheParametersOfAnExactCurveAndOfSimulatedPoints) {
    const Window window(shapes::rectangle(200, 200));
    const std::vector<double> radii = shapes::steps(3, 60);
    for (const ClusterKind kind : {ClusterKind::Thomas, ClusterKind::Matern}) {
        const ClusterModel truth{kind, 0.1, 0.6, 8};
        const ClusterModel exact =
            fitClusterModel(kind, radii, columnOf(radii, [&](double radius) { return truth.k(radius); }), 0.8, 0.25)
                .model;
        expectClose(std::array{exact.parentIntensity, exact.scale, exact.meanOffspring}, {0.1, 0.6, 8}, 1e-5);
        Random random({1, 0});
        const std::vector<Point> points = ClusterProcess(truth, window).draw(random).places;
        const std::vector<double> k = EdgeCorrection(window, Correction::Ripley, DistanceKernel::within(radii, 0))
                                          .estimateK(PairSet(points, 3), {});
        const ClusterModel fitted =
            fitClusterModel(kind, radii, k, static_cast<double>(points.size()) / window.area(), 0.25).model;
        expectClose(std::array{fitted.parentIntensity, fitted.scale, fitted.meanOffspring}, {0.1, 0.6, 8}, 0.08);
    }
}

TEST(ClusterFit, SaysWhyItFailed) {
    const std::vector<double> radii = shapes::steps(3, 30);
    const auto outcome = [&](double factor, double offset) {
        return fitClusterModel(ClusterKind::Thomas, radii,
                               columnOf(radii, [&](double r) { return factor * pi * r * r + offset; }), 1, 0.25)
            .outcome;
    };
    EXPECT_EQ(outcome(0.9, 0), ClusterFit::Outcome::NoClustering);
    EXPECT_EQ(outcome(1, 2), ClusterFit::Outcome::ScaleTooSmall);
    EXPECT_EQ(outcome(2, 0), ClusterFit::Outcome::ScaleTooLarge);
}

TEST(IntensityFit, TwoHalvesWorkedByHand) {
    std::vector<Point> points(10, {1, 1});
    points.resize(40, {6, 1});
    const std::vector<Surface> halves{{Grid::regular({0, 0, 10, 10}, 2, 1), {0, 1}}};
    const IntensityFit fit = fitIntensityModel(Window(shapes::rectangle(8, 10)), points, halves);
    expectClose(fit.estimates, {std::log(0.2), std::log(5)});
    expectClose(fit.standardErrors, {std::sqrt(0.1), std::sqrt(0.1 + 1.0 / 30)});
    expectClose(std::array{fit.logLikelihood, fit.logLikelihood - fit.againstConstant.likelihoodRatio / 2},
                {10 * std::log(0.2) - 40, 40 * std::log(0.5) - 40});
    points.resize(10);
    EXPECT_EQ(fitIntensityModel(Window(shapes::rectangle(8, 10)), points, halves).outcome,
              IntensityFit::Outcome::Diverged);
}

TEST(FitStatistics, IntensityModelRecoversItsCoefficientsFromUnlikeGrids) {
    const Window window(shapes::withHole());
    const std::vector<Surface> covariates{rampOver({0, 0, 10, 10}, 7, 3, [](Point at) { return 1000 + at.x; }),
                                          rampOver({-1, -1, 11, 11}, 4, 9, [](Point at) { return std::sin(at.y); })};
    IntensityModel model;
    model.covariates = {Covariate::of(covariates[0]), Covariate::of(covariates[1])};
    Surface truth{overlayOf(model, window.bounds()), {}};
    truth.values = columnOf(truth.grid.centers(), [&](Point at) {
        return std::exp(-200 + 0.2 * covariates[0].at(at) - covariates[1].at(at));
    });
    const SurfaceSampler sampler(truth, window);
    std::vector<double> slopes;
    std::vector<double> squaredScores;
    for (std::uint64_t seed = 0; seed < 500; ++seed) {
        Random random({seed, 0});
        const IntensityFit fit =
            fitIntensityModel(window, sampler.draw(random.poisson(sampler.integral()), random), covariates);
        slopes.push_back(fit.estimates[1]);
        squaredScores.push_back(square((fit.estimates[2] + 1) / fit.standardErrors[2]));
    }
    expectMean(slopes, 0.2);
    expectMean(squaredScores, 1);
}

} // namespace
} // namespace semis
