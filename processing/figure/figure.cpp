#include "processing/figure/figure.h"

#include "processing/support/text.h"

#include <numeric>

namespace semis {

Box Panel::bounds() const {
    if (range.width() > 0) return range;
    Box bounds;
    std::vector<Point> faint;
    for (const Series& one : series) {
        for (std::size_t i = 0; i < one.x.size(); ++i) {
            if (!isDefined(one.x[i] + one.y[i]) || one.kind == Series::Kind::Ranges) continue;
            if (one.kind == Series::Kind::Thin) {
                faint.push_back({one.x[i], one.y[i]});
                continue;
            }
            bounds.include({one.x[i], one.y[i]});
            if (one.kind == Series::Kind::Band && isDefined(one.high[i])) bounds.include({one.x[i], one.high[i]});
            if (one.kind == Series::Kind::Bars) bounds.include({one.high[i], one.y[i] + one.thickness[i]});
        }
    }
    // The wild curve of a sparse plot may leave the panel, and not flatten the others.
    std::sort(faint.begin(), faint.end(), [](Point a, Point b) { return a.y < b.y; });
    for (std::size_t i = faint.size() / 25; i < faint.size() - faint.size() / 25; ++i) bounds.include(faint[i]);
    if (bounds.width() < 0) return {0, 0, 1, 1};
    const auto margin = [](double span, double at) {
        return span > 1e-12 * std::abs(at) ? 0.04 * span : std::max(std::abs(at) / 10, at == 0 ? 1.0 : 0.0);
    };
    const double across = margin(bounds.width(), bounds.xMin);
    // A few bars are not blown up to fill the panel.
    const double up =
        rowNames.isEmpty() ? margin(bounds.height(), bounds.yMin) : std::max((5 - bounds.height()) / 2, 0.3);
    return {bounds.xMin - across, bounds.yMin - up, bounds.xMax + across, bounds.yMax + up};
}

void shareAxes(std::span<Panel> panels) {
    Box all;
    double flattest = infinity;
    for (const Panel& panel : panels) {
        all.cover(panel.bounds());
        flattest = std::min(flattest, panel.bounds().height());
    }
    if (all.height() <= 5 * flattest)
        for (Panel& panel : panels) panel.range = all;
}

QString distanceAxis(const QString& unit) {
    return tr("Distance r (%1)", unit.isEmpty() ? tr("coordinate units") : unit);
}

Panel mapPanel(const QString& unit) {
    const QString suffix = unit.isEmpty() ? QString() : " (" + unit + ')';
    return {{}, "x" + suffix, "y" + suffix, {}, true};
}

Series outlineOf(const Window& window) {
    Series outline{Series::Kind::Outline, tr("Window"), palette::black};
    for (const Edge& edge : window.edges()) {
        outline.x.insert(outline.x.end(), {edge.from.x, edge.to.x, undefined});
        outline.y.insert(outline.y.end(), {edge.from.y, edge.to.y, undefined});
    }
    return outline;
}

Panel nullDistribution(const QString& statistic, double observed, std::span<const double> simulated) {
    constexpr std::size_t bins = 25;
    Box range;
    for (const double value : simulated)
        if (isDefined(value)) range.include({value, 0});
    const double width = std::max({range.width(), 1e-3 * std::abs(observed - range.xMin), 1e-12}) / bins;
    Series bars{Series::Kind::Bars,       tr("Simulated"), palette::innerBand, {}, std::vector<double>(bins), {},
                std::vector<double>(bins)};
    for (std::size_t bin = 0; bin < bins; ++bin) {
        bars.x.push_back(range.xMin + width * static_cast<double>(bin));
        bars.high.push_back(bars.x.back() + width);
    }
    for (const double value : simulated)
        if (isDefined(value))
            ++bars.thickness[std::min(static_cast<std::size_t>((value - range.xMin) / width), bins - 1)];
    return {tr("Null distribution"),
            statistic,
            tr("Simulations"),
            {bars, {Series::Kind::Marker, tr("Observed"), palette::black, {observed}, {0}}}};
}

std::vector<int> largestFirst(std::span<const double> values) {
    std::vector<int> order(values.size());
    std::iota(order.begin(), order.end(), 0);
    std::erase_if(order, [&](int i) { return !isDefined(values[i]); });
    std::stable_sort(order.begin(), order.end(), [&](int a, int b) { return values[a] > values[b]; });
    return order;
}

Panel ranking(const QString& title, const QString& quantity, const QStringList& names, std::span<const double> values) {
    constexpr std::size_t mostBars = 15;
    std::vector<int> order = largestFirst(values);
    order.resize(std::min(order.size(), mostBars));
    Panel panel{title, quantity, {}, {{Series::Kind::Bars, {}, palette::blue}}};
    Series& bars = panel.series[0];
    for (auto item = order.rbegin(); item != order.rend(); ++item) {
        bars.x.push_back(0);
        bars.high.push_back(values[*item]);
        bars.y.push_back(panel.rowNames.size() - 0.35);
        bars.thickness.push_back(0.7);
        panel.rowNames << names[*item];
    }
    return panel;
}

} // namespace semis
