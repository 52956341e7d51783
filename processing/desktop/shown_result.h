#pragma once

#include "processing/figure/curve_figure.h"
#include "processing/framework/digest.h"

#include <qgsfeatureid.h>

class QgsVectorLayer;

namespace semis {

/// A layer as the dock shows it: the whole result, and then each curve, the strongest first.
class ShownResult {
public:
    /// Whether the layer has a digest, or the columns of a table of curves.
    static bool isResult(const QgsVectorLayer& layer);

    explicit ShownResult(const QgsVectorLayer& layer);

    QStringList viewNames() const;
    QString verdictOf(int view) const;
    Sheet sheetOf(int view) const;

    /// The algorithm that maps this result's curves; empty if there is none.
    QString localAlgorithm() const;
    /// Its parameters for a place on a panel of a view, or nothing if that shows no one curve.
    QVariantMap localParameters(int view, std::size_t panel, Point place) const;
    /// The view of the curve whose cell is at `place`, if the view is a matrix.
    std::optional<int> viewAt(int view, Point place) const;
    /// By layer id, the selections that the run used, where they have changed since.
    std::map<QString, QgsFeatureIds> outdatedSelections() const;
    const QString& report() const { return digest_.report; }
    const QString& unit() const { return set_.unit; }

private:
    void readCurves(const QgsVectorLayer& layer);
    CurveFigures figures() const { return {set_, tests_, digest_.curves.isEmpty() ? undefined : digest_.significance}; }

    Digest digest_;
    CurveSet set_;
    std::vector<CurveTest> tests_;
    QString omission_;               ///< Says so if the table is too long to be shown whole.
    std::vector<std::size_t> order_; ///< The curve of each view after the first; empty for a lone curve.
};

} // namespace semis
