#include "core/functions/window/directional_k.h"

namespace semis {

Statistic directionalKStatistic(const EdgeCorrection& correction, std::size_t sectors, KForm form) {
    const double tolerance = correction.kernel().bins().tolerance();
    const auto count = static_cast<double>(sectors);
    const PairAccumulator bySector = accumulate(sectors, [=](const Pair& pair, const auto& add) {
        const double distance = std::sqrt(dot(pair.offset, pair.offset));
        if (distance <= tolerance) {
            for (std::size_t sector = 0; sector < sectors; ++sector) add(sector, 1);
            return;
        }
        // Rounding must not move a neighbour that lies due east into the sector before.
        const double bearing = std::atan2(pair.offset.x, pair.offset.y) + tolerance / distance + 1e-14;
        add(static_cast<std::size_t>((bearing / (2 * pi) + 1) * count) % sectors, count);
    });
    return curveByCurve([&correction, bySector, form](const CurvePoints& points, const Progress& progress) {
        return expressK(form, correction.estimate(points.pairs(correction.reach()), bySector, progress),
                        correction.radii());
    });
}

} // namespace semis
