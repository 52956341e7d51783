#pragma once

#include "core/pattern/pattern.h"

namespace semis {

/// The two weights whose ratio M and m compare between a neighbourhood and the whole pattern.
struct WeightPair {
    double numerator = 0;
    double denominator = 0;

    void add(WeightPair other, double factor = 1) {
        numerator += factor * other.numerator;
        denominator += factor * other.denominator;
    }
};

/// Says which points count in the numerator and in the denominator of a curve.
struct TypeRatio {
    TypePair curve;
    bool caseControl = false;

    WeightPair of(TypeId type, double weight) const {
        const bool isNeighbor = curve.neighbor == otherTypes ? type != curve.reference : type == curve.neighbor;
        if (caseControl) return {type == curve.reference ? weight : 0, isNeighbor ? weight : 0};
        return {isNeighbor ? weight : 0, weight};
    }
};

} // namespace semis
