#include "processing/framework/forecast.h"

#include "processing/support/text.h"

#include <algorithm>
#include <cmath>

namespace semis {

std::optional<double> Forecast::update(double elapsedSeconds, double shareDone) {
    if (shareDone <= 0 || elapsedSeconds < toldAt_ + std::max(4.0, toldAt_ / 4)) return std::nullopt;
    const double end = elapsedSeconds / shareDone;
    const double left = end - elapsedSeconds;
    const bool isNews =
        std::abs(end - toldEnd_) > std::max(left / 4, 5.0) || elapsedSeconds > toldAt_ + std::max(60.0, end / 10);
    if (left < 5 || !isNews) return std::nullopt;
    toldAt_ = elapsedSeconds;
    toldEnd_ = end;
    return left;
}

QString shownDuration(double seconds) {
    if (seconds < 90) return tr("%1 s", 5 * std::round(seconds / 5));
    if (seconds < 90 * 60) return tr("%1 min", std::round(seconds / 60));
    return seconds < 48 * 3600 ? tr("%1 h", shown(seconds / 3600, 2)) : tr("%1 days", std::round(seconds / 86400));
}

} // namespace semis
