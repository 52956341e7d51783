#include "processing/desktop/figure_view.h"

#include "processing/support/text.h"

#include <QMouseEvent>

namespace semis {
namespace {

/// The panel's lines and bands at the value of x nearest to the place.
QString readingOf(const Panel& panel, Point place) {
    if (!panel.columnNames.isEmpty())
        return tr("%1 around %2", panel.columnNames.value(static_cast<int>(std::lround(place.x))),
                  panel.rowNames.value(static_cast<int>(std::lround(place.y))));
    QStringList parts;
    double at = place.x;
    for (auto series = panel.series.rbegin(); series != panel.series.rend(); ++series) {
        const bool isBand = series->kind == Series::Kind::Band;
        if (series->x.empty() ||
            !(isBand || series->kind == Series::Kind::Line || series->kind == Series::Kind::Dashed))
            continue;
        const auto k =
            std::min_element(series->x.begin(), series->x.end(),
                             [&](double a, double b) { return std::abs(a - place.x) < std::abs(b - place.x); }) -
            series->x.begin();
        at = series->x[k];
        const QString value =
            isBand ? tr("%1 to %2", shown(series->y[k], 4), shown(series->high[k], 4)) : shown(series->y[k], 4);
        parts << (series->label.isEmpty() ? value : tr("%1: %2", series->label, value));
    }
    if (!panel.rowNames.isEmpty()) parts << panel.rowNames.value(static_cast<int>(std::lround(place.y)));
    parts.prepend(tr("%1: %2", panel.xLabel, shown(at, 4)));
    return parts.join(tr("; "));
}

} // namespace

FigureView::FigureView() {
    setObjectName("figure");
    setMouseTracking(true);
    setCursor(Qt::CrossCursor);
}

void FigureView::setSheet(Sheet sheet) {
    shown_ = sheet;
    whole_ = std::move(sheet);
    axes_.clear();
    fit();
}

Sheet FigureView::sheet() const {
    Sheet sheet = shown_;
    sheet.size = {0, 0};
    return sheet;
}

void FigureView::fit() {
    // On a very narrow or very wide dock, the figure is scaled as a whole.
    const int wanted = std::clamp(width(), 260, 800);
    scale_ = static_cast<double>(std::max(width(), 1)) / wanted;
    shown_.size = {static_cast<double>(wanted), 0};
    setFixedHeight(shown_.panels.empty() ? 0 : qRound(SheetPainter(shown_).size().height() * scale_));
    update();
}

void FigureView::resizeEvent(QResizeEvent* /*event*/) { fit(); }

void FigureView::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.scale(scale_, scale_);
    axes_ = SheetPainter(shown_).paint(painter);
    painter.resetTransform();
    if (drag_.size().width() != 1) painter.fillRect(drag_.normalized(), QColor(0, 114, 178, 50));
}

std::optional<std::size_t> FigureView::panelAt(QPoint place) const {
    for (std::size_t i = 0; i < axes_.size(); ++i)
        if (axes_[i].plot.contains(QPointF(place) / scale_)) return i;
    return std::nullopt;
}

void FigureView::mousePressEvent(QMouseEvent* event) { drag_ = QRect(event->pos(), event->pos()); }

void FigureView::mouseMoveEvent(QMouseEvent* event) {
    if (event->buttons().testFlag(Qt::LeftButton)) {
        drag_.setBottomRight(event->pos());
        update();
    }
    if (const auto panel = panelAt(event->pos()))
        onReading(readingOf(shown_.panels[*panel], axes_[*panel].dataAt(QPointF(event->pos()) / scale_)));
}

void FigureView::mouseReleaseEvent(QMouseEvent* event) {
    const QPoint start = std::exchange(drag_, QRect()).topLeft();
    update();
    const auto panel = panelAt(start);
    if (!panel) return;
    const Point from = axes_[*panel].dataAt(QPointF(start) / scale_);
    const QPoint moved = event->pos() - start;
    if (moved.manhattanLength() < 6) return onClick(*panel, from, mapToGlobal(start));
    const Box chosen = Box::around(std::array{from, axes_[*panel].dataAt(QPointF(event->pos()) / scale_)});
    Box range = axes_[*panel].bounds;
    if (std::abs(moved.x()) > 5) std::tie(range.xMin, range.xMax) = std::pair(chosen.xMin, chosen.xMax);
    if (std::abs(moved.y()) > 15) std::tie(range.yMin, range.yMax) = std::pair(chosen.yMin, chosen.yMax);
    shown_.panels[*panel].range = range;
}

} // namespace semis
