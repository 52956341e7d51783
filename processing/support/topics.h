#pragma once

#include "processing/support/text.h"

/// The labels of the notes that the paragraph of methods is made from, so that a run and that paragraph cannot differ.
namespace semis::topic {

inline QString areaWindow() { return tr("Area of the window"); }
inline QString bandwidth() { return tr("Bandwidth"); }
inline QString comparison() { return tr("Comparison"); }
inline QString data() { return tr("Data"); }
inline QString delays() { return tr("Delays"); }
inline QString distances() { return tr("Distances"); }
inline QString edgeCorrection() { return tr("Edge correction"); }
inline QString globalEnvelope() { return tr("Global envelope"); }
inline QString habitats() { return tr("Habitats"); }
inline QString intensity() { return tr("Intensity"); }
inline QString largestDisc() { return tr("Largest disc"); }
inline QString markField() { return tr("Mark field"); }
inline QString measureDistance() { return tr("Measure of distance"); }
inline QString model() { return tr("Model"); }
inline QString neighbors() { return tr("Neighbours"); }
inline QString nullModel() { return tr("Null model"); }
inline QString numberPoints() { return tr("Number of points"); }
inline QString orderDiversity() { return tr("Order of diversity"); }
inline QString points() { return tr("Points"); }
inline QString quadrats() { return tr("Quadrats"); }
inline QString randomSeed() { return tr("Random seed"); }
inline QString rates() { return tr("Rates"); }
inline QString replicates() { return tr("Replicates"); }
inline QString sectors() { return tr("Sectors"); }
inline QString statistics() { return tr("Statistics"); }
inline QString strata() { return tr("Strata"); }
inline QString table() { return tr("Table"); }
inline QString testsZones() { return tr("Tests of the zones"); }
inline QString timeSteps() { return tr("Steps of time"); }
inline QString typeField() { return tr("Type field"); }
inline QString typeCases() { return tr("Type of the cases"); }
inline QString variationRisks() { return tr("Variation of the risks"); }
inline QString weightField() { return tr("Weight field"); }
inline QString zones() { return tr("Zones"); }

} // namespace semis::topic
