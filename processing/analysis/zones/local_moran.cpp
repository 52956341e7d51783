#include "processing/analysis/zones/local_moran.h"

#include "processing/analysis/zones/zone_map.h"
#include "processing/analysis/zones/zone_output.h"
#include "processing/output/verdict.h"

namespace semis {
namespace {

QVariant quadrantOf(double score, double lag) {
    if (!isDefined(lag)) return {};
    return QString(score > 0 ? "H" : "L") + (lag > 0 ? "H" : "L");
}

/// A zone that passes only before the adjustment has its class followed by a question mark, and a pale shade.
QList<StyleClass> classesOfZones(bool showsSpots, bool isTested) {
    QList<StyleClass> sure{{"hot", tr("Hot spot"), palette::diverging[4]},
                           {"cold", tr("Cold spot"), palette::diverging[0]}};
    if (!showsSpots)
        sure = {{"HH", tr("High among high"), palette::diverging[4]},
                {"LL", tr("Low among low"), palette::diverging[0]},
                {"HL", tr("High among low"), palette::distinct[4]},
                {"LH", tr("Low among high"), palette::distinct[2]}};
    QList<StyleClass> classes;
    for (const StyleClass& one : sure) {
        classes << StyleClass{one.value, isTested ? one.label : tr("%1, not tested", one.label), one.color};

        if (isTested)
            classes << StyleClass{one.value.toString() + '?', tr("%1 only before adjustment: may be chance", one.label),
                                  palette::paler(one.color)};
    }
    if (isTested)
        classes << StyleClass{"unreliable", tr("Unreliable"), palette::sequential[1]}
                << StyleClass{"not significant", tr("Not significant"), palette::diverging[2]};
    return classes << StyleClass{{}, tr("No neighbour or no value"), palette::gray};
}

} // namespace

bool LocalMoran::showsSpots() const { return zones.table.run().choiceIndex(param::map) == 1; }

QString LocalMoran::classOf(std::size_t zone) const {
    if (!isDefined(result.lags[zone])) return {};
    QString kind = quadrantOf(result.scores[zone], result.lags[zone]).toString();
    if (showsSpots()) kind = result.lags[zone] > 0 ? "hot" : "cold";
    const Judgement test = verdicts.weighed(result.local[zone]);
    if (!isTested || test.verdict == Verdict::Significant) return kind;
    if (test.verdict == Verdict::Unreliable) return "unreliable";
    return test.pValue <= verdicts.significance() ? kind + '?' : "not significant";
}

void LocalMoran::write() const {
    Run& run = zones.table.run();
    const LayerShape shape = shapeLike(zones.table, !zones.outlines.empty());
    TableWriter writer(run, param::output,
                       testColumns({"lisa", Column::text("quadrant"), "p_value", "p_adjusted"}, {"gi_star"}) +
                           Columns{"rate", "smoothed_rate"},
                       zones.table.rowCount(), shape);
    std::size_t zone = 0;
    zones.table.forEachRow([&](const Row& row) {
        QVariantList cells;
        if (zone < zones.rows.size() && zones.rowOf(zone).number == row.number) {
            const Judgement& test = result.local[zone];
            cells = testRow(verdicts,
                            {result.scores[zone] * result.lags[zone],
                             quadrantOf(result.scores[zone], result.lags[zone]), test.pValue, test.pAdjusted},
                            test, {result.giStars[zone]});
            if (rates) cells << rates->raw[zone] << rates->smoothed[zone];
            ++zone;
        }
        writer.add(cells, row.feature());
    });
    // The local test is of the neighbours' values, so they say which way a spot goes.
    const QString kind = showsSpots() ? "map_get(map('H', 'hot', 'L', 'cold'), right(quadrant, 1))" : "quadrant";
    const QString expression =
        QString(
            "CASE WHEN verdict = 'significant' THEN %1 WHEN verdict <> 'unreliable' AND p_value <= %2 THEN %1 || '?' "
            "WHEN verdict = 'borderline' THEN 'not significant' ELSE verdict END")
            .arg(kind)
            .arg(verdicts.significance());
    const QString value = rates ? tr("%1 over %2", run.text(param::valueField), run.text(param::populationField))
                                : run.text(param::valueField);
    writer.finish(showsSpots() ? tr("Hot and cold spots: %1", value) : tr("Local Moran: %1", value),
                  classStyle(QgsWkbTypes::geometryType(shape.wkbType), isTested ? expression : kind,
                             classesOfZones(showsSpots(), isTested)));
}

Panel LocalMoran::map() const {
    return zoneMap(zones, classesOfZones(showsSpots(), isTested), [this](std::size_t zone) { return classOf(zone); });
}

QString LocalMoran::tally() const {
    std::array<std::size_t, 2> sure{};
    std::size_t doubtful = 0;
    for (std::size_t zone = 0; zone < result.local.size(); ++zone) {
        if (verdicts.weighed(result.local[zone]).verdict == Verdict::Significant)
            ++sure.at(result.lags[zone] > 0 ? 0 : 1);
        doubtful += classOf(zone).endsWith('?') ? 1 : 0;
    }
    QString tally = verdictTally(verdicts, tr("zones"), result.local,
                                 tr("%1 as hot spots, and %2 as cold spots", sure[0], sure[1]));
    if (doubtful == 0) return tally;
    return tally + ' ' +
           tr("Zones that pass only before that adjustment, in pale shades: %1. Chance alone gives about %2.", doubtful,
              std::round(verdicts.significance() * static_cast<double>(result.local.size())));
}

} // namespace semis
