#include "core/fitting/interaction_fit.h"

#include "core/fitting/log_linear.h"
#include "core/geometry/chords.h"
#include "core/pairs/pair_set.h"
#include "core/support/columns.h"
#include "core/support/parallel.h"

#include <map>

namespace semis {
namespace {

/// The neighbours in each step.
using StepCounts = std::vector<int>;
using AreaByCounts = std::map<StepCounts, double>;

/// Along a row, one of the counts changes by one. The last is that of the reasons to leave the place out.
struct RowEvent {
    double x;
    std::uint32_t count;
    int change;

    friend bool operator<(const RowEvent& a, const RowEvent& b) { return a.x < b.x; }
};

/// The stretch of the row at `y` that is within `radius` of an edge; empty if its low end is above its high one.
Interval nearEdge(const Edge& edge, double y, double radius) {
    Interval span{infinity, -infinity};
    const auto include = [&](double x) { span = {std::min(span.low, x), std::max(span.high, x)}; };
    for (const Point end : {edge.from, edge.to})
        if (const double squared = square(radius) - square(y - end.y); squared > 0)
            for (const double side : {-1, 1}) include(end.x + side * std::sqrt(squared));
    for (const double side : {-radius, radius}) {
        const Point offset = Point{-edge.direction.y, edge.direction.x} * side;
        if ((edge.from.y + offset.y > y) != (edge.to.y + offset.y > y)) include(edge.xAt(y - offset.y) + offset.x);
    }
    return span;
}

/// The part of a window that is at least `border` from its boundary, with the points around it.
class Interior {
public:
    Interior(const Window& window, std::span<const Point> points, double border, double tolerance)
        : window_(window), points_(points.begin(), points.end()), border_(border), tolerance_(tolerance) {
        std::sort(points_.begin(), points_.end(), precedes);
        for (const Point point : points_)
            if (squaredLimit(window.clearance(point, 2 * border), tolerance) >= square(border)) inner_.push_back(point);
    }

    InteractionFit fit(const std::vector<double>& radii, const Progress& progress) const {
        constexpr std::size_t fewestPoints = 10;
        if (inner_.size() < fewestPoints) return {InteractionFit::Outcome::TooFewPoints};
        const std::vector<double> pairs = pairsBySteps(radii, progress);
        std::vector<std::size_t> steps;
        for (std::size_t k = 0; k < radii.size(); ++k)
            if (pairs[k] > 0) steps.push_back(k);
        AreaByCounts areas = tabulate(radii, progress);
        std::erase_if(areas, [&](const auto& entry) {
            for (std::size_t k = 0; k < radii.size(); ++k)
                if (pairs[k] == 0 && entry.first[k] > 0) return true;
            return false;
        });
        if (areas.empty()) return {InteractionFit::Outcome::NoMaximum};

        Eigen::MatrixXd terms = Eigen::MatrixXd::Ones(std::ssize(steps) + 1, std::ssize(areas));
        Eigen::VectorXd sizes(terms.cols());
        Eigen::VectorXd observed = Eigen::VectorXd::Constant(terms.rows(), static_cast<double>(inner_.size()));
        Eigen::Index cell = 0;
        for (const auto& [counts, area] : areas) {
            for (Eigen::Index j = 1; j < terms.rows(); ++j) terms(j, cell) = counts[steps[j - 1]];
            sizes[cell++] = area;
        }
        for (Eigen::Index j = 1; j < terms.rows(); ++j) observed[j] = pairs[steps[j - 1]];
        const LogLinearModel::Fit found = LogLinearModel(std::move(terms), std::move(sizes), observed).fit(progress);
        if (found.outcome != LogLinearModel::Outcome::Converged) return {InteractionFit::Outcome::NoMaximum};
        InteractionFit fit{InteractionFit::Outcome::Converged,
                           std::exp(found.estimates[0]),
                           {radii, std::vector<double>(radii.size())},
                           found.logLikelihood};
        for (Eigen::Index j = 1; j < observed.size(); ++j)
            fit.model.factors[steps[j - 1]] = std::exp(found.estimates[j]);
        return fit;
    }

private:
    std::vector<double> pairsBySteps(const std::vector<double>& radii, const Progress& progress) const {
        const DistanceBins bins(radii, tolerance_);
        std::vector<double> pairs = countPairs(PairSet(inner_, points_, bins.reach()), bins, progress.part(0));
        pairs[0] -= static_cast<double>(inner_.size());
        return pairs;
    }

