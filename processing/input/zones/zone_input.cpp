#include "processing/input/zones/zone_input.h"

#include "processing/input/points/curve_choice.h"
#include "processing/input/points/double_entries.h"
#include "processing/input/zones/table_totals.h"
#include "processing/support/topics.h"

namespace semis {
namespace {

/// Where a row's zone comes from.
enum class ZoneSource { Column, Field, Place, Rank, Whole };

ZoneSource zoneSourceOf(Run& run, qsizetype counts, bool needsZones) {
    const bool hasTypeField = run.has(param::typeField);
    if (!hasTypeField && counts < 2)
        refuse(tr("The types are missing. Give a TYPE_FIELD, or several COUNT_FIELDS, one for each type."));
    if (hasTypeField && counts > 1) {
        if (run.has(param::zoneField))
            refuse(tr("With a TYPE_FIELD, several COUNT_FIELDS are the zones. Give either ZONE_FIELD or several "
                      "COUNT_FIELDS."));
        if (run.has(param::groupFields) && !run.has(param::zones))
            refuse(tr("When zones are columns, GROUP_FIELDS needs a ZONES table whose ids are the column names."));
        if (run.has(param::benchmarkField) && !run.has(param::zones))
            refuse(tr("When zones are columns, the benchmark is a row: name it in BENCHMARK_TYPE."));
        return ZoneSource::Column;
    }
    if (run.has(param::zoneField)) return ZoneSource::Field;
    if (run.has(param::zones)) return ZoneSource::Place;
    if (!hasTypeField) return ZoneSource::Rank;
    const QString remedy = tr("Give a ZONES layer, a ZONE_FIELD, or several COUNT_FIELDS, one for each zone.");
    if (needsZones || run.has(param::groupFields)) refuse(tr("The zones are missing. %1", remedy));
    run.warn(tr("No zones were given, so all the individuals form one. %1", remedy));
    return ZoneSource::Whole;
}

bool rowsAreZones(const Run& run) { return !run.has(param::zones) && !run.has(param::typeField); }

/// Reads BENCHMARK_FIELD, which must be constant within a zone.
class BenchmarkReader {
public:
    BenchmarkReader(const InputTable& table, bool holdsIt)
        : numbers(table, holdsIt ? table.fieldOf(param::benchmarkField) : -1, Sign::NotNegative) {}

    void read(const Row& row, std::size_t zone, std::vector<double>& amounts) {
        if (!numbers.exists()) return;
        amounts.resize(std::max(amounts.size(), zone + 1), undefined);
        const double amount = numbers.read(row).value_or(amounts[zone]);
        if (isDefined(amounts[zone]) && amount != amounts[zone])
            row.table.refuseCell(
                row, numbers.column(),
                tr("differs from %1, in an earlier row of its zone. The benchmark is that of the whole zone.",
                   amounts[zone]));
        amounts[zone] = amount;
    }

