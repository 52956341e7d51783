#include "processing/analysis/curves/colocation_check.h"

#include "core/space/layout.h"

namespace semis {

ColocationCheck::ColocationCheck(Run& run, const PointInput& input, const std::vector<double>& radii)
    : counts_(input.pattern.countsByType()),
      layout_(input.metric == Metric::Table ? run.compute([&](const Progress&) { return layOut(*input.space); }, 0)
                                            : std::vector<Point>()),
      colocation_{*input.space, input.pattern, input.metric == Metric::Table ? layout_ : input.places(),
                  DistanceBins(radii, input.tolerance)} {
    run.note(tr("Test of a link between two types"),
             tr("the co-location test of Semis, both ways round, whose level is measured and not proved"));
    if (colocation_.layout.empty())
        run.warn(tr("The co-location test needs the distance between every two places of the table, so it cannot vouch "
                    "for a link between two types."));
}

Cautions ColocationCheck::cautionsOf(TypePair curve) const {
    const std::size_t others = colocation_.pattern.size() - counts_[curve.reference] - counts_[curve.neighbor];
    return others < Colocation::fewestOthers ? Cautions{{Caution::NoLinkTest}} : Cautions();
}

CurveSource ColocationCheck::source(const std::vector<TypePair>& curves) const {
    return {curves.size(), [this, curves](std::span<const std::uint32_t> wanted, const SimulationPlan& plan,
                                          const Progress& progress) {
                std::vector<TypePair> chosen;
                for (const std::uint32_t curve : wanted) chosen.push_back(curves[curve]);
                return colocation_.simulate(chosen, plan, progress);
            }};
}

} // namespace semis
