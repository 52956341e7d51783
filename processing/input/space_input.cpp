#include "processing/input/space_input.h"

namespace semis {

void declareSpace(Form& form) {
    form.distance("RESOLUTION", tr("Resolution"))
        .since(Release::Second)
        .advanced()
        .help(tr(
            "An approximation for very many points: they are moved to the centres of a grid of this size, and merged. "
            "Leave it empty for exact distances."));
}

void applyResolution(Run& run, std::span<Point> places, const QString& unit) {
    if (!run.has("RESOLUTION")) return;
    const double size = run.positive("RESOLUTION");
    for (Point& place : places)
        place = Point{std::floor(place.x / size) + 0.5, std::floor(place.y / size) + 0.5} * size;
    run.note(tr("Resolution"),
             tr("%1: points were moved to the centres of a grid, so distances are approximate", withUnit(size, unit)));
}

void checkResolution(Run& run, std::span<const double> radii, const QString& unit) {
    const double shortest = 3 * run.optionalPositive("RESOLUTION").value_or(0);
    if (radii.front() < shortest)
        run.caution(tr("distances under %1 are blurred by the resolution", withUnit(shortest, unit)),
                    tr("Distances under %1 span fewer than three cells of RESOLUTION, so the values there are rough.",
                       withUnit(shortest, unit)));
}

} // namespace semis
