#include "processing/output/methods.h"

#include "processing/output/verdict.h"
#include "processing/support/topics.h"

namespace semis {
namespace {

QString noteOf(const Run& run, const QString& label) {
    for (const QStringList& note : run.notes())
        if (note[0] == label) return note[1];
    return {};
}

/// The notes that a reader needs, in order, each with the sentence that takes its value.
QStringList sentencesFor(const Run& run, std::initializer_list<std::pair<QString, QString>> wanted) {
    QStringList sentences;
    for (const auto& [label, sentence] : wanted)
        if (const QString value = noteOf(run, label); !value.isEmpty()) sentences << sentence.arg(value);
    return sentences;
}

QStringList describeData(const Run& run) {
    QStringList sentences;
    if (const QString layer = noteOf(run, topic::points()); !layer.isEmpty())
        sentences << tr("The data were %1 points from “%2”.", noteOf(run, topic::numberPoints()), layer);
    if (run.replay().chosenRows.contains(QString(param::input)))
        sentences << tr("Only a selection of the layer's features was used.");
    return sentences +
           sentencesFor(run,
                        {{topic::data(), tr("The data were %1.")},
                         {topic::table(), tr("They were counted as %1.")},
                         {topic::zones(), tr("The zones were those of “%1”.")},
                         {topic::typeField(), tr("The points were classed by “%1”.")},
                         {topic::typeCases(), tr("The cases were those of type “%1”.")},
                         {topic::weightField(), tr("Each was weighted by “%1”.")},
                         {topic::markField(), tr("Each was marked by “%1”.")},
                         {topic::areaWindow(), tr("The study window covered %1.")},
                         {topic::replicates(),
                          tr("They came in %1 replicates, whose curves were averaged by their numbers of points.")},
                         {topic::comparison(),
                          tr("The comparison was of %1. The test took the larger of two p-values for a studentised "
                             "distance between the mean curves: by permutation, and by Welch's approximation.")},
                         {topic::rates(), tr("Rates were taken as %1.")},
                         {topic::habitats(), tr("The habitats were %1.")}});
}

QStringList describeEstimation(const Run& run) {
    QStringList sentences = sentencesFor(
        run, {{topic::measureDistance(), tr("Distance was measured as %1.")},
              {topic::neighbors(), tr("Neighbours were defined by the rule “%1”.")},
              {topic::quadrats(), tr("The quadrats were %1.")},
              {topic::sectors(), tr("The sectors of bearing were %1.")},
              {topic::statistics(), tr("The statistics were %1.")},
              {topic::model(), tr("The model was “%1”.")},
              {topic::largestDisc(), tr("Discs held up to %1 of the population.")},
              {topic::timeSteps(), tr("Time was cut into %1.")},
              {topic::strata(), tr("The expected cases were standardised by %1.")},
              {topic::delays(), tr("Pairs were counted within delays %1.")},
              {topic::variationRisks(), tr("Unlike in the classic scan, each simulation gave every zone its own risk, "
                                           "from a gamma law with the coefficient of variation of the data, %1.")},
              {topic::intensity(), tr("The intensity came from the %1.")},
              {topic::orderDiversity(), tr("Diversity was of order %1.")},
              {topic::bandwidth(), tr("The bandwidth of the kernel was %1.")},
              {topic::edgeCorrection(), tr("The edge correction was “%1”.")}});
    if (const QString distances = noteOf(run, topic::distances()); distances.contains(", "))
        sentences << tr("Values were computed at %1 distances %2.", distances.section(", ", 0, 0),
                        distances.section(", ", 1));
    return sentences;
}

} // namespace

QString describeTesting(const Run& run, const TestResult& result) {
    if (result.deciding().verdict == Verdict::Untested) return {};
    std::size_t fewest = std::numeric_limits<std::size_t>::max();
    std::size_t most = 0;
    for (const Judgement& test : result.tests())
        if (test.simulations > 0)
            std::tie(fewest, most) = std::pair(std::min(fewest, test.simulations), std::max(most, test.simulations));
    QStringList nulls;
    for (const Claim& claim : result.claims()) nulls << claim.nullModel;
    nulls.removeDuplicates();
    nulls.removeAll(QString());
    // With two null models, the note says which was used for what.
    const QString named = noteOf(run, topic::nullModel());
    const QString level = shownPercent(result.significance());
    const QString count = fewest < most ? tr("%1 to %2", fewest, most) : shown(most);
    QStringList sentences{
        most == 0         ? tr("Significance was judged at the %1 level, from the law of the statistic.", level)
        : nulls.isEmpty() ? tr("Significance was judged at the %1 level, from %2 random permutations.", level, count)
                          : tr("Significance was judged at the %1 level, against %2 simulations of %3.", level, count,
                               nulls.size() == 2 && !named.isEmpty() ? named : nulls.join(tr(" or ")))};
    if (!noteOf(run, topic::globalEnvelope()).isEmpty())
        sentences << tr("Each curve was tested over all its distances at once, by the extreme rank length test.");
    if (run.settling()->roundsDone > 0)
        sentences << tr("Simulations were added while a verdict could still depend on their number.");
    if (result.tests().size() > 1)
        sentences << tr("The p-values of the %1 tests were adjusted for the false discovery rate.",
                        result.tests().size());
    const Cautions cautions = result.allCautions();
    if (!cautions.isEmpty())
        sentences << tr("One should note that %1.", cautions.texts(&Caution::gist).join(tr(", and that ")));
    return sentences.join(' ');
}

QString methodsParagraph(const Run& run, const QString& testing, const QStringList& sources) {
    QStringList authors;
    for (const QString& source : sources) authors << source.left(source.indexOf(')') + 1);
    const QString software =
        tr("The analysis used the tool “%1” of Semis %2, in QGIS %3", run.algorithm().displayName(),
           QString(SEMIS_VERSION), Qgis::version().section('-', 0, 0));
    QStringList sentences = describeData(run);
    sentences << (authors.isEmpty() ? software : tr("%1, following %2", software, authors.join(tr("; ")))) + '.';
    sentences
        << describeEstimation(run) << testing
        << sentencesFor(
               run, {{topic::testsZones(),
                      tr("Each zone was tested by %1, and these p-values were adjusted for the false discovery rate.")},
                     {topic::randomSeed(), tr("The random seed was %1.")}});
    sentences.removeAll(QString());
    return sentences.join(' ');
}

} // namespace semis
