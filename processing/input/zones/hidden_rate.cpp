#include "processing/input/zones/hidden_rate.h"

#include "core/text/number_text.h"

namespace semis {
namespace {

/// The step to which the values were rounded; 0 if they were not.
double roundingOf(std::span<const double> values) {
    for (int decimals = 0; decimals <= 8; ++decimals) {
        const double step = std::pow(10, -decimals);
        const auto isMultiple = [&](double value) {
            return std::abs(std::remainder(value, step)) <= 1e-13 * std::abs(value);
        };
        if (std::all_of(values.begin(), values.end(), isMultiple)) return step;
    }
    return 0;
}

/// Nothing unless every zone has a number above 0.
std::optional<std::vector<double>> positiveNumbers(const ValuedZones& zones, int column, std::size_t count) {
    std::vector<double> numbers;
    for (std::size_t zone = 0; zone < count; ++zone) {
        const NumberText number = parseNumber(zones.rowOf(zone).text(column).toStdString());
        if (number.kind != NumberText::Kind::Number || number.value <= 0) return std::nullopt;
        numbers.push_back(number.value);
    }
    return numbers;
}

/// Whether each rate is a whole number of cases within its rounding, in a way that chance would all but never give.
bool givesWholeCases(std::span<const double> rates, std::span<const double> people, double per, double step) {
    constexpr double singlePrecision = 2e-7;
    double logChance = 0;
    for (std::size_t i = 0; i < people.size(); ++i) {
        const double cases = rates[i] * people[i] / per;
        const double slack = step / 2 * people[i] / per + singlePrecision * cases;
        if (cases < 0 || cases > people[i] || std::abs(cases - std::round(cases)) > slack) return false;
        if (cases > 0.5) logChance += std::log(std::min(2 * slack, 1.0));
    }
    return logChance < -20;
}

} // namespace

std::optional<HiddenRate> findHiddenRate(const ValuedZones& zones) {
    const std::size_t sampled = std::min<std::size_t>(zones.values.size(), 500);
    const double step = roundingOf(zones.values);
    for (int column = 0; column < zones.table.fields().count(); ++column) {
        const std::optional<std::vector<double>> some = positiveNumbers(zones, column, sampled);
        for (int power = 6; some && power >= 0; --power) {
            const double per = std::pow(10, power);
            if (!givesWholeCases(zones.values, *some, per, step)) continue;
            std::optional<std::vector<double>> people = positiveNumbers(zones, column, zones.values.size());
            if (!people || !givesWholeCases(zones.values, *people, per, step)) continue;
            HiddenRate rate{zones.table.fieldName(column), zones.values, std::move(*people)};
            for (std::size_t i = 0; i < rate.cases.size(); ++i)
                rate.cases[i] = std::round(rate.cases[i] * rate.populations[i] / per);
            return rate;
        }
    }
    return std::nullopt;
}

} // namespace semis
