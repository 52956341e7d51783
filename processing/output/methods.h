#pragma once

#include "processing/results/test_result.h"

namespace semis {

/// How a result was tested, in sentences for a paper; empty if it was not.
QString describeTesting(const Run& run, const TestResult& result);

/// A paragraph to paste into a paper, from the run's notes. Each of the `sources` begins with its authors and year.
QString methodsParagraph(const Run& run, const QString& testing, const QStringList& sources);

} // namespace semis