    NumberColumn numbers;
};

void readOutlines(ZoneInput& input, NestingReader& groups) {
    InputTable& table = *input.outlines;
    Run& run = table.run();
    int idColumn = table.fieldOf(param::zoneIdField);
    if (idColumn < 0 && run.has(param::zoneField)) {
        idColumn = table.findField(run.text(param::zoneField));
        run.warn(tr("No ZONE_ID_FIELD was given, so rows were joined to the zones by %1.",
                    idColumn < 0 ? tr("the zones' ranks") : tr("“%1”", run.text(param::zoneField))));
    }
    BenchmarkReader benchmark(table, true);
    table.readAll();
    table.forEachRow([&](const Row& row) {
        const int zone = input.zones.add(idColumn < 0 ? QVariant(row.number) : row.value(idColumn), &row);
        if (zone == Labels::none)
            table.refuseCell(row, idColumn, tr("is empty. Give every zone an id, or choose another ZONE_ID_FIELD."));
        groups.read(row, zone);
        benchmark.read(row, zone, input.benchmark);
    });
    benchmark.numbers.warnOfCodes();
    if (input.zones.ids.size() == 0) refuse(tr("The layer “%1” is empty.", table.name()));
    if (idColumn >= 0) input.zones.warnOfMerges(table.fields().at(idColumn).name());
}

bool namesTime(const QString& field) {
    return QStringList{"year",  "yr",   "année", "annee", "jahr", "año",   "ano",
                       "month", "mois", "day",   "jour",  "date", "census"}
        .contains(foldedLabel(field));
}

/// A few columns of fractions among many of whole counts are more likely a depth or a temperature than a type.
void warnOfMeasures(const InputTable& table, const QgsAttributeList& columns) {
    QStringList names;
    for (const int column : columns)
        if (table.decimalsIn(column) > 0) names << table.fieldName(column);
    if (!names.isEmpty() && 4 * names.size() < columns.size())
        table.run().warn(
            tr("Fields that were taken for types, though they hold fractions where the others hold counts: %1. "
               "If they, or other fields, describe the zones, list the types in COUNT_FIELDS.",
               quotedList(names)));
}

/// COUNT_FIELDS; or with a ZONE_FIELD alone, every other field of numbers.
QgsAttributeList countColumns(const InputTable& table) {
    Run& run = table.run();
    if (run.has(param::countFields) || run.has(param::typeField) || !run.has(param::zoneField))
        return table.fieldsOf(param::countFields);
    QgsAttributeList taken = table.schema().keys;
    taken << table.fieldOf(param::zoneField) << table.fieldOf(param::weightField) << table.fieldOf(param::xField)
          << table.fieldOf(param::yField);
    if (!run.has(param::zones)) taken << table.fieldsOf(param::groupFields) << table.fieldOf(param::benchmarkField);
    if (table.schema().hasHeader)
        for (const AxisColumns& pair : findAxisColumns(table)) taken << pair.x << pair.y;
    QgsAttributeList columns;
    QStringList types;
    QStringList others;
    for (const int column : table.inheritedFields()) {
        // A species that is rare may have no count in the first rows.
        const bool isBlank = std::all_of(table.sample().begin(), table.sample().end(),
                                         [&](const SampledRecord& row) { return trimmed(row.cells[column]).empty(); });
        const bool isType = !taken.contains(column) && !namesTime(table.fieldName(column)) &&
                            (table.looksNumeric(column) || (isBlank && table.sample().size() > layoutSampleSize / 2));
        if (isType) columns << column;
        (isType ? types : others) << table.fieldName(column);
    }
    warnOfMeasures(table, columns);
    run.infer({table.name(), tr("columns of the types"), quotedList(types, 12),
               tr("they hold numbers, and are no id, date or coordinate"), param::countFields});
    run.note(tr("Types"),
             tr("the %1 fields of numbers %2, and not %3", types.size(), quotedList(types, 1000), quotedList(others)));
    return columns;
}

/// Turns the rows of INPUT into cohorts.
class CohortReader {
public:
    CohortReader(ZoneInput& input, ZoneSource source, const QgsAttributeList& counts, NestingReader& zoneGroups,
                 NestingReader& typeGroups)
        : input_(input), rows_(input.rows), source_(source), zoneGroups_(zoneGroups), typeGroups_(typeGroups),
          typeColumn_(rows_.fieldOf(param::typeField)), zoneColumn_(rows_.fieldOf(param::zoneField)),
          weights_(rows_, rows_.fieldOf(param::weightField), Sign::NotNegative), benchmark_(rows_, !input.outlines) {
        for (const int column : counts) counts_.emplace_back(rows_, column, Sign::NotNegative);
        if (counts_.empty()) counts_.emplace_back(rows_, -1);
        if (source == ZoneSource::Place) coordinates_.emplace(rows_);
        if (counts_.size() > 1) nameColumns();
    }

