#pragma once

#include "core/support/progress.h"

#include <cstddef>
#include <functional>
#include <span>
#include <vector>

namespace semis {

/// Runs `work` with at most `threads` threads for the loops below; 0 means every core.
void runWithThreads(int threads, const std::function<void()>& work);

/// Calls `work(index)` for each index below `count`, in parallel.
void parallelFor(std::size_t count, const std::function<void(std::size_t)>& work);

/// Calls `work(begin, end)` on blocks that cover `count` items, in parallel, and reports their progress.
void parallelBlocks(std::size_t count, const Progress& progress,
                    const std::function<void(std::size_t, std::size_t)>& work);

using BlockSum = std::function<void(std::size_t begin, std::size_t end, std::span<double> sums)>;

/// Adds up the `width` sums that `work` makes of each block. Blocks and their order of addition depend on
/// `count` and `smallestBlock` alone, so the result is the same to the bit on any number of threads.
std::vector<double> parallelSums(std::size_t count, std::size_t width, const Progress& progress, const BlockSum& work,
                                 std::size_t smallestBlock = 256);

} // namespace semis
