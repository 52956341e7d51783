#include "processing/storage/watched_disk.h"

#include "processing/storage/files.h"

#include <cpl_vsi.h>

#include <mutex>

namespace semis {
namespace {

constexpr const char* watchedPrefix = "/vsisemis/";
thread_local qint64 failedWrites = 0;

VSILFILE* handleOf(void* file) { return static_cast<VSILFILE*>(file); }

int counted(int status) {
    failedWrites += status != 0 ? 1 : 0;
    return status;
}

/// A file system of GDAL's that hands everything on to the real one.
void installWatch() {
    VSIFilesystemPluginCallbacksStruct& calls = *VSIAllocFilesystemPluginCallbacksStruct();
    calls.stat = [](void*, const char* path, VSIStatBufL* status, int flags) {
        return VSIStatExL(path, status, flags);
    };
    calls.unlink = [](void*, const char* path) { return VSIUnlink(path); };
    calls.rename = [](void*, const char* from, const char* to) { return counted(VSIRename(from, to)); };
    calls.mkdir = [](void*, const char* path, long mode) { return VSIMkdir(path, mode); };
    calls.rmdir = [](void*, const char* path) { return VSIRmdir(path); };
    calls.read_dir = [](void*, const char* path, int most) { return VSIReadDirEx(path, most); };
    calls.open = [](void*, const char* path, const char* access) -> void* {
        VSILFILE* file = VSIFOpenL(path, access);
        counted(!file && access[0] == 'w' ? -1 : 0);
        return file;
    };
    calls.tell = [](void* file) { return VSIFTellL(handleOf(file)); };
    calls.seek = [](void* file, vsi_l_offset offset, int whence) {
        return counted(VSIFSeekL(handleOf(file), offset, whence));
    };
    calls.read = [](void* file, void* bytes, size_t size, size_t count) {
        return VSIFReadL(bytes, size, count, handleOf(file));
    };
    calls.eof = [](void* file) { return VSIFEofL(handleOf(file)); };
    calls.write = [](void* file, const void* bytes, size_t size, size_t count) {
        const size_t written = VSIFWriteL(bytes, size, count, handleOf(file));
        counted(size > 0 && written != count ? -1 : 0);
        return written;
    };
    calls.flush = [](void* file) { return counted(VSIFFlushL(handleOf(file))); };
    calls.truncate = [](void* file, vsi_l_offset size) { return counted(VSIFTruncateL(handleOf(file), size)); };
    calls.close = [](void* file) { return counted(VSIFCloseL(handleOf(file))); };
    VSIInstallPluginHandler(watchedPrefix, &calls);
}

} // namespace

WatchedDisk::WatchedDisk() : failuresBefore_(failedWrites) {}

QString WatchedDisk::pathTo(const QString& file) {
    // SQLite checks its own writes, and some other libraries under GDAL know only real paths.
    if (!QStringList{"csv",  "shp", "dbf", "geojson", "json", "geojsonl", "geojsons", "gml",  "kml", "gpx", "fgb",
                     "xlsx", "ods", "tab", "mif",     "dxf",  "sql",      "tif",      "tiff", "asc", "img"}
             .contains(suffixOf(file)))
        return file;
    static std::once_flag once;
    std::call_once(once, installWatch);
    return watchedPrefix + file;
}

bool WatchedDisk::hasFailed() const { return failedWrites != failuresBefore_; }

} // namespace semis
