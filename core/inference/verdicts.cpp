#include "core/inference/verdicts.h"

#include "core/inference/laws.h"
#include "core/support/columns.h"

#include <chrono>
#include <numeric>

namespace semis {
namespace {

using Clock = std::chrono::steady_clock;

double secondsSince(Clock::time_point start) { return std::chrono::duration<double>(Clock::now() - start).count(); }

int strengthOf(Verdict verdict) {
    if (verdict == Verdict::Significant) return static_cast<int>(Verdict::Unreliable) + 1;
    return static_cast<int>(verdict);
}

/// The adjusted value of one `member` of each estimate.
std::vector<double> adjustedOf(std::span<const Estimate> family, double Estimate::*member) {
    std::vector<double> adjusted = adjustForFalseDiscoveries(columnOf(family, member));
    if (std::all_of(family.begin(), family.end(), [](const Estimate& one) { return one.holdsLevel; })) return adjusted;
    const std::vector<double> amongSound = adjustForFalseDiscoveries(columnOf(
        family, [member](const Estimate& one) { return one.holdsLevel || !isDefined(one.pValue) ? one.*member : 1; }));
    for (std::size_t i = 0; i < family.size(); ++i)
        if (family[i].holdsLevel) adjusted[i] = amongSound[i];
    return adjusted;
}

/// To pass alone among m tests, a two-sided one needs about 10 m / significance simulations that all fall short of it.
std::size_t mostSimulations(const SimulationPlan& plan, std::size_t familySize) {
    constexpr double highest = 1e9;
    const auto needed =
        static_cast<std::size_t>(std::min(20 * static_cast<double>(familySize) / plan.significance, highest));
    return std::max(plan.settling->simulations, plan.settling->followsTests ? needed : 0);
}

std::vector<Judgement> judgeFamilies(std::span<const Estimate> estimates, std::span<const std::size_t> sizes,
                                     double significance) {
    std::vector<Judgement> all;
    for (const std::size_t size : sizes) {
        if (size == 0) continue;
        const std::vector<Judgement> family = judge(estimates.subspan(all.size(), size), significance);
        all.insert(all.end(), family.begin(), family.end());
    }
    return all;
}

std::vector<Estimate> widened(std::vector<Estimate> estimates, const Widen& widen) {
    for (std::uint32_t test = 0; widen && test < estimates.size(); ++test)
        estimates[test] = widen(test, estimates[test]);
    return estimates;
}

/// The tests of the next round, and how many simulations they get.
struct Round {
    std::vector<std::uint32_t> tests;
    std::size_t done = std::numeric_limits<std::size_t>::max();
    std::size_t count = 0;
};

/// Of the borderline tests that may still be simulated, those with the fewest simulations, which are doubled.
Round nextRound(std::span<const Judgement> judgements, std::span<const std::size_t> familySizes,
                const SimulationPlan& plan) {
    Round round;
    std::uint32_t test = 0;
    for (const std::size_t size : familySizes) {
        const std::size_t most = mostSimulations(plan, size);
        for (const std::size_t end = test + size; test < end; ++test) {
            const std::size_t done = judgements[test].simulations;
            if (judgements[test].verdict != Verdict::Borderline || done == 0 || done >= most || done > round.done)
                continue;
            if (done < round.done) round = {{}, done, done + 1};
            round.count = std::min(round.count, most - done);
            round.tests.push_back(test);
        }
    }
    return round;
}

} // namespace

Estimate Estimate::ofTail(std::size_t tail, std::size_t simulations, int sides) {
    if (simulations == 0) return {};
    const auto scaled = [sides](double share) { return std::min(sides * share, 1.0); };
    const auto [low, high] = binomialInterval(static_cast<double>(tail), static_cast<double>(simulations), 0.01);
    return {scaled(static_cast<double>(tail + 1) / static_cast<double>(simulations + 1)), scaled(low), scaled(high),
            simulations};
}

Estimate Estimate::ofBoth(const Estimate& a, const Estimate& b) {
    if (!isDefined(a.pValue + b.pValue)) return {};
    return {std::max(a.pValue, b.pValue), std::max(a.low, b.low), std::max(a.high, b.high),
            std::min(a.simulations, b.simulations), a.holdsLevel && b.holdsLevel};
}

std::vector<Judgement> judge(std::span<const Estimate> family, double significance) {
    const std::vector<double> adjusted = adjustedOf(family, &Estimate::pValue);
    const std::vector<double> atBest = adjustedOf(family, &Estimate::low);
    const std::vector<double> atWorst = adjustedOf(family, &Estimate::high);
    std::vector<Judgement> judgements(family.size());
    for (std::size_t i = 0; i < family.size(); ++i) {
        if (!isDefined(family[i].pValue)) continue;
        // With very few simulations, the interval can lie wholly under the p-value, which counts the data too.
        const bool passes = std::max(atWorst[i], adjusted[i]) <= significance;
        Verdict verdict = atBest[i] <= significance ? Verdict::Borderline : Verdict::NotSignificant;
        if (passes) verdict = family[i].holdsLevel ? Verdict::Significant : Verdict::Unreliable;
        judgements[i] = {family[i].pValue, adjusted[i], verdict, family[i].simulations, adjusted[i]};
    }
    return judgements;
}

void confirm(std::span<Judgement> tests, std::span<const Judgement> supports) {
    for (std::size_t i = 0; i < std::min(tests.size(), supports.size()); ++i) {
        Judgement& test = tests[i];
        if (test.verdict == Verdict::Untested || supports[i].verdict == Verdict::Untested) continue;
        test.pSupport = std::fmax(test.pSupport, supports[i].pValue);
        test.pVerdict = std::max(test.pVerdict, supports[i].pVerdict);
        if (strengthOf(supports[i].verdict) < strengthOf(test.verdict)) test.verdict = supports[i].verdict;
    }
}

bool confirmOrDoubt(Judgement& test, const Judgement& support, double significance) {
    if (!mayReject(test.verdict) || test.verdict == Verdict::Unreliable) return false;
    if (support.verdict == Verdict::NotSignificant)
        test.verdict = test.pVerdict <= significance ? Verdict::Unreliable : Verdict::NotSignificant;
    else
        confirm({&test, 1}, {&support, 1});
    return test.verdict == Verdict::Unreliable;
}

std::vector<Judgement> judgeExact(std::span<const double> pValues, double significance) {
    std::vector<Estimate> estimates(pValues.size());
    std::transform(pValues.begin(), pValues.end(), estimates.begin(), Estimate::exact);
    return judge(estimates, significance);
}

std::size_t strongestOf(std::span<const Judgement> family) {
    const auto keyOf = [](const Judgement& test) {
        return std::pair(-strengthOf(test.verdict), std::fmin(test.pVerdict, 2));
    };
    return std::min_element(family.begin(), family.end(),
                            [&](const Judgement& a, const Judgement& b) { return keyOf(a) < keyOf(b); }) -
           family.begin();
}

std::vector<Judgement> settle(std::span<const std::size_t> familySizes, const SimulationPlan& plan,
                              const Progress& progress, const Extend& extend, const Widen& widen) {
    std::vector<Estimate> estimates(std::accumulate(familySizes.begin(), familySizes.end(), std::size_t{0}));
    std::vector<std::uint32_t> tests(estimates.size());
    std::iota(tests.begin(), tests.end(), 0);
    double share = plan.settles() ? 0.8 : 1;
    Clock::time_point start = Clock::now();
    extend(tests, plan, estimates, progress.part(share));
    if (!plan.settles()) return judgeFamilies(estimates, familySizes, plan.significance);

    double pace = secondsSince(start) / static_cast<double>(plan.count + 1);
    SettlingBudget& budget = *plan.settling;

    const auto judgeWarily = [&] { return judgeFamilies(widened(estimates, widen), familySizes, plan.significance); };
    for (share = 0.05; budget.roundsDone < budget.rounds; share *= 0.75) {
        const Round round = nextRound(judgeWarily(), familySizes, plan);
        if (round.tests.empty()) break;
        const SimulationPlan batch{plan.seed, round.count, plan.first + round.done, plan.significance};
        if (budget.isStopped || !(pace * static_cast<double>(batch.count) < budget.seconds)) {
            budget.rounds = budget.roundsDone;
            budget.ranOutOfTime = true;
            break;
        }
        budget.doubtfulTests = round.tests.size();
        budget.aimedSimulations = round.done + round.count;
        start = Clock::now();
        extend(round.tests, batch, estimates, progress.part(share));
        const double seconds = secondsSince(start);
        pace = seconds / static_cast<double>(batch.count);
        budget.seconds -= seconds;
        ++budget.roundsDone;
        if (estimates[round.tests[0]].simulations == round.done) break;
    }
    return judgeWarily();
}

SimulateSome picking(Simulate simulate) {
    return [simulate = std::move(simulate)](SimulationKey key, std::span<const std::uint32_t> wanted,
                                            const Progress& progress) {
        const std::vector<double> all = simulate(key, progress);
        return columnOf(wanted, [&](std::uint32_t test) { return all[test]; });
    };
}

ScalarTests testEach(std::span<const double> observed, const std::vector<ScalarFamily>& families,
                     const SimulationPlan& plan, std::size_t size, const Progress& progress,
                     const SimulateSome& simulate, const std::vector<std::size_t>& kept) {
    const auto alone = [&](const SimulationPlan& batch, std::span<const std::uint32_t> wanted, const Progress& part) {
        return std::vector(1, simulate(batch.key(0), wanted, part));
    };
    return testEach(observed, families, plan, size, progress, SimulateTogether{1, alone}, kept);
}

ScalarTests testEach(std::span<const double> observed, const std::vector<ScalarFamily>& families,
                     const SimulationPlan& plan, std::size_t size, const Progress& progress,
                     const SimulateTogether& together, const std::vector<std::size_t>& kept) {
    std::vector<TailCounts> tails;
    std::vector<std::size_t> sizes;
    std::vector<char> sides;
    tails.reserve(observed.size());
    for (const ScalarFamily& family : families) {
        sizes.push_back(family.size);
        sides.insert(sides.end(), family.size, static_cast<char>(family.sides));
        while (tails.size() < sides.size()) tails.emplace_back(observed[tails.size()], family.scale);
    }
    ScalarTests result;
    for (const std::size_t test : kept) result.simulated[test] = {};
    const Extend extend = [&](std::span<const std::uint32_t> tests, const SimulationPlan& batch,
                              std::vector<Estimate>& estimates, const Progress& part) {
        runBatches(
            batch.count, together.most, size, part,
            [&](std::size_t first, std::size_t count, const Progress& share) {
                return together.simulate({batch.seed, count, batch.first + first}, tests, share);
            },
            [&](const std::vector<double>& values) {
                for (std::size_t i = 0; i < tests.size(); ++i) tails[tests[i]].add(values[i]);
                if (batch.first != plan.first) return;
                for (auto& [test, list] : result.simulated) list.push_back(values[test]);
            });
        // Most tests share their counts with others, and an interval is slow to find.
        std::map<std::tuple<std::size_t, std::size_t, int>, Estimate> known;
        for (const std::uint32_t test : tests) {
            const std::tuple counts{tails[test].tail(sides[test]), tails[test].count(), int{sides[test]}};
            if (!known.contains(counts)) known[counts] = std::apply(Estimate::ofTail, counts);
            estimates[test] = isDefined(observed[test]) ? known[counts] : Estimate();
            estimates[test].simulations = batch.first - plan.first + batch.count;
        }
    };
    result.judgements = settle(sizes, plan, progress, extend);
    return result;
}

} // namespace semis
