#include "processing/analysis/time/cylinders.h"

#include "core/support/columns.h"
#include "core/time/events.h"
#include "processing/support/topics.h"

namespace semis {
namespace {

using CaseEntry = CaseList::Entry;
using Doubt = ScanCluster::Doubt;

bool isInCylinder(const ScanData& map, const CasesInTime& cases, const ScanCluster& cluster, const CaseEntry& entry) {
    return holds(map, cluster, entry.place) && cases.stepOf(entry) >= cluster.firstStep &&
           cases.stepOf(entry) <= cluster.lastStep;
}

template <class IsDoubtful> void doubt(Scan& scan, Doubt reason, const IsDoubtful& isDoubtful) {
    for (ScanCluster& cluster : scan.clusters)
        if (isDoubtful(cluster) && confirmOrDoubt(cluster.judgement, Judgement::refuted(), scan.significance))
            cluster.doubt = reason;
}

/// Rows with one place and date, counted once; nothing unless they seem entered twice. An outbreak has such rows too,
/// so its own count only if it has no others.
std::vector<CaseEntry> withoutDoubleEntries(const ScanData& map, const CasesInTime& cases, const ScanCluster& first) {
    std::vector<Event> inside;
    std::vector<Event> outside;
    for (const CaseEntry& entry : cases.entries)
        (isInCylinder(map, cases, first, entry) ? inside : outside)
            .push_back({map.places[entry.place], entry.moment.time});
    const bool isOneEvent = inside.size() > 1 && std::equal(inside.begin() + 1, inside.end(), inside.begin());
    if (!(isOneEvent && 2 * map.places.size() > cases.entries.size()) && !SharedMoments(outside).areSuspect) return {};
    std::vector<CaseEntry> once = cases.entries;
    const auto keyOf = [](const CaseEntry& entry) { return std::tuple(entry.place, entry.moment.time); };
    std::sort(once.begin(), once.end(), [&](const CaseEntry& a, const CaseEntry& b) {
        return std::tuple(keyOf(a), a.stratum, a.count) < std::tuple(keyOf(b), b.stratum, b.count);
    });
    once.erase(std::unique(once.begin(), once.end(),
                           [&](const CaseEntry& a, const CaseEntry& b) { return keyOf(a) == keyOf(b); }),
               once.end());
    return once;
}

/// A scan, and the further ones that its clusters must pass.
struct CylinderStudy {
    Run& run;
    const ScanData& map;
    const CasesInTime& cases;
    const CylinderRule& rule;
    const SimulationPlan& plan;

    Scan scanOf(const CaseLaw& law) const {
        return run.compute([&](const Progress& progress) { return scanCylinders(map, law, rule, plan, progress); });
    }

    bool variesOutside(const ScanCluster& cluster) const {
        const SimulationPlan few{plan.seed, std::min<std::size_t>(plan.count, 999)};
        return run.compute([&](const Progress& progress) {
            return dispersionOutside(map, cases.law, cluster, few, progress);
        }) <= plan.significance;
    }

