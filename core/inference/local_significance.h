#pragma once

#include "core/inference/null_models.h"
#include "core/inference/verdicts.h"

namespace semis {

/// One permutation of marks over places that serves every centre: each takes its own mark back, and hands the
/// one that it received to the place where its own had gone. For each centre that is a uniform permutation of
/// the others.
class ConditionalShuffle {
public:
    /// `sources` gives the point whose mark each place receives.
    explicit ConditionalShuffle(std::vector<std::uint32_t> sources);
    static ConditionalShuffle identity(std::size_t count);

    std::size_t size() const { return sources_.size(); }
    std::size_t source(std::size_t place) const { return sources_[place]; }
    std::size_t destination(std::size_t point) const { return destinations_[point]; }
    /// The point whose mark is at `place`, as seen from `center`.
    std::size_t markAt(std::size_t place, std::size_t center) const {
        return sources_[place] == center ? sources_[center] : sources_[place];
    }

private:
    std::vector<std::uint32_t> sources_;
    std::vector<std::uint32_t> destinations_;
};

} // namespace semis
