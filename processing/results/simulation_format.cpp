#include "processing/results/simulation_format.h"

namespace semis {
namespace {

/// In the order of Effect.
const QStringList effectWords{"", "neighbors", "l", "l-minus-r", "ring", "share", "k-minus-r", "exposure"};

constexpr std::array<std::pair<const char*, bool CurveLayout::*>, 4> layoutWords{
    {{"by-excess", &CurveLayout::ranksByExcess},
     {"areas", &CurveLayout::listsAreas},
     {"both-ways", &CurveLayout::testsBothWays},
     {"replicates", &CurveLayout::listsReplicates}}};

} // namespace

StoredRule::StoredRule(const CurveSet& set, const Curve& curve, const Cautions& cautions)
    : effect(effectWords[static_cast<int>(set.effect)]), bandwidth(curve.bandwidth) {
    const Cautions all = cautions + curve.cautions;
    this->cautions = all.codes();
    QStringList words;
    for (const Caution& caution : all) words << caution.detail;
    details = std::exchange(words, {}).join(';');
    for (const CurveCheck& check : curve.checks)
        words << checkColumns.at(static_cast<std::size_t>(check.kind)) + QString(check.support.isNeeded ? "" : "?");
    checks = std::exchange(words, {}).join(' ');
    for (const auto& [word, flag] : layoutWords)
        if (set.layout.*flag) words << word;
    layout = words.join(' ');
}

bool StoredRule::restore(CurveSet& set, Curve& curve, std::uint32_t& nextCurve) const {
    const QStringList codes = cautions.split(',', Qt::SkipEmptyParts);
    for (int i = 0; i < codes.size(); ++i) {
        const std::optional<Caution> caution = Caution::withCode(codes[i], details.section(';', i, i));
        if (!caution) return false;
        curve.cautions.add(*caution);
    }
    for (const QString& word : checks.split(' ', Qt::SkipEmptyParts)) {
        const auto kind =
            std::find(checkColumns.begin(), checkColumns.end(), word.section('?', 0, 0)) - checkColumns.begin();
        if (kind == std::ssize(checkColumns)) return false;
        curve.checks.push_back({static_cast<Check>(kind), {nextCurve++, !word.endsWith('?')}});
    }
    for (const auto& [word, flag] : layoutWords) set.layout.*flag = layout.split(' ').contains(word);
    curve.bandwidth = bandwidth;
    if (!effectWords.contains(effect)) return false;
    set.effect = static_cast<Effect>(effectWords.indexOf(effect));
    return true;
}

} // namespace semis
