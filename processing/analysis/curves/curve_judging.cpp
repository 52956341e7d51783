#include "processing/analysis/curves/curve_judging.h"

#include "processing/output/curve_claims.h"

namespace semis {

CurveResult judgeCurves(Run& run, CurveSet set, const TestSettings& settings, const SimulationPlan& plan,
                        const SimulateCurves& simulate) {
    if (plan.count > 0 &&
        std::all_of(set.curves.begin(), set.curves.end(), [](const Curve& curve) { return curve.count < fewPoints; }))
        run.caution({Caution::FewPoints}, tr("With under 15 points, a test can find only a very strong structure."));
    CurveFamily family{.pooled = markPooled(set.curves)};
    if (!run.wants(param::outputSimulations)) family.mostValues = limits::simulatedValues;
    for (const Curve& curve : set.curves) {
        CurveRule& rule =
            family.rules.emplace_back(CurveRule{.holdsLevel = !(run.cautions() + curve.cautions).voidRejection()});
        for (const CurveCheck& check : curve.checks) rule.supports.push_back(check.support);
    }

    std::vector<EffectProfile> profiles(set.curves.size());
    family.inspect = [&](std::uint32_t curve, const SimulationTable& table, std::size_t column, const CurveTest& test) {
        profiles[curve] = {table, column, set.radii, test, set.curves[curve].benchmark, amountOf(set.effect)};
    };
    TestedCurves tested = run.compute(
        [&](const Progress& progress) { return settleCurves(family, set.radii, settings, plan, progress, simulate); });
    std::vector<EffectSize> effects(set.curves.size());
    for (std::size_t i = 0; i < effects.size(); ++i)
        effects[i] = std::exchange(profiles[i], {}).strongest(tested.tests[i]);
    set.table = std::move(tested.table);
    markEchoes(set.curves, tested.tests);

    std::vector<Claim> claims;
    claims.reserve(set.curves.size());
    for (std::size_t i = 0; i < set.curves.size(); ++i)
        claims.push_back(claimOn(set, i, tested.tests, effects[i], settings.significance));
    tested.tests.resize(claims.size());
    // The pooled curves give the verdict if they can.
    const bool poolsLead =
        plan.count == 0 || std::any_of(claims.begin(), claims.begin() + static_cast<std::ptrdiff_t>(family.pooled),
                                       [](const Claim& claim) { return claim.judgement.verdict != Verdict::Untested; });
    for (std::size_t i = 0; family.pooled > 0 && i < claims.size(); ++i)
        claims[i].isDetail = (i < family.pooled) != poolsLead;
    return {std::move(set), settings, std::move(tested.tests), std::move(effects), TestResult(run, std::move(claims))};
}

} // namespace semis
