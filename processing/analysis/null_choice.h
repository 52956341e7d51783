#pragma once

#include "core/inference/null_models.h"
#include "processing/input/point_input.h"
#include "processing/model/curve_set.h"

namespace semis {

enum class Null {
    Positions,
    Labelling,
    Shift,
    Sites,
    Location,
    Independence,
    Automatic,
    // The processes come last, and those after this one have points that interact.
    Uneven,
    Thomas,
    Matern,
    Strauss,
    Mimetic,
    FoundClusters,
    Discs
};
using NullOptions = std::vector<Null>;

/// The order of each list is public: it gives the indexes of NULL_MODEL.
inline const NullOptions topographicNulls{Null::Positions, Null::Labelling, Null::Shift,         Null::Sites,
                                          Null::Automatic, Null::Uneven,    Null::Thomas,        Null::Matern,
                                          Null::Strauss,   Null::Mimetic,   Null::FoundClusters, Null::Discs};
inline const NullOptions relativeNulls{Null::Location, Null::Labelling, Null::Independence, Null::Automatic};

/// NULL_MODEL, and SITES if that is an option. `sitesSince` is the release that gave the algorithm its SITES.
void declareNullModel(Form& form, const NullOptions& options, bool advanced = false,
                      Release sitesSince = Release::Second);

QString nullName(Null kind);

/// The null model of a run. It may be one for a type around itself, and another between two types.
struct NamedNull {
    Null within = Null::Positions;
    Null between = Null::Positions;
    /// The model of a kind. `areaPower` is that of shiftInOverlap.
    std::function<NullModel(Null kind, double areaPower)> build;
    QString positionsName;  ///< In place of "random positions", if they are not uniform.
    QByteArray fingerprint; ///< Of what it draws from, beyond the points and the window.

    static NamedNull only(Null kind, NullModel model, const QString& name = {});

    Null kindOf(TypePair curve) const { return curve.isIntratype() ? within : between; }
    /// As in "199 simulations of random positions".
    QString nameOf(TypePair curve) const;
    NullModel model(double areaPower = 0) const;
    /// Random positions will come from `positions`.
    void placeWith(NullModel positions, const QString& name);
};

/// What a test can do with a null model.
enum class NullUse {
    None,   ///< There are no simulations.
    Curves, ///< It takes a statistic of the whole pattern.
    Points  ///< It holds each point in turn, and needs whole patterns of neighbours.
};

/// The null model that NULL_MODEL names. Unless it is not used, refuses one that cannot test the curves, and removes
/// those among several that it leaves unchanged.
NamedNull chooseNull(Run& run, const NullOptions& options, const PointInput& input, std::vector<TypePair>& curves,
                     NullUse use);

/// Uniform points, recorded as the data were.
PlaceDrawer surveyedPositions(const PointInput& input);
/// The same for any independent places in the window.
PlaceDrawer asSurveyed(const PointInput& input, PlaceDrawer drawer);

/// Random positions coincide only as often as rounding makes them.
void warnOfDuplicates(Run& run, const PointInput& input, std::span<const TypePair> curves);

/// For the statistics on which random shift does not hold its level.
void warnOfRoughShift(Run& run, const NamedNull& null, std::span<const TypePair> curves);

/// The words for more or fewer neighbours than the null model gives.
Wording neighborWording(Null kind, TypePair curve);

template <class T> QByteArray bytesOf(const std::vector<T>& values) {
    return {reinterpret_cast<const char*>(values.data()),
            static_cast<int>(std::min<std::size_t>(values.size() * sizeof(T), 1U << 30U))};
}

} // namespace semis
