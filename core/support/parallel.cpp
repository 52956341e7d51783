#include "core/support/parallel.h"

#include <tbb/blocked_range.h>
#include <tbb/info.h>
#include <tbb/parallel_for.h>
#include <tbb/parallel_reduce.h>
#include <tbb/task_arena.h>

#include <algorithm>

namespace semis {
namespace {

using Range = tbb::blocked_range<std::size_t>;

Range blocksOf(std::size_t count, std::size_t smallestBlock) {
    constexpr std::size_t mostBlocks = 256;
    return {0, count, std::max(smallestBlock, count / mostBlocks + 1)};
}

double shareOf(const Range& block, std::size_t count) {
    return static_cast<double>(block.size()) / static_cast<double>(count);
}

struct SumBody {
    const BlockSum& work;
    const Progress& progress;
    std::size_t count;
    std::vector<double> sums;

    SumBody(const BlockSum& blockSum, const Progress& watcher, std::size_t items, std::size_t width)
        : work(blockSum), progress(watcher), count(items), sums(width) {}
    SumBody(SumBody& other, tbb::split /*tag*/) : SumBody(other.work, other.progress, other.count, other.sums.size()) {}

    void operator()(const Range& block) {
        work(block.begin(), block.end(), sums);
        progress.advance(shareOf(block, count));
    }
    void join(const SumBody& other) {
        std::transform(sums.begin(), sums.end(), other.sums.begin(), sums.begin(), std::plus<>());
    }
};

// A waiting thread must not pick up an outer task: each would hold another simulated pattern in memory.
// A failure elsewhere makes oneTBB return early from a nested loop, whose partial result must not be used.
template <class Loop> void runIsolated(const Loop& loop) {
    tbb::task_group_context context(tbb::task_group_context::isolated);
    tbb::this_task_arena::isolate([&] { loop(context); });
}

} // namespace

void runWithThreads(int threads, const std::function<void()>& work) {
    const int cores = tbb::info::default_concurrency();
    tbb::task_arena(threads > 0 ? std::min(threads, cores) : cores).execute(work);
}

void parallelFor(std::size_t count, const std::function<void(std::size_t)>& work) {
    if (count == 1) return work(0);
    runIsolated([&](tbb::task_group_context& context) { tbb::parallel_for(std::size_t{0}, count, work, context); });
}

void parallelBlocks(std::size_t count, const Progress& progress,
                    const std::function<void(std::size_t, std::size_t)>& work) {
    parallelSums(
        count, 0, progress, [&](std::size_t begin, std::size_t end, std::span<double>) { work(begin, end); }, 32);
}

std::vector<double> parallelSums(std::size_t count, std::size_t width, const Progress& progress, const BlockSum& work,
                                 std::size_t smallestBlock) {
    SumBody body(work, progress, count, width);
    const Range blocks = blocksOf(count, smallestBlock);
    if (blocks.is_divisible())
        runIsolated(
            [&](tbb::task_group_context& context) { tbb::parallel_deterministic_reduce(blocks, body, context); });
    else if (count > 0)
        body(blocks);
    return std::move(body.sums);
}

} // namespace semis
