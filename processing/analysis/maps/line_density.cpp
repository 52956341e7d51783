#include "processing/analysis/maps/line_density.h"

#include "core/inference/hot_pieces.h"
#include "core/network/junctions.h"
#include "core/support/columns.h"
#include "processing/analysis/nulls/survey_checks.h"
#include "processing/input/parameters/test_settings.h"
#include "processing/support/topics.h"

namespace semis {
namespace {

Pattern patternOf(const Subset& points) {
    return {std::make_shared<const std::vector<Point>>(points.places), std::vector<TypeId>(points.places.size()),
            points.values, 1};
}

/// Tests each piece against as many points at random, of which as many lie at nodes.
std::vector<Judgement> testPieces(Run& run, LineDensity& density, const HotPieces& hot, const Pattern& points,
                                  std::span<const double> observed, const SimulationPlan& plan) {
    const Network& network = *density.input.network;
    const Lattice& lattice = density.input.recording.lattice;
    const Point steps = lattice.stepsAt(density.input.bounds().center());
    const double step = std::max(steps.x, steps.y);
    const NodeEvents atNodes =
        run.compute([&](const Progress& progress) { return NodeEvents(network, points, step, progress); }, 0.01);
    density.isAtNodes = atNodes.share() > 0;
    density.nullModel =
        atNodes.share() > 0 ? tr("random positions on the nodes and lines") : tr("random positions along the lines");
    const auto draw = [&](SimulationKey key) {
        Random random(key);
        HeatKernel::Sources drawn{atNodes.share() > 0 ? atNodes.scatter(0, random) : std::vector<NetworkPlace>(),
                                  points.values};
        while (drawn.places.size() < points.size()) drawn.places.push_back(network.drawPlace(random));
        // Finer rounding does not show through the kernel.
        if (step > density.bandwidth / 20)
            for (NetworkPlace& place : drawn.places) place = network.snap(lattice.nearest(network.pointAt(place)));
        random.shuffle(std::span(drawn.weights));
        return drawn;
    };
    const double mean =
        (points.values.empty() ? static_cast<double>(points.size()) : sumOf(points.values)) / network.length();
    return run.compute([&](const Progress& progress) { return hot.test(observed, mean, draw, plan, progress); }, 0.8);
}

} // namespace

LineDensity::LineDensity(Run& run, const PointInput& input, const Subset& points, double bandwidth, double pieceLength)
    : input(input), bandwidth(bandwidth), pieces(*input.network, pieceLength), counts(pieces.all().size()),
      mean((points.values.empty() ? static_cast<double>(points.places.size()) : sumOf(points.values)) /
           input.network->length()),
      tests(counts.size()) {
    const SimulationPlan plan = readPlan(run);
    const HeatKernel kernel = run.compute([&](const Progress&) { return HeatKernel(pieces, bandwidth); }, 0.02);
    const auto snapped = [&](std::span<const Point> places) {
        return run.compute([&](const Progress& progress) { return input.network->snap(places, progress); }, 0.01);
    };
    const auto spread = [&](const std::vector<NetworkPlace>& places, const std::vector<double>& weights) {
        return run.compute(
            [&](const Progress& progress) {
                return kernel.intensities(std::array{HeatKernel::Sources{places, weights}}, progress)[0];
            },
            0.01);
    };
    const std::vector<NetworkPlace> places = snapped(points.places);
    for (const NetworkPlace place : places) ++counts[pieces.locate(place).piece];
    intensities = spread(places, points.values);
    if (plan.count == 0) return;

    checkSurveyedLines(run, input);
    const Pattern pattern = patternOf(points);
    const HotPieces hot = run.compute([&](const Progress& progress) { return HotPieces(kernel, progress); }, 0.2);
    tests = testPieces(run, *this, hot, pattern, intensities, plan);
    run.note(topic::nullModel(), nullModel);
    run.note(topic::statistics(),
             tr("likelihood ratios of the pieces, each ranked among the largest ones of the simulations"));
    if (isAtNodes ||
        std::none_of(tests.begin(), tests.end(), [](const Judgement& test) { return mayReject(test.verdict); }))
        return;
    const Duplicates duplicates(run, input, pattern, std::array{TypePair{0, 0}});
    if (!duplicates.exist()) return;
    const Pattern& once = duplicates.thinned();
    const std::vector<Judgement> without =
        testPieces(run, *this, hot, once, spread(snapped(*once.places), once.values), plan);
    for (std::size_t i = 0; i < tests.size(); ++i) confirmOrDoubt(tests[i], without[i], plan.significance);
}

} // namespace semis
