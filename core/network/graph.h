#pragma once

#include "core/network/network.h"

#include <boost/graph/compressed_sparse_row_graph.hpp>

namespace semis {

/// Each segment, both ways; a forbidden way has an infinite cost.
struct Network::Graph {
    struct Arc {
        double cost;
        std::uint32_t segment;
    };

    boost::compressed_sparse_row_graph<boost::directedS, boost::no_property, Arc, boost::no_property, std::uint32_t,
                                       std::uint32_t>
        arcs;
};

} // namespace semis
