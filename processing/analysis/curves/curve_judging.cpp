#include "processing/analysis/curves/curve_judging.h"

#include "core/support/parallel.h"
#include "processing/output/curve_claims.h"

namespace semis {

CurveResult judgeCurves(Run& run, CurveSet set, const TestSettings& settings, const SimulationPlan& plan,
                        const SimulateCurves& simulate) {
    if (plan.count > 0 &&
        std::all_of(set.curves.begin(), set.curves.end(), [](const Curve& curve) { return curve.count < fewPoints; }))
        run.caution({Caution::FewPoints}, tr("With under 15 points, a test can find only a very strong structure."));
    CurveFamily family{.mostValues = limits::simulatedValues};
    for (const Curve& curve : set.curves) {
        CurveRule& rule =
            family.rules.emplace_back(CurveRule{.holdsLevel = !(run.cautions() + curve.cautions).voidRejection()});
        for (const CurveCheck& check : curve.checks) rule.supports.push_back(check.support);
    }

    std::vector<EffectSize> effects(set.curves.size());
    TestedCurves tested = run.compute([&](const Progress& progress) {
        TestedCurves found = settleCurves(family, set.radii, settings, plan, progress, simulate);
        parallelFor(effects.size(), [&](std::size_t i) {
            progress.checkCanceled();
            effects[i] = effectOf(found.table, i * set.radii.size(), set.radii, found.tests[i], set.curves[i].benchmark,
                                  amountOf(set.effect));
        });
        return found;
    });
    set.table = std::move(tested.table);
    markEchoes(set.curves, tested.tests);

    std::vector<Claim> claims;
    claims.reserve(set.curves.size());
    for (std::size_t i = 0; i < set.curves.size(); ++i)
        claims.push_back(claimOn(set, i, tested.tests, effects[i], settings.significance));
    tested.tests.resize(claims.size());
    return {std::move(set), settings, std::move(tested.tests), std::move(effects), TestResult(run, std::move(claims))};
}

} // namespace semis
