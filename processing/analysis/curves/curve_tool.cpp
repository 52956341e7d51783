#include "processing/analysis/curves/curve_tool.h"

#include "processing/analysis/curves/pooled_curves.h"
#include "processing/analysis/curves/ring_corrections.h"
#include "processing/analysis/maps/pattern_map.h"
#include "processing/support/topics.h"

#include <list>

namespace semis {
namespace {

struct Replicate {
    QString name;
    std::unique_ptr<PointInput> input;
    std::vector<TypePair> curves;
    std::unique_ptr<CurveAnalysis> analysis;
    Run::Aside said;
};

/// Does one step for each replicate. Those with too few points for it are left out.
void forEachReplicate(Run& run, std::list<Replicate>& replicates, const std::function<void(Replicate&)>& step) {
    QStringList scarce;
    QString reason;
    replicates.remove_if([&](Replicate& one) {
        try {
            const Run::Aside said = run.aside([&] { step(one); });
            one.said = {one.said.notes + said.notes, one.said.warnings + said.warnings,
                        one.said.cautions + said.cautions, said.numbers};
            return false;
        } catch (const NothingToAnalyze& fault) {
            scarce << one.name;
            reason = fault.what();
            return true;
        } catch (const QgsProcessingException& fault) {
            refuse(tr("Replicate “%1”: %2", one.name, fault.what()));
        }
    });
    if (replicates.empty())
        refuseScarce(tr(
            "No replicate can be analysed. Check that REPLICATE_FIELD names plots or images, and not single points. %1",
            reason));
    if (!scarce.isEmpty())
        run.warn(tr("Replicates left out because they have too few points: %1.", quotedList(scarce)));
}

/// What all the replicates said alike goes to the log once, and a warning of only some of them names these.
void sumUp(Run& run, const std::list<Replicate>& replicates) {
    constexpr int mostWarnings = 12;
    const Run::Aside& first = replicates.front().said;
    const auto all = [&](const auto& holds) {
        return std::all_of(replicates.begin(), replicates.end(), [&](const Replicate& one) { return holds(one.said); });
    };
    for (const QStringList& note : first.notes)
        if (all([&](const Run::Aside& said) { return said.notes.contains(note); })) run.note(note[0], note[1]);
    for (auto number = first.numbers.begin(); number != first.numbers.end(); ++number)
        if (all([&](const Run::Aside& said) { return said.numbers.value(number.key()) == *number; }))
            run.setNumber(number.key(), number->toDouble());
    QStringList warnings;
    QHash<QString, QStringList> names;
    for (const Replicate& one : replicates) {
        for (const QString& warning : one.said.warnings) {
            if (!names.contains(warning)) warnings << warning;
            if (!names[warning].contains(one.name)) names[warning] << one.name;
        }
    }
    for (const QString& warning : warnings.mid(0, mostWarnings))
        run.warn(names[warning].size() == std::ssize(replicates)
                     ? warning
                     : tr("In %1: %2", quotedList(names[warning]), warning));
    if (warnings.size() > mostWarnings)
        run.warn(tr("Further warnings on single replicates: %1. The table of tests has the cautions of each.",
                    warnings.size() - mostWarnings));
}

std::map<TypeId, double> medianHalfWidths(const std::list<Replicate>& replicates) {
    std::map<TypeId, std::vector<double>> widths;
    for (const Replicate& one : replicates) {
        const std::vector<std::size_t> counts = one.input->pattern.countsByType();
        for (TypeId type = 0; type < std::ssize(counts); ++type)
            if (counts[type] > 0) widths[type].push_back(ownHalfWidth(*one.input, counts[type]));
    }
    std::map<TypeId, double> medians;
    for (auto& [type, own] : widths) {
        std::sort(own.begin(), own.end());
        medians[type] = (own[(own.size() - 1) / 2] + own[own.size() / 2]) / 2;
    }
    return medians;
}

std::vector<std::span<const Point>> patternsOf(const std::list<Replicate>& replicates) {
    std::vector<std::span<const Point>> patterns;
    for (const Replicate& one : replicates) patterns.emplace_back(one.input->places());
    return patterns;
}

/// Censuses of one stand are not independent, so their pooled curve cannot be tested. Names the stand of each.
Cautions findCensuses(Run& run, const std::list<Replicate>& replicates, std::span<NamedCurves> parts) {
    if (replicates.front().input->metric == Metric::Table) return {};
    const std::vector<std::size_t> stands =
        run.compute([&](const Progress& progress) { return findStands(patternsOf(replicates), 0.2, progress); }, 0);
    Cautions cautions;
    for (std::size_t i = 0; i < parts.size(); ++i) {
        if (stands[i] == i) continue;
        parts[i].stand = parts[stands[i]].stand = parts[stands[i]].name;
        if (cautions.isEmpty())
            run.warn(tr(
                "Many points of “%1” lie where points of “%2” do, as in censuses of one stand. Such replicates are not "
                "independent, so their pooled curve has no envelope and no test.",
                parts[i].name, parts[i].stand));
        cautions.add({Caution::Censuses});
    }
    return cautions;
}

/// The bias of a rectangle around a round plot is too small to show in one, but adds up in the pool.
Cautions cautionsOfCorners(const std::list<Replicate>& replicates) {
    const CurveAnalysis& first = *replicates.front().analysis;
    const std::optional<StudyWindow>& window = first.input.studyWindow;
    const bool isAtRisk = first.plan.count > 0 && window && window->span && window->shape.isRectangle() &&
                          traitsOf(first.null.within).fillsWindow;
    return isAtRisk && haveEmptyCorners(patternsOf(replicates)) ? Cautions{{Caution::EmptyCorners}} : Cautions();
}

void runReplicates(Run& run, const CurveTool& tool, const PointInput& whole) {
    std::list<Replicate> replicates;
    for (const QString& name : whole.replicateNames) replicates.push_back({name});
    // A type that no replicate has, or the like, is refused for the whole layer.
    run.aside([&] { tool.curves(run, whole); });
    double reach = infinity;
    forEachReplicate(run, replicates, [&, index = 0](Replicate& one) mutable {
        one.input = std::make_unique<PointInput>(run, whole, index++);
        one.curves = tool.curves(run, *one.input);
        if (tool.prepare) tool.prepare(*one.input, one.curves);
        reach = std::min(reach, tool.reach(*one.input, one.curves));
    });
    CurveSettings settings = CurveSettings::read(run, replicates.front().input->plane.unit, reach);
    checkCurvesSize(run, settings.plan, (replicates.size() + 1) * replicates.front().curves.size(),
                    settings.radii.size());
    if (tool.setting == Setting::Window && !whole.network) settings.halfWidths = medianHalfWidths(replicates);
    forEachReplicate(run, replicates, [&](Replicate& one) {
        one.analysis = std::make_unique<CurveAnalysis>(run, *one.input, one.curves, settings);
        tool.analyze(*one.analysis);
    });
    run.note(topic::replicates(), shown(replicates.size()));
    sumUp(run, replicates);

    std::vector<NamedCurves> parts;
    for (const Replicate& one : replicates) parts.push_back({one.name, *one.analysis->prepared, one.said.cautions});
    // A function may give up its test, as Kd does without types.
    const CurveAnalysis& first = *replicates.front().analysis;
    settings.plan.count = first.plan.count;
    const Cautions ofPool = findCensuses(run, replicates, parts) + cautionsOfCorners(replicates);
    PooledCurves pooled = poolCurves(parts, ofPool);
    Report report(run);
    report.cite(first.prepared->citations);
    presentCurves(run, report, std::move(pooled.set), settings, pooled.simulate);
    report.paragraph(tr("The map shows the first replicate, “%1”.", replicates.front().name));
    addPatternMap(report, first.input, first.curves);
    report.write();
}

} // namespace

void runCurveTool(Run& run, const CurveTool& tool) {
    PointInput input(run, tool.setting, tool.fields);
    if (!input.replicateNames.isEmpty()) return runReplicates(run, tool, input);
    std::vector<TypePair> curves = tool.curves(run, input);
    if (tool.prepare) tool.prepare(input, curves);
    CurveAnalysis analysis(run, input, curves, tool.reach(input, curves));
    tool.analyze(analysis);
}

} // namespace semis
