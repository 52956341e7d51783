#pragma once

#include "processing/desktop/figure_view.h"
#include "processing/desktop/shown_result.h"

#include <qgsdockwidget.h>

class QComboBox;
class QgisInterface;
class QLabel;
class QToolBar;

namespace semis {

/// Opens the dialog of an algorithm's id, or of a model's path.
using OpenDialog = std::function<void(const QString& algorithm, const QVariantMap& parameters)>;

/// The project's results, one at a time, with their verdict and figure.
class ResultDock : public QgsDockWidget {
public:
    ResultDock(QgisInterface& qgis, OpenDialog openDialog);

    void showResult(const QString& layerId);

private:
    QToolBar* newToolBar();
    void listResults();
    void loadResult();
    void showView();
    void answerClick(std::size_t panel, Point place, QPoint onScreen);
    void offerLayouts();

    QgisInterface& qgis_;
    OpenDialog openDialog_;
    std::optional<ShownResult> result_;
    QComboBox* results_;
    QComboBox* views_;
    QLabel* verdict_;
    QLabel* reading_;
    FigureView* figure_;
    bool wasWidened_ = false;
};

} // namespace semis
