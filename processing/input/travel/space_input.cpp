#include "processing/input/travel/space_input.h"

#include "processing/input/travel/distance_table.h"
#include "processing/input/travel/network_input.h"

namespace semis {

void declareMetric(Form& form) {
    form.choice(param::metric, tr("Straight distances"), {tr("In a plane"), tr("Along great circles")})
        .since(Release::Second)
        .advanced()
        .help(tr("Great circles suit data that span a continent or more, where no projection is true."));
}

bool wantsGreatCircles(const Run& run) { return run.declares(param::metric) && run.choiceIndex(param::metric) == 1; }

void declareSpace(Form& form) {
    declareMetric(form);
    declareNetwork(form);
    declareDistanceTable(form);
    form.distance(param::resolution, tr("Resolution"))
        .since(Release::Second)
        .advanced()
        .help(tr(
            "An approximation for very many points: they are moved to the centres of a grid of this size, and merged. "
            "Leave it empty for exact distances."));
}

Metric readMetric(Run& run) {
    run.requireAtMostOne({param::network, param::distanceTable});
    for (const QString& parameter : QStringList{param::costField, param::snapDistance, param::speedField,
                                                param::defaultSpeed, param::directionField})
        if (run.has(parameter) && !run.has(param::network)) refuse(tr("%1 needs a NETWORK.", run.title(parameter)));
    for (const QString& parameter : QStringList{param::originField, param::destinationField, param::distanceField})
        if (run.has(parameter) && !run.has(param::distanceTable))
            refuse(tr("%1 needs a DISTANCE_TABLE.", run.title(parameter)));
    if (run.has(param::distanceTable) != run.has(param::placeField))
        refuse(tr("DISTANCE_TABLE and PLACE_FIELD go together: the field names each point's place in the table."));
    Metric metric = wantsGreatCircles(run) ? Metric::GreatCircle : Metric::Plane;
    if (metric == Metric::GreatCircle && (run.has(param::network) || run.has(param::distanceTable)))
        run.warn(tr("METRIC was ignored, since a network or a table gives the distances."));
    if (run.has(param::network)) metric = Metric::Network;
    if (run.has(param::distanceTable)) metric = Metric::Table;
    if (run.has(param::resolution) && metric != Metric::Plane)
        refuse(tr("RESOLUTION is a grid in the plane, so it cannot go with other distances."));
    return metric;
}

void applyResolution(Run& run, std::span<Point> places, const QString& unit) {
    if (!run.has(param::resolution)) return;
    const double size = run.positive(param::resolution);
    for (Point& place : places)
        place = Point{std::floor(place.x / size) + 0.5, std::floor(place.y / size) + 0.5} * size;
    run.note(tr("Resolution"),
             tr("%1: points were moved to the centres of a grid, so distances are approximate", withUnit(size, unit)));
}

void checkResolution(Run& run, std::span<const double> radii, const QString& unit) {
    const double shortest = 3 * run.optionalPositive(param::resolution).value_or(0);
    if (radii.front() < shortest)
        run.caution({Caution::Resolution, withUnit(shortest, unit)},
                    tr("Distances under %1 span fewer than three cells of RESOLUTION, so the values there are rough.",
                       withUnit(shortest, unit)));
}

} // namespace semis
