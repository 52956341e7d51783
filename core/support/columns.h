#pragma once

#include <functional>
#include <numeric>
#include <span>
#include <vector>

namespace semis {

/// One number from each row, picked by a member or a function.
template <class Rows, class Pick> std::vector<double> columnOf(const Rows& rows, const Pick& pick) {
    std::vector<double> values;
    values.reserve(rows.size());
    for (const auto& row : rows) values.push_back(std::invoke(pick, row));
    return values;
}

/// `steps` equal steps up to `largest`, without 0.
inline std::vector<double> stepsUpTo(double largest, std::size_t steps) {
    std::vector<double> values(steps);
    for (std::size_t i = 0; i < steps; ++i)
        values[i] = largest * static_cast<double>(i + 1) / static_cast<double>(steps);
    return values;
}

inline double sumOf(std::span<const double> values) { return std::accumulate(values.begin(), values.end(), 0.0); }

} // namespace semis
