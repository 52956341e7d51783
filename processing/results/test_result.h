#pragma once

#include "core/inference/verdicts.h"
#include "processing/framework/run.h"

namespace semis {

/// A second test that a claim may need.
enum class Check {
    Reverse,           ///< The same function, with the two types exchanged.
    Colocation,        ///< Q, which keeps each type's own clusters.
    ColocationReverse, ///< The same, with the two types exchanged.
    Repeats,           ///< With the points that share a place counted once.
    NarrowerKernel,    ///< At two thirds of the bandwidth.
    Rates,             ///< With the populations of the zones allowed for.
    Trend              ///< With the trend of the points moved or turned at random.
};

/// A finding in a few words, which several claims may share.
struct Gist {
    QString words;
    bool describesType = false; ///< It can follow "The oaks are".
};

/// One test, and the words for each way in which it can end.
struct Claim {
    QString subject; ///< The type or curve; empty for a lone test.
    Judgement judgement;
    QString finding;  ///< What it shows if it is significant, with the size of the effect.
    QString absence;  ///< What to say if it is not; empty for the usual words.
    QString untested; ///< The sentence if there is no test.
    QString measure;  ///< Comes before the p-value, as in "R = 0.8".
    QString nullModel;
    Check check = Check::Repeats; ///< The one that gave the judgement's `pSupport`.
    QStringList remarks;
    Cautions cautions; ///< Beyond those of the whole run.
    Gist gist;
    bool isOfPair = false;
    bool isOfDirection = false;
    double strength = 0;   ///< Orders the claims that have the same p-value.
    bool isEcho = false;   ///< See Curve.
    bool isDetail = false; ///< It has a sentence and a row, but no say in the verdict of the run.
};

/// How a run's tests ended. The outputs, the tables, the sentences, the figure and the dock all read this one value.
class TestResult {
public:
    /// The claims that decide the run's verdict. Takes the run's cautions, which are then closed.
    TestResult(Run& run, std::vector<Claim> claims);
    /// For a map, whose tests are too many to word. `subjects` names them, as in "points".
    TestResult(Run& run, const QString& subjects, std::span<const Judgement> tests, const Cautions& cautions = {});

    const std::vector<Claim>& claims() const { return claims_; }
    /// Those of the claims, or of the map.
    const std::vector<Judgement>& tests() const { return tests_; }
    const QString& subjects() const { return subjects_; }
    double significance() const { return significance_; }
    /// The test that gives the run its verdict.
    Judgement deciding() const;

    /// Those that bear on every test.
    const Cautions& sharedCautions() const { return shared_; }
    const QString& sharedCodes() const { return sharedCodes_; }
    /// Those that bear on any.
    Cautions allCautions() const;
    /// A further test of the run, as it stands under the shared cautions and its `own`.
    Judgement weighed(Judgement test, const Cautions& own = {}) const;

private:
    Cautions shared_;
    QString sharedCodes_;
    bool isVoid_;
    double significance_;
    QString subjects_;
    std::vector<Claim> claims_;
    std::vector<Judgement> tests_;
};

} // namespace semis
