#pragma once

#include "processing/framework/settling_runs.h"

#include <QPointer>
#include <QTimer>

class QgsMessageBar;
class QgsMessageBarItem;

namespace semis {

/// Offers to stop each run that is settling: in its dialog if that is open, and otherwise in the `fallback` bar.
class SettlingNotices : public QObject {
public:
    explicit SettlingNotices(QgsMessageBar& fallback);

private:
    void update();

    QgsMessageBar& fallback_;
    QTimer timer_;
    std::map<std::shared_ptr<SettlingBudget>, QPointer<QgsMessageBarItem>> notices_;
};

} // namespace semis
