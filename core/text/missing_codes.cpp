#include "core/text/missing_codes.h"

#include <cmath>
#include <deque>

namespace semis {
namespace {

/// 99, -999, 9999.9, -99.99.
bool isAllNines(double value) {
    if (std::abs(value) < 99) return false;
    const double power = std::pow(10, std::ceil(std::log10(std::abs(value))));
    const double lack = std::log10(power - std::abs(value));
    return lack < 0.5 && std::abs(lack - std::round(lack)) < 1e-2;
}

} // namespace

void ExtremeValues::count(double value) {
    ++counts_[value];
    if (counts_.size() > 2 * kept) counts_.erase(std::next(counts_.begin(), kept));
    if (counts_.size() < 2 * kept) return;
    lowsEnd_ = std::next(counts_.begin(), kept - 1)->first;
    highsStart_ = std::next(counts_.begin(), kept)->first;
}

std::vector<double> ExtremeValues::likelyCodes() const {
    std::deque<std::pair<double, std::int64_t>> others(counts_.begin(), counts_.end());
    std::vector<std::pair<double, std::int64_t>> suspects;
    // Nines are set aside first, or -999 would hide 9999.
    while (others.size() > 1 && isAllNines(others.front().first)) {
        suspects.push_back(others.front());
        others.pop_front();
    }
    while (others.size() > 1 && isAllNines(others.back().first)) {
        suspects.push_back(others.back());
        others.pop_back();
    }
    std::vector<double> codes;
    const auto isFar = [](double value, double low, double high, double times) {
        return std::max(low - value, value - high) > times * (high - low);
    };
    for (const auto& suspect : suspects)
        if (isFar(suspect.first, others.front().first, others.back().first, 1)) codes.push_back(suspect.first);
    if (others.size() < kept + 1) return codes;
    const auto& [lowest, lows] = others.front();
    const auto& [highest, highs] = others.back();
    if (lows > 1 && lowest != 0 && isFar(lowest, others[1].first, highest, 5)) codes.push_back(lowest);
    if (highs > 1 && highest != 0 && isFar(highest, lowest, others[others.size() - 2].first, 5))
        codes.push_back(highest);
    return codes;
}

} // namespace semis
