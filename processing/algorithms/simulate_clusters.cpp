#include "core/simulation/clusters.h"
#include "core/support/columns.h"
#include "processing/algorithms/catalog.h"
#include "processing/analysis/maps/point_output.h"
#include "processing/analysis/simulation/point_simulation.h"
#include "processing/input/parameters/distances.h"
#include "processing/input/points/side_points.h"
#include "processing/input/rasters/raster_input.h"

#include <numeric>

namespace semis {
namespace {

/// Each place is kept with the raster's value over its largest; beyond the raster, with that of the nearest pixel.
Retention readRetention(const PointSimulation& simulation, const QString& parameter, double margin) {
    Run& run = simulation.run;
    if (!run.has(parameter)) return {};
    const Surface surface = readThinning(run, parameter, simulation.plane, simulation.window(), margin);
    double highest = 0;
    for (const double value : surface.values) highest = std::fmax(highest, value);
    return [surface, highest](Point place) {
        return std::fmax(surface.nearestData(surface.grid.cellOf(place)), 0) / highest;
    };
}

Brood readBrood(const PointSimulation& simulation, const ClusterModel& model) {
    Run& run = simulation.run;
    Brood brood{run.choice<Brood::Size>(param::offspring), run.choice<Brood::Strays>(param::edges), 0,
                readRetention(simulation, param::offspringRaster, 0)};
    if (run.has(param::parentCount) && brood.strays == Brood::Strays::Lost) brood.strays = Brood::Strays::Redrawn;
    if (brood.strays == Brood::Strays::Wrapped && !simulation.window().isRectangle())
        refuse(tr("The torus wraps offspring around a rectangle, and this window is not one along the axes. Draw the "
                  "strays again instead."));
    if ((brood.size == Brood::Size::Total) != run.has(param::count))
        refuse(tr("COUNT is the number of offspring in all. Give it together with that choice of OFFSPRING."));
    if (brood.size == Brood::Size::Total) brood.total = run.count(param::count, limits::simulatedPoints);
    if (brood.size == Brood::Size::Equal && model.meanOffspring != std::floor(model.meanOffspring))
        refuse(tr("For the same number of offspring for each parent, MEAN_OFFSPRING must be whole."));
    return brood;
}

struct Clusters {
    SidePoints parents;
    Offspring offspring;
};

SidePoints thinned(const SidePoints& parents, const Retention& retention, Random& random) {
    SidePoints kept;
    for (std::size_t i = 0; i < parents.places.size(); ++i) {
        if (!isRetained(retention, parents.places[i], random)) continue;
        kept.places.push_back(parents.places[i]);
        kept.weights.push_back(parents.weights[i]);
        kept.rows.push_back(parents.rows[i]);
    }
    return kept;
}

Clusters drawClusters(PointSimulation& simulation, const ClusterModel& model, const Brood& brood) {
    Run& run = simulation.run;
    const Window& window = simulation.window();
    Random& random = simulation.random;
    const bool isAround = brood.strays == Brood::Strays::Lost;
    const Retention ofParents = readRetention(simulation, param::parentRaster, isAround ? model.reach() : 0);
    const auto checkBroods = [&](double parents) {
        PointSimulation::checkSize(brood.size == Brood::Size::Total ? 0 : parents * model.meanOffspring);
    };
    SidePoints parents;
    if (run.has(param::parents)) {
        parents = thinned(readSidePoints(run, param::parents, simulation.plane, param::weightField), ofParents, random);
        checkBroods(sumOf(parents.weights));
    } else if (run.has(param::parentCount)) {
        const std::size_t count = run.count(param::parentCount, limits::simulatedPoints);
        checkBroods(static_cast<double>(count));
        parents.places = run.compute(
            [&](const Progress& progress) {
                return drawRetained(WindowSampler(window), count, ofParents, random, progress);
            },
            0.1);
    } else {
        run.note(tr("Intensity of the parents"), perArea(model.parentIntensity, simulation.plane.unit));
        const ClusterProcess process(model, window, isAround);
        checkBroods(model.parentIntensity * window.area());
        checkLimit(brood.size == Brood::Size::Total ? process.meanParents() : process.cost(), limits::points,
                   tr("points to draw in and around the window"));
        if (brood.size == Brood::Size::Total && isAround) {
            ClusterProcess::Family family = run.compute([&](const Progress& progress) {
                return process.drawCount(brood.total, random, progress, ofParents, brood.retention);
            });
            return {{std::move(family.parents), {}, {}}, std::move(family.offspring)};
        }
        for (int tries = 0; tries == 0 || (tries < 1000 && brood.total > 0 && parents.places.empty()); ++tries)
            parents.places = run.compute(
                [&](const Progress& progress) { return process.drawParents(random, progress, ofParents); }, 0.01);
    }
    return {parents, run.compute([&](const Progress& progress) {
                return drawOffspring(model, window, parents.places, parents.weights, random, progress, brood);
            })};
}

void runClusters(Run& run) {
    run.requireAtMostOne({param::parentIntensity, param::parents, param::parentCount});
    if (run.has(param::weightField) && !run.has(param::parents))
        refuse(tr("WEIGHT_FIELD is a field of PARENTS, which was not given."));
    PointSimulation simulation(run);
    const Window& window = simulation.window();
    const ClusterModel model{run.choice<ClusterKind>(param::model),
                             run.has(param::parentIntensity) ? run.number(param::parentIntensity) : 20 / window.area(),
                             run.optionalPositive(param::scale).value_or(roundedDown(std::sqrt(window.area()) / 40)),
                             run.number(param::meanOffspring)};
    run.note(tr("Scale"), withUnit(model.scale, simulation.plane.unit));
    Clusters clusters = drawClusters(simulation, model, readBrood(simulation, model));
    const SidePoints& parents = clusters.parents;
    const auto idOf = [&](std::size_t parent) {
        return parents.rows.empty() ? static_cast<qint64>(parent + 1) : parents.rows[parent];
    };
    simulation.write(std::move(clusters.offspring.places), {Column::whole("parent")},
                     [&](std::size_t i) { return QVariantList{idOf(clusters.offspring.parents[i])}; });

    std::vector<qint64> counts(parents.places.size());
    for (const std::uint32_t parent : clusters.offspring.parents) ++counts[parent];
    const Reprojection toData(run, simulation.plane.crs, simulation.plane.dataCrs);
    TableWriter writer(run, param::outputParents, Columns{Column::whole("parent"), Column::whole("count"), "x", "y"},
                       counts.size(), {compat::point, simulation.plane.dataCrs});
    for (std::size_t i = 0; writer.isWanted() && i < counts.size(); ++i)
        writer.add({idOf(i), counts[i], toData(parents.places[i]).x, toData(parents.places[i]).y},
                   featureAt(parents.places[i], toData));
    writer.finish(tr("Parents"));
}

} // namespace

Recipe recipes::simulateClusters() {
    return {
        .id = "simulateclusters",
        .name = tr("Simulate clusters"),
        .question = Question::Models,
        .tags = tr("Thomas,Matérn,Matern,Neyman-Scott,shot noise,dispersal,cluster,simulation"),
        .answers = tr("What do points look like when they are the offspring of scattered parents?"),
        .reading = tr(
            "Each parent has a Poisson number of offspring, spread around it as a Gaussian (Thomas) or evenly in a "
            "disc "
            "(Matérn). Parents are also drawn around the window, so that its edges are not thinned. With a layer of "
            "parents, parent is the row number there, and a weight multiplies that parent's mean number of offspring."),
        .alternatives = tr("To find the parameters that suit your own points, use Fit a cluster model."),
        .declare =
            [](Form& form) {
                declareWindow(form, false);
                form.choice(param::model, tr("Model"), {"Thomas", "Matérn"});
                form.number(param::parentIntensity, tr("Intensity of the parents"), {}, 0)
                    .help(tr("Per unit of area. Leave it empty for about 20 parents in the window."));
                form.source(param::parents, tr("Or a layer of parents"), compat::anyTable).optional().advanced();
                form.field(param::weightField, tr("Weight field"), param::parents).optional().advanced();
                form.number(param::meanOffspring, tr("Mean number of offspring"), 10, 0);
                form.distance(param::scale, tr("Scale"), param::window)
                    .help(tr("The standard deviation of the Gaussian, or the radius of the disc."));
                declareMissingValues(form);
                form.addGroup(Release::Second, [&] {
                    form.integer(param::parentCount, tr("Or a fixed number of parents"), {}, 0)
                        .help(tr("They lie in the window itself."));
                    form.choice(param::offspring, tr("Offspring"),
                                {tr("A Poisson number for each parent"), tr("The mean number for each parent"),
                                 tr("A fixed number in all")});
                    form.integer(param::count, tr("Number of offspring in all"), {}, 0);
                    form.choice(param::edges, tr("Edges"),
                                {tr("Parents around the window too"), tr("Torus (rectangles)"),
                                 tr("Draw stray offspring again")});
                    const QString thinning =
                        tr("Each is kept with a chance that is the raster's value over its largest.");
                    form.raster(param::parentRaster, tr("Raster that thins the parents")).help(thinning);
                    form.raster(param::offspringRaster, tr("Raster that thins the offspring")).help(thinning);
                });
                declareSimulatedPoints(form);
                form.sink(param::outputParents, tr("Parents"), compat::pointLayer).since(Release::Second);
            },
        .run = runClusters};
}

} // namespace semis
