#include "core/fitting/raised_incidence.h"

#include "core/support/columns.h"

#include <boost/math/tools/minima.hpp>
#include <utility>

namespace semis {

/// The likelihood as a function of one group's effect, the others being held.
class RaisedIncidence::Profile {
public:
    struct Peak {
        double logLikelihood;
        double logRho;
        double rise; ///< ln(1 + alpha).
    };

    static constexpr double highestRise = 14;

    Profile(std::span<const std::uint8_t> isCase, std::span<const double> squares, std::vector<double> otherRisks,
            const Progress& progress)
        : isCase_(isCase), squares_(squares), risks_(std::move(otherRisks)), progress_(progress) {
        const auto cases = static_cast<double>(std::count(isCase.begin(), isCase.end(), 1));
        none = climb({0, std::log(cases / (static_cast<double>(isCase.size()) - cases)), 0}, 1e-10);
    }

    Peak at(double logRange, double tolerance) {
        const double beta = std::exp(-2 * logRange);
        decays_ =
            columnOf(squares_, [beta](double squared) { return beta * squared < 45 ? std::exp(-beta * squared) : 0; });
        return climb(none, tolerance);
    }

    Peak none{}; ///< Without this group.

private:
    /// The log-likelihood, with its slopes and its information in ln rho and in the rise.
    struct Slopes {
        double value = 0;
        double byRho = 0;
        double byRise = 0;
        double rhoRho = 0;
        double rhoRise = 0;
        double riseRise = 0;
    };

    Slopes slopesAt(double logRho, double rise) const {
        progress_.checkCanceled();
        const double rho = std::exp(logRho);
        const double alpha = std::expm1(rise);
        const std::size_t sources = decays_.size() / isCase_.size();
        Slopes sums;
        double product = 1;
        for (std::size_t i = 0; i < isCase_.size(); ++i) {
            double odds = rho * risks_[i];
            double slope = 0;
            for (const double decay : std::span(decays_).subspan(i * sources, sources)) {
                if (decay == 0) continue;
                odds = std::min(odds * (1 + alpha * decay), 1e100);
                slope += (1 + alpha) * decay / (1 + alpha * decay);
            }
            const double control = 1 / (1 + odds);
            const double chance = odds * control;
            product *= isCase_[i] != 0 ? chance : control;
            if (product < 1e-150) sums.value += std::log(std::exchange(product, 1));
            sums.byRho += isCase_[i] - chance;
            sums.byRise += (isCase_[i] - chance) * slope;
            sums.rhoRho += chance * control;
            sums.rhoRise += chance * control * slope;
            sums.riseRise += chance * control * slope * slope;
        }
        sums.value += std::log(product);
        return sums;
    }

    /// Fisher's scoring, with the rise kept within its bounds.
    Peak climb(Peak peak, double tolerance) const {
        Slopes here = slopesAt(peak.logRho, peak.rise);
        for (int iteration = 0; iteration < 100; ++iteration) {
            const double information = here.riseRise - square(here.rhoRise) / here.rhoRho;
            double riseStep = information > 1e-12 * here.riseRise
                                  ? (here.byRise - here.rhoRise * here.byRho / here.rhoRho) / information
                                  : 0;
            riseStep = std::clamp(std::clamp(riseStep, -3.0, 3.0), -peak.rise, highestRise - peak.rise);
            double rhoStep = std::clamp((here.byRho - here.rhoRise * riseStep) / here.rhoRho, -5.0, 5.0);
            if (!(rhoStep * here.byRho + riseStep * here.byRise > tolerance)) break;
            Slopes there = slopesAt(peak.logRho + rhoStep, peak.rise + riseStep);
            for (int halving = 0; halving < 30 && !(there.value > here.value); ++halving)
                there = slopesAt(peak.logRho + (rhoStep /= 2), peak.rise + (riseStep /= 2));
            if (!(there.value > here.value)) break;
            peak = {0, peak.logRho + rhoStep, peak.rise + riseStep};
            here = there;
        }
        return {here.value, peak.logRho, peak.rise};
    }

