#include "processing/figure/curve_figure.h"

#include "core/support/columns.h"
#include "processing/figure/pair_matrix.h"
#include "processing/support/text.h"

#include <numeric>

namespace semis {
namespace {

using Kind = Series::Kind;
constexpr std::size_t mostWithoutOverview = 6;

/// Where the stretch that the k-th radius stands for begins.
double startOf(std::span<const double> radii, std::size_t k) {
    if (k == 0) return radii[0] - stepAt(radii, 0) / 2;
    return k == radii.size() ? radii.back() + stepAt(radii, k - 1) / 2 : (radii[k - 1] + radii[k]) / 2;
}

/// Adds a bar at height `y` for each run of radii that are `wanted`.
void addRuns(Series& bars, std::span<const double> radii, double y, const std::function<bool(std::size_t)>& wanted) {
    for (std::size_t k = 0; k < radii.size(); ++k) {
        if (!wanted(k)) continue;
        bars.x.push_back(startOf(radii, k));
        while (k + 1 < radii.size() && wanted(k + 1)) ++k;
        bars.high.push_back(startOf(radii, k + 1));
        bars.y.push_back(y);
        bars.thickness.push_back(1);
    }
}

QString outsideLabel(Verdict verdict) {
    return verdict == Verdict::Significant ? tr("Significant distances") : tr("Outside the envelope");
}

QString axisOf(const CurveSet& set) {
    return set.countsNeighbors ? tr("Number of neighbours k") : distanceAxis(set.unit);
}

/// Leaves out of the vertical axis the few distances at which the envelope is far wider than elsewhere, unless the
/// curve leaves it there.
void ignoreWildDistances(Panel& panel, std::span<const CurveRow> rows) {
    const auto widthOf = [](const CurveRow& row) { return row.globalHigh - row.globalLow; };
    std::vector<double> widths = columnOf(rows, widthOf);
    std::erase_if(widths, [](double width) { return !(width > 0); });
    if (widths.size() < 8) return;
    std::sort(widths.begin(), widths.end());
    const double widest = 2 * widths[widths.size() * 4 / 5];
    Box tame;
    for (const CurveRow& row : rows) {
        const bool isTame = widthOf(row) <= widest;
        for (const double value : {row.observed, row.globalLow, row.globalHigh})
            if (isDefined(value) && (isTame || (value == row.observed && std::abs(row.departure) == 1)))
                tame.include({0, value});
    }
    const Box whole = panel.bounds();
    const double margin = tame.height() / 4;
    if (whole.height() > 2 * tame.height())
        panel.range = {whole.xMin, std::max(tame.yMin - margin, whole.yMin), whole.xMax,
                       std::min(tame.yMax + margin, whole.yMax)};
}

Series replicatesOf(const CurveFigures& figures, const Curve& pooled) {
    Series lines{Kind::Thin, tr("Each replicate"), palette::gray};
    for (std::size_t i = 0; i < figures.tests.size(); ++i) {
        if (figures.set.curves[i].pooledCount > 0 || !figures.set.curves[i].isLike(pooled)) continue;
        lines.x.insert(lines.x.end(), figures.set.radii.begin(), figures.set.radii.end());
        for (const CurveRow& row : figures.tests[i].rows) lines.y.push_back(row.observed);
        lines.x.push_back(undefined);
        lines.y.push_back(undefined);
    }
    return lines;
}

} // namespace

std::vector<std::size_t> CurveFigures::byStrength() const {
    std::vector<std::tuple<bool, double, double, double>> keys;
    for (const CurveTest& test : tests)
        keys.emplace_back(test.judgement.verdict != Verdict::Significant, std::fmin(test.judgement.pVerdict, 2),
                          std::fmin(test.pValue, 2), -farthestOut(test));
    std::vector<std::size_t> order = risingOrder(keys);
    std::erase_if(order, [&](std::size_t curve) { return set.curves[curve].isEcho; });
    std::stable_partition(order.begin(), order.end(),
                          [&](std::size_t curve) { return set.curves[curve].pooledCount > 0; });
    return order;
}

Panel CurveFigures::panel(std::size_t curve) const {
    const std::vector<double>& benchmark = set.curves[curve].benchmark;
    const std::vector<CurveRow>& rows = tests[curve].rows;
    Panel panel{set.curves[curve].name(), axisOf(set), set.function};
    const auto add = [&](Kind kind, const QString& label, QRgb color, std::vector<double> y,
                         std::vector<double> high = {}) {
        if (std::any_of(y.begin(), y.end(), isDefined))
            panel.series.push_back({kind, label, color, set.radii, std::move(y), std::move(high)});
    };
    add(Kind::Band,
        isDefined(significance) ? tr("Global envelope (%1%)", shown(100 - 100 * significance)) : tr("Global envelope"),
        palette::innerBand, columnOf(rows, &CurveRow::globalLow), columnOf(rows, &CurveRow::globalHigh));
    for (const auto side : {&Spread::low, &Spread::high})
        add(Kind::Dotted, tr("Pointwise bounds"), palette::darkBlue,
            columnOf(rows, [&](const CurveRow& row) { return row.pointwise.*side; }));
    std::size_t astray = 0;
    for (std::size_t k = 0; k < benchmark.size(); ++k)
        astray += benchmark[k] < rows[k].pointwise.low || benchmark[k] > rows[k].pointwise.high ? 1 : 0;
    // Where the null model is not centred on the benchmark, its own centre is the line to compare with.
    if (std::none_of(benchmark.begin(), benchmark.end(), isDefined) || 4 * astray > set.radii.size())
        add(Kind::Dashed, tr("Mean of the simulations"), palette::vermilion,
            columnOf(rows, [](const CurveRow& row) { return row.pointwise.mean; }));
    else
        add(Kind::Dashed, tr("Expected without structure"), palette::vermilion, benchmark);
    const Verdict verdict = tests[curve].judgement.verdict;
    const bool isSignificant = verdict == Verdict::Significant;
    Series ranges{Kind::Ranges, outsideLabel(verdict), isSignificant ? palette::departures[3] : palette::gray};
    addRuns(ranges, set.radii, 0,
            [&](std::size_t k) { return (isSignificant ? tests[curve].claimed : Sides()).holds(rows[k].departure); });
    if (!ranges.x.empty()) panel.series.push_back(ranges);
    const bool isPooled = set.curves[curve].pooledCount > 0;
    if (isPooled) panel.series.push_back(replicatesOf(*this, set.curves[curve]));
    add(Kind::Line, isPooled ? tr("Pooled") : tr("Observed"), palette::black, columnOf(rows, &CurveRow::observed));
    if (!isPooled) ignoreWildDistances(panel, rows);
    return panel;
}

Panel CurveFigures::overview() const {
    constexpr std::size_t mostRows = 1000;
    std::vector<std::size_t> order = byStrength();
    order.resize(std::min(order.size(), mostRows));
    Panel panel{order.size() < mostRows ? tr("All %1 curves, the strongest first", order.size())
                                        : tr("The %1 strongest curves", order.size()),
                axisOf(set)};
    const QStringList labels{tr("Below the envelope"), tr("Inside it"), tr("Above it"), tr("Far above it")};
    for (const QString& label : labels)
        panel.series.push_back({Kind::Bars, label, palette::departures[panel.series.size()]});
    const std::size_t unclaimed = panel.series.size();
    panel.series.push_back({Kind::Bars, tr("Outside it, but no significant verdict"), palette::gray});
    for (auto curve = order.rbegin(); curve != order.rend(); ++curve) {
        const CurveTest& test = tests[*curve];
        const bool isClaimed =
            test.judgement.verdict == Verdict::Significant || test.judgement.verdict == Verdict::Untested;
        const auto levelOf = [&](const CurveRow& row) {
            if (std::abs(row.departure) == 1 && !isClaimed) return static_cast<double>(unclaimed);
            return row.departure + (row.departure == 1 && distanceOut(row) > 2 ? 2 : 1);
        };
        for (std::size_t level = 0; level < panel.series.size(); ++level)
            addRuns(panel.series[level], set.radii, static_cast<double>(panel.rowNames.size()) - 0.5,
                    [&](std::size_t k) { return levelOf(test.rows[k]) == static_cast<double>(level); });
        panel.rowNames << set.curves[*curve].name();
    }
    if (panel.series.back().x.empty()) panel.series.pop_back();
    panel.isWide = true;
    panel.range = {startOf(set.radii, 0), -0.5, startOf(set.radii, set.radii.size()),
                   static_cast<double>(order.size()) - 0.5};
    return panel;
}

Sheet CurveFigures::sheet() const {
    const auto isTested = [](const CurveTest& test) {
        return std::any_of(test.rows.begin(), test.rows.end(),
                           [](const CurveRow& row) { return isDefined(row.departure); });
    };
    const bool hasTests = std::any_of(tests.begin(), tests.end(), isTested);
    const std::optional<Panel> matrix = hasTests ? pairMatrix(set.curves, tests) : std::nullopt;
    std::vector<std::size_t> drawn = byStrength();
    if (set.curves[0].pooledCount > 0)
        std::erase_if(drawn, [&](std::size_t curve) { return set.curves[curve].pooledCount == 0; });
    const std::size_t count = drawn.size();
    Sheet sheet;
    if (matrix) std::erase_if(drawn, [&](std::size_t curve) { return !set.curves[curve].isOfPair(); });
    drawn.resize(std::min(drawn.size(), matrix ? mostWithoutOverview : mostPanels));
    if (!matrix) sheet.note = panelSelection(count).trimmed();
    // Bearings have an order of their own.
    if (set.curves[0].sector > 0) std::sort(drawn.begin(), drawn.end());
    for (const std::size_t curve : drawn) sheet.panels.push_back(panel(curve));
    shareAxes(sheet.panels);
    if (matrix || (hasTests && count > mostWithoutOverview))
        sheet.panels.insert(sheet.panels.begin(), matrix ? *matrix : overview());
    return sheet;
}

QString panelSelection(std::size_t count) {
    return count <= mostPanels ? QString()
                               : ' ' + tr("Of the %1 curves, %2 are drawn: those with the smallest p-values, or else "
                                          "the first. The tables have them all.",
                                          count, mostPanels);
}

} // namespace semis
