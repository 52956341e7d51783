#include "core/inference/analytical_k.h"
#include "core/geometry/window_sampler.h"
#include "core/inference/laws.h"
#include "core/inference/simulation.h"
#include "core/support/columns.h"
#include "processing/algorithms/catalog.h"
#include "processing/analysis/curves/window_curves.h"
#include "processing/analysis/maps/pattern_map.h"
#include "processing/output/curve_claims.h"
#include "processing/output/curve_report.h"
#include "processing/output/table_writer.h"

#include <numeric>

namespace semis {
namespace {

/// One curve's test. All is undefined for a type with too few points.
struct TestedK {
    Curve curve;
    std::vector<double> observed;
    KTestResult result;
    bool isUnsafe = false; ///< The chi-square law does not hold.
    double pSimulated = undefined;
    Judgement judgement;
    std::vector<double> centers; ///< The expected values, given the rounding of the coordinates.

    double z(std::size_t k) const { return (observed[k] - result.expected[k]) / result.deviations[k]; }

    std::vector<double> centeredScores() const {
        std::vector<double> scores(observed.size());
        for (std::size_t k = 0; k < scores.size(); ++k) scores[k] = (observed[k] - centers[k]) / result.deviations[k];
        return scores;
    }
};

/// The test of one pattern, and of simulated ones like it.
class KTests {
public:
    KTests(Run& run, const PointInput& input, const Pattern& pattern, const std::vector<double>& radii)
        : input_(input), pattern_(pattern), radii_(radii), intensity_(run.optionalPositive(param::intensity)),
          counts_(pattern.countsByType()),
          none_(buildCorrection(run, input, Correction::None, DistanceKernel::within(radii, input.tolerance))),
          test_(run.compute(
              [&](const Progress& progress) {
                  return AnalyticalKTest(input.window(), radii,
                                         static_cast<double>(*std::max_element(counts_.begin(), counts_.end())),
                                         progress);
              },
              0.3)) {}

    std::vector<TestedK> observe(std::span<const TypePair> curves, const Progress& progress) const {
        const std::vector<double> values = statistic()(pattern_, curves, progress);
        const std::vector<double> nothing(radii_.size(), undefined);
        std::vector<TestedK> tested;
        for (const TypePair curve : curves) {
            const std::span<const double> k = std::span(values).subspan(tested.size() * radii_.size(), radii_.size());
            TestedK& one =
                tested.emplace_back(TestedK{{input_.typeName(curve.reference), input_.typeName(curve.neighbor), 0,
                                             static_cast<double>(counts_[curve.reference]),
                                             intensity_ ? Wording{tr("more pairs than at the known intensity"),
                                                                  tr("fewer pairs than at the known intensity")}
                                                        : neighborWording(Null::Positions, curve)},
                                            {k.begin(), k.end()},
                                            {nothing, nothing}});
            if (!isDefined(k[0])) continue;
            one.result = testOf(curve, k);
            one.isUnsafe = isUnsafe(curve, one.result);
        }
        return tested;
    }

    /// Judges all the curves together: by simulating T2 where its law is unsafe, and by that law elsewhere.
    std::vector<Judgement> judgeAll(std::span<const TypePair> curves, std::vector<TestedK>& tested,
                                    const SimulationPlan& plan, const Progress& progress) const {
        const PlaceDrawer poisson = [&, uniform = WindowSampler(input_.window())](TypeId, std::size_t, Random& random) {
            return uniform.draw(random.poisson(intensity_.value_or(0) * input_.window().area()), random);
        };
        const NullModel null =
            independentPlaces(intensity_ ? Recording{input_.recording.lattice}.record(poisson, input_.window())
                                         : surveyedPositions(input_));
        const Statistic k = statistic();
        std::vector<TailCounts> tails;
        tails.reserve(tested.size());
        for (const TestedK& one : tested) tails.emplace_back(one.result.t2);
        const Extend extend = [&](std::span<const std::uint32_t> tests, const SimulationPlan& batch,
                                  std::vector<Estimate>& estimates, const Progress& part) {
            std::vector<std::uint32_t> unsafe;
            std::vector<TypePair> chosen;
            for (const std::uint32_t i : tests) {
                estimates[i] = Estimate::exact(tested[i].result.pValue);
                if (!tested[i].isUnsafe || batch.count == 0) continue;
                unsafe.push_back(i);
                chosen.push_back(curves[i]);
            }
            if (unsafe.empty()) return;
            runSimulations(
                batch, pattern_.size(), part,
                [&](SimulationKey key, const Progress& share) {
                    const std::vector<double> values = simulateOnce(pattern_, chosen, k, null, key, share);
                    return columnOf(chosen, [&](const TypePair& curve) {
                        return testOf(curve, std::span(values).subspan((&curve - chosen.data()) * radii_.size(),
                                                                       radii_.size()))
                            .t2;
                    });
                },
                [&](const std::vector<double>& values) {
                    for (std::size_t i = 0; i < values.size(); ++i) tails[unsafe[i]].add(values[i]);
                });
            for (const std::uint32_t i : unsafe) {
                estimates[i] = Estimate::ofTail(tails[i].tail(1), tails[i].count());
                tested[i].pSimulated = estimates[i].pValue;
            }
        };
        return settle(std::array{curves.size()}, plan, progress, extend);
    }

