#include "core/support/columns.h"
#include "core/zonal/benchmark_significance.h"
#include "core/zonal/zone_shuffler.h"
#include "processing/algorithms/catalog.h"
#include "processing/analysis/zones/concentration_output.h"
#include "processing/input/parameters/test_settings.h"

namespace semis {
namespace {

/// By zone and then type.
std::vector<Cell> chooseCells(Run& run, const ZoneTable& table) {
    if (!run.wants(param::outputCells)) return {};
    if (run.choiceIndex(param::cells) == 1) return table.cells();
    if (table.zoneCount() * table.typeCount() > limits::cellsWithEmptyOnes) {
        run.warn(tr("The table has over %1 cells, so only those that are not empty are listed.",
                    limits::cellsWithEmptyOnes));
        return table.cells();
    }
    std::vector<Cell> cells;
    for (std::uint32_t zone = 0; zone < table.zoneCount(); ++zone)
        for (std::uint32_t type = 0; type < table.typeCount(); ++type) cells.push_back({zone, type, 0});
    for (const Cell& cell : table.cells()) cells[cell.zone * table.typeCount() + cell.type] = cell;
    return cells;
}

/// Sets the result's benchmark, and returns the type that it is, if any.
int readBenchmark(Run& run, const ZoneInput& input, ConcentrationResult& result) {
    run.requireAtMostOne({param::benchmarkField, param::benchmarkType});
    const int type =
        run.has(param::benchmarkType)
            ? input.types.require(run.text(param::benchmarkType), param::benchmarkType, run.text(param::typeField))
            : Labels::none;
    std::vector<double> amounts = run.has(param::benchmarkField) ? input.benchmark : input.table.zoneTotals();
    if (type != Labels::none) amounts.assign(amounts.size(), 0);
    for (const Cell& cell : input.table.cells())
        if (static_cast<int>(cell.type) == type) amounts[cell.zone] = cell.amount;
    result.benchmarkName = type == Labels::none ? run.text(param::benchmarkField) : input.types.name(type);
    if (const auto missing = std::count_if(amounts.begin(), amounts.end(), std::not_fn(isDefined)); missing > 0)
        run.warn(tr("Zones without a value in “%1”, which count as 0: %2.", result.benchmarkName, missing));
    std::replace_if(amounts.begin(), amounts.end(), std::not_fn(isDefined), 0);
    if (sumOf(amounts) == 0) refuse(tr("The benchmark “%1” is 0 in every zone.", result.benchmarkName));
    result.benchmark = sharesOf(amounts);
    if (!result.benchmarkName.isEmpty()) run.note(tr("Benchmark"), result.benchmarkName);
    QStringList zones;
    QStringList types;
    for (const Cell& cell : input.table.cells()) {
        if (amounts[cell.zone] > 0) continue;
        zones << input.zones.ids.name(static_cast<int>(cell.zone));
        types << input.types.name(static_cast<int>(cell.type));
    }
    zones.removeDuplicates();
    types.removeDuplicates();
    if (!zones.isEmpty())
        run.warn(tr("The benchmark is 0 in the zones %1, so the types that are present there get NULL indices: %2.",
                    quotedList(zones), quotedList(types)));
    return type;
}

/// Against an outside benchmark, that replaces the tests of the types and the cells.
ConcentrationTests testTable(Run& run, const ZoneTable& table, const ConcentrationResult& result,
                             const SimulationPlan& plan) {
    const bool hasBenchmark = !result.benchmarkName.isEmpty();
    // The cells carry their amounts, which another table of the same zones and types does not share.
    std::vector<Cell> cells = result.cells;
    for (Cell& cell : cells) {
        const std::span<const Cell> own = table.cellsOf(cell.zone);
        const auto found =
            std::partition_point(own.begin(), own.end(), [&](const Cell& one) { return one.type < cell.type; });
        cell.amount = found != own.end() && found->type == cell.type ? found->amount : 0;
    }
    ConcentrationTests tests = run.compute(
        [&](const Progress& progress) {
            return testConcentration(table, hasBenchmark ? std::span<const Cell>() : cells, plan, progress);
        },
        hasBenchmark ? 0.45 : 0.9);
    if (!hasBenchmark) return tests;
    std::vector<bool> tested;
    for (const TypeConcentration& type : result.types) tested.push_back(isDefined(type.theilRelative));
    BenchmarkTests against = run.compute([&](const Progress& progress) {
        return testAgainstBenchmark(table, result.benchmark, tested, cells, plan, progress);
    });
    tests.types = std::move(against.types);
    tests.cells = std::move(against.cells);
    return tests;
}

void confirmTests(ConcentrationTests& tests, const ConcentrationTests& supports) {
    confirm({&tests.localization, 1}, {&supports.localization, 1});
    confirm(tests.types, supports.types);
    confirm(tests.zones, supports.zones);
    confirm(tests.cells, supports.cells);
}

/// A benchmark that is one of the types is a sample, whose own noise the tests ignore.
void cautionOfSampledBenchmark(Run& run, const ZoneTable& table, int benchmarkType, ConcentrationResult& result) {
    std::vector<double> counts(table.typeCount());
    for (const Cohort& cohort : table.cohorts()) counts[cohort.type] += cohort.count;
    // The benchmark's own noise adds its share to chi-square, whose deviation is the root of twice the zones.
    const double most = counts[benchmarkType] * 0.15 * std::sqrt(2 / static_cast<double>(table.zoneCount()));
    for (std::size_t type = 0; type < counts.size(); ++type) {
        if (counts[type] <= most || !mayReject(result.tests.types[type].verdict)) continue;
        result.typeCautions[type].add({Caution::SampledBenchmark});
        run.warn(tr("The tests take the benchmark as exact. If it is only a sample, such as controls, they "
                    "reject too often: leave BENCHMARK_TYPE empty instead."));
    }
}

void runConcentration(Run& run) {
    SimulationPlan plan = readPlan(run);

    const double order = run.number(param::geOrder);
    const ZoneInput input(run, true);
    checkIndividuals(run, input, plan);
    const std::vector<double> areas = input.zones.areas();
    if (areas.empty()) run.info(tr("theil_topo is NULL: it needs the zones as polygons, for their areas."));
    if (!input.knowsSizes)
        run.info(tr("eg_h, eg_gamma and eg_z are NULL: they need the individuals' sizes, from a row for each or from a "
                    "WEIGHT_FIELD."));
    if (plan.count == 0) run.info(tr("MTAD is NULL: it is measured from its mean over simulations."));
    ConcentrationResult result{chooseCells(run, input.table)};
    checkRowCount(run, param::outputCells, result.cells.size());
    if (plan.count > 0)
        checkLimit(run.compute([&](const Progress&) { return ZoneShuffler(input.table).cost(); }, 0.01), limits::points,
                   tr("individuals to permute"));
    const int benchmarkType = readBenchmark(run, input, result);
    result.types = run.compute(
        [&](const Progress&) {
            return concentrationOfTypes(input.table, areas, order, input.knowsSizes, result.benchmark);
        },
        0.02);
    if (benchmarkType != Labels::none) result.types[benchmarkType] = {};
    result.tests = testTable(run, input.table, result, plan);
    if (input.withoutRepeats && plan.count > 0)
        confirmTests(result.tests, testTable(run, *input.withoutRepeats, result, plan));
    result.typeCautions.resize(result.types.size());
    if (benchmarkType != Labels::none) cautionOfSampledBenchmark(run, input.table, benchmarkType, result);
    result.localization = localization(input.table);
    if (order <= 0 && std::any_of(result.types.begin(), result.types.end(), [](const TypeConcentration& type) {
            return isDefined(type.theilRelative) && !isDefined(type.generalizedEntropy);
        }))
        run.warn(
            tr("At an order of 0 or less, ge is infinite for a type that is absent from a zone, and is left NULL."));
    publishConcentration(run, input, result);
}

} // namespace

Recipe recipes::concentration() {
    return {
        .id = "concentration",
        .name = tr("Concentration and specialisation"),
        .question = Question::Zones,
        .tags = tr("Theil,Gini,Herfindahl,Ellison,Glaeser,location "
                   "quotient,Lorenz,agglomeration,localisation,localization,entropy,MTAD,Cutrini"),
        .answers =
            tr("Which types gather in a few zones, which zones specialise in a few types, and by more than chance?"),
        .reading = tr("theil_rel compares a type with all the types, and is 0 when every zone has the same mix. "
                      "theil_topo compares it with the areas of the zones, and theil_abs with equal shares. Rare types "
                      "look concentrated by chance alone, so read their verdicts, or Ellison and Glaeser's gamma. A "
                      "location quotient above 1 marks a type that is over-represented in a zone. The localisation is "
                      "the mean of theil_rel, with each type weighted by its total."),
        .alternatives =
            tr("These indices ignore which zones are neighbours, and change with the zoning: check it with Spatial "
               "autocorrelation. With points, the M function avoids zones altogether."),
        .declare =
            [](Form& form) {
                declareZoneTable(form);
                form.fields(param::typeGroupField, tr("Fields that group the types"))
                    .optional()
                    .advanced()
                    .help(tr("Finest level first."));
                form.number(param::geOrder, tr("Order of the generalised entropy"), 2, -100).advanced();
                form.choice(param::cells, tr("Cells to list"),
                            {tr("All, unless there are over a million"), tr("Those that are not empty")})
                    .advanced();
                form.text(param::quotientType, tr("Type whose location quotient to map"))
                    .since(Release::Second)
                    .ownWidget();
                form.field(param::benchmarkField, tr("Benchmark field"))
                    .since(Release::Second)
                    .ownWidget()
                    .help(tr(
                        "What the types are compared with, such as each zone's population. It is read from the zones "
                        "if these are given. Leave it empty for all the types together."));
                form.text(param::benchmarkType, tr("Or the type that is the benchmark"))
                    .since(Release::Second)
                    .advanced()
                    .ownWidget();
                declareSimulations(form, 999);
                form.sink(param::output, tr("Concentration of the types"));
                form.sink(param::outputZones, tr("Specialisation of the zones"), compat::anyGeometry).offered();
                form.sink(param::outputCells, tr("Location quotients")).optional();
                form.sink(param::outputPartition, tr("Partition of the localisation")).optional();
                declareReport(form);
                form.result("LOCALIZATION", tr("Localisation"));
                form.result("P_VALUE", tr("p-value"));
                form.result("MTAD", tr("MTAD, which is negative when types gather and positive when they mix evenly"));
                form.result("MTAD_P_VALUE", tr("p-value of MTAD"));
            },
        .run = runConcentration};
}

} // namespace semis
