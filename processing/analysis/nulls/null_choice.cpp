#include "processing/analysis/nulls/null_choice.h"

#include "core/inference/random_shift.h"
#include "core/inference/repeats.h"
#include "core/pairs/neighbor_scanner.h"
#include "processing/analysis/nulls/null_process.h"
#include "processing/analysis/nulls/survey_checks.h"
#include "processing/input/points/side_points.h"
#include "processing/support/topics.h"

namespace semis {
namespace {

void keepIntertype(Run& run, Null kind, std::vector<TypePair>& curves) {
    const std::size_t removed = std::erase_if(curves, [](TypePair curve) { return curve.isIntratype(); });
    if (curves.empty())
        refuse(tr("The null model of %1 holds the reference type in place, so it tests the link between two types. "
                  "Give a NEIGHBOR_TYPE that differs from the reference type, or choose another null model.",
                  nullName(kind)));
    if (removed > 0)
        run.warn(
            tr("Curves of a type around itself, which %1 cannot test, were left out: %2.", nullName(kind), removed));
}

NamedNull sitesNull(Run& run, const PointInput& input, std::span<const TypePair> curves) {
    if (!run.has(param::sites))
        refuse(tr(
            "The null model of random sites needs a SITES layer: the places where a point could have been recorded."));
    std::vector<Point> sites = readSidePoints(run, param::sites, input.plane).places;
    if (const std::size_t outside = std::erase_if(sites, [&](Point site) { return !input.window().contains(site); });
        outside > 0)
        run.warn(tr("Sites left out because they lie outside the window: %1.", outside));
    std::sort(sites.begin(), sites.end(), precedes);
    const int rule = run.choiceIndex(param::siteCapacity);
    const std::vector<std::size_t> repeats = repeatsByType(input.pattern);
    const std::vector<std::size_t> counts = input.pattern.countsByType();
    const std::vector<bool> used = typesUsed(curves, counts.size());
    std::vector<bool> sharesSites(counts.size());
    std::size_t sharing = 0;
    for (std::size_t type = 0; type < counts.size(); ++type) {
        sharesSites[type] = rule == 0 ? repeats[type] > 0 : rule == 2;
        sharing += used[type] && sharesSites[type] ? 1 : 0;
        if (used[type] && sites.size() < (sharesSites[type] ? 1 : counts[type]))
            refuse(
                tr("The window holds %1 sites, too few for %2 points. SITES must list every place that was surveyed, "
                   "empty ones too.",
                   sites.size(), counts[type]));
        if (used[type] && rule == 0 && repeats[type] > 0 &&
            6 * repeats[type] * sites.size() < counts[type] * counts[type])
            run.warn(tr(
                "“%1” has a few points at the same site, so they were taken as counts. If they are presences entered "
                "twice, remove them.",
                input.hasTypes() ? input.typeName(static_cast<TypeId>(type)) : input.table.name()));
    }
    const PointGrid grid(sites, 0);
    NeighborScanner scanner;
    const auto isAtSite = [&](Point place) {
        bool found = false;
        scanner.scanDistances(grid, {place, square(1e-6 * input.bounds().diagonal())},
                              [&](const Neighbors&) { found = true; });
        return found;
    };
    if (const auto astray = std::count_if(input.places().begin(), input.places().end(), std::not_fn(isAtSite));
        astray > 0)
        run.warn(
            tr("Points that are not at any of the SITES, where the null model could not have put them: %1.", astray));
    run.note(tr("Sites"),
             tr("%1; types that may have several points at one (counts): %2, and at most one (presences): %3",
                sites.size(), sharing,
                std::count(used.begin(), used.end(), true) - static_cast<std::ptrdiff_t>(sharing)));
    const QByteArray fingerprint = bytesOf(sites);
    NamedNull null = NamedNull::only(Null::Sites, randomSites(std::move(sites), sharesSites));
    null.fingerprint = fingerprint;
    return null;
}

bool bearsWrapping(const PointInput& input, NullUse use) {
    if (use.wrapping == Wrapping::Nowhere) return false;
    return input.window().isRectangle() || (use.wrapping == Wrapping::Anywhere && !use.holdsEachPoint);
}

/// The first model that can tell whether two types are linked; failing that, the nearest to it.
Null automaticBetween(const NullMenu& menu, const PointInput& input, std::span<const TypePair> curves, NullUse use) {
    if (use.isCaseControl) return menu.forOneType;
    const std::vector<std::size_t> counts = input.pattern.countsByType();
    const auto lacksOthers = [&](TypePair curve) {
        return !curve.isIntratype() && counts[curve.reference] + counts[curve.neighbor] == input.pattern.size();
    };
    Null nearest = menu.forOneType;
    for (const Null kind : menu.forLink) {
        const NullTraits traits = traitsOf(kind);
        if (traits.needsOtherPoints && std::any_of(curves.begin(), curves.end(), lacksOthers)) continue;
        if (use.followsIntensity && !traits.followsIntensity) continue;
        if (!traits.wrapsAround || bearsWrapping(input, use)) return kind;
        nearest = kind;
    }
    return nearest;
}

NamedNull resolveAutomatic(const NullMenu& menu, const PointInput& input, std::span<const TypePair> curves,
                           NullUse use) {
    const auto isIntratype = [](TypePair curve) { return curve.isIntratype(); };
    NamedNull null{menu.forOneType, menu.forOneType};
    if (std::all_of(curves.begin(), curves.end(), isIntratype)) return null;
    null.between = automaticBetween(menu, input, curves, use);
    null.consultsColocation = !use.isCaseControl && traitsOf(menu.forLink[0]).scattersClusters;
    if (std::none_of(curves.begin(), curves.end(), isIntratype)) null.within = null.between;
    // One shuffle serves a whole map.
    if (use.holdsEachPoint && traitsOf(null.within).permutes) null.between = null.within;
    return null;
}

void checkApplies(Run& run, const NamedNull& null, const PointInput& input, std::vector<TypePair>& curves,
                  NullUse use) {
    const NullTraits within = traitsOf(null.within);
    if (within.needsSeveralTypes && input.pattern.countsByType()[curves[0].reference] == input.pattern.size())
        refuseScarce(
            tr("The null model of %1 shuffles the types, and these points have only one. Give a TYPE_FIELD with "
               "several types, or set SIMULATIONS to 0.",
               within.name));
    if (within.wrapsAround && use.holdsEachPoint && !input.window().isRectangle())
        refuse(tr(
            "For a map, random shift wraps the points around a rectangle, and this window is not one along the axes. "
            "Choose another null model."));
    if (within.needsTwoTypes) keepIntertype(run, null.within, curves);
}

NullModel plainModel(Null kind, const PointInput& input, NullUse use, double areaPower) {
    switch (kind) {
    case Null::Positions:
        // A centre that is held must not also be among the points that are kept.
        return independentPlaces(use.holdsEachPoint ? Recording{input.recording.lattice}.record(
                                                          uniformPlaces(input.window()), input.window())
                                                    : surveyedPositions(input));
    case Null::Shift:
        return input.window().isRectangle() ? randomShift(input.window().bounds(), input.recording.lattice)
                                            : shiftInOverlap(input.window(), input.recording.lattice, areaPower);
    case Null::Independence: return populationIndependence();
    case Null::Labelling: return randomLabelling();
    default: return randomLocation();
    }
}

} // namespace

NamedNull NamedNull::only(Null kind, NullModel model, const QString& name) {
    return {kind, kind, [model = std::move(model)](Null, double) { return model; }, name};
}

QString NamedNull::nameOf(TypePair curve) const {
    if (curve.isIntratype() && typesByLaw.contains(curve.reference)) return tr("random positions, by their limit law");
    return kindOf(curve) == within && !positionsName.isEmpty() ? positionsName : nullName(kindOf(curve));
}

NullModel NamedNull::model(double areaPower) const {
    if (!build) return {};
    return within == between ? build(within, areaPower)
                             : withinAndBetween(build(within, areaPower), build(between, areaPower));
}

void NamedNull::placeWith(NullModel positions, const QString& name) {
    if (!build || within != Null::Positions) return;
    positionsName = name;
    build = [positions = std::move(positions), others = build](Null kind, double areaPower) {
        return kind == Null::Positions ? positions : others(kind, areaPower);
    };
}

PlaceDrawer asSurveyed(const PointInput& input, PlaceDrawer drawer) {
    return input.recording.record(std::move(drawer), input.window());
}

PlaceDrawer surveyedPositions(const PointInput& input) {
    return asSurveyed(input, uniformPlaces(input.studyWindow->span ? *input.studyWindow->span : input.window()));
}

void declareNullModel(Form& form, const NullMenu& menu, bool advanced, Release sitesSince) {
    const bool hasWindow = traitsOf(menu.forOneType).fillsWindow;
    menu.declare(form).advanced(advanced).help(
        hasWindow
            ? tr("Random positions spreads the points evenly over the window. Random labelling keeps the places "
                 "and shuffles the types. Random shift slides one type against another, and so tests their "
                 "attraction. Automatic is random positions for one type, and between two, random shift or, where "
                 "that is not safe, fitted Thomas clusters. The others are point processes, whose parameters are "
                 "advanced ones.")
            : tr("Random location shuffles types and weights together over the places. Random labelling shuffles "
                 "the types alone. Population independence holds the reference points and shuffles the others. "
                 "Automatic is random location for one type, and population independence between two."));
    if (!hasWindow) return;
    form.source(param::sites, tr("Sites, for the null model of random sites"), compat::anyTable)
        .since(sitesSince)
        .advanced()
        .help(tr("For counts or presences recorded on a grid: every place that was surveyed, empty ones too."));
    form.choice(param::siteCapacity, tr("Points that a site can take"),
                {tr("As in the data"), tr("At most one (presences)"), tr("Any number (counts)")})
        .since(sitesSince)
        .optional(sitesSince != Release::First)
        .advanced();
}

NamedNull chooseNull(Run& run, const NullMenu& menu, const PointInput& input, std::vector<TypePair>& curves,
                     NullUse use) {
    const Null asked = menu.chosen(run);
    if (use.followsIntensity && !traitsOf(asked).followsIntensity)
        refuse(tr("The null model “%1” does not follow the intensity. Choose random positions, which here does.",
                  run.choiceLabel(param::nullModel)));
    NamedNull null = asked == Null::Automatic ? resolveAutomatic(menu, input, curves, use) : NamedNull{asked, asked};
    if (!use.simulates) return null;

    run.note(topic::nullModel(), null.within == null.between ? nullName(null.within)
                                                             : tr("%1 for one type, and %2 between two",
                                                                  nullName(null.within), nullName(null.between)));
    checkApplies(run, null, input, curves, use);
    warnOfIdleParameters(run, null.between);
    if (!use.followsIntensity) vetNull(run, input, null.between);
    if (asked == Null::Sites) return sitesNull(run, input, curves);
    if (traitsOf(asked).isProcess) return processNull(run, asked, input, curves);

    const NullTraits between = traitsOf(null.between);
    null.consultsColocation = null.consultsColocation || (between.scattersClusters && !use.isCaseControl);
    if (between.wrapsAround && !bearsWrapping(input, use)) null.betweenCautions.add({Caution::RoughShift});
    if (const Point step = input.recording.lattice.step;
        !input.recording.isPlain() && (null.within == Null::Positions || between.wrapsAround))
        null.fingerprint = "surveyed" + bytesOf(std::vector{step});
    NamedNull process;
    if (between.isProcess) {
        std::vector<TypePair> pairs;
        std::copy_if(curves.begin(), curves.end(), std::back_inserter(pairs),
                     [](TypePair curve) { return !curve.isIntratype(); });
        process = processNull(run, null.between, input, pairs);
        null.fingerprint += process.fingerprint;
    }
    null.build = [&input, use, process](Null kind, double areaPower) {
        return traitsOf(kind).isProcess ? process.model() : plainModel(kind, input, use, areaPower);
    };
    return null;
}

void vetNull(Run& run, const PointInput& input, Null kind) {
    if (traitsOf(kind).fillsWindow) checkMargin(run, input);
    cautionOfKnownFailures(run, kind, input.studyWindow && input.studyWindow->span);
}

} // namespace semis
