#include "core/simulation/perfect_strauss.h"

#include "core/geometry/window_sampler.h"
#include "core/pairs/moving_points.h"
#include "core/support/columns.h"

#include <utility>

namespace semis {
namespace {

/// A point of the dominating process. Times count backward from the present.
struct Life {
    Point place;
    double mark;
    double birth;
    double death; ///< Below 0 for a point that is still there.
};

/// Runs the two bounds from `start` to the present. Nothing unless they meet.
std::optional<std::vector<Point>> coupleFrom(double start, std::span<const Life> lives, const StraussModel& model,
                                             MovingPoints upper, const Progress& progress) {
    enum class State : char { Absent, InUpper, InBoth };
    std::vector<State> states(lives.size());
    std::vector<std::pair<double, std::size_t>> events;
    for (std::size_t i = 0; i < lives.size(); ++i) {
        if (lives[i].death >= start) continue;
        if (lives[i].death >= 0) events.emplace_back(lives[i].death, i);
        if (lives[i].birth < start) {
            events.emplace_back(lives[i].birth, i);
        } else {
            states[i] = State::InUpper;
            upper.add(lives[i].place, i);
        }
    }
    std::sort(events.begin(), events.end(), [&](const auto& a, const auto& b) {
        progress.checkCanceled();
        return a > b;
    });
    const std::vector<double> limits = columnOf(model.radii, square);
    for (const auto& [time, i] : events) {
        progress.checkCanceled();
        const Life& life = lives[i];
        if (time == life.death) {
            if (std::exchange(states[i], State::Absent) != State::Absent) upper.remove(life.place, i);
            continue;
        }
        double onUpper = 1;
        double onLower = 1;
        upper.forEachNear(life.place, [&](std::size_t other, double squared) {
            const double factor =
                model.factors[std::lower_bound(limits.begin(), limits.end(), squared) - limits.begin()];
            onUpper *= factor;
            onLower *= states[other] == State::InBoth ? factor : 1;
        });
        if (life.mark >= onLower) continue;
        states[i] = life.mark < onUpper ? State::InBoth : State::InUpper;
        upper.add(life.place, i);
    }
    std::vector<Point> places;
    for (std::size_t i = 0; i < lives.size(); ++i) {
        if (states[i] == State::InUpper) return std::nullopt;
        if (states[i] == State::InBoth) places.push_back(lives[i].place);
    }
    return places;
}

} // namespace

std::optional<std::vector<Point>> drawPerfectStrauss(const Window& window, const StraussModel& model, double activity,
                                                     Random& random, const Progress& progress) {
    const WindowSampler sampler(window);
    const double mass = activity * window.area();
    const auto wait = [&] { return -std::log1p(-random.uniform()); };
    if (mass == 0) return std::vector<Point>();
    if (2 * mass > mostPerfectEvents) return std::nullopt;
    std::vector<Life> lives(random.poisson(mass));
    for (Life& life : lives) life = {sampler.draw(random), random.uniform(), wait(), -1};
    double past = 0;
    for (double start = 1; 2 * mass * start <= mostPerfectEvents; start *= 2) {
        while (past < start) {
            progress.checkCanceled();
            past += wait() / mass;
            lives.push_back({sampler.draw(random), random.uniform(), past + wait(), past});
        }
        if (auto places = coupleFrom(start, lives, model, {window.bounds(), model.radii.back(), mass}, progress))
            return places;
    }
    return std::nullopt;
}

} // namespace semis
