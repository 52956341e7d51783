#pragma once

#include <atomic>
#include <exception>

namespace semis {

/// Thrown out of any computation whose Monitor was canceled.
struct Canceled : std::exception {
    const char* what() const noexcept override { return "canceled"; }
};

/// What a computation shares with the thread that watches it.
struct Monitor {
    std::atomic<bool> canceled{false};
    alignas(64) std::atomic<double> done{0};
};

/// A share of a Monitor's work. Safe on any thread; a default Progress reports to nobody.
class Progress {
public:
    Progress() = default;
    explicit Progress(Monitor& monitor, double share = 1) : monitor_(&monitor), share_(share) {}

    Progress part(double fraction) const { return monitor_ ? Progress(*monitor_, share_ * fraction) : Progress(); }

    void checkCanceled() const {
        if (monitor_ && monitor_->canceled.load(std::memory_order_relaxed)) throw Canceled();
    }

    void advance(double fraction) const {
        checkCanceled();
        if (!monitor_ || share_ <= 0) return;
        // Apple's library has no fetch_add for doubles.
        double done = monitor_->done.load(std::memory_order_relaxed);
        while (!monitor_->done.compare_exchange_weak(done, done + share_ * fraction, std::memory_order_relaxed)) {
        }
    }

private:
    Monitor* monitor_ = nullptr;
    double share_ = 0;
};

} // namespace semis
