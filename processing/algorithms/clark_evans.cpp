#include "core/functions/nearest_neighbors.h"
#include "core/inference/simulation.h"
#include "processing/algorithms/catalog.h"
#include "processing/analysis/curve_analysis.h"
#include "processing/analysis/pattern_map.h"
#include "processing/output/curve_report.h"
#include "processing/output/table_writer.h"

namespace semis {
namespace {

QString clarkEvansVerdict(const std::vector<double>& indexes, const Wording& wording, const QString& nullModel,
                          double significance) {
    const TailCounts tails = TailCounts::of(indexes);
    if (!isDefined(tails.twoSided())) return tr("R = %1, which was not tested.", shown(indexes[0], 3));
    const QString basis = tr("R = %1, %2, %3 simulations of %4", shown(indexes[0], 3), shownP(tails.twoSided()),
                             indexes.size() - 1, nullModel);
    return plainVerdict(tails.twoSided(), significance, tails.lower() < tails.upper() ? wording.above : wording.below,
                        basis);
}

void runClarkEvans(Run& run) {
    const PointInput input(run);
    std::vector<TypePair> curves = chooseCurves(run, input);
    const SimulationPlan plan = readPlan(run);
    const double significance = readTestSettings(run).significance;
    checkSimulationSize(plan, 3 * curves.size());
    const NamedNull null = chooseNull(run, topographicNulls, input, curves, plan.count > 0);
    const SimulationTable table = run.compute([&](const Progress& progress) {
        return simulateCurves(input.pattern, curves, clarkEvansStatistic(input.window().area()), null.model, plan,
                              progress);
    });
    const std::vector<std::size_t> counts = input.pattern.countsByType();
    TableWriter writer(run, "OUTPUT", columnsNamed("reference$ neighbor$ n# r_index z pielou p_value"), curves.size());
    QStringList verdicts;
    std::vector<double> pValues;
    Figure panels;
    for (std::size_t i = 0; i < curves.size(); ++i) {
        const Curve curve{input.typeName(curves[i].reference), input.typeName(curves[i].neighbor)};
        const std::vector<double> indexes = table.column(3 * i);
        pValues.push_back(TailCounts::of(indexes).twoSided());
        writer.add({curve.reference, curve.neighbor, static_cast<double>(counts[curves[i].reference]), indexes[0],
                    table.at(0, 3 * i + 1), table.at(0, 3 * i + 2), pValues[i]});
        verdicts << curve.named(
            clarkEvansVerdict(indexes, neighborWording(null.kind, curves[i]), null.name, significance));
        panels.push_back(nullDistribution("R", indexes[0], std::span(indexes).subspan(1)));
        panels.back().title = curve.name();
    }
    writer.finish(run.algorithm().displayName());
    if (curves.size() == 1) {
        run.setNumber("R_INDEX", table.at(0, 0));
        run.setNumber("Z_SCORE", table.at(0, 1));
        run.setNumber("PIELOU_ALPHA", table.at(0, 2));
        run.setNumber("P_VALUE", pValues[0]);
    }
    Report report(run);
    addVerdicts(report, verdicts, pValues, significance);
    report.mainFigure(mostTellingPanels(panels, pValues),
                      tr("R ignores the edges of the window, which raise it above 1 even for random points. The "
                         "simulations share that bias, so trust their p-value rather than z.") +
                          panelSelection(curves.size()));
    addPatternMap(report, input, curves);
    report.cite({cite::clarkEvans});
    report.write();
}

} // namespace

Recipe recipes::clarkEvans() {
    return {
        "clarkevans",
        tr("Clark-Evans index"),
        Question::Clustering,
        tr("nearest neighbour,nearest neighbor,average nearest neighbor,aggregation index,Pielou,cluster"),
        tr("In one number, are nearest neighbours closer or farther apart than by chance?"),
        tr("R is the mean distance to the nearest neighbour over its value for random points: under 1 for clustering, "
           "and above 1 for regularity. R and its z ignore the edges, so the p-value is simulated in the real window."),
        tr("One number hides patterns that are regular at one distance and clustered at another. Ripley's K shows "
           "both."),
        [](Form& form) {
            declarePoints(form);
            declareWindow(form);
            declareTypes(form, TypeUse::Optional);
            declareNullModel(form, topographicNulls);
            declareSimulations(form);
            form.sink("OUTPUT", tr("Indices")).offered();
            declareReport(form);
            form.result("R_INDEX", "R");
            form.result("Z_SCORE", "z");
            form.result("PIELOU_ALPHA", tr("Pielou's alpha"));
            form.result("P_VALUE", tr("p-value"));
        },
        runClarkEvans};
}

} // namespace semis