    void checkCasesAlone(Scan& scan) const {
        if (cases.strata == 1) {
            run.caution({Caution::OwnSeason}, tr("Without a population, a place that has a season of its own, such as "
                                                 "a resort, shows as a cluster."));
            if (cases.periods < cases.safePeriods())
                confirmClusters(map, scan, map, scanOf(cases.aloneIn(cases.entries, cases.safePeriods())),
                                Doubt::ChangingMap);
        }
        const double stepsInYear = Duration{1, TimeUnit::Year}.length() / cases.step.length();
        doubt(scan, Doubt::Season, [&](const ScanCluster& cluster) {
            return cases.scale.areDates &&
                   excessInOtherYears(map, cases.law, cluster, stepsInYear) <= plan.significance;
        });
        if (run.flag(param::trustDuplicates)) return;
        if (const std::vector<CaseEntry> once = withoutDoubleEntries(map, cases, scan.clusters[0]); !once.empty()) {
            run.warn(tr(
                "Events with the same place and the same date as another: %1. If they were entered twice, remove them.",
                cases.entries.size() - once.size()));
            confirmClusters(map, scan, map, scanOf(cases.aloneIn(once, cases.periods)), Doubt::Repeats);
        }
    }
};

} // namespace

Scan scanInTime(Run& run, const ScanData& map, const CasesInTime& cases, const CylinderRule& rule,
                const SimulationPlan& plan, bool risksMayVary) {
    const CylinderStudy study{run, map, cases, rule, plan};
    Scan scan = study.scanOf(cases.law);
    const auto isClaimed = [&] { return !scan.clusters.empty() && mayReject(scan.clusters[0].judgement.verdict); };
    if (!isClaimed()) return scan;
    const bool isOverdispersed = (cases.isAlone || !risksMayVary) && study.variesOutside(scan.clusters[0]);
    if (isOverdispersed && risksMayVary) {
        const CaseLaw varying = cases.aloneAndVarying();
        run.note(topic::variationRisks(), tr("%1%", shown(100 * std::sqrt(varying.variation.passing), 2)));
        scan = study.scanOf(varying);
        if (!isClaimed()) return scan;
    }
    if (cases.isAlone) study.checkCasesAlone(scan);
    doubt(scan, Doubt::VaryingRisks, [&](const ScanCluster&) { return isOverdispersed && !risksMayVary; });
    if (!rule.runs.mustReachEnd) return scan;
    run.caution({Caution::RepeatedRuns}, tr("If this scan is run again as new cases come in, false alarms add up: at "
                                            "the 5% level, about one in 20 runs."));
    doubt(scan, Doubt::LateReports,
          [&](const ScanCluster& cluster) { return restsOnFallElsewhere(map, cases.law, cluster, plan.significance); });
    return scan;
}

std::pair<QString, QString> datesOf(const ScanData& map, const CasesInTime& cases, const ScanCluster& cluster) {
    Moment first{infinity};
    Moment last{-infinity};
    for (const CaseEntry& entry : cases.entries) {
        if (!isInCylinder(map, cases, cluster, entry)) continue;
        if (entry.moment.time < first.time) first = entry.moment;
        if (entry.moment.time > last.time) last = entry.moment;
    }
    return {cases.scale.textOf(first), cases.scale.textOf(last)};
}

Panel courseOf(const ScanData& map, const CasesInTime& cases, const ScanCluster& cluster) {
    const std::vector<bool> isInside = placesIn(map, cluster);
    std::vector<double> indexes(cases.law.observed.steps);
    std::iota(indexes.begin(), indexes.end(), 0);
    Panel panel{.xLabel =
                    cases.scale.areDates ? tr("Steps of %1, by their end", shownDuration(cases.step)) : tr("Time"),
                .yLabel = tr("Cases in the disc"),
                .isWide = true};
    Series bars{Series::Kind::Bars, tr("Observed"), palette::innerBand};
    Series within{Series::Kind::Bars, tr("Observed, during the cluster"), palette::vermilion};
    const std::vector<double> observed = cases.law.observed.byStep(isInside);
    const TimeScale axis{cases.scale.areDates, !cases.step.followsCalendar()};
    for (std::size_t step = 0; step < observed.size(); ++step) {
        Series& own = step >= cluster.firstStep && step <= cluster.lastStep ? within : bars;
        own.x.push_back(indexes[step] - 0.45);
        own.high.push_back(indexes[step] + 0.45);
        own.y.push_back(0);
        own.thickness.push_back(observed[step]);
        const QString end = axis.textOf(cases.steps.value().endOf(step));
        const int length = cases.step.unit == TimeUnit::Year ? 4 : cases.step.unit == TimeUnit::Month ? 7 : 10;
        panel.columnNames << (!axis.areDates   ? end
                              : axis.haveClock ? end.mid(5, 11).replace('T', ' ')
                                               : end.left(length));
    }
    panel.series = {bars,
                    within,
                    {Series::Kind::Line, tr("Expected"), palette::black, indexes, cases.law.expected.byStep(isInside)}};
    return panel;
}

} // namespace semis
