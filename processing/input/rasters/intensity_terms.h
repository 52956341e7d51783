#pragma once

#include "core/fitting/intensity_fit.h"
#include "processing/input/points/point_input.h"
#include "processing/input/rasters/class_input.h"

#include <deque>

namespace semis {

/// COVARIATES, and the other sources of terms.
void declareIntensityTerms(Form& form);

/// The terms of an intensity model, in the order of its table.
class IntensityTerms {
public:
    /// Refuses `points` where a covariate has no data.
    IntensityTerms(Run& run, const PointInput& input, std::span<const Point> points);
    IntensityTerms(const IntensityTerms&) = delete;
    IntensityTerms& operator=(const IntensityTerms&) = delete;

    struct Term {
        QString name;
        std::optional<std::size_t> covariate; ///< None for a class that holds no point.
        bool isIndicator = false;
    };

    /// What is tested as one: a raster, a layer's distance or all its classes, or the trend.
    struct Group {
        QString name;
        std::vector<std::size_t> covariates;
    };

    QString nameOf(std::size_t covariate) const;

    /// The covariates of the groups that TEST_TERMS names.
    std::vector<std::size_t> readTested() const;

    /// 0 in a class without points, undefined where there is no class, and otherwise 1.
    double presenceAt(Point place) const;

    /// Null if there is no raster.
    const Grid* finestPixels() const;

    IntensityModel model;
    std::vector<Term> terms;
    std::vector<Group> groups;

private:
    struct Classing {
        NamedClasses classes;
        std::vector<bool> hasPoints;

        double presenceAt(Point place) const;
    };

    struct Piece {
        QgsGeometry shape;
        std::vector<double> values;
    };

    void add(const QString& name, Covariate covariate, bool isIndicator = false);
    void addDistance(std::size_t index);
    void addInside(std::size_t index);
    void addClasses(NamedClasses classes);
    void addTrend(int order);
    /// Cuts the pieces by parts that do not overlap, and drops what none of them covers.
    void split(const std::vector<Piece>& parts);

    Run& run_;
    const PointInput& input_;
    std::span<const Point> points_;
    std::deque<Surface> surfaces_;
    std::deque<Classing> classings_;
    std::vector<Piece> pieces_;
};

} // namespace semis
