#pragma once

#include "core/scan/step_runs.h"
#include "processing/framework/form.h"
#include "processing/input/zones/case_list.h"

namespace semis {

/// TIME_FIELD, STRATUM_FIELDS, the separate tables, and the steps and lengths of cylinders.
void declareCasesInTime(Form& form);

/// Whether any of them asks for more than the cases and the population of each row.
bool needsCaseList(const Run& run);

/// The cases of a list, in steps of time, and what their null model expects. Cases without dates are in one step.
struct CasesInTime {
    CasesInTime(Run& run, const CaseList& list, std::size_t places);

    /// The law of some of the entries, if there is no population, with the dates shuffled within so many periods.
    CaseLaw aloneIn(std::span<const CaseList::Entry> some, std::size_t periodCount) const;
    /// That of cases alone whose risks vary from step to step.
    CaseLaw aloneAndVarying() const;
    /// The number of periods that holds the level when the map changes.
    std::size_t safePeriods() const { return std::max<std::size_t>(shape_.steps / (2 * runs.longest), 1); }
    std::size_t stepOf(const CaseList::Entry& entry) const { return steps ? steps->indexOf(entry.moment) : 0; }

    std::vector<CaseList::Entry> entries;
    bool isAlone;
    std::size_t strata;
    TimeScale scale;
    Duration step{1, TimeUnit::None};
    std::optional<TimeSteps> steps;
    RunRule runs{1};
    std::size_t periods = 1;
    CaseLaw law{{0, 1}, {0, 1}, {}, {}};

private:
    void cutTime(Run& run);
    void checkPools() const;
    std::vector<CaseCount> countsOf(std::span<const CaseList::Entry> some) const;
    CaseLaw inPopulation(Run& run, const CaseList& list) const;

    StepGrid shape_{0, 1};
};

} // namespace semis
