#include "core/simd/tile_kernels.h"

#include <algorithm>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/simd/tile_kernels.cpp"
#include <hwy/foreach_target.h> // Before the other Highway headers.

#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace semis::simd::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

void addTileToCirclesKernel(const TilePlaces& places, const TileWeights& weights, float offset, float doubt,
                            std::span<TileVisit> visits) {
    const hn::CappedTag<float, 16> d;
    const hn::RebindToSigned<decltype(d)> di;
    const std::size_t lanes = hn::Lanes(d);
    HWY_ALIGN std::array<float, smallTileSize> positions; // NOLINT(cppcoreguidelines-pro-type-member-init)
    for (TileVisit& visit : visits) {
        auto nearest = hn::Set(d, 1.0F);
        for (std::size_t i = 0; i < smallTileSize; i += lanes) {
            const auto dx = hn::Sub(hn::Load(d, &places.x[i]), hn::Set(d, visit.x));
            const auto dy = hn::Sub(hn::Load(d, &places.y[i]), hn::Set(d, visit.y));
            const auto position =
                hn::Max(hn::Sub(hn::Sqrt(hn::MulAdd(dx, dx, hn::Mul(dy, dy))), hn::Set(d, offset)), hn::Set(d, -0.5F));
            hn::Store(position, d, &positions[i]);
            nearest = hn::Min(nearest, hn::Abs(hn::Sub(position, hn::Round(position))));
        }
        visit.isInDoubt = !hn::AllTrue(d, hn::Gt(nearest, hn::Set(d, doubt)));
        if (HWY_UNLIKELY(visit.isInDoubt)) continue;
        for (std::size_t first = 0; first < smallTileSize; first += 4 * lanes) {
            const auto positionsOf = [&](std::size_t part)
                                         HWY_ATTR { return hn::Load(d, &positions[first + part * lanes]); };
            const auto weightsOf = [&](std::size_t part)
                                       HWY_ATTR { return hn::Load(di, &weights.values[first + part * lanes]); };
            // NOLINTBEGIN(readability-isolate-declaration)
            const auto at0 = positionsOf(0), at1 = positionsOf(1), at2 = positionsOf(2), at3 = positionsOf(3);
            const auto weight0 = weightsOf(0), weight1 = weightsOf(1), weight2 = weightsOf(2), weight3 = weightsOf(3);
            // NOLINTEND(readability-isolate-declaration)
            auto circle = hn::Set(d, static_cast<float>(visit.firstCircle));
            const auto added = [&](hn::Vec<decltype(di)> sum, hn::Vec<decltype(d)> at,
                                   hn::Vec<decltype(di)> weight) HWY_ATTR {
                return hn::IfThenElse(hn::RebindMask(di, hn::Lt(at, circle)), hn::Add(sum, weight), sum);
            };
            const SpreadSum* const end = visit.sums + visit.endCircle;
            HWY_UNROLL(1)
            for (SpreadSum* sum = visit.sums + visit.firstCircle; sum < end; ++sum) {
                const auto half = added(added(hn::Load(di, sum->parts.data()), at0, weight0), at1, weight1);
                hn::Store(added(added(half, at2, weight2), at3, weight3), di, sum->parts.data());
                circle = hn::Add(circle, hn::Set(d, 1.0F));
            }
        }
    }
}

} // namespace semis::simd::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace semis::simd {

HWY_EXPORT(addTileToCirclesKernel);

void addTileToCircles(const TilePlaces& places, const TileWeights& weights, float offset, float doubt,
                      std::span<TileVisit> visits) {
    HWY_DYNAMIC_DISPATCH(addTileToCirclesKernel)(places, weights, offset, doubt, visits);
}

} // namespace semis::simd
#endif
