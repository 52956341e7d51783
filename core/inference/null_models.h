#pragma once

#include "core/geometry/window.h"
#include "core/pattern/statistic.h"
#include "core/support/random.h"

#include <functional>

namespace semis {

/// Draws the patterns that an observed one is compared with.
struct NullModel {
    /// The pattern for these curves. What it gives one curve never depends on the others in the list.
    std::function<Pattern(const Pattern& observed, std::span<const TypePair> curves, SimulationKey key,
                          const Progress&)>
        draw;
    /// Curves with the same number can share one draw, and `draw` is given them together. By default, all can.
    std::function<std::int64_t(TypePair)> groupOf;
    /// If set, gives a simulation's curves, in place of the statistic of what `draw` gives.
    std::function<std::vector<double>(const Pattern& observed, std::span<const TypePair>, SimulationKey,
                                      const Statistic&, const Progress&)>
        simulate;
};

inline std::int64_t byReference(TypePair curve) { return curve.reference; }
inline std::int64_t byCurve(TypePair curve) { return curve.reference * (std::int64_t{1} << 30U) + curve.neighbor; }

/// One model for the curves of a type around itself, and another for those between two types.
NullModel withinAndBetween(NullModel within, NullModel between);

/// Draws the places of `count` points of one type.
using PlaceDrawer = std::function<std::vector<Point>(TypeId type, std::size_t count, Random&)>;

/// Each type is placed anew, independently of the others. Values are dropped.
NullModel independentPlaces(PlaceDrawer drawer);

/// The same for a process that may be slow to draw.
using ProcessDrawer = std::function<std::vector<Point>(TypeId type, std::size_t count, Random&, const Progress&)>;
NullModel independentProcesses(ProcessDrawer drawer);

/// Only a curve's neighbours are placed anew, so between two types the reference points stay.
NullModel redrawnNeighbors(const ProcessDrawer& drawer);

/// Deals each type's observed values at random to the points that `places` draws without any.
NullModel withValuesDealt(NullModel places);

/// For a statistic of all the types together: `model` draws every one, whatever the curves.
NullModel ofEveryType(NullModel model);

/// The same number of points of each type, uniform in the window.
PlaceDrawer uniformPlaces(const Window& window);
inline NullModel randomPositions(const Window& window) { return independentPlaces(uniformPlaces(window)); }

/// Each type is drawn among the sites. One that does not share them may not have more points than there are sites.
NullModel randomSites(std::vector<Point> sites, std::vector<bool> sharesSites);

/// Types are permuted; places and values stay.
NullModel randomLabelling();

/// Types are permuted among a curve's cases and controls.
NullModel caseControlLabelling();

/// Values are permuted among the points of each type.
NullModel randomMarks();

/// Types and values are permuted together over the places.
NullModel randomLocation();

/// The reference points stay; the others' types and values are permuted over the other places.
NullModel populationIndependence();

/// A permutation of a pattern's indexes that moves only the points whose type `moves`.
std::vector<std::uint32_t> orderAmong(const Pattern& pattern, const std::function<bool(TypeId)>& moves, Random& random);

} // namespace semis
