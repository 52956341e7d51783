#pragma once

#include "core/geometry/window.h"
#include "processing/output/palette.h"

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
        Bars,   ///< From (x, y) to (`high`, y + `thickness`).
        Marker, ///< A vertical line at x[0].
        Outline ///< Rings, with an undefined vertex between them.
    };

    Kind kind;
    QString label; ///< Empty to stay out of the legend.
    QRgb color;
    std::vector<double> x;
    std::vector<double> y;
    std::vector<double> high;
    std::vector<double> thickness;
};

struct Panel {
    QString title;
    QString xLabel;
    QString yLabel;
    std::vector<Series> series;
    bool isMap = false;   ///< Both axes have one scale.
    QStringList rowNames; ///< In place of numbers along y, at 0, 1, 2...
};

/// Small multiples, with one legend.
using Figure = std::vector<Panel>;

inline constexpr std::size_t mostPanels = 24;

/// "Distance r (m)".
QString distanceAxis(const QString& unit);

Series outlineOf(const Window& window);
/// The simulated values of a statistic, with the observed one marked.
Panel nullDistribution(const QString& statistic, double observed, std::span<const double> simulated);
/// The indexes of the defined values, from the largest down.
std::vector<int> largestFirst(std::span<const double> values);
/// The largest values as bars, largest on top.
Panel ranking(const QString& title, const QString& quantity, const QStringList& names, std::span<const double> values);

} // namespace semis
