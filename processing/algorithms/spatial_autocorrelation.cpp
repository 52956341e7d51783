#include "core/inference/laws.h"
#include "core/support/columns.h"
#include "core/support/moments.h"
#include "core/zonal/autocorrelation.h"
#include "core/zonal/rates.h"
#include "processing/algorithms/catalog.h"
#include "processing/analysis/zones/local_moran.h"
#include "processing/input/parameters/distances.h"
#include "processing/input/parameters/test_settings.h"
#include "processing/input/points/double_entries.h"
#include "processing/input/zones/hidden_rate.h"
#include "processing/input/zones/zone_neighbors.h"
#include "processing/output/report.h"
#include "processing/output/table_writer.h"
#include "processing/support/topics.h"

namespace semis {
namespace {

Panel writeCorrelogram(Run& run, const ValuedZones& zones, std::span<const double> values, const Space& space,
                       const TestResult& verdicts) {
    const double significance = verdicts.significance();
    const double widest = space.isPlane() ? Box::around(zones.centers).diagonal() / 3 : space.usualDistance();
    // Beyond 50,000 zones, a shorter reach keeps the number of pairs in hand.
    const double usual = widest * std::min(50'000 / static_cast<double>(zones.values.size()), 1.0);
    const std::vector<double> bounds = readDistances(run, zones.plane.unit, usual > 0 ? roundedDown(usual) : 1);
    const std::vector<MoranIndex> classes = run.compute(
        [&](const Progress& progress) { return correlogram(values, space, bounds, zones.tolerance, progress); });
    const double expected = -1 / static_cast<double>(zones.values.size() - 1);
    const std::vector<Judgement> tests =
        judgeExact(columnOf(classes, [](const MoranIndex& index) { return normalTwoSided(index.z); }), significance);
    TableWriter writer(run, param::outputCorrelogram,
                       testColumns({"r_min", "r_max", Column::whole("pairs"), "moran", "z", "p_value"}, {"variogram"}),
                       classes.size());
    Series band{Series::Kind::Band, tr("Pointwise bounds (%1)", shownPercent(1 - significance)), palette::innerBand};
    for (std::size_t k = 0; k < classes.size(); ++k) {
        const double lower = k == 0 ? 0 : bounds[k - 1];
        writer.add(testRow(verdicts,
                           {lower, bounds[k], classes[k].links / 2, classes[k].value, classes[k].z, tests[k].pValue},
                           tests[k], {classes[k].variogram}));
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

std::optional<ZoneRates> readRates(Run& run, const ValuedZones& zones) {
    if (!run.has(param::populationField)) return std::nullopt;
    checkCases(run, zones.values, run.text(param::valueField));
    ZoneRates rates(zones.values, zones.sizes);
    if (!(Moments(rates.scores).variance > 1e-20))
        refuseScarce(
            tr("Every zone has the same rate of “%1”, so there is nothing to compare.", run.text(param::valueField)));
    run.note(topic::rates(), tr("“%1” over “%2”, standardised for the size of each zone", run.text(param::valueField),
                                run.text(param::populationField)));
    return rates;
}

void checkDoubleRows(Run& run, const ValuedZones& zones) {
    checkStacks(zones);
    if (!findDoubleEntries(run, zones.values.size(), [&](std::size_t i) {
             return Entry{zones.centers[i], 0, zones.values[i]};
         }).empty())
        run.caution({Caution::DoubleEntries},
                    tr("A row that was entered twice is its own nearest neighbour, and agrees with it."));
}

/// The zones' neighbours and the test, for any of their values.
struct Measurer {
    Autocorrelation operator()(std::span<const double> values) const {
        return run.compute(
            [&, rowStandardized = run.flag(param::rowStandardize)](const Progress& progress) {
                return measureAutocorrelation(values, neighborhoods, rowStandardized, plan, progress, weights);
            },
            0.6);
    }

    /// One case makes an extreme score where few are expected, so a hot spot there must be rare by Poisson's law too.
    Autocorrelation operator()(const ZoneRates& rates) const {
        Autocorrelation result = (*this)(rates.scores);
        if (plan.count > 0 && rates.hasRareCases())
            confirm(result.local, run.compute(
                                      [&](const Progress& progress) {
                                          return testLocalByLaws(rates.scores, neighborhoods, weights,
                                                                 std::bind_front(&ZoneRates::drawScore, &rates), plan,
                                                                 progress);
                                      },
                                      0.5));
        return result;
    }

    Run& run;
    const SimulationPlan& plan;
    const Neighborhoods& neighborhoods;
    LinkWeights weights;
};

/// Small zones have erratic rates, and lie together. Values that prove to be rates must pass as rates too.
void confirmAsRates(Run& run, const ValuedZones& zones, const Measurer& measure, Autocorrelation& result) {
    const std::optional<HiddenRate> hidden = findHiddenRate(zones);
    if (!hidden) return;
    const ZoneRates rates(hidden->cases, hidden->populations);
    if (!(Moments(rates.scores).variance > 1e-20)) return;
    run.warn(
        tr("“%1” is a rate of whole cases over “%2”. Small zones have erratic rates, so each verdict must also hold "
           "once their size is allowed for. To map the rates properly, give the cases as VALUE_FIELD, with "
           "POPULATION_FIELD.",
           run.text(param::valueField), hidden->populationField));
    const Autocorrelation standardized = measure(rates);
    confirm({&result.judgement, 1}, {&standardized.judgement, 1});
    confirm(result.local, standardized.local);
}

void runAutocorrelation(Run& run) {
    const ValuedZones zones(run, ValuedZones::Fields{param::valueField, param::populationField, true});
    const std::optional<ZoneRates> rates = readRates(run, zones);
    const std::vector<double>& values = rates ? rates->scores : zones.values;
    const SimulationPlan plan = readPlan(run);

    checkDoubleRows(run, zones);
    const std::shared_ptr<const StraightSpace> space = zones.makeSpace();
    const Neighborhoods neighborhoods = readNeighborhoods(zones, *space);
    const Measurer measure{run, plan, neighborhoods, readLinkWeights(zones, *space, neighborhoods)};
    Autocorrelation result = rates ? measure(*rates) : measure(values);
    if (!rates) confirmAsRates(run, zones, measure, result);
    run.setNumber("MORAN", result.moran.value);
    run.setNumber("MORAN_Z", result.moran.z);
    run.setNumber("GEARY", result.geary);
    run.setNumber("P_VALUE", result.judgement.pValue);
    const QString measured = tr("Moran's I = %1, z = %2, Geary's c = %3", shown(result.moran.value, 3),
                                shown(result.moran.z, 3), shown(result.geary, 3));
    const QString similar = rates ? tr("neighbours have similar rates") : tr("neighbours have similar values");
    const QString contrasting =
        rates ? tr("neighbours have contrasting rates") : tr("neighbours have contrasting values");
    const TestResult verdicts(run, {Claim{.judgement = result.judgement,
                                          .finding = result.moran.z > 0 ? similar : contrasting,
                                          .untested = tr("No test was made (%1).", measured),
                                          .measure = measured,
                                          .check = Check::Rates}});
    countSimulations(run, result.local);
    const LocalMoran local{zones, rates, result, verdicts, plan.count > 0};
    local.write();

    Report report(run);
    report.conclude(verdicts);
    if (plan.count > 0) report.finding(local.tally());
    run.note(topic::statistics(), local.showsSpots()
                                      ? tr("Moran's I for the whole map, and Gi* for each zone")
                                      : tr("Moran's I for the whole map, and local Moran's I for each zone"));
    if (plan.count > 0)
        run.note(topic::testsZones(),
                 tr("up to %1 conditional permutations", run.result("USED_SIMULATIONS").toLongLong()));
    if (const std::vector<double> joins = joinCounts(values, neighborhoods); !joins.empty()) {
        run.setNumber("JOIN_COUNT_LOW", joins[0]);
        run.setNumber("JOIN_COUNT_MIXED", joins[1]);
        run.setNumber("JOIN_COUNT", joins[2]);
        report.finding(
            tr("Joins between two high values: %1. Between two low values: %2. Between a high and a low one: %3.",
               joins[2], joins[0], joins[1]));
    }
    Figure figure{local.map(), moranScatter(result)};
    if (run.wants(param::outputCorrelogram) || run.wants(param::outputPlot) || run.wants(param::outputHtmlFile))
        figure.push_back(writeCorrelogram(run, zones, values, *space, verdicts));

    report.mainFigure(figure, tr("The line through the scatter plot rises when neighbours are alike. Where the "
                                 "correlogram falls into its bounds is the distance beyond which they no longer are."));
    if (plan.count > 0)
        report.figure({nullDistribution(tr("Moran's I"), result.moran.value, result.nullMorans)},
                      tr("Moran's I of the data, among those of shuffled values."));
    if (rates) report.cite({cite::assuncaoReis});
    report.cite({cite::anselin, cite::ordGetis, cite::marcon});
    report.write();
}

} // namespace

Recipe recipes::spatialAutocorrelation() {
    return {
        .id = "spatialautocorrelation",
        .name = tr("Spatial autocorrelation"),
        .question = Question::Zones,
        .tags = tr("Moran,Geary,Getis,Ord,Gi*,variogram,LISA,Anselin,join count,correlogram,hot "
                   "spot,hotspot,cluster,contiguity"),
        .answers = tr("Do neighbouring zones have similar values, where, and up to what distance?"),
        .reading = tr("Moran's I is above 0, and Geary's c under 1, when neighbours are alike. If an index by zone is "
                      "autocorrelated, its structure spills over the borders and the zoning is too fine. The map shows "
                      "in strong colours the "
                      "zones that are significant once false discoveries are allowed for, and in pale ones those that "
                      "pass only before. Gi* is high in hot spots and low in "
                      "cold ones, and shares the local p-value."),
        .alternatives = tr("For values carried by points, Mark correlation follows distance more finely."),
        .declare =
            [](Form& form) {
                form.source(param::input, tr("Zones or points"), compat::anyTable);
                form.field(param::valueField, tr("Value field"))
                    .help(tr("Numbers, or two labels such as yes and no. For a rate, give the number of cases here, "
                             "with the population field."));
                form.field(param::populationField, tr("For a rate: field of the population"))
                    .since(Release::Third)
                    .help(
                        tr("The value field then holds the cases. Small zones have erratic rates, which make false hot "
                           "spots unless their population is allowed for."));
                declareNeighborhood(form);
                form.choice(param::map, tr("Map"), {tr("Local Moran"), tr("Hot and cold spots")})
                    .inDialog(1)
                    .since(Release::Third)
                    .advanced();
                declareDistances(form, 10, true);
                declareCoordinates(form);
                declareSimulations(form);
                form.sink(param::output, tr("Local Moran"), compat::anyGeometry);
                form.sink(param::outputCorrelogram, tr("Correlogram")).optional();
                declareReport(form);
                form.result("MORAN", tr("Moran's I"));
                form.result("MORAN_Z", tr("z of Moran's I"));
                form.result("GEARY", tr("Geary's c"));
                form.result("P_VALUE", tr("p-value"));
                form.result("JOIN_COUNT", tr("Joins between two high values"));
                form.result("JOIN_COUNT_LOW", tr("Joins between two low values"));
                form.result("JOIN_COUNT_MIXED", tr("Joins between a high and a low value"));
            },
        .run = runAutocorrelation};
}

} // namespace semis
