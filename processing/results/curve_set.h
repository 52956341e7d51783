#pragma once

#include "core/inference/effect_size.h"
#include "processing/results/test_result.h"

#include <QStringList>

namespace semis {

/// How a verdict words a curve that runs above or below its envelope.
struct Wording {
    QString above;
    QString below;

    /// Between two types that a null model both moves.
    static Wording notBothRandom();
};

/// How a function's values turn into a ratio that a reader can picture.
enum class Effect {
    Unknown,
    Neighbors,
    NeighborsFromL,
    NeighborsFromLMinusR,
    Ring,
    Share,
    NeighborsFromKMinusR,
    Exposure
};

/// Null for an unknown effect.
AmountOf amountOf(Effect effect);

/// A curve that is simulated along with another, for its verdict.
struct CurveCheck {
    Check kind;
    Support support;
};

struct Curve {
    QString reference; ///< Null without types.
    QString neighbor;
    int sector = 0; ///< From 1; 0 for all directions.
    double count = undefined;
    Wording wording;
    std::vector<double> benchmark; ///< Empty when there is none.
    bool isCaseControl = false;
    QString nullModel; ///< As in "199 simulations of random positions".
    QString bandwidth; ///< With its unit, for a curve that is checked with a narrower kernel.
    std::vector<CurveCheck> checks;
    Cautions cautions;   ///< Beyond those of the whole run.
    int sectorCount = 0; ///< 0 until markEchoes has counted them.
    /// It only mirrors another: the opposite sector, or the controls against the cases. Only the tables have it.
    bool isEcho = false;

    QString replicate;   ///< Null for a pooled curve, and where there are no replicates.
    int pooledCount = 0; ///< The replicates of a pooled curve; 0 until markPooled has counted them.
    double pairDensity =
        undefined; ///< Random points would have this many pairs within r, for each unit of the disc's area.
    QString stand; ///< For a census, the first replicate that holds the same individuals.

    bool isOfPair() const { return !isCaseControl && !neighbor.isEmpty() && neighbor != reference; }

    /// Whether both are of the same types and bearings, in any replicate.
    bool isLike(const Curve& other) const {
        return std::tie(reference, neighbor, sector) == std::tie(other.reference, other.neighbor, other.sector);
    }

    /// Empty for the lone curve of points without types.
    QString name() const;
    /// The text, after the name if there is one.
    QString named(const QString& text) const;
};

/// What sets the tables of one algorithm apart.
struct CurveLayout {
    bool ranksByExcess = false;
    bool listsAreas = false;      ///< OUTPUT has the `area` of each disc.
    bool testsBothWays = false;   ///< The p-value of a curve is the larger of its own and its reverse's.
    bool listsReplicates = false; ///< The tables have the `replicate`, and OUTPUT the `pairs`.
};

/// Observed and simulated curves, with all that is needed to present them.
struct CurveSet {
    QString function; ///< As the vertical axis names it.
    QString unit;
    Effect effect = Effect::Unknown;
    std::vector<double> radii;
    std::vector<Curve> curves;
    SimulationTable table;              ///< The curves, and then those that only check them.
    std::vector<std::uint64_t> numbers; ///< Of the table's rows; the first is 0.
    QString fingerprint;                ///< Shared by the jobs of one run.
    bool countsNeighbors = false;       ///< The radii are numbers of neighbours.
    CurveLayout layout;
    bool isOfAllTypes = false; ///< Its one curve belongs to no type.

    /// The rows of a table with one for each curve and distance.
    std::size_t rowCount() const { return curves.size() * radii.size(); }
};

/// Among replicates, gives each pooled curve the number of its own. Returns how many are pooled: they come first.
std::size_t markPooled(std::vector<Curve>& curves);

/// Counts the sectors, and marks the curves that mirror another without a stronger verdict than its.
void markEchoes(std::vector<Curve>& curves, std::span<const CurveTest> tests);

/// How far a curve goes out of its global envelope, in half-widths from the simulated mean; 0 inside it.
double distanceOut(const CurveRow& row);
double farthestOut(const CurveTest& test);

/// Curves as they were tested, whether in one run or from the tables of its jobs.
struct CurveResult {
    CurveSet set;
    TestSettings settings;
    std::vector<CurveTest> tests; ///< For each curve of the set, as are the effects and the claims.
    std::vector<EffectSize> effects;
    TestResult verdicts;
};

} // namespace semis
