#include "processing/input/parameters/durations.h"

#include "processing/input/parameters/distances.h"

#include <QRegularExpression>

namespace semis {
namespace {

TimeUnit timeUnitNamed(const Run& run, const QString& parameter, const QString& word) {
    const QStringList names{"",
                            "s|sec(onde?)?s?",
                            "min(ute)?s?",
                            "h|hours?|heures?",
                            "d|days?|j|jours?",
                            "w|weeks?|sem(aines?)?",
                            "mo|months?|mois",
                            "y|years?|ans?|années?"};
    for (int unit = 1; unit < names.size(); ++unit)
        if (word.toLower().contains(QRegularExpression("^(" + names[unit] + ")$"))) return static_cast<TimeUnit>(unit);
    refuse(tr("%1: “%2” is not a unit of time. Write s, min, h, d, w, mo or y, once, after the numbers.",
              run.title(parameter), word.left(80)));
}

} // namespace

std::vector<Duration> readDurations(const Run& run, const QString& parameter, const TimeScale& scale) {
    static const QRegularExpression closingWord(R"(\p{L}+$)");
    const QString text = listText(run, parameter).trimmed();
    const QString word = closingWord.match(text).captured();
    if (!scale.areDates && !word.isEmpty())
        refuse(tr("%1 has the unit “%2”, but the times are plain numbers, and not dates. Write it in the unit of those "
                  "numbers, without naming it.",
                  run.title(parameter), word.left(80)));
    TimeUnit unit = scale.areDates ? TimeUnit::Day : TimeUnit::None;
    if (!word.isEmpty()) unit = timeUnitNamed(run, parameter, word);
    std::vector<double> counts = numbersIn(run, parameter, text == word ? "1" : text.chopped(word.size()));
    std::sort(counts.begin(), counts.end());
    std::vector<Duration> durations;
    for (const double count : counts)
        if (const Duration next{roundForStorage(count), unit};
            durations.empty() || next.length() > durations.back().length())
            durations.push_back(next);
    if (durations.back().length() <= 0) refuse(tr("%1 must reach above 0.", run.title(parameter)));
    return durations;
}

std::optional<Duration> readDuration(const Run& run, const QString& parameter, const TimeScale& scale) {
    if (!run.has(parameter)) return std::nullopt;
    const std::vector<Duration> durations = readDurations(run, parameter, scale);
    if (durations.size() > 1) refuse(tr("%1 takes one length of time, such as 2 w.", run.title(parameter)));
    return durations[0];
}

} // namespace semis
