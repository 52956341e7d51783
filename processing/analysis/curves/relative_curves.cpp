#include "processing/analysis/curves/relative_curves.h"

#include "processing/input/travel/space_input.h"

namespace semis {

void declareRelative(Form& form, TypeUse use) {
    declarePoints(form);
    declareTypes(form, use);
    declareWeights(form);
    declareSpace(form);
}

void declareCaseControl(Form& form) {
    form.flag(param::caseControl, tr("Compare cases with controls"))
        .advanced()
        .help(tr("The reference type is the cases. The controls are the neighbour type, or all the other points if "
                 "that is empty."));
}

std::vector<TypePair> chooseRelativeCurves(Run& run, const PointInput& input) {
    const bool caseControl = run.flag(param::caseControl);
    const std::vector<std::size_t> counts = input.pattern.countsByType();
    if (*std::max_element(counts.begin(), counts.end()) == input.pattern.size())
        refuseScarce(
            tr("This function compares a type with the other points, and these points have only one type. Give a "
               "TYPE_FIELD with several, or use Ripley's K."));
    if (!input.pattern.values.empty() &&
        *std::max_element(input.pattern.values.begin(), input.pattern.values.end()) == 0)
        refuse(tr("Every weight in “%1” is 0. Choose another WEIGHT_FIELD.", run.text(param::weightField)));
    std::vector<TypePair> curves = chooseCurves(run, input, caseControl);
    if (caseControl) run.note(tr("Design"), tr("cases against controls"));
    const auto coversAll = [&](TypePair curve) {
        return !curve.isIntratype() && counts[curve.reference] + counts[curve.neighbor] == input.pattern.size();
    };
    if (!caseControl && std::any_of(curves.begin(), curves.end(), coversAll))
        run.warn(tr("With only two types, the curve between them mirrors that of the reference type around itself. "
                    "Testing their interaction needs a third type."));
    return curves;
}

void declareSmoothing(Form& form) {
    declareBandwidth(form, tr("The standard deviation of the Gaussian kernel. Leave it empty for Silverman's rule, "
                              "applied anew to each curve and each simulation."));
}

Smoothing readSmoothing(const CurveAnalysis& analysis) {
    Smoothing smoothing{analysis.input.space, analysis.radii, analysis.input.tolerance,
                        analysis.run.optionalPositive(param::bandwidth)};
    if (!smoothing.bandwidth && analysis.radii.back() == 0)
        refuse(tr("%1 needs a value above 0.", analysis.run.title(param::distances)));
    const std::vector<double> bandwidths = analysis.run.compute(
        [&](const Progress& progress) {
            return smoothing.bandwidths(analysis.input.pattern, analysis.curves, progress);
        },
        0.01);
    describeBandwidths(analysis.run, *std::min_element(bandwidths.begin(), bandwidths.end()),
                       *std::max_element(bandwidths.begin(), bandwidths.end()), analysis.input.plane.unit);
    return smoothing;
}

Wording caseControlWording(TypePair /*curve*/) {
    return {tr("cases more concentrated than controls"), tr("cases more dispersed than controls")};
}

CurveFunction relativeFunction(const CurveAnalysis& analysis, const QString& name, Statistic statistic) {
    CurveFunction function{name,
                           std::move(statistic),
                           everywhere(std::vector<double>(analysis.radii.size(), 1)),
                           {cite::marconPuech, cite::handbook}};
    function.effect = Effect::Share;
    function.isCaseControl = analysis.run.flag(param::caseControl);
    if (function.isCaseControl) function.wording = caseControlWording;
    return function;
}

} // namespace semis
