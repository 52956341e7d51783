#include "processing/algorithms/catalog.h"
#include "processing/analysis/curves/curve_analysis.h"
#include "processing/analysis/curves/curve_judging.h"
#include "processing/input/parameters/simulation_tables.h"
#include "processing/output/curve_report.h"

namespace semis {

Recipe recipes::combineSimulations() {
    return {
        .id = "combinesimulations",
        .name = tr("Combine simulations"),
        .question = Question::Clustering,
        .tags = tr("merge,jobs,Slurm,envelope,global test,Monte Carlo"),
        .answers =
            tr("What do the jobs of a split run say together? Give their tables of simulated curves, or one such table "
               "to test it again at another level."),
        .reading =
            tr("The outputs are those of one whole run. Tables of different runs are refused, and missing or repeated "
               "simulations are named, so that a failed job can be run again. Any table with the columns simulation, r "
               "and value will do; simulation 0 is the observed curve."),
        .alternatives = tr("On one computer there is no need to split: each tool already uses every core."),
        .declare =
            [](Form& form) {
                form.layers(param::inputs, tr("Tables of simulated curves"), compat::anyTable);
                form.integer(param::expectedSimulations, tr("Simulations expected in all"), {}, 0)
                    .help(tr("Set it to notice when the last job is missing."));
                declareSignificance(form);
                declareGlobalEnvelope(form);
                declareCurveOutputs(form);
                declareVerdict(form);
                form.result("USED_SIMULATIONS", tr("Largest number of simulations drawn"), Release::Second);
            },
        .run =
            [](Run& run) {
                const TestSettings settings = readTestSettings(run);
                CurveSet set =
                    readSimulationTables(run, run.has(param::expectedSimulations)
                                                  ? run.count(param::expectedSimulations, limits::simulations)
                                                  : 0);
                run.note(tr("Simulations"), shown(set.table.simulations()));
                Report report(run);
                const SimulationTable table = std::move(set.table);
                const SimulateCurves simulate = stored(table, set.radii.size());
                const CurveResult result =
                    judgeCurves(run, std::move(set), settings,
                                {.count = table.simulations(), .significance = settings.significance}, simulate);
                writeCurveTables(run, result);
                reportCurves(run, report, result);
                report.write();
            }};
}

} // namespace semis
