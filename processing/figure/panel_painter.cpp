#include "processing/figure/panel_painter.h"

#include "processing/support/text.h"

#include <QPainterPath>

namespace semis {
namespace {

using Kind = Series::Kind;
constexpr double textHeight = 16;
constexpr double tickLength = 4;

struct Tick {
    double value;
    QString text;
};

/// Multiples of 1, 2 or 5 times a power of ten.
std::vector<Tick> ticksBetween(double low, double high, double wanted) {
    const double rough = (high - low) / std::max(wanted, 2.0);
    double step = std::pow(10, std::floor(std::log10(rough)));
    for (const double factor : {2.0, 2.5, 2.0})
        if (step * 1.3 < rough) step *= factor;
    std::vector<Tick> ticks;
    const double first = std::ceil(low / step);
    const bool isPlain = step >= 1e-4 && std::max(-low, high) < 1e8;
    for (int i = 0; i < 20 && (first + i) * step <= high; ++i) {
        const double value = (first + i) * step + 0.0;
        const QString text =
            isPlain ? QString::number(value, 'f', std::max(0, static_cast<int>(std::ceil(-std::log10(step) - 1e-9))))
                    : QString::number(value, 'g', 8);
        ticks.push_back({value, text.startsWith('-') ? "−" + text.mid(1) : text});
        ticks.back().text = withDecimalMark(ticks.back().text);
    }
    return ticks.size() < 2 && wanted < 20 ? ticksBetween(low, high, std::max(wanted, 2.0) * 1.4) : ticks;
}

QPen penOf(const Series& series) {
    if (series.kind == Kind::Dotted) return {QColor(series.color), 0.8, Qt::DotLine, Qt::FlatCap};
    const double width = series.kind == Kind::Line || series.kind == Kind::Marker ? 1.6 : 1.1;
    return {QColor(series.color), width, series.kind == Kind::Dashed ? Qt::DashLine : Qt::SolidLine,
            series.kind == Kind::Dashed ? Qt::FlatCap : Qt::RoundCap, Qt::RoundJoin};
}

void paintRun(QPainter& painter, const Series& series, const Axes& axes, std::size_t begin, std::size_t end) {
    QPolygonF line;
    for (std::size_t i = begin; i < end; ++i) line << axes(series.x[i], series.y[i]);
    if (series.kind == Kind::Band) {
        for (std::size_t i = end; i > begin; --i) line << axes(series.x[i - 1], series.high[i - 1]);
        painter.setPen(end - begin == 1 ? QPen(QColor(series.color), 12, Qt::SolidLine, Qt::FlatCap) : QPen(Qt::NoPen));
        painter.drawPolygon(line);
    } else if (line.size() == 1) {
        painter.drawEllipse(line[0], 1.6, 1.6);
    } else {
        painter.drawPolyline(line);
    }
}

void paintSeries(QPainter& painter, const Series& series, const Axes& axes, double radius) {
    const std::size_t count = series.x.size();
    const auto isDrawn = [&](std::size_t i) {
        return isDefined(series.x[i] + series.y[i] + (series.high.empty() ? 0 : series.high[i]));
    };
    painter.setBrush(QColor(series.color));
    painter.setPen(series.kind == Kind::Dots || series.kind == Kind::Bars ? QPen(Qt::NoPen) : penOf(series));
    QPainterPath outline;
    for (std::size_t i = 0; i < count; ++i) {
        if (!isDrawn(i)) continue;
        const QPointF at = axes(series.x[i], series.y[i]);
        if (series.kind == Kind::Dots) {
            painter.drawEllipse(at, radius, radius);
        } else if (series.kind == Kind::Bars) {
            painter.drawRect(QRectF(at, axes(series.high[i], series.y[i] + series.thickness[i])).normalized());
        } else if (series.kind == Kind::Ranges) {
            const double right = std::max(axes(series.high[i], 0).x(), at.x() + 1.5);
            painter.fillRect(QRectF(QPointF(at.x(), axes.plot.bottom() - 4), QPointF(right, axes.plot.bottom())),
                             QColor(series.color));
        } else if (series.kind == Kind::Marker) {
            painter.drawLine(QPointF(at.x(), axes.plot.top()), QPointF(at.x(), axes.plot.bottom()));
        } else if (series.kind == Kind::Outline) {
            i > 0 && isDrawn(i - 1) ? outline.lineTo(at) : outline.moveTo(at);
        } else {
            const std::size_t begin = i;
            while (i < count && isDrawn(i)) ++i;
            paintRun(painter, series, axes, begin, i);
        }
    }
    if (!outline.isEmpty()) painter.strokePath(outline, penOf(series));
}

std::vector<Tick> verticalTicks(const Panel& panel, const Box& bounds, double height) {
    if (panel.rowNames.isEmpty()) return ticksBetween(bounds.yMin, bounds.yMax, height / 50);
    std::vector<Tick> ticks;
    // From the top, as many as have room.
    const int step = static_cast<int>(std::ceil(11 * bounds.height() / height));
    for (auto row = static_cast<int>(panel.rowNames.size()) - 1; row >= 0; row -= step)
        if (row >= bounds.yMin && row <= bounds.yMax) ticks.push_back({static_cast<double>(row), panel.rowNames[row]});
    return ticks;
}

double widestOf(const QPainter& painter, const std::vector<Tick>& ticks) {
    double widest = 0;
    for (const Tick& tick : ticks)
        widest = std::max(widest, QFontMetricsF(painter.font()).horizontalAdvance(tick.text));
    return widest + 2;
}

void paintAxes(QPainter& painter, const Panel& panel, const Axes& axes, const std::vector<Tick>& yTicks,
               double labelWidth) {
    const QRectF& plot = axes.plot;
    painter.setPen(QPen(QColor(0x333333), 0.8));
    painter.setBrush(Qt::NoBrush);
    painter.drawRect(plot);
    const double room = std::max(widestOf(painter, ticksBetween(axes.bounds.xMin, axes.bounds.xMax, 5)) * 1.9, 60.0);
    for (const Tick& tick : ticksBetween(axes.bounds.xMin, axes.bounds.xMax, plot.width() / room)) {
        const double x = axes(tick.value, axes.bounds.yMin).x();
        painter.drawLine(QPointF(x, plot.bottom()), QPointF(x, plot.bottom() + tickLength));
        paintText(painter, {x - 60, plot.bottom() + tickLength, 120, textHeight}, Qt::AlignHCenter, tick.text);
    }
    for (const Tick& tick : yTicks) {
        const double y = axes(axes.bounds.xMin, tick.value).y();
        painter.drawLine(QPointF(plot.left() - tickLength, y), QPointF(plot.left(), y));
        paintText(painter, {plot.left() - labelWidth - tickLength - 2, y - textHeight / 2, labelWidth, textHeight},
                  Qt::AlignRight, tick.text);
    }
    painter.setPen(Qt::black);
    paintText(painter, {plot.left() - 20, plot.bottom() + tickLength + textHeight + 2, plot.width() + 40, textHeight},
              Qt::AlignHCenter, panel.xLabel);
    painter.save();
    painter.translate(plot.left() - labelWidth - tickLength - textHeight - 6, plot.bottom() + 20);
    painter.rotate(-90);
    paintText(painter, {0, 0, plot.height() + 40, textHeight}, Qt::AlignHCenter, panel.yLabel);
    painter.restore();
}

} // namespace

void paintText(QPainter& painter, const QRectF& frame, Qt::Alignment alignment, const QString& text) {
    const QFont plain = painter.font();
    QFont font = plain;
    while (font.pixelSize() > 7 && QFontMetricsF(font).horizontalAdvance(text) > frame.width())
        font.setPixelSize(font.pixelSize() - 1);
    painter.setFont(font);
    const QFontMetricsF metrics(font);
    const QString fitted = metrics.elidedText(printable(text), Qt::ElideMiddle, frame.width());
    const double spare = frame.width() - metrics.horizontalAdvance(fitted);
    const double indent = alignment == Qt::AlignHCenter ? spare / 2 : spare * (alignment == Qt::AlignRight ? 1 : 0);
    painter.drawText(QPointF(frame.left() + indent, frame.center().y() + metrics.capHeight() / 2), fitted);
    painter.setFont(plain);
}

void paintKey(QPainter& painter, const Series& series, const QRectF& frame) {
    if (series.kind == Kind::Band || series.kind == Kind::Bars || series.kind == Kind::Ranges) {
        const double inset = series.kind == Kind::Ranges ? 7 : 3;
        painter.setPen(QPen(QColor(series.color).darker(115), 0.5));
        painter.setBrush(QColor(series.color));
        return painter.drawRect(frame.adjusted(0, inset, 0, -inset));
    }
    painter.setPen(penOf(series));
    painter.setBrush(QColor(series.color));
    if (series.kind == Kind::Dots) return painter.drawEllipse(frame.center(), 2.0, 2.0);
    painter.drawLine(QPointF(frame.left(), frame.center().y()), QPointF(frame.right(), frame.center().y()));
}

Axes paintPanel(QPainter& painter, const Panel& panel, const QRectF& frame) {
    Axes axes{panel.bounds(), frame.adjusted(0, panel.title.isEmpty() ? 10 : 28, -16, -2 * textHeight - 12)};
    std::vector<Tick> yTicks = verticalTicks(panel, axes.bounds, axes.plot.height());
    const double labelWidth = std::clamp(widestOf(painter, yTicks), 26.0, frame.width() / 2.5);
    axes.plot.setLeft(frame.left() + labelWidth + textHeight + 16);
    if (panel.isMap) {
        const QPointF center = axes.plot.center();
        axes.plot.setSize(
            QSizeF(axes.bounds.width(), axes.bounds.height()).scaled(axes.plot.size(), Qt::KeepAspectRatio));
        axes.plot.moveCenter(center);
        yTicks = verticalTicks(panel, axes.bounds, axes.plot.height());
    }
    std::size_t dots = 0;
    for (const Series& series : panel.series) dots += series.kind == Kind::Dots ? series.x.size() : 0;
    painter.save();
    painter.setClipRect(axes.plot, Qt::IntersectClip);
    for (const Series& series : panel.series) paintSeries(painter, series, axes, dots > 1500 ? 1.1 : 1.8);
    painter.restore();
    paintAxes(painter, panel, axes, yTicks, labelWidth);
    const QFont plain = painter.font();
    QFont bold = plain;
    bold.setBold(true);
    painter.setFont(bold);
    const double overhang = frame.right() - axes.plot.right();
    paintText(painter, {axes.plot.left() - overhang, frame.top() + 6, axes.plot.width() + 2 * overhang, textHeight},
              Qt::AlignHCenter, panel.title);
    painter.setFont(plain);
    return axes;
}

} // namespace semis
