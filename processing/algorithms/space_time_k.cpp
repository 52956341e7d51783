#include "core/time/space_time_k.h"

#include "core/support/columns.h"
#include "processing/algorithms/catalog.h"
#include "processing/analysis/maps/pattern_map.h"
#include "processing/analysis/nulls/null_table.h"
#include "processing/analysis/time/interaction_test.h"
#include "processing/figure/delay_table.h"
#include "processing/input/parameters/distances.h"
#include "processing/input/parameters/durations.h"
#include "processing/input/parameters/test_settings.h"
#include "processing/input/table/time_column.h"
#include "processing/output/table_writer.h"
#include "processing/support/topics.h"

namespace semis {
namespace {

const NullMenu dateNulls{{Null::DatesInBlocks, Null::Dates}};

std::vector<Duration> readDelays(Run& run, const TimeScale& scale, double span) {
    constexpr int usualSteps = 5;
    std::vector<Duration> delays;
    if (run.has(param::delays)) delays = readDurations(run, param::delays, scale);
    const double step = scale.tabled(span) / 50 / usualSteps;
    for (int i = 1; i <= usualSteps && !run.has(param::delays); ++i)
        delays.push_back(scale.areDates ? Duration{i * std::ceil(step), TimeUnit::Day}
                                        : Duration{roundForStorage(i * step), TimeUnit::None});
    checkLimit(static_cast<double>(delays.size()), limits::delays, tr("delays"));
    run.note(topic::delays(), tr("from %1 to %2", shownDuration(delays.front()), shownDuration(delays.back())));
    if (2 * delays.back().length() > span)
        run.warn(tr("The largest delay is over half of the period, so that most pairs are close in time. Give shorter "
                    "DELAYS."));
    return delays;
}

/// The events, and the table in which their pairs are counted.
struct SpaceTimeStudy {
    SpaceTimeStudy(Run& run, const PointInput& input) : input(input) {
        const std::vector<double>& times = input.numbers.at(param::timeField);
        for (std::size_t i = 0; i < times.size(); ++i) events.push_back({input.places()[i], times[i]});
        const auto [first, last] = std::minmax_element(times.begin(), times.end());
        const Box bounds = input.bounds();
        if (*first == *last || Box::around(input.places()).diagonal() == 0)
            refuseScarce(tr("All the events have the same date, or the same place, so the two cannot be linked."));
        run.note(tr("Period"), tr("from %1 to %2", input.timeScale.textOf(*first), input.timeScale.textOf(*last)));
        radii = readDistances(run, input.plane.unit, roundedDown(std::max(bounds.width(), bounds.height()) / 20));
        if (radii.back() <= 0) refuse(tr("%1 must reach above 0.", run.title(param::distances)));
        delays = readDelays(run, input.timeScale, *last - *first);
        checkLimit(static_cast<double>(radii.size() * delays.size()), limits::spaceTimeCells, tr("distances × delays"));
        timeTolerance = input.timeScale.areDates ? 0.25 : tieTolerance(std::max(-*first, *last));
    }

    SpaceTimeCells cells() const {
        return {{radii, input.tolerance}, {columnOf(delays, &Duration::length), timeTolerance}};
    }

