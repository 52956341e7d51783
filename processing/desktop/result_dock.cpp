#include "processing/desktop/result_dock.h"

#include "processing/desktop/figure_export.h"
#include "processing/projection/plane.h"
#include "processing/support/parameters.h"
#include "processing/support/text.h"

#include <qgsapplication.h>
#include <qgslayertree.h>
#include <qgsproject.h>
#include <qgsvectorlayer.h>

#include <QClipboard>
#include <QComboBox>
#include <QDesktopServices>
#include <QFileInfo>
#include <QLabel>
#include <QMainWindow>
#include <QMenu>
#include <QScrollArea>
#include <QToolBar>
#include <QVBoxLayout>
#include <qgisinterface.h>
#include <qgslayoutmanager.h>
#include <qgsprintlayout.h>

namespace semis {
namespace {

QLabel* newLabel(const char* name) {
    auto* label = new QLabel;
    label->setObjectName(name);
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    label->setTextInteractionFlags(Qt::TextSelectableByMouse);
    return label;
}

QComboBox* newList(const char* name) {
    auto* list = new QComboBox;
    list->setObjectName(name);
    list->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    list->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    return list;
}

} // namespace

ResultDock::ResultDock(QgisInterface& qgis, OpenDialog openDialog)
    : qgis_(qgis), openDialog_(std::move(openDialog)), results_(newList("results")), views_(newList("views")),
      verdict_(newLabel("verdict")), reading_(newLabel("reading")), figure_(new FigureView) {
    setObjectName("SemisDock");
    setWindowTitle("Semis");
    auto* page = new QWidget;
    auto* column = new QVBoxLayout(page);
    column->addWidget(verdict_);
    column->addWidget(figure_);
    column->addStretch();
    auto* scroller = new QScrollArea;
    scroller->setWidgetResizable(true);
    // A bar that came and went would resize the figure without end.
    scroller->setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
    scroller->setWidget(page);
    setWidget(new QWidget);
    widget()->setMinimumWidth(380);
    auto* layout = new QVBoxLayout(widget());
    layout->setContentsMargins(4, 4, 4, 4);
    layout->addWidget(results_);
    layout->addWidget(newToolBar());
    layout->addWidget(scroller, 1);
    layout->addWidget(reading_);
    figure_->onReading = [this](const QString& text) { reading_->setText(text); };
    figure_->onClick = [this](std::size_t panel, Point place, QPoint onScreen) { answerClick(panel, place, onScreen); };
    connect(results_, qOverload<int>(&QComboBox::currentIndexChanged), this, &ResultDock::loadResult);
    connect(views_, qOverload<int>(&QComboBox::currentIndexChanged), this, &ResultDock::showView);
    connect(QgsProject::instance(), &QgsProject::layersAdded, this, &ResultDock::listResults, Qt::QueuedConnection);
    connect(QgsProject::instance(), &QgsProject::layersRemoved, this, &ResultDock::listResults, Qt::QueuedConnection);
    listResults();
    loadResult();
}

QToolBar* ResultDock::newToolBar() {
    auto* bar = new QToolBar;
    bar->setIconSize({16, 16});
    bar->addWidget(views_);
    const auto add = [&](const char* name, const char* icon, const QString& text, const std::function<void()>& act) {
        bar->addAction(QgsApplication::getThemeIcon(icon), text, this, act)->setObjectName(name);
    };
    add("previous", "/mActionArrowLeft.svg", semis::tr("Previous curve"),
        [this] { views_->setCurrentIndex(std::max(views_->currentIndex() - 1, 0)); });
    add("next", "/mActionArrowRight.svg", semis::tr("Next curve"),
        [this] { views_->setCurrentIndex(std::min(views_->currentIndex() + 1, views_->count() - 1)); });
    add("whole", "/mActionZoomFullExtent.svg", semis::tr("Zoom out"), [this] { figure_->zoomOut(); });
    add("copy", "/mActionEditCopy.svg", semis::tr("Copy the figure"),
        [this] { QGuiApplication::clipboard()->setImage(toImage(figure_->sheet(), 200)); });
    add("save", "/mActionFileSave.svg", semis::tr("Save the figure"), [this] { saveFigure(figure_->sheet(), this); });
    add("layout", "/mActionNewLayout.svg", semis::tr("Send the figure to a print layout"), [this] { offerLayouts(); });
    add("report", "/mIconHtml.svg", semis::tr("Open the report"), [this] {
        if (result_) QDesktopServices::openUrl(QUrl::fromLocalFile(result_->report()));
    });
    return bar;
}

void ResultDock::listResults() {
    const QVariant current = results_->currentData();
    {
        const QSignalBlocker quiet(results_);
        results_->clear();
        for (const QgsVectorLayer* layer : QgsProject::instance()->layers<QgsVectorLayer*>())
            if (ShownResult::isResult(*layer)) results_->addItem(layer->name(), layer->id());
        results_->setCurrentIndex(std::max(results_->findData(current), 0));
    }
    if (results_->currentData() != current) loadResult();
}

void ResultDock::showResult(const QString& layerId) {
    listResults();
    const QSignalBlocker quiet(results_);
    results_->setCurrentIndex(results_->findData(layerId));
    loadResult();
    show();
    // Stacked under the Toolbox or the Results Viewer, it would have no room for the figure.
    auto* window = qobject_cast<QMainWindow*>(parentWidget());
    for (QDockWidget* other : window && !isFloating() ? window->findChildren<QDockWidget*>() : QList<QDockWidget*>())
        if (other != this && other->isVisible() && !other->isFloating() &&
            window->dockWidgetArea(other) == window->dockWidgetArea(this) &&
            QStringList{"ProcessingToolbox", "ResultsViewer"}.contains(other->objectName()))
            window->tabifyDockWidget(this, other);
    setUserVisible(true);
    // Once only, since the user may prefer another width.
    if (window && !std::exchange(wasWidened_, true) && width() < window->width() * 2 / 5)
        window->resizeDocks({this}, {std::min(window->width() * 2 / 5, 900)}, Qt::Horizontal);
}

void ResultDock::loadResult() {
    result_.reset();
    views_->clear();
    if (const auto* layer = QgsProject::instance()->mapLayer<QgsVectorLayer*>(results_->currentData().toString())) {
        result_.emplace(*layer);
        views_->addItems(result_->viewNames());
    }
    findChild<QAction*>("report")->setEnabled(result_ && QFileInfo(result_->report()).isFile() &&
                                              result_->report().endsWith(".html"));
    showView();
}

void ResultDock::showView() {
    const int view = views_->currentIndex();
    const bool isShown = result_ && view >= 0;
    verdict_->setText(isShown ? result_->verdictOf(view).trimmed()
                              : semis::tr("Run a Semis tool, or add a stored table of curves, to see it here."));
    figure_->setSheet(isShown ? result_->sheetOf(view) : Sheet());
    const bool isMatrix = isShown && result_->viewNames().size() > 1 && !figure_->sheet().panels.empty() &&
                          !figure_->sheet().panels[0].columnNames.isEmpty();
    const QString hint = isMatrix ? semis::tr("Click a cell to see its curve.")
                         : isShown && !result_->localAlgorithm().isEmpty()
                             ? semis::tr("Drag to zoom. Click a distance to map it.")
                             : semis::tr("Drag to zoom.");
    reading_->setText(figure_->sheet().panels.empty() ? QString() : hint);
}

void ResultDock::answerClick(std::size_t panel, Point place, QPoint onScreen) {
    if (!result_) return;
    if (const std::optional<int> view = result_->viewAt(views_->currentIndex(), place))
        return views_->setCurrentIndex(*view);
    const QVariantMap parameters = result_->localParameters(views_->currentIndex(), panel, place);
    if (parameters.isEmpty()) return;
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    const QString distance = withUnit(parameters[param::distance].toDouble(), result_->unit());
    const std::map<QString, QgsFeatureIds> selections = result_->outdatedSelections();
    const auto open = [this, parameters, selections, algorithm = result_->localAlgorithm()] {
        for (const auto& [id, features] : selections)
            if (auto* layer = QgsProject::instance()->mapLayer<QgsVectorLayer*>(id)) layer->selectByIds(features);
        openDialog_("semis:" + algorithm, parameters);
    };
    menu->addAction(selections.empty()
                        ? semis::tr("Map the points at %1", distance)
                        : semis::tr("Select the features of this result again, and map the points at %1", distance),
                    this, open);
    menu->popup(onScreen);
}

void ResultDock::offerLayouts() {
    if (figure_->sheet().panels.empty()) return;
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    QList<QgsPrintLayout*> layouts = QgsProject::instance()->layoutManager()->printLayouts();
    layouts << nullptr;
    for (QgsPrintLayout* layout : layouts)
        menu->addAction(layout ? layout->name() : semis::tr("A new layout"), this, [this, layout] {
            qgis_.openLayoutDesigner(addToLayout(figure_->sheet(), layout, results_->currentText()));
        });
    menu->popup(QCursor::pos());
}

} // namespace semis
