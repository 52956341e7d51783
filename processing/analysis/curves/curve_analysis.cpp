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

CurveSettings CurveSettings::read(Run& run, const QString& unit, double usualLargest) {
    return {readDistances(run, unit, usualLargest), readPlan(run), readTestSettings(run)};
}

CurveAnalysis::CurveAnalysis(Run& run, const PointInput& input, std::vector<TypePair> curves, double usualLargest)
    : CurveAnalysis(run, input, std::move(curves), CurveSettings::read(run, input.plane.unit, usualLargest)) {
    isReplicate_ = false;
}

CurveAnalysis::CurveAnalysis(Run& run, const PointInput& input, std::vector<TypePair> curves,
                             const CurveSettings& shared)
    : run(run), input(input), curves(std::move(curves)), radii(shared.radii), plan(shared.plan),
      settings(shared.settings), report(run), halfWidths(shared.halfWidths) {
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

double CurveAnalysis::pairDensity(TypePair curve, std::span<const std::size_t> counts, double area) const {
    if (input.metric != Metric::Plane) return undefined;
    const auto centers = static_cast<double>(counts[curve.reference]);
    const double neighbors = curve.neighbor == otherTypes ? static_cast<double>(input.pattern.size()) - centers
                                                          : static_cast<double>(counts[curve.neighbor]);
    return ratio(centers * (curve.isIntratype() ? std::max(centers - 1, 0.0) / 2 : neighbors), area);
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
    set.layout.listsReplicates = run.declares(param::replicateField);
    const double area = input.studyWindow ? input.window().area() : input.bounds().area();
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
                 .cautions = null.cautionsOf(curve),
                 .pairDensity = roundForStorage(pairDensity(curve, counts, area) / std::max(function.sectors, 1))});
    if (function.isOfAllTypes) {
        set.curves[0].reference = set.curves[0].neighbor = QString();
        set.curves[0].count = static_cast<double>(input.pattern.size());
    }
    return set;
}

void presentCurves(Run& run, Report& report, CurveSet set, const CurveSettings& settings,
                   const SimulateCurves& simulate) {
    checkRowCount(run, param::output, set.rowCount());
    checkRowCount(run, param::outputSimulations, set.rowCount() * (settings.plan.count + 1));
    const CurveResult result = judgeCurves(run, std::move(set), settings.settings, settings.plan, simulate);
    writeCurveTables(run, result);
    reportCurves(run, report, result);
}

void CurveAnalysis::finish(const CurveFunction& function, CurveSet& set, const CurveChecks& checks) {
    const SimulateCurves simulate = checks.simulation(plan);
    report.cite(function.citations);
    presentCurves(run, report, std::move(set), {radii, plan, settings}, simulate);
    addPatternMap(report, input, function.isOfAllTypes ? everyType(input.pattern) : curves);
    report.write();
}

void CurveAnalysis::finish(const CurveFunction& function) {
    checkCurvesSize(run, plan, curves.size() * std::max(function.sectors, 1), radii.size());
    prepared = std::make_unique<Prepared>(Prepared{describe(function), {}, function.citations, function.pooling});
    const auto checks = std::make_shared<CurveChecks>(run, input, curves, prepared->set);
    kept_.push_back(checks);
    checks->addCurves(function.statistic, null, function.areaPower, plan);
    if (isReplicate_)
        prepared->simulate = checks->simulation(plan);
    else
        finish(function, prepared->set, *checks);
}

} // namespace semis
