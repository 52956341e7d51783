#pragma once

#include "processing/figure/figure.h"

namespace semis {

/// A figure's data, for a project to keep.
QByteArray pack(const Figure& figure);
/// Empty if the bytes are no figure of this format.
Figure unpack(const QByteArray& bytes);

} // namespace semis
