#include "processing/analysis/maps/scan_output.h"

#include "processing/analysis/maps/scan_layers.h"
#include "processing/analysis/time/cylinders.h"
#include "processing/analysis/zones/zone_map.h"
#include "processing/output/report.h"

namespace semis {
namespace {

/// Cases alone may be addresses.
bool showsZones(const ScanInput& input) {
    return input.zones &&
           (!input.hasCasesAlone() || !input.zones->outlines.empty() || input.zones->table.run().has(param::cases));
}

Panel placesOfScan(const ScanInput& input, std::span<const ScanCluster> clusters) {
    const ScanData& data = input.data;
    if (showsZones(input)) {
        const std::vector<std::size_t> clusterOf = clusterOfPlaces(data, clusters);
        std::vector<QString> classes(input.members.size(), "none");
        for (std::size_t i = 0; i < input.members.size(); ++i)
            if (const std::size_t index = clusterOf[input.places[i]];
                index < clusters.size() && mayReject(clusters[index].judgement.verdict))
                classes[input.members[i]] = codeOf(clusters[index].judgement.verdict).toString();
        return zoneMap(*input.zones,
                       classesOfClusters()
                           << StyleClass{"none", tr("In no significant cluster"), palette::diverging[2]},
                       [&](std::size_t zone) { return classes[zone]; });
    }
    Panel map = mapPanel(input.plane.unit);
    map.series = {{Series::Kind::Dots, tr("Places without a case"), palette::gray},
                  {Series::Kind::Dots, tr("Places with cases"), palette::blue}};
    for (std::size_t i = 0; i < data.places.size(); i += data.places.size() / 6000 + 1) {
        Series& dots = map.series[data.cases[i] > 0 ? 1 : 0];
        dots.x.push_back(data.places[i].x);
        dots.y.push_back(data.places[i].y);
    }
    std::erase_if(map.series, [](const Series& series) { return series.x.empty(); });
    return map;
}

/// Among points, the discs that may be real are circled. So is the best one where nothing was tested.
Panel scanMap(const ScanInput& input, std::span<const ScanCluster> clusters) {
    Panel map = placesOfScan(input, clusters);
    for (const ScanCluster& cluster : clusters) {
        const Verdict verdict = cluster.judgement.verdict;
        const bool isBest = verdict == Verdict::Untested && &cluster == clusters.data();
        if (!isBest && ((input.zones && !input.zones->outlines.empty()) || !mayReject(verdict))) continue;
        Series& ring = map.series.emplace_back(Series{
            Series::Kind::Outline, isBest ? tr("Best disc, not tested") : tr("Cluster, %1", shownVerdict(verdict)),
            verdict == Verdict::Significant ? palette::vermilion : palette::black});
        ScanCluster visible = cluster;
        visible.radius = std::max(cluster.radius, Box::around(input.data.places).diagonal() / 50);
        for (const Point vertex : ringOf(input.data, visible)) {
            ring.x.push_back(vertex.x);
            ring.y.push_back(vertex.y);
        }
    }
    return map;
}

/// The labels of a cluster's members, from its centre outwards.
QStringList namesIn(const ScanInput& input, const ScanCluster& cluster) {
    std::vector<std::pair<double, int>> members;
    for (int i = 0; i < input.labels.size(); ++i)
        if (holds(input.data, cluster, input.places[i]) && !input.labels[i].isEmpty() && input.labels[i] != "NA")
            members.emplace_back(squaredDistance(input.data.places[input.places[i]], input.data.places[cluster.center]),
                                 i);
    std::sort(members.begin(), members.end());
    QStringList names;
    for (const auto& member : members) names << input.labels[member.second];
    names.removeDuplicates();
    return names;
}

/// "in Anson", or "in 38 zones within 194 km of Onslow".
QString whereIs(Run& run, const ScanInput& input, const ScanCluster& cluster) {
    constexpr int mostNames = 5;
    const QStringList names = namesIn(input, cluster);
    if (showsZones(input) && !names.isEmpty() && names.size() <= mostNames) return tr("in %1", plainList(names));
    const Point center = Reprojection(run, input.plane.crs, input.plane.dataCrs)(input.data.places[cluster.center]);
    const int digits = input.plane.dataCrs.isGeographic() ? 6 : 8;
    const QString place = names.isEmpty() ? tr("(%1, %2)", shown(center.x, digits), shown(center.y, digits)) : names[0];
    if (cluster.radius == 0) return showsZones(input) ? tr("in the zone at %1", place) : tr("at %1", place);
    QString disc = tr("within %1 of %2", withUnit(cluster.radius, input.plane.unit), place);
    if (!showsZones(input)) return disc;
    std::size_t zones = 0;
    for (std::size_t i = 0; i < input.data.places.size(); ++i) zones += holds(input.data, cluster, i) ? 1 : 0;
    return tr("in %1 zones %2", zones, disc);
}

QString whereAndWhen(Run& run, const ScanInput& input, const ScanCluster& cluster) {
    QString where = whereIs(run, input, cluster);
    if (!input.dated) return where;
    const auto [start, end] = datesOf(input.data, *input.dated, cluster);
    return start == end ? tr("%1, dated %2", where, start) : tr("%1, from %2 to %3", where, start, end);
}

void addClusterTable(Run& run, Report& report, const ScanInput& input, std::span<const ScanCluster> clusters,
                     const TestResult& result) {
    QList<QStringList> rows;
    for (const ScanCluster& cluster : clusters)
        rows << QStringList{shown(rows.size() + 1),
                            whereAndWhen(run, input, cluster),
                            shownCount(cluster.cases),
                            shownCount(cluster.expected),
                            shown(cluster.risk, 3),
                            shown(cluster.judgement.pValue, 3),
                            shownVerdict(result.weighed(cluster.judgement).verdict)};
    report.table(tr("Clusters of cases"),
                 {tr("Rank"), tr("Where"), tr("Cases"), tr("Expected"), tr("Relative risk"), "p", tr("Verdict")}, rows);
    for (int rank = 1; const ScanCluster& cluster : clusters) {
        if (const QStringList names = namesIn(input, cluster); names.size() > 1 && mayReject(cluster.judgement.verdict))
            report.paragraph(tr("Cluster %1 holds %2.", rank, plainList(names, 200)));
        ++rank;
    }
}

} // namespace

Claim clusterClaim(Run& run, const ScanInput& input, const Scan& scan, std::size_t index) {
    const ScanCluster& cluster = scan.clusters[index];
    QString finding = tr("an excess of cases %1: %2 where %3 are expected", whereAndWhen(run, input, cluster),
                         shownCount(cluster.cases), shownCount(cluster.expected));
    if (input.dated)
        finding = tr("%1, or %2 times as many", finding, shown(cluster.cases / cluster.expected, 3));
    else if (std::isfinite(cluster.risk))
        finding = tr("%1, a relative risk of %2 against the rest of the map", finding, shown(cluster.risk, 3));
    QStringList remarks;
    if (scan.riskVariance > 0 && cluster.judgement.verdict == Verdict::NotSignificant)
        remarks << tr("The risks vary by about %1% from zone to zone, and no cluster stands out from that. The classic "
                      "scan of SaTScan supposes one risk, and may find a cluster here. To ask whether any zones "
                      "differ, choose one risk as the null model.",
                      shown(100 * std::sqrt(scan.riskVariance), 2));
    if (input.dated && input.dated->runs.mustReachEnd && mayReject(cluster.judgement.verdict) &&
        input.dated->law.observed.byStep(placesIn(input.data, cluster)).back() == 0)
        remarks << tr(
            "The excess lasts to the end of the study as a whole, but the disc has no case in the last step.");
    return {.judgement = cluster.judgement,
            .finding = finding,
            .absence = tr("No significant cluster of cases"),
            .untested = tr("The best disc, which was not tested, has %1.", finding),
            .measure = tr("log likelihood ratio %1", shown(cluster.logLikelihoodRatio, 4)),
            .nullModel = input.hasCasesAlone() && scan.riskVariance == 0
                             ? tr("shuffled dates")
                             : nullName(input.data.isBernoulli ? Null::Labelling : scanNulls.chosen(run)),
            .remarks = remarks,
            .cautions = cautionsOf(cluster)};
}

void writeScan(Run& run, const ScanInput& input, const Scan& scan, std::size_t lead, const TestResult& result) {
    writeScanLayers(run, input, scan.clusters, result);
    Report report(run);
    report.conclude(result, scan.clusters.empty() ? tr("No disc holds more than its share of the cases.") : QString());
    for (std::size_t i = 0; i < scan.clusters.size(); ++i)
        if (i != lead && mayReject(scan.clusters[i].judgement.verdict))
            report.finding(verdictSentence(result, clusterClaim(run, input, scan, i)));
    Panel map = scanMap(input, scan.clusters);
    map.isWide = true;
    Figure figure{map};
    if (input.dated && !scan.clusters.empty()) {
        figure.insert(figure.begin(), courseOf(input.data, *input.dated, scan.clusters[lead]));
        figure[0].title = tr("Cluster %1, %2", lead + 1, shownVerdict(result.deciding().verdict));
    }
    report.mainFigure(
        figure, tr("The p-values allow for the number of discs that were tried. A disc shows about where "
                   "a cluster is, and some of its members may have no excess. Very small discs are drawn larger."));
    if (!scan.clusters.empty()) addClusterTable(run, report, input, scan.clusters, result);
    if (!scan.nullMaxima.empty())
        report.figure({nullDistribution(tr("Largest log likelihood ratio"), scan.clusters[0].logLikelihoodRatio,
                                        scan.nullMaxima)},
                      tr("The best disc of the data, among those of the simulations."));
    report.cite({cite::kulldorff});
    if (input.dated) report.cite({input.hasCasesAlone() ? cite::casesAlone : cite::cylinders});
    report.write();
}

} // namespace semis
