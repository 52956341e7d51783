#include "processing/analysis/concentration_output.h"

#include "core/inference/p_values.h"
#include "core/support/columns.h"

#include <numeric>

namespace semis {
namespace {

void writeTypes(Run& run, const ZoneInput& input, const ConcentrationResult& result) {
    const std::vector<double> adjusted = adjustForFalseDiscoveries(result.tests.types);
    TableWriter writer(
        run, "OUTPUT",
        columnsNamed(
            "type$ total theil_abs theil_topo theil_rel p_value ge gini herfindahl eg_g eg_h eg_gamma eg_z p_adjusted"),
        result.types.size());
    for (int i = 0; i < input.types.size(); ++i) {
        const TypeConcentration& type = result.types[i];
        writer.add({input.types.name(i), input.table.typeTotals()[i], type.theilAbsolute, type.theilTopographic,
                    type.theilRelative, result.tests.types[i], type.generalizedEntropy, type.gini, type.herfindahl,
                    type.rawConcentration, type.sizeHerfindahl, type.gamma, type.z, adjusted[i]});
    }
    writer.finish(tr("Concentration of the types"));
}

void writeCells(Run& run, const ZoneInput& input, const ConcentrationResult& result) {
    std::vector<std::uint32_t> byType(result.cells.size());
    std::iota(byType.begin(), byType.end(), 0);
    std::stable_sort(byType.begin(), byType.end(),
                     [&](std::uint32_t a, std::uint32_t b) { return result.cells[a].type < result.cells[b].type; });
    TableWriter writer(run, "OUTPUT_CELLS", columnsNamed("type$ zone$ obs expected quotient p_value"), byType.size());
    for (const std::uint32_t i : byType) {
        const Cell& cell = result.cells[i];
        const double expected =
            input.table.typeTotals()[cell.type] * input.table.zoneTotals()[cell.zone] / input.table.total();
        writer.add({input.types.name(static_cast<int>(cell.type)), input.zones.ids.name(static_cast<int>(cell.zone)),
                    cell.amount, expected, ratio(cell.amount, expected), result.tests.cells[i]});
    }
    writer.finish(tr("Location quotients"));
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
    TableWriter writer(run, "OUTPUT_PARTITION", columnsNamed("level$ group$ within between side$"), 0);
    const bool groupsTypes = !input.typeNesting.fields.isEmpty();
    if (writer.isWanted() && groupsTypes) addParts(writer, input.table.transposed(), input.typeNesting, "types");
    if (writer.isWanted() && (!groupsTypes || !input.zoneNesting.fields.isEmpty()))
        addParts(writer, input.table, input.zoneNesting, "zones");
    writer.finish(tr("Partition of the localisation"));
}

Panel lorenzPanel(const ZoneInput& input, std::span<const int> ranked) {
    constexpr std::size_t mostVertices = 400;
    Panel panel{tr("Lorenz curves"),
                tr("Share of all types"),
                tr("Share of the type"),
                {{Series::Kind::Dashed, tr("Even spread"), palette::gray, {0, 1}, {0, 1}}}};
    for (std::size_t i = std::min(ranked.size(), palette::distinct.size()); i-- > 0;) {
        const std::vector<Point> curve = lorenzCurve(input.table, ranked[i]);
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

QString localizationVerdict(const ConcentrationResult& result, double significance) {
    const double pValue = result.tests.localization;
    if (!isDefined(pValue)) return tr("The localisation is %1, which was not tested.", shown(result.localization, 3));
    const QString basis = tr("localisation %1, %2, %3 permutations", shown(result.localization, 3), shownP(pValue),
                             result.tests.nullLocalizations.size());
    return pValue <= significance ? tr("Types gather in different zones more than by chance (%1).", basis)
                                  : tr("Types do not gather significantly in different zones (%1). This does not show "
                                       "that they are evenly mixed.",
                                       basis);
}

} // namespace

void writeConcentration(Run& run, const ZoneInput& input, const ConcentrationResult& result) {
    writeTypes(run, input, result);
    const std::vector<double> theils = specializations(input.table);
    const std::vector<double> adjusted = adjustForFalseDiscoveries(result.tests.zones);
    writeZones(
        run, "OUTPUT_ZONES", tr("Specialisation of the zones"), input.zones, "total theil p_value p_adjusted",
        [&](std::size_t zone) {
            return QVariantList{input.table.zoneTotals()[zone], theils[zone], result.tests.zones[zone], adjusted[zone]};
        },
        "theil", theils);
    writeCells(run, input, result);
    writeParts(run, input);
    run.setNumber("LOCALIZATION", result.localization);
    run.setNumber("P_VALUE", result.tests.localization);
    run.setNumber("MTAD", result.tests.mtad);
    run.setNumber("MTAD_P_VALUE", result.tests.mtadPValue);
}

void reportConcentration(Run& run, const ZoneInput& input, const ConcentrationResult& result, double significance) {
    const std::vector<double> theils = columnOf(result.types, &TypeConcentration::theilRelative);
    const std::vector<int> ranked = largestFirst(theils);
    const std::vector<double> adjusted = adjustForFalseDiscoveries(result.tests.types);
    QStringList concentrated;
    QList<QStringList> rows;
    for (const int i : ranked) {
        const TypeConcentration& type = result.types[i];
        if (adjusted[i] <= significance) concentrated << input.types.name(i);
        rows << QStringList{input.types.name(i), shown(input.table.typeTotals()[i]),
                            shown(theils[i], 3), shown(result.tests.types[i], 3),
                            shown(type.gini, 3), shown(type.gamma, 3),
                            shown(type.z, 3)};
    }
    Report report(run);
    report.verdict(localizationVerdict(result, significance));
    if (!concentrated.isEmpty())
        report.verdict(
            tr("Significantly concentrated, after adjusting for false discoveries: %1.", quotedList(concentrated)));
    Figure figure{ranking(tr("Most concentrated types"), tr("Relative Theil index"), input.types.names(), theils),
                  lorenzPanel(input, ranked)};
    if (isDefined(result.tests.localization))
        figure.push_back(nullDistribution(tr("Localisation"), result.localization, result.tests.nullLocalizations));
    report.mainFigure(figure, tr("The farther a type's Lorenz curve sags under the diagonal, the more it is "
                                 "concentrated. Rare types rank high by chance alone: check their p-values."));
    if (isDefined(result.tests.mtad))
        report.paragraph(tr("MTAD is %1 (%2). It is negative for agglomeration, and positive for types more evenly "
                            "mixed than by chance.",
                            shown(result.tests.mtad, 3), shownP(result.tests.mtadPValue)));
    report.table(tr("Concentration of the types"),
                 {tr("Type"), tr("Total"), "Theil", "p", "Gini", "Ellison-Glaeser γ", "z"}, rows);
    report.cite({cite::marcon, cite::ellisonGlaeser});
    report.write();
}

} // namespace semis
