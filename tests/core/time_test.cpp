#include "core/scan/cylinder_scan.h"
#include "core/support/calendar.h"
#include "core/support/columns.h"
#include "core/text/date_text.h"
#include "core/time/close_pairs.h"

#include <gmock/gmock.h>

namespace semis {
namespace {

TEST(Dates, ManySpellingsGiveOneDay) {
    // 4 March 2021 is day 18,690.
    for (const char* text :
         {"2021-03-04", "2021/3/4", "20210304", "04032021", "4032021", "20210304235959", "20210304T10:00",
          "04Mar2021:00:30:00", "04/03/2021", "4.3.2021", "4 March 2021", "04-Mar-2021", "March 4th, 2021",
          "jeudi 4 mars 2021", "2021-03-04T23:59:59.999Z", "04/03/2021 à 14h30", "Thu, 04 Mar 2021 10:00:00 GMT"})
        EXPECT_EQ(parseDate(text).day(DateOrder::DayFirst), 18'690) << text;
    EXPECT_EQ(parseDate("03/04/2021").day(DateOrder::MonthFirst), 18'690);
    EXPECT_EQ(parseDate("2021-03").day({}), 18'687);
    EXPECT_EQ(parseDate("2021-W09").day({}), 18'687);
    EXPECT_EQ(parseDate("2020W01").day({}), dayNumber({2019, 12, 30}));
    EXPECT_EQ(parseDate("1er AOÛT 2021").day({}), dayNumber({2021, 8, 1}));
}

TEST(Dates, ClocksAndZones) {
    EXPECT_EQ(parseDate("3/4/2021 12:05:00 AM").milliseconds, 300'000);
    EXPECT_EQ(parseDate("3/4/2021 1:00 pm").milliseconds, 46'800'000);
    EXPECT_EQ(parseDate("2021-03-04 06:30-05:30").zoneOffset, -330);
    EXPECT_EQ(parseDate("2021/03/04 06:30:00+01").zoneOffset, 60);
    EXPECT_EQ(parseDate("2021-03-04 06:30").zoneOffset, std::nullopt);
}

TEST(Dates, WhatIsInDoubtIsNoDate) {
    for (const char* text : {"", "2021", "14:30", "4 jui 2021", "2021-02-30", "2021-03-04 25:00", "2021-03-04 soon",
                             "1/2/3/2021", "04/03/21"})
        EXPECT_EQ(parseDate(text).day(DateOrder::DayFirst), std::nullopt) << text;
    EXPECT_EQ(parseDate("4 Mar 21").kind, DateText::Kind::ShortYear);
}

TEST(TimeSteps, CountBackInWholeMonths) {
    std::vector<Moment> moments;
    for (const CalendarDate date :
         {CalendarDate{2020, 10, 31}, {2020, 11, 1}, {2020, 12, 31}, {2021, 1, 1}, {2021, 2, 3}})
        moments.push_back({dayNumber(date).value_or(0) * millisecondsPerDay, dayNumber(date).value_or(0)});
    const TimeSteps steps(moments, {2, TimeUnit::Month});
    EXPECT_THAT(columnOf(moments, [&](Moment one) { return static_cast<double>(steps.indexOf(one)); }),
                testing::ElementsAre(0, 1, 1, 2, 2));
    EXPECT_EQ(steps.endOf(1), moments[2].time);
    EXPECT_EQ(TimeSteps::usualStep(moments, true, 100).unit, TimeUnit::Day);
    EXPECT_EQ(TimeSteps::usualStep(moments, true, 50).unit, TimeUnit::Week);
}

TEST(ClosePairs, TheExpectedPairsAreTheMeanOfTheShuffles) {
    Random random({3, 0});
    std::vector<Event> events(300);
    for (Event& event : events)
        event = {{100 * random.uniform(), 100 * random.uniform()}, std::floor(200 * square(random.uniform()))};
    std::sort(events.begin(), events.end());
    for (const auto shuffle : {ClosePairs::Shuffle::WithinBlocks, ClosePairs::Shuffle::AmongAll}) {
        const ClosePairs pairs(events, {{{5, 10}, 0}, {{0, 7, 20}, 0}}, shuffle);
        const SimulationTable table = pairs.simulate({1, 2000}, {});
        const std::vector<double> expected = pairs.expected({});
        for (std::size_t cell = 0; cell < expected.size(); ++cell)
            EXPECT_NEAR(sumOf(std::span<const double>(table.column(cell)).subspan(1)) / 2000, expected[cell],
                        4 * std::sqrt(expected[cell] / 2000));
    }
}

/// Tries every disc and every run of steps.
double largestRatio(const ScanData& map, const StepGrid& cases, const StepGrid& expected, const CylinderRule& rule) {
    const double total = sumOf(cases.cells);
    const ScanRatio ratioOf{total, total, false};
    double best = 0;
    for (std::size_t disc = 0; disc < map.places.size() * map.places.size(); ++disc) {
        const std::size_t center = disc / map.places.size();
        const double radius = std::sqrt(squaredDistance(map.places[center], map.places[disc % map.places.size()]));
        const std::vector<bool> isInside = placesIn(map, {.center = center, .radius = radius});
        const std::vector<double> found = cases.byStep(isInside);
        const std::vector<double> means = expected.byStep(isInside);
        for (std::size_t end = rule.runs.mustReachEnd ? cases.steps : 1;
             end <= cases.steps && sumOf(means) <= rule.share * total * (1 + 1e-12); ++end)
            for (std::size_t length = 1; length <= std::min(rule.runs.longest, end); ++length)
                if (const double count = sumOf(std::span(found).subspan(end - length, length)); count >= 2)
                    best = std::max(best, ratioOf(count, sumOf(std::span(means).subspan(end - length, length))));
    }
    return best;
}

void expectBruteForce(const ScanData& map, const CaseLaw& law, const CylinderRule& rule) {
    const SimulationPlan plan{7, 35};
    const Scan scan = scanCylinders(map, law, rule, plan);
    EXPECT_NEAR(scan.clusters.at(0).logLikelihoodRatio, largestRatio(map, law.observed, law.expected, rule), 1e-6);
    for (std::size_t i = 0; i < plan.count; ++i) {
        StepGrid cases(map.places.size(), law.observed.steps);
        Random random(plan.key(i));
        law.deal(random, law.variation, cases);
        EXPECT_EQ(cases.byStep(), law.observed.byStep());
        EXPECT_NEAR(scan.nullMaxima.at(i), largestRatio(map, cases, law.expected, rule), 1e-6);
    }
}

TEST(Cylinders, TheBoundsSkipNoMaximum) {
    constexpr std::uint32_t places = 30;
    constexpr std::uint32_t steps = 14;
    Random random({5, 0});
    ScanData map;
    std::vector<double> people;
    while (people.size() < places) {
        map.places.push_back({random.uniform(), random.uniform()});
        people.push_back(std::exp(1.5 * random.normal()));
    }
    // The last rate overflows 16 bits.
    for (const double rate : {0.03, 1.0, 3000.0}) {
        std::vector<CaseCount> cases;
        for (std::uint32_t cell = 0; cell < places * steps; ++cell)
            cases.push_back({cell % 2, cell / places, cell % places,
                             static_cast<double>(random.poisson(rate * people[cell % places] * (cell / places % 5)))});
        CaseLaw peopled = casesInPopulation(cases, {places, steps}, [&](std::size_t, std::size_t) { return people; });
        for (const RunRule runs : {RunRule{7}, RunRule{2}, RunRule{4, true}}) {
            expectBruteForce(map, peopled, {0.5, runs, 1});
            if (rate < 10) expectBruteForce(map, casesAlone(cases, {places, steps}, 3), {0.3, runs, 1});
        }
        peopled.variation = {0.1, 0.2};
        expectBruteForce(map, peopled, {1, {steps}, 1});
    }
}

TEST(Cylinders, FindHowMuchRisksVary) {
    Random random({9, 0});
    std::vector<CaseCount> cases;
    for (std::uint32_t place = 0; place < 400; ++place) {
        const double lasting = random.gamma(1 / 0.09) * 0.09;
        for (std::uint32_t step = 0; step < 20; ++step)
            cases.push_back(
                {0, step, place, static_cast<double>(random.poisson(10 * lasting * random.gamma(1 / 0.04) * 0.04))});
    }
    const RiskVariation found = variationOf(
        casesInPopulation(cases, {400, 20}, [](std::size_t, std::size_t) { return std::vector(400, 1.0); }));
    EXPECT_NEAR(found.lasting, 0.09, 0.02);
    EXPECT_NEAR(found.passing, 0.04, 0.01);
}

} // namespace
} // namespace semis
