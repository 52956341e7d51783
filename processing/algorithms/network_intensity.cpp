#include "core/support/columns.h"
#include "processing/algorithms/catalog.h"
#include "processing/analysis/maps/line_density.h"
#include "processing/input/parameters/distances.h"
#include "processing/input/parameters/test_settings.h"
#include "processing/input/points/curve_choice.h"
#include "processing/input/travel/network_input.h"
#include "processing/output/report.h"

namespace semis {
namespace {

void runNetworkIntensity(Run& run) {
    const PointInput input(run, Setting::Window);
    const Subset points = chooseSubset(run, input, 1);
    if (!points.values.empty() && sumOf(points.values) == 0)
        refuseScarce(tr("Every weight in “%1” is 0. Choose another WEIGHT_FIELD.", run.text(param::weightField)));
    const double bandwidth = run.optionalPositive(param::bandwidth)
                                 .value_or(roundedDown(usualNetworkBandwidth(*input.network, points.places.size())));
    if (!run.has(param::bandwidth))
        run.info(tr("No bandwidth was given, so a rule of thumb chose it from the size of the network and the number "
                    "of points. A narrower one shows single streets and junctions."));
    describeBandwidths(run, bandwidth, bandwidth, input.plane.unit);
    const double pieceLength = run.optionalPositive(param::pieceLength).value_or(bandwidth / 4);
    checkLimit(std::ceil(input.network->length() / std::min(pieceLength, bandwidth / 4)), limits::networkPieces,
               tr("pieces of line, each of at most PIECE_LENGTH and a quarter of the BANDWIDTH"));
    run.note(tr("Longest piece"), withUnit(pieceLength, input.plane.unit));
    writeLineDensity(run, LineDensity(run, input, points, bandwidth, pieceLength));
}

} // namespace

Recipe recipes::networkIntensity() {
    return {.id = "networkintensity",
            .name = tr("Intensity along lines"),
            .question = Question::Location,
            .tags = tr("network,street,road,river,accident,crash,black spot,hot spot,hotspot,density,KDE,heat "
                       "map,lixel,spNetwork"),
            .answers = tr("Along which stretches of street or river are there more events than chance would put?"),
            .reading = tr("Each point is spread along the lines, and shared among them at junctions. The lines are cut "
                          "into pieces, each with its points, or weight, per unit of length. "
                          "A piece is significant if it is denser than with as many points at random along the lines, "
                          "allowing for the number of pieces. Significant pieces are drawn wider. "
                          "The test knows nothing of traffic or population, so it finds where events are many, and not "
                          "where the risk for one person is high."),
            .alternatives = tr("To ask whether the points are clustered at all, use Ripley's K with a network. Away "
                               "from lines, use Kernel intensity."),
            .declare =
                [](Form& form) {
                    declarePoints(form);
                    declareLines(form);
                    declareTypes(form, TypeUse::Single);
                    declareWeights(form);
                    declareBandwidth(form,
                                     tr("How far each point is spread: the standard deviation of a Gaussian along a "
                                        "straight line. Leave it empty for a rule of thumb."),
                                     false);
                    form.distance(param::pieceLength, tr("Longest piece"))
                        .advanced()
                        .help(tr("Leave it empty for a quarter of the bandwidth."));
                    declareWindow(form, false);
                    form.entry(param::extent).advanced();
                    form.entry(param::window).advanced().help(tr("The surveyed area, if the lines reach beyond it."));
                    declareSimulations(form);
                    form.entry(param::trustDuplicates).advanced(false);
                    form.sink(param::output, tr("Pieces of the lines"), compat::lineLayer);
                    declareReport(form);
                },
            .run = runNetworkIntensity};
}

} // namespace semis