    std::span<const std::uint8_t> isCase_;
    std::span<const double> squares_;
    std::vector<double> risks_;
    const Progress& progress_;
    std::vector<double> decays_;
};

RaisedIncidence::RaisedIncidence(std::size_t points, std::vector<std::vector<double>> squaredDistances)
    : points_(points), squares_(std::move(squaredDistances)) {
    for (const std::vector<double>& squares : squares_) {
        double least = undefined;
        double most = undefined;
        for (const double squared : squares)
            if (squared > 0) std::tie(least, most) = std::pair(std::fmin(least, squared), std::fmax(most, squared));
        logRanges_.emplace_back(std::log(least / 4) / 2, std::log(most) / 2);
    }
}

std::vector<double> RaisedIncidence::relativeRisks(const IncidenceFit& fit) const {
    std::vector<double> risks(points_, 1);
    for (std::size_t group = 0; group < squares_.size(); ++group)
        for (std::size_t i = 0, sources = squares_[group].size() / points_;
             fit.effects[group].alpha > 0 && i < squares_[group].size(); ++i)
            risks[i / sources] = std::min(risks[i / sources] * fit.effects[group].factorAt(squares_[group][i]), 1e100);
    return risks;
}

std::vector<double> RaisedIncidence::nearestDistances(std::size_t group) const {
    std::vector<double> distances(points_, infinity);
    for (std::size_t i = 0, sources = squares_[group].size() / points_; i < squares_[group].size(); ++i)
        distances[i / sources] = std::min(distances[i / sources], std::sqrt(squares_[group][i]));
    return distances;
}

IncidenceFit RaisedIncidence::fit(std::span<const std::uint8_t> isCase, const Progress& progress,
                                  std::size_t dropped) const {
    constexpr int ranges = 30;
    const Profile::Peak flat = Profile(isCase, {}, std::vector<double>(points_, 1), progress).none;
    IncidenceFit fit{std::exp(flat.logRho), std::vector<SourceEffect>(squares_.size()), flat.logLikelihood};
    // The groups take turns, until none of them gains.
    for (std::size_t turn = 0, idle = 0; idle < squares_.size() && turn < 50 * squares_.size(); ++turn, ++idle) {
        const std::size_t group = turn % squares_.size();
        const double low = logRanges_[group].first;
        const double high = logRanges_[group].second;
        if (group == dropped || !isDefined(low)) continue;
        IncidenceFit others = fit;
        others.effects[group] = {};
        Profile profile(isCase, squares_[group], relativeRisks(others), progress);
        const double step = (high - low) / (ranges - 1);
        std::pair<double, double> best{-infinity, low};
        for (int i = 0; i < ranges; ++i)
            best = std::max(best, {profile.at(low + i * step, 1e-4).logLikelihood, low + i * step});
        if (best.first <= profile.none.logLikelihood + 1e-9) continue;
        // As a share of the step, so that the precision owes nothing to the unit.
        const auto refined = boost::math::tools::brent_find_minima(
            [&](double share) { return -profile.at(best.second + share * step, 1e-9).logLikelihood; },
            std::max(-1.0, (low - best.second) / step), std::min(1.0, (high - best.second) / step), 12);
        const double logRange = best.second + (-refined.second >= best.first ? refined.first * step : 0);
        const Profile::Peak peak = profile.at(logRange, 1e-11);
        if (peak.logLikelihood <= fit.logLikelihood) continue;
        if (peak.logLikelihood > fit.logLikelihood + 1e-6) idle = 0;
        fit.effects[group] = {std::expm1(peak.rise), std::exp(logRange),
                              std::min(logRange - low, high - logRange) < 0.01 * step ||
                                  peak.rise > Profile::highestRise - 0.01};
        fit.rho = std::exp(peak.logRho);
        fit.logLikelihood = peak.logLikelihood;
    }
    fit.likelihoodRatio = 2 * (fit.logLikelihood - flat.logLikelihood);
    return fit;
}

ScalarTests RaisedIncidence::test(std::span<const std::uint8_t> isCase, const IncidenceFit& observed,
                                  const SimulationPlan& plan, const Progress& progress) const {
    const Simulate relabel = [&](SimulationKey key, const Progress& part) {
        std::vector<std::uint8_t> labels(isCase.begin(), isCase.end());
        Random(key).shuffle(std::span(labels));
        const double found = fit(labels, part).likelihoodRatio;
        part.advance(1);
        return std::vector{found};
    };
    // Two searches for one peak agree to about a millionth.
    return testEach(std::array{observed.likelihoodRatio}, {{1, 1, 1e5}}, plan, squares_[0].size(), progress,
                    picking(relabel), {0});
}

} // namespace semis
