#include "processing/analysis/local_analysis.h"

#include "processing/analysis/point_output.h"
#include "processing/input/space_input.h"

namespace semis {
namespace {

double readLocalDistance(Run& run, const PointInput& input) {
    const double distance = run.optionalPositive("DISTANCE").value_or(roundedDown(usualReach(input) / 4));
    run.note(tr("Distance"), withUnit(distance, input.plane.unit));
    checkResolution(run, {&distance, 1}, input.plane.unit);
    return distance;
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

void LocalAnalysis::finish(const QString& function, const QString& unit, double benchmark, const LocalValues& local,
                           const QString& moreColumns,
                           const std::function<QVariantList(std::size_t)>& moreCells) const {
    const Curve named{curves.size() == 1 ? input.typeName(curves[0].reference) : QString(),
                      curves.size() == 1 ? input.typeName(curves[0].neighbor) : QString()};
    const QString title = tr("Local %1 at %2", function, withUnit(distance, input.plane.unit));
    writePoints(
        run, input, "OUTPUT", columnsNamed(QString("value p_value p_adjusted ") + verdictColumns + moreColumns),
        local.points,
        [&](std::size_t i) {
            return QVariantList{local.values[i], local.judgements[i].pValue, local.judgements[i].pAdjusted} +
                   verdictCells(local.judgements[i]) + (moreCells ? moreCells(i) : QVariantList());
        },
        named.name().isEmpty() ? title : tr("%1: %2", title, named.name()),
        [&](compat::GeometryType geometry) {
            return divergingStyle(geometry, "value", local.values, benchmark, "verdict = 'significant'", unit);
        });
    if (plan.count == 0) return;
    setVerdict(run, local.judgements);
    Report(run).verdict(verdictTally(tr("Points"), local.judgements, plan.significance) + ' ' +
                        tr("The significant ones are drawn larger."));
}

} // namespace semis
