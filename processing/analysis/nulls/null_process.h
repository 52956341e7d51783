#pragma once

#include "processing/analysis/nulls/null_choice.h"

namespace semis {

/// The parameters of the null models that are point processes.
void declareNullProcess(Form& form);

/// Draws each curve's neighbours from a process, at their observed count. What was not given is fitted to each type,
/// and logged. Keeps a reference to the input.
NamedNull processNull(Run& run, Null kind, const PointInput& input, std::span<const TypePair> curves);

/// Says that a test against a fitted model says little in its favour.
void noteConservativeTest(Run& run);

} // namespace semis
