#pragma once

#include <cpl_error.h>

#include <QString>

namespace semis {

/// Keeps the first failure that GDAL reports on this thread while it lives. Most drivers tell of a bad row or a full
/// disk in no other way.
class GdalErrors {
public:
    GdalErrors() { CPLPushErrorHandlerEx(&GdalErrors::receive, this); }
    ~GdalErrors() { CPLPopErrorHandler(); }
    GdalErrors(const GdalErrors&) = delete;
    GdalErrors& operator=(const GdalErrors&) = delete;

    bool any() const { return any_; }
    const QString& first() const { return first_; }

private:
    static void CPL_STDCALL receive(CPLErr level, CPLErrorNum /*number*/, const char* message) {
        auto* self = static_cast<GdalErrors*>(CPLGetErrorHandlerUserData());
        if (level < CE_Failure || self->any_) return;
        self->any_ = true;
        self->first_ = QString::fromUtf8(message);
    }

    mutable bool any_ = false;
    mutable QString first_;
};

} // namespace semis
