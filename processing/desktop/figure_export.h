#pragma once

#include "processing/figure/figure.h"

class QgsPrintLayout;
class QWidget;

namespace semis {

/// Asks for a file, and writes the figure there.
void saveFigure(const Sheet& sheet, QWidget* parent);

/// Adds the figure to a layout of the project, as a picture that the project holds. With no layout, makes one named
/// `title`. Returns the layout.
QgsPrintLayout* addToLayout(const Sheet& sheet, QgsPrintLayout* layout, const QString& title);

} // namespace semis
