#include "core/simd/math_kernels.h"

#include <algorithm>
#include <array>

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

void evenBinsKernel(std::span<const double> squaredDistances, const EvenSteps& steps, std::span<const double> limits,
                    std::int32_t* HWY_RESTRICT bins) {
    const hn::CappedTag<double, mostLanes> d;
    const auto inSteps = [scale = steps.inverseSquaredStep, d](const double* from) HWY_ATTR {
        return hn::DemoteTo(hn::Rebind<float, decltype(d)>(), hn::Mul(hn::LoadU(d, from), hn::Set(d, scale)));
    };
#if HWY_TARGET == HWY_SCALAR
    const hn::Rebind<float, decltype(d)> df;
#else
    const hn::Repartition<float, decltype(d)> df;
#endif
    const hn::RebindToSigned<decltype(df)> di;
    const auto offset = hn::Set(df, steps.offset - 0.5F);
    const auto sure = hn::Set(df, 0.5F - steps.doubt);
    const std::size_t lanes = hn::Lanes(df);
    for (std::size_t i = 0; i < squaredDistances.size(); i += lanes) {
        const double* const from = &squaredDistances[i];
#if HWY_TARGET == HWY_SCALAR
        const auto squared = inSteps(from);
#else
        const auto squared = hn::Combine(df, inSteps(from + lanes / 2), inSteps(from));
#endif
        // Whole in the middle of a bin.
        const auto position = hn::Max(hn::Sub(hn::Sqrt(squared), offset), hn::Zero(df));
        const auto bin = hn::Round(position);
        hn::StoreU(hn::ConvertTo(di, bin), di, bins + i);
        if (HWY_LIKELY(hn::AllTrue(df, hn::Lt(hn::Abs(hn::Sub(position, bin)), sure)))) continue;
        for (std::size_t lane = 0; lane < lanes; ++lane) {
            std::int32_t& exact = bins[i + lane];
            exact = std::max(exact - 1, 0);
            while (from[lane] > limits[exact]) ++exact;
        }
    }
}

template <class Real>
HWY_INLINE std::pair<double, double> twoDotProductsOf(std::span<const Real> kernel, const Real* first,
                                                      const Real* second) {
    constexpr std::size_t width = 32 / sizeof(Real);
    const hn::CappedTag<Real, width> d;
    std::array<Real, 2 * width> sums{};
    for (std::size_t lane = 0; lane < width; lane += hn::Lanes(d)) {
        // NOLINTNEXTLINE(readability-isolate-declaration)
        auto firstLow = hn::Zero(d), firstHigh = firstLow, secondLow = firstLow, secondHigh = firstLow;
        for (std::size_t i = lane; i < kernel.size(); i += 2 * width) {
            const auto low = hn::LoadU(d, &kernel[i]);
            const auto high = hn::LoadU(d, &kernel[i + width]);
            firstLow = hn::Add(firstLow, hn::Mul(low, hn::LoadU(d, first + i)));
            firstHigh = hn::Add(firstHigh, hn::Mul(high, hn::LoadU(d, first + i + width)));
            secondLow = hn::Add(secondLow, hn::Mul(low, hn::LoadU(d, second + i)));
            secondHigh = hn::Add(secondHigh, hn::Mul(high, hn::LoadU(d, second + i + width)));
        }
        hn::StoreU(hn::Add(firstLow, firstHigh), d, &sums[lane]);
        hn::StoreU(hn::Add(secondLow, secondHigh), d, &sums[width + lane]);
    }
    const auto four = [&](std::size_t i) { return (sums[i] + sums[i + 1]) + (sums[i + 2] + sums[i + 3]); };
    if constexpr (width == 4)
        return {four(0), four(4)};
    else
        return {four(0) + four(4), four(8) + four(12)};
}

std::pair<double, double> twoDotProducts64(std::span<const double> kernel, const double* first, const double* second) {
    return twoDotProductsOf(kernel, first, second);
}

std::pair<double, double> twoDotProducts32(std::span<const float> kernel, const float* first, const float* second) {
    return twoDotProductsOf(kernel, first, second);
}

