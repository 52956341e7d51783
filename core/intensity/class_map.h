#pragma once

#include "core/intensity/surface.h"

namespace semis {

/// The class of each place of a window, from a raster or from polygons.
class ClassMap {
public:
    static constexpr int none = -1;

    /// The pixels hold classes from 0 to `count` - 1.
    ClassMap(const Window& window, Surface pixels, std::size_t count);

    /// A shape for each class. They lie in the window, and do not overlap.
    ClassMap(const Window& window, std::vector<Window> shapes);

    /// Between two shapes, the first.
    int at(Point place) const;

    const std::vector<double>& areas() const { return areas_; }

    /// Null unless the classes come from a raster.
    const Grid* pixels() const { return shapes_.empty() ? &cells_.grid : nullptr; }

private:
    Surface cells_; ///< With shapes, only the cells that lie wholly in one have a class.
    std::vector<Window> shapes_;
    std::vector<double> areas_;
};

} // namespace semis
