#include "processing/analysis/nulls/null_process.h"

#include "core/fitting/cluster_recognition.h"
#include "core/simulation/disc_density.h"
#include "core/simulation/discs.h"
#include "core/simulation/mimetic.h"
#include "core/support/columns.h"
#include "processing/analysis/nulls/fitted_models.h"
#include "processing/input/parameters/distances.h"
#include "processing/input/parameters/step_model.h"
#include "processing/input/rasters/raster_input.h"

namespace semis {
namespace {

/// Builds the drawer of each kind of process.
class ProcessMaker {
public:
    ProcessMaker(Run& run, const PointInput& input, std::span<const TypePair> curves)
        : run_(run), input_(input), window_(input.window()),
          subsets_(std::make_shared<const TypeSubsets>(input.pattern, everyType(input.pattern))),
          isDrawn_(input.pattern.typeCount) {
        for (const TypePair curve : curves) isDrawn_[curve.neighbor] = !subsets_->of(curve.neighbor).places.empty();
    }

    ProcessDrawer uneven() {
        run_.requireAtMostOne({param::nullRaster, param::nullBandwidth});
        if (run_.has(param::nullRaster)) {
            const auto surface =
                std::make_shared<const Surface>(readIntensity(run_, param::nullRaster, input_.plane, window_));
            fingerprint = bytesOf(surface->values);
            warnOfImpossiblePoints(*surface);
            return [surface, sampler = std::make_shared<const SurfaceSampler>(*surface, window_)](
                       TypeId, std::size_t count, Random& random, const Progress&) {
                return sampler->draw(count, random);
            };
        }
        if (!run_.has(param::nullBandwidth))
            refuse(tr("Uneven Poisson points need their intensity: give a NULL_RASTER, or a NULL_BANDWIDTH to estimate "
                      "it with."));
        const double radius = run_.positive(param::nullBandwidth);
        run_.note(tr("Null process"), tr("each type's own density within %1, which absorbs any wider structure",
                                         withUnit(radius, input_.plane.unit)));
        noteConservativeTest(run_);
        return
            [subsets = subsets_,
             density = run_.compute([&](const Progress& progress) { return DiscDensity(window_, radius, progress); },
                                    0.01)](TypeId type, std::size_t count, Random& random, const Progress& progress) {
                return density.draw(subsets->of(type).places, count, random, progress);
            };
    }

    ProcessDrawer clusters(ClusterKind kind) {
        if (run_.has(param::nullParentIntensity) != run_.has(param::nullScale))
            refuse(tr("Give both NULL_PARENT_INTENSITY and NULL_SCALE, or neither to fit them."));
        return drawerOfClusters(run_.has(param::nullScale) ? givenClusters(kind)
                                                           : fitEveryType(run_, input_, isDrawn_, kind));
    }

    ProcessDrawer strauss() {
        const std::vector<double> radii = readStepRadii(run_, param::nullRadii);
        if (run_.has(param::nullInteractions) && radii.empty())
            refuse(tr("NULL_INTERACTIONS needs NULL_RADII, one for each."));
        std::vector<StraussModel> models(isDrawn_.size());
        forEachDrawn([&](TypeId type, std::span<const Point> points) {
            models[type] =
                run_.has(param::nullInteractions)
                    ? readStepModel(run_, radii, param::nullRadii, param::nullInteractions)
                    : asNullModel(run_, input_, type, points, fitSteps(run_, input_, type, points, radii).model);
            fingerprint += bytesOf(models[type].radii) + bytesOf(models[type].factors);
            if (!models[type].radii.empty()) describe(type, shownSteps(models[type], input_.plane.unit));
        });
        if (!run_.has(param::nullInteractions)) noteConservativeTest(run_);
        return straussDrawer(window_, std::move(models));
    }

