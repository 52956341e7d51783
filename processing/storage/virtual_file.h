#pragma once

#include <QByteArray>
#include <QStringList>

#include <cpl_conv.h>
#include <cpl_vsi.h>

#include <memory>

namespace semis {

/// A file to read, on the disk or inside an archive. One that does not exist is empty.
class VirtualFile {
public:
    explicit VirtualFile(const QString& path);

    bool isOpen() const { return file_ != nullptr; }
    bool seek(qint64 position) const;
    qint64 position() const;
    std::size_t read(char* bytes, std::size_t count) const;
    QByteArray read(int count) const;

private:
    std::shared_ptr<VSILFILE> file_;
};

/// Negative unless the path is that of a file.
qint64 sizeOfFile(const QString& path);

/// The text tables and shapefiles in a ZIP or a gzip, as paths of GDAL's; only those named `layer`, if it is given.
QStringList tablesInArchive(const QString& path, const QString& layer = {});

/// The text table or the shapefile that a ZIP or a gzip holds, as a path of GDAL's: its only one, or the one named
/// `layer`. Any other path stays as it is.
QString unpacked(const QString& path, const QString& layer = {});

/// While it lives, GDAL leaves no notes of its own beside the gzip files that this thread reads.
class NoArchiveNotes {
    CPLConfigOptionSetter option_{"CPL_VSIL_GZIP_WRITE_PROPERTIES", "NO", false};
};

} // namespace semis
