#include "processing/desktop/figure_export.h"

#include "processing/figure/sheet_painter.h"
#include "processing/support/qgis_compat.h"
#include "processing/support/text.h"

#include <qgslayoutitempicture.h>
#include <qgslayoutmanager.h>
#include <qgsprintlayout.h>
#include <qgsproject.h>

#include <QFileDialog>
#include <QMessageBox>
#include <QSaveFile>

namespace semis {

void saveFigure(const Sheet& sheet, QWidget* parent) {
    QFileDialog dialog(parent, tr("Save the figure"), {}, "SVG (*.svg);;PNG (*.png);;PDF (*.pdf)");
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix("svg");
    QObject::connect(&dialog, &QFileDialog::filterSelected, &dialog,
                     [&](const QString& filter) { dialog.setDefaultSuffix(filter.left(3).toLower()); });
    if (dialog.exec() != QDialog::Accepted) return;
    QSaveFile file(dialog.selectedFiles().value(0));
    const QByteArray bytes = toFile(sheet, QFileInfo(file.fileName()).suffix().toLower());
    if (!file.open(QIODevice::WriteOnly) || file.write(bytes) != bytes.size() || !file.commit())
        QMessageBox::warning(parent, "Semis", tr("The figure could not be saved: %1", file.errorString()));
}

QgsPrintLayout* addToLayout(const Sheet& sheet, QgsPrintLayout* layout, const QString& title) {
    if (!layout) {
        QgsLayoutManager& layouts = *QgsProject::instance()->layoutManager();
        layout = new QgsPrintLayout(QgsProject::instance());
        layout->initializeDefaults();
        layout->setName(layouts.layoutByName(title) ? layouts.generateUniqueTitle() : title);
        layouts.addLayout(layout);
    }
    const QSizeF size = QSizeF(SheetPainter(sheet).size()).scaled(170, 190, Qt::KeepAspectRatio);
    auto* picture = new QgsLayoutItemPicture(layout);
    picture->setId(title);
    picture->setPicturePath("base64:" + toFile(sheet, "svg").toBase64(), compat::svgPicture<QgsLayoutItemPicture>());
    picture->attemptSetSceneRect({QPointF(10, 10), size});
    layout->addLayoutItem(picture);
    return layout;
}

} // namespace semis
