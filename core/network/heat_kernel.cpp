#include "core/network/heat_kernel.h"

#include <Eigen/SparseCholesky>

#include <array>

namespace semis {
namespace {

// One implicit step of this share of the time multiplies a wave that would fade as exp(-x) by z = 1 / (1 + share x).
// A polynomial of this degree in z gives exp(-x) within 0.00002 for every x, where plain steps would need thousands.
constexpr double stepShare = 0.12;
constexpr int heatDegree = 12;

/// That polynomial, in Chebyshev's basis of 2z - 1. It is exact at z = 1, so the total is kept.
std::array<double, heatDegree + 1> heatCoefficients() {
    std::array<double, heatDegree + 1> coefficients{};
    const auto halvedAtEnds = [](int index) { return index == 0 || index == heatDegree ? 0.5 : 1; };
    for (int node = 0; node < heatDegree; ++node) {
        const double angle = pi * node / heatDegree;
        const double fading = std::exp((1 - 2 / (1 + std::cos(angle))) / stepShare);
        for (int k = 0; k <= heatDegree; ++k)
            coefficients[k] += 2 * halvedAtEnds(node) * halvedAtEnds(k) * fading * std::cos(k * angle) / heatDegree;
    }
    return coefficients;
}

} // namespace

struct HeatKernel::Solver {
    Eigen::VectorXd lengths; ///< That which each knot stands for.
    Eigen::SimplicialLDLT<Eigen::SparseMatrix<double>> step;

    Eigen::VectorXd spread(const Eigen::VectorXd& masses, const Progress& progress) const {
        static const std::array coefficients = heatCoefficients();
        const auto shifted = [&](const Eigen::VectorXd& heat) -> Eigen::VectorXd {
            progress.advance(1.0 / heatDegree);
            return 2 * step.solve(lengths.cwiseProduct(heat)) - heat;
        };
        Eigen::VectorXd previous = masses.cwiseQuotient(lengths);
        Eigen::VectorXd current = shifted(previous);
        Eigen::VectorXd sum = coefficients[0] * previous + coefficients[1] * current;
        for (int k = 2; k <= heatDegree; ++k) {
            previous = 2 * shifted(current) - previous;
            previous.swap(current);
            sum += coefficients[k] * current;
        }
        return sum;
    }
};

HeatKernel::HeatKernel(const NetworkPieces& pieces, double bandwidth)
    : pieces_(pieces), firstInner_{pieces.endCount()} {
    for (const NetworkPieces::Piece& piece : pieces.all())
        firstInner_.push_back(firstInner_.back() +
                              static_cast<std::size_t>(piece.length / (finest * bandwidth) * (1 - 1e-6)));
    const auto knots = static_cast<Eigen::Index>(firstInner_.back());
    const auto solver = std::make_shared<Solver>();
    solver->lengths = Eigen::VectorXd::Zero(knots);
    std::vector<Eigen::Triplet<double>> entries;
    for (std::size_t piece = 0; piece < pieces.all().size(); ++piece) {
        // A sliver would make the matrix too stiff for its rounding.
        const double length =
            std::max(pieces.all()[piece].length / static_cast<double>(elementsOf(piece)), 1e-6 * bandwidth);
        const double flow = stepShare * square(bandwidth) / 2 / length;
        for (std::size_t element = 0; element < elementsOf(piece); ++element) {
            const auto a = static_cast<int>(knotOf(piece, element));
            const auto b = static_cast<int>(knotOf(piece, element + 1));
            for (const int knot : {a, b}) {
                solver->lengths[knot] += length / 2;
                entries.emplace_back(knot, knot, length / 2 + (a == b ? 0 : flow));
            }
            if (a != b) entries.emplace_back(std::max(a, b), std::min(a, b), -flow);
        }
    }
    Eigen::SparseMatrix<double> matrix(knots, knots);
    matrix.setFromTriplets(entries.begin(), entries.end());
    solver->step.compute(matrix);
    solver_ = solver;
}

std::size_t HeatKernel::knotOf(std::size_t piece, std::size_t rank) const {
    if (rank == 0) return pieces_.all()[piece].from;
    return rank == elementsOf(piece) ? pieces_.all()[piece].to : firstInner_[piece] + rank - 1;
}

std::vector<double> HeatKernel::intensity(std::span<const NetworkPlace> places, std::span<const double> weights,
                                          const Progress& progress) const {
    Eigen::VectorXd masses = Eigen::VectorXd::Zero(solver_->lengths.size());
    const auto at = [&](std::size_t piece, std::size_t rank) { return static_cast<Eigen::Index>(knotOf(piece, rank)); };
    for (std::size_t i = 0; i < places.size(); ++i) {
        const auto [piece, share] = pieces_.locate(places[i]);
        const double along = share * static_cast<double>(elementsOf(piece));
        const std::size_t element = std::min(static_cast<std::size_t>(along), elementsOf(piece) - 1);
        const double weight = weights.empty() ? 1 : weights[i];
        const double onward = weight * (along - static_cast<double>(element));
        masses[at(piece, element)] += weight - onward;
        masses[at(piece, element + 1)] += onward;
    }
    const Eigen::VectorXd heat = solver_->spread(masses, progress);
    std::vector<double> means(pieces_.all().size());
    for (std::size_t piece = 0; piece < means.size(); ++piece) {
        for (std::size_t element = 0; element < elementsOf(piece); ++element)
            means[piece] += heat[at(piece, element)] + heat[at(piece, element + 1)];
        means[piece] = std::max(means[piece] / static_cast<double>(2 * elementsOf(piece)), 0.0);
    }
    return means;
}

double usualNetworkBandwidth(const Network& network, std::size_t points) {
    const auto meanOf = [&](const auto& valueAt) {
        double sum = 0;
        for (std::uint32_t i = 0; i < network.segments().size(); ++i)
            sum += network.segments()[i].length * valueAt(network.pointAt({i, 0.5}), network.segments()[i].length);
        return sum / network.length();
    };
    const Point center{meanOf([](Point middle, double) { return middle.x; }),
                       meanOf([](Point middle, double) { return middle.y; })};
    const double variance =
        meanOf([&](Point middle, double length) { return squaredDistance(middle, center) + square(length) / 12; });
    return std::sqrt(variance / 2) * std::pow(static_cast<double>(points), -1.0 / 6) / 2;
}

} // namespace semis
