#pragma once

#include "processing/desktop/result_dock.h"
#include "processing/desktop/settling_notices.h"

#include <QPointer>

class QgisInterface;
class QgsProcessingProvider;
class QMenu;

namespace semis {

/// The Semis menu and dock, for as long as this object lives.
class Desktop : public QObject {
public:
    /// `folder` is the plugin's.
    Desktop(QgisInterface& qgis, const QgsProcessingProvider& provider, QString folder, OpenDialog openDialog);
    Desktop(const Desktop&) = delete;
    Desktop& operator=(const Desktop&) = delete;
    ~Desktop() override;

private:
    void addTools(const QgsProcessingProvider& provider);
    void openExample();

    QgisInterface& qgis_;
    QString folder_;
    OpenDialog openDialog_;
    QPointer<ResultDock> dock_;
    QPointer<QMenu> menu_;
    SettlingNotices notices_;
    bool opensAlongLines_ = false;
};

} // namespace semis
