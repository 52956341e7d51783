#pragma once

#include "core/geometry/lattice.h"
#include "core/inference/null_models.h"

namespace semis {

/// How the points came to be recorded, which simulated points must share with them.
struct Recording {
    Lattice lattice;
    /// For an estimated window: the places of the points that define it, type by type.
    std::vector<std::vector<Point>> pinned;

    /// Pins one point at each of the `corners`, which are places of the pattern.
    void pin(const Pattern& pattern, std::span<const Point> corners);
    bool isPlain() const { return !lattice.exists() && pinned.empty(); }

    /// Keeps the pinned points, and rounds the others; one that is rounded out of the window is drawn again.
    /// Keeps a reference to the window.
    PlaceDrawer record(PlaceDrawer drawer, const Window& window) const;

    /// The same for independent points whose draw can be canceled.
    ProcessDrawer recordEach(ProcessDrawer drawer, const Window& window) const;

    /// For points that depend on each other: none is pinned, and one that would leave the window is not rounded.
    ProcessDrawer round(ProcessDrawer drawer, const Window& window) const;
};

} // namespace semis
