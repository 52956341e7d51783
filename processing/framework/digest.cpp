#include "processing/framework/digest.h"

#include <qgsmaplayer.h>

#include <QJsonDocument>

namespace semis {
namespace {

const char* const digestProperty = "semis/digest";

} // namespace

void Digest::storeIn(QgsMapLayer& layer) const {
    const QVariantMap all{{"title", title},
                          {"verdicts", verdicts},
                          {"cautions", cautions},
                          {"figure", QString(figure.toBase64())},
                          {"function", function},
                          {"unit", unit},
                          {"significance", significance},
                          {"curves", curves},
                          {"algorithm", algorithm},
                          {"parameters", parameters},
                          {"chosenRows", chosenRows},
                          {"report", report}};
    layer.setCustomProperty(digestProperty, QString(QJsonDocument::fromVariant(all).toJson(QJsonDocument::Compact)));
}

Digest Digest::of(const QgsMapLayer& layer) {
    const QVariantMap all =
        QJsonDocument::fromJson(layer.customProperty(digestProperty).toString().toUtf8()).toVariant().toMap();
    return {all["title"].toString(),        all["verdicts"].toStringList(),
            all["cautions"].toString(),     QByteArray::fromBase64(all["figure"].toByteArray()),
            all["function"].toString(),     all["unit"].toString(),
            all["significance"].toDouble(), all["curves"].toList(),
            all["algorithm"].toString(),    all["parameters"].toMap(),
            all["chosenRows"].toMap(),      all["report"].toString()};
}

std::function<void(QgsMapLayer&)>& digestListener() {
    static std::function<void(QgsMapLayer&)> listener;
    return listener;
}

} // namespace semis
