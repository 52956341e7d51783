#pragma once

#include "processing/framework/form.h"
#include "processing/input/geometry/polygons.h"
#include "processing/input/table/labels.h"

namespace semis {

/// WINDOW and EXTENT, and WINDOW_ESTIMATE and WINDOW_SURVEYED if there are points to estimate it from.
void declareWindow(Form& form, bool canEstimate = true);

/// The study area, in the plane of the analysis.
struct StudyWindow {
    QgsGeometry geometry;
    Window shape;
    /// For an estimated window: the rectangle or hull that the points span, in which the others are uniform given
    /// those at its `corners`.
    std::optional<Window> span;
    std::vector<Point> corners;
    double circleReach = 0; ///< Found only where there are points.
};

/// The WINDOW or EXTENT that the user gave, still in its own CRS.
class WindowOutline {
public:
    explicit WindowOutline(Run& run);

    bool exists() const { return !pieces_.isEmpty(); }
    const QgsCoordinateReferenceSystem& crs() const { return crs_; }
    /// The window claimed to be geographic, but is not.
    bool isMislabelled() const { return isMislabelled_; }
    std::vector<Point> vertices() const;

    /// A window without a CRS is taken to share the data's.
    StudyWindow in(const Plane& plane) const { return unionOf(pieces_, plane); }
    /// Every polygon of every feature.
    std::vector<Polygon> partsIn(const Plane& plane) const;

    /// Whether its features name their replicates.
    bool hasIds() const { return !ids_.isEmpty(); }
    /// The window of each replicate. Refuses one that has none.
    std::vector<StudyWindow> eachIn(const Plane& plane, const Labels& replicates) const;

private:
    void readLayer(InputTable& table);
    StudyWindow unionOf(QVector<QgsGeometry> pieces, const Plane& plane) const;

    Run& run_;
    QString name_ = param::extent;
    QVector<QgsGeometry> pieces_;
    QString idField_;
    QVariantList ids_; ///< Of each piece, or none.
    QgsCoordinateReferenceSystem crs_;
    bool isMislabelled_ = false;
    double slack_ = 0;
};

/// The window of WINDOW_ESTIMATE around points of the plane, with a warning.
StudyWindow estimateWindow(Run& run, std::span<const Point> places);

/// The part of a window within the hull of its points, for a user who says that it is wider than the survey.
StudyWindow cutToHull(Run& run, const StudyWindow& window, std::span<const Point> places);

/// Logs the area, and returns it as AREA.
void describeWindow(Run& run, const Window& window, const Plane& plane);

} // namespace semis
