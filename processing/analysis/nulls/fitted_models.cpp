#include "processing/analysis/nulls/fitted_models.h"

#include "core/fitting/rounded_interaction.h"
#include "core/inference/random_shift.h"
#include "processing/analysis/nulls/null_process.h"
#include "processing/input/parameters/distances.h"
#include "processing/input/parameters/step_model.h"
#include "processing/output/table_writer.h"

namespace semis {

namespace {

/// Over the first radius.
double coarsenessOf(const PointInput& input, const StraussModel& model) {
    const Point steps = input.recording.lattice.stepsAt(input.bounds().center());
    return std::max(steps.x, steps.y) / model.radii[0];
}

void warnOfRoughFit(Run& run, const PointInput& input, std::size_t count, const StraussModel& model) {
    if (coarsenessOf(input, model) > 0.1)
        run.caution(
            {Caution::CoarseInteraction},
            tr("The coordinates are rounded to over a tenth of the first radius. That blurs the interaction, so the "
               "fitted one is weaker than the true one."));
    if (count < 50)
        run.caution(
            {Caution::RoughInteraction},
            tr("An interaction that is fitted on under 50 points is rough, and a right model is rejected too often."));
}

} // namespace

void noteProcess(Run& run, const PointInput& input, TypeId type, const QString& process) {
    run.note(input.hasTypes() ? tr("Null process of “%1”", input.typeName(type)) : tr("Null process"), process);
}

QString shownClusters(const ClusterModel& model, const PointInput& input) {
    return tr("parents at an intensity of %1, or %2 in the window, and a scale of %3",
              perArea(model.parentIntensity, input.plane.unit), shown(model.parentIntensity * input.window().area(), 3),
              withUnit(model.scale, input.plane.unit));
}

FittedClusters fitEveryType(Run& run, const PointInput& input, const std::vector<bool>& wanted, ClusterKind kind) {
    FittedClusters fitted = run.compute(
        [&, reach = usualReach(input)](const Progress& progress) {
            return FittedClusters(input.window(), input.pattern, wanted, kind, reach, input.tolerance, progress);
        },
        0.1);
    QStringList random;
    for (TypeId type = 0; type < std::ssize(wanted); ++type) {
        if (!wanted[type]) continue;
        if (const ClusterFit& fit = fitted.fits()[type]; fit.outcome != ClusterFit::Outcome::NoClustering)
            noteProcess(run, input, type, shownClusters(fit.model, input));
        else
            random << (input.hasTypes() ? input.typeName(type) : input.table.name());
    }
    if (!random.isEmpty())
        run.warn(tr("Types without a fitted process, since they have under 10 points or no clusters to fit: %1 (%2).",
                    random.size(), quotedList(random)));
    noteConservativeTest(run);
    return fitted;
}

ProcessDrawer drawerOfClusters(FittedClusters fitted, Retention retention) {
    return [fitted = std::move(fitted), retention = std::move(retention)](TypeId type, std::size_t count,
                                                                          Random& random, const Progress& progress) {
        return fitted.draw(type, count, random, progress, retention);
    };
}

ProcessDrawer slidingRareTypes(const PointInput& input, ProcessDrawer drawer) {
    const auto subsets = std::make_shared<const TypeSubsets>(input.pattern, everyType(input.pattern));
    return [subsets, slide = shiftedTypes(*subsets, input.window()),
            drawer = std::move(drawer)](TypeId type, std::size_t count, Random& random, const Progress& progress) {
        const bool isRare = subsets->of(type).places.size() < FittedClusters::fewestPoints;
        return (isRare ? slide : drawer)(type, count, random, progress);
    };
}

void writeClusterFits(Run& run, const PointInput& input, const std::map<TypeId, ClusterFit>& fits) {
    TableWriter writer(run, param::outputParameters,
                       Columns{Column::text("reference"), "parents", "scale", "offspring", Column::whole("converged")},
                       fits.size());
    for (const auto& [type, fit] : fits)
        writer.add({input.typeName(type), fit.model.parentIntensity, fit.model.scale, fit.model.meanOffspring,
                    fit.outcome == ClusterFit::Outcome::Converged ? 1 : 0});
    writer.finish(tr("Fitted parameters"));
}

InteractionFit fitSteps(Run& run, const PointInput& input, TypeId type, std::span<const Point> points,
                        const std::vector<double>& radii) {
    const Window& window = input.window();
    checkLimit(static_cast<double>(radii.size()), limits::interactionSteps, tr("steps of the interaction"));
    if (!radii.empty() && radii[0] < 1e-5 * window.bounds().height())
        refuse(tr("The first radius is too small beside the window to be fitted. Check its unit."));
    InteractionFit fit = run.compute(
        [&](const Progress& progress) {
            return radii.empty() ? fitInteractionRadius(window, points, input.tolerance, progress)
                                 : fitInteraction(window, points, radii, input.tolerance, progress);
        },
        0.02);
    const Curve curve{input.typeName(type)};
    if (fit.outcome == InteractionFit::Outcome::Converged) {
        if (*std::max_element(fit.model.factors.begin(), fit.model.factors.end()) > 1)
            run.warn(
                curve.named(tr("An interaction is above 1. Such a model holds only at a fixed number of points, and "
                               "tends to gather them all in one clump: for clusters, use Fit a cluster model.")));
        warnOfRoughFit(run, input, points.size(), fit.model);
        return fit;
    }
    const QString fault =
        curve.named(fit.outcome == InteractionFit::Outcome::TooFewPoints
                        ? tr("Under 10 points lie as far from the boundary as the last radius, so no interaction can "
                             "be fitted. Give smaller radii.")
                        : tr("The pseudolikelihood has no maximum at these radii. Give smaller radii."));
    if (input.pattern.typeCount == 1 || run.has(param::referenceType)) refuseScarce(fault);
    run.warn(fault + ' ' + tr("This type is placed at random."));
    return fit;
}

StraussModel asNullModel(Run& run, const PointInput& input, TypeId type, std::span<const Point> points,
                         const StraussModel& fitted) {
    constexpr double harmless = 0.02;
    if (fitted.radii.empty() || coarsenessOf(input, fitted) < harmless) return fitted;
    StraussModel model = run.compute(
        [&](const Progress& progress) {
            return matchRoundedPairs(input.window(), points, fitted, input.recording.lattice, input.tolerance,
                                     progress);
        },
        0.05);
    run.info(
        Curve{input.typeName(type)}.named(tr("To allow for the rounding of the coordinates, the simulations take %1.",
                                             shownSteps(model, input.plane.unit))));
    return model;
}

ProcessDrawer straussDrawer(const Window& window, std::vector<StraussModel> models) {
    return [&window, models = std::move(models),
            uniform = WindowSampler(window)](TypeId type, std::size_t count, Random& random, const Progress& progress) {
        return models[type].radii.empty() ? uniform.draw(count, random)
                                          : drawSettledStrauss(window, models[type], count, random, progress);
    };
}

} // namespace semis
