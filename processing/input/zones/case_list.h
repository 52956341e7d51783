#pragma once

#include "core/time/censuses.h"
#include "processing/input/table/labels.h"
#include "processing/input/zones/case_columns.h"
#include "processing/input/zones/valued_zones.h"
#include "processing/results/time_scale.h"

namespace semis {

/// The cases and the population of a scan, from INPUT or from tables that are joined to it, by place, stratum and date.
class CaseList {
public:
    struct Entry {
        std::uint32_t place;
        std::uint32_t stratum;
        Moment moment;
        double count;
        qint64 row;
    };

    /// `places` gives that of each zone, among `placeCount`.
    CaseList(const ValuedZones& zones, std::span<const std::size_t> places, std::size_t placeCount);

    /// Refuses a case where nobody lives, naming its row.
    [[noreturn]] void refuseUnpeopled(const Entry& entry) const;

    std::vector<Entry> entries;
    std::optional<Censuses> censuses;   ///< None for cases alone.
    std::optional<TimeScale> timeScale; ///< None if the cases have no dates.
    std::size_t strata = 1;
    int zoneIdColumn = -1;

private:
    /// A row of either table that has all its values. A row without a date has the time 0.
    struct Reading {
        std::vector<Entry> entries;
        std::optional<TimeScale> timeScale;
    };

    void indexZones(std::span<const std::size_t> places);
    Reading read(const InputTable& table, const CaseColumns::OfTable& columns);
    std::optional<std::uint32_t> stratumOf(const Row& row, const QgsAttributeList& columns);
    void checkOneCaseInRow(const CaseColumns::OfTable& columns) const;
    void numberStrata(std::vector<Entry>& people);
    void matchTimes(Reading& people, const InputTable& table) const;

    const ValuedZones& zones_;
    std::optional<InputTable> ownCases_;
    const InputTable* cases_ = nullptr;
    int caseColumn_ = -1; ///< That by which messages name a row of the cases.
    QgsAttributeList caseStrata_;
    std::vector<int> placeOfRow_; ///< Of INPUT; negative without one.
    Labels ids_;
    std::vector<int> placeOfId_;
    QHash<QString, std::uint32_t> stratumIndexes_;
};

} // namespace semis
