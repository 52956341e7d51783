#pragma once

#include <cstddef>

/// Requests beyond these are refused before any work. docs/input.md lists them for users.
namespace semis::limits {

inline constexpr std::size_t points = 200'000'000;
inline constexpr std::size_t distances = 10'000;
inline constexpr std::size_t analyticalDistances = 200;
inline constexpr std::size_t sectors = 360;
inline constexpr std::size_t replicates = 2000;
inline constexpr std::size_t delays = 200;
inline constexpr std::size_t timeSteps = 2000;
inline constexpr std::size_t simulations = 999'999;
inline constexpr std::size_t curves = 100'000;
/// Distances times curves, the rows of the main table.
inline constexpr std::size_t curveRows = 10'000'000;
/// Distances times curves times simulations, in all and then held at once.
inline constexpr std::size_t testedValues = 2'000'000'000;
inline constexpr std::size_t simulatedValues = 250'000'000;
inline constexpr std::size_t pixels = 100'000'000;
inline constexpr std::size_t simulatedPoints = 50'000'000;
inline constexpr std::size_t iterations = 100'000'000'000;
inline constexpr std::size_t covariateValues = 400'000'000;
inline constexpr std::size_t classes = 1000;
inline constexpr std::size_t terms = 200;
inline constexpr std::size_t interactionSteps = 20;
inline constexpr std::size_t mimeticTypes = 30;
inline constexpr std::size_t scannedPlaces = 200'000;
/// Places times steps of time, and then times strata.
inline constexpr std::size_t scannedCells = 10'000'000;
inline constexpr std::size_t populationCells = 100'000'000;
/// Distances times delays.
inline constexpr std::size_t spaceTimeCells = 2500;
inline constexpr std::size_t networkPieces = 10'000'000;
/// Points times sources.
inline constexpr std::size_t sourceDistances = 100'000'000;
inline constexpr std::size_t quadrats = 1'000'000;
inline constexpr std::size_t cellsWithEmptyOnes = 1'000'000;
inline constexpr std::size_t neighborLinks = 100'000'000;
inline constexpr std::size_t spreadsheetRows = 1'048'575;
/// Beyond this size, squares and sums of coordinates or weights would lose their meaning.
inline constexpr double magnitude = 1e50;

} // namespace semis::limits
