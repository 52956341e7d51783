#include "processing/analysis/zones/quadrat_analysis.h"

#include "core/support/columns.h"
#include "core/zonal/negative_binomial.h"
#include "processing/input/parameters/test_settings.h"

namespace semis {

QuadratAnalysis::QuadratAnalysis(Run& run, const QuadratSample& sample,
                                 const std::optional<QuadratSample>& withoutRepeats)
    : report(run), run_(run), quadrats_(sample.quadrats), plan_(readPlan(run)),
      result_(run, {claimOn(sample, withoutRepeats)}) {
    run.setNumber("CHI2", test_.chiSquare);
    run.setNumber("DF", test_.degrees);
    run.setNumber("P_VALUE", result_.deciding().pValue);
    run.setNumber("P_SIMULATED", test_.bySimulation.pValue);
    run.setNumber("CLUSTER_SIZE", test_.clusterSize());
    if (plan_.count > 0) figure_.push_back(nullDistribution("χ²", test_.chiSquare, test_.simulated));
    fitLaw();
}

std::pair<QuadratTest, Judgement> QuadratAnalysis::judge(const QuadratSample& sample) {
    const bool needsSimulation = sample.drawer || testQuadrats(sample.quadrats, {}).needsSimulation;
    SimulationPlan plan = plan_;
    if (!needsSimulation) plan.settling = nullptr;
    const QuadratTest test = run_.compute(
        [&](const Progress& progress) { return testQuadrats(sample.quadrats, plan, progress, sample.drawer); }, 0.4);
    if (test.degrees == 0) refuse(tr("The test needs at least two quadrats in the window. Raise COLUMNS or ROWS."));
    const bool isSimulated = needsSimulation && plan.count > 0;
    if (isSimulated && test.needsSimulation)
        run_.warn(tr("Expected counts are too small for the chi-square law, so the p-value is the simulated one."));
    if (needsSimulation && !isSimulated)
        run_.caution({Caution::ChiSquareLaw},
                     tr("Expected counts are too small for the chi-square law, or the coordinates too coarse, so the "
                        "p-value is unreliable. Ask for SIMULATIONS, or for fewer quadrats."));
    countSimulations(run_, std::span(&test.bySimulation, 1));
    return {test, isSimulated ? test.bySimulation : judgeExact(std::array{test.pChiSquare}, plan.significance)[0]};
}

Claim QuadratAnalysis::claimOn(const QuadratSample& sample, const std::optional<QuadratSample>& withoutRepeats) {
    Claim claim;
    std::tie(test_, claim.judgement) = judge(sample);
    if (withoutRepeats) confirm({&claim.judgement, 1}, std::array{judge(*withoutRepeats).second});
    claim.measure = tr("χ² = %1 on %2 degrees of freedom", shown(test_.chiSquare, 4), test_.degrees);
    claim.finding = tr("%1, with counts %2 times as variable as by chance",
                       test_.clusterSize() > 0 ? tr("clustered at the scale of the quadrats")
                                               : tr("regular at the scale of the quadrats"),
                       shown(test_.clusterSize() + 1, 2));
    return claim;
}

void QuadratAnalysis::fitLaw() {
    const NegativeBinomial law =
        run_.compute([&](const Progress& progress) { return fitNegativeBinomial(quadrats_, progress); }, 0.1);
    run_.setNumber("NB_MEAN", law.mean);
    run_.setNumber("NB_SIZE", law.size);
    run_.setNumber("NB_LR", law.likelihoodRatio);
    run_.setNumber("NB_P_VALUE", law.pValue);
    if (isDefined(law.size))
        law_ = tr("The negative binomial law that fits best has a mean of %1 and a size k of %2; the smaller k, the "
                  "more clustered (against Poisson's law, %3).",
                  shown(law.mean, 4), shown(law.size, 3), shownP(law.pValue));
    if (!run_.wants(param::outputFrequencies)) return;
    checkLimit(*std::max_element(quadrats_.counts.begin(), quadrats_.counts.end()), limits::quadrats,
               tr("rows of frequencies"));
    const std::vector<CountFrequency> rows =
        run_.compute([&](const Progress& progress) { return countFrequencies(quadrats_, law, progress); }, 0.1);
    TableWriter writer(run_, param::outputFrequencies,
                       Columns{Column::whole("count"), Column::whole("quadrats"), "poisson", "negbin"}, rows.size());
    for (int count = 0; const CountFrequency& row : rows)
        writer.add({count++, row.observed, row.poisson, row.negativeBinomial});
    writer.finish(tr("Frequencies of the counts"));
}

void QuadratAnalysis::writeQuadrats(const LayerShape& shape, const std::function<Cell(std::size_t)>& cellOf) const {
    const std::vector<double> expected = quadrats_.expected();
    TableWriter writer(
        run_, param::output,
        Columns{Column::whole("count"), "expected", "residual", Column::whole("column"), Column::whole("row")},
        expected.size(), shape);
    std::vector<double> residuals;
    for (std::size_t i = 0; i < expected.size(); ++i) {
        if (quadrats_.areas[i] == 0) continue;
        const Cell cell = cellOf(i);
        residuals.push_back((quadrats_.counts[i] - expected[i]) / std::sqrt(expected[i]));
        writer.add({quadrats_.counts[i], expected[i], residuals.back(), cell.column, cell.row}, cell.feature);
    }
    writer.finish(tr("Quadrats"), divergingStyle(QgsWkbTypes::geometryType(shape.wkbType), "residual", residuals, 0, {},
                                                 tr("standard deviations")));
}

void QuadratAnalysis::writeScales(const QuadratCounts& cells, const Grid& grid) {
    const std::vector<BlockScale> scales = cells.counts.empty()
                                               ? std::vector<BlockScale>()
                                               : blockScales(cells, grid, run_.choice<BlockOrder>(param::blockOrder));
    const std::vector<Judgement> tests = judgeExact(columnOf(scales, &BlockScale::pValue), plan_.significance);
    TableWriter writer(run_, param::outputScales,
                       testColumns({Column::whole("block"), "area", "t", "g", "ratio", "df", "p_value"}),
                       scales.size());
    for (const BlockScale& scale : scales)
        writer.add(testRow(
            result_,
            {scale.cells, scale.area, scale.sumOfSquares, scale.contrast, scale.ratio, scale.degrees, scale.pValue},
            tests[&scale - scales.data()]));
    writer.finish(tr("Greig-Smith's blocks"));
    if (cells.counts.empty() && writer.isWanted())
        run_.warn(tr("The table of Greig-Smith's blocks is empty: it needs COLUMN_FIELD and ROW_FIELD."));
    if (scales.empty()) return;
    run_.note(tr("Grid of Greig-Smith's blocks"), tr("%1 columns by %2 rows", grid.columns(), grid.rows()));
    const std::vector<double> sizes = columnOf(scales, [](const BlockScale& scale) { return std::log2(scale.cells); });
    figure_.push_back(
        {tr("Greig-Smith's blocks"),
         tr("Cells in a block (log₂)"),
         "G / G₁",
         {{Series::Kind::Dashed, tr("Expected at random"), palette::gray, sizes, std::vector<double>(sizes.size(), 1)},
          {Series::Kind::Line, tr("Variance ratio"), palette::black, sizes, columnOf(scales, &BlockScale::ratio)}}});
}

void QuadratAnalysis::conclude() {
    report.conclude(result_);
    if (!law_.isEmpty()) report.finding(law_);
    const bool hasBlocks = figure_.size() > (plan_.count > 0 ? 1 : 0);
    if (figure_.empty()) {
        figure_ = {nullDistribution(tr("Points in a quadrat"),
                                    sumOf(quadrats_.counts) / static_cast<double>(quadrats_.counts.size()),
                                    quadrats_.counts)};
        figure_[0].title.clear();
        figure_[0].yLabel = figure_[0].series[0].label = tr("Quadrats");
        figure_[0].series[1].label = tr("Mean");
    }
    report.mainFigure(figure_, hasBlocks ? tr("A peak of Greig-Smith's ratio marks the size of the clusters, in cells.")
                                         : QString());
    report.cite({cite::marcon});
}

} // namespace semis
