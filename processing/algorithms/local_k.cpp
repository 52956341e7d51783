#include "core/functions/local/local_k.h"
#include "processing/algorithms/catalog.h"
#include "processing/analysis/curves/window_curves.h"
#include "processing/analysis/maps/local_analysis.h"
#include "processing/analysis/maps/point_output.h"
#include "processing/analysis/nulls/null_process.h"

namespace semis {
namespace {

/// Tests each point's whole curve, a block of points at a time. Returns their p-values and peaks.
std::vector<std::pair<double, double>> writeLocalCurves(const LocalAnalysis& analysis, const LocalValues& local,
                                                        LocalNull null, KForm form) {
    Run& run = analysis.run;
    const PointInput& input = analysis.input;
    std::vector results(local.points.size(), std::pair(undefined, undefined));
    if (!run.wants(param::outputCurves)) return results;
    const std::vector<double> radii = readDistances(run, input.plane.unit, usualReach(input));
    checkSimulationSize(analysis.plan, radii.size());
    const EdgeCorrection correction = readCorrection(run, input, DistanceKernel::within(radii, input.tolerance));
    const std::vector<double> benchmark = kBenchmark(correction, form);
    const TestSettings settings = readTestSettings(run);
    const LocalK curves(correction, input.pattern, analysis.curves, null);
    const std::vector<std::size_t> order = inInputOrder(input, local.points);
    TableWriter writer(run, param::outputCurves,
                       Columns{Column::whole("point"), "r", "obs", "theo", "sim_mean", "lo", "hi", "lo_global",
                               "hi_global", Column::whole("departure")},
                       order.size() * radii.size());
    const std::size_t blockSize = 10'000'000 / (radii.size() * (analysis.plan.count + 1)) + 1;
    for (std::size_t first = 0; first < order.size(); first += blockSize) {
        const std::span<const std::size_t> block =
            std::span(order).subspan(first, std::min(blockSize, order.size() - first));
        // The points of `local` come curve by curve.
        std::vector<std::size_t> sorted(block.begin(), block.end());
        std::sort(sorted.begin(), sorted.end());
        std::vector<std::uint32_t> centers(sorted.size());
        for (std::size_t i = 0; i < sorted.size(); ++i) centers[i] = local.points[sorted[i]];
        const std::vector<CurveTest> tests = run.compute(
            [&](const Progress& progress) {
                SimulationTable table = curves.curvesOf(centers, analysis.plan, progress.part(0.8));
                table.values = expressK(form, std::move(table.values), radii);
                return testCurves(table, radii, settings, progress.part(0.2));
            },
            static_cast<double>(block.size()) / static_cast<double>(order.size() - first));
        for (std::size_t i = 0; i < block.size(); ++i) {
            const CurveTest& test = tests[std::lower_bound(sorted.begin(), sorted.end(), block[i]) - sorted.begin()];
            results[block[i]] = {test.pValue, test.peakRadius};
            for (std::size_t k = 0; k < radii.size(); ++k) {
                const CurveRow& row = test.rows[k];
                writer.add({static_cast<qlonglong>(first + i + 1), radii[k], row.observed, benchmark[k],
                            row.pointwise.mean, row.pointwise.low, row.pointwise.high, row.globalLow, row.globalHigh,
                            row.departure});
            }
        }
    }
    writer.finish(tr("Curves of the points"));
    return results;
}

void runLocalK(Run& run) {
    const PointInput input(run, Setting::Window, {}, PointInput::Rows::Keep);
    const LocalAnalysis analysis(run, input, chooseCurves(run, input), windowNulls);
    const EdgeCorrection correction =
        readCorrection(run, input, DistanceKernel::within({analysis.distance}, input.tolerance));
    const auto form = run.choice<KForm>(param::function);
    const NullModel placing = analysis.null.model();
    const NullTraits traits = traitsOf(analysis.null.within);
    const bool isUniform = analysis.null.within == Null::Positions && analysis.null.between == Null::Positions;
    const LocalNull null{traits.permutes ? nullptr : &placing, traits.pointsInteract,
                         isUniform ? &input.recording.lattice : nullptr};
    LocalValues local = run.compute(
        [&](const Progress& progress) {
            return LocalK(correction, input.pattern, analysis.curves, null).test(analysis.plan, progress);
        },
        run.wants(param::outputCurves) ? 0.2 : 0.9);
    local.values = expressK(form, std::move(local.values), correction.radii());
    const std::vector<std::pair<double, double>> curves = writeLocalCurves(analysis, local, null, form);
    const QString& length = input.plane.unit;
    const QStringList units{length, length.isEmpty() ? length : length + "²", length, "×"};
    analysis.finish(run.choiceLabel(param::function), units[static_cast<int>(form)], kBenchmark(correction, form)[0],
                    std::move(local), {"p_curve", "peak_r"}, [&](std::size_t i) {
                        return QVariantList{curves[i].first, curves[i].second};
                    });
}

} // namespace

Recipe recipes::localK() {
    return {.id = "localk",
            .name = tr("Local K"),
            .question = Question::Location,
            .tags = tr("Getis,Franklin,Ripley,hot spot,hotspot,cluster,map,LISA"),
            .answers = tr("Which points have more, or fewer, neighbours within a distance than chance would give?"),
            .reading = tr(
                "Each point gets its own K: red points are crowded and blue ones isolated. Its two-sided p-value holds "
                "that point in place and redraws the others. Among many points some p-values are small by chance, so "
                "rely on the adjusted one: the points that pass it are drawn larger."),
            .alternatives = tr(
                "Run Ripley's K first, to choose the distance. In uneven space use Local M, and for a smooth map the "
                "Kernel intensity."),
            .declare =
                [](Form& form) {
                    declarePoints(form);
                    declareWindow(form);
                    declareTypes(form, TypeUse::Optional);
                    declareLocalDistance(form);
                    form.choice(param::function, tr("Function"), kForms()).advanced();
                    declareCorrection(form);
                    declareNullModel(form, windowNulls);
                    declareNullProcess(form);
                    declareLocalOutputs(form);
                    form.addGroup(Release::Second, [&] {
                        declareDistances(form, 20);
                        declareGlobalEnvelope(form);
                        form.sink(param::outputCurves, tr("Curves of the points"))
                            .help(tr("Each point's K at every distance, with its own envelopes and test."));
                    });
                },
            .run = runLocalK};
}

} // namespace semis
