#include "core/fitting/raised_incidence.h"
#include "core/inference/laws.h"
#include "core/support/columns.h"
#include "core/support/parallel.h"
#include "processing/algorithms/catalog.h"
#include "processing/analysis/maps/pattern_map.h"
#include "processing/analysis/maps/point_output.h"
#include "processing/analysis/nulls/survey_checks.h"
#include "processing/input/geometry/features.h"
#include "processing/input/parameters/test_settings.h"
#include "processing/input/points/curve_choice.h"
#include "processing/output/report.h"
#include "processing/results/curve_set.h"

namespace semis {
namespace {

struct SourceGroups {
    QStringList names;
    std::vector<std::vector<FeatureDistance>> sources;
};

SourceGroups readSources(Run& run, const PointInput& input) {
    InputTable table(run, param::sources);
    const int column = table.fieldOf(param::sourceField);
    const std::vector<LaidFeature> features = readFeatures(table, input.plane, {column});
    warnIfElsewhere(table, features, input.bounds());
    checkLimit(static_cast<double>(features.size() * input.pattern.size()), limits::sourceDistances,
               tr("points × sources"));
    Labels labels(run.flag(param::caseSensitive));
    Omissions unnamed;
    std::vector<std::vector<FeatureDistance>> byLabel;
    for (const LaidFeature& feature : features) {
        const Row row{table, feature.row};
        const int label = labels.add(column < 0 ? QVariant("all") : row.value(column));
        byLabel.resize(labels.size());
        label == Labels::none ? unnamed.add(row) : byLabel[label].push_back(FeatureDistance(feature.shapes));
    }
    if (labels.size() == 0)
        refuse(tr("The field “%1” of the layer “%2” is empty. Choose another SOURCE_FIELD.", table.fieldName(column),
                  table.name()));
    if (column >= 0) unnamed.warn(table, tr("for lack of a value in “%1”", table.fieldName(column)));
    if (column >= 0) labels.warn(run, table.fieldName(column));
    checkLimit(labels.size(), limits::interactionSteps, tr("groups of sources"));
    const std::vector<int> ranks = labels.sort();
    SourceGroups groups{labels.names(), std::vector<std::vector<FeatureDistance>>(ranks.size())};
    for (std::size_t i = 0; i < ranks.size(); ++i) groups.sources[ranks[i]] = std::move(byLabel[i]);
    run.note(tr("Sources"), tr("%1 features of “%2”", features.size(), table.name()));
    return groups;
}

RaisedIncidence modelAround(const SourceGroups& groups, const PointInput& input, std::span<const std::uint32_t> points,
                            const Progress& progress) {
    std::vector<std::vector<double>> squares;
    for (const std::vector<FeatureDistance>& sources : groups.sources) {
        std::vector<double>& own = squares.emplace_back(points.size() * sources.size());
        parallelBlocks(own.size(), progress.part(0), [&](std::size_t begin, std::size_t end) {
            for (std::size_t i = begin; i < end; ++i)
                own[i] = square(sources[i % sources.size()].from(input.places()[points[i / sources.size()]]));
        });
    }
    return {points.size(), std::move(squares)};
}

/// Where the classes of distance end among the points, from the nearest on. They are tenths, but an effect often rests
/// on a handful of points, so the first tenth is halved again and again.
std::vector<std::size_t> classEnds(std::size_t points) {
    constexpr std::size_t fewest = 6;
    std::vector<std::size_t> ends;
    for (std::size_t end = points / 20; end >= fewest; end /= 2) ends.insert(ends.begin(), end);
    for (std::size_t tenth = 1; tenth <= 10; ++tenth) ends.push_back(tenth * points / 10);
    return ends;
}

/// "Within 2 km of a source, 4 of the 9 points are cases (44%), against 5.6% farther away."
QString evidenceNear(double reach, const QString& unit, std::span<const double> distances,
                     std::span<const std::uint8_t> isCase) {
    std::array<double, 2> points{};
    std::array<double, 2> cases{};
    for (std::size_t i = 0; i < distances.size(); ++i) {
        const std::size_t side = distances[i] <= reach ? 0 : 1;
        points.at(side) += 1;
        cases.at(side) += isCase[i];
    }
    if (points[0] == 0 || points[1] == 0) return {};
    return tr("Within %1 of a source, %2 of the %3 points are cases (%4%), against %5% farther away.",
              withUnit(reach, unit), cases[0], points[0], shown(100 * cases[0] / points[0], 2),
              shown(100 * cases[1] / points[1], 2));
}

/// The fitted odds around one source, beside those of the points in classes of distance to the nearest.
Panel riskPanel(const QString& title, const QString& unit, std::span<const double> distances,
                std::span<const std::uint8_t> isCase, const SourceEffect& effect, double rho) {
    std::vector<int> order = largestFirst(distances);
    std::reverse(order.begin(), order.end());
    Series seen{Series::Kind::Dots, tr("Observed, in classes of distance"), palette::black};
    for (std::size_t begin = 0; const std::size_t end : classEnds(order.size())) {
        const std::span<const int> some = std::span(order).first(end).subspan(std::exchange(begin, end));
        const double cases = sumOf(columnOf(some, [&](int i) { return static_cast<double>(isCase[i]); }));
        seen.x.push_back(
            ratio(sumOf(columnOf(some, [&](int i) { return distances[i]; })), static_cast<double>(some.size())));
        seen.y.push_back(ratio(cases, static_cast<double>(some.size()) - cases) / rho);
    }
    constexpr std::size_t mostTicks = 500;
    Series ticks{Series::Kind::Ranges, tr("Each case"), palette::gray};
    for (const int i : order)
        if (isCase[i] != 0) ticks.x.push_back(distances[i]);
    if (ticks.x.size() > mostTicks) ticks = {Series::Kind::Ranges};
    ticks.high = ticks.x;
    ticks.y.assign(ticks.x.size(), 0);
    std::vector<double> radii = stepsUpTo(distances[order.back()], 300);
    radii.insert(radii.begin(), distances[order.front()]);
    std::erase_if(radii, [&](double radius) { return radius < distances[order.front()]; });
    return {title,
            distanceAxis(unit),
            tr("Relative risk (odds)"),
            {{Series::Kind::Dashed, tr("No effect"), palette::vermilion, {0, radii.back()}, {1, 1}},
             {Series::Kind::Line, tr("Fitted"), palette::blue, radii,
              columnOf(radii, [&](double radius) { return effect.factorAt(square(radius)); })},
             seen,
             ticks}};
}

void writeEffects(Run& run, const SourceGroups& groups, const IncidenceFit& fit, std::span<const double> dropping) {
    TableWriter writer(run, param::output, Columns{Column::text("source"), "alpha", "beta", "range", "lr"},
                       fit.effects.size());
    for (int i = 0; i < groups.names.size(); ++i) {
        const SourceEffect& effect = fit.effects[i];
        writer.add({groups.names[i], effect.alpha, 1 / square(effect.range), effect.range, dropping[i]});
        if (effect.isAtLimit)
            run.warn(tr(
                "The effect of the sources “%1” ends on a bound of the search, so its size and its range mean little.",
                groups.names[i]));
    }
    writer.finish(tr("Effects of the sources"));
    run.setNumber("RHO", fit.rho);
    run.setNumber("LOG_LIKELIHOOD", fit.logLikelihood);
    run.setNumber("LR", fit.likelihoodRatio);
    run.setNumber("P_CHI2", chiSquareTail(fit.likelihoodRatio, 2 * static_cast<double>(fit.effects.size())));
    if (fit.effects.size() > 1) return;
    run.setNumber("ALPHA", fit.effects[0].alpha);
    run.setNumber("BETA", 1 / square(fit.effects[0].range));
}

struct CasesAndControls {
    /// Leaves out the points that `repeats` marks, if it is not empty.
    CasesAndControls(const Pattern& pattern, TypePair types, const std::vector<bool>& repeats = {}) {
        for (std::uint32_t i = 0; i < pattern.size(); ++i) {
            if (!types.includes(pattern.types[i]) || (!repeats.empty() && repeats[i])) continue;
            points.push_back(i);
            isCase.push_back(pattern.types[i] == types.reference ? 1 : 0);
        }
    }

