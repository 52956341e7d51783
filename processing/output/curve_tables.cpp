#include "processing/output/curve_tables.h"

#include "core/support/columns.h"
#include "processing/output/report.h"
#include "processing/output/table_writer.h"
#include "processing/results/simulation_format.h"

namespace semis {
namespace {

double benchmarkAt(const Curve& curve, std::size_t k) {
    return curve.benchmark.empty() ? undefined : curve.benchmark[k];
}

QVariant sectorCell(const Curve& curve) { return curve.sector > 0 ? QVariant(curve.sector) : QVariant(); }

QVariant standCell(const Curve& curve) { return curve.stand.isEmpty() ? QVariant() : curve.stand; }

QVariant replicateCell(const Curve& curve) { return curve.replicate.isEmpty() ? QVariant() : curve.replicate; }

bool hasSectors(const CurveSet& set) { return set.curves[0].sector > 0; }

/// The p-value of the global test, alone and adjusted.
std::pair<double, double> globalP(const CurveSet& set, const Judgement& test) {
    return set.layout.testsBothWays ? std::pair(std::fmax(test.pValue, test.pSupport), test.pVerdict)
                                    : std::pair(test.pValue, test.pAdjusted);
}

void writeCurves(Run& run, const CurveSet& set, const std::vector<CurveTest>& tests) {
    Columns columns = Columns{Column::text("reference"),
                              Column::text("neighbor"),
                              "r",
                              "obs",
                              "theo",
                              "sim_mean",
                              "lo",
                              "hi",
                              "lo_global",
                              "hi_global",
                              Column::whole("departure")};
    if (hasSectors(set)) columns << Column::whole("sector");
    if (set.layout.listsAreas) columns << Column("area");
    if (set.layout.listsReplicates) columns << Column::text("replicate") << Column("pairs") << Column::text("stand");
    TableWriter writer(run, param::output, columns, set.rowCount());
    for (std::size_t i = 0; i < set.curves.size(); ++i) {
        const Curve& curve = set.curves[i];
        for (std::size_t k = 0; k < set.radii.size(); ++k) {
            const CurveRow& row = tests[i].rows[k];
            QVariantList cells{curve.reference,       curve.neighbor,     set.radii[k],      row.observed,
                               benchmarkAt(curve, k), row.pointwise.mean, row.pointwise.low, row.pointwise.high,
                               row.globalLow,         row.globalHigh,     row.departure};
            if (hasSectors(set)) cells << sectorCell(curve);
            if (set.layout.listsAreas) cells << pi * square(set.radii[k]);
            if (set.layout.listsReplicates)
                cells << replicateCell(curve) << pi * square(set.radii[k]) * curve.pairDensity << standCell(curve);
            writer.add(cells);
        }
    }
    writer.finish(layerTitle(set.function, set));
}

/// The curves in that order, and the rank of each. Pooled curves come first, and have ranks of their own.
std::pair<std::vector<std::size_t>, std::vector<double>> rankByExcess(const CurveResult& result) {
    std::vector<std::pair<bool, double>> keys;
    for (std::size_t i = 0; i < result.tests.size(); ++i)
        keys.emplace_back(result.set.curves[i].pooledCount == 0, -std::fmax(result.tests[i].excess, -1));
    std::vector<std::size_t> order = risingOrder(keys);
    std::vector<double> ranks(keys.size(), undefined);
    for (std::size_t place = 0, first = 0; place < order.size(); ++place) {
        const auto& key = keys[order[place]];
        if (key.first != keys[order[first]].first) first = place;
        if (key.second > 0) continue;
        ranks[order[place]] = place > first && key == keys[order[place - 1]] ? ranks[order[place - 1]]
                                                                             : static_cast<double>(place - first + 1);
    }
    return {std::move(order), std::move(ranks)};
}

void writeSummary(Run& run, const CurveResult& result) {
    const CurveSet& set = result.set;
    const std::vector<CurveTest>& tests = result.tests;
    Columns own{Column::text("reference"),
                Column::text("neighbor"),
                Column::whole("n"),
                "p_value",
                "p_dclf",
                "p_mad",
                "p_adjusted",
                "peak_r",
                "peak_obs",
                "excess",
                "deficit",
                Column::whole("rank")};
    if (hasSectors(set)) own << Column::whole("sector");
    Columns columns = testColumns(own) + Columns{"effect", "effect_r"};
    if (set.layout.listsReplicates) columns << Column::text("replicate");
    const auto [byExcess, ranks] = rankByExcess(result);
    TableWriter writer(run, param::outputSummary, columns, tests.size());
    for (std::size_t place = 0; place < tests.size(); ++place) {
        const std::size_t i = set.layout.ranksByExcess ? byExcess[place] : place;
        const Curve& curve = set.curves[i];
        const CurveTest& test = tests[i];
        const auto [pValue, pAdjusted] = globalP(set, test.judgement);
        QVariantList cells{curve.reference, curve.neighbor,  curve.count,       pValue,      test.pDclf,   test.pMad,
                           pAdjusted,       test.peakRadius, test.peakObserved, test.excess, test.deficit, ranks[i]};
        if (hasSectors(set)) cells << sectorCell(curve);
        const EffectSize& effect = result.effects[i];
        cells = testRow(result.verdicts, cells, result.verdicts.claims()[i]);
        cells << (set.effect == Effect::Unknown ? undefined : ratio(effect.observed, effect.expected)) << effect.radius;
        if (set.layout.listsReplicates) cells << replicateCell(curve);
        writer.add(cells);
    }
    writer.finish(layerTitle(tr("Tests of %1", set.function), set));
}

void writeSimulations(Run& run, const CurveSet& set, const Cautions& cautions) {
    const Columns columns = simulationColumns();
    const auto firstCheck = static_cast<int>(columns.size() - checkColumns.size());
    TableWriter writer(run, param::outputSimulations, columns, set.rowCount() * set.table.rows);
    for (std::size_t i = 0; writer.isWanted() && i < set.curves.size(); ++i) {
        const Curve& curve = set.curves[i];
        const StoredRule rule(set, curve, cautions);
        for (std::size_t row = 0; row < set.table.rows; ++row) {
            for (std::size_t k = 0; k < set.radii.size(); ++k) {
                const auto valueOf = [&](std::size_t index) { return set.table.at(row, index * set.radii.size() + k); };
                QVariantList cells{curve.reference, curve.neighbor,  static_cast<qlonglong>(set.numbers[row]),
                                   set.radii[k],    valueOf(i),      sectorCell(curve),
                                   set.fingerprint, simulationFormat};
                if (row == 0)
                    cells << QVariantList{
                        benchmarkAt(curve, k), curve.count,         set.function,        set.unit,
                        curve.nullModel,       curve.wording.above, curve.wording.below, curve.isCaseControl ? 1 : 0,
                        rule.cautions,         rule.details,        rule.checks,         rule.effect,
                        rule.layout,           rule.bandwidth,      curve.pairDensity,   standCell(curve)};
                while ((!curve.checks.empty() || !curve.replicate.isEmpty()) && cells.size() < columns.size())
                    cells << QVariant();
                if (!curve.replicate.isEmpty()) cells[firstCheck - 1] = curve.replicate;
                for (const CurveCheck& check : curve.checks)
                    cells[firstCheck + static_cast<int>(check.kind)] = valueOf(check.support.curve);
                writer.add(cells);
            }
        }
    }
    writer.finish(layerTitle(tr("Simulations of %1", set.function), set));
}

} // namespace

QString layerTitle(const QString& what, const CurveSet& set) {
    return set.curves.size() == 1 && !set.curves[0].name().isEmpty() ? tr("%1: %2", what, set.curves[0].name()) : what;
}

void declareCurveOutputs(Form& form) {
    form.sink(param::output, tr("Curves"));
    form.sink(param::outputSummary, tr("Test of each curve")).optional();
    declareReport(form);
    form.sink(param::outputSimulations, tr("Simulated curves")).optional().advanced();
    form.result("P_VALUE", tr("p-value of the global test"));
    form.result("P_DCLF", tr("p-value of the DCLF test"));
    form.result("P_MAD", tr("p-value of the MAD test"));
    form.result("PEAK_DISTANCE", tr("Distance of the largest departure"));
}

void writeCurveTables(Run& run, const CurveResult& result) {
    const std::vector<CurveTest>& tests = result.tests;
    writeCurves(run, result.set, tests);
    writeSummary(run, result);
    writeSimulations(run, result.set, result.verdicts.sharedCautions());
    const bool hasOnePool = result.set.curves[0].pooledCount > 0 && result.set.curves[1].pooledCount == 0;
    if (tests.size() != 1 && !hasOnePool) return;
    if (hasOnePool && result.verdicts.claims()[0].isDetail) {
        double smallest = undefined;
        for (const CurveTest& test : tests) smallest = std::fmin(smallest, test.judgement.pAdjusted);
        return run.setNumber("P_VALUE", smallest);
    }
    run.setNumber("P_VALUE", globalP(result.set, tests[0].judgement).first);
    run.setNumber("P_DCLF", tests[0].pDclf);
    run.setNumber("P_MAD", tests[0].pMad);
    run.setNumber("PEAK_DISTANCE", tests[0].peakRadius);
}

} // namespace semis
