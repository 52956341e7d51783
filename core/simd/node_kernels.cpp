#include "core/simd/node_kernels.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/simd/node_kernels.cpp"
#include <hwy/foreach_target.h> // Before the other Highway headers.

#include <hwy/cache_control.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace semis::simd::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

// Not fused, so that every target finds the same sums.
void addToNodesKernel(std::span<const NodeStop> stops, const MarkLanes* marks, const std::int32_t* wanted,
                      NodeLanes* HWY_RESTRICT nodes) {
    const hn::CappedTag<float, MarkLanes::count> d;
    const hn::RebindToSigned<decltype(d)> di;
    // A batch's marks outgrow the caches, so they are fetched this many stops early.
    constexpr std::size_t lead = 48;
    for (std::size_t lane = 0; lane < MarkLanes::count; lane += hn::Lanes(d)) {
        const auto types = hn::LoadU(di, wanted + lane);
        const auto add = [&](hn::Vec<decltype(d)> term, float* sums)
                             HWY_ATTR { hn::Store(hn::Add(hn::Load(d, sums + lane), term), d, sums + lane); };
        const auto addStop = [&](NodeStop stop) HWY_ATTR {
            const auto weights = hn::Load(d, &marks[stop.rank].weights[lane]);
            const auto onward = hn::Mul(weights, hn::Set(d, stop.fraction));
            const auto matches = hn::RebindMask(d, hn::Eq(hn::Load(di, &marks[stop.rank].types[lane]), types));
            const auto staying = hn::Sub(weights, onward);
            NodeLanes* const node = nodes + stop.node;
            add(staying, node[0].all.data());
            add(hn::IfThenElseZero(matches, staying), node[0].matching.data());
            add(onward, node[1].all.data());
            add(hn::IfThenElseZero(matches, onward), node[1].matching.data());
        };
        std::size_t i = 0;
        for (; i + 4 <= stops.size(); i += 4) {
            const std::array ahead{stops[i], stops[i + 1], stops[i + 2], stops[i + 3]};
            if (i + 4 + lead <= stops.size())
                for (std::size_t later = 0; later < 4; ++later) hwy::Prefetch(marks + stops[i + lead + later].rank);
            addStop(ahead[0]);
            addStop(ahead[1]);
            addStop(ahead[2]);
            addStop(ahead[3]);
        }
        for (; i < stops.size(); ++i) addStop(stops[i]);
    }
}

} // namespace semis::simd::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace semis::simd {

HWY_EXPORT(addToNodesKernel);

void addToNodes(std::span<const NodeStop> stops, const MarkLanes* marks, const std::int32_t* wanted, NodeLanes* nodes) {
    HWY_DYNAMIC_DISPATCH(addToNodesKernel)(stops, marks, wanted, nodes);
}

} // namespace semis::simd
#endif
