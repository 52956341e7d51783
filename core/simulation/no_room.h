#pragma once

#include <exception>

namespace semis {

/// Thrown by a process that cannot place its points in the window.
struct NoRoom : std::exception {
    const char* what() const noexcept override { return "no room for the points"; }
};

} // namespace semis
