#include "processing/analysis/time/cases_in_time.h"

#include "core/scan/scan.h"
#include "core/support/columns.h"
#include "processing/input/parameters/durations.h"
#include "processing/input/table/time_column.h"
#include "processing/support/topics.h"

namespace semis {

void declareCasesInTime(Form& form) {
    form.addGroup(Release::Third, [&] {
        form.field(param::timeField, tr("Field of the dates"))
            .ownWidget()
            .help(tr(
                "To look for clusters in space and time. With dates, the cases need no population and no controls."));
        form.fields(param::stratumFields, tr("Fields of the strata"))
            .ownWidget()
            .help(tr("Such as age and sex. A zone then expects the cases that its own people would have at the rates "
                     "of the whole map."));
        form.distance(param::maxDistance, tr("Largest radius of a disc"));
        form.text(param::timeStep, tr("Step of time"))
            .help(tr("Such as 1 w for weeks. The units are s, min, h, d, w, mo and y. Leave it empty for at most 100 "
                     "steps."));
        form.text(param::maxDuration, tr("Longest cluster"))
            .help(tr("Such as 8 w. Leave it empty for half of the period, or a tenth for cases alone."));
        form.flag(param::ongoing, tr("Only clusters that are still going on"));
        form.choice(param::periods, tr("For cases alone, shuffle the dates"),
                    {tr("Within periods"), tr("Over the whole study")})
            .help(tr("Periods of twice the longest cluster keep a growing town from making false clusters. SaTScan "
                     "shuffles over the whole study."));
        declareDateOrder(form);
        form.source(param::cases, tr("Table of the cases"), compat::anyTable)
            .help(tr("If the cases are not in the layer of the zones. It holds their zones, dates and strata. Without "
                     "a field of the cases, each row is one case."));
        form.source(param::population, tr("Table of the population"), compat::anyTable)
            .help(tr("If the population is not in the layer of the zones. Its fields of ids and strata are named as in "
                     "the other tables."));
        form.field(param::zoneIdField, tr("Field of the ids, in the zones"));
        form.field(param::zoneField, tr("Field of the zone, in the cases")).ownWidget();
        form.field(param::populationTimeField, tr("Field of the dates of the population"))
            .ownWidget()
            .help(tr("For several censuses. The population is interpolated between them."));
    });
    form.entry(param::timeField).advanced(false);
}

bool needsCaseList(const Run& run) {
    const QStringList parameters{param::timeField, param::stratumFields, param::cases, param::population,
                                 param::populationTimeField};
    return std::any_of(parameters.begin(), parameters.end(), [&](const QString& name) { return run.has(name); });
}

CasesInTime::CasesInTime(Run& run, const CaseList& list, std::size_t places)
    : entries(list.entries), isAlone(!list.censuses), strata(list.strata), scale(list.timeScale.value_or(TimeScale())) {
    const std::vector<double> counts = columnOf(entries, &CaseList::Entry::count);
    checkLimit(sumOf(counts), mostScannedCases, tr("cases"));
    checkLimit(static_cast<double>(places), limits::scannedPlaces, tr("places to scan"));
    if (list.timeScale &&
        std::any_of(counts.begin(), counts.end(), [](double count) { return count != std::floor(count); }))
        refuse(tr("A scan in time needs whole numbers of cases, and not rates or fractions."));
    checkCases(run, counts, run.text(param::casesField));
    if (list.timeScale) cutTime(run);
    const double stepCount = steps ? steps->count() : 1;
    checkLimit(static_cast<double>(places) * stepCount, limits::scannedCells, tr("places × steps of time"));
    shape_ = StepGrid(places, static_cast<std::size_t>(stepCount));
    if (isAlone && run.choiceIndex(param::periods) == 0) periods = safePeriods();
    if (isAlone) run.note(tr("Periods within which the dates are shuffled"), shown(periods));
    law = isAlone ? run.compute([&](const Progress&) { return aloneIn(entries, periods); }, 0.01)
                  : inPopulation(run, list);
}

void CasesInTime::cutTime(Run& run) {
    constexpr double usualSteps = 100;
    std::vector<Moment> moments(entries.size());
    std::transform(entries.begin(), entries.end(), moments.begin(), std::mem_fn(&CaseList::Entry::moment));
    const auto [first, last] =
        std::minmax_element(moments.begin(), moments.end(), [](Moment a, Moment b) { return a.time < b.time; });
    run.note(tr("Period"), tr("from %1 to %2", scale.textOf(*first), scale.textOf(*last)));
    const std::optional<Duration> given = readDuration(run, param::timeStep, scale);
    step = given ? *given : TimeSteps::usualStep(moments, scale.areDates, usualSteps);
    if (step.followsCalendar() && step.count != std::floor(step.count))
        refuse(tr("%1 must be a whole number of days, weeks, months or years.", run.title(param::timeStep)));
    const double count = steps.emplace(moments, step).count();
    checkLimit(count, limits::timeSteps, tr("steps of time"));
    if (count < 2)
        refuseScarce(tr("All the cases fall in one step of time. Give a shorter TIME_STEP, or no TIME_FIELD."));
    const std::optional<Duration> longest = readDuration(run, param::maxDuration, scale);
    const double most = longest ? longest->length() / step.length() * (1 + 1e-9) : count / (isAlone ? 10 : 2);
    runs = {static_cast<std::size_t>(std::clamp(most, 1.0, count)), run.flag(param::ongoing)};
    run.note(topic::timeSteps(),
             tr("%1 steps of %2, of which a cluster could last %3", count, shownDuration(step), runs.longest));
}

std::vector<CaseCount> CasesInTime::countsOf(std::span<const CaseList::Entry> some) const {
    std::vector<CaseCount> counts;
    for (const CaseList::Entry& entry : some)
        counts.push_back({entry.stratum, static_cast<std::uint32_t>(stepOf(entry)), entry.place, entry.count});
    return counts;
}

CaseLaw CasesInTime::aloneIn(std::span<const CaseList::Entry> some, std::size_t periodCount) const {
    return casesAlone(countsOf(some), shape_, periodCount);
}

void CasesInTime::checkPools() const {
    checkLimit(static_cast<double>(shape_.cells.size()) * static_cast<double>(strata), limits::populationCells,
               tr("places × steps of time × strata"));
}

CaseLaw CasesInTime::aloneAndVarying() const {
    checkPools();
    CaseLaw varying = casesAloneRedrawn(countsOf(entries), shape_, periods);
    varying.variation.passing = variationOf(varying).passing;
    return varying;
}

CaseLaw CasesInTime::inPopulation(Run& run, const CaseList& list) const {
    const Censuses& censuses = list.censuses.value();
    checkPools();
    // Sorted, so that the rounding of the mean dates does not follow the order of the rows.
    std::vector<std::vector<std::pair<double, double>>> byStep(shape_.steps);
    for (const CaseList::Entry& entry : entries) byStep[stepOf(entry)].emplace_back(entry.moment.time, entry.count);
    std::vector<double> dates;
    for (std::vector<std::pair<double, double>>& own : byStep) {
        std::sort(own.begin(), own.end());
        double later = 0;
        double cases = 0;
        for (const auto& [time, count] : own) {
            later += (time - own[0].first) * count;
            cases += count;
        }
        dates.push_back(steps && cases > 0 ? own[0].first + later / cases : censuses.middle());
    }
    std::map<std::pair<std::size_t, std::size_t>, std::vector<const CaseList::Entry*>> pools;
    for (const CaseList::Entry& entry : entries) pools[{entry.stratum, stepOf(entry)}].push_back(&entry);
    return casesInPopulation(countsOf(entries), shape_, [&](std::size_t stratum, std::size_t at) {
        run.checkCanceled();
        std::vector<double> people = censuses.at(stratum, dates[at]);
        for (const CaseList::Entry* entry : pools[{stratum, at}])
            if (!(people[entry->place] > 0)) list.refuseUnpeopled(*entry);
        return people;
    });
}

} // namespace semis
