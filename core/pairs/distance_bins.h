#pragma once

#include <algorithm>
#include <bit>
#include <cstdint>
#include <span>
#include <vector>

namespace semis {

/// The one rule for "within r": d <= r, allowing for the rounding of coordinates and of r.
double squaredLimit(double radius, double tolerance);

/// Finds the first of some rising radii that a pair is within. Uneven radii cost the same as even ones:
/// the leading bits of the squared distance index a table, and one comparison finishes the job.
class DistanceBins {
public:
    DistanceBins(std::vector<double> radii, double tolerance);

    std::size_t size() const { return radii_.size(); }
    const std::vector<double>& radii() const { return radii_; }
    double tolerance() const { return tolerance_; }
    std::span<const double> squaredLimits() const { return limits_; }
    double squaredReach() const { return limits_.back(); }
    double reach() const;

    /// Calls `visit(index, bin)` for each squared distance. None may exceed squaredReach().
    template <class Visit> void forEach(std::span<const double> squaredDistances, const Visit& visit) const {
        // Local copies, which the visitor's stores cannot be suspected of changing.
        const double* const limits = limits_.data();
        const std::uint16_t* const table = table_.data();
        const std::int64_t firstCell = firstCell_;
        const int shift = shift_;
        const auto firstBin = [=](double squared) -> std::size_t {
            return table[std::max(std::bit_cast<std::int64_t>(squared) >> shift, firstCell) - firstCell];
        };
        if (crowded_) {
            for (std::size_t i = 0; i < squaredDistances.size(); ++i) {
                std::size_t bin = firstBin(squaredDistances[i]);
                while (squaredDistances[i] > limits[bin]) ++bin;
                visit(i, bin);
            }
            return;
        }
        for (std::size_t i = 0; i < squaredDistances.size(); ++i) {
            const std::size_t bin = firstBin(squaredDistances[i]);
            visit(i, bin + (squaredDistances[i] > limits[bin] ? 1 : 0));
        }
    }

private:
    std::int64_t cellOf(double squared) const { return std::bit_cast<std::int64_t>(squared) >> shift_; }
    void chooseCells();

    std::vector<double> radii_;
    std::vector<double> limits_;
    double tolerance_;
    int shift_ = 0;
    std::int64_t firstCell_ = 0;
    bool crowded_ = false; ///< Some cell holds several limits.
    std::vector<std::uint16_t> table_;
};

} // namespace semis
