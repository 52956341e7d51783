#pragma once

#include <QStringList>

class QgsVectorLayer;

namespace semis {

/// The fields that a layer's first rows make plain. Each is empty if no field, or more than one, would do.
struct LikelyFields {
    explicit LikelyFields(const QgsVectorLayer& layer);

    QString type;
    QString rarerType; ///< If there are exactly two.
    QString number;
    QString cases; ///< These two come together.
    QString population;
    QString label;
    QString date;
};

} // namespace semis
