#pragma once

#include <QTemporaryDir>

#include <vector>

namespace semis {

/// Whether a program keeps the file from being replaced, as only Windows allows.
bool isHeldOpen(const QString& path);

/// Replaces and removes files, all or none. Each file that goes is kept in `folder` until the swap is kept.
class FileSwap {
public:
    FileSwap() = default;
    /// Undoes a swap that was not kept.
    ~FileSwap();
    FileSwap(const FileSwap&) = delete;
    FileSwap& operator=(const FileSwap&) = delete;

    /// `staged` is in `folder`, which is on the target's disk and outlives the swap.
    void put(const QString& staged, const QString& target, QTemporaryDir& folder);
    void remove(const QString& target, QTemporaryDir& folder) { put({}, target, folder); }

    /// Refuses if a step fails.
    void apply();
    void keep() { steps_.clear(); }

private:
    struct Step {
        QString staged;
        QString target;
        QTemporaryDir* folder;
        QString backup;
        bool hasLeft = false; ///< The earlier file is no longer at the target.
        bool isDone = false;
    };

    std::vector<Step> steps_;
};

} // namespace semis
