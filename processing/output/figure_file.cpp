#include "processing/output/figure_file.h"

#include "processing/output/panel_painter.h"

#include <QBuffer>
#include <QImage>
#include <QPdfWriter>
#include <QSvgGenerator>

namespace semis {
namespace {

/// Lengths are in pixels of 1/96 inch; a figure is about as wide as a journal's page of text.
constexpr double pixelsPerInch = 96;

class FigureLayout {
public:
    FigureLayout(const Figure& figure, QString note) : figure_(figure), note_(std::move(note)), font_("DejaVu Sans") {
        const auto count = static_cast<int>(figure.size());
        columns_ = count <= 4 ? std::clamp(count, 1, 2) : 3;
        rows_ = (count + columns_ - 1) / columns_;
        cell_ = std::array<QSizeF, 3>{{{640, 420}, {360, 300}, {270, 210}}}[columns_ - 1];
        font_.setStyleHint(QFont::SansSerif);
        font_.setHintingPreference(QFont::PreferNoHinting);
        font_.setPixelSize(13 - columns_);
        placeKeys();
        const double top = keys_.empty() ? rows_ * cell_.height() : keys_.back().second.bottom();
        const QRectF room(16, top + 4, width() - 32, 0);
        noteBox_ =
            note_.isEmpty()
                ? QRectF(0, top, 0, 0)
                : QRectF(room.topLeft(),
                         QSizeF(room.width(), QFontMetricsF(font_)
                                                  .boundingRect(room.adjusted(0, 0, -24, 0), Qt::TextWordWrap, note_)
                                                  .height()));
    }

    QSize size() const { return QSizeF(width(), noteBox_.bottom() + 6).toSize(); }

    void paint(QPaintDevice& device, double scale = 1) const {
        QPainter painter(&device);
        painter.setRenderHints(QPainter::Antialiasing | QPainter::TextAntialiasing);
        painter.scale(scale, scale);
        painter.fillRect(QRect({0, 0}, size()), Qt::white);
        painter.setFont(font_);
        for (int i = 0; i < static_cast<int>(figure_.size()); ++i) {
            const auto place = std::div(i, columns_);
            paintPanel(painter, figure_[i], {QPointF(place.rem * cell_.width(), place.quot * cell_.height()), cell_});
        }
        for (const auto& key : keys_) {
            paintKey(painter, *key.first, {key.second.topLeft(), QSizeF(keyWidth, key.second.height())});
            painter.setPen(Qt::black);
            paintText(painter, key.second.adjusted(keyWidth + 5, 0, 0, 0), Qt::AlignLeft, key.first->label);
        }
        painter.setPen(QColor(palette::vermilion).darker(140));
        painter.drawText(noteBox_, Qt::TextWordWrap, printable(note_));
    }

private:
    static constexpr double keyWidth = 22;

    double width() const { return columns_ * cell_.width(); }

    void placeKeys() {
        constexpr double margin = 52;
        QStringList seen{QString()};
        QPointF next(margin, rows_ * cell_.height());
        for (const Panel& panel : figure_) {
            // What is drawn on top matters most, and is named first.
            for (auto series = panel.series.rbegin(); series != panel.series.rend(); ++series) {
                if (seen.contains(series->label)) continue;
                seen << series->label;
                const QSizeF size(
                    std::min(QFontMetricsF(font_).horizontalAdvance(series->label) + keyWidth + 20, width() - margin),
                    18);
                if (next.x() + size.width() > width()) next = {margin, next.y() + size.height()};
                keys_.emplace_back(&*series, QRectF(next, size));
                next.rx() += size.width();
            }
        }
    }

    const Figure& figure_;
    QString note_;
    QRectF noteBox_;
    QFont font_;
    int columns_;
    int rows_;
    QSizeF cell_;
    std::vector<std::pair<const Series*, QRectF>> keys_;
};

QByteArray toPng(const Figure& figure, const QString& note) {
    constexpr double dotsPerInch = 300;
    const FigureLayout layout(figure, note);
    QImage image(layout.size() * (dotsPerInch / pixelsPerInch), QImage::Format_RGB32);
    if (image.isNull()) throw std::bad_alloc();
    image.fill(Qt::white);
    layout.paint(image, dotsPerInch / pixelsPerInch);
    image.setDotsPerMeterX(qRound(dotsPerInch / 0.0254));
    image.setDotsPerMeterY(image.dotsPerMeterX());
    QBuffer buffer;
    image.save(&buffer, "PNG");
    return buffer.data();
}

QByteArray toPdf(const Figure& figure, const QString& note) {
    const FigureLayout layout(figure, note);
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setCreator("Semis " SEMIS_VERSION);
    writer.setResolution(pixelsPerInch);
    writer.setPageSize(QPageSize(QSizeF(layout.size()) / pixelsPerInch, QPageSize::Inch, {}, QPageSize::ExactMatch));
    writer.setPageMargins({0, 0, 0, 0});
    layout.paint(writer);
    return buffer.data();
}

} // namespace

QByteArray toSvg(const Figure& figure, const QString& note) {
    const FigureLayout layout(figure, note);
    QBuffer buffer;
    QSvgGenerator generator;
    generator.setOutputDevice(&buffer);
    generator.setResolution(pixelsPerInch);
    generator.setSize(layout.size());
    generator.setViewBox(QRect({0, 0}, layout.size()));
    generator.setTitle("Semis");
    generator.setDescription(" ");
    layout.paint(generator);
    return buffer.buffer().replace(R"(font-family="DejaVu Sans")", R"(font-family="DejaVu Sans, Verdana, sans-serif")");
}

void declarePlot(Form& form) {
    form.file("OUTPUT_PLOT", tr("Figure"), "SVG (*.svg);;PNG (*.png);;PDF (*.pdf)").optional();
}

void writePlot(Run& run, const Figure& figure, const QString& note) {
    if (!run.wants("OUTPUT_PLOT")) return;
    const Destination& destination = run.outputs().at("OUTPUT_PLOT");
    const auto render = destination.format() == "png" ? toPng : toSvg;
    run.outputs().stageContent("OUTPUT_PLOT",
                               destination.format() == "pdf" ? toPdf(figure, note) : render(figure, note));
    run.setResult("OUTPUT_PLOT", destination.text);
}

} // namespace semis