    ProcessDrawer mimetic() {
        const std::vector<double> radii =
            stepsUpTo(run_.optionalPositive(param::maxDistance).value_or(usualReach(input_)), 20);
        const auto correction = std::make_shared<const EdgeCorrection>(window_, Correction::Ripley,
                                                                       DistanceKernel::within(radii, input_.tolerance));
        std::vector<std::shared_ptr<const MimeticProcess>> processes(isDrawn_.size());
        forEachDrawn([&](TypeId type, std::span<const Point> points) {
            processes[type] = run_.compute(
                [&](const Progress& progress) {
                    return std::make_shared<const MimeticProcess>(
                        *correction, Pattern::of({points.begin(), points.end()}), progress);
                },
                0.001);
        });
        run_.note(tr("Null process"),
                  tr("patterns with the neighbours' own L up to %1", withUnit(radii.back(), input_.plane.unit)));
        return [correction, processes](TypeId type, std::size_t count, Random& random, const Progress& progress) {
            // A quarter of the standard deviation of L for random points.
            const double closeEnough =
                std::sqrt(correction->window().area() / (2 * pi)) / static_cast<double>(4 * count + 1);
            return count == 0 ? std::vector<Point>()
                              : processes[type]->draw(1000 * count, closeEnough, random, progress).places;
        };
    }

    ProcessDrawer foundClusters() {
        const PlaceDrawer random = Recording{input_.recording.lattice}.record(uniformPlaces(window_), window_);
        std::vector<std::vector<FoundCluster>> found(isDrawn_.size());
        forEachDrawn([&](TypeId type, std::span<const Point> points) {
            // The same for any seed, level or share of the simulations, so that jobs agree on their null model.
            found[type] = run_.compute(
                [&](const Progress& progress) {
                    return findClusters(window_, points, random, {0, 199}, progress).clusters;
                },
                0.01);
            describe(type, tr("%1 clusters, the largest of %2 points", found[type].size(), found[type][0].count));
        });

        return [found, &window = window_, uniform = WindowSampler(window_)](TypeId type, std::size_t, Random& stream,
                                                                            const Progress&) {
            return drawLike(found[type], window, uniform, stream);
        };
    }

    ProcessDrawer discs() {
        if (!run_.has(param::nullRadiusField))
            refuse(tr("Discs need a NULL_RADIUS_FIELD: each point's crown radius, up to a factor."));

        std::vector<std::vector<double>> radii(isDrawn_.size());
        for (std::size_t i = 0; i < input_.pattern.size(); ++i)
            if (const TypeId type = input_.pattern.types[i]; type >= 0)
                radii[type].push_back(input_.numbers.at(param::nullRadiusField)[i]);
        std::vector<std::pair<std::shared_ptr<const Crowns>, double>> crowns(isDrawn_.size());
        forEachDrawn([&](TypeId type, std::span<const Point>) {
            if (const double sum = sumOf(radii[type]); !(sum > 0))
                refuse(tr(
                    "The field “%1” must give every point a radius, and not all 0. Fill it, or filter those rows out.",
                    run_.text(param::nullRadiusField)));
            crowns[type].first = std::make_shared<const Crowns>(window_, radii[type]);
            crowns[type].second = run_.compute(
                [&](const Progress& progress) {
                    return crowns[type].first->largestFactor(Random({0, 0}), progress);
                },
                0.01);
            describe(type, tr("discs of “%1” times %2, the most that fits", run_.text(param::nullRadiusField),
                              shown(crowns[type].second, 4)));
        });
        return [crowns](TypeId type, std::size_t count, Random& random, const Progress& progress) {
            return count == 0 ? std::vector<Point>()
                              : crowns[type].first->drawAll(crowns[type].second, random, progress);
        };
    }

    QByteArray fingerprint;

private:
    void forEachDrawn(const std::function<void(TypeId, std::span<const Point>)>& visit) const {
        for (TypeId type = 0; type < std::ssize(isDrawn_); ++type)
            if (isDrawn_[type]) visit(type, subsets_->of(type).places);
    }

