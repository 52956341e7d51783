#pragma once

#include "core/zonal/zone_table.h"
#include "processing/input/table/input_table.h"
#include "processing/input/table/labels.h"

namespace semis {

/// Groups of zones or of types, finest level first.
struct Nesting {
    QStringList fields;
    std::vector<Grouping> levels;
    std::vector<QStringList> names;
};

/// Collects the groups of members from the fields that a parameter names. A group is known by its own label and
/// by those of the levels above it, so "block 1" of two forests is two groups.
class NestingReader {
public:
    NestingReader(const InputTable& table, FieldParameter parameter);

    const QgsAttributeList& columns() const { return columns_; }
    /// Refuses a member that an earlier row put in another group.
    void read(const Row& row, std::size_t member);
    /// The later members move down by one.
    void remove(int member) {
        if (member < std::ssize(paths_)) paths_.erase(paths_.begin() + member);
    }
    /// `ranks` gives each member's final index, if that is not the one it was read under.
    Nesting finish(std::size_t members, const std::vector<int>& ranks = {}) const;

private:
    const InputTable& table_;
    QgsAttributeList columns_;
    std::vector<Labels> labels_;
    std::vector<std::vector<int>> paths_;
};

} // namespace semis
