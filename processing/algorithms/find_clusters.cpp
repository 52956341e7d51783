#include "core/fitting/cluster_recognition.h"
#include "core/support/moments.h"
#include "processing/algorithms/catalog.h"
#include "processing/analysis/curves/window_curves.h"
#include "processing/analysis/maps/point_output.h"
#include "processing/output/curve_report.h"

namespace semis {
namespace {

struct TypeClusters {
    QString name;
    std::vector<std::uint32_t> points; ///< In the pattern.
    FoundClusters found;
    Judgement withoutRepeats; ///< Of the test before any merge.

    std::vector<double> radii() const {
        std::vector<double> all;
        for (const FoundCluster& cluster : found.clusters)
            if (cluster.count > 1) all.push_back(cluster.radius);
        return all;
    }
};

/// Neighbouring numbers get different colours, and lone points are grey.
Style clusterStyle(compat::GeometryType geometry) {
    QList<StyleClass> classes;
    for (int color = 0; color < std::ssize(palette::distinct); ++color)
        classes << StyleClass{color, tr("Clusters %1, %2…", color + 1, color + 1 + palette::distinct.size()),
                              palette::distinct[color]};
    return classStyle(geometry, QString("if(cluster_n > 1, (cluster - 1) % %1, -1)").arg(palette::distinct.size()),
                      classes << StyleClass{-1, tr("Lone points"), palette::paleGray});
}

void writeFoundClusters(Run& run, const PointInput& input, std::span<const TypeClusters> types,
                        const TestResult& result) {
    std::vector<std::uint32_t> points;
    std::vector<std::pair<qlonglong, qlonglong>> memberships;
    std::size_t clusters = 0;
    for (const TypeClusters& type : types) {
        points.insert(points.end(), type.points.begin(), type.points.end());
        for (const std::uint32_t cluster : type.found.clusterOf)
            memberships.emplace_back(cluster + 1, type.found.clusters[cluster].count);
        clusters += type.found.clusters.size();
    }
    writePoints(
        run, input, param::output, Columns{Column::whole("cluster"), Column::whole("cluster_n")}, points,
        [&](std::size_t i) {
            return QVariantList{memberships[i].first, memberships[i].second};
        },
        tr("Points with their clusters"), clusterStyle);

    const Reprojection toData(run, input.plane.crs, input.plane.dataCrs);
    TableWriter centers(
        run, param::outputClusters,
        Columns{Column::text("reference"), Column::whole("cluster"), Column::whole("count"), "radius", "scale"},
        clusters, {compat::point, input.plane.dataCrs});
    TableWriter steps(run, param::outputSteps,
                      testColumns({Column::text("reference"), Column::whole("clusters"), "dw", "p_value"}), 0);
    for (const TypeClusters& type : types) {
        for (qlonglong number = 0; const FoundCluster& cluster : type.found.clusters)
            centers.add({type.name, ++number, static_cast<qlonglong>(cluster.count), cluster.radius, cluster.scale},
                        featureAt(cluster.center, toData));
        for (const RecognitionStep& step : type.found.steps) {
            const QVariantList cells{type.name, static_cast<qlonglong>(step.clusters), step.excess,
                                     step.judgement.pValue};
            // The test before any merge is the type's own.
            steps.add(&step == type.found.steps.data() ? testRow(result, cells, result.claims()[&type - types.data()])
                                                       : testRow(result, cells, step.judgement));
        }
    }
    centers.finish(tr("Centres of the clusters"));
    steps.finish(tr("Steps of the merging"));
}

Panel clusterMap(const PointInput& input, const TypeClusters& type) {
    Panel map = mapPanel(input.plane.unit);
    map.title = type.name;
    map.series = {outlineOf(input.window()), {Series::Kind::Dots, tr("Lone points"), palette::gray}};
    for (const QRgb color : palette::distinct) map.series.push_back({Series::Kind::Dots, {}, color});
    for (std::size_t i = 0; i < type.points.size(); i += type.points.size() / 3000 + 1) {
        const std::uint32_t cluster = type.found.clusterOf[i];
        Series& dots = map.series[type.found.clusters[cluster].count > 1 ? 2 + cluster % palette::distinct.size() : 1];
        dots.x.push_back(input.places()[type.points[i]].x);
        dots.y.push_back(input.places()[type.points[i]].y);
    }
    std::erase_if(map.series, [](const Series& series) { return series.x.empty(); });
    return map;
}

std::vector<Claim> clusterClaims(const PointInput& input, std::span<const TypeClusters> types, double significance) {
    std::vector<Estimate> estimates;
    for (const TypeClusters& type : types) {
        const Judgement first = type.found.steps.empty() ? Judgement() : type.found.steps[0].judgement;
        estimates.push_back(
            isDefined(first.pValue)
                ? Estimate::ofTail(std::lround(first.pValue * static_cast<double>(first.simulations + 1)) - 1,
                                   first.simulations)
                : Estimate());
    }
    std::vector<Judgement> tests = judge(estimates, significance);
    std::vector<Claim> claims;
    for (const TypeClusters& type : types) {
        Judgement& test = tests[claims.size()];
        confirm({&test, 1}, {&type.withoutRepeats, 1});
        const std::vector<double> radii = type.radii();
        const QString finding =
            radii.empty()
                ? tr("clustered")
                : tr("clustered, in %1 clusters of two points or more with a mean radius of %2, and %3 lone points",
                     radii.size(), withUnit(Moments(radii).mean, input.plane.unit),
                     type.found.clusters.size() - radii.size());
        claims.push_back({.subject = type.name,
                          .judgement = test,
                          .finding = finding,
                          .absence = tr("No significant clustering"),
                          .untested = tr("No test was made, so no points were merged."),
                          .nullModel = nullName(Null::Positions),
                          .gist = {tr("clustered"), true}});
    }
    return claims;
}

void reportFoundClusters(Run& run, const PointInput& input, std::span<const TypeClusters> types,
                         const TestResult& result) {
    Figure maps;
    for (const TypeClusters& type : types) maps.push_back(clusterMap(input, type));
    Report report(run);
    report.conclude(result);
    report.mainFigure(mostTellingPanels(maps, result),
                      tr("The points of one cluster share a colour. Clusters that overlap may be split, or merged.") +
                          panelSelection(types.size()));
    report.cite({cite::coomes});
    report.write();
}

void runFindClusters(Run& run) {
    const PointInput input(run, Setting::Window, {}, PointInput::Rows::Keep);
    const std::vector<TypePair> curves = chooseCurves(run, input);
    const SimulationPlan plan = readPlan(run);
    if (static_cast<double>(plan.count + 1) * plan.significance < 1)
        run.warn(tr("With so few SIMULATIONS, no p-value can reach the level, so no points are merged."));
    checkMargin(run, input);
    const Duplicates duplicates(run, input, curves);
    const PlaceDrawer rounded =
        Recording{input.recording.lattice}.record(uniformPlaces(input.window()), input.window());
    const PlaceDrawer surveyed = surveyedPositions(input);
    const TypeSubsets subsets(input.pattern, curves);
    std::vector<TypeClusters> types;
    for (const TypePair curve : curves) {
        TypeClusters& type = types.emplace_back(TypeClusters{.name = input.typeName(curve.reference)});
        for (std::uint32_t i = 0; i < input.pattern.size(); ++i)
            if (input.pattern.types[i] == curve.reference) type.points.push_back(i);
        // The points that define a guessed window are there only until the first merge.
        const PlaceDrawer drawer = [&](TypeId, std::size_t count, Random& random) {
            return (count == type.points.size() ? surveyed : rounded)(curve.reference, count, random);
        };
        type.found = run.compute(
            [&](const Progress& progress) {
                return semis::findClusters(input.window(), subsets.centers(curve).places, drawer, plan, progress);
            },
            0.9 / static_cast<double>(curves.size() - types.size() + 1));
        if (!duplicates.concern(curve)) continue;
        const std::vector<Point> once = TypeSubsets(duplicates.thinned(), {&curve, 1}).centers(curve).places;
        const PlaceDrawer likeData = [&](TypeId, std::size_t count, Random& random) {
            return surveyed(curve.reference, count, random);
        };
        type.withoutRepeats = run.compute(
            [&](const Progress& progress) {
                return testExcess(input.window(), once, likeData, plan, progress).judgements[0];
            },
            0);
    }
    const TestResult result(run, clusterClaims(input, types, plan.significance));
    writeFoundClusters(run, input, types, result);
    if (types.size() == 1) {
        run.setNumber("CLUSTER_COUNT", static_cast<double>(types[0].found.clusters.size()));
        run.setNumber("MEAN_RADIUS", Moments(types[0].radii()).mean);
        run.setNumber("P_VALUE", types[0].found.steps.at(0).judgement.pValue);
    }
    reportFoundClusters(run, input, types, result);
}

} // namespace

Recipe recipes::findClusters() {
    return {.id = "findclusters",
            .name = tr("Find clusters"),
            .question = Question::Location,
            .tags = tr("Coomes,cluster,clumps,patches,groups,recognition,merge,clustering"),
            .answers = tr("Which points belong together, and how many clusters of what size do they form?"),
            .reading = tr(
                "The closest points are merged, again and again, until the centres of the clusters no longer look "
                "clustered themselves. No distance or number of clusters is needed. A higher significance level, such "
                "as 0.5, merges further and gives fewer clusters."),
            .alternatives = tr(
                "For an excess of cases among controls, use Scan for clusters. For a size without naming the members, "
                "use Fit a cluster model."),
            .declare =
                [](Form& form) {
                    declarePoints(form);
                    declareWindow(form);
                    declareTypes(form, TypeUse::Single);
                    declareSimulations(form);
                    form.sink(param::output, tr("Points with their clusters"), compat::pointLayer);
                    form.sink(param::outputClusters, tr("Centres of the clusters"), compat::pointLayer).optional();
                    form.sink(param::outputSteps, tr("Steps of the merging")).optional();
                    declareReport(form);
                    form.result("CLUSTER_COUNT", tr("Number of clusters, lone points included"));
                    form.result("MEAN_RADIUS", tr("Mean radius of the clusters"));
                    form.result("P_VALUE", tr("p-value"));
                },
            .run = runFindClusters};
}

} // namespace semis
