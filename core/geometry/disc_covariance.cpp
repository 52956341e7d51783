#include "core/geometry/disc_covariance.h"

#include "core/geometry/chords.h"
#include "core/geometry/local_boundary.h"
#include "core/support/parallel.h"

#include <Eigen/Core>

namespace semis {
namespace {

/// Integrates, along lines, the products of 1 and of the discs' areas that fall outside the window.
class LossIntegrator {
public:
    LossIntegrator(const Window& window, std::span<const double> radii, std::span<double> sums)
        : window_(window), radii_(radii), boundary_(window, radii.back(), 0), losses_(std::ssize(radii) + 1),
          products_(sums.data(), losses_.size(), losses_.size()) {}

    /// A disc changes over its own radius, and only the discs that reach the boundary change at all. So steps
    /// grow with the distance to the boundary, and skip what no disc can reach it from.
    void addChord(Interval chord, double y, double spacing) {
        const double shortest = std::max(radii_.front(), (chord.high - chord.low) * 1e-4);
        for (double x = chord.low; x < chord.high;) {
            const double clearance = window_.clearance({x, y});
            const double step = std::min(std::max({clearance - radii_.back(), clearance / 5, shortest / 6}),
                                         std::min(chord.high - x, (chord.high - chord.low) / 4));
            if (x + step == x) break;
            for (const double node : {0.5 - std::sqrt(1.0 / 12), 0.5 + std::sqrt(1.0 / 12)})
                add({x + node * step, y}, spacing * step / 2);
            x += step;
        }
    }

private:
    void add(Point point, double weight) {
        boundary_.moveTo(point);
        if (boundary_.isClear()) {
            products_(0, 0) += weight;
            return;
        }
        const std::span<const double> areas = boundary_.discAreas(radii_);
        losses_[0] = 1;
        for (Eigen::Index k = 0; k < std::ssize(radii_); ++k) losses_[k + 1] = pi * square(radii_[k]) - areas[k];
        products_.noalias() += (weight * losses_) * losses_.transpose();
    }

    const Window& window_;
    std::span<const double> radii_;
    LocalBoundary boundary_;
    Eigen::VectorXd losses_;
    Eigen::Map<Eigen::MatrixXd> products_;
};

} // namespace

std::vector<double> discCovariance(const Window& window, std::span<const double> radii,
                                   std::span<const double> pairProbabilities, const Progress& progress) {
    // Slanted, so that no line runs along a side of a plot.
    constexpr std::array angles{0.27, 0.27 + pi / 3, 0.27 + 2 * pi / 3};
    // Small discs lose area only in a thin band, whose corners need closer lines.
    const auto lines =
        static_cast<std::size_t>(std::clamp(window.bounds().diagonal() / radii.back() * 10, 600.0, 4000.0));
    const Eigen::Index count = std::ssize(radii);
    Eigen::MatrixXd products = Eigen::MatrixXd::Zero(count + 1, count + 1);
    for (const double angle : angles) {
        const Window slanted = window.turnedBy(angle);
        const double spacing = slanted.bounds().height() / static_cast<double>(lines);
        const std::vector<double> sums = parallelSums(
            lines, products.size(), progress.part(1.0 / angles.size()),
            [&](std::size_t begin, std::size_t end, std::span<double> part) {
                LossIntegrator integrator(slanted, radii, part);
                for (std::size_t line = begin; line < end; ++line) {
                    progress.checkCanceled();
                    const double y = slanted.bounds().yMin + (static_cast<double>(line) + 0.5) * spacing;
                    for (const Interval chord : chordsAt(slanted, y)) integrator.addChord(chord, y, spacing);
                }
            },
            16);
        products += Eigen::Map<const Eigen::MatrixXd>(sums.data(), count + 1, count + 1);
    }
    products /= products(0, 0);
    const Eigen::VectorXd means = products.col(0).tail(count);
    // Lines that meet too much or too little of the boundary err in the same proportion on the means, which are known.
    Eigen::VectorXd scales(count);
    for (Eigen::Index k = 0; k < count; ++k) {
        const double known = pi * square(radii[k]) - window.area() * pairProbabilities[k];
        scales[k] = (known > 0 && means[k] > 0 ? std::sqrt(known / means[k]) : 1) / window.area();
    }
    const Eigen::MatrixXd covariance = scales.asDiagonal() *
                                       (products.bottomRightCorner(count, count) - means * means.transpose()) *
                                       scales.asDiagonal();
    return {covariance.data(), covariance.data() + covariance.size()};
}

} // namespace semis
