#pragma once

#include "processing/results/test_result.h"

namespace semis {

/// What several claims show together, as in "All 6 species are clustered". `typeField` tells what the types are.
QString headline(const TestResult& result, const QString& typeField);

/// "species", "sectors" or "types", by the name of their field.
QString typesIn(const QString& typeField);

} // namespace semis
