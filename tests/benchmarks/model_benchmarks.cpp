#include "core/fitting/intensity_fit.h"
#include "core/intensity/kernel_surface.h"
#include "core/simulation/clusters.h"
#include "core/simulation/strauss.h"
#include "tests/benchmarks/harness.h"

namespace semis {
namespace {

/// bei's covariates, which peers.R wrote as pairs.
std::vector<Surface> beiCovariates() {
    std::vector<Surface> covariates(2, {Grid::regular({-2.5, -2.5, 1002.5, 502.5}, 201, 101), {}});
    for (const Point pair : pointsFrom("bei_covariates.txt")) {
        covariates[0].values.push_back(pair.x);
        covariates[1].values.push_back(pair.y);
    }
    return covariates;
}

auto inBeiPlot(const std::function<double(const Window&, const Subset&)>& work) {
    return [work, window = Window(shapes::rectangle(1000, 500)), trees = Subset{pointsFrom("bei.txt"), {}}] {
        return work(window, trees);
    };
}

const std::array modelBenchmarks{
    measure("thomas",
            [] {
                return [window = firesWindow()] {
                    Random random({1, 0});
                    return ClusterProcess({ClusterKind::Thomas, 0.01, 2, 20}, window).draw(random);
                };
            }),
    measure("strauss",
            [] {
                return [window = squareWindow(100)] {
                    Random random({1, 0});
                    return drawStrauss(window, {{2}, {0.3}}, 0.2, 1'000'000, random);
                };
            }),
    measure("kernel",
            [] {
                return inBeiPlot([](const Window& window, const Subset& trees) {
                    return kernelSurface(window, trees, 30, 2).value().values[0];
                });
            }),
    measure("intensity_fit",
            [] {
                return inBeiPlot([covariates = beiCovariates()](const Window& window, const Subset& trees) {
                    return fitIntensityModel(window, trees.places, covariates).logLikelihood;
                });
            }),
};

} // namespace
} // namespace semis
