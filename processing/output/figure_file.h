#pragma once

#include "processing/framework/form.h"
#include "processing/framework/run.h"
#include "processing/output/figure.h"

namespace semis {

/// OUTPUT_PLOT.
void declarePlot(Form& form);
/// Writes OUTPUT_PLOT, if it was asked for, in the format of its extension.
void writePlot(Run& run, const Figure& figure, const QString& note);

QByteArray toSvg(const Figure& figure, const QString& note = {});

} // namespace semis
