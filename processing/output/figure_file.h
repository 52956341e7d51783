#pragma once

#include "processing/figure/figure.h"
#include "processing/framework/form.h"
#include "processing/framework/run.h"

namespace semis {

/// OUTPUT_PLOT, with its title, size and resolution.
void declarePlot(Form& form);
/// Writes OUTPUT_PLOT, if it was asked for, in the format of its extension.
void writePlot(Run& run, Sheet sheet);

} // namespace semis
