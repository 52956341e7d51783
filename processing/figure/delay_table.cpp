#include "processing/figure/delay_table.h"

#include "processing/support/text.h"

namespace semis {

Panel delayTable(const QStringList& distances, const QStringList& delays, std::span<const DelayCell> cells) {
    using Kind = Series::Kind;
    constexpr double fewestExpected = 5;
    constexpr int mostNumbered = 14;
    constexpr std::array breaks{0.9, 1.1, 1.25, 1.5, 2.0};
    constexpr std::array<QRgb, breaks.size() + 1> colors{0xabd9e9, 0xf7f7f7, 0xfee6ce, 0xfdc38d, 0xfd9a4e, 0xf16913};
    Panel panel{
        .xLabel = tr("Delay"), .yLabel = tr("Distance"), .rowNames = distances, .isWide = true, .columnNames = delays};
    for (std::size_t i = 0; i < colors.size(); ++i) {
        const QString label = i == 0               ? tr("Under %1 times the expected pairs", breaks[0])
                              : i == breaks.size() ? tr("Over %1", breaks.back())
                                                   : tr("%1 to %2", breaks[i - 1], breaks[i]);
        panel.series.push_back({Kind::Bars, label, colors[i]});
    }
    panel.series.push_back({Kind::Bars, tr("Too few pairs to tell"), 0xd0d0d0});
    Series frames{Kind::Outline, tr("Significant excess (framed)"), palette::black};
    Series numbers{Kind::Texts, {}, palette::black};
    for (int i = 0; i < std::ssize(cells); ++i) {
        const DelayCell cell = cells[i];
        const double quotient = ratio(cell.observed, cell.expected);
        const auto [row, column] = std::div(i, static_cast<int>(delays.size()));
        const Box box{column - 0.47, row - 0.46, column + 0.47, row + 0.46};
        const bool isTold = cell.expected >= fewestExpected || cell.isSignificant;
        Series& bars = isTold ? panel.series[std::upper_bound(breaks.begin(), breaks.end(), quotient) - breaks.begin()]
                              : panel.series.back();
        bars.x.push_back(box.xMin);
        bars.high.push_back(box.xMax);
        bars.y.push_back(box.yMin);
        bars.thickness.push_back(box.height());
        if (cell.isSignificant) {
            frames.x.insert(frames.x.end(), {box.xMin, box.xMax, box.xMax, box.xMin, box.xMin, undefined});
            frames.y.insert(frames.y.end(), {box.yMin, box.yMin, box.yMax, box.yMax, box.yMin, undefined});
        }
        if (std::max(distances.size(), delays.size()) > mostNumbered || !isDefined(quotient)) continue;
        numbers.x.push_back(column);
        numbers.y.push_back(row);
        numbers.texts << withDecimalMark(QString::number(quotient, 'f', quotient < 10 ? 2 : 0));
    }
    panel.series.insert(panel.series.end(), {frames, numbers});
    std::erase_if(panel.series, [](const Series& series) { return series.x.empty(); });
    return panel;
}

} // namespace semis
