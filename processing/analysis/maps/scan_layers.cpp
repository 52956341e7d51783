#include "processing/analysis/maps/scan_layers.h"

#include "processing/analysis/maps/point_output.h"
#include "processing/analysis/time/cylinders.h"
#include "processing/analysis/zones/zone_output.h"
#include "processing/figure/palette.h"
#include "processing/output/verdict.h"

namespace semis {
namespace {

/// `start` and `end`; NULL without dates.
QVariantList dateCells(const ScanInput& input, const ScanCluster& cluster) {
    if (!input.dated) return {{}, {}};
    const auto [start, end] = datesOf(input.data, *input.dated, cluster);
    return {start, end};
}

/// For the temporal controller, which takes dates and years.
Style withDates(Style style, const ScanInput& input) {
    if (!input.dated) return style;
    const CasesInTime& cases = *input.dated;
    const auto isYear = [](const CaseList::Entry& entry) {
        return entry.moment.time >= 1000 && entry.moment.time < 3000;
    };
    if (cases.scale.areDates) {
        style.start = R"(to_datetime("start"))";
        style.end =
            QString(R"(to_datetime("end") + make_interval(seconds:=%1))").arg(cases.scale.haveClock ? 1 : 86'399);
    } else if (std::all_of(cases.entries.begin(), cases.entries.end(), isYear)) {
        style.start = R"(make_datetime(floor("start"), 1, 1, 0, 0, 0))";
        style.end = R"(make_datetime(floor("end"), 12, 31, 23, 59, 59))";
    }
    return style;
}

/// For each row of INPUT, whether its own date lies in the cluster of its place. Empty unless the rows are the cases.
std::vector<bool> rowsDuringClusters(Run& run, const ScanInput& input, std::span<const ScanCluster> clusters,
                                     std::span<const std::size_t> clusterOf) {
    if (!input.hasCasesAlone() || run.has(param::cases)) return {};
    std::vector<bool> isDuring(input.zones->table.rowCount());
    for (const CaseList::Entry& entry : input.dated->entries)
        if (const std::size_t index = clusterOf[entry.place], step = input.dated->stepOf(entry);
            index < clusters.size())
            isDuring[entry.row - 1] = step >= clusters[index].firstStep && step <= clusters[index].lastStep;
    return isDuring;
}

void writeMembers(Run& run, const ScanInput& input, std::span<const ScanCluster> clusters, const TestResult& result) {
    if (!run.wants(param::outputMembers)) return;
    const std::vector<std::size_t> clusterOf = clusterOfPlaces(input.data, clusters);
    const Columns columns{Column::whole("cluster"), "risk",
                          Column::text("verdict"),  "p_verdict",
                          Column::text("cautions"), Column::text("start"),
                          Column::text("end")};
    const std::vector<bool> isDuring = rowsDuringClusters(run, input, clusters, clusterOf);
    std::vector<QVariantList> dates;
    for (const ScanCluster& cluster : clusters) dates.push_back(dateCells(input, cluster));
    const auto cells = [&](std::size_t member) {
        const std::size_t index = clusterOf[input.places[member]];
        if (index == clusters.size() || (!isDuring.empty() && !isDuring[input.zones->rows[input.members[member]]]))
            return QVariantList();
        return QVariantList{static_cast<qlonglong>(index + 1), clusters[index].risk,
                            codeOf(result.weighed(clusters[index].judgement).verdict),
                            clusters[index].judgement.pVerdict,
                            (result.sharedCautions() + cautionsOf(clusters[index])).codes()} +
               dates[index];
    };
    const auto style = [](compat::GeometryType geometry) {
        return classStyle(geometry,
                          "CASE WHEN verdict <> 'not significant' THEN verdict WHEN verdict IS NULL AND cluster = 1 "
                          "THEN 'best' ELSE 'none' END",
                          classesOfClusters()
                              << StyleClass{"best", tr("Best disc, not tested"), palette::blue}
                              << StyleClass{"none", tr("In no significant cluster"), palette::diverging[2]});
    };
    const QString title = tr("Members of the clusters");
    if (input.points)
        return writePoints(run, *input.points, param::outputMembers, columns, input.members, cells, title, style);
    const ValuedZones& zones = *input.zones;
    std::vector<QVariantList> rows(zones.table.rowCount());
    for (std::size_t i = 0; i < input.members.size(); ++i) rows[zones.rows[input.members[i]]] = cells(i);
    const LayerShape shape = shapeLike(zones.table, !zones.outlines.empty());
    TableWriter writer(run, param::outputMembers, columns, rows.size(), shape);
    zones.table.forEachRow([&](const Row& row) { writer.add(rows[row.number - 1], row.feature()); });
    writer.finish(title, withDates(style(QgsWkbTypes::geometryType(shape.wkbType)), input));
}

void writeDiscs(Run& run, const ScanInput& input, std::span<const ScanCluster> clusters, const TestResult& result) {
    const Reprojection toData(run, input.plane.crs, input.plane.dataCrs);
    TableWriter writer(run, param::output,
                       testColumns({Column::whole("rank"), "radius", "obs", "expected", "risk", "llr", "p_value"},
                                   {"x", "y", Column::text("start"), Column::text("end")}),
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
                           cluster.judgement, QVariantList{center.x, center.y} + dateCells(input, cluster),
                           cautionsOf(cluster)),
                   disc);
    }
    writer.finish(tr("Clusters of cases"),
                  withDates(classStyle(compat::polygons, "verdict",
                                       classesOfClusters()
                                           << StyleClass{"not significant", tr("Not significant"), palette::gray, false}
                                           << StyleClass{{}, tr("Not tested"), palette::blue},
                                       0.4),
                            input));
}

} // namespace

