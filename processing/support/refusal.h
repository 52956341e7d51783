#pragma once

#include "core/support/progress.h"
#include "processing/support/text.h"

#include <qgsexception.h>
#include <qgsfeedback.h>

namespace semis {

/// Ends the run. The message says what is wrong, where, and what to do.
[[noreturn]] inline void refuse(const QString& message) { throw QgsProcessingException(message); }

struct NothingToAnalyze : QgsProcessingException {
    using QgsProcessingException::QgsProcessingException;
};

/// Ends a run that has too few data. When QGIS iterates over a layer, this skips only the current feature.
[[noreturn]] inline void refuseScarce(const QString& message) { throw NothingToAnalyze(message); }

inline void checkCanceled(const QgsFeedback& feedback) {
    if (feedback.isCanceled()) throw Canceled();
}

/// Refuses a request for more than `limit` of `what`.
inline void checkLimit(double asked, std::size_t limit, const QString& what) {
    if (!(asked <= static_cast<double>(limit)))
        refuse(tr("Too many %1: %2, where the limit is %3. Ask for fewer.", what, asked, limit));
}

} // namespace semis
