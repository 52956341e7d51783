#pragma once

#include "core/support/random.h"
#include "processing/input/geometry/window_input.h"
#include "processing/input/parameters/test_settings.h"
#include "processing/results/columns.h"

namespace semis {

/// INTENSITY and COUNT.
void declareAbundance(Form& form, const QString& intensityHelp);
/// SEED, and the points.
void declareSimulatedPoints(Form& form);

/// Writes places of the plane as OUTPUT, and counts them.
void writePlaces(Run& run, const Plane& plane, std::vector<Point> places, const Columns& columns,
                 const std::function<QVariantList(std::size_t)>& cells);

/// The steps that the simulators share: the window, the seed, and writing the points.
class PointSimulation {
public:
    explicit PointSimulation(Run& run);

    const Window& window() const { return studyWindow.shape; }
    /// COUNT; 100, with a warning, if no parameter says how many points to draw.
    std::optional<std::size_t> readCount() const;
    /// Refuses a process that would draw more than the limit.
    static void checkSize(double expectedPoints);

    /// `cells(i)` fills the `columns` that follow a point's coordinates.
    void write(std::vector<Point> places, const Columns& columns = {},
               const std::function<QVariantList(std::size_t)>& cells = {}) const {
        writePlaces(run, plane, std::move(places), columns, cells);
    }

    Run& run;
    const WindowOutline outline;
    const Plane plane;
    const StudyWindow studyWindow;
    Random random;
};

} // namespace semis
