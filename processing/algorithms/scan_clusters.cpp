#include "core/support/columns.h"
#include "processing/algorithms/catalog.h"
#include "processing/analysis/maps/scan_output.h"
#include "processing/analysis/time/cylinders.h"
#include "processing/input/parameters/test_settings.h"
#include "processing/input/points/curve_choice.h"
#include "processing/output/report.h"
#include "processing/support/topics.h"

namespace semis {
namespace {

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
               "more than such zones side by side, choose risks that vary as the null model.",
               shown(100 * std::sqrt(rest.riskVariance), 2)));
}

void runScan(Run& run) {
    constexpr std::size_t mostClusters = 100;
    constexpr std::size_t usualClusters = 10;
    const double share = run.positive(param::maxShare);
    if (share > 1) refuse(tr("%1 must lie between 0 and 1, such as 0.05.", run.title(param::maxShare)));
    const ScanInput input = readScanInput(run);
    checkLimit(static_cast<double>(input.data.places.size()), limits::scannedPlaces, tr("places to scan"));
    checkLimit(sumOf(input.data.cases), mostScannedCases, tr("cases"));
    run.note(topic::largestDisc(), shownPercent(share));
    const SimulationPlan plan = readPlan(run);
    if (const double total = sumOf(input.data.cases); plan.count > 0 && total != std::floor(total))
        run.note(tr("Cases in each simulation"), tr("their rounded total, %1", std::round(total)));
    const auto scanOf = [&](const ScanData& data) {
        return run.compute(
            [&](const Progress& progress) { return scanForClusters(data, share, mostClusters, plan, progress); });
    };
    Scan scan = input.dated ? scanInTime(run, input.data, *input.dated, {share, input.dated->runs, mostClusters}, plan,
                                         scanNulls.chosen(run) == Null::VaryingRisks)
                            : scanOf(input.data);
    // Repeats may be all that an outbreak at one address consists of, so a cluster that needs them is left to the user.
    if (input.withoutRepeats && plan.count > 0)
        confirmClusters(input.data, scan, *input.withoutRepeats, scanOf(*input.withoutRepeats),
                        ScanCluster::Doubt::Repeats);
    while (scan.clusters.size() > usualClusters && !mayReject(scan.clusters.back().judgement.verdict))
        scan.clusters.pop_back();
    if (scan.clusters.size() == mostClusters) run.warn(tr("Only the %1 strongest clusters are listed.", mostClusters));
    if (!input.dated) checkOtherZones(run, input.data, scan.clusters);
    // Every simulation has a ratio of at least 0.
    const Claim none{.judgement = plan.count > 0 ? Judgement::refuted() : Judgement()};
    const std::size_t lead = strongestCluster(scan);
    const TestResult result(run, {scan.clusters.empty() ? none : clusterClaim(run, input, scan, lead)});
    for (const ScanCluster& cluster : scan.clusters) countSimulations(run, std::span(&cluster.judgement, 1));
    run.setNumber("LLR", scan.clusters.empty() ? 0 : scan.clusters[0].logLikelihoodRatio);
    run.setNumber("P_VALUE", scan.clusters.empty() ? none.judgement.pValue : scan.clusters[0].judgement.pValue);
    writeScan(run, input, scan, lead, result);
}

} // namespace

Recipe recipes::scanClusters() {
    return {
        .id = "scanclusters",
        .name = tr("Scan for clusters"),
        .question = Question::Location,
        .tags = tr("Kulldorff,SaTScan,scan statistic,hot "
                   "spot,hotspot,disease,outbreak,epidemiology,case-control,cluster,space-time,date,surveillance"),
        .answers = tr("Where, and when, is there an excess of cases, and is it more than chance would give somewhere?"),
        .reading =
            tr("Discs of every size are tried around every place, and the one whose excess is least likely is compared "
               "with the best discs of shuffled cases. So the p-value allows for the search. Give points with their "
               "types, "
               "or zones with their cases and their population. The risk is the rate in a disc over the rate outside. "
               "It is that of the whole disc, and some of its members may have no excess. With a field of the dates, "
               "each disc is also tried over every run of dates, and the cases need no population."),
        .alternatives = tr(
            "To test clustering as a whole, use the Cuzick-Edwards test. Around a known source, use Raised incidence."),
        .declare =
            [](Form& form) {
                declarePoints(form, tr("Points or zones"),
                              tr("Cases and controls as points, zones with their cases and their population, or cases "
                                 "with their dates."));
                declareTypes(form, TypeUse::OneCase, true);
                form.field(param::casesField, tr("For zones: field of the cases")).optional().ownWidget();
                form.field(param::populationField, tr("For zones: field of the population"))
                    .optional()
                    .ownWidget()
                    .help(tr("Or of the cases that are expected, given age and sex."));
                form.number(param::maxShare, tr("Largest share of the population in a disc"), 0.5, 0).advanced();
                scanNulls.declare(form)
                    .inDialog(1)
                    .since(Release::Third)
                    .help(tr("For zones. Risks seldom are the same everywhere, and under one risk, zones that differ "
                             "each on "
                             "its own make false clusters. One risk is the test of SaTScan."));
                form.field(param::labelField, tr("Field of the names"))
                    .since(Release::Third)
                    .help(tr("To name the members of each cluster in the verdict and the report."));
                declareCasesInTime(form);
                declareSimulations(form, 999);
                form.sink(param::output, tr("Clusters of cases"), compat::polygonLayer);
                form.sink(param::outputMembers, tr("Members of the clusters"), compat::anyGeometry)
                    .since(Release::Third)
                    .offered();
                declareReport(form);
                form.result("LLR", tr("Largest log likelihood ratio"));
                form.result("P_VALUE", tr("p-value"));
            },
        .run = runScan};
}

} // namespace semis
