#include "core/simd/boundary_kernels.h"

#include "core/support/numeric.h"

#include <array>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/simd/boundary_kernels.cpp"
#include <hwy/foreach_target.h> // Before the other Highway headers.

#include <hwy/contrib/math/math-inl.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace semis::simd::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;
using Reals = hn::CappedTag<double, mostLanes>;

void prepareFanKernel(EdgeFan& fan) {
    const Reals d;
    for (std::size_t i = 0; i < fan.count; i += hn::Lanes(d)) {
        const auto height = hn::Max(hn::Abs(hn::LoadU(d, &fan.heights[i])), hn::Set(d, 1e-200));
        hn::StoreU(hn::Atan(d, hn::Div(hn::LoadU(d, &fan.starts[i]), height)), d, &fan.startAngles[i]);
        hn::StoreU(hn::Atan(d, hn::Div(hn::LoadU(d, &fan.ends[i]), height)), d, &fan.endAngles[i]);
    }
}

/// The length of [low, high] within `half` of zero.
template <class V> HWY_INLINE V overlap(V half, double low, double high) {
    const Reals d;
    return hn::Max(hn::Sub(hn::Min(half, hn::Set(d, high)), hn::Max(hn::Neg(half), hn::Set(d, low))), hn::Zero(d));
}

/// Columns of Circles::work. The steps hold what wholly enclosed edges add from one vector of circles onwards.
struct CircleSums {
    double* radii;
    double* inverseRadii;
    double* lostAngles;
    double* triangles;
    double* angleSteps;
    double* triangleSteps;
};

template <bool WithArea>
HWY_INLINE void addEdge(const EdgeFan& fan, std::size_t edge, double tolerance, const Circles& circles,
                        const CircleSums& sums) {
    const Reals d;
    const std::size_t lanes = hn::Lanes(d);
    const double signedHeight = fan.heights[edge];
    const double height = std::abs(signedHeight);
    const double side = signedHeight > 0 ? 1 : -1;
    const double start = fan.starts[edge];
    const double end = fan.ends[edge];
    const std::size_t bands = circles.bandStarts.size() - 1;
    const std::size_t nearBand = circles.bandOf(square(height) + square(std::max({start, -end, 0.0})), bands);
    const std::size_t farBand = circles.bandOf(square(height) + square(std::max(-start, end)), bands);

    std::size_t i = circles.bandStarts[nearBand] / lanes * lanes;
    for (const std::size_t last = circles.bandStarts[farBand + 1]; i < last; i += lanes) {
        const auto radius = hn::LoadU(d, sums.radii + i);
        const auto crosses = hn::Gt(radius, hn::Set(d, height + tolerance));
        if (hn::AllFalse(d, crosses)) continue;
        const auto cosine = hn::Min(hn::Mul(hn::Set(d, height), hn::LoadU(d, sums.inverseRadii + i)), hn::Set(d, 1.0));
        const auto angle =
            overlap(hn::IfThenElseZero(crosses, hn::Acos(d, cosine)), fan.startAngles[edge], fan.endAngles[edge]);
        hn::StoreU(hn::MulAdd(angle, hn::Set(d, side), hn::LoadU(d, sums.lostAngles + i)), d, sums.lostAngles + i);
        if constexpr (WithArea) {
            const auto sine = hn::Sqrt(hn::Mul(hn::Sub(hn::Set(d, 1.0), cosine), hn::Add(hn::Set(d, 1.0), cosine)));
            const auto base = overlap(hn::IfThenElseZero(crosses, hn::Mul(sine, radius)), start, end);
            hn::StoreU(hn::MulAdd(base, hn::Set(d, signedHeight), hn::LoadU(d, sums.triangles + i)), d,
                       sums.triangles + i);
        }
    }
    sums.angleSteps[i] += side * (fan.endAngles[edge] - fan.startAngles[edge]);
    if constexpr (WithArea) sums.triangleSteps[i] += signedHeight * (end - start);
}

