#pragma once

#include <optional>
#include <string_view>

namespace semis {

struct Angle {
    enum class Axis { Unknown, Longitude, Latitude };

    double degrees = 0; ///< Negative to the south and the west.
    Axis axis = Axis::Unknown;
};

/// Reads degrees with their minutes, seconds or hemisphere: 2°20′14.5″W, N 48 51.4, -48:51:24, 48d51m24s, 2,35E.
/// A bare number is no angle.
std::optional<Angle> parseAngle(std::string_view text);

} // namespace semis
