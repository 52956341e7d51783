#include "core/inference/laws.h"
#include "core/intensity/kernel_surface.h"
#include "core/support/columns.h"
#include "processing/algorithms/catalog.h"
#include "processing/analysis/maps/pattern_map.h"
#include "processing/input/parameters/distances.h"
#include "processing/input/parameters/test_settings.h"
#include "processing/input/points/curve_choice.h"
#include "processing/input/rasters/intensity_terms.h"
#include "processing/output/raster_writer.h"
#include "processing/output/table_writer.h"

namespace semis {
namespace {

/// Those of PIXEL_SIZE, or else of the finest raster.
Grid readFittedPixels(const Run& run, const IntensityTerms& terms, const Box& bounds) {
    if (!run.has(param::pixelSize) && terms.finestPixels()) return *terms.finestPixels();
    const double size =
        run.optionalPositive(param::pixelSize).value_or(roundedDown(std::max(bounds.width(), bounds.height()) / 500));
    checkLimit(std::ceil(bounds.width() / size) * std::ceil(bounds.height() / size), limits::pixels, tr("pixels"));
    return pixelsOver(bounds, size);
}

Surface fittedSurface(const IntensityFit& fit, const IntensityTerms& terms, const Grid& pixels, const Window& window,
                      const Progress& progress) {
    Surface surface{pixels, pixels.coverage(window)};
    for (std::size_t cell = 0; cell < surface.values.size(); ++cell) {
        progress.checkCanceled();
        const Box pixel = surface.grid.box(cell);
        const Box& bounds = window.bounds();
        // The centre of a pixel on the rim may lie beyond a coarser covariate that ends with the window.
        const Point place{std::clamp(pixel.center().x, bounds.xMin, bounds.xMax),
                          std::clamp(pixel.center().y, bounds.yMin, bounds.yMax)};
        double& value = surface.values[cell];
        const double presence = value > 0 ? terms.presenceAt(place) : undefined;
        value = presence > 0 ? fit.intensityAt(terms.model.covariates, place) : presence;
    }
    // Polygons of classes end with the window.
    if (!terms.model.strata.empty()) surface.fillRim(window);
    return surface;
}

void writeTerms(Run& run, const IntensityFit& fit, const IntensityTerms& terms, const TestResult& result,
                Report& report) {
    std::vector<IntensityTerms::Term> all{{"intercept", std::nullopt}};
    all.insert(all.end(), terms.terms.begin(), terms.terms.end());
    const auto valuesOf = [&](const std::vector<double>& values) {
        std::vector<double> picked = columnOf(all, [&](const IntensityTerms::Term& term) {
            return term.covariate ? values[*term.covariate + 1] : undefined;
        });
        picked[0] = values[0];
        return picked;
    };
    const std::vector<double> estimates = valuesOf(fit.estimates);
    const std::vector<double> errors = valuesOf(fit.standardErrors);
    const std::vector<double> robust = valuesOf(fit.robustErrors);
    std::vector<double> scores(all.size());
    for (std::size_t j = 0; j < all.size(); ++j) scores[j] = estimates[j] / robust[j];
    std::vector<double> pValues = columnOf(scores, normalTwoSided);
    pValues[0] = undefined;
    const std::vector<Judgement> tests = judgeExact(pValues, result.significance());
    TableWriter writer(run, param::output,
                       testColumns({Column::text("term"), "estimate", "std_error", "z", "p_value", "robust_se",
                                    "robust_z", "robust_p"}),
                       all.size());
    QStringList names;
    QList<QStringList> rows;
    for (std::size_t j = 0; j < all.size(); ++j) {
        const QString& name = all[j].name;
        const double z = estimates[j] / errors[j];
        names << name;
        writer.add(testRow(
            result,
            {name, estimates[j], errors[j], z, normalTwoSided(z), robust[j], scores[j], normalTwoSided(scores[j])},
            tests[j]));
        rows << QStringList{name,
                            shown(estimates[j], 4),
                            shown(robust[j], 4),
                            shown(scores[j], 3),
                            shown(normalTwoSided(scores[j]), 3),
                            shown(errors[j], 4)};
        const QString factor = shown(std::exp(estimates[j]), 4);
        if (result.weighed(tests[j]).verdict == Verdict::Significant)
            report.finding(all[j].isIndicator
                               ? tr("“%1” multiplies the intensity by %2 (%3).", name, factor, shownTest(tests[j]))
                               : tr("One more unit of “%1” multiplies the intensity by %2 (%3).", name, factor,
                                    shownTest(tests[j])));
    }
    writer.finish(tr("Coefficients"));
    report.table(tr("Coefficients"), {tr("Term"), tr("Estimate"), tr("Robust error"), "z", "p", tr("Poisson error")},
                 rows);
    report.mainFigure({ranking({}, tr("Robust z"), names.mid(1), std::span(scores).subspan(1))},
                      tr("The robust errors allow for the clustering that the covariates leave. The Poisson errors "
                         "suppose independent points, and are far too small for clustered ones."));
}

/// A row for each group. The fit's last test, if there is one more, is that of TEST_TERMS.
void writeNestedTests(Run& run, const IntensityFit& fit, const IntensityTerms& terms, std::size_t tested,
                      const TestResult& result, Report& report) {
    std::vector<double> robust;
    for (std::size_t i = 0; i < terms.groups.size(); ++i)
        robust.push_back(
            chiSquareTail(fit.tests[i].robustWald, static_cast<double>(terms.groups[i].covariates.size())));
    const std::vector<Judgement> judgements = judgeExact(robust, result.significance());
    TableWriter writer(run, param::outputTests,
                       testColumns({Column::text("term"), Column::whole("df"), "lr", "p_value", "aic", "robust_p"}),
                       robust.size());
    QList<QStringList> rows;
    for (std::size_t i = 0; i < robust.size(); ++i) {
        const NestedTest& test = fit.tests[i];
        const auto degrees = static_cast<double>(terms.groups[i].covariates.size());
        const double pValue = chiSquareTail(test.likelihoodRatio, degrees);
        writer.add(testRow(result, {terms.groups[i].name, degrees, test.likelihoodRatio, pValue, test.aic, robust[i]},
                           judgements[i]));
        rows << QStringList{terms.groups[i].name,           shown(degrees),   shown(robust[i], 3),
                            shown(test.likelihoodRatio, 4), shown(pValue, 3), shown(test.aic)};
    }
    writer.finish(tr("Tests of the covariates"));
    report.table(tr("Tests of the covariates"),
                 {tr("Term"), tr("Degrees of freedom"), tr("Robust p"), tr("Likelihood ratio"), tr("Poisson p"),
                  tr("AIC without it")},
                 rows);
    if (tested == 0) return;
    const NestedTest& test = fit.tests.back();
    const auto degrees = static_cast<double>(tested);
    run.setNumber("TEST_LR", test.likelihoodRatio);
    run.setNumber("TEST_DF", degrees);
    run.setNumber("TEST_P_VALUE", chiSquareTail(test.likelihoodRatio, degrees));
    run.setNumber("TEST_P_ROBUST", chiSquareTail(test.robustWald, degrees));
    report.finding(tr("Dropping the tested covariates together: robust %1. The likelihood ratio, which supposes "
                      "independent points, is %2 on %3 degrees of freedom.",
                      shownP(chiSquareTail(test.robustWald, degrees)), shown(test.likelihoodRatio, 4), degrees));
}

void requireConvergence(Run& run, const IntensityFit& fit, const IntensityTerms& terms) {
    QStringList names;
    for (const std::size_t covariate : fit.collinear) names << terms.nameOf(covariate);
    if (names.size() == 1)
        refuse(tr("The covariate “%1” is constant in the window, so its effect cannot be told apart. Remove it.",
                  names[0]));
    if (names.size() > 1)
        refuse(tr("The covariate “%1” is collinear with %2, so its effect cannot be told apart. Remove it.", names[0],
                  quotedList(names.mid(1))));
    if (fit.outcome == IntensityFit::Outcome::Diverged)
        refuse(tr("The fit did not converge. This happens when all the points lie at one extreme of a covariate: "
                  "remove that covariate."));
    if (!fit.isPrecise)
        run.warn(tr("The points hug their covariates so closely that the integral could not be made precise. The "
                    "estimates may be off by over 2% of their errors."));
}

Claim intensityClaim(Run& run, const IntensityFit& fit, const Window& window, double significance) {
    constexpr double fewestClusters = 40;
    const auto degrees = static_cast<double>(fit.estimates.size() - 1);
    const Judgement test =
        judgeExact(std::array{chiSquareTail(fit.againstConstant.robustWald, degrees)}, significance)[0];
    run.setNumber("P_ROBUST", test.pValue);

    if (const double clusters = fit.clusters.parentIntensity * window.area();
        clusters < fewestClusters && fit.clusters.meanOffspring > 1)
        run.caution({Caution::FewClusters}, tr("The points form only about %1 clusters, so even the robust errors are "
                                               "uncertain, and p-values near the level are too small.",
                                               shown(clusters, 2)));
    return {.judgement = test,
            .finding = tr("the intensity depends on the covariates"),
            .absence = tr("No significant effect of the covariates"),
            .untested = tr("No test was made, since the errors of the fit are undefined."),
            .measure = tr("robust Wald test against a constant intensity, %1 on %2 degrees of freedom",
                          shown(fit.againstConstant.robustWald, 4), degrees)};
}

void runIntensityFit(Run& run) {
    const PointInput input(run, Setting::Window);
    const Window& window = input.window();
    const std::vector<Point> points = chooseSubset(run, input, 2).places;
    const double significance = readTestSettings(run).significance;
    const IntensityTerms terms(run, input, points);
    const std::size_t covariates = terms.model.covariates.size();
    if (points.size() <= covariates)
        refuseScarce(tr("Too few points: the layer “%1” has %2 to analyse, and at least %3 are needed.",
                        input.table.name(), points.size(), covariates + 1));
    checkLimit(static_cast<double>(overlayOf(terms.model, window.bounds()).size() * covariates),
               limits::covariateValues, tr("cells × covariates in the overlay of the rasters"));
    const Grid pixels = readFittedPixels(run, terms, window.bounds());
    const std::vector<std::size_t> tested = terms.readTested();
    std::vector<std::vector<std::size_t>> drops;
    for (const IntensityTerms::Group& group : terms.groups) drops.push_back(group.covariates);
    if (!tested.empty()) drops.push_back(tested);
    const IntensityFit fit = run.compute(
        [&](const Progress& progress) {
            return semis::fitIntensityModel(window, points, terms.model, drops, progress);
        },
        0.7);
    requireConvergence(run, fit, terms);

    const double pValue = chiSquareTail(fit.againstConstant.likelihoodRatio, static_cast<double>(covariates));
    run.setNumber("LOG_LIKELIHOOD", fit.logLikelihood);
    run.setNumber("AIC", fit.aic());
    run.setNumber("P_VALUE", pValue);
    if (run.wants(param::outputRaster))
        writeRaster(run, param::outputRaster, tr("Fitted intensity"), run.compute([&](const Progress& progress) {
            return fittedSurface(fit, terms, pixels, window, progress);
        }),
                    input.plane);
    Report report(run);
    const TestResult result(run, {intensityClaim(run, fit, window, significance)});
    report.conclude(result);
    writeTerms(run, fit, terms, result, report);
    writeNestedTests(run, fit, terms, tested.size(), result, report);
    addPatternMap(report, input);
    report.write();
}

} // namespace

Recipe recipes::fitIntensityModel() {
    return {
        .id = "fitintensitymodel",
        .name = tr("Fit an intensity model"),
        .question = Question::Models,
        .tags =
            tr("Poisson,regression,ppm,covariates,habitat,species distribution,log-linear,distance,nested,trend,fit"),
        .answers = tr("Do covariates such as elevation or slope explain where the points are dense?"),
        .reading =
            tr("The logarithm of the intensity is fitted as a sum of rasters, distances, classes and a trend. One more "
               "unit of a covariate "
               "multiplies the intensity by the exponential of its estimate. The p-value compares the model with a "
               "constant intensity, and a lower AIC marks a better model. Give the fitted raster to Inhomogeneous K to "
               "see what clustering is left."),
        .alternatives = tr("Without covariates, use Kernel intensity."),
        .declare =
            [](Form& form) {
                declarePoints(form);
                declareWindow(form);
                declareTypes(form, TypeUse::Single);
                declareIntensityTerms(form);
                form.distance(param::pixelSize, tr("Pixel size")).since(Release::Second).advanced();
                declareSignificance(form);
                declareThreads(form);
                form.sink(param::output, tr("Coefficients"));
                form.rasterOutput(param::outputRaster, tr("Fitted intensity")).offered();
                form.sink(param::outputTests, tr("Tests of the covariates")).since(Release::Second);
                declareReport(form);
                form.result("TEST_LR", tr("Likelihood ratio of the tested covariates"), Release::Second);
                form.result("TEST_DF", tr("Their degrees of freedom"), Release::Second);
                form.result("TEST_P_VALUE", tr("Their p-value, for independent points"), Release::Second);
                form.result("TEST_P_ROBUST", tr("Their p-value that allows for clustering"), Release::Second);
                form.result("LOG_LIKELIHOOD", tr("Log-likelihood"));
                declareVerdict(form);
                form.result("P_ROBUST", tr("p-value that allows for clustering"), Release::Second);
                form.result("AIC", "AIC");
                form.result("P_VALUE", tr("p-value"));
            },
        .run = runIntensityFit};
}

} // namespace semis
