#include "core/support/columns.h"
#include "processing/analysis/maps/line_density.h"
#include "processing/figure/density_classes.h"
#include "processing/output/report.h"
#include "processing/output/table_writer.h"

#include <qgslinestring.h>

namespace semis {
namespace {

/// Pieces with one verdict that are joined.
struct HotStretch {
    double length = 0;
    double count = 0;
    std::size_t peak = 0; ///< Its densest piece.
};

struct HotStretches {
    HotStretches(const LineDensity& density, Verdict verdict) {
        std::vector<bool> isHot;
        for (const Judgement& test : density.tests) isHot.push_back(test.verdict == verdict);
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

Cautions doubtOf(const Judgement& test) {
    return test.verdict == Verdict::Unreliable ? Cautions{{Caution::SharedPlaces}} : Cautions();
}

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
        const Judgement& test = density.tests[piece];
        const int stretch = stretches.rankOf[piece];
        writer.add(
            testRow(result,
                    {density.pieces.all()[piece].length, std::llround(density.counts[piece]),
                     density.intensities[piece], test.pValue, test.pAdjusted},
                    test, {density.intensities[piece] / density.mean, stretch < 0 ? QVariant() : QVariant(stretch + 1)},
                    doubtOf(test)),
            feature);
    }
    writer.finish(tr("Intensity along the lines, bandwidth %1", withUnit(density.bandwidth, plane.unit)),
                  densityStyle("intensity", density.mean,
                               *std::max_element(density.intensities.begin(), density.intensities.end()),
                               "verdict = 'significant'", perLength(density)));
}

Panel densityMap(const LineDensity& density) {
    constexpr std::size_t mostPieces = 60'000;
    Panel map = mapPanel(density.input.plane.unit);
    map.isWide = true;
    map.series = {{Series::Kind::Halo, tr("Significant stretch"), 0xffe97f},
                  {Series::Kind::Halo, tr("Undecided or unreliable"), palette::paleGray}};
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
        draw(map.series[shade + 2]);
        if (const Verdict verdict = density.tests[piece].verdict; mayReject(verdict))
            draw(map.series[verdict == Verdict::Significant ? 0 : 1]);
    }
    std::erase_if(map.series, [](const Series& series) { return series.x.empty(); });
    return map;
}

/// Speaks for the stretches that have the strongest verdict.
Claim stretchClaim(const LineDensity& density) {
    Judgement test = density.tests[strongestOf(density.tests)];
    test.pValue = test.pVerdict;
    test.pSupport = undefined;
    Claim claim{.judgement = test,
                .absence = tr("No stretch has significantly more points than chance would put along the lines"),
                .untested = tr("No test was made, and random points make peaks too."),
                .measure = tr("for the densest piece among all"),
                .nullModel = density.nullModel,
                .cautions = doubtOf(test)};
    if (!mayReject(test.verdict)) return claim;
    const std::vector<HotStretch> stretches = HotStretches(density, test.verdict).all;
    const double length = sumOf(columnOf(stretches, &HotStretch::length));
    const double count = sumOf(columnOf(stretches, &HotStretch::count));
    claim.finding =
        tr("%1 more points than chance would put along the lines: %2, or %3% of the network, with %4 of the %5 points",
           stretches.size() == 1 ? tr("one stretch has") : tr("%1 stretches have", stretches.size()),
           withUnit(length, density.input.plane.unit), shown(100 * length / density.input.network->length(), 2),
           shownCount(count), shownCount(sumOf(density.counts)));
    if (test.verdict != Verdict::Significant) return claim;
    const auto piecesThatAre = [&](Verdict verdict) {
        return std::count_if(density.tests.begin(), density.tests.end(),
                             [&](const Judgement& one) { return one.verdict == verdict; });
    };
    if (const auto pieces = piecesThatAre(Verdict::Borderline))
        claim.remarks << tr("Pieces that are still borderline: %1.", pieces);
    if (const auto pieces = piecesThatAre(Verdict::Unreliable))
        claim.remarks << tr("Pieces that stand out only through points that share a place, and are not marked: %1. If "
                            "those are separate events, set TRUST_DUPLICATES.",
                            pieces);
    claim.remarks << tr(
        "The test is per length of line. A busy street can have many events, and yet be safe for each person on it.");
    return claim;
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
    const TestResult result(run, {stretchClaim(density)});
    const HotStretches stretches(density, Verdict::Significant);
    writePieces(run, density, result, stretches);
    Report report(run);
    report.conclude(result);
    const SuitedUnit unit = perLength(density);
    report.mainFigure({densityMap(density)},
                      tr("The mean is %1 %2. Each point is spread over about %3 along the lines, so a stretch may "
                         "reach that far beyond its cause.",
                         shown(density.mean * unit.factor, 3), unit.name,
                         withUnit(density.bandwidth, density.input.plane.unit)));
    if (!stretches.all.empty()) addStretchTable(run, report, density, stretches);
    report.cite({cite::heatKernel});
    report.write();
}

} // namespace semis
