#pragma once

#include <qgsprocessingalgorithm.h>

namespace semis {

/// The values with their expressions evaluated, numbers written as text read in any of the usual spellings, and empty
/// ones removed, so that QGIS supplies their defaults. Refuses a text that is no number where one is needed.
QVariantMap plainValues(const QgsProcessingAlgorithm& algorithm, const QVariantMap& parameters,
                        QgsProcessingContext& context);

/// Refuses a plain value that QGIS would not accept. Files are left closed: only the reader can tell if they open.
void checkValues(const QgsProcessingAlgorithm& algorithm, const QVariantMap& values, QgsProcessingContext& context);

/// Refuses, with its question, a parameter that a dialog must ask and that was left empty.
void checkQuestions(const QgsProcessingAlgorithm& algorithm, const QVariantMap& values);

/// The parameter as messages name it: its label and its id.
QString titleOf(const QgsProcessingParameterDefinition& definition);

} // namespace semis