template <bool WithArea> void measureAll(const EdgeFan& fan, double tolerance, double largestWeight, Circles& circles) {
    const Reals d;
    const std::size_t lanes = hn::Lanes(d);
    const std::size_t stride = circles.count + padding;
    double* const work = circles.work.data();
    double* const values = circles.values.data();
    const CircleSums sums{
        work, work + stride, work + 2 * stride, work + 3 * stride, work + 4 * stride, work + 5 * stride};
    std::fill_n(values + circles.count, lanes, 0.0);
    for (std::size_t i = 0; i < circles.count; i += lanes) {
        const auto radius = hn::Sqrt(hn::LoadU(d, values + i));
        hn::StoreU(radius, d, sums.radii + i);
        hn::StoreU(hn::Div(hn::Set(d, 1.0), hn::Max(radius, hn::Set(d, 1e-200))), d, sums.inverseRadii + i);
        hn::StoreU(hn::Zero(d), d, sums.lostAngles + i);
        if constexpr (WithArea) hn::StoreU(hn::Zero(d), d, sums.triangles + i);
        sums.angleSteps[i] = sums.triangleSteps[i] = 0;
    }
    for (std::size_t edge = 0; edge < fan.count; ++edge)
        if (fan.heights[edge] != 0) addEdge<WithArea>(fan, edge, tolerance, circles, sums);

    double angleLeft = fan.fullAngle;
    double enclosedTriangles = 0;
    for (std::size_t i = 0; i < circles.count; i += lanes) {
        angleLeft -= sums.angleSteps[i];
        enclosedTriangles += sums.triangleSteps[i];
        const auto angle = hn::Sub(hn::Set(d, angleLeft), hn::LoadU(d, sums.lostAngles + i));
        if constexpr (WithArea) {
            const auto triangles = hn::Add(hn::Set(d, enclosedTriangles), hn::LoadU(d, sums.triangles + i));
            hn::StoreU(hn::Mul(hn::MulAdd(angle, hn::LoadU(d, values + i), triangles), hn::Set(d, 0.5)), d, values + i);
        } else {
            const auto weight = hn::Div(hn::Set(d, 2 * pi), hn::Max(angle, hn::Set(d, 2 * pi / largestWeight)));
            const auto apart = hn::Gt(hn::LoadU(d, sums.radii + i), hn::Set(d, tolerance));
            hn::StoreU(hn::IfThenElse(apart, weight, hn::Set(d, 1.0)), d, values + i);
        }
    }
}

void measureCirclesKernel(const EdgeFan& fan, CircleMeasure measure, double tolerance, double largestWeight,
                          Circles& circles) {
    if (measure == CircleMeasure::DiscArea)
        measureAll<true>(fan, tolerance, largestWeight, circles);
    else
        measureAll<false>(fan, tolerance, largestWeight, circles);
}

/// The angle with these squared sine and cosine, with one square root where Highway's Acos would need two.
HWY_INLINE hn::Vec<Reals> angleOf(hn::Vec<Reals> squaredSine, hn::Vec<Reals> squaredCosine) {
    // asin(sqrt(v)) / sqrt(v) in powers of v - 1/4, interpolated at the 18 Chebyshev nodes of [0, 1/2].
    static constexpr std::array terms{
        1.0471975511965979,  0.2150059743653077,  0.12478243582332885, 0.09725878653409814, 0.0872611133020942,
        0.0850157342875538,  0.08743136575486496, 0.09341799933992555, 0.1026939230781051,  0.11539680499440585,
        0.1318915390409874,  0.15297885646847773, 0.18135627133428103, 0.21508064418268527, 0.22866276387877046,
        0.27465279024267136, 0.576077894430412,   0.7052735073244607};
    const Reals d;
    const auto smaller = hn::Max(hn::Min(squaredSine, squaredCosine), hn::Zero(d));
    const auto t = hn::Sub(smaller, hn::Set(d, 0.25));
    const auto t2 = hn::Mul(t, t);
    const auto t4 = hn::Mul(t2, t2);
    const auto two = [&](std::size_t i)
                         HWY_ATTR { return hn::MulAdd(hn::Set(d, terms[i + 1]), t, hn::Set(d, terms[i])); };
    const auto four = [&](std::size_t i) HWY_ATTR { return hn::MulAdd(two(i + 2), t2, two(i)); };
    const auto high = hn::MulAdd(hn::MulAdd(two(16), t4, four(12)), t4, four(8));
    const auto angle = hn::Mul(hn::Sqrt(smaller), hn::MulAdd(high, hn::Mul(t4, t4), hn::MulAdd(four(4), t4, four(0))));
    return hn::IfThenElse(hn::Lt(squaredSine, squaredCosine), angle, hn::Sub(hn::Set(d, pi / 2), angle));
}

/// Replaces two vectors of circles by `numerator` over each, with one division. SVE's vectors cannot be members of a
/// pair.
HWY_INLINE void divideBoth(double numerator, hn::Vec<Reals>& first, hn::Vec<Reals>& second) {
    const auto shared = hn::Div(hn::Set(Reals(), numerator), hn::Mul(first, second));
    const auto overFirst = hn::Mul(shared, second);
    second = hn::Mul(shared, first);
    first = overFirst;
}

