#include "core/functions/community/habitat_association.h"
#include "core/inference/random_shift.h"
#include "core/simulation/turned_gradient.h"
#include "core/support/columns.h"
#include "processing/algorithms/catalog.h"
#include "processing/analysis/curves/window_curves.h"
#include "processing/analysis/maps/pattern_map.h"
#include "processing/analysis/nulls/fitted_models.h"
#include "processing/input/rasters/class_input.h"
#include "processing/output/curve_report.h"
#include "processing/output/table_writer.h"
#include "processing/support/topics.h"

namespace semis {
namespace {

const NullMenu habitatNulls{{Null::Thomas, Null::Shift, Null::Positions}};

struct HabitatResults {
    const PointInput& input;
    const NamedClasses& classes;
    std::span<const TypePair> types;
    std::vector<TypeHabitats> rows;

    QString nameOf(std::size_t row) const { return input.typeName(types[row].reference); }
};

NamedClasses readHabitats(Run& run, const PointInput& input) {
    run.requireAtMostOne({param::classRaster, param::classLayer});
    run.requireAtMostOne({param::breaks, param::classLayer});
    if (!run.has(param::classRaster) && !run.has(param::classLayer))
        refuse(tr("The habitats are missing. Give a CLASS_RASTER, or a CLASS_LAYER with its CLASS_FIELD."));
    NamedClasses classes =
        run.has(param::classLayer)
            ? readClassLayer(run, input.plane, *input.studyWindow)
            : readClassRaster(run, run.sources().rasters.at(param::classRaster).front(), input.plane, input.window());
    if (classes.labels.size() < 2)
        refuseScarce(tr("“%1” has only one class in the window, so there is nothing to compare.", classes.layer));
    run.note(topic::habitats(), tr("%1 classes of “%2”", classes.labels.size(), classes.layer));
    const auto unclassed = std::count_if(input.places().begin(), input.places().end(),
                                         [&](Point place) { return classes.map.at(place) == ClassMap::none; });
    if (unclassed > 0)
        run.warn(
            tr("Left out %1 of the %2 points, which lie on ground without a class.", unclassed, input.pattern.size()));
    return classes;
}

/// How each type is simulated.
struct HabitatNull {
    ProcessDrawer drawer;
    std::vector<Null> kinds;
    /// Those whose structure is as wide as the window. Fitted clusters understate it, so a link needs the `checks` too.
    std::vector<TypePair> trending;
    std::vector<ProcessDrawer> checks;
};

bool isRare(std::size_t count) { return count < FittedClusters::fewestPoints; }

/// Random positions would link a rare type that grows in clumps to whatever habitat they fell in.
ProcessDrawer withRareTypes(Run& run, const PointInput& input, std::span<const TypePair> types, ProcessDrawer drawer) {
    const std::vector<std::size_t> counts = input.pattern.countsByType();
    const auto rare =
        std::count_if(types.begin(), types.end(), [&](TypePair type) { return isRare(counts[type.reference]); });
    if (rare == 0) return drawer;
    if (input.window().isRectangle()) {
        run.note(tr("Types with under 10 points"), tr("%1, which take the torus shift", rare));
        return slidingRareTypes(input, std::move(drawer));
    }
    run.warn(
        tr("Types that were not tested, since they have under 10 points and the window is not a rectangle: %1.", rare));
    return
        [counts, drawer = std::move(drawer)](TypeId type, std::size_t count, Random& random, const Progress& progress) {
            return isRare(counts[type]) ? std::vector<Point>() : drawer(type, count, random, progress);
        };
}

HabitatNull fittedNull(Run& run, const PointInput& input, std::span<const TypePair> types, const TypeSubsets& subsets,
                       const Retention& hasClass) {
    const FittedClusters fitted = fitEveryType(run, input, typesUsed(types, input.pattern.typeCount));
    const std::vector<std::size_t> counts = input.pattern.countsByType();
    const double widestCluster = std::sqrt(input.window().area()) / 8;
    HabitatNull null{withRareTypes(run, input, types, drawerOfClusters(fitted, hasClass))};
    for (const TypePair type : types) {
        const ClusterFit& fit = fitted.fits()[type.reference];
        const bool hasProcess = fit.outcome != ClusterFit::Outcome::NoClustering;
        const bool slides = isRare(counts[type.reference]);
        null.kinds.push_back(slides ? Null::Shift : hasProcess ? Null::Thomas : Null::Positions);
        if (!slides && (!hasProcess || fit.model.scale > widestCluster)) null.trending.push_back(type);
    }
    std::map<TypeId, TurnedGradient> gradients;
    for (const TypePair type : null.trending)
        gradients.try_emplace(type.reference, input.window(), subsets.centers(type).places);
    // The shift keeps any trend, but cuts a gradient in two, which weakens it.
    null.checks = {
        shiftedTypes(subsets, input.window()),
        [fitted, gradients, hasClass](TypeId type, std::size_t count, Random& random, const Progress& progress) {
            const Retention gradient = gradients.at(type).draw(random);
            return fitted.draw(type, count, random, progress,
                               [&](Point place) { return gradient(place) * (hasClass ? hasClass(place) : 1); });
        }};
    return null;
}

HabitatNull habitatNull(Run& run, const PointInput& input, const ClassMap& classes, std::span<const TypePair> types,
                        const TypeSubsets& subsets) {
    const Window& window = input.window();
    Retention hasClass;
    if (sumOf(classes.areas()) < window.area() * (1 - 1e-9))
        hasClass = [&classes](Point place) { return classes.at(place) == ClassMap::none ? 0.0 : 1.0; };
    run.note(topic::nullModel(), run.choiceLabel(param::nullModel));
    const Null kind = habitatNulls.chosen(run);
    const NullTraits traits = traitsOf(kind);
    const std::vector<Null> kinds(types.size(), kind);
    // A clump or two of a scarce type leave most of any plot empty, which these null models allow for.
    if (constexpr std::size_t scarce = 50; input.pattern.size() >= scarce || kind == Null::Positions)
        checkMargin(run, input);
    if (traits.isProcess) return fittedNull(run, input, types, subsets, hasClass);
    if (traits.wrapsAround) {
        if (!window.isRectangle())
            refuse(tr("The torus shift wraps the points around a rectangle, and this window is not one along the axes. "
                      "Choose Thomas clusters."));
        return {shiftedTypes(subsets, window), kinds};
    }
    run.caution({Caution::ClustersIgnored},
                tr("Under random positions, a type that forms clusters seems linked to habitats even if it ignores "
                   "them. Prefer Thomas clusters or the torus shift."));
    return {[hasClass, uniform = WindowSampler(window)](TypeId, std::size_t count, Random& random,
                                                        const Progress& progress) {
                return drawRetained(uniform, count, hasClass, random, progress);
            },
            kinds};
}

/// `again` has the tests of the `trending` types, in the same order.
void confirmTrending(HabitatResults& results, std::span<const TypePair> trending, std::span<const TypeHabitats> again) {
    for (std::size_t t = 0, i = 0; t < results.rows.size() && i < trending.size(); ++t) {
        if (results.types[t].reference != trending[i].reference) continue;
        TypeHabitats& row = results.rows[t];
        confirm({&row.judgement, 1}, {&again[i].judgement, 1});
        for (std::size_t cell = 0; cell < row.cells.size(); ++cell)
            confirm({&row.cells[cell].judgement, 1}, {&again[i].cells[cell].judgement, 1});
        ++i;
    }
}

void writeHabitats(Run& run, const HabitatResults& results, const TestResult& verdicts) {
    const QStringList& labels = results.classes.labels;
    TableWriter cells(run, param::output,
                      testColumns({Column::text("reference"), Column::text("class"), "area", "obs", "expected",
                                   "quotient", "lo", "hi", "p_value", "p_adjusted"}),
                      results.rows.size() * labels.size());
    TableWriter summary(run, param::outputSummary,
                        testColumns({Column::text("reference"), Column::whole("n"), "chi2", "p_value", "p_adjusted"}),
                        results.rows.size());
    for (std::size_t t = 0; t < results.rows.size(); ++t) {
        const TypeHabitats& row = results.rows[t];
        summary.add(testRow(
            verdicts, {results.nameOf(t), row.count, row.chiSquare, row.judgement.pValue, row.judgement.pAdjusted},
            verdicts.claims()[t]));
        for (int i = 0; i < labels.size(); ++i) {
            const HabitatCell& cell = row.cells[i];
            cells.add(testRow(verdicts,
                              {results.nameOf(t), labels[i], results.classes.map.areas()[i], cell.observed,
                               cell.expected, ratio(cell.observed, cell.expected), cell.simulated.low,
                               cell.simulated.high, cell.judgement.pValue, cell.judgement.pAdjusted},
                              cell.judgement));
            countSimulations(run, std::span(&cell.judgement, 1));
        }
    }
    cells.finish(tr("Types in habitats"));
    summary.finish(tr("Test of each type"));
    if (results.rows.size() > 1) return;
    run.setNumber("CHI2", results.rows[0].chiSquare);
    run.setNumber("P_VALUE", results.rows[0].judgement.pValue);
}

Panel habitatPanel(const QString& title, const QStringList& labels, const TypeHabitats& row) {
    Series bounds{Series::Kind::Bars, tr("Pointwise bounds"), palette::innerBand};
    Series observed{Series::Kind::Bars, tr("Observed"), palette::black};
    Panel panel{title, tr("Observed over expected"), {}, {}};
    for (int i = std::min<int>(labels.size(), 15); i-- > 0;) {
        const HabitatCell& cell = row.cells[i];
        const auto add = [&](Series& bars, double from, double to, double thickness) {
            if (!isDefined(from + to)) return;
            bars.x.push_back(from);
            bars.high.push_back(to);
            bars.y.push_back(static_cast<double>(panel.rowNames.size()) - thickness / 2);
            bars.thickness.push_back(thickness);
        };
        add(bounds, ratio(cell.simulated.low, cell.expected), ratio(cell.simulated.high, cell.expected), 0.7);
        add(observed, std::min(ratio(cell.observed, cell.expected), 1.0),
            std::max(ratio(cell.observed, cell.expected), 1.0), 0.2);
        panel.rowNames << labels[i];
    }
    if (!bounds.x.empty()) panel.series.push_back(bounds);
    panel.series.insert(panel.series.end(),
                        {observed, {Series::Kind::Marker, tr("No preference"), palette::vermilion, {1}, {0}}});
    return panel;
}

/// Cites the classes that are significant themselves, or else the one that is farthest from its expected count.
QString habitatFinding(const QStringList& labels, const TypeHabitats& row) {
    constexpr int mostCited = 3;
    const std::vector<int> order = largestFirst(columnOf(row.cells, [](const HabitatCell& cell) {
        return ratio(std::abs(cell.observed - cell.expected), std::sqrt(cell.expected));
    }));
    const auto quotientIn = [&](int i) {
        return tr("%1 times as many points as expected in “%2”",
                  shown(row.cells[i].observed / row.cells[i].expected, 3), labels[i]);
    };
    QStringList cited;
    for (const int i : order)
        if (row.cells[i].judgement.verdict == Verdict::Significant) cited << quotientIn(i);
    if (!cited.isEmpty()) return tr("linked to the habitats, with %1", plainList(cited, mostCited));
    return order.empty()
               ? QString()
               : tr("linked to the habitats as a whole; no one class is significant, and the largest gap is %1",
                    quotientIn(order[0]));
}

std::vector<Claim> habitatClaims(const HabitatResults& results, std::span<const Null> kinds) {
    std::vector<Claim> claims;
    claims.reserve(results.rows.size());
    for (const TypeHabitats& row : results.rows) {
        claims.push_back({.subject = results.nameOf(claims.size()),
                          .judgement = row.judgement,
                          .finding = habitatFinding(results.classes.labels, row),
                          .absence = tr("No significant link with the habitats"),
                          .untested = tr("χ² = %1, which was not tested.", shown(row.chiSquare, 4)),
                          .measure = "χ² = " + shown(row.chiSquare, 4),
                          .nullModel = kinds.empty() ? QString() : nullName(kinds[claims.size()]),
                          .check = Check::Trend,
                          .gist = {tr("linked to the habitats"), true},
                          .strength = row.chiSquare});
    }
    return claims;
}

void reportHabitats(Run& run, const HabitatResults& results, const TestResult& verdicts) {
    Figure panels;
    for (const TypeHabitats& row : results.rows)
        panels.push_back(habitatPanel(results.nameOf(panels.size()), results.classes.labels, row));
    Report report(run);
    report.conclude(verdicts);
    report.mainFigure(mostTellingPanels(panels, verdicts),
                      tr("Each black bar runs from 1 to a type's points in a class, over those that its area would "
                         "get. The blue bars hold what chance gives for one class chosen beforehand.") +
                          panelSelection(panels.size()));
    addPatternMap(report, results.input, results.types);
    report.cite({cite::plotkin, cite::harms});
    report.write();
}

void runHabitats(Run& run) {
    const PointInput input(run, Setting::Window);
    const std::vector<TypePair> types = chooseCurves(run, input);
    const NamedClasses classes = readHabitats(run, input);
    const SimulationPlan plan = readPlan(run);
    checkSimulationSize(plan, types.size() * (classes.labels.size() + 1));
    warnIfFewSimulations(run, plan.count, plan.significance);
    const TypeSubsets subsets(input.pattern, types);
    const HabitatNull null = plan.count > 0 ? habitatNull(run, input, classes.map, types, subsets) : HabitatNull();
    const auto test = [&](std::span<const TypePair> tested, const ProcessDrawer& drawer) {
        return run.compute([&](const Progress& progress) {
            return testHabitats(classes.map, input.pattern, tested,
                                drawer ? input.recording.round(drawer, input.window()) : nullptr, plan, progress);
        });
    };
    HabitatResults results{input, classes, types, test(types, null.drawer)};
    if (!null.trending.empty()) {
        run.note(tr("Types without clusters much smaller than the window"),
                 tr("%1, whose links must hold under the torus shift, and with their gradient turned at random",
                    null.trending.size()));
        for (const ProcessDrawer& check : null.checks)
            confirmTrending(results, null.trending, test(null.trending, check));
    }
    const TestResult verdicts(run, habitatClaims(results, null.kinds));
    writeHabitats(run, results, verdicts);
    reportHabitats(run, results, verdicts);
}

} // namespace

Recipe recipes::habitatAssociation() {
    return {
        .id = "habitatassociation",
        .name = tr("Habitat association"),
        .question = Question::Communities,
        .tags = tr("habitat,soil,niche,preference,torus,translation,Harms,Plotkin,species,land use,class"),
        .answers =
            tr("Which species favour or avoid some habitats, beyond what their clustering would give by chance?"),
        .reading =
            tr("A quotient above 1 means more points in a class than its area would get. Clusters land in one habitat "
               "or another by chance, so each type is compared with patterns that are as clustered, and ignore the "
               "habitats. Among many types, rely on the adjusted p-values."),
        .alternatives =
            tr("For several covariates at once, or for quantities that you do not want to cut into classes, use Fit an "
               "intensity model."),
        .declare =
            [](Form& form) {
                declarePoints(form);
                declareWindow(form);
                declareTypes(form, TypeUse::Single);
                form.raster(param::classRaster, tr("Raster of classes")).optional();
                form.text(param::breaks, tr("Values at which to cut a raster of numbers"))
                    .optional()
                    .help(tr("Such as 120,140. A value at a break is in the class above it."));
                declareClassLayer(form);
                form.entry(param::windowSurveyed).advanced();
                habitatNulls.declare(form, {capitalized(nullName(Null::Thomas)), tr("Torus shift (rectangles)")})
                    .advanced();
                declareSimulations(form, 999);
                form.sink(param::output, tr("Types in habitats"));
                form.sink(param::outputSummary, tr("Test of each type")).offered();
                declareReport(form);
                form.result("CHI2", "χ²");
                form.result("P_VALUE", tr("p-value"));
            },
        .run = runHabitats};
}

} // namespace semis
