#pragma once

#include "core/geometry/window.h"
#include "core/pattern/pattern.h"
#include "core/support/random.h"

#include <functional>

namespace semis {

/// Draws the patterns that an observed one is compared with.
struct NullModel {
    /// The pattern for these curves. What it gives one curve never depends on the others in the list.
    std::function<Pattern(const Pattern& observed, std::span<const TypePair> curves, SimulationKey key)> draw;
    /// The curves that one draw can serve, and so that `draw` is given together.
    enum class Scope { All, SameReference, One } scope = Scope::All;
};

/// Draws the places of `count` points of one type.
using PlaceDrawer = std::function<std::vector<Point>(TypeId type, std::size_t count, Random&)>;

/// Each type is placed anew, independently of the others. Values are dropped.
NullModel independentPlaces(PlaceDrawer drawer);

/// The same number of points of each type, uniform in the window.
NullModel randomPositions(const Window& window);

/// Each type is drawn among the sites. Unless they are `shared`, no type may have more points than there are sites.
NullModel randomSites(std::vector<Point> sites, bool shared);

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

/// The reference points stay; the others move together around the torus.
NullModel randomShift(const Box& torus);

/// A permutation of a pattern's indexes that moves only the points whose type `moves`.
std::vector<std::uint32_t> orderAmong(const Pattern& pattern, const std::function<bool(TypeId)>& moves, Random& random);

} // namespace semis
