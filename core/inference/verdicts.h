#pragma once

#include "core/inference/p_values.h"
#include "core/inference/simulation_plan.h"

#include <map>

namespace semis {

/// Projects store these numbers. `Unreliable` is a rejection by a test that does not hold its level on such data.
enum class Verdict { Untested, NotSignificant, Borderline, Significant, Unreliable };

/// Whether the test rejected its null model, or may yet.
inline bool mayReject(Verdict verdict) { return verdict >= Verdict::Borderline; }

/// A p-value, and the 99% Clopper-Pearson interval of the one that endless simulations would give.
struct Estimate {
    double pValue = undefined;
    double low = undefined;
    double high = undefined;
    std::size_t simulations = 0;
    bool holdsLevel = true;

    static Estimate exact(double pValue) { return {pValue, pValue, pValue}; }
    /// From the number of simulations at least as extreme as the data, on one side or on the nearer of two.
    static Estimate ofTail(std::size_t tail, std::size_t simulations, int sides = 1);
    /// For a claim that needs both tests.
    static Estimate ofBoth(const Estimate& a, const Estimate& b);
};

struct Judgement {
    double pValue = undefined;    ///< Of this test alone.
    double pAdjusted = undefined; ///< The same, among its family.
    Verdict verdict = Verdict::Untested;
    std::size_t simulations = 0;
    /// What the verdict rests on: that of every test that the claim needs, adjusted among the family.
    double pVerdict = undefined;
    double pSupport = undefined; ///< The largest of the other tests that the claim needs, if there are any.

    /// That of a test that found nothing at all of what was claimed.
    static Judgement refuted() {
        return {.pValue = 1, .pAdjusted = 1, .verdict = Verdict::NotSignificant, .pVerdict = 1};
    }

    /// Whether the test alone would pass, were it not for those.
    bool isOverruled(double significance) const {
        return verdict == Verdict::NotSignificant && pAdjusted <= significance && pSupport > pValue;
    }
};

/// Makes each test's claim need that of `supports` too, which were judged apart.
void confirm(std::span<Judgement> tests, std::span<const Judgement> supports);

/// The same where the support guards against something that only the user can rule out: a rejection that it does not
/// share keeps its p-value, and is unreliable. Returns whether that happened.
bool confirmOrDoubt(Judgement& test, const Judgement& support, double significance);

/// Judges a family of tests by Benjamini and Hochberg's rule. A test is significant if it passes with every p-value at
/// the top of its interval, not significant if it fails with all at the bottom, and otherwise borderline.
/// Tests that do not hold their level never help the others to pass.
std::vector<Judgement> judge(std::span<const Estimate> family, double significance);
/// The same for p-values that owe nothing to simulation.
std::vector<Judgement> judgeExact(std::span<const double> pValues, double significance);

/// The index of the test that speaks for a family, which must not be empty: by its verdict, and then by its p-value.
std::size_t strongestOf(std::span<const Judgement> family);

/// Runs the simulations of `batch` for some tests, and updates their estimates.
using Extend = std::function<void(std::span<const std::uint32_t> tests, const SimulationPlan& batch,
                                  std::vector<Estimate>& estimates, const Progress&)>;

/// A wider interval, for a test whose p-value varies more than a binomial share does.
using Widen = std::function<Estimate(std::uint32_t test, Estimate)>;

/// Runs the plan for every test, then if it settles, batches of growing size for the borderline ones alone.
/// The tests come in families of the given sizes, one after the other. The verdicts of a plan that settles rest on the
/// intervals of `widen`, however it ends.
std::vector<Judgement> settle(std::span<const std::size_t> familySizes, const SimulationPlan& plan,
                              const Progress& progress, const Extend& extend, const Widen& widen = {});

/// Tests of one number each.
struct ScalarFamily {
    std::size_t size;
    int sides;        ///< 1 for large values, or 2.
    double scale = 0; ///< Values tie when they differ by rounding at this size.
};

/// Gives one simulation's values of the wanted tests, in their order.
using SimulateSome =
    std::function<std::vector<double>(SimulationKey, std::span<const std::uint32_t> wanted, const Progress&)>;

/// For a simulation that costs as much for a few values as for all.
SimulateSome picking(Simulate simulate);

struct ScalarTests {
    std::vector<Judgement> judgements;
    /// For each of the `kept` tests, its values in the simulations that were asked for.
    std::map<std::size_t, std::vector<double>> simulated;
};

/// `size` is that of runSimulations.
ScalarTests testEach(std::span<const double> observed, const std::vector<ScalarFamily>& families,
                     const SimulationPlan& plan, std::size_t size, const Progress& progress,
                     const SimulateSome& simulate, const std::vector<std::size_t>& kept = {});

/// Simulations that share their geometry, up to `most` at once.
struct SimulateTogether {
    std::size_t most;
    std::function<std::vector<std::vector<double>>(const SimulationPlan& batch, std::span<const std::uint32_t> wanted,
                                                   const Progress&)>
        simulate;
};

ScalarTests testEach(std::span<const double> observed, const std::vector<ScalarFamily>& families,
                     const SimulationPlan& plan, std::size_t size, const Progress& progress,
                     const SimulateTogether& together, const std::vector<std::size_t>& kept = {});

} // namespace semis
