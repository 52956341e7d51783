#include "processing/framework/settling_runs.h"

#include <mutex>

namespace semis {
namespace {

std::mutex settlingMutex;
std::vector<std::weak_ptr<SettlingRun>> enlisted;

} // namespace

std::shared_ptr<SettlingRun> enlistSettling(SettlingRun run) {
    auto held = std::make_shared<SettlingRun>(std::move(run));
    const std::scoped_lock lock(settlingMutex);
    std::erase_if(enlisted, [](const std::weak_ptr<SettlingRun>& one) { return one.expired(); });
    enlisted.push_back(held);
    return held;
}

std::vector<std::shared_ptr<SettlingRun>> settlingRuns() {
    const std::scoped_lock lock(settlingMutex);
    std::vector<std::shared_ptr<SettlingRun>> runs;
    for (const std::weak_ptr<SettlingRun>& one : enlisted)
        if (auto held = one.lock()) runs.push_back(std::move(held));
    return runs;
}

} // namespace semis
