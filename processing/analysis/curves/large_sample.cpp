#include "processing/analysis/curves/large_sample.h"

#include "core/functions/window/k_limit_law.h"

namespace semis {
namespace {

/// Given the four points that define a bounding rectangle, the others are as good as uniform. A hull has too many.
bool isUniformInWindow(const PointInput& input) {
    const std::optional<Window>& span = input.studyWindow->span;
    return !span || (span->isRectangle() && span->area() >= input.window().area() * (1 - 1e-9));
}

} // namespace

void declareLargeSample(Form& form) {
    form.flag(param::largeSample, tr("With very many points, draw the curves from their limit law"))
        .inDialog(true)
        .since(Release::Third)
        .advanced()
        .help(tr("From 20,000 points, the curves of random positions then take seconds and not minutes. Where that law "
                 "may not hold, they are simulated as usual, and the verdict says which was done."));
}

void useLimitLaw(CurveAnalysis& analysis, const EdgeCorrection& correction, KForm form) {
    const PointInput& input = analysis.input;
    NamedNull& null = analysis.null;
    const std::vector<std::size_t> counts = input.pattern.countsByType();
    const auto isLarge = [&](TypePair curve) {
        return curve.isIntratype() && counts[curve.reference] >= KLimitLaw::fewestPoints;
    };
    if (!analysis.run.flag(param::largeSample) || analysis.plan.count == 0 || null.within != Null::Positions ||
        std::none_of(analysis.curves.begin(), analysis.curves.end(), isLarge))
        return;
    std::shared_ptr<const KLimitLaw> law;
    if (correction.kind() == Correction::Ripley && input.recording.lattice.isEven() && isUniformInWindow(input))
        law = analysis.run.compute(
            [&](const Progress& progress) {
                return std::make_shared<const KLimitLaw>(correction, input.recording.lattice, progress);
            },
            0.1);
    for (const TypePair curve : analysis.curves)
        if (law && isLarge(curve) && law->holdsFor(counts[curve.reference])) null.typesByLaw.insert(curve.reference);
    if (null.typesByLaw.empty())
        return analysis.run.info(
            tr("LARGE_SAMPLE was not used. The limit law needs Ripley's correction, a window that is no convex hull of "
               "the "
               "points, distances within its reach, and coordinates much finer than the first distance."));
    null.build = [law, form, radii = analysis.radii, plain = null.build](Null kind, double areaPower) {
        return kind == Null::Positions ? withLimitLaw(plain(kind, areaPower), law, radii, form)
                                       : plain(kind, areaPower);
    };
}

} // namespace semis