void shareBetweenNodesKernel(std::span<const double> distances, NodeScale scale, const double* weights,
                             double* shares) {
    const hn::CappedTag<double, 4> d;
    // NOLINTBEGIN(cppcoreguidelines-pro-type-member-init)
    std::array<std::int32_t, mostShared> nodes;
    std::array<double, mostShared> fractions;
    // NOLINTEND(cppcoreguidelines-pro-type-member-init)
    const hn::Rebind<std::int32_t, decltype(d)> di;
    for (std::size_t i = 0; i < distances.size(); i += hn::Lanes(d)) {
        const auto position =
            hn::Min(hn::Add(hn::Mul(hn::LoadU(d, &distances[i]), hn::Set(d, scale.perUnit)), hn::Set(d, scale.first)),
                    hn::Set(d, scale.last));
        const auto node = hn::DemoteTo(di, position);
        hn::StoreU(node, di, &nodes[i]);
        hn::StoreU(hn::Sub(position, hn::PromoteTo(d, node)), d, &fractions[i]);
    }
    static constexpr std::array<double, 8> line{1, 1, 0, 0, -1, -1, 1, 1};
    for (std::size_t lane = 0; lane < 4; lane += hn::Lanes(d)) {
        const auto atNode = hn::LoadU(d, &line[lane]);
        const auto slope = hn::LoadU(d, &line[4 + lane]);
        const auto termOf = [&](std::size_t i) HWY_ATTR {
            return hn::Mul(hn::LoadDup128(d, weights + 2 * i + lane % 2),
                           hn::Add(atNode, hn::Mul(slope, hn::Set(d, fractions[i]))));
        };
        const auto add = [&](std::size_t node, hn::Vec<decltype(d)> term) HWY_ATTR {
            hn::StoreU(hn::Add(hn::LoadU(d, shares + 4 * node + lane), term), d, shares + 4 * node + lane);
        };
        std::size_t i = 0;
        for (; i + 4 <= distances.size(); i += 4) {
            const std::array four{nodes[i], nodes[i + 1], nodes[i + 2], nodes[i + 3]};
            add(four[0], termOf(i));
            add(four[1], termOf(i + 1));
            add(four[2], termOf(i + 2));
            add(four[3], termOf(i + 3));
        }
        for (; i < distances.size(); ++i) add(nodes[i], termOf(i));
    }
}

} // namespace semis::simd::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace semis::simd {

HWY_EXPORT(squareRootsKernel);
HWY_EXPORT(exponentialsKernel);
HWY_EXPORT(evenBinsKernel);
HWY_EXPORT(twoDotProducts64);
HWY_EXPORT(twoDotProducts32);
HWY_EXPORT(shareBetweenNodesKernel);

void shareBetweenNodes(std::span<const double> distances, NodeScale scale, const double* weights, double* shares) {
    HWY_DYNAMIC_DISPATCH(shareBetweenNodesKernel)(distances, scale, weights, shares);
}

void evenBins(std::span<const double> squaredDistances, const EvenSteps& steps, std::span<const double> limits,
              std::int32_t* bins) {
    HWY_DYNAMIC_DISPATCH(evenBinsKernel)(squaredDistances, steps, limits, bins);
}

std::pair<double, double> twoDotProducts(std::span<const double> kernel, const double* first, const double* second) {
    return HWY_DYNAMIC_DISPATCH(twoDotProducts64)(kernel, first, second);
}

std::pair<double, double> twoDotProducts(std::span<const float> kernel, const float* first, const float* second) {
    return HWY_DYNAMIC_DISPATCH(twoDotProducts32)(kernel, first, second);
}

void squareRoots(std::span<const double> values, double* results) {
    HWY_DYNAMIC_DISPATCH(squareRootsKernel)(values, results);
}

void exponentials(std::span<const double> values, double factor, double* results) {
    HWY_DYNAMIC_DISPATCH(exponentialsKernel)(values, factor, results);
}

} // namespace semis::simd
#endif
