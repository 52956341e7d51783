#include "core/simd/ring_kernels.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/simd/ring_kernels.cpp"
#include <hwy/foreach_target.h> // Before the other Highway headers.

#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace semis::simd::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

#if HWY_TARGET == HWY_SCALAR
using Singles = hn::CappedTag<float, 1>;
using Doubles = hn::CappedTag<double, 1>;
#else
using Doubles = hn::CappedTag<double, 4>;
using Singles = hn::Repartition<float, Doubles>;
#endif
using Wholes = hn::RebindToSigned<Singles>;

/// As in evenBins, but from the coordinates.
class RingFinder {
public:
    RingFinder(const SortedPoints& grid, Point center, const EvenSteps& steps, std::span<const double> limits)
        : x_(grid.x()), y_(grid.y()), center_(center), steps_(steps), limits_(limits) {}

    HWY_INLINE hn::Vec<Wholes> ringsFrom(std::size_t slot) const {
        const Singles df;
#if HWY_TARGET == HWY_SCALAR
        const auto squared = inSteps(slot);
#else
        const auto squared = hn::Combine(df, inSteps(slot + hn::Lanes(Doubles())), inSteps(slot));
#endif
        const auto position =
            hn::Min(hn::Max(hn::Sub(hn::Sqrt(squared), hn::Set(df, steps_.offset - 0.5F)), hn::Zero(df)),
                    hn::Set(df, static_cast<float>(limits_.size())));
        const auto ring = hn::Round(position);
        if (HWY_UNLIKELY(!hn::AllTrue(df, hn::Lt(hn::Abs(hn::Sub(position, ring)), hn::Set(df, 0.5F - steps_.doubt)))))
            return exactRingsFrom(slot);
        return hn::NearestInt(ring);
    }

private:
    HWY_INLINE hn::Vec<hn::Rebind<float, Doubles>> inSteps(std::size_t slot) const {
        const Doubles d;
        const auto dx = hn::Sub(hn::LoadU(d, x_ + slot), hn::Set(d, center_.x));
        const auto dy = hn::Sub(hn::LoadU(d, y_ + slot), hn::Set(d, center_.y));
        return hn::DemoteTo(hn::Rebind<float, Doubles>(),
                            hn::Mul(hn::MulAdd(dx, dx, hn::Mul(dy, dy)), hn::Set(d, steps_.inverseSquaredStep)));
    }

    HWY_NOINLINE hn::Vec<Wholes> exactRingsFrom(std::size_t slot) const {
        std::array<std::int32_t, mostLanes> rings{};
        for (std::size_t lane = 0; lane < hn::Lanes(Wholes()); ++lane) {
            const double squared = squaredDistance({x_[slot + lane], y_[slot + lane]}, center_);
            auto ring =
                static_cast<std::size_t>(std::clamp(std::sqrt(squared * steps_.inverseSquaredStep) - steps_.offset - 1,
                                                    0.0, static_cast<double>(limits_.size())));
            while (ring < limits_.size() && squared > limits_[ring]) ++ring;
            rings[lane] = static_cast<std::int32_t>(ring);
        }
        return hn::LoadU(Wholes(), rings.data());
    }

    const double* x_;
    const double* y_;
    Point center_;
    EvenSteps steps_;
    std::span<const double> limits_;
};

void countInRingsKernel(const SortedPoints& grid, std::span<const SlotRange> runs, Point center, const EvenSteps& steps,
                        std::span<const double> limits, std::uint32_t* HWY_RESTRICT table) {
    const Wholes di;
    const std::size_t lanes = hn::Lanes(di);
    const RingFinder finder(grid, center, steps, limits);
    const auto beyond = hn::Set(di, static_cast<std::int32_t>(limits.size()));
    const auto stride = hn::Set(di, static_cast<std::int32_t>(limits.size() + 1));
    std::array<std::int32_t, 256> cells; // NOLINT(cppcoreguidelines-pro-type-member-init)
    std::size_t count = 0;
    const auto flush = [&] {
        std::size_t i = 0;
        // Read ahead of the stores, which some processors will not let a load overtake.
        for (; i + 8 <= count; i += 8) {
            const std::array ahead{cells[i],     cells[i + 1], cells[i + 2], cells[i + 3],
                                   cells[i + 4], cells[i + 5], cells[i + 6], cells[i + 7]};
            for (const std::int32_t cell : ahead) ++table[cell];
        }
        for (; i < count; ++i) ++table[cells[i]];
        count = 0;
    };
    for (const SlotRange run : runs) {
        for (std::size_t slot = run.begin; slot < run.end; slot += 2 * lanes) {
            auto first = finder.ringsFrom(slot);
            auto second = finder.ringsFrom(slot + lanes);
            if (HWY_UNLIKELY(slot + 2 * lanes > run.end)) {
                const auto left = hn::Set(di, static_cast<std::int32_t>(run.end - slot));
                first = hn::IfThenElse(hn::Lt(hn::Iota(di, 0), left), first, beyond);
                second = hn::IfThenElse(hn::Lt(hn::Iota(di, static_cast<std::int32_t>(lanes)), left), second, beyond);
            }
            hn::StoreU(hn::Add(hn::Mul(first, stride), second), di, &cells[count]);
            if ((count += lanes) == cells.size()) flush();
        }
    }
    flush();
}

// Not fused, so that every target finds the same sums.
void addToNodesKernel(std::span<const NodeStop> stops, const MarkLanes* marks, const std::int32_t* wanted,
                      NodeLanes* HWY_RESTRICT nodes) {
    const hn::CappedTag<float, MarkLanes::count> d;
    const hn::RebindToSigned<decltype(d)> di;
    for (std::size_t lane = 0; lane < MarkLanes::count; lane += hn::Lanes(d)) {
        const auto types = hn::LoadU(di, wanted + lane);
        const auto add = [&](hn::Vec<decltype(d)> term, float* sums)
                             HWY_ATTR { hn::Store(hn::Add(hn::Load(d, sums + lane), term), d, sums + lane); };
        for (const NodeStop stop : stops) {
            const auto weights = hn::Load(d, &marks[stop.rank].weights[lane]);
            const auto onward = hn::Mul(weights, hn::Set(d, stop.fraction));
            const auto matches = hn::RebindMask(d, hn::Eq(hn::Load(di, &marks[stop.rank].types[lane]), types));
            NodeLanes& node = nodes[stop.node];
            add(weights, node.all.data());
            add(onward, node.allOnward.data());
            add(hn::IfThenElseZero(matches, weights), node.matching.data());
            add(hn::IfThenElseZero(matches, onward), node.matchingOnward.data());
        }
    }
}

} // namespace semis::simd::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace semis::simd {

HWY_EXPORT(countInRingsKernel);
HWY_EXPORT(addToNodesKernel);

void countInRings(const SortedPoints& grid, std::span<const SlotRange> runs, Point center, const EvenSteps& steps,
                  std::span<const double> limits, std::uint32_t* table) {
    HWY_DYNAMIC_DISPATCH(countInRingsKernel)(grid, runs, center, steps, limits, table);
}

void addToNodes(std::span<const NodeStop> stops, const MarkLanes* marks, const std::int32_t* wanted, NodeLanes* nodes) {
    HWY_DYNAMIC_DISPATCH(addToNodesKernel)(stops, marks, wanted, nodes);
}

} // namespace semis::simd
#endif
