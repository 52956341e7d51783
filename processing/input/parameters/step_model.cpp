#include "processing/input/parameters/step_model.h"

#include "processing/input/parameters/distances.h"

namespace semis {

std::vector<double> readStepRadii(const Run& run, const QString& parameter) {
    if (!run.has(parameter)) return {};
    std::vector<double> radii = readNumberList(run, parameter);
    if (radii.front() < 1 / limits::magnitude ||
        std::adjacent_find(radii.begin(), radii.end(), std::greater_equal<>()) != radii.end())
        refuse(tr("%1 must be above 0, and rising.", parameter));
    return radii;
}

StraussModel readStepModel(const Run& run, std::vector<double> radii, const QString& radiusParameter,
                           const QString& factorParameter) {
    StraussModel model{std::move(radii),
                       run.has(factorParameter) ? readNumberList(run, factorParameter) : std::vector<double>(1)};
    if (model.factors.size() != model.radii.size())
        refuse(
            tr("%1 lists %2 values and %3 %4. Give one interaction for each radius, with a point as the decimal mark.",
               radiusParameter, model.radii.size(), factorParameter, model.factors.size()));
    return model;
}

QString shownSteps(const StraussModel& model, const QString& unit) {
    QStringList steps;
    for (std::size_t k = 0; k < model.radii.size(); ++k)
        steps << tr("an interaction of %1 up to %2", shown(model.factors[k], 3), withUnit(model.radii[k], unit));
    return steps.join(", ");
}

} // namespace semis
