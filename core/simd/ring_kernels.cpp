#include "core/simd/ring_kernels.h"

#include <array>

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

    HWY_INLINE hn::Vec<Doubles> squaredFrom(std::size_t slot) const {
        const Doubles d;
        const auto dx = hn::Sub(hn::LoadU(d, x_ + slot), hn::Set(d, center_.x));
        const auto dy = hn::Sub(hn::LoadU(d, y_ + slot), hn::Set(d, center_.y));
        return hn::MulAdd(dx, dx, hn::Mul(dy, dy));
    }

private:
    HWY_INLINE hn::Vec<hn::Rebind<float, Doubles>> inSteps(std::size_t slot) const {
        return hn::DemoteTo(hn::Rebind<float, Doubles>(),
                            hn::Mul(squaredFrom(slot), hn::Set(Doubles(), steps_.inverseSquaredStep)));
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

/// a / (pi - a) for the angle a of this tangent, to within 1e-15: the ratio of two polynomials of degree 12 that equals
/// it at the 24 Chebyshev nodes of a in [0, pi / 2].
HWY_INLINE hn::Vec<Doubles> excessAt(hn::Vec<Doubles> tangent) {
    static constexpr std::array above{0.3183098861837906, 1.7432188778374358, 5.267442717299135,  11.068217197046812,
                                      17.641580318280738, 22.18277942711315,  22.362730402951243, 18.077561294664154,
                                      11.534976920957874, 5.589267374847622,  1.8869927494143195, 0.3533419153676164};
    static constexpr std::array below{5.1581737340291465, 15.13827379939141, 31.329881656231642, 49.78160618238852,
                                      63.15148753679676,  65.1216475777656,  54.82348420534268,  37.392847641305075,
                                      20.213362015585002, 8.278269332815583, 2.3368816488726587, 0.3533419153676166};
    const Doubles d;
    auto numerator = hn::Set(d, above.back());
    auto denominator = hn::Set(d, below.back());
    HWY_UNROLL(11)
    for (std::size_t power = above.size() - 1; power > 0; --power) {
        numerator = hn::MulAdd(numerator, tangent, hn::Set(d, above[power - 1]));
        denominator = hn::MulAdd(denominator, tangent, hn::Set(d, below[power - 1]));
    }
    return hn::Div(hn::Mul(numerator, tangent), hn::MulAdd(denominator, tangent, hn::Set(d, 1.0)));
}

// Three short loops over a buffer overlap their slow steps better than one long loop does.
void addExcessInRingsKernel(const SortedPoints& grid, std::span<const SlotRange> runs, Point center, LoneEdge edge,
                            const EvenSteps& steps, std::span<const double> limits, double* HWY_RESTRICT sums) {
    const Doubles d;
    const Wholes di;
    const std::size_t lanes = hn::Lanes(di);
    const RingFinder finder(grid, center, steps, limits);
    const auto beyond = hn::Set(di, static_cast<std::int32_t>(limits.size()));
    const auto squaredHeight = hn::Set(d, square(edge.height));
    const auto inverse = hn::Set(d, 1 / square(edge.height));
    // NOLINTBEGIN(cppcoreguidelines-pro-type-member-init)
    std::array<std::int32_t, 256> cells;
    std::array<double, cells.size()> values;
    // NOLINTEND(cppcoreguidelines-pro-type-member-init)
    std::size_t count = 0;
    const auto flush = [&]() HWY_ATTR {
        for (std::size_t i = 0; i < count; i += hn::Lanes(d))
            hn::StoreU(excessAt(hn::LoadU(d, &values[i])), d, &values[i]);
        std::size_t i = 0;
        for (; i + 8 <= count; i += 8) {
            const std::array ahead{cells[i],     cells[i + 1], cells[i + 2], cells[i + 3],
                                   cells[i + 4], cells[i + 5], cells[i + 6], cells[i + 7]};
            for (std::size_t lane = 0; lane < 8; ++lane) sums[ahead[lane] + lane] += values[i + lane];
        }
        for (; i < count; ++i) sums[cells[i]] += values[i];
        count = 0;
    };
    for (const SlotRange run : runs) {
        for (std::size_t slot = run.begin; slot < run.end; slot += lanes) {
            const auto isInRun = hn::Lt(hn::Iota(di, 0), hn::Set(di, static_cast<std::int32_t>(run.end - slot)));
            static_assert(mostLanes == 8);
            hn::StoreU(hn::ShiftLeft<3>(hn::IfThenElse(isInRun, finder.ringsFrom(slot), beyond)), di, &cells[count]);
            HWY_UNROLL(2)
            for (std::size_t lane = 0; lane < lanes; lane += hn::Lanes(d)) {
                const auto squared = finder.squaredFrom(slot + lane);
                const auto crosses = hn::Gt(squared, hn::Set(d, edge.squaredTouching));
                hn::StoreU(hn::Sqrt(hn::IfThenElseZero(crosses, hn::Mul(hn::Sub(squared, squaredHeight), inverse))), d,
                           &values[count + lane]);
            }
            if ((count += lanes) == cells.size()) flush();
        }
    }
    flush();
}

} // namespace semis::simd::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace semis::simd {

HWY_EXPORT(countInRingsKernel);
HWY_EXPORT(addExcessInRingsKernel);

void countInRings(const SortedPoints& grid, std::span<const SlotRange> runs, Point center, const EvenSteps& steps,
                  std::span<const double> limits, std::uint32_t* table) {
    HWY_DYNAMIC_DISPATCH(countInRingsKernel)(grid, runs, center, steps, limits, table);
}

void addExcessInRings(const SortedPoints& grid, std::span<const SlotRange> runs, Point center, LoneEdge edge,
                      const EvenSteps& steps, std::span<const double> limits, double* sums) {
    HWY_DYNAMIC_DISPATCH(addExcessInRingsKernel)(grid, runs, center, edge, steps, limits, sums);
}

} // namespace semis::simd
#endif