/// What one edge takes from the angle of each circle.
HWY_INLINE hn::Vec<Reals> lostAngle(hn::Vec<Reals> squared, hn::Vec<Reals> inverse, double squaredHeight,
                                    double touching, double start, double end) {
    const Reals d;
    const auto half = angleOf(hn::Mul(hn::Sub(squared, hn::Set(d, squaredHeight)), inverse),
                              hn::Mul(hn::Set(d, squaredHeight), inverse));
    return overlap(hn::IfThenElseZero(hn::Gt(squared, hn::Set(d, touching)), half), start, end);
}

void weighCirclesKernel(const EdgeFan& fan, double tolerance, double largestWeight,
                        std::span<const double> squaredRadii, double* HWY_RESTRICT weights) {
    const Reals d;
    const std::size_t lanes = hn::Lanes(d);
    std::array<std::array<double, 5>, mostWeighedEdges> edges; // NOLINT(cppcoreguidelines-pro-type-member-init)
    std::size_t count = 0;
    for (std::size_t edge = 0; edge < fan.count; ++edge)
        if (const double height = fan.heights[edge]; height != 0)
            edges[count++] = {square(height), square(std::abs(height) + tolerance), fan.startAngles[edge],
                              fan.endAngles[edge], height > 0 ? 1.0 : -1.0};
    const auto least = hn::Set(d, 2 * pi / largestWeight);
    const double fullAngle = fan.fullAngle;
    const auto weigh = [&](const double* from, double* to) HWY_ATTR {
        const auto first = hn::LoadU(d, from);
        const auto second = hn::LoadU(d, from + lanes);
        const auto widest = hn::Max(first, second);
        auto firstInverse = hn::Max(first, hn::Set(d, 1e-150));
        auto secondInverse = hn::Max(second, hn::Set(d, 1e-150));
        divideBoth(1, firstInverse, secondInverse);
        auto firstLeft = hn::Set(d, fullAngle);
        auto secondLeft = firstLeft;
        for (std::size_t edge = 0; edge < count; ++edge) {
            const auto [squaredHeight, touching, start, end, side] = edges[edge];
            if (hn::AllFalse(d, hn::Gt(widest, hn::Set(d, touching)))) continue;
            firstLeft = hn::NegMulAdd(lostAngle(first, firstInverse, squaredHeight, touching, start, end),
                                      hn::Set(d, side), firstLeft);
            secondLeft = hn::NegMulAdd(lostAngle(second, secondInverse, squaredHeight, touching, start, end),
                                       hn::Set(d, side), secondLeft);
        }
        auto firstWeight = hn::Max(firstLeft, least);
        auto secondWeight = hn::Max(secondLeft, least);
        divideBoth(2 * pi, firstWeight, secondWeight);
        const auto apart = hn::Set(d, square(tolerance));
        hn::StoreU(hn::IfThenElse(hn::Gt(first, apart), firstWeight, hn::Set(d, 1.0)), d, to);
        hn::StoreU(hn::IfThenElse(hn::Gt(second, apart), secondWeight, hn::Set(d, 1.0)), d, to + lanes);
    };
    std::array<double, 2 * mostLanes> last{};
    const std::size_t whole = squaredRadii.size() / (2 * lanes) * (2 * lanes);
    std::copy(squaredRadii.begin() + static_cast<std::ptrdiff_t>(whole), squaredRadii.end(), last.begin());
    for (std::size_t i = 0; i < squaredRadii.size(); i += 2 * lanes)
        weigh(i < whole ? &squaredRadii[i] : last.data(), weights + i);
}

} // namespace semis::simd::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace semis::simd {

HWY_EXPORT(prepareFanKernel);
HWY_EXPORT(measureCirclesKernel);
HWY_EXPORT(weighCirclesKernel);

void weighCircles(const EdgeFan& fan, double tolerance, double largestWeight, std::span<const double> squaredRadii,
                  double* weights) {
    HWY_DYNAMIC_DISPATCH(weighCirclesKernel)(fan, tolerance, largestWeight, squaredRadii, weights);
}

void prepareFan(EdgeFan& fan) { HWY_DYNAMIC_DISPATCH(prepareFanKernel)(fan); }

void measureCircles(const EdgeFan& fan, CircleMeasure measure, double tolerance, double largestWeight,
                    Circles& circles) {
    HWY_DYNAMIC_DISPATCH(measureCirclesKernel)(fan, measure, tolerance, largestWeight, circles);
}

} // namespace semis::simd
#endif
