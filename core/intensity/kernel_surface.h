#pragma once

#include "core/intensity/surface.h"
#include "core/pattern/pattern.h"
#include "core/support/progress.h"

#include <optional>

namespace semis {

/// The kernel intensity on square pixels; undefined on those whose centres are outside the window. The pixels
/// that are left add up to the points' total value. Nothing if some point is beyond the reach of all of them.
std::optional<Surface> kernelSurface(const Window& window, const Subset& points, double bandwidth, double pixelSize,
                                     const Progress& progress = {});

/// On the same pixels, the points' value within a radius, over the area of that disc in the window.
Surface discSurface(const Window& window, const Subset& points, double radius, double pixelSize,
                    const Progress& progress = {});

/// Square pixels that cover a box from its top left corner.
Grid pixelsOver(const Box& box, double pixelSize);

} // namespace semis
