#include "core/functions/local_k.h"
#include "processing/algorithms/catalog.h"
#include "processing/analysis/local_analysis.h"
#include "processing/analysis/topographic.h"

namespace semis {
namespace {

void runLocalK(Run& run) {
    const PointInput input(run, {}, PointInput::Rows::Keep);
    const LocalAnalysis analysis(run, input, chooseCurves(run, input), topographicNulls);
    const EdgeCorrection correction =
        readCorrection(run, input, DistanceKernel::within({analysis.distance}, input.tolerance));
    const auto form = run.choice<KForm>("FUNCTION");
    const QString& length = input.plane.unit;
    const QStringList units{length, length.isEmpty() ? length : length + "²", length, "×"};
    analysis.finish(run.choiceLabel("FUNCTION"), units[static_cast<int>(form)], kBenchmark(correction, form)[0],
                    [&](const Progress& progress) {
                        const NullModel placing = analysis.null.model();
                        LocalValues local = localK(correction, input.pattern, analysis.curves,
                                                   analysis.null.within == Null::Labelling ? nullptr : &placing,
                                                   analysis.plan, progress);
                        local.values = expressK(form, std::move(local.values), correction.radii());
                        return local;
                    });
}

} // namespace

Recipe recipes::localK() {
    return {"localk",
            tr("Local K"),
            Question::Location,
            tr("Getis,Franklin,Ripley,hot spot,hotspot,cluster,map,LISA"),
            tr("Which points have more, or fewer, neighbours within a distance than chance would give?"),
            tr("Each point gets its own K: red points are crowded and blue ones isolated. Its two-sided p-value holds "
               "that point in place and redraws the others. Among many points some p-values are small by chance, so "
               "rely on the adjusted one: the points that pass it are drawn larger."),
            tr("Run Ripley's K first, to choose the distance. In uneven space use Local M, and for a smooth map the "
               "Kernel intensity."),
            [](Form& form) {
                declarePoints(form);
                declareWindow(form);
                declareTypes(form, TypeUse::Optional);
                declareLocalDistance(form);
                form.choice("FUNCTION", tr("Function"), kForms()).advanced();
                declareCorrection(form);
                declareNullModel(form, topographicNulls);
                declareLocalOutputs(form);
            },
            runLocalK};
}

} // namespace semis
