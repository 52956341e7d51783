#include "processing/desktop/desktop.h"

#include "processing/desktop/preselection.h"
#include "processing/figure/palette.h"
#include "processing/framework/algorithm.h"
#include "processing/output/style.h"

#include <qgisinterface.h>
#include <qgsfillsymbol.h>
#include <qgsfillsymbollayer.h>
#include <qgslayertree.h>
#include <qgsmapcanvas.h>
#include <qgsproject.h>
#include <qgsrasterlayer.h>
#include <qgssinglesymbolrenderer.h>
#include <qgsvectorlayer.h>

#include <QDesktopServices>
#include <QMainWindow>
#include <QMenuBar>
#include <QTimer>

namespace semis {

Desktop::Desktop(QgisInterface& qgis, const QgsProcessingProvider& provider, QString folder, OpenDialog openDialog)
    : qgis_(qgis), folder_(std::move(folder)), openDialog_(std::move(openDialog)),
      dock_(new ResultDock(qgis, openDialog_)), menu_(new QMenu("&Semis", qgis.mainWindow())),
      notices_(*qgis.messageBar()) {
    qgis.addDockWidget(Qt::RightDockWidgetArea, dock_);
    dock_->hide();
    menu_->setObjectName("SemisMenu");
    menu_->addAction(semis::tr("Open the example"), this, [this] { openExample(); })->setObjectName("example");
    menu_->addAction(semis::tr("Show the results"), this, [this] { dock_->setUserVisible(true); });
    menu_->addSeparator();
    addTools(provider);
    menu_->addSeparator();
    QMenu* models = menu_->addMenu(semis::tr("Models"));
    const QList<QStringList> files{{"forest_plot", semis::tr("Forest plot")},
                                   {"compare_plots", semis::tr("Compare groups of plots")},
                                   {"shops_and_population", semis::tr("Shops and population")},
                                   {"shops_along_streets", semis::tr("Shops along streets")},
                                   {"clustering_beyond_covariates", semis::tr("Clustering beyond covariates")}};
    for (const QStringList& file : files)
        models
            ->addAction(file[1], this,
                        [this, file] {
                            openDialog_(folder_ + "/examples/" + file[0] + ".model3",
                                        likelyModelInputs(qgis_.activeLayer()));
                        })
            ->setObjectName(file[0]);
    menu_->addAction(semis::tr("Manual"), this,
                     [this] { QDesktopServices::openUrl(QUrl::fromLocalFile(folder_ + "/manual/index.html")); });
    qobject_cast<QMainWindow*>(qgis.mainWindow())
        ->menuBar()
        ->insertMenu(qgis.firstRightStandardMenu()->menuAction(), menu_);

    Algorithm::dialogListener() = [this](const QgsProcessingAlgorithm& algorithm) {
        preselect(algorithm, qgis_.activeLayer(), std::exchange(opensAlongLines_, false));
    };
    // Later, when the layer is in the project under its final name.
    digestListener() = [this](const QgsMapLayer& layer) {
        QTimer::singleShot(0, this, [this, id = layer.id()] { dock_->showResult(id); });
    };
}

Desktop::~Desktop() {
    Algorithm::dialogListener() = nullptr;
    digestListener() = nullptr;
    if (dock_) qgis_.removeDockWidget(dock_);
    delete dock_;
    delete menu_;
}

void Desktop::addTools(const QgsProcessingProvider& provider) {
    QList<const QgsProcessingAlgorithm*> algorithms = provider.algorithms();
    std::sort(algorithms.begin(), algorithms.end(),
              [](const auto* a, const auto* b) { return a->displayName().localeAwareCompare(b->displayName()) < 0; });
    for (const char* group : {"clustering", "attraction", "location", "communities", "zones", "models"}) {
        QMenu* question = nullptr;
        for (const QgsProcessingAlgorithm* algorithm : algorithms) {
            if (algorithm->groupId() != group) continue;
            if (!question) question = menu_->addMenu(algorithm->icon(), algorithm->group());
            question->addAction(algorithm->displayName(), this, [this, id = algorithm->id()] { openDialog_(id, {}); })
                ->setObjectName(algorithm->name());
        }
    }
    QMenu* streets = menu_->addMenu(provider.icon(), semis::tr("Along streets or rivers"));
    for (const QgsProcessingAlgorithm* algorithm : algorithms) {
        if (!algorithm->parameterDefinition(param::network)) continue;
        streets
            ->addAction(algorithm->displayName(), this,
                        [this, id = algorithm->id()] {
                            opensAlongLines_ = true;
                            openDialog_(id, {});
                        })
            ->setObjectName("streets_" + algorithm->name());
    }
}

void Desktop::openExample() {
    if (!qgis_.newProject(true)) return;
    QgsProject& project = *QgsProject::instance();
    const auto add = [&](const QString& table, const QString& name) {
        auto* layer = new QgsVectorLayer(folder_ + "/examples/urkiola.gpkg|layername=" + table, name);
        layer->setReadOnly();
        return project.addMapLayer(layer) ? layer : nullptr;
    };
    const auto outline = [](QgsVectorLayer* layer, const QColor& fill, const QColor& line) {
        if (layer)
            layer->setRenderer(new QgsSingleSymbolRenderer(
                new QgsFillSymbol({new QgsSimpleFillSymbolLayer(fill, Qt::SolidPattern, line)})));
    };
    add("simulations", semis::tr("Simulated curves"));
    if (QgsMapLayer* raster = project.addMapLayer(
            new QgsRasterLayer(folder_ + "/examples/edge_distance.tif", semis::tr("Distance to the edge"))))
        project.layerTreeRoot()->findLayer(raster)->setItemVisibilityChecked(false);
    if (QgsVectorLayer* edge = add("edge", semis::tr("Edge of the plot")))
        project.layerTreeRoot()->findLayer(edge)->setItemVisibilityChecked(false);
    outline(add("plot", semis::tr("Plot")), QRgb{0xf4f1e6}, palette::black);
    outline(add("quadrats", semis::tr("Quadrats")), Qt::transparent, palette::gray);
    QgsVectorLayer* trees = add("trees", semis::tr("Trees"));
    if (!trees) return;
    classStyle(compat::points, "species",
               {{"birch", semis::tr("Birch"), palette::distinct[5]}, {"oak", semis::tr("Oak"), palette::vermilion}})
        .apply(*trees);
    project.setCrs(trees->crs());
    qgis_.setActiveLayer(trees);
    qgis_.mapCanvas()->setExtent(trees->extent().scaled(1.1));
    project.setDirty(false);
}

} // namespace semis
