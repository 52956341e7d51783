#include "processing/storage/file_swap.h"

#include "processing/storage/destinations.h"
#include "processing/storage/files.h"

#include <QFileInfo>

#ifdef Q_OS_WIN
#include <io.h>
#include <windows.h>
#else
#include <sys/stat.h>
#include <unistd.h>
#endif

namespace semis {
namespace {

/// Some file systems tell of a full disk only now.
bool reachesDisk(const QString& path) {
    QFile file(path);
    if (!file.open(QIODevice::ReadWrite | QIODevice::ExistingOnly)) return QFileInfo(path).isDir();
#ifdef Q_OS_WIN
    return _commit(file.handle()) == 0;
#else
    return fsync(file.handle()) == 0 || errno == EINVAL;
#endif
}

/// A file keeps the owner and the rights of the one it replaces. A new one takes the group that its folder hands down.
void inheritRights(const QString& staged, const QString& target) {
#ifndef Q_OS_WIN
    const bool replaces = QFileInfo::exists(target);
    const QByteArray path = QFile::encodeName(staged);
    struct stat model {};
    if (stat(QFile::encodeName(replaces ? target : QFileInfo(target).path()).constData(), &model) == 0 &&
        (replaces || (model.st_mode & S_ISGID) != 0) &&
        (!replaces || chown(path.constData(), model.st_uid, model.st_gid) != 0))
        std::ignore = chown(path.constData(), static_cast<uid_t>(-1), model.st_gid);
#endif
    if (QFileInfo::exists(target)) QFile::setPermissions(staged, QFile::permissions(target));
}

std::error_code moveFile(const QString& from, const QString& to) {
    std::error_code error;
    std::filesystem::rename(nativePath(from), nativePath(to), error);
    return error;
}

} // namespace

bool isHeldOpen([[maybe_unused]] const QString& path) {
#ifdef Q_OS_WIN
    const HANDLE file = CreateFileW(nativePath(path).c_str(), DELETE, 0, nullptr, OPEN_EXISTING, 0, nullptr);
    if (file == INVALID_HANDLE_VALUE) return GetLastError() == ERROR_SHARING_VIOLATION;
    CloseHandle(file);
#endif
    return false;
}

FileSwap::~FileSwap() {
    for (auto step = steps_.rbegin(); step != steps_.rend(); ++step) {
        if (step->backup.isEmpty() && step->isDone) moveFile(step->target, step->staged);
        // Should even this fail, the earlier file must not go with the folder.
        if (step->hasLeft && moveFile(step->backup, step->target)) step->folder->setAutoRemove(false);
    }
}

void FileSwap::put(const QString& staged, const QString& target, QTemporaryDir& folder) {
    if (staged.isEmpty() && !QFileInfo(target).isFile()) return;
    if (!staged.isEmpty() && (QFileInfo(target).isDir() || !reachesDisk(staged))) refuseUnwritable(target);
    if (!staged.isEmpty()) inheritRights(staged, target);
    steps_.push_back({staged, target, &folder});
}

void FileSwap::apply() {
    int number = 0;
    for (Step& step : steps_) {
        std::error_code error;
        if (QFileInfo::exists(step.target)) {
            const QString backup = step.folder->filePath(QString("earlier_%1.").arg(++number) + suffixOf(step.target));
            // With a second link, the target is at no instant missing.
            if (!step.staged.isEmpty())
                std::filesystem::create_hard_link(nativePath(step.target), nativePath(backup), error);
            if (step.staged.isEmpty() || error) {
                error = moveFile(step.target, backup);
                step.hasLeft = !error;
            }
            if (!error) step.backup = backup;
        }
        if (!error && !step.staged.isEmpty()) error = moveFile(step.staged, step.target);
        if (error) refuseUnwritable(step.target, QString::fromLocal8Bit(error.message().c_str()));
        step.isDone = !step.staged.isEmpty();
        step.hasLeft = !step.backup.isEmpty();
    }
}

} // namespace semis
