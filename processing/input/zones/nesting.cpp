#include "processing/input/zones/nesting.h"

#include <set>

namespace semis {

NestingReader::NestingReader(const InputTable& table, FieldParameter parameter)
    : table_(table), columns_(table.fieldsOf(parameter)),
      labels_(columns_.size(), Labels(table.run().flag(param::caseSensitive))) {}

void NestingReader::read(const Row& row, std::size_t member) {
    if (columns_.isEmpty()) return;
    if (paths_.size() <= member) paths_.resize(member + 1);
    std::vector<int>& path = paths_[member];
    path.resize(labels_.size(), Labels::none);
    for (int level = 0; level < columns_.size(); ++level) {
        const int group = labels_[level].add(row.value(columns_[level]));
        if (path[level] == Labels::none) path[level] = group;
        if (group != Labels::none && group != path[level])
            table_.refuseCell(row, columns_[level],
                              tr("differs from the group “%1” that an earlier row gave to the same zone or type. Each "
                                 "belongs to one group: give distinct ones distinct names.",
                                 labels_[level].name(path[level])));
    }
}

Nesting NestingReader::finish(std::size_t members, const std::vector<int>& ranks) const {
    std::vector<std::vector<int>> paths(members, std::vector<int>(labels_.size(), Labels::none));
    for (std::size_t member = 0; member < paths_.size(); ++member)
        if (!paths_[member].empty()) paths[ranks.empty() ? member : ranks[member]] = paths_[member];
    Nesting nesting;
    for (int level = 0; level < columns_.size(); ++level) {
        const QString field = table_.fields().at(columns_[level]).name();
        std::map<std::vector<int>, std::uint32_t> groups;
        std::vector<std::vector<int>> parents;
        std::set<int> labels;
        Grouping grouping;
        QStringList names;
        std::size_t ungrouped = 0;
        for (const std::vector<int>& path : paths) {
            const auto found = groups.emplace(path, groups.size());
            grouping.groupOf.push_back(found.first->second);
            ungrouped += path[0] == Labels::none ? 1 : 0;
            if (!found.second) continue;
            labels.insert(path[0]);
            names << (path[0] == Labels::none ? QString() : labels_[level].name(path[0]));
            parents.emplace_back(path.begin() + 1, path.end());
        }
        grouping.groupCount = groups.size();
        labels_[level].warn(table_.run(), field);
        if (ungrouped > 0)
            table_.run().warn(
                tr("Field “%1”: members with an empty group, which form a group of their own: %2.", field, ungrouped));
        if (labels.size() < groups.size())
            table_.run().warn(tr("Field “%1”: its %2 labels make %3 groups, because some appear under several groups "
                                 "of the next level. Check that the fields are listed finest first.",
                                 field, labels.size(), groups.size()));
        nesting.fields << field;
        nesting.levels.push_back(std::move(grouping));
        nesting.names.push_back(names);
        paths = std::move(parents);
    }
    return nesting;
}

} // namespace semis
