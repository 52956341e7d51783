#pragma once

#include <QString>

#include <optional>

namespace semis {

/// Decides when a long computation should say how much longer it will take.
class Forecast {
public:
    /// The seconds left, if they are worth telling now: at first, when they have changed much, and now and then.
    std::optional<double> update(double elapsedSeconds, double shareDone);

private:
    double toldAt_ = 0;
    double toldEnd_ = 0;
};

/// As in "3 min".
QString shownDuration(double seconds);

} // namespace semis
