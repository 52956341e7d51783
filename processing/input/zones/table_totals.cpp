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

int dropTotal(Run& run, Labels& labels, NestingReader& groups, std::uint32_t Cohort::*side,
              std::vector<Cohort>& cohorts, bool hasCounts) {
    warnOfSubtotals(run, labels);
    const int total = chooseTotal(run, labels, findMargins(cohorts, side), hasCounts);
    if (total == Labels::none) return total;
    run.infer({.layer = run.sources().vectors.at(param::input).front().name,
               .subject = tr("row or column left out"),
               .finding = labels.name(total),
               .evidence = tr("it adds up the others")});
    run.warn(tr("“%1” adds up the other rows or columns, and was left out.", labels.name(total)));
    std::erase_if(cohorts, [&](const Cohort& cohort) { return static_cast<int>(cohort.*side) == total; });
    for (Cohort& cohort : cohorts) cohort.*side -= static_cast<int>(cohort.*side) > total ? 1 : 0;
    labels.remove(total);
    groups.remove(total);
    return total;
}

} // namespace semis
