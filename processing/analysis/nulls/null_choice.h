#pragma once

#include "core/inference/null_models.h"
#include "processing/analysis/nulls/null_table.h"
#include "processing/input/points/point_input.h"

#include <set>

namespace semis {

/// NULL_MODEL, and SITES if that is a choice. `sitesSince` is the release that gave the algorithm its SITES.
void declareNullModel(Form& form, const NullMenu& menu, bool advanced = false, Release sitesSince = Release::Second);

/// The null model of a run. It may be one for a type around itself, and another between two types.
struct NamedNull {
    Null within = Null::Positions;
    Null between = Null::Positions;
    /// The model of a kind. `areaPower` is that of shiftInOverlap.
    std::function<NullModel(Null kind, double areaPower)> build;
    QString positionsName;  ///< In place of "random positions", if they are not uniform.
    QByteArray fingerprint; ///< Of what it draws from, beyond the points and the window.
    /// A link between two types is claimed only if the co-location test agrees.
    bool consultsColocation = false;
    bool keepsStacks = false;    ///< It draws the points that share a place together.
    Cautions betweenCautions;    ///< On the curves between two types.
    std::set<TypeId> typesByLaw; ///< Those whose own curves are drawn from a limit law.

    static NamedNull only(Null kind, NullModel model, const QString& name = {});

    Null kindOf(TypePair curve) const { return curve.isIntratype() ? within : between; }
    /// As in "199 simulations of random positions".
    QString nameOf(TypePair curve) const;
    Cautions cautionsOf(TypePair curve) const { return curve.isIntratype() ? Cautions() : betweenCautions; }
    NullModel model(double areaPower = 0) const;
    /// Random positions will come from `positions`.
    void placeWith(NullModel positions, const QString& name);
};

/// The windows in which a statistic holds its level under a null model that wraps the points around.
enum class Wrapping { Anywhere, InRectangles, Nowhere };

/// What a test will do with its null model.
struct NullUse {
    bool simulates = true;
    bool holdsEachPoint = false; ///< As a map does, which needs whole patterns of neighbours.
    bool followsIntensity = false;
    bool isCaseControl = false;
    Wrapping wrapping = Wrapping::Anywhere;
};

/// The null model that NULL_MODEL names. If it is to be simulated, refuses one that cannot test the curves, removes
/// those among several that it leaves unchanged, and cautions where it is known to fail.
NamedNull chooseNull(Run& run, const NullMenu& menu, const PointInput& input, std::vector<TypePair>& curves,
                     NullUse use);

/// The cautions that a null model calls for on these points, whichever way it was chosen.
void vetNull(Run& run, const PointInput& input, Null kind);

/// Uniform points, recorded as the data were.
PlaceDrawer surveyedPositions(const PointInput& input);
/// The same for any independent places in the window.
PlaceDrawer asSurveyed(const PointInput& input, PlaceDrawer drawer);

template <class T> QByteArray bytesOf(const std::vector<T>& values) {
    return {reinterpret_cast<const char*>(values.data()),
            static_cast<int>(std::min<std::size_t>(values.size() * sizeof(T), 1U << 30U))};
}

} // namespace semis
