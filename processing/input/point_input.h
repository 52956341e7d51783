#pragma once

#include "core/inference/survey.h"
#include "core/pattern/pattern.h"
#include "core/space/space.h"
#include "processing/input/coordinates.h"
#include "processing/input/labels.h"
#include "processing/input/window_input.h"

namespace semis {

/// INPUT and its coordinates.
void declarePoints(Form& form);
void declareWeights(Form& form);

/// The field that fills Pattern::values.
struct ValueField {
    QString parameter = "WEIGHT_FIELD";
    Sign sign = Sign::NotNegative;
};

/// The points of INPUT, ready for the core: in the plane, inside the window if the algorithm has one, and
/// sorted by place, so that no result depends on the order of the rows.
struct PointInput {
    /// Only an algorithm that writes the points back needs their rows.
    enum class Rows { Forget, Keep };

    explicit PointInput(Run& run, const ValueField& valueField = {}, Rows rows = Rows::Forget);

    const std::vector<Point>& places() const { return *pattern.places; }
    const Window& window() const { return studyWindow->shape; }
    bool hasTypes() const { return !typeField.isEmpty(); }
    /// Empty when the points have no types.
    QString typeName(TypeId type) const;
    /// The window's, or else the points'.
    Box bounds() const { return studyWindow ? window().bounds() : Box::around(places()); }

    InputTable table;
    Coordinates coordinates;
    QString typeField;
    Labels types;
    Pattern pattern;
    std::vector<std::uint32_t> ranks; ///< Of each point among those that the rows hold, if these are kept.
    Plane plane;
    std::optional<StudyWindow> studyWindow;
    Survey survey;
    SharedSpace space; ///< Only for an algorithm that declares one.
    double tolerance = 0;
};

/// The places of another layer of points, in the plane.
struct SidePoints {
    std::vector<Point> places;
    std::vector<double> weights; ///< All 1 without a weight field.
    std::vector<qint64> rows;
};

SidePoints readSidePoints(Run& run, const QString& parameter, const Plane& plane, const QString& weightParameter = {});

} // namespace semis
