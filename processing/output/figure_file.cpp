#include "processing/output/figure_file.h"

#include "processing/figure/sheet_painter.h"

namespace semis {

void declarePlot(Form& form) {
    form.file("OUTPUT_PLOT", tr("Figure"), "SVG (*.svg);;PNG (*.png);;PDF (*.pdf)").optional();
    form.text("PLOT_TITLE", tr("Title of the figure")).since(Release::Second).advanced();
    form.integer("PLOT_WIDTH", tr("Width of the figure (mm)"), {}, 50).since(Release::Second).advanced();
    form.integer("PLOT_HEIGHT", tr("Height of the figure (mm)"), {}, 40).since(Release::Second).advanced();
    form.integer("PLOT_DPI", tr("Resolution of a PNG figure (dots per inch)"), 300, 50)
        .since(Release::Second)
        .advanced();
}

void writePlot(Run& run, Sheet sheet) {
    if (!run.wants("OUTPUT_PLOT")) return;
    const auto pixels = [&](const char* name) {
        return run.has(name) ? static_cast<double>(run.count(name, 1200)) / 25.4 * SheetPainter::pixelsPerInch : 0;
    };
    sheet.title = run.text("PLOT_TITLE");
    sheet.size = {pixels("PLOT_WIDTH"), pixels("PLOT_HEIGHT")};
    const Destination& destination = run.outputs().at("OUTPUT_PLOT");
    run.outputs().stageContent("OUTPUT_PLOT",
                               toFile(sheet, destination.format(), static_cast<double>(run.count("PLOT_DPI", 1200))));
    run.setResult("OUTPUT_PLOT", destination.text);
}

} // namespace semis
