#pragma once

#include <functional>
#include <vector>

namespace semis {

/// One number from each row, picked by a member or a function.
template <class Rows, class Pick> std::vector<double> columnOf(const Rows& rows, const Pick& pick) {
    std::vector<double> values;
    values.reserve(rows.size());
    for (const auto& row : rows) values.push_back(std::invoke(pick, row));
    return values;
}

} // namespace semis
