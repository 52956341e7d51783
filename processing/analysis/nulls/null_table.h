#pragma once

#include "processing/framework/form.h"
#include "processing/results/curve_set.h"

namespace semis {

enum class Null {
    Automatic,
    Positions,
    Labelling,
    Shift,
    Sites,
    Location,
    Independence,
    Uneven,
    Thomas,
    Matern,
    Strauss,
    Mimetic,
    FoundClusters,
    Discs,
    Marks,
    Tour,
    Permutation,
    PoolDraws,
    DatesInBlocks,
    Dates,
    OneRisk,
    VaryingRisks
};

/// What a null model needs, what it keeps, and where it is known to fail. Tools choose by these, and not by name.
struct NullTraits {
    QString name; ///< As in "199 simulations of random positions".

    /// What it needs.
    bool needsSeveralTypes = false;
    bool needsTwoTypes = false;    ///< It holds the reference type, so it cannot test a type around itself.
    bool needsOtherPoints = false; ///< Beyond those two types.
    QStringList parameters;        ///< Those that only it reads.

    /// What it does, and keeps.
    bool permutes = false;    ///< The places stay.
    bool fillsWindow = false; ///< It takes all of the window to have been surveyed.
    bool isProcess = false;   ///< A point process, whose parameters are given or fitted.
    bool pointsInteract = false;
    bool neverCoincides = false; ///< Its points share a place only by rounding.
    bool testsLink = false;      ///< Between two types, it asks about their link, and not about each one's pattern.
    bool worksOnNetworks = false;
    bool followsIntensity = false; ///< It can serve the inhomogeneous functions.

    /// Where it rejects too often.
    bool scattersClusters = false; ///< A link then needs the co-location test too.
    bool wrapsAround = false;      ///< Only some statistics bear that, and fewer outside a rectangle.
    bool failsInGuessedWindow = false;
    std::optional<Caution::Kind> alwaysFails;
};

NullTraits traitsOf(Null kind);
inline QString nullName(Null kind) { return traitsOf(kind).name; }

/// The null models that an algorithm offers.
struct NullMenu {
    std::vector<Null> choices; ///< The order is public: it gives the indexes of NULL_MODEL.
    /// What "automatic" takes: for a type around itself, and between two types the first of these that holds.
    Null forOneType = Null::Positions;
    std::vector<Null> forLink;

    Null chosen(const Run& run) const { return choices.at(run.choiceIndex(param::nullModel)); }
    /// NULL_MODEL, which the dialog sets to "automatic" if that is a choice.
    Form::Entry declare(Form& form, QStringList labels = {}) const;
};

inline const NullMenu windowNulls{.choices = {Null::Positions, Null::Labelling, Null::Shift, Null::Sites,
                                              Null::Automatic, Null::Uneven, Null::Thomas, Null::Matern, Null::Strauss,
                                              Null::Mimetic, Null::FoundClusters, Null::Discs},
                                  .forOneType = Null::Positions,
                                  .forLink = {Null::Shift, Null::Thomas}};
inline const NullMenu relativeNulls{.choices = {Null::Location, Null::Labelling, Null::Independence, Null::Automatic},
                                    .forOneType = Null::Location,
                                    .forLink = {Null::Independence}};

/// Warns of the parameters of other null models that were given.
void warnOfIdleParameters(Run& run, Null kind);

/// Cautions if this null model fails on any data, or in a window that was guessed.
void cautionOfKnownFailures(Run& run, Null kind, bool isWindowGuessed = false);

/// The words for more or fewer neighbours than the null model gives.
Wording neighborWording(Null kind, TypePair curve);

} // namespace semis
