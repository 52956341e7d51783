#include "core/inference/analytical_k.h"

#include "core/geometry/disc_covariance.h"
#include "core/geometry/pair_probability.h"
#include "core/inference/laws.h"

#include <Eigen/Cholesky>

namespace semis {

AnalyticalKTest::AnalyticalKTest(const Window& window, std::vector<double> radii, double mostPoints,
                                 const Progress& progress)
    : area_(window.area()) {
    // K's standard deviation is at least this share of its mean; e(r) is wanted to a few thousandths of it.
    const double relativeDeviation = std::sqrt(2 * area_ / (pi * square(radii.back()))) / mostPoints;
    probabilities_ =
        semis::pairProbabilities(window, radii, progress.part(0.3), std::clamp(0.003 * relativeDeviation, 1e-10, 1e-5));
    discCovariance_ = semis::discCovariance(window, radii, probabilities_, progress.part(0.7));
}

std::optional<KTestResult> AnalyticalKTest::test(std::span<const double> k, double centers,
                                                 std::optional<double> neighbors) const {
    const double pairs = neighbors ? centers * *neighbors : centers * (centers - 1) / 2;
    const double pairsSharingAPoint = neighbors ? centers + *neighbors - 2 : 2 * (centers - 2);
    const double scale = square(area_) / pairs;
    return testWith(k, scale, -scale, scale * pairsSharingAPoint);
}

std::optional<KTestResult> AnalyticalKTest::testKnown(std::span<const double> k, double intensity) const {
    return testWith(k, 2 / square(intensity), 4 * area_ / intensity, 4 * area_ / intensity);
}

std::optional<KTestResult> AnalyticalKTest::testWith(std::span<const double> k, double ofPairs, double ofProducts,
                                                     double ofDiscs) const {
    const Eigen::Index count = std::ssize(probabilities_);
    const Eigen::Map<const Eigen::VectorXd> e(probabilities_.data(), count);
    if (e.minCoeff() <= 0 || e.maxCoeff() > 1 - 1e-5) return std::nullopt;
    Eigen::MatrixXd covariance = ofDiscs * Eigen::Map<const Eigen::MatrixXd>(discCovariance_.data(), count, count) +
                                 ofProducts * e * e.transpose();
    for (Eigen::Index i = 0; i < count; ++i)
        for (Eigen::Index j = 0; j < count; ++j) covariance(i, j) += ofPairs * e[std::min(i, j)];

    const Eigen::VectorXd deviations = covariance.diagonal().cwiseSqrt();
    const Eigen::VectorXd expected = area_ * e;
    const Eigen::LLT<Eigen::MatrixXd> correlation(deviations.cwiseInverse().asDiagonal() * covariance *
                                                  deviations.cwiseInverse().asDiagonal());
    if (correlation.info() != Eigen::Success || !(correlation.matrixLLT().diagonal().minCoeff() > 1e-5))
        return std::nullopt;
    const Eigen::VectorXd z = (Eigen::Map<const Eigen::VectorXd>(k.data(), count) - expected).cwiseQuotient(deviations);
    const double t2 = correlation.matrixL().solve(z).squaredNorm();
    return KTestResult{{expected.begin(), expected.end()},
                       {deviations.begin(), deviations.end()},
                       t2,
                       chiSquareTail(t2, static_cast<double>(count))};
}

} // namespace semis
