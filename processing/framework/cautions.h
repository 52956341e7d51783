#pragma once

#include <QStringList>

#include <optional>
#include <vector>

namespace semis {

/// Something that a reader of a verdict must know.
struct Caution {
    enum Kind {
        GuessedWindow,
        EmptyMargin,
        UnsurveyedLines,
        CountsTakenAsIndependent,
        GuessedBandwidth,
        FewPoints,
        FewMembers,
        Duplicates,
        ShortCorrection,
        Distortion,
        Resolution,
        BrokenNetwork,
        FarFromLines,
        DistantLayer,
        FewClusters,
        CoarseInteraction,
        LowCoverage,
        FlippedReading,
        RisksVary,
        RawRate,
        TimeLimit,
        OlderTable,
        StackedReplicates,
        Censuses,
        UnequalCounts,
        SharedMoments,
        OwnSeason,
        RepeatedRuns,
        ChangingMap,
        RisksVaryInTime,
        YearlyCluster,
        LateReports,
        StrayDates,
        EmptyCorners,
        SameStand,
        NoLinkTest,
        NoLinkAlongLines,
        OlderLinkTest,
        RoughShift,
        SharedPlaces,
        DoubleEntries,
        ChiSquareLaw,
        RoughInteraction,
        RegularInGuessedWindow,
        FoundClusters,
        ClustersIgnored,
        SampledBenchmark,
        PoolDraws
    };

    /// Never translated, and permanent, so that models can branch on it.
    QString code() const;
    /// What is the matter, as a clause.
    QString gist() const;
    /// What only the user can vouch for, as a clause that follows "if"; empty for most.
    QString assumption() const;
    /// What to do, for a caution under which the test does not hold its level; empty for the others.
    QString remedy() const;
    bool voidsRejection() const { return !remedy().isEmpty(); }

    /// Nothing for a code that this release does not know.
    static std::optional<Caution> withCode(const QString& code, const QString& detail);

    Kind kind;
    QString detail; ///< The amount that the gist of some kinds gives.
};

/// At most one caution of each kind, always in one order.
class Cautions {
public:
    Cautions() = default;
    Cautions(std::initializer_list<Caution> cautions);

    void add(const Caution& caution);
    friend Cautions operator+(Cautions some, const Cautions& others);

    auto begin() const { return list_.begin(); }
    auto end() const { return list_.end(); }
    bool isEmpty() const { return list_.empty(); }
    bool has(Caution::Kind kind) const;
    bool voidRejection() const;
    /// Separated by commas; empty, and not null, for none.
    QString codes() const;
    /// The texts that a member function gives, but for empty ones.
    QStringList texts(QString (Caution::*text)() const) const;

private:
    std::vector<Caution> list_;
};

} // namespace semis
