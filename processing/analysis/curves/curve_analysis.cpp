#include "processing/analysis/curves/curve_analysis.h"

#include "processing/analysis/curves/curve_judging.h"
#include "processing/analysis/maps/pattern_map.h"
#include "processing/output/curve_report.h"
#include "processing/output/table_writer.h"
#include "processing/support/topics.h"

#include <QCryptographicHash>

namespace semis {

std::function<std::vector<double>(TypePair)> everywhere(std::vector<double> benchmark) {
    return [benchmark = std::move(benchmark)](TypePair) { return benchmark; };
}

CurveAnalysis::CurveAnalysis(Run& run, const PointInput& input, std::vector<TypePair> curves, double usualLargest)
    : run(run), input(input), curves(std::move(curves)), radii(readDistances(run, input.plane.unit, usualLargest)),
      plan(readPlan(run)), settings(readTestSettings(run)), report(run) {
    checkCurvesSize(run, plan, this->curves.size(), radii.size());
}

void CurveAnalysis::chooseNull(const NullMenu& menu, NullUse use) {
    use.simulates = plan.count > 0;
    use.isCaseControl = run.flag(param::caseControl);
    null = semis::chooseNull(run, menu, input, curves, use);
}

void CurveAnalysis::fixNull(NamedNull only) {
    null = std::move(only);
    if (plan.count == 0) return;
    run.note(topic::nullModel(), null.nameOf(curves[0]));
    vetNull(run, input, null.within);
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
    if (input.network)
        hash.addData(bytesOf(input.network->nodes()) + bytesOf(input.network->segments()) +
                     bytesOf(input.network->directedCosts()));
    if (input.metric != Metric::Plane) hash.addData(bytesOf(std::vector{input.usualDistance, input.space->diameter()}));
    for (auto column = input.numbers.rbegin(); column != input.numbers.rend(); ++column)
        hash.addData(bytesOf(column->second));
    hash.addData(bytesOf(input.namedPlaces));
    // Only what was changed from its default counts, so that a parameter added by a later release changes nothing.
    const QStringList perJob{
        param::simulations, param::firstSimulation, param::threads,    param::significance, param::globalEnvelope,
        param::seed,        param::maxDistance,     param::steps,      param::settle,       param::maxSimulations,
        param::timeLimit,   param::plotWidth,       param::plotHeight, param::plotDpi,      param::settleRounds};
    for (const QgsProcessingParameterDefinition* definition : run.algorithm().parameterDefinitions()) {
        const QString name = definition->name();
        if (!run.has(name) || perJob.contains(name)) continue;
        const QByteArray id = name.toLatin1();
        const Parameter parameter{id.constData()};
        double value = definition->defaultValue().toDouble();
        if (definition->type() == QgsProcessingParameterEnum::typeName()) value = run.choiceIndex({parameter});
        if (definition->type() == QgsProcessingParameterBoolean::typeName()) value = run.flag({parameter}) ? 1 : 0;
        if (dynamic_cast<const QgsProcessingParameterNumber*>(definition)) value = run.number({parameter});
        if (value != definition->defaultValue().toDouble())
            hash.addData(name.toUtf8() + QByteArray::number(value, 'g', 17));
    }
    // The letter keeps spreadsheets from reading it as a number.
    return 'r' + hash.result().toHex().left(12);
}

CurveSet CurveAnalysis::describe(const CurveFunction& function) const {
    CurveSet set{.function = function.name,
                 .unit = input.plane.unit,
                 .effect = function.effect,
                 .radii = radii,
                 .numbers = {0},
                 .fingerprint = run.wants(param::outputSimulations) ? fingerprint() : QString(),
                 .layout = function.layout,
                 .isOfAllTypes = function.isOfAllTypes};
    for (std::size_t i = 0; i < plan.count; ++i) set.numbers.push_back(plan.key(i).number);
    const std::vector<std::size_t> counts = input.pattern.countsByType();
    for (const TypePair curve : curves)
        for (int sector = std::min(function.sectors, 1); sector <= function.sectors; ++sector)
            set.curves.push_back(
                {.reference = input.typeName(curve.reference),
                 .neighbor = input.typeName(curve.neighbor),
                 .sector = sector,
                 .count = static_cast<double>(counts[curve.reference]),
                 .wording = function.wording ? function.wording(curve) : neighborWording(null.kindOf(curve), curve),
                 .benchmark = function.benchmark ? function.benchmark(curve) : std::vector<double>(),
                 .isCaseControl = function.isCaseControl,
                 .nullModel = null.nameOf(curve),
                 .cautions = null.cautionsOf(curve)});
    if (function.isOfAllTypes) {
        set.curves[0].reference = set.curves[0].neighbor = QString();
        set.curves[0].count = static_cast<double>(input.pattern.size());
    }
    return set;
}

void CurveAnalysis::finish(const CurveFunction& function, CurveSet& set, const CurveChecks& checks) {
    checkRowCount(run, param::output, set.rowCount());
    checkRowCount(run, param::outputSimulations, set.rowCount() * (plan.count + 1));
    const SimulateCurves simulate = checks.simulation(plan);
    const CurveResult result = judgeCurves(run, std::move(set), settings, plan, simulate);
    report.cite(function.citations);
    writeCurveTables(run, result);
    reportCurves(run, report, result);
    addPatternMap(report, input, function.isOfAllTypes ? everyType(input.pattern) : curves);
    report.write();
}

void CurveAnalysis::finish(const CurveFunction& function) {
    checkCurvesSize(run, plan, curves.size() * std::max(function.sectors, 1), radii.size());
    CurveSet set = describe(function);
    CurveChecks checks(run, input, curves, set);
    checks.addCurves(function.statistic, null, function.areaPower, plan);
    finish(function, set, checks);
}

} // namespace semis
