#include "processing/analysis/null_choice.h"

#include "core/pairs/neighbor_scanner.h"

namespace semis {
namespace {

QString nameOf(Null kind) {
    switch (kind) {
    case Null::Positions: return tr("random positions");
    case Null::Labelling: return tr("random labelling");
    case Null::Shift: return tr("random shift");
    case Null::Sites: return tr("random sites");
    case Null::Location: return tr("random location");
    case Null::Independence: break;
    }
    return tr("population independence");
}

/// Places are sorted, so equal ones are next to each other.
std::size_t repeatedPlaces(const PointInput& input, std::span<const TypePair> curves, bool withinTypes) {
    const std::vector<bool> used = typesUsed(curves, input.pattern.typeCount);
    std::size_t repeats = 0;
    std::optional<std::size_t> last;
    for (std::size_t i = 0; i < input.pattern.size(); ++i) {
        if (input.pattern.types[i] < 0 || !used[input.pattern.types[i]]) continue;
        if (last && input.places()[*last] == input.places()[i] &&
            (!withinTypes || input.pattern.types[*last] == input.pattern.types[i]))
            ++repeats;
        last = i;
    }
    return repeats;
}

void keepIntertype(Run& run, Null kind, std::vector<TypePair>& curves) {
    const std::size_t removed = std::erase_if(curves, [](TypePair curve) { return curve.isIntratype(); });
    if (curves.empty())
        refuse(tr("The null model of %1 holds the reference type in place, so it tests the link between two types. "
                  "Give a NEIGHBOR_TYPE that differs from the reference type, or choose another null model.",
                  nameOf(kind)));
    if (removed > 0)
        run.warn(tr("Curves of a type around itself, which %1 cannot test, were left out: %2.", nameOf(kind), removed));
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
    const bool sharesSites = rule == 0 ? repeatedPlaces(input, curves, true) > 0 : rule == 2;
    const std::vector<std::size_t> counts = input.pattern.countsByType();
    std::size_t most = 1;
    for (const TypePair curve : curves) most = std::max({most, counts[curve.reference], counts[curve.neighbor]});
    if (sites.size() < (sharesSites ? 1 : most))
        refuse(tr("The window holds %1 sites, too few for %2 points. SITES must list every place that was surveyed, "
                  "empty ones too.",
                  sites.size(), most));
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
    run.note(tr("Sites"), sharesSites ? tr("%1, each taking any number of points (counts)", sites.size())
                                      : tr("%1, each taking at most one point of a type (presences)", sites.size()));
    const QByteArray fingerprint = bytesOf(sites);
    return {Null::Sites, randomSites(std::move(sites), sharesSites), nameOf(Null::Sites), fingerprint};
}

} // namespace

NamedNull namedNull(Null kind, NullModel model) { return {kind, std::move(model), nameOf(kind)}; }

void declareNullModel(Form& form, const NullOptions& options, bool advanced) {
    QStringList labels;
    for (const Null kind : options) labels << capitalized(nameOf(kind));
    form.choice("NULL_MODEL", tr("Null model"), labels)
        .advanced(advanced)
        .help(options[0] == Null::Positions
                  ? tr("Random positions spreads the points evenly over the window. Random labelling keeps the places "
                       "and shuffles the types. Random shift slides one type against another, in a rectangle.")
                  : tr("Random location shuffles types and weights together over the places. Random labelling shuffles "
                       "the types alone. Population independence holds the reference points and shuffles the others."));
    if (options.back() != Null::Sites) return;
    form.source("SITES", tr("Sites, for the null model of random sites"), compat::anyTable)
        .optional()
        .advanced()
        .help(tr("For counts or presences recorded on a grid: every place that was surveyed, empty ones too."));
    form.choice("SITE_CAPACITY", tr("Points that a site can take"),
                {tr("As in the data"), tr("At most one (presences)"), tr("Any number (counts)")})
        .advanced();
}

NamedNull chooseNull(Run& run, const NullOptions& options, const PointInput& input, std::vector<TypePair>& curves,
                     bool isUsed) {
    const Null kind = options.at(run.choiceIndex("NULL_MODEL"));
    if (!isUsed) return namedNull(kind, {});
    run.note(tr("Null model"), nameOf(kind));
    if (run.has("SITES") && kind != Null::Sites)
        run.warn(tr("SITES was ignored: it serves only the null model of random sites."));
    const bool hasOneType = input.pattern.countsByType()[curves[0].reference] == input.pattern.size();
    if (hasOneType && (kind == Null::Labelling || kind == Null::Location))
        refuseScarce(
            tr("The null model of %1 shuffles the types, and these points have only one. Give a TYPE_FIELD with "
               "several types, or set SIMULATIONS to 0.",
               nameOf(kind)));
    switch (kind) {
    case Null::Positions: warnOfDuplicates(run, input, curves); return namedNull(kind, randomPositions(input.window()));
    case Null::Shift:
        if (!input.window().isRectangle())
            refuse(tr("Random shift wraps the points around a rectangle, and this window is not one along the axes. "
                      "Choose another null model."));
        keepIntertype(run, kind, curves);
        return namedNull(kind, randomShift(input.window().bounds()));
    case Null::Independence: keepIntertype(run, kind, curves); return namedNull(kind, populationIndependence());
    case Null::Sites: return sitesNull(run, input, curves);
    case Null::Labelling: return namedNull(kind, randomLabelling());
    case Null::Location: break;
    }
    return namedNull(kind, randomLocation());
}

void warnOfDuplicates(Run& run, const PointInput& input, std::span<const TypePair> curves) {
    if (const std::size_t repeats = repeatedPlaces(input, curves, false); repeats > 0)
        run.warn(tr("Points at the same place as another (duplicates): %1. They are kept, but random positions "
                    "never coincide, so they count as clustering at short distances.",
                    repeats));
}

Wording neighborWording(Null kind, TypePair curve) {
    if (!curve.isIntratype()) return {tr("attraction"), tr("repulsion")};
    if (kind == Null::Labelling || kind == Null::Location)
        return {tr("more concentrated than the points as a whole"), tr("more dispersed than the points as a whole")};
    return {tr("clustered"), tr("regular")};
}

} // namespace semis
