#include "processing/results/test_result.h"

namespace semis {

TestResult::TestResult(Run& run, const QString& subjects, std::span<const Judgement> tests, const Cautions& cautions)
    : shared_(run.closeCautions() + cautions), sharedCodes_(shared_.codes()), isVoid_(shared_.voidRejection()),
      significance_(run.declares(param::significance) ? run.number(param::significance)
                                                      : SimulationPlan().significance),
      subjects_(subjects) {
    tests_.reserve(tests.size());
    for (const Judgement& test : tests) tests_.push_back(weighed(test));
}

TestResult::TestResult(Run& run, std::vector<Claim> claims) : TestResult(run, tr("results"), {}) {
    claims_ = std::move(claims);
    for (Claim& claim : claims_) {
        if (claim.judgement.isOverruled(significance_)) {
            if (claim.check == Check::Repeats) claim.cautions.add({Caution::Duplicates});
            if (claim.check == Check::Rates) claim.cautions.add({Caution::RawRate});
        }
        tests_.push_back(claim.judgement = weighed(claim.judgement, claim.cautions));
    }
}

Judgement TestResult::deciding() const {
    std::vector<Judgement> leading;
    for (const Claim& claim : claims_)
        if (!claim.isDetail) leading.push_back(claim.judgement);
    const std::vector<Judgement>& tests = claims_.empty() ? tests_ : leading;
    return tests.empty() ? Judgement() : tests[strongestOf(tests)];
}

Cautions TestResult::allCautions() const {
    Cautions all = shared_;
    for (const Claim& claim : claims_) all = std::move(all) + claim.cautions;
    return all;
}

Judgement TestResult::weighed(Judgement test, const Cautions& own) const {
    if (test.verdict == Verdict::Significant && (isVoid_ || own.voidRejection())) test.verdict = Verdict::Unreliable;
    return test;
}

} // namespace semis
