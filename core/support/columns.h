#pragma once

#include <algorithm>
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

/// The indexes of some keys, from the smallest key up. Ties keep their order.
template <class Keys> std::vector<std::size_t> risingOrder(const Keys& keys) {
    std::vector<std::size_t> order(keys.size());
    std::iota(order.begin(), order.end(), 0);
    std::stable_sort(order.begin(), order.end(), [&](std::size_t a, std::size_t b) { return keys[a] < keys[b]; });
    return order;
}

inline double sumOf(std::span<const double> values) { return std::accumulate(values.begin(), values.end(), 0.0); }

} // namespace semis
