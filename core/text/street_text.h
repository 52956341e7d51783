#pragma once

#include <optional>
#include <string_view>

namespace semis {

/// The km/h in "50", "50 km/h" or "30 mph", or the lowest of several as in "50;70". Nothing for any other text, or
/// for 0, which stands for an unknown speed.
std::optional<double> parseSpeed(std::string_view text);

/// The value of a key among OpenStreetMap's tags, as GDAL lists them: "oneway"=>"yes","lanes"=>"2". Empty if it has
/// none.
std::string_view tagIn(std::string_view tags, std::string_view key);

} // namespace semis
