#include "processing/analysis/null_choice.h"

#include "core/inference/random_shift.h"
#include "core/pairs/neighbor_scanner.h"
#include "processing/analysis/null_process.h"

namespace semis {
namespace {

/// For each type, its points at the place of an earlier one. Places are sorted, then types, so these follow each other.
std::vector<std::size_t> repeatsByType(const PointInput& input) {
    const std::vector<TypeId>& types = input.pattern.types;
    std::vector<std::size_t> repeats(input.pattern.typeCount);
    for (std::size_t i = 1; i < types.size(); ++i)
        if (types[i] >= 0 && types[i] == types[i - 1] && input.places()[i] == input.places()[i - 1])
            ++repeats[types[i]];
    return repeats;
}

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
    if (!run.has("SITES"))
        refuse(tr(
            "The null model of random sites needs a SITES layer: the places where a point could have been recorded."));
    std::vector<Point> sites = readSidePoints(run, "SITES", input.plane).places;
    if (const std::size_t outside = std::erase_if(sites, [&](Point site) { return !input.window().contains(site); });
        outside > 0)
        run.warn(tr("Sites left out because they lie outside the window: %1.", outside));
    std::sort(sites.begin(), sites.end(), precedes);
    const int rule = run.choiceIndex("SITE_CAPACITY");
    const std::vector<std::size_t> repeats = repeatsByType(input);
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

/// The model that asks whether two types attract each other, or failing that, the first.
Null automaticBetween(const Run& run, const NullOptions& options, const PointInput& input,
                      std::span<const TypePair> curves, NullUse use) {
    if (options[0] == Null::Positions)
        return use == NullUse::Points && !input.window().isRectangle() ? Null::Positions : Null::Shift;
    const std::vector<std::size_t> counts = input.pattern.countsByType();
    const auto hasThirdType = [&](TypePair curve) {
        return curve.isIntratype() || counts[curve.reference] + counts[curve.neighbor] < input.pattern.size();
    };
    return !run.flag("CASE_CONTROL") && std::all_of(curves.begin(), curves.end(), hasThirdType) ? Null::Independence
                                                                                                : options[0];
}

NullModel plainModel(Null kind, const PointInput& input, NullUse use, double areaPower) {
    switch (kind) {
    case Null::Positions:
        // A centre that is held must not also be among the points that are kept.
        return independentPlaces(
            use == NullUse::Points ? Survey{input.survey.lattice}.record(uniformPlaces(input.window()), input.window())
                                   : surveyedPositions(input));
    case Null::Shift:
        return input.window().isRectangle() ? randomShift(input.window().bounds(), input.survey.lattice)
                                            : shiftInOverlap(input.window(), input.survey.lattice, areaPower);
    case Null::Independence: return populationIndependence();
    case Null::Labelling: return randomLabelling();
    default: return randomLocation();
    }
}

} // namespace

QString nullName(Null kind) {
    switch (kind) {
    case Null::Positions: return tr("random positions");
    case Null::Labelling: return tr("random labelling");
    case Null::Shift: return tr("random shift");
    case Null::Sites: return tr("random sites");
    case Null::Location: return tr("random location");
    case Null::Automatic: return tr("automatic");
    case Null::Uneven: return tr("uneven Poisson points");
    case Null::Thomas: return tr("Thomas clusters");
    case Null::Matern: return tr("Matérn clusters");
    case Null::Strauss: return tr("Strauss interaction");
    case Null::Mimetic: return tr("mimetic patterns");
    case Null::FoundClusters: return tr("found clusters");
    case Null::Discs: return tr("discs");
    case Null::Independence: break;
    }
    return tr("population independence");
}

NamedNull NamedNull::only(Null kind, NullModel model, const QString& name) {
    return {kind, kind, [model = std::move(model)](Null, double) { return model; }, name};
}

QString NamedNull::nameOf(TypePair curve) const {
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
    return input.survey.record(std::move(drawer), input.window());
}

PlaceDrawer surveyedPositions(const PointInput& input) {
    return asSurveyed(input, uniformPlaces(input.studyWindow->span ? *input.studyWindow->span : input.window()));
}

void declareNullModel(Form& form, const NullOptions& options, bool advanced, Release sitesSince) {
    QStringList labels;
    for (const Null kind : options) labels << capitalized(nullName(kind));
    form.choice("NULL_MODEL", tr("Null model"), labels)
        .inDialog(static_cast<int>(std::find(options.begin(), options.end(), Null::Automatic) - options.begin()))
        .advanced(advanced)
        .help(options[0] == Null::Positions
                  ? tr("Random positions spreads the points evenly over the window. Random labelling keeps the places "
                       "and shuffles the types. Random shift slides one type against another, and so tests their "
                       "attraction. "
                       "Automatic is random positions for one type, and random shift between two. The others are point "
                       "processes, whose parameters are advanced ones.")
                  : tr("Random location shuffles types and weights together over the places. Random labelling shuffles "
                       "the types alone. Population independence holds the reference points and shuffles the others. "
                       "Automatic is random location for one type, and population independence between two."));
    if (options[0] != Null::Positions) return;
    form.source("SITES", tr("Sites, for the null model of random sites"), compat::anyTable)
        .since(sitesSince)
        .advanced()
        .help(tr("For counts or presences recorded on a grid: every place that was surveyed, empty ones too."));
    form.choice("SITE_CAPACITY", tr("Points that a site can take"),
                {tr("As in the data"), tr("At most one (presences)"), tr("Any number (counts)")})
        .since(sitesSince)
        .optional(sitesSince != Release::First)
        .advanced();
}

NamedNull chooseNull(Run& run, const NullOptions& options, const PointInput& input, std::vector<TypePair>& curves,
                     NullUse use) {
    const Null asked = options.at(run.choiceIndex("NULL_MODEL"));
    NamedNull null{asked, asked};
    const auto isIntratype = [](TypePair curve) { return curve.isIntratype(); };
    if (asked == Null::Automatic) {
        null.between = std::all_of(curves.begin(), curves.end(), isIntratype)
                           ? options[0]
                           : automaticBetween(run, options, input, curves, use);
        null.within = std::any_of(curves.begin(), curves.end(), isIntratype) ? options[0] : null.between;
        // One shuffle serves a whole map.
        if (use == NullUse::Points && null.within == Null::Location) null.between = null.within;
    }
    if (use == NullUse::None) return null;
    run.note(tr("Null model"), null.within == null.between ? nullName(null.within)
                                                           : tr("%1 for one type, and %2 between two",
                                                                nullName(null.within), nullName(null.between)));
    if (run.has("SITES") && asked != Null::Sites)
        run.warn(tr("SITES was ignored: it serves only the null model of random sites."));
    const bool hasOneType = input.pattern.countsByType()[curves[0].reference] == input.pattern.size();
    if (hasOneType && (null.within == Null::Labelling || null.within == Null::Location))
        refuseScarce(
            tr("The null model of %1 shuffles the types, and these points have only one. Give a TYPE_FIELD with "
               "several types, or set SIMULATIONS to 0.",
               nullName(null.within)));
    if (asked == Null::Shift && use == NullUse::Points && !input.window().isRectangle())
        refuse(tr(
            "For a map, random shift wraps the points around a rectangle, and this window is not one along the axes. "
            "Choose another null model."));
    if (asked == Null::Shift || asked == Null::Independence || asked == Null::Mimetic)
        keepIntertype(run, asked, curves);
    warnOfIdleParameters(run, asked);
    if (asked >= Null::Uneven) return processNull(run, asked, input, curves);
    if (asked == Null::Sites) return sitesNull(run, input, curves);
    if (null.within == Null::Positions) warnOfDuplicates(run, input, curves);
    null.build = [&input, use](Null kind, double areaPower) { return plainModel(kind, input, use, areaPower); };
    if (const Point step = input.survey.lattice.step;
        !input.survey.isPlain() && (null.within == Null::Positions || null.between == Null::Shift))
        null.fingerprint = "surveyed" + bytesOf(std::vector{step});
    return null;
}

void warnOfDuplicates(Run& run, const PointInput& input, std::span<const TypePair> curves) {
    const std::vector<bool> used = typesUsed(curves, input.pattern.typeCount);
    double points = 0;
    double repeats = 0;
    std::optional<Point> last;
    for (std::size_t i = 0; i < input.pattern.size(); ++i) {
        if (input.pattern.types[i] < 0 || !used[input.pattern.types[i]]) continue;
        ++points;
        repeats += std::exchange(last, input.places()[i]) == input.places()[i] ? 1 : 0;
    }
    const Point steps = input.survey.lattice.stepsAt(input.bounds().center());
    const double crowding = !input.survey.lattice.exists()
                                ? 0
                                : points * (input.network ? std::max(steps.x, steps.y) / input.network->length()
                                                          : steps.x * steps.y / input.window().area());
    const double expected = crowding > 0 ? points * (1 + std::expm1(-crowding) / crowding) : 0;
    if (repeats > expected + 3 * std::sqrt(expected))
        run.caution(tr("points at the same place count as clustering"),
                    tr("Points at the same place as another (duplicates): %1. They are kept, but random positions "
                       "seldom or never coincide, so they count as clustering at short distances.",
                       repeats));
}

void warnOfRoughShift(Run& run, const NamedNull& null, std::span<const TypePair> curves) {
    if (std::any_of(curves.begin(), curves.end(), [&](TypePair curve) { return null.kindOf(curve) == Null::Shift; }))
        run.caution(tr("random shift is only approximate here"),
                    tr("With this function and this window, random shift finds a link between two types more often "
                       "than its level. Check it with Ripley's K."));
}

Wording neighborWording(Null kind, TypePair curve) {
    if (kind >= Null::Uneven && curve.isIntratype())
        return {tr("more clustered than the model"), tr("less clustered than the model")};
    if (kind >= Null::Uneven) return {tr("closer together than in the model"), tr("farther apart than in the model")};
    const bool shufflesTypes = kind == Null::Labelling || kind == Null::Location;
    if (curve.isIntratype())
        return shufflesTypes ? Wording{tr("more concentrated than the points as a whole"),
                                       tr("more dispersed than the points as a whole")}
                             : Wording{tr("clustered"), tr("regular")};
    if (kind == Null::Shift || kind == Null::Independence) return {tr("attraction"), tr("repulsion")};
    return shufflesTypes ? Wording{tr("closer together than shuffled types"), tr("farther apart than shuffled types")}
                         : Wording::notBothRandom();
}

} // namespace semis
