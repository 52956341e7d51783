#include "core/intensity/kernel_intensity.h"

#include "core/intensity/kernel_surface.h"
#include "processing/algorithms/catalog.h"
#include "processing/analysis/maps/intensity_parts.h"
#include "processing/input/parameters/distances.h"
#include "processing/input/parameters/test_settings.h"
#include "processing/input/points/curve_choice.h"
#include "processing/output/raster_writer.h"

namespace semis {
namespace {

Subset withoutWeightless(const Subset& points) {
    if (points.values.empty()) return points;
    Subset kept;
    for (std::size_t i = 0; i < points.places.size(); ++i) {
        if (points.values[i] == 0) continue;
        kept.places.push_back(points.places[i]);
        kept.values.push_back(points.values[i]);
    }
    return kept;
}

double chooseBandwidth(Run& run, const Window& window, const Subset& points) {
    if (run.has(param::bandwidth)) return run.positive(param::bandwidth);
    if (run.choiceIndex(param::kernel) == 1) refuse(tr("The disc kernel needs a BANDWIDTH, which is its radius."));
    if (points.places.size() < 2) refuseScarce(tr("Too few points to choose a bandwidth from. Give a BANDWIDTH."));
    const BandwidthChoice choice =
        run.compute([&](const Progress& progress) { return crossValidatedBandwidth(window, points, progress); }, 0.7);
    run.info(tr("The bandwidth was chosen by likelihood cross-validation."));
    if (choice.isAtLimit)
        run.warn(tr("Cross-validation found no best bandwidth, and stopped at an end of its range: the points show no "
                    "trend, or most share their places. Give a BANDWIDTH."));
    return choice.bandwidth;
}

void runKernelIntensity(Run& run) {
    const PointInput input(run, Setting::Window);
    const Window& window = input.window();
    const double longerSide = std::max(window.bounds().width(), window.bounds().height());
    if (run.has(param::pixelSize))
        checkLimit(std::ceil(window.bounds().width() / run.positive(param::pixelSize)) *
                       std::ceil(window.bounds().height() / run.positive(param::pixelSize)),
                   limits::pixels, tr("pixels"));
    const Subset points = withoutWeightless(chooseSubset(run, input, 1));
    const double bandwidth = chooseBandwidth(run, window, points);
    describeBandwidths(run, bandwidth, bandwidth, input.plane.unit);
    const double pixelSize =
        run.optionalPositive(param::pixelSize)
            .value_or(roundedDown(std::clamp(std::min(bandwidth / 3, window.area() / window.perimeter() / 4),
                                             longerSide / 3000, longerSide / 300)));
    run.note(tr("Pixel size"), withUnit(pixelSize, input.plane.unit));
    if (pixelSize > bandwidth)
        run.warn(tr("The pixels are wider than the bandwidth, so they smooth the surface more than it does. Lower "
                    "PIXEL_SIZE."));
    const std::optional<Surface> surface = run.compute(
        [&, kernel = run.choiceIndex(param::kernel)](const Progress& progress) {
            return kernel == 1 ? discSurface(window, points, bandwidth, pixelSize, progress)
                               : kernelSurface(window, points, bandwidth, pixelSize, progress,
                                               kernel == 0 ? KernelEdge::AtPoints : KernelEdge::AtPixels);
        },
        0.5);
    if (!surface)
        refuse(tr("Some points lie in parts of the window too narrow for pixels of %1. Lower PIXEL_SIZE.",
                  withUnit(pixelSize, input.plane.unit)));
    writeRaster(run, param::output, tr("Intensity, bandwidth %1", withUnit(bandwidth, input.plane.unit)), *surface,
                input.plane);
    writeHomogeneousParts(run, input, points, *surface, bandwidth);
}

} // namespace

Recipe recipes::kernelIntensity() {
    return {
        .id = "kernelintensity",
        .name = tr("Kernel intensity"),
        .question = Question::Location,
        .tags = tr("density,heatmap,heat map,KDE,smoothing,hot spot,hotspot,raster,Diggle,homogeneous,parts"),
        .answers = tr("How does the density of the points vary over the window?"),
        .reading = tr("The raster gives points, or weight, per unit of area. The bandwidth decides what is seen: "
                      "without one, it is chosen to predict each point best from the others. Near the edges, the "
                      "estimate rests on fewer points and is less sure."),
        .alternatives =
            tr("A peak on this map is no test: use Local K. To explain the density by covariates, use Fit an intensity "
               "model."),
        .declare =
            [](Form& form) {
                declarePoints(form);
                declareWindow(form);
                declareTypes(form, TypeUse::Single);
                declareWeights(form);
                declareBandwidth(form,
                                 tr("The standard deviation of the Gaussian kernel. Leave it empty for likelihood "
                                    "cross-validation."),
                                 false);
                form.distance(param::pixelSize, tr("Pixel size"));
                form.choice(param::kernel, tr("Kernel"),
                            {tr("Gaussian"), tr("Disc"), tr("Gaussian, even up to the edges")})
                    .inDialog(2)
                    .since(Release::Second)
                    .advanced()
                    .help(tr("The plain Gaussian map adds up to the total of the points, but is too low along the "
                             "edges. The even one has no such rim, and adds up to about that total. The disc counts "
                             "the points within the bandwidth, and divides by its area in the window."));
                declareParts(form);
                declareThreads(form);
                form.rasterOutput(param::output, tr("Intensity"));
            },
        .run = runKernelIntensity};
}

} // namespace semis
