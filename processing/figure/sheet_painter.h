#pragma once

#include "processing/figure/panel_painter.h"

namespace semis {

/// Lays out a sheet, and paints it for the screen and for every file. Keeps a reference to it.
class SheetPainter {
public:
    /// Lengths are in pixels of this size.
    static constexpr double pixelsPerInch = 96;

    explicit SheetPainter(const Sheet& sheet);

    QSize size() const { return QSizeF(width_, noteBox_.bottom() + 6).toSize(); }
    /// Returns the axes of each panel.
    std::vector<Axes> paint(QPainter& painter) const;

private:
    double placePanels(int columns, double stretch);
    void placeKeysAndNote(double top);

    const Sheet& sheet_;
    QFont font_;
    double width_;
    std::vector<QRectF> frames_;
    std::vector<std::pair<const Series*, QRectF>> keys_;
    QRectF noteBox_;
};

QImage toImage(const Sheet& sheet, double dotsPerInch);
/// `format` is png or pdf, and otherwise svg.
QByteArray toFile(const Sheet& sheet, const QString& format, double dotsPerInch = 300);

} // namespace semis
