#include "processing/output/headline.h"

#include "processing/output/verdict.h"

#include <QRegularExpression>

namespace semis {
namespace {

/// The findings among claims of one kind, which `noun` names, the commonest first.
QStringList findingsAmong(const std::vector<const Claim*>& claims, const QString& noun) {
    std::vector<std::pair<Gist, QStringList>> groups;
    for (const Claim* claim : claims) {
        if (claim->judgement.verdict != Verdict::Significant) continue;
        const Gist gist = claim->gist.words.isEmpty() ? Gist{tr("unlike the null model"), true} : claim->gist;
        auto group =
            std::find_if(groups.begin(), groups.end(), [&](const auto& one) { return one.first.words == gist.words; });
        if (group == groups.end()) group = groups.emplace(group, gist, QStringList());
        group->second << claim->subject;
    }
    std::stable_sort(groups.begin(), groups.end(),
                     [](const auto& a, const auto& b) { return a.second.size() > b.second.size(); });
    QStringList sentences;
    for (const auto& [gist, subjects] : groups) {
        const bool isAll = subjects.size() == std::ssize(claims);
        const QString names = plainList(subjects, 6);
        if (!gist.describesType || claims[0]->isOfDirection || claims.size() == 1)
            sentences << (isAll && claims.size() > 1
                              ? tr("%1 in all %2 %3.", capitalized(gist.words), claims.size(), noun)
                              : tr("%1 in %2 of the %3 %4: %5.", capitalized(gist.words), subjects.size(),
                                   claims.size(), noun, names));
        else if (isAll)
            sentences << (claims.size() == 2 ? tr("Both %1 are %2.", noun, gist.words)
                                             : tr("All %1 %2 are %3.", claims.size(), noun, gist.words));
        else if (subjects.size() == 1)
            sentences << tr("One of the %1 %2 is %3: %4.", claims.size(), noun, gist.words, names);
        else
            sentences << tr("%1 of the %2 %3 are %4: %5.", subjects.size(), claims.size(), noun, gist.words, names);
    }
    if (groups.empty() && !claims.empty())
        sentences << (std::any_of(claims.begin(), claims.end(),
                                  [](const Claim* one) { return mayReject(one->judgement.verdict); })
                          ? tr("The simulations have not yet decided among the %1 %2.", claims.size(), noun)
                          : noneDiffers(claims.size(), noun) + '.');
    return sentences;
}

} // namespace

QString typesIn(const QString& typeField) {
    const auto named = [&](const char* pattern) {
        return typeField.contains(
            QRegularExpression(QString::fromUtf8(pattern), QRegularExpression::CaseInsensitiveOption));
    };
    if (named("^spp?$|^sp_?code|species|esp[eè]c|essence|taxon|scientific|latin")) return tr("species");
    return named("sect(or|eur)|industr|naics|^n?ace|^naf|^sic") ? tr("sectors") : tr("types");
}

QString headline(const TestResult& result, const QString& typeField) {
    std::array<std::vector<const Claim*>, 3> kinds;
    std::vector<Judgement> tests;
    for (const std::size_t i : mostTelling(result, result.claims().size())) {
        const Claim& claim = result.claims()[i];
        tests.push_back(claim.judgement);
        if (claim.judgement.verdict == Verdict::Untested) continue;
        kinds.at(claim.isOfDirection ? 2 : static_cast<std::size_t>(claim.isOfPair)).push_back(&claim);
    }
    // Whoever asks for the pairs too wants them first.
    const QStringList findings = findingsAmong(kinds[1], tr("pairs")) + findingsAmong(kinds[0], typesIn(typeField)) +
                                 findingsAmong(kinds[2], tr("directions"));
    return qualified(result, findings.join(' '), tests);
}

} // namespace semis
