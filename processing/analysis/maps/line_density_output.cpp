#include "core/support/columns.h"
#include "processing/analysis/maps/line_density.h"
#include "processing/figure/density_classes.h"
#include "processing/output/report.h"
#include "processing/output/table_writer.h"

#include <qgslinestring.h>

namespace semis {
namespace {

/// Significant pieces that are joined.
struct HotStretch {
    double length = 0;
    double count = 0;
    std::size_t peak = 0; ///< Its densest piece.
};

struct HotStretches {
    HotStretches(const LineDensity& density, const TestResult& result) {
        std::vector<bool> isHot;
        for (const Judgement& test : result.tests()) isHot.push_back(test.verdict == Verdict::Significant);
        rankOf = density.pieces.stretchesOf(isHot);
        std::vector<HotStretch> found;
        for (std::size_t piece = 0; piece < isHot.size(); ++piece) {
            if (!isHot[piece]) continue;
            HotStretch& own = rankOf[piece] == std::ssize(found) ? found.emplace_back(HotStretch{.peak = piece})
                                                                 : found[rankOf[piece]];
            own.length += density.pieces.all()[piece].length;
            own.count += density.counts[piece];
            if (density.intensities[piece] > density.intensities[own.peak]) own.peak = piece;
        }
        std::vector<int> ranks(found.size());
        for (const std::size_t index : risingOrder(columnOf(found, [](const HotStretch& one) { return -one.count; }))) {
            ranks[index] = static_cast<int>(all.size());
            all.push_back(found[index]);
        }
        for (int& rank : rankOf) rank = rank < 0 ? rank : ranks[rank];
    }

