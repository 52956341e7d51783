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
    if (plan.count > 0) run.note(tr("Null model"), null.name);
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
    // Only what was changed from its default counts, so that a parameter added by a later release changes nothing.
    const QStringList perJob{"SIMULATIONS", "FIRST_SIMULATION", "THREADS", "SIGNIFICANCE", "GLOBAL_ENVELOPE",
                             "SEED",        "MAX_DISTANCE",     "STEPS"};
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

void CurveAnalysis::finish(const CurveFunction& function) {
    const std::size_t width = curves.size() * std::max(function.sectors, 1) * radii.size();
    checkSimulationSize(plan, width);
    checkRowCount(run, "OUTPUT", width);
    checkRowCount(run, "OUTPUT_SIMULATIONS", width * (plan.count + 1));
    CurveSet set{function.name,
                 input.plane.unit,
                 null.name,
                 radii,
                 {},
                 {},
                 {0},
                 run.wants("OUTPUT_SIMULATIONS") ? fingerprint() : QString()};
    for (std::size_t i = 0; i < plan.count; ++i) set.numbers.push_back(plan.key(i).number);
    const std::vector<std::size_t> counts = input.pattern.countsByType();
    for (const TypePair curve : curves)
        for (int sector = std::min(function.sectors, 1); sector <= function.sectors; ++sector)
            set.curves.push_back({input.typeName(curve.reference), input.typeName(curve.neighbor), sector,
                                  static_cast<double>(counts[curve.reference]),
                                  function.wording ? function.wording(curve) : neighborWording(null.kind, curve),
                                  function.benchmark ? function.benchmark(curve) : std::vector<double>(),
                                  function.isCaseControl});
    set.table = run.compute([&](const Progress& progress) {
        return simulateCurves(input.pattern, curves, function.statistic, null.model, plan, progress);
    });
    report.cite(function.citations);
    publishCurves(run, report, set, settings, {function.sectors > 0, function.ranksByExcess});
    addPatternMap(report, input, curves);
    report.write();
}

void publishCurves(Run& run, Report& report, const CurveSet& set, const TestSettings& settings,
                   const CurveTableOptions& options) {
    const std::vector<CurveTest> tests = run.compute(
        [&](const Progress& progress) { return testCurves(set.table, set.radii, settings, progress); }, 0.3);
    writeCurveTables(run, set, tests, options);
    reportCurves(run, report, set, tests, settings);
}

} // namespace semis