    const PointInput& input;
    std::vector<Event> events;
    std::vector<double> radii;
    std::vector<Duration> delays;
    double timeTolerance = 0;
};

/// Quotes the cumulative cell whose excess is the surest, among those that leave the envelope if any does.
Claim interactionClaim(Run& run, const SpaceTimeStudy& study, const InteractionTest& result) {
    std::vector<double> observed = columnOf(result.test.rows, &CurveRow::observed);
    std::vector<double> expected = result.expected;
    if (!run.flag(param::cumulative)) {
        study.cells().accumulate(observed);
        study.cells().accumulate(expected);
    }
    std::vector<std::pair<bool, double>> strengths;
    for (std::size_t i = 0; i < observed.size(); ++i)
        strengths.emplace_back(result.test.rows[i].departure > 0,
                               (observed[i] - expected[i]) / std::sqrt(expected[i] + 1));
    const std::size_t cell = std::max_element(strengths.begin(), strengths.end()) - strengths.begin();
    const Duration delay = study.delays[cell % study.delays.size()];
    const double radius = study.radii[cell / study.delays.size()];
    const QString where = radius == 0 ? tr("at the place of an event")
                                      : tr("within %1 of an event", withUnit(radius, study.input.plane.unit));
    const TimeScale& scale = study.input.timeScale;
    QString when = tr("within %1 of it", scale.areDates ? shownDuration(delay) : tr("a delay of %1", delay.count));
    if (delay.count == 0) when = scale.areDates && !scale.haveClock ? tr("on the same day") : tr("at the same time");
    Claim claim{.judgement = result.test.judgement,
                .finding = tr("events that are near in space also come near in time. The risk of another %1, and %2, "
                              "is %3 times as high: %4 pairs where %5 are expected",
                              where, when, shown(ratio(observed[cell], expected[cell]), 3), shownCount(observed[cell]),
                              shownCount(expected[cell])),
                .absence = tr("No significant link between the places and the dates of the events"),
                .untested = tr("No test was made, so the table describes the events but does not tell whether places "
                               "and dates are linked."),
                .measure = tr("global test"),
                .nullModel = nullName(dateNulls.chosen(run)),
                .cautions = result.doubts};
    if (!run.flag(param::cumulative) && cell > 0 && mayReject(claim.judgement.verdict))
        claim.remarks << tr("That figure adds up all the cells of the table up to that distance and that delay.");
    if (!result.knoxExpected.empty() && expected[cell] > 1.2 * result.knoxExpected[cell])
        claim.remarks << tr(
            "This is a cautious figure, because the shuffles keep a part of any link. Against dates shuffled among all "
            "the events, which takes seasons and trends for a link too, it would be %1 times.",
            shown(observed[cell] / result.knoxExpected[cell], 3));
    if (mayReject(claim.judgement.verdict))
        claim.remarks << tr("One event may lead to another, or both may have one cause: the test cannot tell which.");
    else if (constexpr double fewPairs = 10; expected.back() < fewPairs)
        claim.remarks << tr("Few pairs are this close, so the test has little power. Try larger distances or DELAYS.");
    return claim;
}

void writeCells(Run& run, const SpaceTimeStudy& study, const InteractionTest& result, const TestResult& verdicts) {
    const PointInput& input = study.input;
    const SpaceTimeK k = input.studyWindow ? run.compute([&](const Progress& progress) {
        return semis::spaceTimeK(study.events, input.window(), study.cells(), progress);
    })
                                           : SpaceTimeK();
    const auto at = [](const std::vector<double>& values, std::size_t i) {
        return values.empty() ? undefined : values[i];
    };
    const std::size_t width = study.delays.size();
    TableWriter writer(run, param::output,
                       testColumns({"r", "delay", "obs", "theo", "quotient", "p_value", "hi_global",
                                    Column::whole("departure"), "k", "k_space", "k_time"}),
                       result.expected.size());
    for (std::size_t i = 0; i < result.expected.size(); ++i) {
        const CurveRow& row = result.test.rows[i];
        writer.add(testRow(verdicts,
                           {study.radii[i / width], input.timeScale.tabled(study.delays[i % width].length()),
                            row.observed, result.expected[i], ratio(row.observed, result.expected[i]),
                            result.pValues[i], row.globalHigh, row.departure, input.timeScale.tabled(at(k.joint, i)),
                            at(k.inSpace, i / width), input.timeScale.tabled(at(k.inTime, i % width))},
                           verdicts.claims()[0]));
    }
    writer.finish(tr("Pairs by distance and delay"));
}

Panel tableOfCells(Run& run, const SpaceTimeStudy& study, const InteractionTest& result, bool isSignificant) {
    const bool isCumulative = run.flag(param::cumulative);
    const auto upTo = [&](std::size_t i, const QString& previous, const QString& own) {
        return isCumulative || i == 0 ? own : tr("%1 to %2", previous, own);
    };
    QStringList distances;
    for (std::size_t i = 0; i < study.radii.size(); ++i) {
        const double previous =
            study.radii[i == 0 ? 0 : i - 1] * suitedUnit(study.radii[i], study.input.plane.unit).factor;
        distances << upTo(i, shown(previous, 4), withUnit(study.radii[i], study.input.plane.unit));
    }
    QStringList delays;
    for (std::size_t i = 0; i < study.delays.size(); ++i)
        delays << upTo(i, shown(study.delays[i == 0 ? 0 : i - 1].count, 4), shownDuration(study.delays[i]));
    std::vector<DelayCell> cells;
    for (std::size_t i = 0; i < result.expected.size(); ++i)
        cells.push_back(
            {result.test.rows[i].observed, result.expected[i], isSignificant && result.test.rows[i].departure > 0});
    Panel panel = delayTable(distances, delays, cells);
    panel.title = run.flag(param::cumulative) ? tr("Pairs within each distance and delay, over those expected")
                                              : tr("Pairs beyond the previous distance and delay, over those expected");
    return panel;
}

void runSpaceTimeK(Run& run) {
    const bool hasWindow = run.has(param::window) || run.has(param::extent);
    const PointInput input(run, hasWindow ? Setting::Window : Setting::Plane,
                           {.first = param::timeField, .sign = Sign::Any, .isTime = true});
    const SpaceTimeStudy study(run, input);
    const Null null = dateNulls.chosen(run);
    run.note(topic::nullModel(), nullName(null));
    const InteractionTest result(run, study.events, study.cells(),
                                 null == Null::Dates ? ClosePairs::Shuffle::AmongAll
                                                     : ClosePairs::Shuffle::WithinBlocks);
    const TestResult verdicts(run, {interactionClaim(run, study, result)});
    run.setNumber("P_VALUE", result.test.pValue);
    writeCells(run, study, result, verdicts);
    Report report(run);
    report.conclude(verdicts);
    report.mainFigure({tableOfCells(run, study, result, verdicts.deciding().verdict == Verdict::Significant)},
                      tr("Each cell is the number of pairs of events, over the mean number when the dates are "
                         "shuffled. The test covers all the cells at once."));
    addPatternMap(report, input);
    report.cite({cite::knox, cite::spaceTimeK, cite::rankEnvelope});
    report.write();
}

} // namespace

Recipe recipes::spaceTimeK() {
    return {
        .id = "spacetimek",
        .name = tr("Clustering in space and time (near repeats)"),
        .question = Question::Clustering,
        .tags = tr("time,date,space-time,Knox,near repeat,crime,burglary,contagion,interaction,epidemiology,Diggle"),
        .answers = tr("Do events that are near in space also come near in time?"),
        .reading = tr("The tool counts the pairs of events within each distance and each delay, and compares them with "
                      "the same events whose dates are shuffled. "
                      "A quotient of 2 means twice as many pairs as expected. Places that always have many events do "
                      "not count as a link, and nor do busy dates. "
                      "By default the dates are shuffled only among events that are fairly close, so that seasons and "
                      "a growing town make no false link. "
                      "The quotient is then a cautious one, since a part of a real link stays in the shuffles."),
        .alternatives =
            tr("To find where and when an outbreak happened, use Scan for clusters with a field of the dates."),
        .declare =
            [](Form& form) {
                declarePoints(form, tr("Events"));
                form.field(param::timeField, tr("Field of the dates"))
                    .help(tr("Dates, with or without a time of day, or numbers such as years."));
                declareDistances(form, 5);
                form.text(param::delays, tr("Delays, such as 7,14,28 for days"))
                    .optional()
                    .help(tr("Such as 7,14,28 for days, or 1:4:1 w for one to four weeks. The units are s, min, h, d, "
                             "w, mo and y. Leave it empty for five steps that suit the period."));
                form.flag(param::cumulative, tr("Count all the pairs within each distance and delay"), true)
                    .help(tr("Otherwise a cell holds only the pairs beyond the previous distance and delay, as in a "
                             "near-repeat table."));
                declareDateOrder(form);
                declareWindow(form, false);
                form.entry(param::extent).advanced();
                form.entry(param::window)
                    .advanced()
                    .help(tr("The test needs none. With one, the table also gives K in space and time."));
                dateNulls.declare(form).advanced().help(tr("Shuffling among all the events is Knox's test. It takes "
                                                           "any change of the map over the years for a link."));
                declareSimulations(form, 999);
                form.sink(param::output, tr("Pairs by distance and delay"));
                declareReport(form);
                form.result("P_VALUE", tr("p-value of the global test"));
            },
        .run = runSpaceTimeK};
}

} // namespace semis
