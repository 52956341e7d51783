#include "core/geometry/box_tree.h"

#define BOOST_ALLOW_DEPRECATED_HEADERS
// Boost.Geometry 1.74 needs this, and libc++ does not bring it.
#include <string>

#include <boost/geometry/algorithms/disjoint.hpp>
#include <boost/geometry/geometries/box.hpp>
#include <boost/geometry/geometries/point.hpp>
#include <boost/geometry/index/rtree.hpp>
#include <boost/iterator/function_output_iterator.hpp>

namespace semis {
namespace {

namespace geometry = boost::geometry;
using TreeBox = geometry::model::box<geometry::model::point<double, 2, geometry::cs::cartesian>>;
using TreeEntry = std::pair<TreeBox, std::uint32_t>;

TreeBox toTreeBox(const Box& box) { return {{box.xMin, box.yMin}, {box.xMax, box.yMax}}; }

} // namespace

struct BoxTree::Tree {
    geometry::index::rtree<TreeEntry, geometry::index::linear<8>> index;
};

BoxTree::BoxTree(std::span<const Box> boxes) {
    std::vector<TreeEntry> entries;
    for (std::uint32_t i = 0; i < boxes.size(); ++i)
        if (boxes[i].width() >= 0) entries.emplace_back(toTreeBox(boxes[i]), i);
    tree_ = std::make_shared<const Tree>(Tree{{entries.begin(), entries.end()}});
}

void BoxTree::search(const Box& box, std::vector<std::uint32_t>& found) const {
    found.clear();
    tree_->index.query(
        geometry::index::intersects(toTreeBox(box)),
        boost::make_function_output_iterator([&](const TreeEntry& entry) { found.push_back(entry.second); }));
    std::sort(found.begin(), found.end());
}

} // namespace semis