Ring ringOf(const ScanData& data, const ScanCluster& cluster) {
    constexpr int sides = 96;
    double radius = cluster.radius * 1.001;
    if (radius == 0) {
        double nearest = square(Box::around(data.places).diagonal() / 10);
        for (const Point place : data.places)
            if (const double squared = squaredDistance(place, data.places[cluster.center]); squared > 0)
                nearest = std::min(nearest, squared);
        radius = std::max(std::sqrt(nearest) / 2, 1e-6);
    }
    Ring ring;
    for (int i = 0; i <= sides; ++i)
        ring.push_back(data.places[cluster.center] +
                       Point{std::cos(2 * pi * (i % sides) / sides), std::sin(2 * pi * (i % sides) / sides)} * radius);
    return ring;
}

Cautions cautionsOf(const ScanCluster& cluster) {
    constexpr std::array kinds{Caution::SharedPlaces, Caution::ChangingMap, Caution::RisksVaryInTime,
                               Caution::YearlyCluster, Caution::LateReports};
    if (cluster.doubt == ScanCluster::Doubt::None) return {};
    return {{kinds.at(static_cast<std::size_t>(cluster.doubt) - 1)}};
}

QList<StyleClass> classesOfClusters() {
    return {{"significant", tr("Significant cluster"), palette::diverging[4]},
            {"borderline", tr("Borderline cluster"), palette::diverging[3]},
            {"unreliable", tr("Unreliable cluster"), palette::sequential[1]}};
}

std::vector<std::size_t> clusterOfPlaces(const ScanData& data, std::span<const ScanCluster> clusters) {
    std::vector<std::size_t> indexes(data.places.size());
    for (std::size_t place = 0; place < indexes.size(); ++place)
        while (indexes[place] < clusters.size() && !holds(data, clusters[indexes[place]], place)) ++indexes[place];
    return indexes;
}

void writeScanLayers(Run& run, const ScanInput& input, std::span<const ScanCluster> clusters,
                     const TestResult& result) {
    writeDiscs(run, input, clusters, result);
    writeMembers(run, input, clusters, result);
}

} // namespace semis
