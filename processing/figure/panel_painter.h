#pragma once

#include "processing/figure/figure.h"

#include <QPainter>

namespace semis {

/// Maps data to the page.
struct Axes {
    Box bounds;
    QRectF plot;

    QPointF operator()(double x, double y) const {
        return {plot.left() + (x - bounds.xMin) / bounds.width() * plot.width(),
                plot.bottom() - (y - bounds.yMin) / bounds.height() * plot.height()};
    }
    Point dataAt(QPointF place) const {
        return {bounds.xMin + (place.x() - plot.left()) / plot.width() * bounds.width(),
                bounds.yMin + (plot.bottom() - place.y()) / plot.height() * bounds.height()};
    }
};

/// Draws a panel, with its title and axes, inside `frame`.
Axes paintPanel(QPainter& painter, const Panel& panel, const QRectF& frame);

/// Draws a sample of the series inside `frame`, for a legend.
void paintKey(QPainter& painter, const Series& series, const QRectF& frame);

/// Draws plain text on one line, in smaller letters if it must, and only then shortened.
void paintText(QPainter& painter, const QRectF& frame, Qt::Alignment alignment, const QString& text);

} // namespace semis
