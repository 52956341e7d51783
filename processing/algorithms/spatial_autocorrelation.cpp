#include "core/inference/laws.h"
#include "core/support/columns.h"
#include "core/zonal/autocorrelation.h"
#include "processing/algorithms/catalog.h"
#include "processing/analysis/zone_output.h"
#include "processing/input/distances.h"
#include "processing/input/double_entries.h"
#include "processing/input/test_settings.h"
#include "processing/input/zone_neighbors.h"
#include "processing/output/report.h"

namespace semis {
namespace {

QVariant quadrantOf(double score, double lag) {
    if (!isDefined(lag)) return {};
    return QString(score > 0 ? "H" : "L") + (lag > 0 ? "H" : "L");
}

void writeLocalMoran(Run& run, const ValuedZones& zones, const Autocorrelation& result, bool isTested) {
    const LayerShape shape = shapeLike(zones.table, zones.features);
    TableWriter writer(run, "OUTPUT",
                       columnsNamed("lisa quadrant$ p_value p_adjusted") + columnsNamed(verdictColumns) +
                           columnsNamed("gi_star"),
                       zones.features.size(), shape);
    for (std::size_t row = 0, zone = 0; row < zones.features.size(); ++row) {
        QVariantList cells;
        if (zone < zones.rows.size() && zones.rows[zone] == row) {
            cells = {result.scores[zone] * result.lags[zone], quadrantOf(result.scores[zone], result.lags[zone]),
                     result.local[zone].pValue, result.local[zone].pAdjusted};
            cells << verdictCells(result.local[zone]) << result.giStars[zone];
            ++zone;
        }
        writer.add(cells, zones.features[row]);
    }
    const QString expression = isTested ? "if(verdict = 'significant', quadrant, verdict)" : "quadrant";
    writer.finish(tr("Local Moran: %1", run.text("VALUE_FIELD")),
                  classStyle(QgsWkbTypes::geometryType(shape.wkbType), expression,
                             {{"HH", tr("High among high"), palette::diverging[4]},
                              {"LL", tr("Low among low"), palette::diverging[0]},
                              {"HL", tr("High among low"), palette::diverging[3]},
                              {"LH", tr("Low among high"), palette::diverging[1]},
                              {"borderline", tr("Borderline"), palette::sequential[0]},
                              {"not significant", tr("Not significant"), palette::diverging[2]},
                              {{}, tr("No neighbour or no value"), palette::gray}}));
}

Panel writeCorrelogram(Run& run, const ValuedZones& zones, const Space& space, double significance) {
    const double widest = space.isPlane() ? Box::around(zones.centers).diagonal() / 3 : space.usualDistance();
    // Beyond 50,000 zones, a shorter reach keeps the number of pairs in hand.
    const double usual = widest * std::min(50'000 / static_cast<double>(zones.values.size()), 1.0);
    const std::vector<double> bounds = readDistances(run, zones.plane.unit, usual > 0 ? roundedDown(usual) : 1);
    const std::vector<MoranIndex> classes = run.compute(
        [&](const Progress& progress) { return correlogram(zones.values, space, bounds, zones.tolerance, progress); });
    const double expected = -1 / static_cast<double>(zones.values.size() - 1);
    const std::vector<Judgement> tests =
        judgeExact(columnOf(classes, [](const MoranIndex& index) { return normalTwoSided(index.z); }), significance);
    TableWriter writer(run, "OUTPUT_CORRELOGRAM",
                       columnsNamed("r_min r_max pairs# moran z p_value") + columnsNamed(verdictColumns) +
                           columnsNamed("variogram"),
                       classes.size());
    Series band{Series::Kind::Band, tr("Pointwise bounds (%1)", shownPercent(1 - significance)), palette::innerBand};
    for (std::size_t k = 0; k < classes.size(); ++k) {
        const double lower = k == 0 ? 0 : bounds[k - 1];
        writer.add(
            QVariantList{lower, bounds[k], classes[k].links / 2, classes[k].value, classes[k].z, tests[k].pValue} +
                verdictCells(tests[k])
            << classes[k].variogram);
        const double margin = normalBound(significance) * (classes[k].value - expected) / classes[k].z;
        band.x.push_back((lower + bounds[k]) / 2);
        band.y.push_back(expected - margin);
        band.high.push_back(expected + margin);
    }
    writer.finish(tr("Correlogram"));
    return {
        tr("Correlogram"),
        distanceAxis(zones.plane.unit),
        tr("Moran's I"),
        {band, {Series::Kind::Line, tr("Moran's I"), palette::black, band.x, columnOf(classes, &MoranIndex::value)}}};
}

Panel moranScatter(const Autocorrelation& result) {
    Series dots{Series::Kind::Dots, tr("Zones"), palette::blue};
    Box range;
    for (std::size_t zone = 0; zone < result.scores.size(); zone += result.scores.size() / 5000 + 1) {
        dots.x.push_back(result.scores[zone]);
        dots.y.push_back(result.lags[zone]);
        range.include({result.scores[zone], 0});
    }
    const double slope = result.moran.value * result.moran.links / static_cast<double>(result.scores.size());
    return {
        tr("Moran scatter plot"),
        tr("Standardised value"),
        tr("Neighbours' values"),
        {{Series::Kind::Dashed, {}, palette::gray, {range.xMin, range.xMax}, {0, 0}},
         dots,
         {Series::Kind::Line, {}, palette::black, {range.xMin, range.xMax}, {slope * range.xMin, slope * range.xMax}}}};
}

void runAutocorrelation(Run& run) {
    const ValuedZones zones(run);
    const SimulationPlan plan = readPlan(run);
    const double significance = readTestSettings(run).significance;
    const bool rowStandardized = run.flag("ROW_STANDARDIZE");
    if (plan.count > 0)
        checkDoubleEntries(
            run, tr("rows entered twice make neighbours seem alike"), zones.values.size(), [&](std::size_t i) {
                return std::pair(zones.centers[i], static_cast<std::uint32_t>(std::hash<double>()(zones.values[i])));
            });
    const std::shared_ptr<const StraightSpace> space = zones.makeSpace();
    const Neighborhoods neighborhoods = readNeighborhoods(zones, *space);
    const LinkWeights weights = readLinkWeights(zones, *space, neighborhoods);
    const Autocorrelation result = run.compute(
        [&](const Progress& progress) {
            return measureAutocorrelation(zones.values, neighborhoods, rowStandardized, plan, progress, weights);
        },
        0.6);
    run.setNumber("MORAN", result.moran.value);
    run.setNumber("MORAN_Z", result.moran.z);
    run.setNumber("GEARY", result.geary);
    run.setNumber("P_VALUE", result.judgement.pValue);
    setVerdict(run, result.judgement);
    countSimulations(run, result.local);
    writeLocalMoran(run, zones, result, plan.count > 0);

    Report report(run);
    const QString basis = tr("Moran's I = %1, z = %2, %3; Geary's c = %4", shown(result.moran.value, 3),
                             shown(result.moran.z, 3), shownTest(result.judgement), shown(result.geary, 3));
    report.verdict(verdictSentence(
        result.judgement,
        result.moran.z > 0 ? tr("neighbours have similar values") : tr("neighbours have contrasting values"), basis));
    if (plan.count > 0) report.finding(verdictTally(tr("Zones"), result.local, significance));
    if (const std::vector<double> joins = joinCounts(zones.values, neighborhoods); !joins.empty()) {
        run.setNumber("JOIN_COUNT_LOW", joins[0]);
        run.setNumber("JOIN_COUNT_MIXED", joins[1]);
        run.setNumber("JOIN_COUNT", joins[2]);
        report.finding(
            tr("Joins between two high values: %1. Between two low values: %2. Between a high and a low one: %3.",
               joins[2], joins[0], joins[1]));
    }
    Figure figure{moranScatter(result)};
    if (run.wants("OUTPUT_CORRELOGRAM") || run.wants("OUTPUT_PLOT") || run.wants("OUTPUT_HTML_FILE"))
        figure.push_back(writeCorrelogram(run, zones, *space, significance));
    if (plan.count > 0) figure.push_back(nullDistribution(tr("Moran's I"), result.moran.value, result.nullMorans));
    report.mainFigure(figure, tr("The line through the scatter plot rises when neighbours are alike. Where the "
                                 "correlogram falls into its bounds is the distance beyond which they no longer are."));
    report.cite({cite::anselin, cite::ordGetis, cite::marcon});
    report.write();
}

} // namespace

Recipe recipes::spatialAutocorrelation() {
    return {"spatialautocorrelation",
            tr("Spatial autocorrelation"),
            Question::Zones,
            tr("Moran,Geary,Getis,Ord,Gi*,variogram,LISA,Anselin,join count,correlogram,hot "
               "spot,hotspot,cluster,contiguity"),
            tr("Do neighbouring zones have similar values, where, and up to what distance?"),
            tr("Moran's I is above 0, and Geary's c under 1, when neighbours are alike. If an index by zone is "
               "autocorrelated, its structure spills over the borders and the zoning is too fine. The map shows the "
               "zones that are significant once false discoveries are allowed for. Gi* is high in hot spots and low in "
               "cold ones, and shares the local p-value."),
            tr("For values carried by points, Mark correlation follows distance more finely."),
            [](Form& form) {
                form.source("INPUT", tr("Zones or points"), compat::anyTable);
                form.field("VALUE_FIELD", tr("Value field")).help(tr("Numbers, or two labels such as yes and no."));
                declareNeighborhood(form);
                declareDistances(form, 10, true);
                declareCoordinates(form);
                declareSimulations(form);
                form.sink("OUTPUT", tr("Local Moran"), compat::anyGeometry);
                form.sink("OUTPUT_CORRELOGRAM", tr("Correlogram")).optional();
                declareReport(form);
                form.result("MORAN", tr("Moran's I"));
                form.result("MORAN_Z", tr("z of Moran's I"));
                form.result("GEARY", tr("Geary's c"));
                form.result("P_VALUE", tr("p-value"));
                form.result("JOIN_COUNT", tr("Joins between two high values"));
                form.result("JOIN_COUNT_LOW", tr("Joins between two low values"));
                form.result("JOIN_COUNT_MIXED", tr("Joins between a high and a low value"));
            },
            runAutocorrelation};
}

} // namespace semis