    /// What rounding multiplies the expected K by.
    std::vector<double> roundingFactors() const {
        const Point steps = input_.recording.lattice.stepsAt(input_.bounds().center());
        return columnOf(radii_, [&](double radius) { return latticeExcess(steps, radius, input_.tolerance); });
    }

private:
    Statistic statistic() const {
        if (!intensity_) return kStatistic(none_, KForm::K);
        return curveByCurve([this](const CurvePoints& points, const Progress& progress) {
            const PairSet pairs = points.pairs(none_.reach());
            const double factor = pairs.count() / square(input_.window().area() * *intensity_);
            return columnOf(none_.estimateK(pairs, progress),
                            [factor](double k) { return factor > 0 ? k * factor : 0; });
        });
    }

    KTestResult testOf(TypePair curve, std::span<const double> k) const {
        const std::optional<KTestResult> result =
            intensity_ ? test_.testKnown(k, *intensity_)
                       : test_.test(k, static_cast<double>(counts_[curve.reference]),
                                    curve.isIntratype() ? std::nullopt
                                                        : std::optional(static_cast<double>(counts_[curve.neighbor])));
        if (!result)
            refuse(tr("The covariance of K at these distances is singular. Remove distances that are nearly equal, or "
                      "that come close to the window's diameter."));
        return *result;
    }

    bool isUnsafe(TypePair curve, const KTestResult& result) const {
        constexpr double fewestPoints = 100;
        constexpr double fewestPairs = 10;
        constexpr double mostBias = 0.2;
        const double centers =
            intensity_ ? *intensity_ * input_.window().area() : static_cast<double>(counts_[curve.reference]);
        const double neighbors = intensity_ ? centers : static_cast<double>(counts_[curve.neighbor]);
        const double pairs = centers * (curve.isIntratype() ? (centers - 1) / 2 : neighbors);
        std::vector<double> rings = test_.pairProbabilities();
        std::adjacent_difference(rings.begin(), rings.end(), rings.begin());
        std::vector<double> rounded = roundingFactors();
        for (std::size_t k = 0; k < rounded.size(); ++k) rounded[k] *= result.expected[k];
        // A window drawn through the points is too small by about one point's share for each that it touches.
        const double touching = static_cast<double>(input_.studyWindow->corners.size());
        return std::min(centers, neighbors) < fewestPoints ||
               pairs * *std::min_element(rings.begin(), rings.end()) < fewestPairs ||
               testOf(curve, rounded).t2 > mostBias ||
               square(touching / static_cast<double>(pattern_.size())) * centers > mostBias / 20;
    }

