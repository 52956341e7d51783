#pragma once

#include "processing/results/curve_set.h"

namespace semis {

/// "clustered from 8 to 54 m; regular at 60 m", from the side of its envelope on which a curve lies at each distance.
QString describeDepartures(std::span<const double> radii, std::span<const double> sides, const Wording& wording,
                           const QString& unit);

/// "with 1.8 times as many neighbours within 12 m". An unknown effect gives the values of the `function`.
QString describeEffect(Effect effect, const EffectSize& size, const QString& function, const QString& unit);

/// What any curve claims. `finding` is what it shows if it is significant, and `reach` how far it was tested.
Claim claimOn(const Curve& curve, const Judgement& judgement, const QString& finding, const QString& reach);

/// Gives a claim its gist, from the same sides. A curve of an unknown effect may speak of marks, and not of its type.
void summarize(Claim& claim, const Curve& curve, Effect effect, std::span<const double> sides);

/// That of the curve at `index`. `tests` are those of the set's whole table.
Claim claimOn(const CurveSet& set, std::size_t index, std::span<const CurveTest> tests, const EffectSize& effect,
              double significance);

/// Under this, a test can find only a very strong structure.
inline constexpr double fewPoints = 15;

} // namespace semis
