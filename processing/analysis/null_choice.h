#pragma once

#include "core/inference/null_models.h"
#include "processing/input/point_input.h"
#include "processing/model/curve_set.h"

namespace semis {

enum class Null { Positions, Labelling, Shift, Sites, Location, Independence };
using NullOptions = std::vector<Null>;

/// The order of each list is public: it gives the indexes of NULL_MODEL.
inline const NullOptions topographicNulls{Null::Positions, Null::Labelling, Null::Shift};
inline const NullOptions topographicNullsWithSites{Null::Positions, Null::Labelling, Null::Shift, Null::Sites};
inline const NullOptions relativeNulls{Null::Location, Null::Labelling, Null::Independence};

/// NULL_MODEL, and SITES if that is an option.
void declareNullModel(Form& form, const NullOptions& options, bool advanced = false);

struct NamedNull {
    Null kind;
    NullModel model;
    QString name;           ///< As in "199 simulations of random positions".
    QByteArray fingerprint; ///< Of what it draws from, beyond the points and the window.
};

NamedNull namedNull(Null kind, NullModel model);

/// The null model that NULL_MODEL names. If `isUsed`, refuses one that cannot test the curves, and removes
/// those among several that it leaves unchanged.
NamedNull chooseNull(Run& run, const NullOptions& options, const PointInput& input, std::vector<TypePair>& curves,
                     bool isUsed);

/// Random positions never coincide.
void warnOfDuplicates(Run& run, const PointInput& input, std::span<const TypePair> curves);

/// The words for more or fewer neighbours than the null model gives.
Wording neighborWording(Null kind, TypePair curve);

template <class T> QByteArray bytesOf(const std::vector<T>& values) {
    return {reinterpret_cast<const char*>(values.data()),
            static_cast<int>(std::min<std::size_t>(values.size() * sizeof(T), 1U << 30U))};
}

} // namespace semis
