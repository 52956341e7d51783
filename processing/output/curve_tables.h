#pragma once

#include "processing/framework/form.h"
#include "processing/framework/run.h"
#include "processing/model/curve_set.h"

namespace semis {

struct CurveTableOptions {
    bool hasSectors = false; ///< OUTPUT and OUTPUT_SUMMARY have a `sector` column.
    bool ranksByExcess = false;
    bool listsAreas = false; ///< OUTPUT has the `area` of each disc.
};

/// The tables, figure, report and p-values of every curve algorithm.
void declareCurveOutputs(Form& form);

void writeCurveTables(Run& run, const CurveSet& set, const std::vector<CurveTest>& tests,
                      const CurveTableOptions& options);

/// "L(r) − r: oak", for a layer's name.
QString layerTitle(const QString& what, const CurveSet& set);

} // namespace semis
