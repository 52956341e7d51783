#include "core/simulation/clusters.h"
#include "processing/algorithms/catalog.h"
#include "processing/analysis/point_simulation.h"
#include "processing/input/distances.h"

#include <numeric>

namespace semis {
namespace {

void runClusters(Run& run) {
    run.requireAtMostOne({"PARENT_INTENSITY", "PARENTS"});
    if (run.has("WEIGHT_FIELD") && !run.has("PARENTS"))
        refuse(tr("WEIGHT_FIELD is a field of PARENTS, which was not given."));
    PointSimulation simulation(run);
    const Window& window = simulation.window();
    const ClusterModel model{run.choice<ClusterKind>("MODEL"),
                             run.has("PARENT_INTENSITY") ? run.number("PARENT_INTENSITY") : 20 / window.area(),
                             run.optionalPositive("SCALE").value_or(roundedDown(std::sqrt(window.area()) / 40)),
                             run.number("MEAN_OFFSPRING")};
    run.note(tr("Scale"), withUnit(model.scale, simulation.plane.unit));
    Offspring offspring;
    SidePoints parents;
    if (run.has("PARENTS")) {
        parents = readSidePoints(run, "PARENTS", simulation.plane, "WEIGHT_FIELD");
        PointSimulation::checkSize(model.meanOffspring *
                                   std::accumulate(parents.weights.begin(), parents.weights.end(), 0.0));
        offspring = run.compute([&](const Progress& progress) {
            return drawOffspring(model, window, parents.places, parents.weights, simulation.random, progress);
        });
    } else {
        run.note(tr("Intensity of the parents"), shown(model.parentIntensity));
        const ClusterProcess process(model, window);
        PointSimulation::checkSize(model.parentIntensity * model.meanOffspring * window.area());
        checkLimit(process.cost(), limits::points, tr("points to draw in and around the window"));
        offspring = run.compute([&](const Progress& progress) { return process.draw(simulation.random, progress); });
    }
    std::vector<qint64> ids(offspring.parents.size());
    for (std::size_t i = 0; i < ids.size(); ++i)
        ids[i] = parents.rows.empty() ? offspring.parents[i] + 1 : parents.rows[offspring.parents[i]];
    simulation.write(std::move(offspring.places), ids);
}

} // namespace

Recipe recipes::simulateClusters() {
    return {
        "simulateclusters",
        tr("Simulate clusters"),
        Question::Models,
        tr("Thomas,Matérn,Matern,Neyman-Scott,shot noise,dispersal,cluster,simulation"),
        tr("What do points look like when they are the offspring of scattered parents?"),
        tr("Each parent has a Poisson number of offspring, spread around it as a Gaussian (Thomas) or evenly in a disc "
           "(Matérn). Parents are also drawn around the window, so that its edges are not thinned. With a layer of "
           "parents, parent is the row number there, and a weight multiplies that parent's mean number of offspring."),
        tr("To find the parameters that suit your own points, use Fit a cluster model."),
        [](Form& form) {
            declareWindow(form, false);
            form.choice("MODEL", tr("Model"), {"Thomas", "Matérn"});
            form.number("PARENT_INTENSITY", tr("Intensity of the parents"), {}, 0)
                .help(tr("Per unit of area. Leave it empty for about 20 parents in the window."));
            form.source("PARENTS", tr("Or a layer of parents"), compat::anyTable).optional().advanced();
            form.field("WEIGHT_FIELD", tr("Weight field"), "PARENTS").optional().advanced();
            form.number("MEAN_OFFSPRING", tr("Mean number of offspring"), 10, 0);
            form.distance("SCALE", tr("Scale"), "WINDOW")
                .help(tr("The standard deviation of the Gaussian, or the radius of the disc."));
            declareMissingValues(form);
            declareSimulatedPoints(form);
        },
        runClusters};
}

} // namespace semis
