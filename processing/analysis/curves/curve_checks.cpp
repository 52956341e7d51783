#include "processing/analysis/curves/curve_checks.h"

#include "core/inference/repeats.h"
#include "core/inference/simulation.h"
#include "processing/input/parameters/test_settings.h"

namespace semis {

CurveChecks::CurveChecks(Run& run, const PointInput& input, std::span<const TypePair> types, CurveSet& set)
    : run_(run), input_(input), types_(types), set_(set), perCurve_(set.curves.size() / types.size()) {}

std::size_t CurveChecks::curveCount() const {
    std::size_t count = 0;
    for (const CurveSource& source : sources_) count += source.size;
    return count;
}

void CurveChecks::addSource(const Pattern& pattern, std::vector<TypePair> types, Experiment experiment) {
    const std::size_t size = types.size() * perCurve_;
    sources_.push_back(
        {size, [&pattern, types = std::move(types), experiment = std::move(experiment), perCurve = perCurve_](
                   std::span<const std::uint32_t> wanted, const SimulationPlan& plan, const Progress& progress) {
             // The sectors of two types come together.
             std::vector<TypePair> chosen;
             std::vector<std::uint32_t> positions;
             for (std::size_t i = 0; i < wanted.size(); ++i) {
                 if (i == 0 || wanted[i] / perCurve != wanted[i - 1] / perCurve)
                     chosen.push_back(types[wanted[i] / perCurve]);
                 positions.push_back(static_cast<std::uint32_t>((chosen.size() - 1) * perCurve + wanted[i] % perCurve));
             }
             SimulationTable table =
                 simulateCurves(pattern, chosen, experiment.statistic, experiment.null, plan, progress);
             if (positions.size() == chosen.size() * perCurve) return table;
             return table.ofCurves(positions, table.columns / (chosen.size() * perCurve));
         }});
}

CurveIndex CurveChecks::needingReverses(Check kind) {
    CurveIndex index;
    for (const TypePair types : types_) index.of(types);
    for (std::size_t i = 0; i < types_.size(); ++i)
        if (!types_[i].isIntratype()) set_.curves[i].checks.push_back({kind, {index.of(types_[i].reversed())}});
    return index;
}

void CurveChecks::addCurves(const Statistic& statistic, const NamedNull& null, double areaPower,
                            const SimulationPlan& plan) {
    const bool claimsLinks = plan.count > 0 && null.consultsColocation;
    const bool isBothWays = claimsLinks && traitsOf(null.between).needsTwoTypes;
    addSource(input_.pattern,
              isBothWays ? needingReverses(Check::Reverse).curves() : std::vector(types_.begin(), types_.end()),
              {statistic, null.model(areaPower)});
    if (plan.count > 0 && !null.keepsStacks) addRepeats(statistic, null, areaPower);
    if (!claimsLinks) return;

    const ColocationCheck& colocation = colocation_.emplace(run_, input_, set_.radii);
    CurveIndex index(curveCount());
    for (std::size_t i = 0; i < types_.size(); ++i) {
        if (types_[i].isIntratype()) continue;
        Curve& curve = set_.curves[i];
        const Cautions cautions = colocation.cautionsOf(types_[i]);
        curve.cautions = curve.cautions + cautions;
        if (!cautions.isEmpty()) continue;
        curve.checks.push_back({Check::Colocation, {index.of(types_[i])}});
        curve.checks.push_back({Check::ColocationReverse, {index.of(types_[i].reversed())}});
    }
    if (!index.curves().empty()) sources_.push_back(colocation.source(index.curves()));
}

void CurveChecks::addColocation() {
    const ColocationCheck& colocation = colocation_.emplace(run_, input_, set_.radii);
    for (std::size_t i = 0; i < types_.size(); ++i) set_.curves[i].cautions = colocation.cautionsOf(types_[i]);
    sources_.push_back(colocation.source(needingReverses(Check::Reverse).curves()));
}

void CurveChecks::addRepeats(const Statistic& statistic, const NamedNull& null, double areaPower) {
    const bool isCaseControl = set_.curves[0].isCaseControl;
    const Null kind = isCaseControl ? null.between : null.within;
    const auto isConcerned = [&](TypePair types) { return isCaseControl || types.isIntratype(); };
    if (std::none_of(types_.begin(), types_.end(), isConcerned)) return;
    if (traitsOf(kind).permutes && !doubleEntriesOf(run_, input_).empty())
        addCheck(Check::Repeats, true, input_.pattern,
                 {statistic, amongEqualStacks(null.build(kind, areaPower), input_.pattern)}, isConcerned);
    if (!traitsOf(kind).neverCoincides) return;
    duplicates_ = Duplicates(run_, input_,
                             set_.isOfAllTypes ? everyType(input_.pattern) : std::vector(types_.begin(), types_.end()));
    if (duplicates_.exist())
        addCheck(Check::Repeats, true, duplicates_.thinned(), {statistic, null.build(kind, areaPower)},
                 [&](TypePair types) { return set_.isOfAllTypes || duplicates_.concern(types); });
}

void CurveChecks::addCheck(Check kind, bool isNeeded, const Pattern& pattern, Experiment experiment,
                           const std::function<bool(TypePair)>& wanted) {
    auto next = static_cast<std::uint32_t>(curveCount());
    std::vector<TypePair> checked;
    for (std::size_t i = 0; i < set_.curves.size(); ++i) {
        if (!wanted(types_[i / perCurve_])) continue;
        if (i % perCurve_ == 0) checked.push_back(types_[i / perCurve_]);
        set_.curves[i].checks.push_back({kind, {next++, isNeeded}});
    }
    addSource(pattern, std::move(checked), std::move(experiment));
}

SimulateCurves CurveChecks::simulation(const SimulationPlan& plan) const {
    checkCurvesSize(run_, plan, set_.curves.size(), set_.radii.size());
    // The checks may double what the user asked for.
    checkLimit(static_cast<double>(plan.count * curveCount() * set_.radii.size()),
               2 * (run_.wants(param::outputSimulations) ? limits::simulatedValues : limits::testedValues),
               tr("distances × simulations × curves"));
    return joined(sources_);
}

} // namespace semis
