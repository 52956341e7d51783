#include "processing/input/zones/case_columns.h"

#include "processing/storage/files.h"

namespace semis {
namespace {

/// The field that the parameter names, or else the column at `position` in such a file of SaTScan's.
int namedOrAt(const InputTable& table, FieldParameter parameter, const QString& suffix, int position) {
    Run& run = table.run();
    if (run.has(parameter) || !isSatScanFile(table, suffix) || position >= table.fields().count())
        return table.fieldOf(parameter);
    run.infer({table.name(), lowercased(run.algorithm().parameterDefinition(parameter)->description()),
               tr("column %1", position + 1), tr("SaTScan's files have it there"), parameter});
    return position;
}

/// The ids of the zones may have one name in every table.
int idColumn(const InputTable& table, FieldParameter parameter, FieldParameter other, const QString& suffix) {
    const Run& run = table.run();
    if (isSatScanFile(table, suffix) && (suffix == "pop" || !run.has(parameter))) return 0;
    int column =
        suffix == "pop" && run.has(parameter) ? table.findField(run.text(parameter)) : table.fieldOf(parameter);
    if (column < 0 && run.has(other)) column = table.findField(run.text(other));
    if (column < 0)
        refuse(
            tr("The tables are joined by the ids of the zones. Set %1 to the field of “%2” that holds them: one of %3.",
               run.title(parameter), table.name(), quotedList(table.fields().names(), 40)));
    return column;
}

QgsAttributeList lastColumns(const InputTable& table, int count) {
    return table.fields().allAttributesList().mid(table.fields().count() - count);
}

} // namespace

bool isSatScanFile(const InputTable& table, const QString& suffix) {
    return suffixOf(table.path()) == suffix && !table.schema().hasHeader;
}

CaseColumns::CaseColumns(const InputTable& zones, const InputTable& cases, const InputTable& people) {
    Run& run = zones.run();
    if (&cases != &zones || &people != &zones) zoneId = idColumn(zones, param::zoneIdField, param::zoneField, "geo");
    if (&cases != &zones) ofCases.zone = idColumn(cases, param::zoneField, param::zoneIdField, "cas");
    if (&people != &zones) ofPeople.zone = idColumn(people, param::zoneIdField, param::zoneField, "pop");

    ofCases.amount = namedOrAt(cases, param::casesField, "cas", 1);
    ofPeople.amount = namedOrAt(people, param::populationField, "pop", 2);
    const bool hasPeople = ofPeople.amount >= 0;
    if (&people != &zones && !hasPeople) refuse(tr("%1 needs a POPULATION_FIELD.", run.title(param::population)));
    if (&cases == &zones && ofCases.amount < 0) {
        if (hasPeople) refuse(tr("Zones need both a CASES_FIELD and a POPULATION_FIELD."));
        ofCases.amount = cases.fieldOf(param::countField);
    }
    ofCases.time = hasPeople ? cases.fieldOf(param::timeField) : namedOrAt(cases, param::timeField, "cas", 2);
    if (!hasPeople && ofCases.time < 0)
        refuse(tr("Cases alone can be scanned only in time. Give a TIME_FIELD, or else a POPULATION_FIELD."));
    if (!hasPeople && run.has(param::populationTimeField))
        refuse(tr("%1 needs a POPULATION_FIELD.", run.title(param::populationTimeField)));
    ofPeople.time = namedOrAt(people, param::populationTimeField, "pop", 1);
    if (ofPeople.time < 0 && hasPeople && &people == &cases) ofPeople.time = ofCases.time;

    ofCases.strata = cases.fieldsOf(param::stratumFields);
    if (hasPeople) ofPeople.strata = people.fieldsOf(param::stratumFields);
    if (run.has(param::stratumFields) || !isSatScanFile(cases, "cas") || (hasPeople && !isSatScanFile(people, "pop")))
        return;
    const int covariates = (hasPeople ? people : cases).fields().count() - 3;
    if (covariates <= 0 || covariates > cases.fields().count() - 2) return;
    ofCases.strata = lastColumns(cases, covariates);
    if (hasPeople) ofPeople.strata = lastColumns(people, covariates);
    run.infer({cases.name(), tr("strata"), tr("the last %1 columns", covariates), tr("SaTScan's files have it there"),
               param::stratumFields});
}

} // namespace semis
