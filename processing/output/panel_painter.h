#pragma once

#include "processing/output/figure.h"

#include <QPainter>

namespace semis {

/// Draws a panel, with its title and axes, inside `frame`.
void paintPanel(QPainter& painter, const Panel& panel, const QRectF& frame);

/// Draws a sample of the series inside `frame`, for a legend.
void paintKey(QPainter& painter, const Series& series, const QRectF& frame);

/// Draws plain text on one line, shortened to fit.
void paintText(QPainter& painter, const QRectF& frame, Qt::Alignment alignment, const QString& text);

} // namespace semis
