#pragma once

#include <qgsprocessingprovider.h>

namespace semis {

class Provider : public QgsProcessingProvider {
public:
    Provider();

    QString id() const override { return "semis"; }
    QString name() const override { return "Semis"; }
    QString longName() const override;
    QString versionInfo() const override { return SEMIS_VERSION; }
    QIcon icon() const override;
    QString svgIconPath() const override { return ":/semis/icons/semis.svg"; }
    QStringList supportedOutputRasterLayerExtensions() const override { return {"tif", "tiff", "asc", "img"}; }

protected:
    void loadAlgorithms() override;
};

} // namespace semis
