#pragma once

#include "core/scan/case_law.h"
#include "core/scan/scan_ratio.h"

namespace semis {

/// The runs of steps that a scan tries in each disc.
struct RunRule {
    std::size_t longest;
    bool mustReachEnd = false;
};

/// Finds the best run of steps in a disc, and rules out most discs without trying their runs.
///
/// The cases that give a run some ratio are a concave function of its expected cases, and so lie above its chords. The
/// run that most exceeds a straight line is found in one pass, where trying every run takes a pass for each step.
class StepRuns {
public:
    struct Best {
        double ratio = 0;
        double cases = 0;
        double expected = 0;
        std::size_t first = 0;
        std::size_t last = 0;
    };
    struct Chord {
        double slope;
        double intercept;
    };

    /// No disc expects more than `share` of the cases.
    StepRuns(const StepGrid& expected, RunRule rule, double share);

    const RunRule& rule() const { return rule_; }
    const ScanRatio& ratio() const { return ratio_; }
    /// No run starts earlier. The lists below hold the steps from this one on.
    std::size_t firstStep() const { return firstStep_; }
    /// Whether a disc expects cases at every step that has any.
    bool isFull(std::span<const double> expected) const;

    /// Every run whose ratio exceeds `level` has more cases than one of these gives.
    std::vector<Chord> chords(double level) const;
    /// The first and the end of those that the runs of a disc need.
    std::pair<std::size_t, std::size_t> chordsFor(std::span<const double> expected) const;

    /// Replaces `best` by the run of at least two cases that most exceeds it, and says whether there is one. The chords
    /// are of its ratio, or of a lower one.
    bool improve(std::span<const double> cases, std::span<const double> expected, std::span<const Chord> chords,
                 Best& best) const;

private:
    bool exceeds(std::span<const double> cases, std::span<const double> expected, Chord chord) const;

    RunRule rule_;
    ScanRatio ratio_;
    std::size_t firstStep_;
    std::size_t liveSteps_ = 0;
    std::vector<double> knots_; ///< The expected cases at which the chords meet, rising.
};

} // namespace semis
