#pragma once

#include "core/inference/recording.h"
#include "core/network/network.h"
#include "core/pattern/pattern.h"
#include "core/space/space.h"
#include "processing/input/geometry/coordinates.h"
#include "processing/input/geometry/window_input.h"
#include "processing/input/table/labels.h"
#include "processing/input/travel/space_input.h"
#include "processing/results/time_scale.h"

namespace semis {

struct PointRecords;
struct Replicates;

/// INPUT and its coordinates.
void declarePoints(Form& form, const QString& label = tr("Points"),
                   const QString& help = tr("A point layer, or a table with coordinates."));
void declareWeights(Form& form);

/// The fields of numbers that an algorithm reads with its points.
struct NumberFields {
    FieldParameter first = param::weightField;      ///< A row without it is left out, unless `keepsMissing`.
    FieldParameter second = param::nullRadiusField; ///< It may be missing.
    Sign sign = Sign::NotNegative;
    bool keepsMissing = false;
    bool isTime = false; ///< The first holds dates, or numbers that stand for times.
};

/// What an algorithm measures its points in.
enum class Setting {
    Plane,  ///< Their coordinates alone.
    Window, ///< The window of declareWindow, or the lines of a network.
    Space   ///< The distances of declareSpace.
};

/// The points of INPUT, ready for the core: in the plane, inside the window if the algorithm has one, and
/// sorted by place, so that no result depends on the order of the rows.
struct PointInput {
    /// Only an algorithm that writes the points back needs their rows.
    enum class Rows { Forget, Keep };

    PointInput(Run& run, Setting setting, const NumberFields& fields = {}, Rows rows = Rows::Forget);

    /// One replicate of points that have a REPLICATE_FIELD, which are themselves left without a window or a space.
    PointInput(Run& run, const PointInput& whole, int replicate);
    PointInput(const PointInput&) = delete;
    PointInput& operator=(const PointInput&) = delete;

    const std::vector<Point>& places() const { return *pattern.places; }
    const Window& window() const { return studyWindow->shape; }
    bool hasTypes() const { return !typeField.isEmpty(); }
    /// Empty when the points have no types.
    QString typeName(TypeId type) const;
    /// The window's, or else the points'.
    Box bounds() const { return studyWindow ? window().bounds() : Box::around(places()); }

    /// Makes a field's numbers the values of the pattern, which null models move with the points. Weights already are.
    void carry(FieldParameter field);

    std::shared_ptr<InputTable> sharedTable;
    InputTable& table = *sharedTable;
    Metric metric;
    std::optional<Coordinates> coordinates; ///< None for points that only name their place. They all stand at 0, 0.
    std::vector<std::uint32_t> namedPlaces; ///< For those, the rank of each one's place among the names.
    QString typeField;
    Labels types;
    Pattern pattern;
    std::map<QString, std::vector<double>> numbers; ///< By field parameter, unless carried. Undefined where missing.
    std::vector<std::uint32_t> ranks; ///< Of each point among those that the rows hold, if these are kept.
    Plane plane;
    TimeScale timeScale;
    std::optional<StudyWindow> studyWindow;
    Recording recording;
    SharedSpace space; ///< In the setting of a space, or along a network.
    std::shared_ptr<const Network> network;
    double usualDistance = 0; ///< The median one, where they are not those of the plane.
    double tolerance = 0;
    QStringList replicateNames; ///< Empty without a REPLICATE_FIELD.

private:
    /// Sorts the points that are kept, and so uses up the records.
    void takePoints(Run& run, PointRecords& records, const std::vector<bool>& isKept, const NumberFields& fields,
                    Rows rows, const Replicates& replicates);
    /// Finds the window, the rounding and the space of the points.
    void complete(Run& run);
    void finishWindow(Run& run);
    void buildSpace(Run& run);

    /// What the replicates of one reading have in common.
    struct Source {
        Setting setting = Setting::Plane;
        Lattice lattice;
        Labels placeNames;
        QString travelUnit;
        std::vector<std::vector<std::uint32_t>> members; ///< Of each replicate.
        std::vector<StudyWindow> windows;
    };
    std::shared_ptr<Source> source_;
};

} // namespace semis
