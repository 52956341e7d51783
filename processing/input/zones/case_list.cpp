#include "processing/input/zones/case_list.h"

#include "core/support/columns.h"
#include "processing/input/table/time_column.h"
#include "processing/support/topics.h"
#include <set>

namespace semis {
namespace {

QgsAttributeList allOf(const CaseColumns::OfTable& columns) {
    return columns.strata + QgsAttributeList{columns.zone, columns.amount, columns.time};
}

/// Rows that add up may be ages that are no strata, but those seldom have the very same number.
void warnOfRepeatedRows(const InputTable& table, std::span<const CaseList::Entry> people) {
    std::set<std::tuple<std::uint32_t, std::uint32_t, double, double>> seen;
    std::vector<qint64> rows;
    for (const CaseList::Entry& entry : people)
        if (entry.count > 0 && !seen.emplace(entry.place, entry.stratum, entry.moment.time, entry.count).second)
            rows.push_back(entry.row);
    if (!rows.empty() && rows.size() < seen.size())
        table.run().warn(tr("Layer “%1”: rows that repeat the zone, stratum, date and population of another, and were "
                            "added to it: %2, such as row %3. If they were entered twice, remove them.",
                            table.name(), rows.size(), rows[0]));
}

} // namespace

CaseList::CaseList(const ValuedZones& zones, std::span<const std::size_t> places, std::size_t placeCount)
    : zones_(zones), ids_(zones.table.run().flag(param::caseSensitive)) {
    Run& run = zones.table.run();
    std::optional<InputTable> ownPeople;
    cases_ = run.has(param::cases) ? &ownCases_.emplace(run, param::cases) : &zones.table;
    const InputTable& people = run.has(param::population) ? ownPeople.emplace(run, param::population) : zones.table;
    const CaseColumns columns(zones.table, *cases_, people);
    if (ownCases_) ownCases_->read(allOf(columns.ofCases), false);
    if (ownPeople) ownPeople->read(allOf(columns.ofPeople), false);
    zoneIdColumn = columns.zoneId;
    caseColumn_ = ownCases_ ? columns.ofCases.zone : columns.ofCases.amount;
    caseStrata_ = columns.ofCases.strata;
    indexZones(places);

    Reading listed = read(*cases_, columns.ofCases);
    entries = std::move(listed.entries);
    timeScale = listed.timeScale;
    std::erase_if(entries, [](const Entry& entry) { return entry.count == 0; });
    if (entries.empty()) refuseScarce(tr("The layer “%1” holds no case.", cases_->name()));
    checkOneCaseInRow(columns.ofCases);
    Reading counted = columns.ofPeople.amount >= 0 ? read(people, columns.ofPeople) : Reading();
    numberStrata(counted.entries);
    QStringList fields;
    for (const int column : columns.ofCases.strata) fields << cases_->fieldName(column);
    if (!fields.isEmpty()) run.note(topic::strata(), tr("%1, in %2 strata", quotedList(fields), strata));
    run.note(topic::data(), tr("%1 cases from “%2”, at %3 places", shownCount(sumOf(columnOf(entries, &Entry::count))),
                               cases_->name(), placeCount));
    if (columns.ofPeople.amount < 0) return;
    matchTimes(counted, people);
    warnOfRepeatedRows(people, counted.entries);
    std::vector<Censuses::Count> counts;
    counts.reserve(counted.entries.size());
    for (const Entry& entry : counted.entries)
        counts.push_back({entry.stratum, entry.place, entry.moment.time, entry.count});
    censuses.emplace(std::move(counts), placeCount);
    if (counted.timeScale && !timeScale)
        run.note(tr("Population"), tr("that of %1, halfway between the first census and the last",
                                      counted.timeScale->textOf(censuses->middle())));
}

void CaseList::indexZones(std::span<const std::size_t> places) {
    placeOfRow_.assign(zones_.table.rowCount(), -1);
    for (std::size_t zone = 0; zone < places.size(); ++zone) {
        const int place = placeOfRow_[zones_.rows[zone]] = static_cast<int>(places[zone]);
        const int id = zoneIdColumn < 0 ? Labels::none : ids_.add(zones_.rowOf(zone).value(zoneIdColumn));
        if (id == Labels::none) continue;
        placeOfId_.resize(ids_.size(), place);
        if (placeOfId_[id] != place)
            zones_.table.refuseCell(
                zones_.rowOf(zone), zoneIdColumn,
                tr("is also the id of a zone at another place. Give each zone its own id, or run Dissolve first."));
    }
}

std::optional<std::uint32_t> CaseList::stratumOf(const Row& row, const QgsAttributeList& columns) {
    QString key;
    for (const int column : columns) {
        const QString label = foldedLabel(row.text(column), row.table.run().flag(param::caseSensitive));
        if (label.isEmpty()) return std::nullopt;
        // One table may have 3 where the other has 3.0 or 03.
        bool isNumber = false;
        const double number = label.toDouble(&isNumber);
        key += (isNumber ? cellText(number) : label) + '\n';
    }
    const auto known = stratumIndexes_.constFind(key);
    return known != stratumIndexes_.constEnd() ? *known : *stratumIndexes_.insert(key, stratumIndexes_.size());
}

CaseList::Reading CaseList::read(const InputTable& table, const CaseColumns::OfTable& columns) {
    NumberColumn amounts(table, columns.amount, Sign::NotNegative);
    std::optional<TimeColumn> times;
    if (columns.time >= 0) times.emplace(table, columns.time);
    Reading reading{{}, times ? std::optional(times->scale()) : std::nullopt};
    Omissions incomplete;
    Omissions unmatched;
    QStringList strangers;
    table.forEachRow([&](const Row& row) {
        const int id = columns.zone < 0 ? Labels::none : ids_.find(row.value(columns.zone));
        if (columns.zone >= 0 && id == Labels::none) {
            if (constexpr int mostIds = 200; strangers.size() < mostIds && !strangers.contains(row.text(columns.zone)))
                strangers << row.text(columns.zone);
            return unmatched.add(row);
        }
        const int place = columns.zone < 0 ? placeOfRow_[row.number - 1] : placeOfId_[id];
        if (place < 0) return;
        const std::optional<double> amount = amounts.readOr(row, 1);
        const std::optional<Moment> moment = times ? times->read(row) : Moment();
        const std::optional<std::uint32_t> stratum = stratumOf(row, columns.strata);
        if (!amount || !moment || !stratum) return incomplete.add(row);
        reading.entries.push_back({static_cast<std::uint32_t>(place), *stratum, *moment, *amount, row.number});
    });
    if (reading.entries.empty() && !strangers.isEmpty())
        refuse(tr("No row of “%1” matches a zone. It has ids such as %2, and “%3” has such as %4. Check ZONE_FIELD and "
                  "ZONE_ID_FIELD.",
                  table.name(), quotedList(strangers.mid(0, 3)), zones_.table.name(),
                  quotedList(ids_.names().mid(0, 3))));
    unmatched.warn(table, tr("because no zone has their id (%1)", quotedList(strangers)));
    QStringList needed;
    for (const int column : columns.strata + QgsAttributeList{columns.amount, columns.time})
        if (column >= 0) needed << table.fieldName(column);
    incomplete.warn(table, tr("for lack of a value in one of %1", quotedList(needed)));
    amounts.warnOfCodes();
    return reading;
}

void CaseList::checkOneCaseInRow(const CaseColumns::OfTable& columns) const {
    if (columns.amount >= 0 || !timeScale) return;
    std::map<std::uint32_t, std::size_t> byPlace;
    std::map<double, std::size_t> byTime;
    for (const Entry& entry : entries) {
        ++byPlace[entry.place];
        ++byTime[entry.moment.time];
    }
    const auto isEven = [](const auto& counts) {
        return counts.size() > 3 && counts.begin()->second > 3 &&
               std::all_of(counts.begin(), counts.end(),
                           [&](const auto& one) { return one.second == counts.begin()->second; });
    };
    if (isEven(byPlace) && isEven(byTime))
        refuse(tr("The layer “%1” has as many rows for every zone and for every date, so a row is not one case. Set "
                  "CASES_FIELD to the field that counts the cases.",
                  cases_->name()));
}

/// In the order of their labels, so that the order of the rows does not change the simulations.
void CaseList::numberStrata(std::vector<Entry>& people) {
    QStringList keys = stratumIndexes_.keys();
    keys.sort();
    strata = keys.size();
    std::vector<std::uint32_t> ranks(strata);
    for (int rank = 0; rank < keys.size(); ++rank) ranks[stratumIndexes_[keys[rank]]] = rank;
    for (std::vector<Entry>* list : {&entries, &people})
        for (Entry& entry : *list) entry.stratum = ranks[entry.stratum];
}

/// Puts the dates of the censuses on the scale of the cases.
void CaseList::matchTimes(Reading& people, const InputTable& table) const {
    if (!people.timeScale || !timeScale || people.entries.empty()) return;
    if (people.timeScale->areDates && !timeScale->areDates)
        refuse(tr("The population has dates, while the times of the cases are plain numbers. Give both as dates, or "
                  "both as years."));
    if (people.timeScale->areDates) return;
    const auto yearOf = [&](const Entry& entry) {
        return timeScale->areDates ? dateOfDay(entry.moment.day).year : entry.moment.time;
    };
    const double caseYear = sumOf(columnOf(entries, yearOf)) / static_cast<double>(entries.size());
    const bool haveTwoDigits =
        caseYear > 1000 && std::all_of(people.entries.begin(), people.entries.end(),
                                       [](const Entry& entry) { return entry.moment.time < 100; });
    if (haveTwoDigits && isSatScanFile(table, "pop")) {
        table.run().warn(tr("The years in “%1” have two digits, and each was put in the century nearest to the cases.",
                            table.name()));
        for (Entry& entry : people.entries) entry.moment.time += 100 * std::round((caseYear - entry.moment.time) / 100);
    } else if (haveTwoDigits) {
        refuse(tr("The years of the population in “%1” have two digits. Write the years in full.", table.name()));
    }
    if (!timeScale->areDates) return;
    for (Entry& entry : people.entries) {
        const double year = entry.moment.time;
        if (year != std::floor(year) || year < 1000 || year > 3000)
            refuse(tr("The cases have dates, so the population needs dates or years. “%1” has %2 in row %3.",
                      table.name(), year, entry.row));
        entry.moment.time = dayNumber({static_cast<int>(year), 7, 1}).value_or(0) * millisecondsPerDay;
    }
}

void CaseList::refuseUnpeopled(const Entry& entry) const {
    const Row row{*cases_, entry.row};
    QStringList labels;
    for (const int column : caseStrata_) labels << row.text(column);
    cases_->refuseCell(row, caseColumn_,
                       labels.isEmpty() ? tr("is a case where the population of its zone is 0, or is not given.")
                                        : tr("is a case where the population of its zone and stratum (%1) is 0, or is "
                                             "not given. Check that the strata are spelt alike in every table.",
                                             quotedList(labels)));
}

} // namespace semis
