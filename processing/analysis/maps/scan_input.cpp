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

ScanInput readScannedZones(Run& run) {
    if (!run.has(param::casesField) || !run.has(param::populationField))
        refuse(tr("Zones need both a CASES_FIELD and a POPULATION_FIELD."));
    auto read = std::make_unique<const ValuedZones>(run, param::casesField, param::populationField, false);
    const ValuedZones& zones = *read;
    const int labelColumn = zones.table.fieldOf(param::labelField);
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
        if (labelColumn >= 0) input.labels << zones.rowOf(zone).text(labelColumn);
    }
    if (sumOf(input.data.cases) == 0) refuseScarce(tr("The field “%1” holds no case.", run.text(param::casesField)));
    checkCases(run, zones.values, run.text(param::casesField));
    run.note(topic::model(), tr("Poisson: cases in a population, at the zones' centroids"));
    run.setNumber("POINT_COUNT", static_cast<double>(rows.size()));
    const Null kind = scanNulls.chosen(run);
    if (kind == Null::VaryingRisks) input.data.riskVariance = overdispersionOf(input.data).riskVariance;
    run.note(topic::nullModel(), nullName(kind));
    if (kind == Null::VaryingRisks)
        run.note(topic::variationRisks(), tr("%1%", shown(100 * std::sqrt(input.data.riskVariance), 2)));
    return input;
}

} // namespace

ScanInput readScanInput(Run& run) {
    return run.has(param::casesField) || run.has(param::populationField) ? readScannedZones(run)
                                                                         : readScannedPoints(run);
}

} // namespace semis
