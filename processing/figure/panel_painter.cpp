#include "processing/figure/panel_painter.h"

#include "processing/support/text.h"
#include "processing/support/units.h"

#include <QPainterPath>
#include <QRegularExpression>

namespace semis {
namespace {

using Kind = Series::Kind;
constexpr double textHeight = 16;
constexpr double tickLength = 4;
constexpr double columnNameHeight = 70;

struct Tick {
    double value;
    QString text;
};

/// An axis in a unit that keeps its numbers short.
struct Scale {
    double factor = 1;
    QString label;

    Scale(QString title, double low, double high) : label(std::move(title)) {
        static const QRegularExpression unit(R"(\((\w+²?)\)$)");
        const double size = std::max(-low, high);
        if (const auto match = unit.match(label); match.hasMatch()) {
            const SuitedUnit suited = suitedUnit((high - low) / 3, match.captured(1));
            label.replace(match.capturedStart(1), match.capturedLength(1), suited.name);
            factor = suited.factor;
        }
        if (factor != 1 || (size > 1e-3 && high - low < 1e6) || !(size > 0)) return;
        const int power = 3 * static_cast<int>(std::floor(std::log10(size) / 3));
        QString exponent;
        for (const QChar digit : QString::number(power))
            exponent += digit == '-' ? QChar(u'⁻') : QString("⁰¹²³⁴⁵⁶⁷⁸⁹").at(digit.digitValue());
        factor = std::pow(10, -power);
        label += ", × 10" + exponent;
    }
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

std::vector<Tick> scaledTicks(const QString& label, double low, double high, double wanted) {
    const double factor = Scale(label, low, high).factor;
    std::vector<Tick> ticks = ticksBetween(low * factor, high * factor, wanted);
    for (Tick& tick : ticks) tick.value /= factor;
    return ticks;
}

QPen penOf(const Series& series) {
    if (series.kind == Kind::Halo) return {QColor(series.color), 6, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin};
    if (series.kind == Kind::Thin) return {QColor(series.color), 0.5};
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
        } else if (series.kind == Kind::Texts) {
            const double width = std::abs(axes(series.x[i] + 1, 0).x() - at.x());
            paintText(painter, {at.x() - width / 2, at.y() - textHeight / 2, width, textHeight}, Qt::AlignHCenter,
                      series.texts.value(static_cast<int>(i)));
        } else if (series.kind == Kind::Marker) {
            painter.drawLine(QPointF(at.x(), axes.plot.top()), QPointF(at.x(), axes.plot.bottom()));
        } else if (series.kind == Kind::Outline || series.kind == Kind::Area || series.kind == Kind::Halo) {
            i > 0 && isDrawn(i - 1) ? outline.lineTo(at) : outline.moveTo(at);
        } else {
            const std::size_t begin = i;
            while (i < count && isDrawn(i)) ++i;
            paintRun(painter, series, axes, begin, i);
        }
    }
    if (outline.isEmpty()) return;
    if (series.kind == Kind::Area) painter.fillPath(outline, QColor(series.color));
    painter.strokePath(outline, series.kind == Kind::Area ? QPen(QColor(palette::gray), 0.4) : penOf(series));
}

std::vector<Tick> verticalTicks(const Panel& panel, const Box& bounds, double height) {
    if (panel.rowNames.isEmpty()) return scaledTicks(panel.yLabel, bounds.yMin, bounds.yMax, height / 50);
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

/// What is written under the panel stands upright, unless it fits across its column.
double heightOfNames(const QPainter& painter, const Panel& panel, double width) {
    const auto isTooWide = [&](const QString& name) {
        return QFontMetricsF(painter.font()).horizontalAdvance(name) + 4 > width / panel.bounds().width();
    };
    const bool standUp = !panel.columnNames.isEmpty() &&
                         (panel.isMap || std::any_of(panel.columnNames.begin(), panel.columnNames.end(), isTooWide));
    return standUp ? columnNameHeight : textHeight;
}

/// As many as have room.
void paintColumnNames(QPainter& painter, const Panel& panel, const Axes& axes, double height) {
    const int step = static_cast<int>(std::ceil((panel.isMap ? 11 : 22) * axes.bounds.width() / axes.plot.width()));
    for (int column = 0; column < panel.columnNames.size(); column += step) {
        if (column < axes.bounds.xMin || column > axes.bounds.xMax) continue;
        painter.save();
        painter.translate(axes(column, axes.bounds.yMin) + QPointF(0, tickLength));
        if (height > textHeight) {
            painter.rotate(-90);
            paintText(painter, {-height, -textHeight / 2, height, textHeight}, Qt::AlignRight,
                      panel.columnNames[column]);
        } else {
            paintText(painter, {-100, 0, 200, height}, Qt::AlignHCenter, panel.columnNames[column]);
        }
        painter.restore();
    }
}

void paintAxes(QPainter& painter, const Panel& panel, const Axes& axes, const std::vector<Tick>& yTicks,
               double labelWidth, double nameHeight) {
    const QRectF& plot = axes.plot;
    painter.setPen(QPen(QColor(0x333333), 0.8));
    painter.setBrush(Qt::NoBrush);
    painter.drawRect(plot);
    const auto xTicks = [&](double wanted) {
        return scaledTicks(panel.xLabel, axes.bounds.xMin, axes.bounds.xMax, wanted);
    };
    const double room = std::max(widestOf(painter, xTicks(5)) * 1.9, 60.0);
    paintColumnNames(painter, panel, axes, nameHeight);
    for (const Tick& tick : panel.columnNames.isEmpty() ? xTicks(plot.width() / room) : std::vector<Tick>()) {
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
    const double below = tickLength + nameHeight + 2;
    paintText(painter, {plot.left() - 20, plot.bottom() + below, plot.width() + 40, textHeight}, Qt::AlignHCenter,
              Scale(panel.xLabel, axes.bounds.xMin, axes.bounds.xMax).label);
    painter.save();
    painter.translate(plot.left() - labelWidth - tickLength - textHeight - 6, plot.bottom() + 20);
    painter.rotate(-90);
    paintText(painter, {0, 0, plot.height() + 40, textHeight}, Qt::AlignHCenter,
              Scale(panel.yLabel, axes.bounds.yMin, axes.bounds.yMax).label);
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
    if (series.kind == Kind::Band || series.kind == Kind::Bars || series.kind == Kind::Ranges ||
        series.kind == Kind::Area) {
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
    const double nameHeight = heightOfNames(painter, panel, 0.8 * frame.width());
    axes.plot.adjust(0, 0, 0, textHeight - nameHeight);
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
    paintAxes(painter, panel, axes, yTicks, labelWidth, nameHeight);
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
