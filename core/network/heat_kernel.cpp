#include "core/network/heat_kernel.h"
#include "core/support/parallel.h"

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
    using Heat = Eigen::Matrix<double, Eigen::Dynamic, together, Eigen::RowMajor>;

    Eigen::SimplicialLDLT<Eigen::SparseMatrix<double>> factors;
    Eigen::VectorXd lengths; ///< That which each knot stands for, in the order of the factors.
    Eigen::VectorXd pivots;

    Eigen::Index rowOf(std::size_t knot) const {
        return factors.permutationP().indices()[static_cast<Eigen::Index>(knot)];
    }

    /// Eigen would go through the factors once for each pattern.
    void step(const Heat& heat, Heat& next) const {
        const Eigen::SparseMatrix<double>& lower = factors.matrixL().nestedExpression();
        next = lengths.asDiagonal() * heat;
        for (Eigen::Index knot = 0; knot < lower.cols(); ++knot) {
            const Eigen::Matrix<double, 1, together> own = next.row(knot);
            for (Eigen::SparseMatrix<double>::InnerIterator link(lower, knot); link; ++link)
                next.row(link.row()) -= link.value() * own;
        }
        for (Eigen::Index knot = lower.cols() - 1; knot >= 0; --knot) {
            Eigen::Matrix<double, 1, together> own = next.row(knot) / pivots[knot];
            for (Eigen::SparseMatrix<double>::InnerIterator link(lower, knot); link; ++link)
                own -= link.value() * next.row(link.row());
            next.row(knot) = own;
        }
    }

    Heat spread(Heat previous, const Progress& progress) const {
        static const std::array coefficients = heatCoefficients();
        Heat stepped;
        step(previous, stepped);
        Heat current = 2 * stepped - previous;
        Heat sum = coefficients[0] * previous + coefficients[1] * current;
        for (int k = 2; k <= heatDegree; ++k) {
            progress.advance(1.0 / (heatDegree - 1));
            step(current, stepped);
            previous = 4 * stepped - 2 * current - previous;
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
    Eigen::VectorXd lengths = Eigen::VectorXd::Zero(knots);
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
                lengths[knot] += length / 2;
                entries.emplace_back(knot, knot, length / 2 + (a == b ? 0 : flow));
            }
            if (a != b) entries.emplace_back(std::max(a, b), std::min(a, b), -flow);
        }
    }
    Eigen::SparseMatrix<double> matrix(knots, knots);
    matrix.setFromTriplets(entries.begin(), entries.end());
    solver->factors.compute(matrix);
    solver->lengths = solver->factors.permutationP() * lengths;
    solver->pivots = solver->factors.vectorD();
    solver_ = solver;
}

std::size_t HeatKernel::knotOf(std::size_t piece, std::size_t rank) const {
    if (rank == 0) return pieces_.all()[piece].from;
    return rank == elementsOf(piece) ? pieces_.all()[piece].to : firstInner_[piece] + rank - 1;
}

template <class Fill>
std::vector<std::vector<double>> HeatKernel::spread(std::size_t patterns, const Fill& fill,
                                                    const Progress& progress) const {
    Solver::Heat heat = Solver::Heat::Zero(solver_->lengths.size(), together);
    for (Eigen::Index lane = 0; lane < static_cast<Eigen::Index>(patterns); ++lane) fill(lane, heat.col(lane));
    heat.array().colwise() /= solver_->lengths.array();
    heat = solver_->spread(std::move(heat), progress);
    std::vector means(patterns, std::vector<double>(pieces_.all().size()));
    for (std::size_t piece = 0; piece < pieces_.all().size(); ++piece) {
        Eigen::Matrix<double, 1, together> sums = Eigen::Matrix<double, 1, together>::Zero();
        for (std::size_t element = 0; element < elementsOf(piece); ++element)
            sums +=
                heat.row(solver_->rowOf(knotOf(piece, element))) + heat.row(solver_->rowOf(knotOf(piece, element + 1)));
        sums /= static_cast<double>(2 * elementsOf(piece));
        for (Eigen::Index lane = 0; lane < std::ssize(means); ++lane) means[lane][piece] = sums[lane];
    }
    return means;
}

std::vector<std::vector<double>> HeatKernel::intensities(std::span<const Sources> patterns,
                                                         const Progress& progress) const {
    const auto putPoints = [&](Eigen::Index lane, auto masses) {
        const Sources& pattern = patterns[lane];
        for (std::size_t i = 0; i < pattern.places.size(); ++i) {
            const auto [piece, share] = pieces_.locate(pattern.places[i]);
            const double along = share * static_cast<double>(elementsOf(piece));
            const std::size_t element = std::min(static_cast<std::size_t>(along), elementsOf(piece) - 1);
            const double weight = pattern.weights.empty() ? 1 : pattern.weights[i];
            const double onward = weight * (along - static_cast<double>(element));
            masses[solver_->rowOf(knotOf(piece, element))] += weight - onward;
            masses[solver_->rowOf(knotOf(piece, element + 1))] += onward;
        }
    };
    std::vector<std::vector<double>> means = spread(patterns.size(), putPoints, progress);
    for (std::vector<double>& pattern : means)
        for (double& mean : pattern) mean = std::max(mean, 0.0);
    return means;
}

std::vector<double> HeatKernel::noisiness(const Progress& progress) const {
    // It is the variance that white noise leaves after the kernel.
    const std::size_t batches = std::clamp<std::size_t>(10'000'000 / firstInner_.back(), 8, 128);
    return parallelSums(
        batches, pieces_.all().size(), progress,
        [&](std::size_t begin, std::size_t end, std::span<double> sums) {
            for (std::size_t batch = begin; batch < end; ++batch) {
                Random random({0, batch});
                const auto putNoise = [&](Eigen::Index /*lane*/, auto masses) {
                    for (std::size_t knot = 0; knot < firstInner_.back(); ++knot)
                        masses[solver_->rowOf(knot)] =
                            std::copysign(std::sqrt(solver_->lengths[solver_->rowOf(knot)]), random.uniform() - 0.5);
                };
                for (const std::vector<double>& noise : spread(together, putNoise, progress.part(0)))
                    for (std::size_t piece = 0; piece < sums.size(); ++piece)
                        sums[piece] += square(noise[piece]) / static_cast<double>(batches * together);
            }
        },
        batches / 4);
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
