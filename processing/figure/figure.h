#pragma once

#include "core/geometry/window.h"
#include "processing/figure/palette.h"

#include <QSizeF>
#include <QStringList>

#include <vector>

namespace semis {

/// Something drawn in a panel. Lines and bands break where a value is undefined.
struct Series {
    enum class Kind {
        Line,
        Dashed,
        Band, ///< From y to `high`.
        Dots,
        Bars,    ///< From (x, y) to (`high`, y + `thickness`).
        Marker,  ///< A vertical line at x[0].
        Outline, ///< Rings, with an undefined vertex between them.
        Dotted,
        Ranges, ///< Bars along the foot of the panel, from x to `high`.
        Area,   ///< Like an outline, but filled.
        Thin,   ///< A faint line.
        Texts,  ///< Each centred at its place.
        Halo    ///< Like an outline, but very wide.
    };

    Kind kind;
    QString label; ///< Empty to stay out of the legend.
    QRgb color;
    std::vector<double> x;
    std::vector<double> y;
    std::vector<double> high;
    std::vector<double> thickness;
    QStringList texts;
};

struct Panel {
    QString title;
    QString xLabel;
    QString yLabel;
    std::vector<Series> series;
    bool isMap = false;      ///< Both axes have one scale.
    QStringList rowNames;    ///< In place of numbers along y, at 0, 1, 2...
    bool isWide = false;     ///< It takes a whole row of the figure.
    Box range;               ///< If not empty, in place of that of the data.
    QStringList columnNames; ///< For a matrix: the same along x.

    /// What the axes span.
    Box bounds() const;
};

/// Small multiples, with one legend.
using Figure = std::vector<Panel>;

/// A figure, with what surrounds it.
struct Sheet {
    Figure panels;
    QString note;
    QString title;

    QSizeF size{0, 0}; ///< In pixels of 1/96 inch; 0 on a side that is free.
};

inline constexpr std::size_t mostPanels = 24;

/// Gives the panels the same axes, unless that would flatten some.
void shareAxes(std::span<Panel> panels);

/// "Distance r (m)".
QString distanceAxis(const QString& unit);

/// An empty map.
Panel mapPanel(const QString& unit);

Series outlineOf(const Window& window);
/// The simulated values of a statistic, with the observed one marked.
Panel nullDistribution(const QString& statistic, double observed, std::span<const double> simulated);
/// The indexes of the defined values, from the largest down.
std::vector<int> largestFirst(std::span<const double> values);
/// The largest values as bars, largest on top.
Panel ranking(const QString& title, const QString& quantity, const QStringList& names, std::span<const double> values);

} // namespace semis
