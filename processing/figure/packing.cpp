#include "processing/figure/packing.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace semis {
namespace {

QJsonArray arrayOf(const std::vector<double>& values) {
    QJsonArray array;
    for (const double value : values) array.append(isDefined(value) ? QJsonValue(value) : QJsonValue());
    return array;
}

/// Always of the given size, so that a damaged project cannot make the painter read astray.
std::vector<double> valuesOf(const QJsonValue& stored, std::size_t size) {
    const QJsonArray array = stored.toArray();
    std::vector<double> values(size);
    for (std::size_t i = 0; i < size && !array.isEmpty(); ++i)
        values[i] = array.at(static_cast<int>(i)).toDouble(undefined);
    return values;
}

} // namespace

QByteArray pack(const Figure& figure) {
    QJsonArray panels;
    for (const Panel& panel : figure) {
        QJsonArray all;
        for (const Series& series : panel.series)
            all.append(QJsonObject{{"kind", static_cast<int>(series.kind)},
                                   {"label", series.label},
                                   {"color", static_cast<int>(series.color)},
                                   {"x", arrayOf(series.x)},
                                   {"y", arrayOf(series.y)},
                                   {"high", arrayOf(series.high)},
                                   {"thickness", arrayOf(series.thickness)},
                                   {"texts", QJsonArray::fromStringList(series.texts)}});
        panels.append(QJsonObject{{"title", panel.title},
                                  {"x", panel.xLabel},
                                  {"y", panel.yLabel},
                                  {"series", all},
                                  {"map", panel.isMap},
                                  {"wide", panel.isWide},
                                  {"rows", QJsonArray::fromStringList(panel.rowNames)},
                                  {"columns", QJsonArray::fromStringList(panel.columnNames)}});
    }
    return qCompress(QJsonDocument(panels).toJson(QJsonDocument::Compact));
}

Figure unpack(const QByteArray& bytes) {
    Figure figure;
    for (const QJsonValue stored :
         bytes.isEmpty() ? QJsonArray() : QJsonDocument::fromJson(qUncompress(bytes)).array()) {
        Panel panel{stored["title"].toString(), stored["x"].toString(),
                    stored["y"].toString(),     {},
                    stored["map"].toBool(),     stored["rows"].toVariant().toStringList(),
                    stored["wide"].toBool()};
        panel.columnNames = stored["columns"].toVariant().toStringList();
        for (const QJsonValue series : stored["series"].toArray()) {
            const auto size = static_cast<std::size_t>(series["x"].toArray().size());
            panel.series.push_back({static_cast<Series::Kind>(series["kind"].toInt()), series["label"].toString(),
                                    static_cast<QRgb>(series["color"].toInt()), valuesOf(series["x"], size),
                                    valuesOf(series["y"], size), valuesOf(series["high"], size),
                                    valuesOf(series["thickness"], size), series["texts"].toVariant().toStringList()});
        }
        figure.push_back(std::move(panel));
    }
    return figure;
}

} // namespace semis
