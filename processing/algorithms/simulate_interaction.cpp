#include "core/simulation/matern_thinning.h"
#include "core/simulation/perfect_strauss.h"
#include "core/simulation/strauss.h"
#include "processing/algorithms/catalog.h"
#include "processing/analysis/simulation/point_simulation.h"
#include "processing/analysis/simulation/stand_simulation.h"
#include "processing/input/parameters/distances.h"
#include "processing/input/parameters/step_model.h"

namespace semis {
namespace {

enum class InteractionModel { Strauss, MaternOne, MaternTwo, PerfectStrauss, Discs, Crowns, Mimetic };

Columns interactionColumns() { return {"radius", Column::text("type"), Column::whole("source")}; }

StraussModel readSteps(Run& run, const PointSimulation& simulation, double expected) {
    std::vector<double> radii = readStepRadii(run, param::radii);
    if (radii.empty()) radii = {roundedDown(std::sqrt(simulation.window().area() / std::max(expected, 1.0)) / 2)};
    StraussModel model = readStepModel(run, std::move(radii), param::radii, param::interactions);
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
    const Thinning thinning = run.choice<InteractionModel>(param::model) == InteractionModel::MaternOne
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
    const std::uint64_t iterations =
        run.has(param::iterations) ? run.count(param::iterations, limits::iterations) : usual;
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

std::vector<Point> drawPerfectly(Run& run, PointSimulation& simulation, const StraussModel& model,
                                 std::optional<std::size_t> count, double expected) {
    if (count)
        refuse(
            tr("The perfect Strauss process draws its own number of points. Give an INTENSITY in place of the COUNT."));
    if (*std::max_element(model.factors.begin(), model.factors.end()) > 1)
        refuse(tr("The perfect Strauss process takes no interaction above 1."));
    const auto places = run.compute([&](const Progress& progress) {
        return drawPerfectStrauss(simulation.window(), model, expected / simulation.window().area(), simulation.random,
                                  progress);
    });
    if (!places)
        refuse(tr("After %1 events the perfect draw has not settled: these points are too crowded for it. Choose the "
                  "plain Strauss model, which runs a chain.",
                  mostPerfectEvents));
    return *places;
}

void runInteraction(Run& run) {
    const auto kind = run.choice<InteractionModel>(param::model);
    if (kind == InteractionModel::Mimetic) return simulateMimetic(run, interactionColumns());
    PointSimulation simulation(run);
    if (kind == InteractionModel::Discs) return simulateDiscs(simulation, interactionColumns());
    if (kind == InteractionModel::Crowns) return simulateCrowns(simulation, interactionColumns());
    const std::optional<std::size_t> count = simulation.readCount();
    const double expected =
        count ? static_cast<double>(*count) : run.number(param::intensity) * simulation.window().area();
    const auto draw =
        std::array{drawByMetropolis, drawMatern, drawMatern, drawPerfectly}.at(run.choiceIndex(param::model));
    simulation.write(draw(run, simulation, readSteps(run, simulation, expected), count, expected),
                     interactionColumns());
}

} // namespace

Recipe recipes::simulateInteraction() {
    return {
        .id = "simulateinteraction",
        .name = tr("Simulate interacting points"),
        .question = Question::Models,
        .tags = tr("Strauss,Gibbs,hard "
                   "core,Matérn,Matern,inhibition,repulsion,regular,Metropolis,discs,crowns,mimetic,simulation"),
        .answers = tr("What do points look like when they keep apart, or favour certain distances?"),
        .reading = tr(
            "In the Strauss model, each pair within a radius multiplies the likelihood of the pattern by that radius's "
            "interaction: 0 forbids it, under 1 repels, and above 1, with a fixed number of points, attracts. Matérn I "
            "removes both points of every close pair, and Matérn II the later one. Discs never overlap, and crowns are "
            "discs with the radii of real trees. A mimetic pattern has the L functions of given points."),
        .alternatives = tr("For loose clusters, Simulate clusters is faster and easier to tune."),
        .declare =
            [](Form& form) {
                declareWindow(form, false);
                form.choice(param::model, tr("Model"),
                            {"Strauss", "Matérn I", "Matérn II", tr("Perfect Strauss"), tr("Pielou's discs"),
                             tr("Hanus's crowns"), tr("Mimetic")});
                declareAbundance(form, tr("That of the points before they interact. Fewer are left."));
                form.text(param::radii, tr("Radii (in metres, or in the unit of a projected CRS)"))
                    .optional()
                    .help(tr("One distance, or several rising ones such as 2,5."));
                form.text(param::interactions, tr("Interactions"))
                    .optional()
                    .help(tr("One for each radius, such as 0,0.5. Leave it empty for a hard core."));
                form.integer(param::iterations, tr("Iterations"), {}, 1)
                    .advanced()
                    .help(
                        tr("Leave it empty for 200 for each point, and at least 200,000; for a mimetic pattern, 1,000 "
                           "for each."));
                declareSimulatedPoints(form);
                declareStandModels(form);
            },
        .run = runInteraction};
}

} // namespace semis
