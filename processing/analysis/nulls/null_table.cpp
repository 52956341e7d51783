#include "processing/analysis/nulls/null_table.h"

namespace semis {

// NOLINTNEXTLINE(readability-function-size): it is a table.
NullTraits traitsOf(Null kind) {
    switch (kind) {
    case Null::Automatic: return {.name = tr("automatic"), .worksOnNetworks = true, .followsIntensity = true};
    case Null::Positions:
        return {.name = tr("random positions"),
                .fillsWindow = true,
                .neverCoincides = true,
                .worksOnNetworks = true,
                .followsIntensity = true};
    case Null::Labelling:
        return {.name = tr("random labelling"),
                .needsSeveralTypes = true,
                .permutes = true,
                .worksOnNetworks = true,
                .followsIntensity = true};
    case Null::Shift:
        return {.name = tr("random shift"),
                .needsTwoTypes = true,
                .fillsWindow = true,
                .testsLink = true,
                .followsIntensity = true,
                .wrapsAround = true};
    case Null::Sites: return {.name = tr("random sites"), .parameters = {param::sites}};
    case Null::Location:
        return {.name = tr("random location"), .needsSeveralTypes = true, .permutes = true, .worksOnNetworks = true};
    case Null::Independence:
        return {.name = tr("population independence"),
                .needsTwoTypes = true,
                .needsOtherPoints = true,
                .permutes = true,
                .testsLink = true,
                .worksOnNetworks = true,
                .scattersClusters = true};
    case Null::Uneven:
        return {.name = tr("uneven Poisson points"),
                .parameters = {param::nullRaster, param::nullBandwidth},
                .isProcess = true,
                .neverCoincides = true};
    case Null::Thomas:
    case Null::Matern:
        return {.name = kind == Null::Thomas ? tr("Thomas clusters") : tr("Matérn clusters"),
                .parameters = {param::nullParentIntensity, param::nullScale},
                .fillsWindow = true,
                .isProcess = true,
                .pointsInteract = true,
                .neverCoincides = true,
                .testsLink = true};
    case Null::Strauss:
        return {.name = tr("Strauss interaction"),
                .parameters = {param::nullRadii, param::nullInteractions},
                .fillsWindow = true,
                .isProcess = true,
                .pointsInteract = true,
                .neverCoincides = true,
                .failsInGuessedWindow = true};
    case Null::Mimetic:
        return {.name = tr("mimetic patterns"),
                .needsTwoTypes = true,
                .fillsWindow = true,
                .isProcess = true,
                .pointsInteract = true,
                .testsLink = true};
    case Null::FoundClusters:
        return {.name = tr("found clusters"),
                .fillsWindow = true,
                .isProcess = true,
                .pointsInteract = true,
                .alwaysFails = Caution::FoundClusters};
    case Null::Discs:
        return {.name = tr("discs"),
                .parameters = {param::nullRadiusField},
                .fillsWindow = true,
                .isProcess = true,
                .pointsInteract = true,
                .neverCoincides = true,
                .failsInGuessedWindow = true};
    case Null::Marks: return {.name = tr("permuted marks"), .permutes = true};
    case Null::Tour:
        return {.name = tr("shifts along a tour"),
                .needsTwoTypes = true,
                .needsOtherPoints = true,
                .testsLink = true,
                .worksOnNetworks = true};
    case Null::Permutation: return {.name = tr("permutation"), .permutes = true};
    case Null::PoolDraws: return {.name = tr("draws from the pool"), .alwaysFails = Caution::PoolDraws};
    case Null::DatesInBlocks: return {.name = tr("dates shuffled within blocks"), .permutes = true};
    case Null::Dates: return {.name = tr("dates shuffled among all the events"), .permutes = true};
    case Null::OneRisk: return {.name = tr("one risk everywhere")};
    case Null::VaryingRisks: break;
    }
    return {.name = tr("risks that vary from zone to zone")};
}

Form::Entry NullMenu::declare(Form& form, QStringList labels) const {
    while (labels.size() < std::ssize(choices)) labels << capitalized(nullName(choices[labels.size()]));
    Form::Entry entry = form.choice(param::nullModel, tr("Null model"), labels);
    QVariantList read;
    for (const Null kind : choices) read << traitsOf(kind).parameters;
    entry.reveals(read);
    if (const auto automatic = std::find(choices.begin(), choices.end(), Null::Automatic); automatic != choices.end())
        entry.inDialog(static_cast<int>(automatic - choices.begin()));
    return entry;
}

void warnOfIdleParameters(Run& run, Null kind) {
    for (const Null other : windowNulls.choices)
        for (const QString& parameter : traitsOf(other).parameters)
            if (run.has(parameter) && !traitsOf(kind).parameters.contains(parameter))
                run.warn(tr("%1 was ignored: this null model does not read it.", parameter));
}

void cautionOfKnownFailures(Run& run, Null kind, bool isWindowGuessed) {
    const NullTraits traits = traitsOf(kind);
    const auto caution = [&](const Caution& cause) {
        run.caution(cause, tr("The null model of %1 is rejected too often, because %2. %3", traits.name, cause.gist(),
                              cause.remedy()));
    };
    if (traits.alwaysFails) caution({*traits.alwaysFails});
    if (traits.failsInGuessedWindow && isWindowGuessed) caution({Caution::RegularInGuessedWindow});
}

Wording neighborWording(Null kind, TypePair curve) {
    const NullTraits traits = traitsOf(kind);
    if (curve.isIntratype() && traits.isProcess)
        return {tr("more clustered than the model"), tr("less clustered than the model")};
    if (curve.isIntratype())
        return traits.permutes ? Wording{tr("more concentrated than the points as a whole"),
                                         tr("more dispersed than the points as a whole")}
                               : Wording{tr("clustered"), tr("regular")};
    if (traits.needsOtherPoints)
        return {tr("nearer each other than the other points are,"),
                tr("farther from each other than the other points are,")};
    if (traits.testsLink) return {tr("attraction"), tr("repulsion")};
    if (traits.isProcess) return {tr("closer together than in the model"), tr("farther apart than in the model")};
    return traits.permutes ? Wording{tr("closer together than shuffled types"), tr("farther apart than shuffled types")}
                           : Wording::notBothRandom();
}

} // namespace semis