    std::vector<Cohort> read() {
        if (rowsAreZones(rows_.run()))
            rows_.readAll();
        else
            rows_.read(columns(), coordinates_ && coordinates_->usesGeometry());
        if (counts_.size() == 1) cohorts_.reserve(rows_.rowCount());
        rows_.forEachRow([&](const Row& row) { readRow(row); });
        rows_.forget();
        weights_.warnOfCodes();
        benchmark_.numbers.warnOfCodes();
        for (const NumberColumn& count : counts_) count.warnOfCodes();
        if (unknownCells_ > 0)
            rows_.run().warn(
                tr("Layer “%1”: cells marked as not available, and counted as 0: %2.", rows_.name(), unknownCells_));
        untyped_.warn(rows_, tr("for lack of a type"));
        valueless_.warn(rows_, tr("for lack of a count or a weight"));
        zoneless_.warn(rows_,
                       coordinates_ ? tr("for lack of coordinates") : tr("because their zone is empty or unknown"));
        if (coordinates_ && !places_.empty()) assignZones(*coordinates_);
        if (zoneColumn_ >= 0 && !input_.outlines) input_.zones.warnOfMerges(rows_.fields().at(zoneColumn_).name());
        return std::move(cohorts_);
    }

    std::vector<Cohort> withoutRepeats; ///< Empty unless points seem entered twice.

private:
    void nameColumns() {
        for (const NumberColumn& count : counts_) {
            const QString name = rows_.fields().at(count.column()).name();
            const int label = source_ == ZoneSource::Column ? zoneNamed(name, nullptr) : input_.types.add(name);
            if (label == Labels::none)
                refuse(tr("The column “%1” matches no zone of ZONES. Check ZONE_ID_FIELD.", name));
            columnLabels_.push_back(label);
        }
        (source_ == ZoneSource::Column ? input_.zones.ids : input_.types).warn(rows_.run(), param::countFields);
    }

    QgsAttributeList columns() const {
        QgsAttributeList all = typeGroups_.columns();
        if (!input_.outlines) all << zoneGroups_.columns();
        if (coordinates_) all << coordinates_->columns();
        for (const NumberColumn& count : counts_) all << count.column();
        return all << typeColumn_ << zoneColumn_ << weights_.column() << benchmark_.numbers.column();
    }

    int zoneNamed(const QVariant& id, const Row* row) {
        return input_.outlines ? input_.zones.ids.find(id) : input_.zones.add(id, row);
    }

    /// The row's zones; with places, their ranks in `places_` for now.
    std::pair<int, int> zonesOf(const Row& row) {
        if (source_ == ZoneSource::Column) return {0, 1};
        if (coordinates_) {
            const std::vector<Point>& points = coordinates_->read(row);
            places_.insert(places_.end(), points.begin(), points.end());
            return {places_.size() - points.size(), places_.size()};
        }
        const QVariant number = source_ == ZoneSource::Rank ? row.number : 1;
        const int zone = zoneNamed(source_ == ZoneSource::Field ? row.value(zoneColumn_) : number, &row);
        if (zone == Labels::none) return {0, 0};
        if (!input_.outlines) zoneGroups_.read(row, zone);
        benchmark_.read(row, zone, input_.benchmark);
        return {zone, zone + 1};
    }

    double cellOf(NumberColumn& column, const Row& row) {
        const std::optional<double> count = column.read(row);
        if (!count && !row.text(column.column()).trimmed().isEmpty()) ++unknownCells_;
        return count.value_or(0);
    }

    void readRow(const Row& row) {
        const std::pair<int, int> zones = zonesOf(row);
        if (zones.first == zones.second) return zoneless_.add(row);
        const std::optional<double> weight = weights_.readOr(row, 1);
        const std::optional<double> lone = counts_.size() == 1 ? counts_[0].readOr(row, 1) : 0;
        if (!weight || !lone) return valueless_.add(row);
        const int type = typeColumn_ < 0 ? 0 : input_.types.add(row.value(typeColumn_));
        if (type == Labels::none) return untyped_.add(row);
        typeGroups_.read(row, type);
        for (std::size_t i = 0; i < counts_.size(); ++i) {
            const double count = counts_.size() == 1 ? *lone : cellOf(counts_[i], row);
            for (int zone = zones.first; count > 0 && zone < zones.second; ++zone)
                cohorts_.push_back({static_cast<std::uint32_t>(source_ == ZoneSource::Column ? columnLabels_[i] : zone),
                                    static_cast<std::uint32_t>(typeColumn_ < 0 ? columnLabels_[i] : type), count,
                                    *weight});
        }
    }

