#include "core/functions/inhomogeneous_k.h"

#include "processing/algorithms/catalog.h"
#include "processing/analysis/ring_corrections.h"
#include "processing/input/raster_input.h"

namespace semis {
namespace {

constexpr int inhomogeneousG = 4;

/// The kernel's bandwidth, if the intensity is to be estimated from the points.
std::optional<double> readIntensityBandwidth(Run& run, const PointInput& input) {
    if (run.has("INTENSITY_RASTER") || run.has("INTENSITY_FIELD")) return std::nullopt;
    const double bandwidth =
        run.optionalPositive("INTENSITY_BANDWIDTH").value_or(roundedDown(std::sqrt(input.window().area()) / 6));
    if (!run.has("INTENSITY_BANDWIDTH"))
        run.warn(tr("No intensity was given, so it is estimated with a bandwidth of %1. This sets the scale between "
                    "trend and clustering: choose it with care.",
                    withUnit(bandwidth, input.plane.unit)));
    run.note(tr("Intensity"),
             tr("kernel estimate for each type, with a bandwidth of %1", withUnit(bandwidth, input.plane.unit)));
    return bandwidth;
}

void finishInhomogeneous(CurveAnalysis& analysis, std::optional<double> bandwidth) {
    const std::vector<Citation> sources{cite::inhomogeneous};
    if (analysis.run.choiceIndex("FUNCTION") == inhomogeneousG) {
        const RingCorrections corrections(analysis);
        const Statistic statistic = corrections.statistic(
            [&](const EdgeCorrection& correction) { return inhomogeneousStatistic(correction, KForm::K, bandwidth); });
        return analysis.finish({tr("Inhomogeneous %1", QString("g(r)")), statistic,
                                [&](TypePair curve) { return corrections.of(curve).recovered(); }, sources});
    }
    const auto form = analysis.run.choice<KForm>("FUNCTION");
    const EdgeCorrection correction =
        readCorrection(analysis.run, analysis.input, DistanceKernel::within(analysis.radii, analysis.input.tolerance));
    analysis.finish({tr("Inhomogeneous %1", kFormName(analysis, form)),
                     inhomogeneousStatistic(correction, form, bandwidth), everywhere(kBenchmark(correction, form)),
                     sources});
}

void runInhomogeneous(Run& run) {
    run.requireAtMostOne({"INTENSITY_RASTER", "INTENSITY_FIELD", "INTENSITY_BANDWIDTH"});
    PointInput input(run, {"INTENSITY_FIELD", Sign::Positive});
    CurveAnalysis analysis(run, input, chooseCurves(run, input), usualReach(input));
    analysis.chooseNull(topographicNulls);
    const bool drawsPlaces = analysis.plan.count > 0 && analysis.null.kind == Null::Positions;
    if (drawsPlaces && run.has("INTENSITY_FIELD"))
        refuse(tr("INTENSITY_FIELD gives no surface to draw random positions from. Give INTENSITY_RASTER or "
                  "INTENSITY_BANDWIDTH, choose random labelling, or set SIMULATIONS to 0."));
    if (drawsPlaces) analysis.null.name = tr("random positions that follow the intensity");
    if (const std::optional<double> bandwidth = readIntensityBandwidth(run, input); !run.has("INTENSITY_RASTER")) {
        if (drawsPlaces && bandwidth) analysis.null.model = drawsFromKernels(input.window(), input.pattern, *bandwidth);
        return finishInhomogeneous(analysis, bandwidth);
    }
    const QString name = run.sources().rasters.at("INTENSITY_RASTER").front().name;
    const Surface surface = readIntensity(run, "INTENSITY_RASTER", input.plane, input.window());
    input.pattern.values = valuesAt(surface, name, input.places());
    if (const auto zeros = std::count(input.pattern.values.begin(), input.pattern.values.end(), 0.0); zeros > 0)
        refuse(tr("Points where the raster “%1” is 0, and so says that none can be: %2. Give a smoother intensity.",
                  name, zeros));
    const SurfaceSampler sampler(surface, input.window());
    analysis.null.fingerprint = bytesOf(surface.values);
    if (drawsPlaces) analysis.null.model = drawsFromSurface(surface, sampler);
    finishInhomogeneous(analysis, std::nullopt);
}

} // namespace

Recipe recipes::inhomogeneousK() {
    return {"inhomogeneousk",
            tr("Inhomogeneous K"),
            Question::Clustering,
            tr("Ripley,Kinhom,Baddeley,trend,gradient,heterogeneous,intensity,cluster"),
            tr("Once a trend in density is allowed for, are the points still clustered or regular?"),
            tr("Each pair is weighted by the inverse of the intensity at its two points, and the curve reads like "
               "Ripley's K. The intensity comes from a raster, from a field, or from the points themselves through a "
               "kernel; only its shape matters. A kernel absorbs all structure wider than its bandwidth, so trust only "
               "distances below it."),
            tr("Fit an intensity model to make the raster from covariates. If other points show where the type could "
               "be, the M function needs no intensity."),
            [](Form& form) {
                declareTopographic(form);
                form.raster("INTENSITY_RASTER", tr("Intensity raster")).optional();
                form.distance("INTENSITY_BANDWIDTH", tr("Or the bandwidth of a kernel intensity"));
                form.field("INTENSITY_FIELD", tr("Intensity field")).optional().advanced();
                form.choice("FUNCTION", tr("Function"), kForms() << "g(r)").advanced();
                declareCorrection(form);
                declareRingWidth(form);
                declareNullModel(form, topographicNulls, true);
                declareCurveTest(form);
                declareCurveOutputs(form);
            },
            runInhomogeneous};
}

} // namespace semis