    std::vector<HotStretch> all; ///< Those with the most points first.
    std::vector<int> rankOf;     ///< By piece; negative outside them.
};

SuitedUnit perLength(const LineDensity& density) {
    const SuitedUnit length = suitedUnit(1e6, density.input.plane.unit);
    return {1 / length.factor, length.name.isEmpty() ? tr("per unit of length") : tr("per %1", length.name)};
}

void writePieces(Run& run, const LineDensity& density, const TestResult& result, const HotStretches& stretches) {
    const Plane& plane = density.input.plane;
    const Reprojection toData(run, plane.crs, plane.dataCrs);
    TableWriter writer(run, param::output,
                       testColumns({"length", Column::whole("count"), "intensity", "p_value", "p_adjusted"},
                                   {"quotient", Column::whole("stretch")}),
                       density.counts.size(), {compat::lineString, plane.dataCrs});
    for (std::size_t piece = 0; piece < density.counts.size(); ++piece) {
        std::vector<Point> path = density.pieces.pathOf(piece);
        toData.apply(path);
        auto line = std::make_unique<QgsLineString>();
        for (const Point vertex : path) line->addVertex(QgsPoint(vertex.x, vertex.y));
        QgsFeature feature;
        feature.setGeometry(QgsGeometry(line.release()));
        const Judgement& test = result.tests()[piece];
        const int stretch = stretches.rankOf[piece];
        writer.add(
            testRow(result,
                    {density.pieces.all()[piece].length, std::llround(density.counts[piece]),
                     density.intensities[piece], test.pValue, test.pAdjusted},
                    test, {density.intensities[piece] / density.mean, stretch < 0 ? QVariant() : QVariant(stretch + 1)},
                    test.verdict == Verdict::Unreliable ? density.doubts : Cautions()),
            feature);
    }
    writer.finish(tr("Intensity along the lines, bandwidth %1", withUnit(density.bandwidth, plane.unit)),
                  densityStyle("intensity", density.mean,
                               *std::max_element(density.intensities.begin(), density.intensities.end()),
                               "verdict = 'significant'", perLength(density)));
}

Panel densityMap(const LineDensity& density, const HotStretches& stretches) {
    constexpr std::size_t mostPieces = 60'000;
    Panel map = mapPanel(density.input.plane.unit);
    map.isWide = true;
    map.series.push_back({Series::Kind::Halo, tr("Significant stretch"), 0xffe97f});
    for (std::size_t i = 0; i < densityClasses; ++i)
        map.series.push_back({Series::Kind::Outline, densityWords(i), palette::heat.at(i)});
    for (std::size_t piece = 0; piece < density.counts.size(); piece += density.counts.size() / mostPieces + 1) {
        const auto draw = [path = density.pieces.pathOf(piece)](Series& series) {
            for (const Point vertex : {path.front(), path[path.size() / 2], path.back(), Point{undefined, undefined}}) {
                series.x.push_back(vertex.x);
                series.y.push_back(vertex.y);
            }
        };
        std::size_t shade = 0;
        while (density.intensities[piece] >= density.mean * densityFloor(shade + 1)) ++shade;
        draw(map.series[shade + 1]);
        if (stretches.rankOf[piece] >= 0) draw(map.series[0]);
    }
    std::erase_if(map.series, [](const Series& series) { return series.x.empty(); });
    return map;
}

QString stretchSentence(const LineDensity& density, const HotStretches& stretches) {
    if (stretches.all.empty())
        return tr("No stretch is shown to have more points than chance would put along the lines.");
    const double length = sumOf(columnOf(stretches.all, &HotStretch::length));
    const double count = sumOf(columnOf(stretches.all, &HotStretch::count));
    return tr("%1 more points than chance would put along the lines: %2 of line (%3% of the network), with %4 of the "
              "%5 points (%6%).",
              stretches.all.size() == 1 ? tr("One stretch has") : tr("%1 stretches have", stretches.all.size()),
              withUnit(length, density.input.plane.unit), shown(100 * length / density.input.network->length(), 2),
              shownCount(count), shownCount(sumOf(density.counts)), shown(100 * count / sumOf(density.counts), 2));
}

void addStretchTable(Run& run, Report& report, const LineDensity& density, const HotStretches& stretches) {
    const Plane& plane = density.input.plane;
    const Reprojection toData(run, plane.crs, plane.dataCrs);
    QList<QStringList> rows;
    for (const HotStretch& stretch : stretches.all) {
        const Point peak = toData(density.pieces.pathOf(stretch.peak).front());
        rows << QStringList{shown(rows.size() + 1), tr("(%1, %2)", shown(peak.x, 7), shown(peak.y, 7)),
                            withUnit(stretch.length, plane.unit), shownCount(stretch.count),
                            shown(density.intensities[stretch.peak] / density.mean, 3)};
    }
    report.table(tr("Significant stretches"),
                 {tr("Rank"), tr("Densest at"), tr("Length"), tr("Points"), tr("Peak, in times the mean")}, rows);
}

} // namespace

void writeLineDensity(Run& run, const LineDensity& density) {
    const TestResult result(run, tr("pieces"), density.tests, density.doubts);
    const HotStretches stretches(density, result);
    writePieces(run, density, result, stretches);
    Report report(run);
    const bool isTested = result.deciding().verdict != Verdict::Untested;
    report.conclude(result, isTested ? qualified(result, stretchSentence(density, stretches), result.tests())
                                     : tr("No test was made, and random points make peaks too."));
    if (!stretches.all.empty())
        report.finding(tr("The test is per length of line. A busy street can have many events, and yet be safe for "
                          "each person on it."));
    const SuitedUnit unit = perLength(density);
    report.mainFigure({densityMap(density, stretches)},
                      tr("The mean is %1 %2. Each point is spread over about %3 along the lines, so a stretch may "
                         "reach that far beyond its cause.",
                         shown(density.mean * unit.factor, 3), unit.name,
                         withUnit(density.bandwidth, density.input.plane.unit)));
    if (!stretches.all.empty()) addStretchTable(run, report, density, stretches);
    report.cite({cite::heatKernel});
    if (isTested) report.cite({cite::falseDiscoveries});
    report.write();
}

} // namespace semis