    std::vector<std::uint32_t> points;
    std::vector<std::uint8_t> isCase;
};

/// A claim must hold with double entries, or the cases of one household, counted once.
Judgement confirmedWithoutRepeats(Run& run, const PointInput& input, TypePair types, const SourceGroups& groups,
                                  const SimulationPlan& plan, Judgement test) {
    const std::vector<bool> repeats = plan.count > 0 ? doubleEntriesOf(run, input) : std::vector<bool>();
    if (repeats.empty()) return test;
    const CasesAndControls once(input.pattern, types, repeats);
    confirm({&test, 1}, run.compute([&](const Progress& progress) {
        const RaisedIncidence model = modelAround(groups, input, once.points, progress);
        return model.test(once.isCase, model.fit(once.isCase, progress.part(0)), plan, progress).judgements;
    }));
    return test;
}

void runIncidence(Run& run) {
    const PointInput input(run, Setting::Plane, {}, PointInput::Rows::Keep);
    const TypePair types = chooseCases(run, input);
    const SourceGroups groups = readSources(run, input);
    const SimulationPlan plan = readPlan(run);
    const CasesAndControls all(input.pattern, types);
    const std::vector<std::uint32_t>& points = all.points;
    const std::vector<std::uint8_t>& isCase = all.isCase;
    if (isCase.size() < 3)
        refuseScarce(tr("Too few points: the layer “%1” has %2 to analyse, and at least %3 are needed.",
                        input.table.name(), isCase.size(), 3));
    const RaisedIncidence model =
        run.compute([&](const Progress& progress) { return modelAround(groups, input, points, progress); }, 0.01);
    const IncidenceFit fit = run.compute([&](const Progress& progress) { return model.fit(isCase, progress); }, 0.01);
    std::vector<double> dropping(fit.effects.size());
    for (std::size_t group = 0; group < dropping.size(); ++group)
        dropping[group] = std::max(
            fit.likelihoodRatio -
                run.compute(
                    [&](const Progress& progress) { return model.fit(isCase, progress, group).likelihoodRatio; }, 0.01),
            0.0);
    const ScalarTests tests =
        run.compute([&](const Progress& progress) { return model.test(isCase, fit, plan, progress); });
    const Judgement test = confirmedWithoutRepeats(run, input, types, groups, plan, tests.judgements[0]);

    run.setNumber("P_VALUE", test.pValue);
    writeEffects(run, groups, fit, dropping);
    const std::vector<double> risks = model.relativeRisks(fit);
    writePoints(
        run, input, param::outputPoints, Columns{"probability", "relative_risk"}, points,
        [&](std::size_t i) {
            return QVariantList{1 - 1 / (1 + fit.rho * risks[i]), risks[i]};
        },
        tr("Points with their risks"),
        [&](compat::GeometryType geometry) { return sequentialStyle(geometry, "relative_risk", risks); });

    Report report(run);
    const QString finding = tr("cases are more frequent near the sources, with odds up to %1 times those far away",
                               shown(*std::max_element(risks.begin(), risks.end()), 3));
    const QString ratio = tr("likelihood ratio %1", shown(fit.likelihoodRatio, 4));
    report.conclude(TestResult(run, {Claim{.judgement = test,
                                           .finding = finding,
                                           .absence = tr("No significant rise of the risk near the sources"),
                                           .untested = tr("No test was made (%1).", ratio),
                                           .measure = ratio,
                                           .nullModel = tr("random labelling")}}));
    Figure figure;
    for (int i = 0; i < groups.names.size(); ++i) {
        const SourceEffect& effect = fit.effects[i];
        const QString name = run.has(param::sourceField) ? groups.names[i] : QString();
        if (effect.alpha > 0)
            report.finding(Curve{name}.named(tr(
                "Extended to the source itself, the fit multiplies the odds by %1, and that excess falls to 37% at %2.",
                shown(1 + effect.alpha, 3), withUnit(effect.range, input.plane.unit))));
        if (const QString evidence =
                evidenceNear(2 * effect.range, input.plane.unit, model.nearestDistances(i), isCase);
            effect.alpha > 0 && !evidence.isEmpty())
            report.finding(Curve{name}.named(evidence));
        figure.push_back(riskPanel(name, input.plane.unit, model.nearestDistances(i), isCase, effect, fit.rho));
    }
    if (plan.count > 0)
        figure.push_back(nullDistribution(tr("Likelihood ratio"), fit.likelihoodRatio, tests.simulated.at(0)));
    report.mainFigure(figure, tr("The odds of being a case, over those far from every source. The test holds only for "
                                 "sources that were chosen before looking at the cases."));
    addPatternMap(report, input, std::array{types});
    report.cite({cite::diggleRowlingson});
    report.write();
}

} // namespace

Recipe recipes::raisedIncidence() {
    return {
        .id = "raisedincidence",
        .name = tr("Raised incidence around sources"),
        .question = Question::Location,
        .tags = tr("Diggle,Rowlingson,point source,focused test,pollution,case-control,epidemiology,risk,disease"),
        .answers =
            tr("Are cases more frequent, among controls, near an incinerator, a road or another suspected source?"),
        .reading =
            tr("Each source multiplies the odds of being a case by 1 + alpha exp(−beta d²). Alpha is the excess at the "
               "source, and the range, 1 / √beta, is where it falls to 37%. The p-value comes from refitting shuffled "
               "cases. Choose the sources before looking at the cases, or it means nothing."),
        .alternatives = tr("With no source in mind, use Scan for clusters."),
        .declare =
            [](Form& form) {
                declarePoints(form);
                declareTypes(form, TypeUse::OneCase);
                form.source(param::sources, tr("Sources"), compat::anyTable)
                    .help(tr("Points, lines or polygons. Each feature is one source."));
                form.field(param::sourceField, tr("Field that groups the sources"), param::sources)
                    .optional()
                    .help(tr("Sources with one value share their effect. Leave it empty for one effect."));
                declareSimulations(form);
                form.sink(param::output, tr("Effects of the sources"));
                form.sink(param::outputPoints, tr("Points with their risks"), compat::pointLayer).offered();
                declareReport(form);
                form.result("RHO", tr("Odds far from the sources"));
                form.result("ALPHA", tr("Excess of the odds at a source"));
                form.result("BETA", tr("Decay with the squared distance"));
                form.result("LOG_LIKELIHOOD", tr("Log-likelihood"));
                form.result("LR", tr("Likelihood ratio"));
                form.result("P_VALUE", tr("p-value"));
                form.result("P_CHI2", tr("Approximate p-value, from the chi-square law"));
            },
        .run = runIncidence};
}

} // namespace semis
