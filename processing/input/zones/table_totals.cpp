#include "processing/input/zones/table_totals.h"

#include "core/zonal/margins.h"

#include <QRegularExpression>

namespace semis {
namespace {

bool isNamedTotal(const QString& label) {
    return QStringList{"total", "totals", "totaux", "sum", "somme", "grand total", "total général", "ensemble", "all"}
        .contains(foldedLabel(label));
}

void warnOfSubtotals(Run& run, const Labels& labels) {
    static const QRegularExpression word(R"(^(sub-?|sous-)?total[ _:]|[ _]total$|^sub-?total$)");
    QStringList named;
    for (const QString& label : labels.names())
        if (!isNamedTotal(label) && foldedLabel(label).contains(word)) named << label;
    if (!named.isEmpty() && named.size() < labels.size())
        run.warn(tr("Rows or columns that are named like subtotals, and were counted like the others: %1. If they are, "
                    "remove them.",
                    quotedList(named)));
}

int chooseTotal(Run& run, const Labels& labels, const std::vector<Margin>& margins, bool hasCounts) {
    constexpr double leastChance = 1e-3;
    for (const Margin& margin : margins)
        if (isNamedTotal(labels.name(static_cast<int>(margin.index))) || (hasCounts && margin.chance < leastChance))
            return static_cast<int>(margin.index);
    if (hasCounts && !margins.empty())
        run.warn(tr("“%1” adds up the other rows or columns, but could do so by chance, and was kept. If it is a "
                    "total, remove it.",
                    labels.name(static_cast<int>(margins.back().index))));
    for (const QString& label : labels.names())
        if (isNamedTotal(label))
            run.warn(tr(
                "“%1” does not add up the other rows or columns, and was kept like them. If it is a total, remove it.",
                label));
    return Labels::none;
}

} // namespace

std::vector<std::uint32_t> dropTotals(Run& run, Labels& labels, NestingReader& groups, std::uint32_t Cohort::*side,
                                      std::vector<Cohort>& cohorts, bool hasCounts) {
    std::vector<std::uint32_t> totals = hasCounts ? findSubtotals(cohorts, side) : std::vector<std::uint32_t>();
    if (totals.empty()) {
        warnOfSubtotals(run, labels);
        const int total = chooseTotal(run, labels, findMargins(cohorts, side), hasCounts);
        if (total == Labels::none) return {};
        totals.push_back(total);
    }
    QStringList names;
    for (const std::uint32_t total : totals) names << labels.name(static_cast<int>(total));
    run.infer({.layer = run.sources().vectors.at(param::input).front().name,
               .subject = tr("row or column left out"),
               .finding = plainList(names),
               .evidence = tr("it adds up the others")});
    run.warn(names.size() == 1 ? tr("“%1” adds up the other rows or columns, and was left out.", names[0])
                               : tr("These add up other rows or columns, and were left out: %1.", quotedList(names)));
    std::erase_if(cohorts,
                  [&](const Cohort& cohort) { return std::binary_search(totals.begin(), totals.end(), cohort.*side); });
    for (Cohort& cohort : cohorts)
        cohort.*side -= std::lower_bound(totals.begin(), totals.end(), cohort.*side) - totals.begin();
    std::reverse(totals.begin(), totals.end());
    for (const std::uint32_t total : totals) {
        labels.remove(static_cast<int>(total));
        groups.remove(static_cast<int>(total));
    }
    return totals;
}

} // namespace semis
