#pragma once

#include "core/inference/verdicts.h"
#include "core/network/heat_kernel.h"
#include "processing/input/points/point_input.h"

namespace semis {

/// The intensity of some points in each piece of their network, and its test.
struct LineDensity {
    LineDensity(Run& run, const PointInput& input, const Subset& points, double bandwidth, double pieceLength);

    const PointInput& input;
    double bandwidth;
    NetworkPieces pieces;
    std::vector<double> counts; ///< Of the points in each piece, whatever their weights.
    double mean;                ///< Over the whole network.
    std::vector<double> intensities;
    std::vector<Judgement> tests; ///< A piece is unreliable if it needs the points that share a place.
    QString nullModel;
    bool isAtNodes = false; ///< Many points are, and so simulated ones share their places too.
};

/// OUTPUT, the verdict and the report.
void writeLineDensity(Run& run, const LineDensity& density);

} // namespace semis
