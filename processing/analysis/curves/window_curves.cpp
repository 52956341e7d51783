#include "processing/analysis/curves/window_curves.h"

#include "processing/support/topics.h"

namespace semis {
namespace {

QStringList correctionNames() {
    return {"Ripley", "Besag", tr("Translation"), tr("Border"), tr("None"), tr("Toroidal (rectangles)"), tr("Global")};
}

} // namespace

void declareWindowCurves(Form& form, TypeUse use, int steps) {
    declarePoints(form);
    declareWindow(form);
    declareTypes(form, use);
    declareDistances(form, steps);
}

QStringList kForms() { return {"L(r) − r", "K(r)", "L(r)", "K(r) / πr²"}; }

QString kFormName(const CurveAnalysis& analysis, KForm form) {
    constexpr std::array exponents{1, 2, 1, 0};
    return kForms()[static_cast<int>(form)] + analysis.unitSuffix(exponents.at(static_cast<int>(form)));
}

CurveFunction kFunction(const CurveAnalysis& analysis, const EdgeCorrection& correction, KForm form,
                        Statistic statistic) {
    constexpr std::array effects{Effect::NeighborsFromLMinusR, Effect::Neighbors, Effect::NeighborsFromL,
                                 Effect::Neighbors};
    CurveFunction function{kFormName(analysis, form),
                           std::move(statistic),
                           everywhere(kBenchmark(correction, form)),
                           {cite::ripley, cite::marcon}};
    function.effect = effects.at(static_cast<int>(form));
    function.areaPower = form == KForm::L || form == KForm::LMinusR ? 1 : 1.5;
    if (form == KForm::L || form == KForm::LMinusR)
        function.pooling = form == KForm::L ? Pooling::SquareOfL : Pooling::SquareOfLMinusR;
    return function;
}

void declareCorrection(Form& form) {
    form.choice(param::correction, tr("Edge correction"), correctionNames())
        .advanced()
        .help(tr("Makes up for the neighbours that lie outside the window. Ripley's and Besag's are exact in any "
                 "polygon; Besag's stays valid at any distance."));
}

EdgeCorrection buildCorrection(Run& run, const PointInput& input, Correction kind, DistanceKernel kernel) {
    const Box& bounds = input.window().bounds();
    const bool weighsPairs =
        kind == Correction::Ripley || kind == Correction::Translation || kind == Correction::Toroidal;
    const double trusted = kind == Correction::Ripley
                               ? input.studyWindow->circleReach
                               : std::min(bounds.width(), bounds.height()) / (kind == Correction::Toroidal ? 2 : 1);
    if (weighsPairs && kernel.radii().back() > trusted * (1 + 1e-9))
        run.caution({Caution::ShortCorrection, withUnit(roundedDown(trusted), input.plane.unit)},
                    tr("Beyond about %1, this window cannot show every pair of points, and the correction “%2” falls "
                       "short. Shorten the distances, or judge the curve by its envelope alone.",
                       withUnit(trusted, input.plane.unit), correctionNames()[static_cast<int>(kind)]));
    return run.compute(
        [&](const Progress& progress) { return EdgeCorrection(input.window(), kind, std::move(kernel), progress); },
        0.02);
}

EdgeCorrection readCorrection(Run& run, const PointInput& input, DistanceKernel kernel) {
    const auto kind = run.choice<Correction>(param::correction);
    if (kind == Correction::Toroidal && !input.window().isRectangle())
        refuse(tr("The toroidal correction wraps distances around a rectangle, and this window is not one along the "
                  "axes. Choose Ripley's correction."));
    if (!kernel.isCumulative() && (kind == Correction::Besag || kind == Correction::Global))
        refuse(tr("The correction “%1” weighs whole discs, so it cannot apply to a function of rings. Choose Ripley's "
                  "or the translation correction.",
                  run.choiceLabel(param::correction)));
    run.note(topic::edgeCorrection(), run.choiceLabel(param::correction));
    return buildCorrection(run, input, kind, std::move(kernel));
}

} // namespace semis