    void listEvents(double y, std::span<const double> radii, std::vector<RowEvent>& events) const {
        const auto excluded = static_cast<std::uint32_t>(radii.size());
        const auto add = [&](Interval span, std::uint32_t count, int change) {
            if (span.low < span.high)
                events.insert(events.end(), {{span.low, count, change}, {span.high, count, -change}});
        };
        events.clear();
        for (const Interval chord : chordsAt(window_, y)) add(chord, excluded, -1);
        window_.index().search([&](const Box& box) { return box.yMin - border_ < y && y < box.yMax + border_; },
                               [&](const Edge& edge) { add(nearEdge(edge, y, border_), excluded, 1); });
        for (auto point = std::lower_bound(points_.begin(), points_.end(), Point{0, y - radii.back()}, precedes);
             point != points_.end() && point->y < y + radii.back(); ++point)
            for (std::uint32_t k = 0; k < radii.size(); ++k)
                if (const double squared = square(radii[k]) - square(y - point->y); squared > 0)
                    add({point->x - std::sqrt(squared), point->x + std::sqrt(squared)}, k, 1);
        std::sort(events.begin(), events.end());
    }

    /// By the neighbours within each radius.
    void addRow(std::span<const RowEvent> events, std::size_t steps, double height, AreaByCounts& areas) const {
        StepCounts counts(steps + 1);
        counts.back() = 1;
        for (std::size_t i = 0; i + 1 < events.size(); ++i) {
            counts[events[i].count] += events[i].change;
            if (const double width = events[i + 1].x - events[i].x; counts.back() == 0 && width > tolerance_)
                areas[counts] += height * width;
        }
    }

    AreaByCounts tabulate(std::span<const double> radii, const Progress& progress) const {
        constexpr std::size_t blocks = 16;
        const double bottom = window_.bounds().yMin + border_;
        const double depth = window_.bounds().height() - 2 * border_;
        if (depth <= 0) return {};
        const auto rows = static_cast<std::size_t>(std::ceil(depth / radii[0] * rowsPerRadius));
        const double height = depth / static_cast<double>(rows);
        std::vector<AreaByCounts> parts(blocks);
        parallelFor(blocks, [&](std::size_t block) {
            std::vector<RowEvent> events;
            for (std::size_t row = block; row < rows; row += blocks) {
                progress.checkCanceled();
                listEvents(bottom + height * (static_cast<double>(row) + 0.5), radii, events);
                addRow(events, radii.size(), height, parts[block]);
            }
            progress.advance(1.0 / blocks);
        });
        AreaByCounts areas;
        for (const AreaByCounts& part : parts) {
            for (const auto& [within, area] : part) {
                StepCounts counts(radii.size());
                std::adjacent_difference(within.begin(), within.end() - 1, counts.begin());
                areas[counts] += area;
            }
        }
        return areas;
    }

    const Window& window_;
    std::vector<Point> points_;
    std::vector<Point> inner_;
    double border_;
    double tolerance_;
};

} // namespace

InteractionFit fitInteraction(const Window& window, std::span<const Point> points, const std::vector<double>& radii,
                              double tolerance, const Progress& progress) {
    return Interior(window, points, radii.back(), tolerance).fit(radii, progress);
}

InteractionFit fitInteractionRadius(const Window& window, std::span<const Point> points, double tolerance,
                                    const Progress& progress) {
    if (points.empty()) return {InteractionFit::Outcome::TooFewPoints};
    const std::vector<double> radii = stepsUpTo(2 * std::sqrt(window.area() / static_cast<double>(points.size())), 20);
    const Interior interior(window, points, radii.back(), tolerance);
    InteractionFit best{InteractionFit::Outcome::NoMaximum};
    for (const double radius : radii) {
        InteractionFit fit = interior.fit({radius}, progress.part(1.0 / 21));
        if (fit.outcome == InteractionFit::Outcome::TooFewPoints) return fit;
        if (fit.outcome == InteractionFit::Outcome::Converged && !(fit.logPseudolikelihood <= best.logPseudolikelihood))
            best = std::move(fit);
    }
    return best.outcome == InteractionFit::Outcome::Converged
               ? fitInteraction(window, points, best.model.radii, tolerance, progress.part(1.0 / 21))
               : best;
}

} // namespace semis
