#pragma once

#include "processing/input/table/labels.h"
#include "processing/input/table/stored_rows.h"

#include <unordered_map>

namespace semis {

/// Finds the places that a table names, each spelling once. Keeps a reference to the places.
class PlaceFinder {
public:
    explicit PlaceFinder(const Labels& places) : isListed(places.size()), places_(places) {}

    int find(const QVariant& name);
    /// The cell must outlive the finder's use.
    int find(const StoredCell& cell);
    /// Also as R rewrites the name of a column: X12 for 12, and New.York for New York.
    int findColumn(const QString& name);

    std::vector<bool> isListed;

private:
    const Labels& places_;
    std::unordered_map<std::string_view, int> byBytes_;
    QHash<QString, int> byRName_;
};

} // namespace semis
