#include "processing/analysis/local_analysis.h"

#include "processing/analysis/zone_output.h"
#include "processing/input/space_input.h"

namespace semis {
namespace {

double readLocalDistance(Run& run, const PointInput& input) {
    const double distance = run.optionalPositive("DISTANCE").value_or(roundedDown(usualReach(input) / 4));
    run.note(tr("Distance"), withUnit(distance, input.plane.unit));
    checkResolution(run, {&distance, 1}, input.plane.unit);
    return distance;
}

/// Writes the points of `byRank`, each with its row and the cells of its index. The individuals that one row counts
/// at one place are written once.
void writePoints(const PointInput& input, const std::vector<std::pair<std::uint32_t, std::size_t>>& byRank,
                 const std::function<QVariantList(std::size_t)>& cells, TableWriter& writer, bool keepsGeometry) {
    Coordinates coordinates = input.coordinates;
    auto next = byRank.begin();
    std::uint32_t rank = 0;
    input.table.forEachRow([&](const Row& row) {
        for (const Point place : coordinates.read(row)) {
            if (next == byRank.end() || next->first != rank++) continue;
            QgsFeature feature = row.feature();
            if (!keepsGeometry || feature.geometry().isMultipart())
                feature.setGeometry(QgsGeometry::fromPointXY({place.x, place.y}));
            writer.add(cells((next++)->second), feature);
        }
    });
}

} // namespace

void declareLocalDistance(Form& form) {
    form.distance("DISTANCE", tr("Distance"))
        .help(tr("The radius of each point's neighbourhood. A good choice is the peak of the curve of K or M."));
}

void declareLocalOutputs(Form& form) {
    declareSimulations(form);
    form.sink("OUTPUT", tr("Points with their values"), compat::pointLayer);
}

LocalAnalysis::LocalAnalysis(Run& run, const PointInput& input, std::vector<TypePair> curves, const NullOptions& nulls)
    : run(run), input(input), curves(std::move(curves)), distance(readLocalDistance(run, input)), plan(readPlan(run)),

      null(chooseNull(run, nulls, input, this->curves, plan.count > 0 ? NullUse::Points : NullUse::None)) {
    if (run.text("NEIGHBOR_TYPE").trimmed() == "*")
        refuse(tr("Each point gets one value, so NEIGHBOR_TYPE must be one type, and not *."));
}

void LocalAnalysis::finish(const QString& function, const QString& unit, double benchmark,
                           const std::function<LocalValues(const Progress&)>& compute) const {
    const LocalValues local = run.compute(compute);
    std::vector<std::pair<std::uint32_t, std::size_t>> byRank;
    for (const std::uint32_t point : local.points) byRank.emplace_back(input.ranks[point], byRank.size());
    std::sort(byRank.begin(), byRank.end());
    byRank.erase(
        std::unique(byRank.begin(), byRank.end(), [](const auto& a, const auto& b) { return a.first == b.first; }),
        byRank.end());

    LayerShape shape = shapeLike(input.table);
    const bool keepsGeometry =
        input.coordinates.usesGeometry() && QgsWkbTypes::flatType(shape.wkbType) == compat::point;
    if (!keepsGeometry) shape.wkbType = compat::point;
    if (input.plane.dataCrs.isValid()) shape.crs = input.plane.dataCrs;
    TableWriter writer(run, "OUTPUT", columnsNamed("value p_value p_adjusted") + columnsNamed(verdictColumns),
                       byRank.size(), shape);
    writePoints(
        input, byRank,
        [&](std::size_t i) {
            return QVariantList{local.values[i], local.judgements[i].pValue, local.judgements[i].pAdjusted} +
                   verdictCells(local.judgements[i]);
        },
        writer, keepsGeometry);
    const Curve named{curves.size() == 1 ? input.typeName(curves[0].reference) : QString(),
                      curves.size() == 1 ? input.typeName(curves[0].neighbor) : QString()};
    const QString title = tr("Local %1 at %2", function, withUnit(distance, input.plane.unit));
    writer.finish(named.name().isEmpty() ? title : tr("%1: %2", title, named.name()),
                  divergingStyle(compat::points, "value", local.values, benchmark, "verdict = 'significant'", unit));
    if (plan.count == 0) return;
    setVerdict(run, local.judgements);
    Report(run).verdict(verdictTally(tr("Points"), local.judgements, plan.significance) + ' ' +
                        tr("The significant ones are drawn larger."));
}

} // namespace semis
