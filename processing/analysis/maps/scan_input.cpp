#include "processing/analysis/maps/scan_input.h"

#include "core/support/columns.h"
#include "processing/analysis/nulls/survey_checks.h"
#include "processing/input/points/curve_choice.h"
#include "processing/support/topics.h"

namespace semis {
namespace {

/// The places come in order.
void addTo(ScanData& data, Point place, double cases, double population) {
    if (data.places.empty() || data.places.back() != place) {
        data.places.push_back(place);
        data.cases.push_back(0);
        data.population.push_back(0);
    }
    data.cases.back() += cases;
    data.population.back() += population;
}

/// The label of each point that the rows hold, by its rank.
QStringList labelsByRank(const PointInput& points) {
    const int column = points.table.fieldOf(param::labelField);
    std::optional<Coordinates> coordinates = points.coordinates;
    QStringList labels;
    if (column < 0 || !coordinates) return labels;
    points.table.forEachRow([&](const Row& row) {
        for (std::size_t part = coordinates->read(row).size(); part > 0; --part) labels << row.text(column);
    });
    return labels;
}

ScanInput readScannedPoints(Run& run) {
    const bool needsRows = run.has(param::labelField) || run.wants(param::outputMembers);
    auto read = std::make_unique<const PointInput>(run, Setting::Plane, NumberFields(),
                                                   needsRows ? PointInput::Rows::Keep : PointInput::Rows::Forget);
    const PointInput& points = *read;
    const QStringList labels = labelsByRank(points);
    const TypePair types = chooseCases(run, points);
    ScanInput input{
        .data = {.isBernoulli = true, .tolerance = points.tolerance}, .plane = points.plane, .points = std::move(read)};
    const std::vector<bool> repeats = doubleEntriesOf(run, points);
    if (!repeats.empty()) input.withoutRepeats = input.data;
    for (std::size_t i = 0; i < points.pattern.size(); ++i) {
        const TypeId type = points.pattern.types[i];
        if (!types.includes(type)) continue;
        const double cases = type == types.reference ? 1 : 0;
        addTo(input.data, points.places()[i], cases, 1);
        input.members.push_back(static_cast<std::uint32_t>(i));
        input.places.push_back(input.data.places.size() - 1);
        if (!labels.isEmpty()) input.labels << labels[static_cast<int>(points.ranks[i])];
        if (input.withoutRepeats && !repeats[i]) addTo(*input.withoutRepeats, points.places()[i], cases, 1);
    }
    run.note(topic::model(), tr("Bernoulli: cases among controls"));
    return input;
}

/// The rows at one place form a zone.
ScanInput gatherZones(std::unique_ptr<const ValuedZones> read) {
    const ValuedZones& zones = *read;
    std::vector<std::tuple<double, double, double, double, std::uint32_t>> rows;
    for (std::uint32_t i = 0; i < zones.values.size(); ++i)
        rows.emplace_back(zones.centers[i].y, zones.centers[i].x, zones.values[i], zones.sizes[i], i);
    std::sort(rows.begin(), rows.end());
    ScanInput input{
        .data = {.isBernoulli = false, .tolerance = zones.tolerance}, .plane = zones.plane, .zones = std::move(read)};
    for (const auto& [y, x, cases, population, zone] : rows) {
        addTo(input.data, {x, y}, cases, population);
        input.members.push_back(zone);
        input.places.push_back(input.data.places.size() - 1);
    }
    zones.table.run().setNumber("POINT_COUNT", static_cast<double>(rows.size()));
    return input;
}

/// By LABEL_FIELD, or else by the column of the `ids`.
void labelZones(ScanInput& input, int ids = -1) {
    const int named = input.zones->table.fieldOf(param::labelField);
    const int column = named >= 0 ? named : ids;
    for (std::size_t i = 0; column >= 0 && i < input.members.size(); ++i)
        input.labels << input.zones->rowOf(input.members[i]).text(column);
}

/// Notes the model of cases in a population, and says whether its risks vary.
bool choosesVaryingRisks(Run& run) {
    run.note(topic::model(), tr("Poisson: cases in a population, at the zones' centroids"));
    run.note(topic::nullModel(), nullName(scanNulls.chosen(run)));
    return scanNulls.chosen(run) == Null::VaryingRisks;
}

void chooseRisks(Run& run, ScanData& data) {
    if (!choosesVaryingRisks(run)) return;
    data.riskVariance = overdispersionOf(data).riskVariance;
    run.note(topic::variationRisks(), tr("%1%", shown(100 * std::sqrt(data.riskVariance), 2)));
}

ScanInput readScannedZones(Run& run) {
    if (!run.has(param::casesField) || !run.has(param::populationField))
        refuse(tr("Zones need both a CASES_FIELD and a POPULATION_FIELD."));
    ScanInput input = gatherZones(std::make_unique<const ValuedZones>(
        run, ValuedZones::Fields{param::casesField, param::populationField, false}));
    labelZones(input);
    if (sumOf(input.data.cases) == 0) refuseScarce(tr("The field “%1” holds no case.", run.text(param::casesField)));
    checkCases(run, input.zones->values, run.text(param::casesField));
    chooseRisks(run, input.data);
    return input;
}

ScanInput readListedCases(Run& run) {
    if (run.has(param::typeField) && !run.has(param::populationField) && !run.has(param::population))
        refuse(tr("Controls cannot go with a TIME_FIELD, strata or separate tables. To scan the cases alone in time, "
                  "clear TYPE_FIELD, and filter the layer to the cases."));
    ScanInput input = gatherZones(std::make_unique<const ValuedZones>(run, std::nullopt));
    std::vector<std::size_t> placeOfZone(input.members.size());
    for (std::size_t i = 0; i < placeOfZone.size(); ++i) placeOfZone[input.members[i]] = input.places[i];
    const CaseList list(*input.zones, placeOfZone, input.data.places.size());
    labelZones(input, list.zoneIdColumn);
    auto cases = std::make_unique<CasesInTime>(run, list, input.data.places.size());
    input.data.cases = cases->law.observed.byPlace();
    input.data.population = cases->law.expected.byPlace();
    if (!cases->steps) {
        chooseRisks(run, input.data);
        return input;
    }
    if (cases->isAlone) {
        run.note(topic::model(), tr("space-time permutation: cases alone"));
    } else if (choosesVaryingRisks(run)) {
        const RiskVariation variation = cases->law.variation = variationOf(cases->law);
        run.note(topic::variationRisks(),
                 tr("%1% from zone to zone, and %2% from step to step", shown(100 * std::sqrt(variation.lasting), 2),
                    shown(100 * std::sqrt(variation.passing), 2)));
    }
    input.dated = std::move(cases);
    return input;
}

} // namespace

ScanInput readScanInput(Run& run) {
    const bool hasZones = run.has(param::casesField) || run.has(param::populationField);
    ScanInput input = needsCaseList(run) ? readListedCases(run)
                      : hasZones         ? readScannedZones(run)
                                         : readScannedPoints(run);
    if (!input.dated && (run.has(param::timeStep) || run.has(param::maxDuration) || run.flag(param::ongoing)))
        refuse(tr("TIME_STEP, MAX_DURATION and ONGOING need a TIME_FIELD."));
    if (run.has(param::maxDistance)) {
        input.data.largestRadius = run.number(param::maxDistance);
        run.note(tr("Largest radius of a disc"), withUnit(input.data.largestRadius, input.plane.unit));
    }
    if (input.withoutRepeats) input.withoutRepeats->largestRadius = input.data.largestRadius;
    return input;
}

} // namespace semis
