#pragma once

#include <qgsprocessingcontext.h>
#include <qgsprocessingwidgetwrapper.h>

#include <QPointer>
#include <qgsvectorlayer.h>

namespace semis {

/// A plain dialog, a batch or the modeller. QGIS 3.44 renames this type.
using DialogKind = decltype(std::declval<QgsAbstractProcessingParameterWidgetWrapper>().type());

/// A widget whose content follows other parameters of its dialog.
class LinkedWrapper : public QgsAbstractProcessingParameterWidgetWrapper {
public:
    LinkedWrapper(const QgsProcessingParameterDefinition* parameter, DialogKind type, QStringList followed)
        : QgsAbstractProcessingParameterWidgetWrapper(parameter, type), followed_(std::move(followed)) {}

    void postInitialize(const QList<QgsAbstractProcessingParameterWidgetWrapper*>& wrappers) override;

protected:
    virtual void refresh() = 0;
    void announceChange() { emit widgetValueHasChanged(this); }

    QVariant valueOf(const QString& parameter) const;
    const QgsVectorLayer* layerOf(const QString& parameter);
    QgsProcessingContext& context();

private:
    QStringList followed_;
    QMap<QString, QPointer<QgsAbstractProcessingParameterWidgetWrapper>> others_;
    QgsProcessingContext fallback_;
};

QgsAbstractProcessingParameterWidgetWrapper* newTypeWrapper(const QgsProcessingParameterDefinition* parameter,
                                                            DialogKind type);
QgsAbstractProcessingParameterWidgetWrapper* newDistanceWrapper(const QgsProcessingParameterDefinition* parameter,
                                                                DialogKind type);
QgsAbstractProcessingParameterWidgetWrapper* newGroupsWrapper(const QgsProcessingParameterDefinition* parameter,
                                                              DialogKind type);

} // namespace semis
