#pragma once

#include "processing/support/qgis_compat.h"

namespace semis {

class Provider : public compat::RasterProvider {
public:
    /// `folder` is the plugin's, which holds the manual.
    explicit Provider(QString folder);

    QString id() const override { return "semis"; }
    QString name() const override { return "Semis"; }
    QString longName() const override;
    QString versionInfo() const override { return SEMIS_VERSION; }
    QIcon icon() const override;
    QString svgIconPath() const override { return ":/semis/icons/semis.svg"; }

protected:
    void loadAlgorithms() override;

private:
    QString folder_;
};

} // namespace semis
