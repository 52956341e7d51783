#pragma once

#include "core/inference/curve_significance.h"
#include "core/pattern/point.h"

#include <optional>
#include <variant>

namespace semis {

/// The scale on which curves are averaged: L is pooled as K.
enum class Pooling { Plain, SquareOfL, SquareOfLMinusR };

/// The weighted mean of some tables of one curve, cell by cell, over those that are defined there.
class CurvePool {
public:
    /// Keeps a reference to the radii.
    CurvePool(std::span<const double> radii, std::size_t rows, Pooling pooling);

    void add(const SimulationTable& table, std::size_t firstColumn, double weight);
    double meanAt(std::size_t row, std::size_t k) const;

private:
    std::span<const double> radii_;
    Pooling pooling_;
    std::vector<double> sums_;
    std::vector<double> weights_;
};

/// A curve that is the mean of some others.
struct PooledCurve {
    struct Member {
        std::uint32_t curve;
        double weight;
    };

    std::vector<Member> members;
    bool isSimulated = true; ///< Otherwise only its observed values are defined.
};

/// A curve of one replicate, among all that are simulated.
struct ReplicateCurve {
    std::uint32_t replicate;
    std::uint32_t index; ///< For that replicate's own simulation.
};

/// Curves of several replicates and their means, in any order.
struct Replication {
    std::vector<std::variant<ReplicateCurve, PooledCurve>> curves;
    std::vector<SimulateCurves> replicates;
    std::vector<double> radii;
    Pooling pooling = Pooling::Plain;
};

/// The replicates run side by side, a few at a time. Those that were simulated for a plan have left their share in its
/// means, so a pooled curve costs nothing more if it is asked for after them. Call it from one thread at a time.
SimulateCurves replicated(Replication replication);

/// For each of some patterns, the index of the first of its stand. Two are of one stand if one has a `share` of its
/// points at the places of the other, as censuses do.
std::vector<std::size_t> findStands(std::span<const std::span<const Point>> patterns, double share,
                                    const Progress& progress = {});

/// Whether the corners of the patterns' bounding rectangles are nearly empty, taken together, as those of round plots
/// are.
bool haveEmptyCorners(std::span<const std::span<const Point>> patterns);

} // namespace semis
