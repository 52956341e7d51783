#include "processing/analysis/curve_analysis.h"

#include "core/inference/simulation.h"
#include "processing/analysis/pattern_map.h"
#include "processing/output/curve_report.h"
#include "processing/output/table_writer.h"

#include <QCryptographicHash>

namespace semis {

std::function<std::vector<double>(TypePair)> everywhere(std::vector<double> benchmark) {
    return [benchmark = std::move(benchmark)](TypePair) { return benchmark; };
}

CurveAnalysis::CurveAnalysis(Run& run, const PointInput& input, std::vector<TypePair> curves, double usualLargest)
    : run(run), input(input), curves(std::move(curves)), radii(readDistances(run, input.plane.unit, usualLargest)),
      plan(readPlan(run)), settings(readTestSettings(run)), report(run) {
    checkSimulationSize(plan, this->curves.size() * radii.size());
}

void CurveAnalysis::fixNull(NamedNull only) {
    null = std::move(only);
    if (plan.count > 0) run.note(tr("Null model"), null.nameOf(curves[0]));
}

QString CurveAnalysis::unitSuffix(int exponent) const {
    static const std::map<int, QString> powers{{-2, "⁻²"}, {-1, "⁻¹"}, {1, ""}, {2, "²"}};
    return input.plane.unit.isEmpty() || exponent == 0 ? QString()
                                                       : " (" + input.plane.unit + powers.at(exponent) + ')';
}

QString CurveAnalysis::fingerprint() const {
    QCryptographicHash hash(QCryptographicHash::Sha256);
    hash.addData(run.algorithm().name().toUtf8() + QByteArray::number(static_cast<qulonglong>(plan.seed)) +
                 null.fingerprint);
    hash.addData(bytesOf(input.places()));
    hash.addData(bytesOf(input.pattern.types));
    hash.addData(bytesOf(input.pattern.values));
    hash.addData(bytesOf(curves) + bytesOf(radii));
    if (input.studyWindow) hash.addData(bytesOf(input.window().edges()));
    if (input.network) hash.addData(bytesOf(input.network->nodes()) + bytesOf(input.network->segments()));
    if (input.metric != Metric::Plane) hash.addData(bytesOf(std::vector{input.usualDistance, input.space->diameter()}));
    if (!input.secondValues.empty()) hash.addData(bytesOf(input.secondValues));
    // Only what was changed from its default counts, so that a parameter added by a later release changes nothing.
    const QStringList perJob{"SIMULATIONS", "FIRST_SIMULATION", "THREADS",     "SIGNIFICANCE", "GLOBAL_ENVELOPE",
                             "SEED",        "MAX_DISTANCE",     "STEPS",       "SETTLE",       "MAX_SIMULATIONS",
                             "TIME_LIMIT",  "PLOT_WIDTH",       "PLOT_HEIGHT", "PLOT_DPI"};
    for (const QgsProcessingParameterDefinition* definition : run.algorithm().parameterDefinitions()) {
        const QString name = definition->name();
        if (!run.has(name) || perJob.contains(name)) continue;
        double value = definition->defaultValue().toDouble();
        if (definition->type() == QgsProcessingParameterEnum::typeName()) value = run.choiceIndex(name);
        if (definition->type() == QgsProcessingParameterBoolean::typeName()) value = run.flag(name) ? 1 : 0;
        if (dynamic_cast<const QgsProcessingParameterNumber*>(definition)) value = run.number(name);
        if (value != definition->defaultValue().toDouble())
            hash.addData(name.toUtf8() + QByteArray::number(value, 'g', 17));
    }
    // The letter keeps spreadsheets from reading it as a number.
    return 'r' + hash.result().toHex().left(12);
}

CurveSet CurveAnalysis::describe(const CurveFunction& function) const {
    CurveSet set{function.name,
                 input.plane.unit,
                 function.effect,
                 radii,
                 {},
                 {},
                 {0},
                 run.wants("OUTPUT_SIMULATIONS") ? fingerprint() : QString()};
    for (std::size_t i = 0; i < plan.count; ++i) set.numbers.push_back(plan.key(i).number);
    const std::vector<std::size_t> counts = input.pattern.countsByType();
    for (const TypePair curve : curves)
        for (int sector = std::min(function.sectors, 1); sector <= function.sectors; ++sector)
            set.curves.push_back(
                {input.typeName(curve.reference), input.typeName(curve.neighbor), sector,
                 static_cast<double>(counts[curve.reference]),
                 function.wording ? function.wording(curve) : neighborWording(null.kindOf(curve), curve),
                 function.benchmark ? function.benchmark(curve) : std::vector<double>(), function.isCaseControl,
                 null.nameOf(curve)});
    if (function.isOfAllTypes) {
        set.curves[0].reference = set.curves[0].neighbor = QString();
        set.curves[0].count = static_cast<double>(input.pattern.size());
    }
    return set;
}

// Population independence scatters the type that it moves, so it rejects too often when both form clusters.
void CurveAnalysis::checkOwnClustering(const CurveFunction& function, CurveResults& results) {
    std::map<TypePair, bool> isClustered;
    const auto claims = [&](std::size_t i) {
        return !curves[i].isIntratype() && results.tests[i].judgement.verdict >= Verdict::Borderline;
    };
    for (std::size_t i = 0; i < curves.size(); ++i)
        for (const TypeId type : {curves[i].reference, curves[i].neighbor})
            if (claims(i)) isClustered[{type, type}] = false;
    if (isClustered.empty()) return;
    std::vector<TypePair> own;
    own.reserve(isClustered.size());
    for (const auto& entry : isClustered) own.push_back(entry.first);
    const std::vector<CurveTest> tests = run.compute(
        [&](const Progress& progress) {
            return testCurves(
                simulateCurves(input.pattern, own, function.statistic, randomLocation(), {plan.seed, 99}, progress),
                radii, {0.1}, progress.part(0));
        },
        0.5);
    for (std::size_t i = 0; i < own.size(); ++i) isClustered[own[i]] = tests[i].excess > 0;
    for (std::size_t i = 0; i < curves.size(); ++i)
        if (claims(i) && isClustered[{curves[i].reference, curves[i].reference}] &&
            isClustered[{curves[i].neighbor, curves[i].neighbor}])
            run.caution(tr("types that both form clusters often seem linked by chance"),
                        results.set.curves[i].named(
                            tr("Both types form clusters of their own, which population independence does not keep, "
                               "so it finds a link between them too often. With a window, check it with Ripley's K and "
                               "random shift.")));
}

CurveResults CurveAnalysis::test(const CurveFunction& function, double share) {
    const std::size_t perCurve = std::max(function.sectors, 1);
    const std::size_t width = curves.size() * perCurve * radii.size();
    checkSimulationSize(plan, width);
    checkRowCount(run, "OUTPUT", width);
    checkRowCount(run, "OUTPUT_SIMULATIONS", width * (plan.count + 1));
    CurveFamily family{curves.size() * perCurve, {}, limits::simulatedValues};
    std::vector<TypePair> all = curves;
    // An interaction must show both ways round.
    const bool isBothWays = plan.count > 0 && null.between == Null::Independence && !function.isCaseControl;
    if (isBothWays) {
        std::map<TypePair, std::uint32_t> indexes;
        for (const TypePair curve : curves) indexes.emplace(curve, indexes.size());
        for (const TypePair curve : curves) {
            const auto [reverse, isNew] = indexes.emplace(TypePair{curve.neighbor, curve.reference}, all.size());
            if (isNew) all.push_back(reverse->first);
            family.partners.push_back(reverse->second);
        }
    }
    const NullModel model = null.model(function.areaPower);
    TestedCurves tested = run.compute(
        [&](const Progress& progress) {
            return settleCurves(family, radii, settings, plan, progress,
                                simulating(input.pattern, all, function.statistic, model, perCurve));
        },
        share);
    CurveResults results{describe(function), std::move(tested.tests)};
    results.set.table = std::move(tested.table);
    if (isBothWays) checkOwnClustering(function, results);
    return results;
}

void CurveAnalysis::publish(const CurveFunction& function, const CurveResults& results) {
    report.cite(function.citations);
    writeCurveTables(run, results.set, results.tests,
                     {function.sectors > 0, function.ranksByExcess, function.listsAreas});
    reportCurves(run, report, results.set, results.tests, settings);
    addPatternMap(report, input, function.isOfAllTypes ? everyType(input.pattern) : curves);
    report.write();
}

SimulateCurves simulating(const Pattern& pattern, std::span<const TypePair> curves, const Statistic& statistic,
                          const NullModel& null, std::size_t perCurve) {
    return [&pattern, curves, &statistic, &null, perCurve](std::span<const std::uint32_t> wanted,
                                                           const SimulationPlan& plan, const Progress& progress) {
        std::vector<TypePair> chosen;
        std::vector<std::size_t> positions;
        for (std::size_t i = 0; i < wanted.size(); ++i) {
            if (i == 0 || wanted[i] / perCurve != wanted[i - 1] / perCurve)
                chosen.push_back(curves[wanted[i] / perCurve]);
            positions.push_back((chosen.size() - 1) * perCurve + wanted[i] % perCurve);
        }
        SimulationTable table = simulateCurves(pattern, chosen, statistic, null, plan, progress);
        if (positions.size() == chosen.size() * perCurve) return table;
        const std::size_t width = table.columns / (chosen.size() * perCurve);
        SimulationTable picked{table.rows, positions.size() * width, {}};
        for (std::size_t row = 0; row < table.rows; ++row)
            for (const std::size_t position : positions)
                for (std::size_t k = 0; k < width; ++k) picked.values.push_back(table.at(row, position * width + k));
        return picked;
    };
}

} // namespace semis
