#include "core/simd/math_kernels.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/simd/math_kernels.cpp"
#include <hwy/foreach_target.h> // Before the other Highway headers.

#include <hwy/contrib/math/math-inl.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace semis::simd::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

void squareRootsKernel(std::span<const double> values, double* results) {
    const hn::CappedTag<double, mostLanes> d;
    for (std::size_t i = 0; i < values.size(); i += hn::Lanes(d))
        hn::StoreU(hn::Sqrt(hn::LoadU(d, &values[i])), d, results + i);
}

void exponentialsKernel(std::span<const double> values, double factor, double* results) {
    const hn::CappedTag<double, mostLanes> d;
    for (std::size_t i = 0; i < values.size(); i += hn::Lanes(d))
        hn::StoreU(hn::Exp(d, hn::Mul(hn::LoadU(d, &values[i]), hn::Set(d, factor))), d, results + i);
}

} // namespace semis::simd::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace semis::simd {

HWY_EXPORT(squareRootsKernel);
HWY_EXPORT(exponentialsKernel);

void squareRoots(std::span<const double> values, double* results) {
    HWY_DYNAMIC_DISPATCH(squareRootsKernel)(values, results);
}

void exponentials(std::span<const double> values, double factor, double* results) {
    HWY_DYNAMIC_DISPATCH(exponentialsKernel)(values, factor, results);
}

} // namespace semis::simd
#endif
