#pragma once

#include "core/support/random.h"
#include "processing/input/test_settings.h"
#include "processing/input/window_input.h"

namespace semis {

/// INTENSITY and COUNT.
void declareAbundance(Form& form, const QString& intensityHelp);
/// SEED, and the points.
void declareSimulatedPoints(Form& form);

/// The steps that the simulators share: the window, the seed, and writing the points.
class PointSimulation {
public:
    explicit PointSimulation(Run& run);

    const Window& window() const { return studyWindow.shape; }
    /// COUNT; 100, with a warning, if no parameter says how many points to draw.
    std::optional<std::size_t> readCount() const;
    /// Refuses a process that would draw more than the limit.
    static void checkSize(double expectedPoints);

    /// `parents` fills a `parent` column, if the algorithm has one.
    void write(std::vector<Point> places, const std::optional<std::vector<qint64>>& parents = {}) const;

    Run& run;
    const WindowOutline outline;
    const Plane plane;
    const StudyWindow studyWindow;
    Random random;
};

} // namespace semis
