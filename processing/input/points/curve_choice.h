#pragma once

#include "processing/input/points/point_input.h"

namespace semis {

/// What an algorithm does with types.
enum class TypeUse {
    Optional,    ///< Without a type field, all the points are one type.
    Required,    ///< It compares a type with the others.
    Pairs,       ///< Required, and the two types of a curve differ.
    Single,      ///< Optional, and without a neighbour type.
    Community,   ///< Required, and all are taken together.
    CaseControl, ///< Required, and the neighbour type is the controls.
    OneCase      ///< The same, for chooseCases.
};

/// TYPE_FIELD, REFERENCE_TYPE, NEIGHBOR_TYPE and CASE_SENSITIVE.
void declareTypes(Form& form, TypeUse use, bool isOptional = false);
void declareCaseSensitivity(Form& form);

/// The curves that the type parameters ask for, by reference type and then neighbour type.
/// Too few points are an error for a lone curve, and a warning among several.
std::vector<TypePair> chooseCurves(Run& run, const PointInput& input, bool caseControl = false);

/// The same for a test between two types that serves both ways round: with no type named, every pair once.
std::vector<TypePair> choosePairsOfTypes(Run& run, const PointInput& input);

/// The one pair of cases and controls. Without a REFERENCE_TYPE, the cases are the rarer of two types.
TypePair chooseCases(Run& run, const PointInput& input);

/// For algorithms with one result: the points of REFERENCE_TYPE, or all of them.
Subset chooseSubset(Run& run, const PointInput& input, std::size_t fewest);

} // namespace semis
