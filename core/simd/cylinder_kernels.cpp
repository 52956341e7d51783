#include "core/simd/cylinder_kernels.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/simd/cylinder_kernels.cpp"
#include <hwy/foreach_target.h> // Before the other Highway headers.

#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace semis::simd::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

/// Kadane's rule: `run` is the largest excess of any run that ends at this step, and `most` that of any so far.
template <class D, class V> HWY_INLINE void extendRun(D df, const float* slopes, V cases, V mean, V& run, V& most) {
    run = hn::Add(hn::ZeroIfNegative(run), hn::NegMulAdd(hn::Load(df, slopes), mean, cases));
    most = hn::Max(most, run);
}

template <class Cell>
HWY_INLINE void raiseExcesses(std::span<StepLanes<Cell>> sums, const StepCheck& check, const LaneLines* lines,
                              float* excesses) {
    const hn::CappedTag<float, 16> df;
    const hn::RebindToSigned<decltype(df)> di;
    for (std::size_t lane = 0; lane < stepLanes; lane += hn::Lanes(df)) {
        auto run0 = hn::Zero(df);
        auto run1 = run0;
        auto run2 = run0;
        auto run3 = run0;
        auto most0 = run0;
        auto most1 = run0;
        auto most2 = run0;
        auto most3 = run0;
        for (std::size_t step = 0; step < sums.size(); ++step) {
            auto counts = hn::Zero(di);
            if constexpr (sizeof(Cell) == 4)
                counts = hn::Load(di, &sums[step].cells[lane]);
            else
                counts = hn::PromoteTo(di, hn::Load(hn::Rebind<Cell, decltype(di)>(), &sums[step].cells[lane]));
            const auto cases = hn::ConvertTo(df, counts);
            const auto mean = hn::Set(df, check.expected[step]);
            extendRun(df, &lines[0].slopes[lane], cases, mean, run0, most0);
            extendRun(df, &lines[1].slopes[lane], cases, mean, run1, most1);
            extendRun(df, &lines[2].slopes[lane], cases, mean, run2, most2);
            extendRun(df, &lines[3].slopes[lane], cases, mean, run3, most3);
        }
        const bool atEnd = check.mustReachEnd;
        auto excess = hn::Load(df, excesses + lane);
        excess = hn::Max(excess, hn::Sub(atEnd ? run0 : most0, hn::Load(df, &lines[0].intercepts[lane])));
        excess = hn::Max(excess, hn::Sub(atEnd ? run1 : most1, hn::Load(df, &lines[1].intercepts[lane])));
        excess = hn::Max(excess, hn::Sub(atEnd ? run2 : most2, hn::Load(df, &lines[2].intercepts[lane])));
        excess = hn::Max(excess, hn::Sub(atEnd ? run3 : most3, hn::Load(df, &lines[3].intercepts[lane])));
        hn::Store(excess, df, excesses + lane);
    }
}

template <class Cell>
HWY_INLINE std::uint32_t addSteps(const StepLanes<Cell>* table, std::span<const std::uint32_t> rows,
                                  std::span<StepLanes<Cell>> sums, const StepCheck& check) {
    const hn::CappedTag<Cell, 64 / sizeof(Cell)> d;
    for (const std::uint32_t row : rows) {
        const StepLanes<Cell>* steps = table + row * sums.size();
        for (std::size_t step = 0; step < sums.size(); ++step)
            for (std::size_t lane = 0; lane < stepLanes; lane += hn::Lanes(d))
                hn::Store(hn::Add(hn::Load(d, &sums[step].cells[lane]), hn::Load(d, &steps[step].cells[lane])), d,
                          &sums[step].cells[lane]);
    }
    alignas(64) std::array<float, stepLanes> excesses{};
    for (std::size_t line = 0; line < check.lines.size(); line += linesTogether)
        raiseExcesses(sums, check, &check.lines[line], excesses.data());
    std::uint32_t doubts = 0;
    for (std::size_t lane = 0; lane < stepLanes; ++lane) doubts |= (excesses[lane] > 0 ? 1U : 0U) << lane;
    return doubts;
}

std::uint32_t addAndCheck16(const StepLanes<std::uint16_t>* table, std::span<const std::uint32_t> rows,
                            std::span<StepLanes<std::uint16_t>> sums, const StepCheck& check) {
    return addSteps(table, rows, sums, check);
}

std::uint32_t addAndCheck32(const StepLanes<std::int32_t>* table, std::span<const std::uint32_t> rows,
                            std::span<StepLanes<std::int32_t>> sums, const StepCheck& check) {
    return addSteps(table, rows, sums, check);
}

} // namespace semis::simd::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace semis::simd {

HWY_EXPORT(addAndCheck16);
HWY_EXPORT(addAndCheck32);

std::uint32_t addAndCheck(const StepLanes<std::uint16_t>* table, std::span<const std::uint32_t> rows,
                          std::span<StepLanes<std::uint16_t>> sums, const StepCheck& check) {
    return HWY_DYNAMIC_DISPATCH(addAndCheck16)(table, rows, sums, check);
}

std::uint32_t addAndCheck(const StepLanes<std::int32_t>* table, std::span<const std::uint32_t> rows,
                          std::span<StepLanes<std::int32_t>> sums, const StepCheck& check) {
    return HWY_DYNAMIC_DISPATCH(addAndCheck32)(table, rows, sums, check);
}

} // namespace semis::simd
#endif
