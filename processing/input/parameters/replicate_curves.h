#pragma once

#include "processing/framework/form.h"
#include "processing/input/table/labels.h"

namespace semis {

class Run;

/// INPUT as a table of curves, and the design of the study.
void declareReplicateCurves(Form& form);

/// The curve of one replicate.
struct ObservedCurve {
    int replicate;
    std::vector<double> values;
    std::vector<double> pairs;     ///< Undefined where they are not known.
    std::vector<double> benchmark; ///< The same.
};

/// The replicates' curves of one pair of types.
struct CurvesOfTypes {
    QString reference;
    QString neighbor;
    int sector = 0;
    std::vector<double> radii;
    std::vector<ObservedCurve> curves;
};

struct ReplicateCurves {
    explicit ReplicateCurves(Run& run);

    QString name; ///< Of the table.
    Labels replicates;
    Labels groups;
    Labels subjects;
    std::vector<int> groupOf;   ///< For each replicate.
    std::vector<int> subjectOf; ///< The same; empty without a SUBJECT_FIELD.
    std::vector<int> standOf;   ///< The same, from the column `stand`; negative where that is empty.
    std::vector<CurvesOfTypes> byTypes;
};

} // namespace semis