    const PointInput& input_;
    const Pattern& pattern_;
    const std::vector<double>& radii_;
    std::optional<double> intensity_; ///< If it is known beforehand, the number of points is random.
    std::vector<std::size_t> counts_;
    EdgeCorrection none_;
    AnalyticalKTest test_;
};

/// `simulations` is read at the first need, since a safe test takes neither a seed nor simulations.
std::vector<TestedK> testEveryK(Run& run, const PointInput& input, const Pattern& pattern,
                                const std::vector<TypePair>& curves, const std::vector<double>& radii,
                                std::optional<SimulationPlan>& simulations) {
    const KTests tests(run, input, pattern, radii);
    std::vector<TestedK> tested =
        run.compute([&](const Progress& progress) { return tests.observe(curves, progress); }, 0.2);
    QStringList unsafe;
    for (const TestedK& one : tested)
        if (one.isUnsafe) unsafe << (input.hasTypes() ? one.curve.name() : input.table.name());
    if (!unsafe.isEmpty() && !simulations) simulations = readPlan(run);
    const SimulationPlan plan =
        simulations.value_or(SimulationPlan{.significance = readTestSettings(run).significance});
    const QString cause = tr("The chi-square law is unsafe with under 100 points, too few pairs at some distance, "
                             "rounded coordinates or a guessed window: %1.",
                             quotedList(unsafe));
    if (!unsafe.isEmpty() && plan.count > 0)
        run.warn(cause + ' ' + tr("The verdict follows simulations of the same statistic."));
    if (!unsafe.isEmpty() && plan.count == 0)
        run.caution({Caution::ChiSquareLaw}, cause + ' ' + tr("Ask for SIMULATIONS."));
    const std::vector<Judgement> judgements =
        run.compute([&](const Progress& progress) { return tests.judgeAll(curves, tested, plan, progress); });
    const std::vector<double> factors = tests.roundingFactors();
    for (std::size_t i = 0; i < tested.size(); ++i) {
        tested[i].judgement = judgements[i];
        for (std::size_t k = 0; k < radii.size(); ++k)
            tested[i].centers.push_back(tested[i].result.expected[k] * factors[k]);
    }
    return tested;
}

void writeKTests(Run& run, const std::vector<TestedK>& tested, const TestResult& result,
                 const std::vector<double>& radii) {
    const double bound = normalBound(result.significance());
    TableWriter rows(
        run, param::output,
        Columns{Column::text("reference"), "r", "obs", "theo", "sd", "lo", "hi", "z", Column::text("neighbor")},
        tested.size() * radii.size());
    for (const TestedK& one : tested) {
        for (std::size_t k = 0; k < radii.size(); ++k) {
            const double expected = one.result.expected[k];
            const double deviation = one.result.deviations[k];
            rows.add({one.curve.reference, radii[k], one.observed[k], expected, deviation, expected - bound * deviation,
                      expected + bound * deviation, one.z(k), one.curve.neighbor});
        }
    }
    rows.finish(tr("Analytical test of K"));
    const std::vector<double> adjusted =
        adjustForFalseDiscoveries(columnOf(tested, [](const TestedK& one) { return one.result.pValue; }));
    TableWriter summary(run, param::outputSummary,
                        testColumns({Column::text("reference"), Column::whole("n"), "t2", Column::whole("df"),
                                     "p_value", "p_adjusted", Column::text("neighbor"), "p_simulated"}),
                        tested.size());
    for (std::size_t i = 0; i < tested.size(); ++i)
        summary.add(testRow(result,
                            {tested[i].curve.reference, tested[i].curve.count, tested[i].result.t2,
                             static_cast<int>(radii.size()), tested[i].result.pValue, adjusted[i],
                             tested[i].curve.neighbor, tested[i].pSimulated},
                            result.claims()[i]));
    summary.finish(tr("Test of each curve"));
    run.setNumber("DF", static_cast<double>(radii.size()));
    if (tested.size() != 1) return;
    run.setNumber("P_SIMULATED", tested[0].pSimulated);
    run.setNumber("T2", tested[0].result.t2);
    run.setNumber("P_VALUE", tested[0].result.pValue);
}

Claim kClaim(const TestedK& one, const std::vector<double>& radii, const QString& unit, double significance) {
    const std::vector<double> z = one.centeredScores();
    const double bound = normalBound(significance);
    const std::vector<double> sides =
        columnOf(z, [&](double value) { return std::abs(value) > bound ? std::copysign(1.0, value) : 0; });
    const auto peak =
        std::max_element(z.begin(), z.end(), [](double a, double b) { return std::abs(a) < std::abs(b); }) - z.begin();
    Claim claim =
        claimOn(one.curve, one.judgement,
                describeDepartures(radii, sides, one.curve.wording, unit) + ", " +
                    describeEffect(Effect::Neighbors, {radii[peak], one.observed[peak], one.centers[peak]}, "K", unit),
                withUnit(radii.back(), unit));
    claim.measure = tr("analytical test, T² = %1 on %2 degrees of freedom", shown(one.result.t2, 4), radii.size());
    claim.nullModel = nullName(Null::Positions);
    summarize(claim, one.curve, Effect::Neighbors, sides);
    claim.strength = one.result.t2;
    return claim;
}

void reportKTests(Report& report, const std::vector<TestedK>& tested, const TestResult& result,
                  const std::vector<double>& radii, const QString& unit) {
    const double significance = result.significance();
    const double bound = normalBound(significance);
    const auto level = [&](double value) { return std::vector<double>(radii.size(), value); };
    Figure panels;
    for (const TestedK& one : tested) {
        panels.push_back({one.curve.name(),
                          distanceAxis(unit),
                          tr("Standardised K (z)"),
                          {{Series::Kind::Band, tr("Pointwise bounds (%1)", shownPercent(1 - significance)),
                            palette::innerBand, radii, level(-bound), level(bound)},
                           {Series::Kind::Dashed, tr("Expected at random"), palette::vermilion, radii, level(0)},
                           {Series::Kind::Line, tr("Observed"), palette::black, radii, one.centeredScores()}}});
    }
    report.conclude(result);
    report.mainFigure(mostTellingPanels(panels, result),
                      tr("The gap between K and its expectation, in standard deviations. The p-value is that of all "
                         "the distances together; the bounds only show where the departure lies.") +
                          panelSelection(tested.size()));
    report.cite({cite::analyticalTest, cite::langMarcon});
}

void runKTest(Run& run) {
    const PointInput input(run, Setting::Window);
    const std::vector<TypePair> curves = chooseCurves(run, input);
    const std::vector<double> radii = readDistances(run, input.plane.unit, usualReach(input));
    const double significance = readTestSettings(run).significance;
    checkLimit(static_cast<double>(radii.size()), limits::analyticalDistances, tr("distances"));
    if (radii.front() == 0)
        refuse(tr("K does not vary at distance 0, so its covariance is singular. Start at a distance above 0."));
    if (run.has(param::intensity)) {
        if (curves.size() > 1 || !curves[0].isIntratype())
            refuse(tr("INTENSITY is that of one type. Give a REFERENCE_TYPE, and no NEIGHBOR_TYPE."));
        if (input.studyWindow->span) refuse(tr("A known intensity needs the true area. Give a WINDOW or an EXTENT."));
        checkLimit(run.positive(param::intensity) * input.window().area(), limits::points,
                   tr("points expected in the window"));
        run.note(tr("Known intensity"),
                 tr("%1, or %2 points in the window", perArea(run.positive(param::intensity), input.plane.unit),
                    shown(run.positive(param::intensity) * input.window().area(), 4)));
    }
    checkMargin(run, input);
    std::optional<SimulationPlan> plan;
    std::vector<TestedK> tested = testEveryK(run, input, input.pattern, curves, radii, plan);
    if (const Duplicates duplicates(run, input, curves); duplicates.exist()) {
        const std::vector<TestedK> once = testEveryK(run, input, duplicates.thinned(), curves, radii, plan);
        for (std::size_t i = 0; i < curves.size(); ++i)
            if (duplicates.concern(curves[i])) confirm({&tested[i].judgement, 1}, {&once[i].judgement, 1});
    }
    std::vector<Claim> claims;
    claims.reserve(tested.size());
    for (const TestedK& one : tested) claims.push_back(kClaim(one, radii, input.plane.unit, significance));
    const TestResult result(run, std::move(claims));
    writeKTests(run, tested, result, radii);
    Report report(run);
    reportKTests(report, tested, result, radii, input.plane.unit);
    addPatternMap(report, input, curves);
    report.write();
}

} // namespace

Recipe recipes::kTest() {
    return {.id = "ktest",
            .name = tr("Analytical test of K"),
            .question = Question::Clustering,
            .tags = tr("Ripley,cluster,randomness,CSR,Poisson,Marcon,Lang,Traissac,chi-square,p-value"),
            .answers = tr(
                "Do the points depart from complete spatial randomness? The p-value comes at once, with no simulation, "
                "in a window of any shape."),
            .reading = tr(
                "K is compared with its exact mean and covariance under randomness, at all the distances together. A "
                "small p-value rejects randomness; a positive z means clustering at that distance, and a negative one "
                "regularity. With few points or rounded coordinates, the verdict follows simulations instead."),
            .alternatives =
                tr("With few points, with another null model, or for a curve with envelopes, use Ripley's K and L."),
            .declare =
                [](Form& form) {
                    declareWindowCurves(form, TypeUse::Optional, 10);
                    declareSignificance(form);
                    declareThreads(form);
                    form.integer(param::simulations, tr("Simulations"), 999, 0)
                        .advanced()
                        .since(Release::Second)
                        .help(tr("Used only where the chi-square law is unsafe."));
                    form.number(param::intensity, tr("Intensity, if it is known beforehand"), {}, 0)
                        .since(Release::Second)
                        .advanced()
                        .help(tr("Per unit of area. The test then also rejects too many points, or too few."));
                    declareSeed(form, true, Release::Second);
                    declareSettling(form);
                    form.result("P_SIMULATED", tr("Simulated p-value"), Release::Second);
                    form.sink(param::output, tr("Curves"));
                    form.sink(param::outputSummary, tr("Test of each curve")).offered();
                    declareReport(form);
                    form.result("T2", tr("Test statistic"));
                    form.result("DF", tr("Degrees of freedom"));
                    form.result("P_VALUE", tr("p-value"));
                },
            .run = runKTest};
}

} // namespace semis
