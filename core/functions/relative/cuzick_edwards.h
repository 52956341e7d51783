#pragma once

#include "core/functions/curve_points.h"
#include "core/space/space.h"

#include <map>

namespace semis {

/// Cuzick and Edwards's statistics for k from 1 to `largest`, among the cases and controls of each of the `curves`, for
/// relabellings of `observed`. Neighbours that tie for the last places share them equally, and those that cannot be
/// reached all tie beyond the others. The statistics keep a reference to this object.
class CuzickEdwards {
public:
    CuzickEdwards(SharedSpace space, const Pattern& observed, std::span<const TypePair> curves, std::size_t largest,
                  double tolerance, const Progress& progress = {});

    /// T_k: the cases among the k nearest neighbours of the cases.
    Statistic nearest() const;

    /// T_inv(k): the cases nearer to a case than its k-th control. Undefined if there are fewer controls.
    Statistic runs() const;

    static constexpr std::size_t mostCombined = 100;

    /// The weights of the T_k in T_comb. Empty if their covariance is singular, if some point cannot reach enough
    /// others, or beyond mostCombined.
    std::vector<double> combination(TypePair curve, double cases, const Progress& progress = {}) const;

private:
    struct Pool;

    /// Gets a curve's pool, its cases by site, and their total.
    using OfCases = std::function<std::vector<double>(const Pool&, std::span<const double> cases, double allCases,
                                                      const Progress&)>;
    Statistic statistic(OfCases values) const;

    SharedSpace space_;
    std::size_t largest_;
    double tolerance_;
    std::map<TypePair, std::shared_ptr<const Pool>> pools_;
};

} // namespace semis
