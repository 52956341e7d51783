#include "processing/output/figure_file.h"

#include "processing/figure/sheet_painter.h"

namespace semis {

void declarePlot(Form& form) {
    form.file(param::outputPlot, tr("Figure"), "SVG (*.svg);;PNG (*.png);;PDF (*.pdf)").optional();
    form.text(param::plotTitle, tr("Title of the figure")).since(Release::Second).advanced();
    form.integer(param::plotWidth, tr("Width of the figure (mm)"), {}, 50).since(Release::Second).advanced();
    form.integer(param::plotHeight, tr("Height of the figure (mm)"), {}, 40).since(Release::Second).advanced();
    form.integer(param::plotDpi, tr("Resolution of a PNG figure (dots per inch)"), 300, 50)
        .since(Release::Second)
        .advanced();
}

void writePlot(Run& run, Sheet sheet) {
    if (!run.wants(param::outputPlot)) return;
    const auto pixels = [&](NumberParameter name) {
        return run.has(name) ? static_cast<double>(run.count(name, 1200)) / 25.4 * SheetPainter::pixelsPerInch : 0;
    };
    sheet.title = run.text(param::plotTitle);
    sheet.size = {pixels(param::plotWidth), pixels(param::plotHeight)};
    const Destination& destination = run.outputs().at(param::outputPlot);
    run.outputs().stageContent(
        param::outputPlot, toFile(sheet, destination.format(), static_cast<double>(run.count(param::plotDpi, 1200))));
    run.setResult("OUTPUT_PLOT", destination.text);
}

} // namespace semis
