#include "processing/figure/sheet_painter.h"

#include "processing/support/text.h"

#include <QBuffer>
#include <QImage>
#include <QPdfWriter>
#include <QSvgGenerator>

namespace semis {
namespace {

constexpr double keyWidth = 22;
constexpr double titleHeight = 30;

QSizeF usualCell(int columns) {
    return std::array<QSizeF, 3>{{{640, 420}, {360, 300}, {270, 210}}}[std::min(columns, 3) - 1];
}

double wideHeight(const Panel& panel, double width) {
    const auto rows = static_cast<double>(panel.rowNames.size());
    if (!panel.columnNames.isEmpty()) return std::clamp(130 + 36 * rows, 260.0, std::max(width, 260.0));
    if (panel.isMap)
        return std::clamp(70 + (width - 80) * panel.bounds().height() / panel.bounds().width(), 170.0, 560.0);
    return std::clamp(75 + 13 * rows, 170.0, 640.0);
}

void paintOn(QPaintDevice& device, const SheetPainter& sheet, double scale = 1) {
    QPainter painter(&device);
    painter.scale(scale, scale);
    sheet.paint(painter);
}

} // namespace

SheetPainter::SheetPainter(const Sheet& sheet) : sheet_(sheet), font_("DejaVu Sans") {
    const auto count = static_cast<int>(
        std::count_if(sheet.panels.begin(), sheet.panels.end(), [](const Panel& panel) { return !panel.isWide; }));
    const int fitting = count <= 4 ? std::clamp(count, 1, 2) : 3;
    const int room = sheet.size.width() > 0 ? std::max(static_cast<int>(sheet.size.width() / 200), 1) : fitting;
    const int columns = std::min(fitting, room);
    width_ = sheet.size.width() > 0 ? sheet.size.width() : columns * usualCell(columns).width();
    font_.setStyleHint(QFont::SansSerif);
    font_.setHintingPreference(QFont::PreferNoHinting);
    font_.setPixelSize(std::clamp(static_cast<int>(9 + width_ / columns / 170), 9, 12));
    const double bottom = placePanels(columns, 1);
    placeKeysAndNote(bottom);
    if (sheet.size.height() <= 0 || frames_.empty()) return;
    const double panels = bottom - frames_[0].top();
    const double wanted = sheet.size.height() - (noteBox_.bottom() + 6 - panels);
    // No panel is made too low for its axes.
    placeKeysAndNote(placePanels(columns, std::max(wanted / panels, 110 / frames_.back().height())));
}

double SheetPainter::placePanels(int columns, double stretch) {
    const double width = width_ / columns;
    const double height =
        std::clamp(width * usualCell(columns).height() / usualCell(columns).width(), 170.0, 420.0) * stretch;
    frames_.clear();
    double top = sheet_.title.isEmpty() ? 0 : titleHeight;
    int column = 0;
    for (const Panel& panel : sheet_.panels) {
        if (panel.isWide) {
            frames_.emplace_back(0, top, width_, wideHeight(panel, width_) * stretch);
        } else {
            frames_.emplace_back(column++ * width, top, width, height);
        }
        if (!panel.isWide && column < columns) continue;
        top = frames_.back().bottom();
        column = 0;
    }
    return frames_.empty() ? top : frames_.back().bottom();
}

void SheetPainter::placeKeysAndNote(double top) {
    constexpr double margin = 24;
    keys_.clear();
    QStringList seen{QString()};
    QPointF next(margin, top);
    for (const Panel& panel : sheet_.panels) {
        // What is drawn on top matters most, and is named first. Classes keep their order.
        std::vector<const Series*> named;
        for (const Series& series : panel.series) named.insert(panel.isWide ? named.end() : named.begin(), &series);
        for (const Series* series : named) {
            if (seen.contains(series->label)) continue;
            seen << series->label;
            const QSizeF size(
                std::min(QFontMetricsF(font_).horizontalAdvance(series->label) + keyWidth + 20, width_ - margin), 18);
            if (next.x() + size.width() > width_) next = {margin, next.y() + size.height()};
            keys_.emplace_back(series, QRectF(next, size));
            next.rx() += size.width();
        }
    }
    noteBox_ = QRectF(16, keys_.empty() ? top : keys_.back().second.bottom(), width_ - 32, 0);
    if (!sheet_.note.isEmpty())
        noteBox_.adjust(0, 4, 0,
                        4 + QFontMetricsF(font_)
                                .boundingRect(noteBox_.adjusted(0, 0, -24, 0), Qt::TextWordWrap, sheet_.note)
                                .height());
}

std::vector<Axes> SheetPainter::paint(QPainter& painter) const {
    painter.setRenderHints(QPainter::Antialiasing | QPainter::TextAntialiasing);
    painter.fillRect(QRect({0, 0}, size()), Qt::white);
    QFont heading = font_;
    heading.setBold(true);
    heading.setPixelSize(font_.pixelSize() + 3);
    painter.setFont(heading);
    painter.setPen(Qt::black);
    if (!sheet_.title.isEmpty()) paintText(painter, {8, 4, width_ - 16, titleHeight}, Qt::AlignHCenter, sheet_.title);
    painter.setFont(font_);
    std::vector<Axes> axes(frames_.size());
    for (std::size_t i = 0; i < frames_.size(); ++i) axes[i] = paintPanel(painter, sheet_.panels[i], frames_[i]);
    for (const auto& key : keys_) {
        paintKey(painter, *key.first, {key.second.topLeft(), QSizeF(keyWidth, key.second.height())});
        painter.setPen(Qt::black);
        paintText(painter, key.second.adjusted(keyWidth + 5, 0, 0, 0), Qt::AlignLeft, key.first->label);
    }
    painter.setPen(QColor(palette::vermilion).darker(140));
    painter.drawText(noteBox_, Qt::TextWordWrap, printable(sheet_.note));
    return axes;
}

QImage toImage(const Sheet& sheet, double dotsPerInch) {
    const SheetPainter painter(sheet);
    const double scale = dotsPerInch / SheetPainter::pixelsPerInch;
    QImage image(painter.size() * scale, QImage::Format_RGB32);
    if (image.isNull()) throw std::bad_alloc();
    image.fill(Qt::white);
    paintOn(image, painter, scale);
    image.setDotsPerMeterX(qRound(dotsPerInch / 0.0254));
    image.setDotsPerMeterY(image.dotsPerMeterX());
    return image;
}

QByteArray toFile(const Sheet& sheet, const QString& format, double dotsPerInch) {
    const SheetPainter painter(sheet);
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    if (format == "png") {
        toImage(sheet, dotsPerInch).save(&buffer, "PNG");
    } else if (format == "pdf") {
        QPdfWriter writer(&buffer);
        writer.setCreator("Semis " SEMIS_VERSION);
        writer.setResolution(SheetPainter::pixelsPerInch);
        writer.setPageSize(QPageSize(QSizeF(painter.size()) / SheetPainter::pixelsPerInch, QPageSize::Inch, {},
                                     QPageSize::ExactMatch));
        writer.setPageMargins({0, 0, 0, 0});
        paintOn(writer, painter);
    } else {
        QSvgGenerator generator;
        generator.setOutputDevice(&buffer);
        generator.setResolution(SheetPainter::pixelsPerInch);
        generator.setSize(painter.size());
        generator.setViewBox(QRect({0, 0}, painter.size()));
        generator.setTitle("Semis");
        generator.setDescription(" ");
        paintOn(generator, painter);
        buffer.buffer().replace(R"(font-family="DejaVu Sans")", R"(font-family="DejaVu Sans, Verdana, sans-serif")");
    }
    return buffer.data();
}

} // namespace semis
