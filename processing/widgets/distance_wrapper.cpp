#include "processing/input/geometry/polygons.h"
#include "processing/projection/plane.h"
#include "processing/support/parameters.h"
#include "processing/support/qgis_compat.h"
#include "processing/widgets/linked_wrapper.h"

#include <qgsdoublespinbox.h>

#include <QHBoxLayout>
#include <QLabel>

namespace semis {
namespace {

QString layerParameterOf(const QgsProcessingParameterDefinition* parameter) {
    return parameter->dependsOnOtherParameters().value(0);
}

/// Shows the unit of the analysis. QGIS's own widget would show degrees for a layer that is analysed in metres.
class DistanceWrapper : public LinkedWrapper {
public:
    DistanceWrapper(const QgsProcessingParameterDefinition* parameter, DialogKind type)
        : LinkedWrapper(parameter, type, {layerParameterOf(parameter), param::inputCrs}) {}

protected:
    QWidget* createWidget() override {
        auto* row = new QWidget;
        auto* layout = new QHBoxLayout(row);
        layout->setContentsMargins({});
        layout->addWidget(spin_ = new QgsDoubleSpinBox, 1);
        layout->addWidget(unit_ = new QLabel);
        spin_->setDecimals(6);
        spin_->setRange(0, 1e12);
        spin_->setClearValue(0, semis::tr("Automatic"));
        row->setToolTip(parameterDefinition()->toolTip());
        connect(spin_, qOverload<double>(&QDoubleSpinBox::valueChanged), this, [this] { announceChange(); });
        return row;
    }

    void setWidgetValue(const QVariant& value, QgsProcessingContext& context) override {
        spin_->setValue(QgsProcessingParameters::parameterAsDouble(parameterDefinition(), value, context));
    }

    QVariant widgetValue() const override { return spin_->value() > 0 ? QVariant(spin_->value()) : QVariant(); }

    void refresh() override {
        const QgsVectorLayer* layer = layerOf(layerParameterOf(parameterDefinition()));
        const QgsCoordinateReferenceSystem crs = layer && layer->crs().isValid()
                                                     ? layer->crs()
                                                     : valueOf(param::inputCrs).value<QgsCoordinateReferenceSystem>();
        const Box bounds = layer ? toBox(layer->extent()) : Box();
        if (!crs.isValid() || crs.mapUnits() == compat::unknownUnit ||
            (crs.isGeographic() && layer && !fitsGlobe(bounds)))
            return unit_->setText(semis::tr("coordinate units"));
        unit_->setText(QgsUnitTypes::toString(crs.isGeographic() ? compat::meters : crs.mapUnits()));
    }

private:
    QgsDoubleSpinBox* spin_ = nullptr;
    QLabel* unit_ = nullptr;
};

} // namespace

QgsAbstractProcessingParameterWidgetWrapper* newDistanceWrapper(const QgsProcessingParameterDefinition* parameter,
                                                                DialogKind type) {
    return new DistanceWrapper(parameter, type);
}

} // namespace semis