    void describe(TypeId type, const QString& process) { noteProcess(run_, input_, type, process); }

    FittedClusters givenClusters(ClusterKind kind) {
        const ClusterModel model{kind, run_.positive(param::nullParentIntensity), run_.positive(param::nullScale)};
        const double parents = ClusterProcess(model, window_).meanParents();
        checkLimit(parents, limits::simulatedPoints, tr("points to draw in and around the window"));
        if (parents < 0.001)
            refuse(
                tr("At this NULL_PARENT_INTENSITY, which is per unit of area, the window all but never has a parent."));
        run_.note(tr("Null process"), shownClusters(model, input_));
        return {window_, input_.pattern, model};
    }

    void warnOfImpossiblePoints(const Surface& surface) {
        std::size_t count = 0;
        forEachDrawn([&](TypeId, std::span<const Point> points) {
            count += std::count_if(points.begin(), points.end(), [&](Point point) { return !(surface.at(point) > 0); });
        });
        if (count > 0)
            run_.warn(tr("Points where NULL_RASTER is 0 or has no data, so that the null model could not have put them "
                         "there: %1.",
                         count));
    }

    Run& run_;
    const PointInput& input_;
    const Window& window_;
    std::shared_ptr<const TypeSubsets> subsets_;
    std::vector<bool> isDrawn_;
};

ProcessDrawer drawerOf(ProcessMaker& maker, Null kind) {
    switch (kind) {
    case Null::Uneven: return maker.uneven();
    case Null::Strauss: return maker.strauss();
    case Null::Mimetic: return maker.mimetic();
    case Null::FoundClusters: return maker.foundClusters();
    case Null::Discs: return maker.discs();
    default: return maker.clusters(kind == Null::Thomas ? ClusterKind::Thomas : ClusterKind::Matern);
    }
}

} // namespace

void declareNullProcess(Form& form) {
    form.addGroup(Release::Second, [&] {
        form.raster(param::nullRaster, tr("Uneven Poisson: intensity raster"));
        form.distance(param::nullBandwidth, tr("Uneven Poisson: or the radius that estimates it"))
            .help(tr("Structure wider than this is taken for a trend."));
        form.number(param::nullParentIntensity, tr("Clusters: intensity of the parents"), {}, 0)
            .help(tr("Leave it empty, with the scale, to fit both to each type."));
        form.distance(param::nullScale, tr("Clusters: scale"));
        form.text(param::nullRadii, tr("Strauss: radii")).help(tr("Leave it empty to fit one."));
        form.text(param::nullInteractions, tr("Strauss: interactions"))
            .help(tr("One for each radius. Leave it empty to fit them."));
        form.field(param::nullRadiusField, tr("Discs: radius field"))
            .help(tr("Each point's crown radius, up to a factor, such as its diameter."));
    });
}

void noteConservativeTest(Run& run) {
    run.note(tr("Fitted null model"), tr("it comes from these same points, so a large p-value is weak support for it"));
}

NamedNull processNull(Run& run, Null kind, const PointInput& input, std::span<const TypePair> curves) {
    ProcessMaker maker(run, input, curves);
    const ProcessDrawer drawer = drawerOf(maker, kind);
    const auto recorded = [&](const ProcessDrawer& points) {
        return redrawnNeighbors(traitsOf(kind).pointsInteract ? input.recording.round(points, input.window())
                                                              : input.recording.recordEach(points, input.window()));
    };
    // A rare type that was placed at random would lose its own clusters, and seem linked to any other.
    const bool isFitted = (kind == Null::Thomas || kind == Null::Matern) && !run.has(param::nullScale);
    NamedNull null =
        NamedNull::only(kind, isFitted ? withinAndBetween(recorded(drawer), recorded(slidingRareTypes(input, drawer)))
                                       : recorded(drawer));
    null.fingerprint = maker.fingerprint + bytesOf(std::vector{input.recording.lattice.step});

    return null;
}

} // namespace semis
