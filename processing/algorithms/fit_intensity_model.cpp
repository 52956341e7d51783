#include "core/fitting/intensity_fit.h"
#include "core/inference/laws.h"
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

void writeTerms(Run& run, const IntensityFit& fit, const QStringList& names, Report& report) {
    TableWriter writer(run, "OUTPUT", columnsNamed("term$ estimate std_error z p_value"), names.size());
    QList<QStringList> rows;
    std::vector<double> scores;
    for (int j = 0; j < names.size(); ++j) {
        const double z = scores.emplace_back(fit.estimates[j] / fit.standardErrors[j]);
        writer.add({names[j], fit.estimates[j], fit.standardErrors[j], z, normalTwoSided(z)});
        rows << QStringList{names[j], shown(fit.estimates[j], 4), shown(fit.standardErrors[j], 4), shown(z, 3),
                            shown(normalTwoSided(z), 3)};
    }
    writer.finish(tr("Coefficients"));
    report.table(tr("Coefficients"), {tr("Term"), tr("Estimate"), tr("Standard error"), "z", "p"}, rows);
    report.mainFigure({ranking({}, "z", names.mid(1), std::span(scores).subspan(1))},
                      tr("The standard errors suppose independent points. If they cluster beyond what the covariates "
                         "explain, the p-values are too small: check with Inhomogeneous K."));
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
    report.verdict(plainVerdict(pValue, significance, tr("the intensity depends on the covariates"),
                                tr("likelihood ratio %1 against a constant intensity, on %2 degrees of freedom, %3",
                                   shown(fit.likelihoodRatio(), 4), rasters.size(), shownP(pValue))));
    writeTerms(run, fit, names, report);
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
                form.result("AIC", "AIC");
                form.result("P_VALUE", tr("p-value"));
            },
            runIntensityFit};
}

} // namespace semis
