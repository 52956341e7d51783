#include "core/scan/scan.h"
#include "core/support/columns.h"
#include "processing/algorithms/catalog.h"
#include "processing/analysis/nulls/null_table.h"
#include "processing/analysis/nulls/survey_checks.h"
#include "processing/input/parameters/test_settings.h"
#include "processing/input/points/curve_choice.h"
#include "processing/input/zones/valued_zones.h"
#include "processing/output/report.h"
#include "processing/output/table_writer.h"

namespace semis {
namespace {

const NullMenu scanNulls{{Null::OneRisk, Null::VaryingRisks}};

struct ScanInput {
    ScanData data;
    Plane plane;
    std::optional<ScanData> withoutRepeats; ///< If points seem entered twice, or cases come by households.
};

/// The places come in order.
void addTo(ScanData& data, Point place, double cases, double population) {
    if (data.places.empty() || data.places.back() != place) {
        data.places.push_back(place);
        data.cases.push_back(0);
        data.population.push_back(0);
    }
    data.cases.back() += cases;
    data.population.back() += population;
}

ScanInput readScannedPoints(Run& run) {
    const PointInput points(run, Setting::Plane);
    const TypePair types = chooseCases(run, points);
    ScanInput input{.data = {.isBernoulli = true, .tolerance = points.tolerance}, .plane = points.plane};
    const std::vector<bool> repeats = doubleEntriesOf(run, points);
    if (!repeats.empty()) input.withoutRepeats = input.data;
    for (std::size_t i = 0; i < points.pattern.size(); ++i) {
        const TypeId type = points.pattern.types[i];
        if (!types.includes(type)) continue;
        const double cases = type == types.reference ? 1 : 0;
        addTo(input.data, points.places()[i], cases, 1);
        if (input.withoutRepeats && !repeats[i]) addTo(*input.withoutRepeats, points.places()[i], cases, 1);
    }
    run.note(tr("Model"), tr("Bernoulli: cases among controls"));
    return input;
}

ScanInput readScannedZones(Run& run) {
    if (!run.has(param::casesField) || !run.has(param::populationField))
        refuse(tr("Zones need both a CASES_FIELD and a POPULATION_FIELD."));
    const ValuedZones zones(run, param::casesField, param::populationField, false);
    std::vector<std::tuple<double, double, double, double>> rows;
    for (std::size_t i = 0; i < zones.values.size(); ++i)
        rows.emplace_back(zones.centers[i].y, zones.centers[i].x, zones.values[i], zones.sizes[i]);
    std::sort(rows.begin(), rows.end());
    ScanInput input{.data = {.isBernoulli = false, .tolerance = zones.tolerance}, .plane = zones.plane};
    for (const auto& [y, x, cases, population] : rows) addTo(input.data, {x, y}, cases, population);
    if (sumOf(input.data.cases) == 0) refuseScarce(tr("The field “%1” holds no case.", run.text(param::casesField)));
    checkCases(run, zones.values, run.text(param::casesField));
    run.note(tr("Model"), tr("Poisson: cases in a population, at the zones' centroids"));
    run.setNumber("POINT_COUNT", static_cast<double>(rows.size()));
    const Null kind = scanNulls.chosen(run);
    if (kind == Null::VaryingRisks) input.data.riskVariance = overdispersionOf(input.data).riskVariance;
    run.note(tr("Null model"), kind == Null::VaryingRisks ? tr("%1, by %2% as in the data", nullName(kind),
                                                               shown(100 * std::sqrt(input.data.riskVariance), 2))
                                                          : nullName(kind));
    return input;
}

/// Drawn just around the circle, so that it holds its places; and large enough to be seen if it has only one.
Ring ringOf(const ScanData& data, const ScanCluster& cluster) {
    constexpr int sides = 96;
    const double radius =
        cluster.radius > 0 ? cluster.radius * 1.001 : std::max(Box::around(data.places).diagonal() / 500, 1e-6);
    Ring ring;
    for (int i = 0; i <= sides; ++i)
        ring.push_back(data.places[cluster.center] +
                       Point{std::cos(2 * pi * (i % sides) / sides), std::sin(2 * pi * (i % sides) / sides)} * radius);
    return ring;
}

/// Repeats may be all that an outbreak at one address consists of, so a cluster that needs them is left to the user.
void weighRepeats(const ScanData& data, Scan& scan, const Scan& withoutRepeats) {
    const std::vector<ScanCluster> alone = scan.clusters;
    confirmClusters(data, scan, withoutRepeats);
    for (std::size_t i = 0; i < alone.size(); ++i) {
        Judgement& test = scan.clusters[i].judgement;
        if (alone[i].judgement.verdict != Verdict::Significant || test.verdict != Verdict::NotSignificant) continue;
        test = alone[i].judgement;
        test.verdict = Verdict::Unreliable;
    }
}

Cautions cautionsOf(const ScanCluster& cluster) {
    return cluster.judgement.verdict == Verdict::Unreliable ? Cautions{{Caution::SharedPlaces}} : Cautions();
}

void writeScan(Run& run, const ScanInput& input, std::span<const ScanCluster> clusters, const TestResult& result) {
    const Reprojection toData(run, input.plane.crs, input.plane.dataCrs);
    TableWriter writer(
        run, param::output,
        testColumns({Column::whole("rank"), "radius", "obs", "expected", "risk", "llr", "p_value"}, {"x", "y"}),
        clusters.size(), {compat::multiPolygon, input.plane.dataCrs});
    for (int rank = 0; const ScanCluster& cluster : clusters) {
        QgsFeature disc;
        Ring ring = ringOf(input.data, cluster);
        for (Point& vertex : ring) vertex = input.plane.withinGlobe(vertex);
        disc.setGeometry(reprojected(toGeometry({{ring, {}}}), toData, infinity));
        const Point center = toData(input.data.places[cluster.center]);
        writer.add(testRow(result,
                           {++rank, cluster.radius, cluster.cases, cluster.expected, cluster.risk,
                            cluster.logLikelihoodRatio, cluster.judgement.pValue},
                           cluster.judgement, {center.x, center.y}, cautionsOf(cluster)),
                   disc);
    }
    writer.finish(tr("Clusters of cases"), classStyle(compat::polygons, "verdict",
                                                      {{"significant", tr("Significant"), palette::diverging[4]},
                                                       {"borderline", tr("Borderline"), palette::diverging[3]},
                                                       {"unreliable", tr("Unreliable"), palette::sequential[1]},
                                                       {"not significant", tr("Not significant"), palette::gray},
                                                       {{}, tr("Not tested"), palette::blue}},
                                                      0.4));
}

Panel scanMap(const ScanInput& input, std::span<const ScanCluster> clusters) {
    const ScanData& data = input.data;
    const Verdict best = clusters.empty() ? Verdict::Untested : clusters[0].judgement.verdict;
    const QString bestLabel = best == Verdict::Untested ? tr("Best disc") : tr("Best disc, %1", shownVerdict(best));
    std::array<Series, 4> series{{{Series::Kind::Dots, tr("Places without a case"), palette::gray},
                                  {Series::Kind::Dots, tr("Places with cases"), palette::blue},
                                  {Series::Kind::Outline, bestLabel, palette::black},
                                  {Series::Kind::Outline, tr("Significant clusters"), palette::vermilion}}};
    const auto add = [&](std::size_t which, Point place) {
        series[which].x.push_back(place.x);
        series[which].y.push_back(place.y);
    };
    for (std::size_t i = 0; i < data.places.size(); i += data.places.size() / 6000 + 1)
        add(data.cases[i] > 0 ? 1 : 0, data.places[i]);
    for (const ScanCluster& cluster : clusters) {
        const std::size_t which = cluster.judgement.verdict == Verdict::Significant ? 3 : 2;
        if (which == 2 && &cluster != clusters.data()) continue;
        for (const Point vertex : ringOf(data, cluster)) add(which, vertex);
        add(which, {undefined, undefined});
    }
    Panel map = mapPanel(input.plane.unit);
    std::copy_if(series.begin(), series.end(), std::back_inserter(map.series),
                 [](const Series& one) { return !one.x.empty(); });
    return map;
}

Claim clusterClaim(Run& run, const ScanInput& input, const ScanCluster& cluster) {
    const Point center = Reprojection(run, input.plane.crs, input.plane.dataCrs)(input.data.places[cluster.center]);
    const QString place = tr("(%1, %2)", shown(center.x, 8), shown(center.y, 8));
    const QString finding =
        tr("a cluster %1, with %2 cases where %3 are expected",
           cluster.radius > 0 ? tr("within %1 of %2", withUnit(cluster.radius, input.plane.unit), place)
                              : tr("at %1", place),
           cluster.cases, shown(cluster.expected, 3));
    QStringList remarks;
    if (input.data.riskVariance > 0 && cluster.judgement.verdict == Verdict::NotSignificant)
        remarks << tr("The risks vary by about %1% from zone to zone, and no cluster stands out from that. The classic "
                      "scan of SaTScan supposes one risk, and may find a cluster here: choose it as the NULL_MODEL to "
                      "ask whether any zones differ.",
                      shown(100 * std::sqrt(input.data.riskVariance), 2));
    return {.judgement = cluster.judgement,
            .finding = finding,
            .absence = tr("No significant cluster of cases"),
            .untested = tr("The best disc, which was not tested, is %1.", finding),
            .measure = tr("log likelihood ratio %1", shown(cluster.logLikelihoodRatio, 4)),
            .nullModel = nullName(input.data.isBernoulli ? Null::Labelling : scanNulls.chosen(run)),
            .remarks = remarks,
            .cautions = cautionsOf(cluster)};
}

/// The first, unless only repeated points make it.
std::size_t strongestCluster(const Scan& scan) {
    std::vector<Judgement> tests;
    for (const ScanCluster& cluster : scan.clusters) tests.push_back(cluster.judgement);
    const std::size_t strongest = strongestOf(tests);
    return strongest < tests.size() && mayReject(tests[strongest].verdict) ? strongest : 0;
}

/// Under one risk, any zones that differ make a cluster.
void checkOtherZones(Run& run, const ScanData& data, std::span<const ScanCluster> clusters) {
    constexpr double level = 0.01;
    if (data.isBernoulli || scanNulls.chosen(run) != Null::OneRisk) return;
    const auto claimed = std::count_if(clusters.begin(), clusters.end(),
                                       [](const ScanCluster& one) { return mayReject(one.judgement.verdict); });
    if (const Overdispersion rest = overdispersionOf(data, clusters.first(claimed)); claimed > 0 && rest.pValue < level)
        run.caution(
            {Caution::RisksVary},
            tr("Outside the clusters too, the risk varies by about %1% from zone to zone. To ask whether a cluster is "
               "more than such zones side by side, choose risks that vary as the NULL_MODEL.",
               shown(100 * std::sqrt(rest.riskVariance), 2)));
}

void reportScan(Run& run, const ScanInput& input, const Scan& scan, const TestResult& result) {
    Report report(run);
    report.conclude(result, scan.clusters.empty() ? tr("No disc holds more than its share of the cases.") : QString());
    for (std::size_t i = 0; i < scan.clusters.size(); ++i)
        if (i != strongestCluster(scan) && mayReject(scan.clusters[i].judgement.verdict))
            report.finding(verdictSentence(result, clusterClaim(run, input, scan.clusters[i])));
    Figure figure{scanMap(input, scan.clusters)};
    if (!scan.nullMaxima.empty())
        figure.push_back(
            nullDistribution(tr("Largest log likelihood ratio"), scan.clusters[0].logLikelihoodRatio, scan.nullMaxima));
    report.mainFigure(figure, tr("The p-values allow for the number of discs that were tried. A disc shows about where "
                                 "a cluster is, and not its exact border."));
    report.cite({cite::kulldorff});
    report.write();
}

void runScan(Run& run) {
    constexpr std::size_t mostClusters = 100;
    constexpr std::size_t usualClusters = 10;
    const double share = run.positive(param::maxShare);
    if (share > 1) refuse(tr("%1 must lie between 0 and 1, such as 0.05.", run.title(param::maxShare)));
    const ScanInput input =
        run.has(param::casesField) || run.has(param::populationField) ? readScannedZones(run) : readScannedPoints(run);
    checkLimit(static_cast<double>(input.data.places.size()), limits::scannedPlaces, tr("places to scan"));
    checkLimit(sumOf(input.data.cases), mostScannedCases, tr("cases"));
    const SimulationPlan plan = readPlan(run);
    if (const double total = sumOf(input.data.cases); plan.count > 0 && total != std::floor(total))
        run.note(tr("Cases in each simulation"), tr("their rounded total, %1", std::round(total)));
    const auto scanOf = [&](const ScanData& data) {
        return run.compute(
            [&](const Progress& progress) { return scanForClusters(data, share, mostClusters, plan, progress); });
    };
    Scan scan = scanOf(input.data);
    if (input.withoutRepeats && plan.count > 0) weighRepeats(input.data, scan, scanOf(*input.withoutRepeats));
    while (scan.clusters.size() > usualClusters && !mayReject(scan.clusters.back().judgement.verdict))
        scan.clusters.pop_back();
    if (scan.clusters.size() == mostClusters) run.warn(tr("Only the %1 strongest clusters are listed.", mostClusters));
    checkOtherZones(run, input.data, scan.clusters);
    // Every simulation has a ratio of at least 0.
    const Claim none{.judgement = plan.count > 0 ? Judgement::refuted() : Judgement()};
    const std::size_t lead = strongestCluster(scan);
    const TestResult result(run, {scan.clusters.empty() ? none : clusterClaim(run, input, scan.clusters[lead])});
    for (const ScanCluster& cluster : scan.clusters) countSimulations(run, std::span(&cluster.judgement, 1));
    run.setNumber("LLR", scan.clusters.empty() ? 0 : scan.clusters[0].logLikelihoodRatio);
    run.setNumber("P_VALUE", scan.clusters.empty() ? none.judgement.pValue : scan.clusters[0].judgement.pValue);
    writeScan(run, input, scan.clusters, result);
    reportScan(run, input, scan, result);
}

} // namespace

Recipe recipes::scanClusters() {
    return {
        .id = "scanclusters",
        .name = tr("Scan for clusters"),
        .question = Question::Location,
        .tags =
            tr("Kulldorff,SaTScan,scan statistic,hot spot,hotspot,disease,outbreak,epidemiology,case-control,cluster"),
        .answers = tr("Where is there an excess of cases, and is it more than chance would give somewhere?"),
        .reading =
            tr("Discs of every size are tried around every place, and the one whose excess is least likely is compared "
               "with the best discs of shuffled cases. So the p-value allows for the search. Give points with their "
               "types, "
               "or zones with their cases and their population. The risk is the rate in a disc over the rate outside."),
        .alternatives = tr(
            "To test clustering as a whole, use the Cuzick-Edwards test. Around a known source, use Raised incidence."),
        .declare =
            [](Form& form) {
                declarePoints(form, tr("Points or zones"),
                              tr("Cases and controls as points, or zones with their cases and their population."));
                declareTypes(form, TypeUse::OneCase, true);
                form.field(param::casesField, tr("For zones: field of the cases")).optional();
                form.field(param::populationField, tr("For zones: field of the population"))
                    .optional()
                    .help(tr("Or of the cases that are expected, given age and sex."));
                form.number(param::maxShare, tr("Largest share of the population in a disc"), 0.5, 0);
                scanNulls.declare(form)
                    .inDialog(1)
                    .since(Release::Third)
                    .help(tr("For zones. Risks seldom are the same everywhere, and under one risk, zones that differ "
                             "each on "
                             "its own make false clusters. One risk is the test of SaTScan."));
                declareSimulations(form, 999);
                form.sink(param::output, tr("Clusters of cases"), compat::polygonLayer);
                declareReport(form);
                form.result("LLR", tr("Largest log likelihood ratio"));
                form.result("P_VALUE", tr("p-value"));
            },
        .run = runScan};
}

} // namespace semis
