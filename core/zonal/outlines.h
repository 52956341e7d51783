#pragma once

#include "core/geometry/plain_polygons.h"

#include <functional>
#include <memory>

namespace semis {

/// The polygons of some zones. They are fetched when needed, so that a detailed map is held only once.
struct Outlines {
    std::vector<Box> boxes; ///< Empty for a zone without an outline.
    /// It is called from several threads at once.
    std::function<std::vector<Polygon>(std::size_t zone)> of;

    std::size_t size() const { return boxes.size(); }
    bool empty() const { return boxes.empty(); }

    /// As Window::boundaryTolerance.
    double toleranceOf(std::size_t zone, double slack) const {
        return boxes[zone].width() < 0 ? 0 : Window::toleranceWithin(boxes[zone], slack);
    }

    /// The boxes, each grown by its tolerance.
    std::vector<Box> reaches(double slack) const {
        std::vector<Box> grown(size());
        for (std::size_t zone = 0; zone < size(); ++zone) grown[zone] = boxes[zone].grown(toleranceOf(zone, slack));
        return grown;
    }

    static Outlines holding(std::vector<std::vector<Polygon>> zones) {
        Outlines outlines;
        for (const std::vector<Polygon>& zone : zones) outlines.boxes.push_back(boundsOf(zone));
        outlines.of = [held = std::make_shared<const decltype(zones)>(std::move(zones))](std::size_t zone) {
            return (*held)[zone];
        };
        return outlines;
    }
};

} // namespace semis
