#pragma once

#include "core/intensity/surface.h"
#include "core/pattern/pattern.h"
#include "core/support/progress.h"

#include <optional>

namespace semis {

/// Where a kernel is divided by its mass in the window.
enum class KernelEdge {
    AtPoints, ///< The pixels add up to the points' total value, but even points give a faded rim.
    AtPixels  ///< Even points give an even surface, whose total is only near theirs.
};

/// The kernel intensity on square pixels; undefined on those whose centres are outside the window.
/// Nothing if some point is beyond the reach of all the pixels that are left.
std::optional<Surface> kernelSurface(const Window& window, const Subset& points, double bandwidth, double pixelSize,
                                     const Progress& progress = {}, KernelEdge edge = KernelEdge::AtPoints);

/// On the same pixels, the points' value within a radius, over the area of that disc in the window.
Surface discSurface(const Window& window, const Subset& points, double radius, double pixelSize,
                    const Progress& progress = {});

/// Square pixels that cover a box from its top left corner.
Grid pixelsOver(const Box& box, double pixelSize);

} // namespace semis
