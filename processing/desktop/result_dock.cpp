#include "processing/desktop/result_dock.h"

#include "processing/projection/plane.h"
#include "processing/support/parameters.h"
#include "processing/support/text.h"

#include <qgsapplication.h>
#include <qgslayertree.h>
#include <qgsproject.h>
#include <qgsvectorlayer.h>

#include <QClipboard>
#include <QComboBox>
#include <QFileDialog>
#include <QLabel>
#include <QMainWindow>
#include <QMenu>
#include <QMessageBox>
#include <QSaveFile>
#include <QScrollArea>
#include <QToolBar>
#include <QVBoxLayout>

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

ResultDock::ResultDock(OpenDialog openDialog)
    : openDialog_(std::move(openDialog)), results_(newList("results")), views_(newList("views")),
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
    figure_->onClick = [this](std::size_t panel, Point place, QPoint onScreen) { offerMap(panel, place, onScreen); };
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
    add("save", "/mActionFileSave.svg", semis::tr("Save the figure"), [this] { save(); });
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
}

void ResultDock::loadResult() {
    result_.reset();
    views_->clear();
    if (const auto* layer = QgsProject::instance()->mapLayer<QgsVectorLayer*>(results_->currentData().toString())) {
        result_.emplace(*layer);
        views_->addItems(result_->viewNames());
    }
    showView();
}

void ResultDock::showView() {
    const int view = views_->currentIndex();
    const bool isShown = result_ && view >= 0;
    verdict_->setText(isShown ? result_->verdictOf(view).trimmed()
                              : semis::tr("Run a Semis tool, or add a stored table of curves, to see it here."));
    figure_->setSheet(isShown ? result_->sheetOf(view) : Sheet());
    const QString hint = isShown && !result_->localAlgorithm().isEmpty()
                             ? semis::tr("Drag to zoom. Click a distance to map it.")
                             : semis::tr("Drag to zoom.");
    reading_->setText(figure_->sheet().panels.empty() ? QString() : hint);
}

void ResultDock::offerMap(std::size_t panel, Point place, QPoint onScreen) {
    const QVariantMap parameters =
        result_ ? result_->localParameters(views_->currentIndex(), panel, place) : QVariantMap();
    if (!result_ || parameters.isEmpty()) return;
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    menu->addAction(
        semis::tr("Map the points at %1", withUnit(parameters[param::distance].toDouble(), result_->unit())), this,
        [this, parameters, algorithm = result_->localAlgorithm()] { openDialog_("semis:" + algorithm, parameters); });
    menu->popup(onScreen);
}

void ResultDock::save() {
    QFileDialog dialog(this, semis::tr("Save the figure"), {}, "SVG (*.svg);;PNG (*.png);;PDF (*.pdf)");
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix("svg");
    connect(&dialog, &QFileDialog::filterSelected, &dialog,
            [&](const QString& filter) { dialog.setDefaultSuffix(filter.left(3).toLower()); });
    if (dialog.exec() != QDialog::Accepted) return;
    QSaveFile file(dialog.selectedFiles().value(0));
    const QByteArray bytes = toFile(figure_->sheet(), QFileInfo(file.fileName()).suffix().toLower());
    if (!file.open(QIODevice::WriteOnly) || file.write(bytes) != bytes.size() || !file.commit())
        QMessageBox::warning(this, "Semis", semis::tr("The figure could not be saved: %1", file.errorString()));
}

} // namespace semis
