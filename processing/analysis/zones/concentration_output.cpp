#include "processing/analysis/zones/concentration_output.h"

#include "core/inference/p_values.h"
#include "core/support/columns.h"
#include "core/support/moments.h"
#include "processing/output/headline.h"

#include <numeric>

namespace semis {
namespace {

void writeTypes(Run& run, const ZoneInput& input, const ConcentrationResult& result, const TestResult& verdicts) {
    TableWriter writer(run, param::output,
                       testColumns({Column::text("type"), "total", "theil_abs", "theil_topo", "theil_rel", "p_value",
                                    "ge", "gini", "herfindahl", "eg_g", "eg_h", "eg_gamma", "eg_z", "p_adjusted"}),
                       result.types.size());
    for (int i = 0; i < input.types.size(); ++i) {
        const TypeConcentration& type = result.types[i];
        const Judgement& test = result.tests.types[i];
        writer.add(testRow(verdicts,
                           {input.types.name(i), input.table.typeTotals()[i], type.theilAbsolute, type.theilTopographic,
                            type.theilRelative, test.pValue, type.generalizedEntropy, type.gini, type.herfindahl,
                            type.rawConcentration, type.sizeHerfindahl, type.gamma, type.z, test.pAdjusted},
                           test, {}, result.typeCautions[i]));
    }
    writer.finish(tr("Concentration of the types"));
}

void writeCells(Run& run, const ZoneInput& input, const ConcentrationResult& result, const TestResult& verdicts) {
    std::vector<std::uint32_t> byType(result.cells.size());
    std::iota(byType.begin(), byType.end(), 0);
    std::stable_sort(byType.begin(), byType.end(),
                     [&](std::uint32_t a, std::uint32_t b) { return result.cells[a].type < result.cells[b].type; });
    TableWriter writer(run, param::outputCells,
                       testColumns({Column::text("type"), Column::text("zone"), "obs", "expected", "quotient",
                                    "p_value", "p_adjusted"}),
                       byType.size());
    for (const std::uint32_t i : byType) {
        const Cell& cell = result.cells[i];
        const double expected = isDefined(result.types[cell.type].theilRelative)
                                    ? input.table.typeTotals()[cell.type] * result.benchmark[cell.zone]
                                    : undefined;
        const Judgement& test = result.tests.cells[i];
        writer.add(
            testRow(verdicts,
                    {input.types.name(static_cast<int>(cell.type)), input.zones.ids.name(static_cast<int>(cell.zone)),
                     cell.amount, expected, ratio(cell.amount, expected), test.pValue, test.pAdjusted},
                    test, {}, result.typeCautions[cell.type]));
    }
    writer.finish(tr("Location quotients"));
}

std::vector<double> quotientsOf(const ZoneTable& table, std::span<const double> benchmark, int type) {
    std::vector<double> quotients(table.zoneTotals().size());
    for (const Cell& cell : table.cells())
        if (static_cast<int>(cell.type) == type) quotients[cell.zone] = cell.amount;
    for (std::size_t zone = 0; zone < quotients.size(); ++zone)
        quotients[zone] = ratio(quotients[zone], table.typeTotals()[type] * benchmark[zone]);
    return quotients;
}

/// A row for each group of each level, then one for the whole, which sums the coarsest level.
void addParts(TableWriter& writer, const ZoneTable& table, const Nesting& nesting, const QString& side) {
    LocalizationParts whole{0, localization(table)};
    const std::vector<std::vector<LocalizationParts>> levels = splitLocalization(table, nesting.levels);
    for (int level = 0; level < nesting.fields.size(); ++level) {
        whole = {};
        for (int group = 0; group < nesting.names[level].size(); ++group) {
            const LocalizationParts parts = levels[level][group];
            writer.add({nesting.fields[level], nesting.names[level][group], parts.within, parts.between, side});
            whole = {whole.within + parts.within, whole.between + parts.between};
        }
    }
    writer.add({"all", "all", whole.within, whole.between, side});
}

void writeParts(Run& run, const ZoneInput& input) {
    TableWriter writer(run, param::outputPartition,
                       Columns{Column::text("level"), Column::text("group"), "within", "between", Column::text("side")},
                       0);
    const bool groupsTypes = !input.typeNesting.fields.isEmpty();
    if (writer.isWanted() && groupsTypes) addParts(writer, input.table.transposed(), input.typeNesting, "types");
    if (writer.isWanted() && (!groupsTypes || !input.zoneNesting.fields.isEmpty()))
        addParts(writer, input.table, input.zoneNesting, "zones");
    writer.finish(tr("Partition of the localisation"));
}

Panel lorenzPanel(const ZoneInput& input, const ConcentrationResult& result, std::span<const int> ranked) {
    constexpr std::size_t mostVertices = 400;
    Panel panel{tr("Lorenz curves"),
                result.benchmarkName.isEmpty() ? tr("Share of all types") : tr("Share of “%1”", result.benchmarkName),
                tr("Share of the type"),
                {{Series::Kind::Dashed, tr("Even spread"), palette::gray, {0, 1}, {0, 1}}}};
    for (std::size_t i = std::min(ranked.size(), palette::distinct.size()); i-- > 0;) {
        const std::vector<Point> curve = lorenzCurve(input.table, ranked[i], result.benchmark);
        Series& line =
            panel.series.emplace_back(Series{Series::Kind::Line, input.types.name(ranked[i]), palette::distinct[i]});
        for (std::size_t vertex = 0; vertex < curve.size(); ++vertex) {
            if (vertex > 1 && vertex + 1 < curve.size() && vertex % (curve.size() / mostVertices + 1) != 0) continue;
            line.x.push_back(curve[vertex].x);
            line.y.push_back(curve[vertex].y);
        }
    }
    return panel;
}

/// The whole table's, or against an outside benchmark, which the localisation ignores, each type's.
std::vector<Claim> claimsOf(const ZoneInput& input, const ConcentrationResult& result) {
    const QString localization = shown(result.localization, 3);
    if (result.benchmarkName.isEmpty() || result.tests.localization.verdict == Verdict::Untested)
        return {{.judgement = result.tests.localization,
                 .finding = tr("types gather in different zones, with a localisation %1 times what chance gives",
                               shown(result.localization / Moments(result.tests.nullLocalizations).mean, 3)),
                 .absence = tr("No significant gathering of the types in different zones"),
                 .untested = tr("The localisation is %1, which was not tested.", localization),
                 .measure = tr("localisation %1", localization)}};
    std::vector<Claim> claims;
    for (int i = 0; i < input.types.size(); ++i) {
        if (!isDefined(result.types[i].theilRelative)) continue;
        claims.push_back({.subject = input.types.name(i),
                          .judgement = result.tests.types[i],
                          .finding = tr("more concentrated than “%1”", result.benchmarkName),
                          .absence = tr("No significant difference from “%1”", result.benchmarkName),
                          .measure = tr("Theil index %1", shown(result.types[i].theilRelative, 3)),
                          .cautions = result.typeCautions[i]});
    }
    return claims;
}

void writeConcentration(Run& run, const ZoneInput& input, const ConcentrationResult& result,
                        const TestResult& verdicts) {
    writeTypes(run, input, result, verdicts);
    const std::vector<double> theils = specializations(input.table);

    const bool mapsType = run.has(param::quotientType);
    const int mapped =
        mapsType ? input.types.require(run.text(param::quotientType), param::quotientType, run.text(param::typeField))
                 : -1;
    const std::vector<double> quotients =
        mapsType ? quotientsOf(input.table, result.benchmark, mapped) : std::vector(theils.size(), undefined);
    writeZones(
        run, param::outputZones,
        mapsType ? tr("%1: %2", tr("Location quotients"), input.types.name(mapped))
                 : tr("Specialisation of the zones (Theil index)"),
        input.zones, testColumns({"total", "theil", "p_value", "p_adjusted"}, {"quotient", "benchmark"}),
        [&](std::size_t zone) {
            const Judgement& test = result.tests.zones[zone];
            return testRow(verdicts, {input.table.zoneTotals()[zone], theils[zone], test.pValue, test.pAdjusted}, test,
                           {quotients[zone], result.benchmark[zone]});
        },
        mapsType ? "quotient" : "theil", mapsType ? quotients : theils, mapsType ? std::optional(1.0) : std::nullopt);
    writeCells(run, input, result, verdicts);
    writeParts(run, input);
    run.setNumber("LOCALIZATION", result.localization);
    run.setNumber("P_VALUE", result.tests.localization.pValue);

    for (const auto* tests : {&result.tests.types, &result.tests.zones, &result.tests.cells})
        countSimulations(run, *tests);
    run.setNumber("MTAD", result.tests.mtad);
    run.setNumber("MTAD_P_VALUE", result.tests.mtadTest.pValue);
}

void reportConcentration(Run& run, const ZoneInput& input, const ConcentrationResult& result,
                         const TestResult& verdicts) {
    const std::vector<double> theils = columnOf(result.types, &TypeConcentration::theilRelative);
    const std::vector<int> ranked = largestFirst(theils);

    QStringList concentrated;
    QList<QStringList> rows;
    for (const int i : ranked) {
        const TypeConcentration& type = result.types[i];
        if (verdicts.weighed(result.tests.types[i], result.typeCautions[i]).verdict == Verdict::Significant)
            concentrated << input.types.name(i);
        rows << QStringList{input.types.name(i), shown(input.table.typeTotals()[i]),
                            shown(theils[i], 3), shown(result.tests.types[i].pValue, 3),
                            shown(type.gini, 3), shown(type.gamma, 3),
                            shown(type.z, 3)};
    }
    Report report(run);
    const bool isTested = isDefined(result.tests.localization.pValue);
    const QString tally =
        verdictTally(verdicts, typesIn(run.text(param::typeField)),
                     result.benchmarkName.isEmpty() ? result.tests.types : verdicts.tests(),
                     concentrated.isEmpty() ? QString() : tr("the concentrated ones are %1", quotedList(concentrated)));
    const bool leadsWithTypes = isTested && !result.benchmarkName.isEmpty();
    report.conclude(verdicts, leadsWithTypes && verdicts.claims().size() > 1
                                  ? tr("Against “%1”. %2", result.benchmarkName, tally)
                                  : QString());
    if (isTested && !leadsWithTypes) report.finding(tally);

    Figure figure{
        ranking(tr("Highest indices, before any test"), tr("Relative Theil index"), input.types.names(), theils),
        lorenzPanel(input, result, ranked)};
    if (isTested && !leadsWithTypes)
        figure.push_back(nullDistribution(tr("Localisation"), result.localization, result.tests.nullLocalizations));
    report.mainFigure(figure, tr("The farther a type's Lorenz curve sags under the diagonal, the more it is "
                                 "concentrated. Rare types rank high by chance alone: check their p-values."));
    if (isDefined(result.tests.mtad))
        report.paragraph(tr("MTAD is %1 (%2). It is negative for agglomeration, and positive for types more evenly "
                            "mixed than by chance.",
                            shown(result.tests.mtad, 3), shownP(result.tests.mtadTest.pValue)));
    report.table(tr("Concentration of the types"),
                 {tr("Type"), tr("Total"), "Theil", "p", "Gini", "Ellison-Glaeser γ", "z"}, rows);
    report.cite({cite::marcon, cite::ellisonGlaeser});
    report.write();
}

} // namespace

void publishConcentration(Run& run, const ZoneInput& input, const ConcentrationResult& result) {
    const TestResult verdicts(run, claimsOf(input, result));
    writeConcentration(run, input, result, verdicts);
    reportConcentration(run, input, result, verdicts);
}

} // namespace semis
