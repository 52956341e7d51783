#pragma once

#include "processing/figure/sheet_painter.h"

#include <QWidget>

#include <functional>
#include <optional>

namespace semis {

/// A sheet on the screen. Dragging over a panel zooms in.
class FigureView : public QWidget {
public:
    FigureView();

    void setSheet(Sheet sheet);
    /// As zoomed, at its usual size.
    Sheet sheet() const;
    void zoomOut() { setSheet(whole_); }

    std::function<void(const QString&)> onReading;
    std::function<void(std::size_t panel, Point place, QPoint onScreen)> onClick;

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;

private:
    void fit();
    std::optional<std::size_t> panelAt(QPoint place) const;

    Sheet whole_;
    Sheet shown_;
    double scale_ = 1;
    std::vector<Axes> axes_;
    QRect drag_;
};

} // namespace semis
