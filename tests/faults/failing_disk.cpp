// Preloaded into a process, this fails one chosen write under one folder, or kills the process there.

#include <dlfcn.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <csignal>
#include <cstdio>
#include <string>
#include <string_view>

namespace {

struct Plan {
    std::array<char, 4096> folder{};
    long writesLeft = -1;
    long writesSeen = 0;
    bool kills = false;
} plan;

bool failsAt(std::string_view path) {
    if (plan.folder[0] == '\0' || !path.starts_with(plan.folder.data())) return false;
    ++plan.writesSeen;
    if (plan.writesLeft-- != 0) return false;
    if (plan.kills) std::raise(SIGKILL);
    errno = ENOSPC;
    return true;
}

bool failsAt(int descriptor) {
    if (plan.folder[0] == '\0') return false;
    std::array<char, 4096> path{};
    const int before = errno;
    const bool isKnown =
        readlink(("/proc/self/fd/" + std::to_string(descriptor)).c_str(), path.data(), path.size() - 1) > 0;
    errno = before;
    return isKnown && failsAt(path.data());
}

template <class Function> Function* real(Function* /*own*/, const char* name) {
    return reinterpret_cast<Function*>(dlsym(RTLD_NEXT, name));
}

} // namespace

#pragma GCC visibility push(default)
// NOLINTBEGIN(readability-inconsistent-declaration-parameter-name)
extern "C" {

/// Counts from 0; a negative number fails nothing. Returns the writes seen since the last call.
long failWrite(const char* folder, long number, bool kills) {
    const long seen = plan.writesSeen;
    plan = {{}, number, 0, kills};
    std::string_view(folder).copy(plan.folder.data(), plan.folder.size() - 1);
    return seen;
}

ssize_t write(int file, const void* bytes, size_t size) {
    return failsAt(file) ? -1 : real(write, "write")(file, bytes, size);
}

ssize_t pwrite64(int file, const void* bytes, size_t size, off64_t offset) {
    return failsAt(file) ? -1 : real(pwrite64, "pwrite64")(file, bytes, size, offset);
}

size_t fwrite(const void* bytes, size_t size, size_t count, FILE* file) {
    return size * count > 0 && failsAt(fileno(file)) ? 0 : real(fwrite, "fwrite")(bytes, size, count, file);
}

int fsync(int file) { return failsAt(file) ? -1 : real(fsync, "fsync")(file); }

int rename(const char* from, const char* to) noexcept { return failsAt(to) ? -1 : real(rename, "rename")(from, to); }

int link(const char* from, const char* to) noexcept { return failsAt(to) ? -1 : real(link, "link")(from, to); }
}
// NOLINTEND(readability-inconsistent-declaration-parameter-name)
#pragma GCC visibility pop
