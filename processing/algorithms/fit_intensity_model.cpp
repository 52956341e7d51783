#include "core/fitting/intensity_fit.h"
#include "core/inference/laws.h"
#include "core/support/columns.h"
#include "processing/algorithms/catalog.h"
#include "processing/analysis/pattern_map.h"
#include "processing/input/curve_choice.h"
#include "processing/input/raster_input.h"
#include "processing/input/test_settings.h"
#include "processing/output/raster_writer.h"
#include "processing/output/table_writer.h"

namespace semis {
namespace {

/// On the pixels of the finest covariate.
Surface fittedSurface(const IntensityFit& fit, const std::vector<Surface>& covariates, const Window& window,
                      const Progress& progress) {
    const auto finest = std::min_element(covariates.begin(), covariates.end(), [](const Surface& a, const Surface& b) {
        return a.grid.box(0).area() < b.grid.box(0).area();
    });
    Surface surface{finest->grid, finest->grid.coverage(window)};
    for (std::size_t cell = 0; cell < surface.values.size(); ++cell) {
        progress.checkCanceled();
        const Box pixel = surface.grid.box(cell);
        const Box& bounds = window.bounds();
        // The centre of a pixel on the rim may lie beyond a coarser covariate that ends with the window.
        const Point place{std::clamp(pixel.center().x, bounds.xMin, bounds.xMax),
                          std::clamp(pixel.center().y, bounds.yMin, bounds.yMax)};
        surface.values[cell] = surface.values[cell] > 0 ? fit.intensityAt(covariates, place) : undefined;
    }
    return surface;
}

void writeTerms(Run& run, const IntensityFit& fit, const QStringList& names, double significance, Report& report) {
    std::vector<double> scores(names.size());
    for (int j = 0; j < names.size(); ++j) scores[j] = fit.estimates[j] / fit.robustErrors[j];
    std::vector<double> pValues = columnOf(scores, normalTwoSided);
    pValues[0] = undefined;
    const std::vector<Judgement> tests = judgeExact(pValues, significance);
    TableWriter writer(run, "OUTPUT",
                       columnsNamed("term$ estimate std_error z p_value robust_se robust_z robust_p") +
                           columnsNamed(verdictColumns),
                       names.size());
    QList<QStringList> rows;
    for (int j = 0; j < names.size(); ++j) {
        const double z = fit.estimates[j] / fit.standardErrors[j];
        writer.add(QVariantList{names[j], fit.estimates[j], fit.standardErrors[j], z, normalTwoSided(z),
                                fit.robustErrors[j], scores[j], normalTwoSided(scores[j])} +
                   verdictCells(tests[j]));
        rows << QStringList{names[j],
                            shown(fit.estimates[j], 4),
                            shown(fit.robustErrors[j], 4),
                            shown(scores[j], 3),
                            shown(normalTwoSided(scores[j]), 3),
                            shown(fit.standardErrors[j], 4)};
        if (tests[j].verdict == Verdict::Significant)
            report.finding(tr("One more unit of “%1” multiplies the intensity by %2 (%3).", names[j],
                              shown(std::exp(fit.estimates[j]), 4), shownTest(tests[j])));
    }
    writer.finish(tr("Coefficients"));
    report.table(tr("Coefficients"), {tr("Term"), tr("Estimate"), tr("Robust error"), "z", "p", tr("Poisson error")},
                 rows);
    report.mainFigure(
        {ranking({}, tr("Robust z"), names.mid(1), std::span(scores).subspan(1))},
        tr("The robust errors allow for the clustering that the covariates leave. The Poisson errors suppose "
           "independent points, and are far too small for clustered ones."));
}

QString intensityVerdict(Run& run, const IntensityFit& fit, const Window& window, double significance) {
    constexpr double fewestClusters = 40;
    const auto degrees = static_cast<double>(fit.estimates.size() - 1);
    const Judgement test = judgeExact(std::array{chiSquareTail(fit.robustWald, degrees)}, significance)[0];
    run.setNumber("P_ROBUST", test.pValue);
    setVerdict(run, test);
    if (const double clusters = fit.clusters.parentIntensity * window.area();
        clusters < fewestClusters && fit.clusters.meanOffspring > 1)
        run.caution(tr("the points form few clusters"),
                    tr("The points form only about %1 clusters, so even the robust errors are "
                       "uncertain, and p-values near the level are too small.",
                       shown(clusters, 2)));
    return verdictSentence(test, tr("the intensity depends on the covariates"),
                           tr("robust Wald test against a constant intensity, %1 on %2 degrees of freedom, %3",
                              shown(fit.robustWald, 4), degrees, shownP(test.pValue)),
                           tr("No significant effect of the covariates"));
}

void runIntensityFit(Run& run) {
    const PointInput input(run);
    const Window& window = input.window();
    const std::vector<RasterSource>& rasters = run.sources().rasters["COVARIATES"];
    if (rasters.empty()) refuse(tr("%1 needs a layer.", run.title("COVARIATES")));
    const std::vector<Point> points = chooseSubset(run, input, rasters.size() + 1).places;
    const double significance = readTestSettings(run).significance;
    std::vector<Surface> covariates;
    QStringList names{"intercept"};
    for (const RasterSource& raster : rasters) {
        valuesAt(covariates.emplace_back(readCovariate(run, raster, input.plane, window)), raster.name, points);
        names << raster.name;
    }
    checkLimit(static_cast<double>(overlayOf(covariates, window.bounds()).size() * rasters.size()),
               limits::covariateValues, tr("cells × covariates in the overlay of the rasters"));
    const IntensityFit fit = run.compute(
        [&](const Progress& progress) { return semis::fitIntensityModel(window, points, covariates, progress); }, 0.7);
    if (fit.outcome == IntensityFit::Outcome::Collinear)
        refuse(tr("The covariate “%1” is constant in the window, or collinear with those before it, so its effect "
                  "cannot be told apart. Remove it.",
                  rasters[fit.redundant].name));
    if (fit.outcome == IntensityFit::Outcome::Diverged)
        refuse(tr("The fit did not converge. This happens when all the points lie at one extreme of a covariate: "
                  "remove that covariate."));
    const double pValue = chiSquareTail(fit.likelihoodRatio(), static_cast<double>(rasters.size()));
    run.setNumber("LOG_LIKELIHOOD", fit.logLikelihood);
    run.setNumber("AIC", fit.aic());
    run.setNumber("P_VALUE", pValue);
    if (run.wants("OUTPUT_RASTER"))
        writeRaster(run, "OUTPUT_RASTER", tr("Fitted intensity"), run.compute([&](const Progress& progress) {
            return fittedSurface(fit, covariates, window, progress);
        }),
                    input.plane);
    Report report(run);
    report.verdict(intensityVerdict(run, fit, window, significance));
    writeTerms(run, fit, names, significance, report);
    addPatternMap(report, input);
    report.write();
}

} // namespace

Recipe recipes::fitIntensityModel() {
    return {"fitintensitymodel",
            tr("Fit an intensity model"),
            Question::Models,
            tr("Poisson,regression,ppm,covariates,habitat,species distribution,log-linear,trend,fit"),
            tr("Do covariates such as elevation or slope explain where the points are dense?"),
            tr("The logarithm of the intensity is fitted as a sum of the rasters. One more unit of a covariate "
               "multiplies the intensity by the exponential of its estimate. The p-value compares the model with a "
               "constant intensity, and a lower AIC marks a better model. Give the fitted raster to Inhomogeneous K to "
               "see what clustering is left."),
            tr("Without covariates, use Kernel intensity."),
            [](Form& form) {
                declarePoints(form);
                declareWindow(form);
                declareTypes(form, TypeUse::Single);
                form.layers("COVARIATES", tr("Covariates"), compat::rasterLayer)
                    .help(tr("Rasters of numbers. They may differ in grid and in CRS."));
                declareSignificance(form);
                declareThreads(form);
                form.sink("OUTPUT", tr("Coefficients"));
                form.rasterOutput("OUTPUT_RASTER", tr("Fitted intensity")).offered();
                declareReport(form);
                form.result("LOG_LIKELIHOOD", tr("Log-likelihood"));
                declareVerdict(form);
                form.result("P_ROBUST", tr("p-value that allows for clustering"), Release::Second);
                form.result("AIC", "AIC");
                form.result("P_VALUE", tr("p-value"));
            },
            runIntensityFit};
}

} // namespace semis