    void assignZones(const Coordinates& coordinates) {
        const std::vector<bool> repeats =
            findDoubleEntries(rows_.run(), counts_[0].exists() ? 0 : cohorts_.size(), [&](std::size_t i) {
                return Entry{places_[cohorts_[i].zone], cohorts_[i].type, cohorts_[i].weight};
            });
        for (std::size_t i = 0; i < repeats.size(); ++i)
            if (!repeats[i]) withoutRepeats.push_back(cohorts_[i]);
        const QgsCoordinateReferenceSystem crs = coordinates.crsFor(boundsWithoutCodes(places_));
        const std::vector<int> zones = input_.zones.locate(std::move(places_), crs);
        for (std::vector<Cohort>* cohorts : {&cohorts_, &withoutRepeats}) {
            std::erase_if(*cohorts, [&](const Cohort& cohort) { return zones[cohort.zone] < 0; });
            for (Cohort& cohort : *cohorts) cohort.zone = zones[cohort.zone];
        }
    }

    ZoneInput& input_;
    InputTable& rows_;
    ZoneSource source_;
    NestingReader& zoneGroups_;
    NestingReader& typeGroups_;
    int typeColumn_;
    int zoneColumn_;
    NumberColumn weights_;
    BenchmarkReader benchmark_;
    std::vector<NumberColumn> counts_;
    std::vector<int> columnLabels_;
    std::optional<Coordinates> coordinates_;
    std::vector<Point> places_;
    std::vector<Cohort> cohorts_;
    std::size_t unknownCells_ = 0;
    Omissions untyped_;
    Omissions valueless_;
    Omissions zoneless_;
};

} // namespace

void declareZoneTable(Form& form) {
    form.source(param::input, tr("Individuals or counts"), compat::anyTable)
        .help(tr("Points, a table with a row for each individual or count, or a table of zones by types, either way "
                 "round."));
    form.field(param::typeField, tr("Type field"))
        .optional()
        .help(tr("Leave it empty when each type has a column of counts."));
    form.source(param::zones, tr("Zones"), compat::anyTable)
        .optional()
        .help(tr("Polygons that hold the points, or that the zone field refers to."));
    form.field(param::zoneIdField, tr("Id field of the zones"), param::zones)
        .optional()
        .help(tr("Leave it empty to number the zones."));
    form.field(param::zoneField, tr("Zone field of the input"))
        .optional()
        .help(tr("The zone of each row, when it is not found from its place."));
    form.fields(param::countFields, tr("Count fields"))
        .optional()
        .help(tr("Numbers of individuals: one field, or one for each type, or with a type field, one for each zone. "
                 "With a zone field alone, every other field of numbers is a type."));
    form.question(param::countsAre, tr("What do the count fields count?"),
                  {tr("Individuals, such as firms or trees"), tr("Amounts, such as jobs or tonnes")})
        .since(Release::Third)
        .askedWith(param::countFields)
        .help(
            tr("The tests suppose that each unit chose its zone alone. Firms do, but their jobs do not, so amounts get "
               "their indices and no test."));
    form.field(param::weightField, tr("Weight field"))
        .optional()
        .advanced()
        .help(tr("The size of one individual, such as its basal area or its number of employees."));
    form.fields(param::groupFields, tr("Fields that group the zones"))
        .ownWidget()
        .optional()
        .advanced()
        .help(tr("Finest level first. They are read from the zones if these are given, and otherwise from the input."));
    declareCoordinates(form);
    declareCaseSensitivity(form);
}

ZoneInput::ZoneInput(Run& run, bool needsZones)
    : rows(run, param::input),
      outlines(run.has(param::zones) ? std::make_unique<InputTable>(run, param::zones) : nullptr),
      zones(outlines ? *outlines : rows, outlines || rowsAreZones(run)), types(run.flag(param::caseSensitive)) {
    const QgsAttributeList counts = countColumns(rows);
    hasCounts = !counts.isEmpty();
    knowsSizes = run.has(param::weightField) || !hasCounts;
    const ZoneSource source = zoneSourceOf(run, counts.size(), needsZones);
    if (run.has(param::typeGroupField) && !run.has(param::typeField))
        refuse(tr("%1 needs a TYPE_FIELD, the field that holds each point's type.", run.title(param::typeGroupField)));
    NestingReader zoneGroups(zones.table, param::groupFields);
    NestingReader typeGroups(rows, param::typeGroupField);
    if (outlines) readOutlines(*this, zoneGroups);
    std::vector<Cohort> cohorts;
    std::vector<Cohort> once;
    {
        CohortReader reader(*this, source, counts, zoneGroups, typeGroups);
        cohorts = reader.read();
        once = std::move(reader.withoutRepeats);
    }
    const std::size_t read = cohorts.size();
    mayHoldAmounts =
        !knowsSizes && std::any_of(cohorts.begin(), cohorts.end(), [](const Cohort& one) { return one.count > 1; });
    dropTotals(run, types, typeGroups, &Cohort::type, cohorts, !counts.isEmpty());
    const std::vector<std::uint32_t> margins = dropTotals(run, zones.ids, zoneGroups, &Cohort::zone, cohorts,
                                                          !counts.isEmpty() && source != ZoneSource::Place);
    for (const std::uint32_t margin : margins) {
        if (!zones.features.empty()) zones.features.erase(zones.features.begin() + margin);
        if (!benchmark.empty()) benchmark.erase(benchmark.begin() + margin);
    }
    const std::vector<int> ranks = types.sort();
    for (Cohort& cohort : cohorts) cohort.type = ranks[cohort.type];
    if (!once.empty() && cohorts.size() == read && margins.empty()) {
        for (Cohort& cohort : once) cohort.type = ranks[cohort.type];
        withoutRepeats.emplace(zones.ids.size(), types.size(), std::move(once));
    }
    if (run.has(param::typeField)) types.warn(run, run.text(param::typeField));
    table = run.compute([&](const Progress&) { return ZoneTable(zones.ids.size(), types.size(), std::move(cohorts)); },
                        0.02);
    if (!(table.total() > 0))
        refuseScarce(
            tr("The layer “%1” has no individual in any zone. Check its fields, its filter, and the ids of the zones.",
               rows.name()));
    zoneNesting = zoneGroups.finish(table.zoneCount());
    typeNesting = typeGroups.finish(table.typeCount(), ranks);
    run.note(topic::data(), run.has(param::typeField)
                                ? tr("the rows of “%1”, classed by “%2”", rows.name(), run.text(param::typeField))
                                : tr("the rows of “%1”", rows.name()));
    run.note(topic::table(), (run.has(param::countsAre) && run.choiceIndex(param::countsAre) == 1 && hasCounts
                                  ? tr("a total of %1, for %2 types in %3 zones", table.individuals(),
                                       table.typeCount(), table.zoneCount())
                                  : tr("%1 individuals of %2 types in %3 zones", table.individuals(), table.typeCount(),
                                       table.zoneCount())));
    if (outlines) run.note(topic::zones(), outlines->name());
    if (run.has(param::weightField)) run.note(topic::weightField(), run.text(param::weightField));
    if (const auto empty = std::count(table.zoneTotals().begin(), table.zoneTotals().end(), 0.0); empty > 0)
        run.warn(tr("Zones with no individuals, whose indices are NULL: %1.", empty));
}

void checkIndividuals(Run& run, const ZoneInput& input, SimulationPlan& plan) {
    if (plan.count == 0) return;
    const QString remedy = tr("For a test, give a row for each firm or tree, with its size in WEIGHT_FIELD.");
    if (run.has(param::countsAre) && run.choiceIndex(param::countsAre) == 1 && input.hasCounts) {
        run.warn(tr("Amounts cannot be tested, since their units do not choose their zones one by one.") + ' ' +
                 remedy);
        plan.count = 0;
    } else if (!input.table.hasWholeCounts()) {
        run.warn(tr("The counts are not whole numbers of individuals, so they cannot be tested, and the p-values are "
                    "NULL.") +
                 ' ' + remedy);
        plan.count = 0;
    } else if (input.mayHoldAmounts && !run.has(param::countsAre)) {
        run.caution(
            {Caution::CountsTakenAsIndependent},
            tr("The test holds only if the counts are of individuals, such as firms or trees. For amounts, such as "
               "jobs, it finds differences every time. Say which they are with COUNTS_ARE."));
    }
}

} // namespace semis
