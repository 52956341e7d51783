#include "core/simulation/matern_thinning.h"
#include "core/simulation/strauss.h"
#include "processing/algorithms/catalog.h"
#include "processing/analysis/point_simulation.h"
#include "processing/input/distances.h"

namespace semis {
namespace {

enum class InteractionModel { Strauss, MaternOne, MaternTwo };

StraussModel readSteps(Run& run, const PointSimulation& simulation, double expected) {
    StraussModel model;
    model.radii = run.has("RADII")
                      ? readNumberList(run, "RADII")
                      : std::vector{roundedDown(std::sqrt(simulation.window().area() / std::max(expected, 1.0)) / 2)};
    model.factors = run.has("INTERACTIONS") ? readNumberList(run, "INTERACTIONS") : std::vector<double>(1);
    if (model.radii.front() < 1 / limits::magnitude ||
        std::adjacent_find(model.radii.begin(), model.radii.end(), std::greater_equal<>()) != model.radii.end())
        refuse(tr("RADII must be above 0, and rising."));
    if (model.factors.size() != model.radii.size())
        refuse(tr("RADII lists %1 values and INTERACTIONS %2. Give one interaction for each radius, with a point as "
                  "the decimal mark.",
                  model.radii.size(), model.factors.size()));
    run.note(tr("Range of the interaction"), withUnit(model.radii.back(), simulation.plane.unit));
    return model;
}

std::vector<Point> drawMatern(Run& run, PointSimulation& simulation, const StraussModel& model,
                              std::optional<std::size_t> count, double expected) {
    const Window& window = simulation.window();
    if (model.radii.size() > 1 || model.factors[0] != 0)
        refuse(tr("Matérn's models have one hard core. Give one value in RADII, and leave INTERACTIONS empty."));
    if (count)
        run.warn(tr("In Matérn's models COUNT is the number of points before thinning, so fewer are left. For an exact "
                    "number, choose Strauss with an interaction of 0."));
    const double intensity = expected / window.area();
    checkLimit(intensity * DilatedPoisson(window, model.radii[0]).bandCost(), limits::points,
               tr("points to draw in and around the window"));
    const Thinning thinning = run.choice<InteractionModel>("MODEL") == InteractionModel::MaternOne
                                  ? Thinning::BothOfAPair
                                  : Thinning::LaterOfAPair;
    return run.compute([&](const Progress& progress) {
        return drawMaternThinned(window, count ? *count : simulation.random.poisson(expected), intensity,
                                 model.radii[0], thinning, simulation.random, progress);
    });
}

std::vector<Point> drawByMetropolis(Run& run, PointSimulation& simulation, const StraussModel& model,
                                    std::optional<std::size_t> count, double expected) {
    const Window& window = simulation.window();
    const auto usual = static_cast<std::uint64_t>(std::max(200 * expected, 200'000.0));
    const std::uint64_t iterations = run.has("ITERATIONS") ? run.count("ITERATIONS", limits::iterations) : usual;
    run.note(tr("Iterations"), shown(iterations));
    if (static_cast<double>(iterations) < 20 * expected)
        run.warn(tr("With under 20 iterations for each point, the pattern may not have settled. Raise ITERATIONS."));
    if (!count) {
        if (*std::max_element(model.factors.begin(), model.factors.end()) > 1)
            refuse(tr("An interaction above 1 would draw points without end. Give a COUNT in place of the INTENSITY."));
        return run.compute([&](const Progress& progress) {
            return drawStrauss(window, model, expected / window.area(), iterations, simulation.random, progress);
        });
    }
    const double room = packingBound(window, model.hardCore(), simulation.studyWindow.geometry.constGet()->partCount());
    if (expected > room)
        refuse(tr("%1 points with a hard core of %2 cannot fit in this window, which has room for %3 at the very most. "
                  "Lower COUNT or the radius.",
                  *count, withUnit(model.hardCore(), simulation.plane.unit), room));
    const auto places = run.compute([&](const Progress& progress) {
        return drawStraussOfCount(window, model, *count, iterations, simulation.random, progress);
    });
    if (!places)
        refuse(tr("After %1 iterations the points still do not fit around their hard core. Lower COUNT or the radius, "
                  "or raise ITERATIONS.",
                  iterations));
    return *places;
}

void runInteraction(Run& run) {
    PointSimulation simulation(run);
    const std::optional<std::size_t> count = simulation.readCount();
    const double expected = count ? static_cast<double>(*count) : run.number("INTENSITY") * simulation.window().area();
    const auto draw =
        run.choice<InteractionModel>("MODEL") == InteractionModel::Strauss ? drawByMetropolis : drawMatern;
    simulation.write(draw(run, simulation, readSteps(run, simulation, expected), count, expected));
}

} // namespace

Recipe recipes::simulateInteraction() {
    return {
        "simulateinteraction",
        tr("Simulate interacting points"),
        Question::Models,
        tr("Strauss,Gibbs,hard core,Matérn,Matern,inhibition,repulsion,regular,Metropolis,simulation"),
        tr("What do points look like when they keep apart, or favour certain distances?"),
        tr("In the Strauss model, each pair within a radius multiplies the likelihood of the pattern by that radius's "
           "interaction: 0 forbids it, under 1 repels, and above 1, with a fixed number of points, attracts. Matérn I "
           "removes both points of every close pair, and Matérn II the later one."),
        tr("For loose clusters, Simulate clusters is faster and easier to tune."),
        [](Form& form) {
            declareWindow(form, false);
            form.choice("MODEL", tr("Model"), {"Strauss", "Matérn I", "Matérn II"});
            declareAbundance(form, tr("That of the points before they interact. Fewer are left."));
            form.text("RADII", tr("Radii (in metres, or in the unit of a projected CRS)"))
                .optional()
                .help(tr("One distance, or several rising ones such as 2,5."));
            form.text("INTERACTIONS", tr("Interactions"))
                .optional()
                .help(tr("One for each radius, such as 0,0.5. Leave it empty for a hard core."));
            form.integer("ITERATIONS", tr("Iterations"), {}, 1)
                .advanced()
                .help(tr("Leave it empty for 200 for each point, and at least 200,000."));
            declareSimulatedPoints(form);
        },
        runInteraction};
}

} // namespace semis
