#pragma once

#include "core/space/space.h"

namespace semis {

struct NearSite {
    std::uint32_t site;
    bool endsTie; ///< The next one is farther.
};

/// Finds the nearest sites in any space, by ever wider searches. Use one for each thread. Keeps the references.
class NearestSites {
public:
    /// Sites of size 0 are passed over.
    NearestSites(const Space& space, std::span<const double> sizes, double tolerance)
        : space_(space), sizes_(sizes), tolerance_(tolerance), search_(space.search()) {}

    /// By rising distance, in whole ties, until their sizes add up to `enough` or no other can be reached.
    std::vector<NearSite> around(std::uint32_t site, double enough);

private:
    const Space& space_;
    std::span<const double> sizes_;
    double tolerance_;
    Space::Search search_;
    double reach_ = 0; ///< What did for the last site, which is seldom far from the next.
    std::vector<std::pair<double, std::uint32_t>> found_;
};

} // namespace semis
