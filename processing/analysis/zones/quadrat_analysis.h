#pragma once

#include "core/zonal/quadrats.h"
#include "processing/output/report.h"
#include "processing/output/table_writer.h"

namespace semis {

/// Counts, and how to simulate them if they are not multinomial.
struct QuadratSample {
    const QuadratCounts& quadrats;
    CountDrawer drawer;
};

/// The steps that quadrats share, whether they were laid on points or counted beforehand.
class QuadratAnalysis {
public:
    /// Tests the counts, fits the negative binomial law, and writes the frequencies. The claim needs the counts
    /// `withoutRepeats` too, if there are any. Keeps a reference to the quadrats.
    QuadratAnalysis(Run& run, const QuadratSample& sample, const std::optional<QuadratSample>& withoutRepeats = {});

    struct Cell {
        QgsFeature feature;
        double column;
        double row;
    };

    /// `cellOf` gives the geometry and the position of each quadrat that has an area.
    void writeQuadrats(const LayerShape& shape, const std::function<Cell(std::size_t)>& cellOf) const;

    /// Greig-Smith's analysis of a grid's cells; with none, an empty table.
    void writeScales(const QuadratCounts& cells = {}, const Grid& grid = {});

    /// Adds the verdict and the figure.
    void conclude();

    Report report;

private:
    std::pair<QuadratTest, Judgement> judge(const QuadratSample& sample);
    Claim claimOn(const QuadratSample& sample, const std::optional<QuadratSample>& withoutRepeats);
    void fitLaw();

    Run& run_;
    const QuadratCounts& quadrats_;
    SimulationPlan plan_;
    QuadratTest test_;
    TestResult result_;
    QString law_;
    Figure figure_;
};

} // namespace semis
