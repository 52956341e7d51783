#include "core/pairs/distance_bins.h"

#include <stdexcept>

namespace semis {

DistanceBins::DistanceBins(std::vector<double> radii, double tolerance)
    : radii_(std::move(radii)), tolerance_(tolerance) {
    if (radii_.empty() || radii_.size() > std::numeric_limits<std::uint16_t>::max() ||
        !std::is_sorted(radii_.begin(), radii_.end()))
        throw std::invalid_argument("distance bins need 1 to 65,535 rising radii");
    for (const double radius : radii_) limits_.push_back(squaredLimit(radius, tolerance));
    chooseCells();
    std::uint16_t bin = 0;
    for (std::int64_t cell = firstCell_; cell <= cellOf(limits_.back()); ++cell) {
        while (cell > firstCell_ && cellOf(limits_[bin]) < cell) ++bin;
        table_.push_back(bin);
    }
    findEvenSteps();
}

void DistanceBins::findEvenSteps() {
    const double step =
        size() > 1 ? (radii_.back() - radii_.front()) / static_cast<double>(size() - 1) : radii_.front();
    if (!(step > 1e-100 && step < 1e100)) return;
    double unevenness = 0;
    for (std::size_t k = 0; k < size(); ++k)
        unevenness =
            std::max(unevenness, std::abs((std::sqrt(limits_[k]) - radii_.front()) / step - static_cast<double>(k)));
    const double doubt = unevenness + 4 * std::numeric_limits<float>::epsilon() * (radii_.back() / step + 1);
    if (doubt < 0.01) steps_ = {1 / square(step), static_cast<float>(radii_.front() / step), static_cast<float>(doubt)};
}

void DistanceBins::find(std::span<const double> squaredDistances, std::int32_t* bins) const {
    const std::size_t even = steps_.doubt > 0 ? squaredDistances.size() / 16 * 16 : 0;
    if (even > 0) simd::evenBins(squaredDistances.first(even), steps_, limits_, bins);
    // Local copies, which the stores cannot be suspected of changing.
    const std::int64_t firstCell = firstCell_;
    const int shift = shift_;
    for (std::size_t i = even; i < squaredDistances.size(); ++i) {
        const double squared = squaredDistances[i];
        std::int32_t bin = table_[std::max(std::bit_cast<std::int64_t>(squared) >> shift, firstCell) - firstCell];
        bin += squared > limits_[bin] ? 1 : 0;
        while (crowded_ && squared > limits_[bin]) ++bin;
        bins[i] = bin;
    }
}

void DistanceBins::chooseCells() {
    constexpr int mantissaBits = 52;
    constexpr std::int64_t mostCells = 1 << 16;
    for (shift_ = mantissaBits;; --shift_) {
        // The first cell takes everything below the second limit's, however small the first limit is.
        firstCell_ = std::max<std::int64_t>(cellOf(limits_[std::min<std::size_t>(1, size() - 1)]) - 1, 0);
        crowded_ = std::adjacent_find(limits_.begin(), limits_.end(),
                                      [&](double a, double b) { return cellOf(a) == cellOf(b); }) != limits_.end();
        if (!crowded_ || shift_ == 0 || 2 * (cellOf(limits_.back()) - firstCell_) > mostCells) return;
    }
}

double DistanceBins::reach() const { return std::sqrt(squaredReach()); }

} // namespace semis
