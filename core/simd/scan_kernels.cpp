#include "core/simd/scan_kernels.h"

#include <algorithm>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/simd/scan_kernels.cpp"
#include <hwy/foreach_target.h> // Before the other Highway headers.

#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace semis::simd::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

template <class Cell> HWY_INLINE bool isInDoubt(const Lanes<Cell>& sums, SumCheck check, const float* scores) {
    const hn::CappedTag<float, 16> df;
    const hn::RebindToSigned<decltype(df)> di;
    auto most = hn::Zero(df);
    for (std::size_t lane = 0; lane < Lanes<Cell>::count; lane += hn::Lanes(df)) {
        auto counts = hn::Zero(di);
        if constexpr (sizeof(Cell) == 4)
            counts = hn::Load(di, &sums.cells[lane]);
        else
            counts = hn::PromoteTo(di, hn::Load(hn::Rebind<Cell, decltype(di)>(), &sums.cells[lane]));
        most = hn::Max(
            most, hn::NegMulAdd(hn::Set(df, check.deviation), hn::LoadU(df, scores + lane), hn::ConvertTo(df, counts)));
    }
    return !hn::AllTrue(df, hn::Le(most, hn::Set(df, check.expected)));
}

template <class Cell>
HWY_INLINE std::size_t addChecked(const CheckedRows<Cell>& from, std::size_t next, Lanes<Cell>& sums) {
    const hn::CappedTag<Cell, Lanes<Cell>::count / 2> d;
    const std::size_t lanes = hn::Lanes(d);
    const Lanes<Cell>* const table = from.table;
    const std::uint32_t* const rows = from.rows;
    for (std::size_t begin = next == 0 ? 0 : from.checks[next - 1].end; next < from.checks.size(); ++next) {
        const SumCheck check = from.checks[next];
        for (std::size_t lane = 0; lane < Lanes<Cell>::count; lane += 2 * lanes) {
            auto low = hn::Load(d, &sums.cells[lane]);
            auto high = hn::Load(d, &sums.cells[lane + lanes]);
            HWY_UNROLL(1)
            for (std::size_t i = begin; i < check.end; ++i) {
                low = hn::Add(low, hn::Load(d, &table[rows[i]].cells[lane]));
                high = hn::Add(high, hn::Load(d, &table[rows[i]].cells[lane + lanes]));
            }
            hn::Store(low, d, &sums.cells[lane]);
            hn::Store(high, d, &sums.cells[lane + lanes]);
        }
        if (isInDoubt(sums, check, from.scores)) break;
        begin = check.end;
    }
    return next;
}

std::size_t addUntilDoubt16(const CheckedRows<std::uint16_t>& rows, std::size_t next, Lanes<std::uint16_t>& sums) {
    return addChecked(rows, next, sums);
}

std::size_t addUntilDoubt32(const CheckedRows<std::int32_t>& rows, std::size_t next, Lanes<std::int32_t>& sums) {
    return addChecked(rows, next, sums);
}

} // namespace semis::simd::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace semis::simd {

HWY_EXPORT(addUntilDoubt16);
HWY_EXPORT(addUntilDoubt32);

std::size_t addUntilDoubt(const CheckedRows<std::uint16_t>& rows, std::size_t next, Lanes<std::uint16_t>& sums) {
    return HWY_DYNAMIC_DISPATCH(addUntilDoubt16)(rows, next, sums);
}

std::size_t addUntilDoubt(const CheckedRows<std::int32_t>& rows, std::size_t next, Lanes<std::int32_t>& sums) {
    return HWY_DYNAMIC_DISPATCH(addUntilDoubt32)(rows, next, sums);
}

} // namespace semis::simd
#endif
