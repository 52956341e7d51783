#include "core/simulation/poisson.h"
#include "processing/algorithms/catalog.h"
#include "processing/analysis/simulation/point_simulation.h"
#include "processing/input/rasters/raster_input.h"

namespace semis {
namespace {

void runPoisson(Run& run) {
    run.requireAtMostOne({param::intensity, param::intensityRaster});
    PointSimulation simulation(run);
    const std::optional<std::size_t> count = simulation.readCount();
    const auto drawWith = [&](const auto& sampler, double expected) {
        if (!count) PointSimulation::checkSize(expected);
        simulation.write(run.compute([&](const Progress& progress) {
            return drawInBatches(count ? *count : simulation.random.poisson(expected), progress,
                                 [&](std::size_t size) { return sampler.draw(size, simulation.random); });
        }));
    };
    if (!run.has(param::intensityRaster))
        return drawWith(WindowSampler(simulation.window()), run.number(param::intensity) * simulation.window().area());
    const Surface surface = readIntensity(run, param::intensityRaster, simulation.plane, simulation.window());
    const SurfaceSampler sampler =
        run.compute([&](const Progress&) { return SurfaceSampler(surface, simulation.window()); }, 0.1);
    drawWith(sampler, sampler.integral());
}

} // namespace

Recipe recipes::simulatePoisson() {
    return {.id = "simulatepoisson",
            .name = tr("Simulate random points"),
            .question = Question::Models,
            .tags = tr("Poisson,CSR,binomial,random points,inhomogeneous,simulation,raster"),
            .answers = tr("What do points look like when they are placed independently, evenly or following a raster?"),
            .reading = tr(
                "With a number of points you get exactly that many. With an intensity the number is itself random. A "
                "raster gives points per unit of area, or with a number of points only the shape of the density."),
            .alternatives = tr(
                "For points that attract or avoid each other, use Simulate clusters or Simulate interacting points."),
            .declare =
                [](Form& form) {
                    declareWindow(form, false);
                    declareAbundance(form,
                                     tr("The mean number of points per square metre, or per square unit of the CRS."));
                    form.raster(param::intensityRaster, tr("Intensity raster")).optional();
                    declareSimulatedPoints(form);
                },
            .run = runPoisson};
}

} // namespace semis
