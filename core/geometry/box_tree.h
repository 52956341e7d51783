#pragma once

#include "core/pattern/point.h"

#include <memory>
#include <vector>

namespace semis {

/// An R-tree of boxes. Searches may run on several threads at once.
class BoxTree {
public:
    /// Empty boxes are never found.
    explicit BoxTree(std::span<const Box> boxes);

    /// Sets `found` to the rising indexes of the boxes that meet `box`.
    void search(const Box& box, std::vector<std::uint32_t>& found) const;

private:
    struct Tree;
    std::shared_ptr<const Tree> tree_;
};

} // namespace semis
