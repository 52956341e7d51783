#include "processing/desktop/settling_notices.h"

#include "processing/support/text.h"

#include <qgsmessagebar.h>
#include <qgsmessagebaritem.h>

#include <QApplication>
#include <QPushButton>

namespace semis {
namespace {

/// Dialogs bear the name of their algorithm.
QgsMessageBar* barOfDialog(const SettlingRun& run) {
    for (const QWidget* window : QApplication::topLevelWidgets())
        if (window->isVisible() && window->inherits("QDialog") && window->windowTitle().endsWith(run.title))
            return window->findChild<QgsMessageBar*>();
    return nullptr;
}

} // namespace

SettlingNotices::SettlingNotices(QgsMessageBar& fallback) : fallback_(fallback) {
    connect(&timer_, &QTimer::timeout, this, &SettlingNotices::update);
    timer_.start(500);
}

void SettlingNotices::update() {
    auto ended = std::exchange(notices_, {});
    for (const std::shared_ptr<SettlingRun>& run : settlingRuns()) {
        if (notices_.insert(ended.extract(run->budget)).inserted) continue;
        auto* button = new QPushButton(semis::tr("Stop after this round, and keep the results"));
        button->setObjectName("stopSettling");
        connect(button, &QPushButton::clicked, button, [button, budget = run->budget] {
            budget->isStopped = true;
            button->setEnabled(false);
        });
        auto* notice = new QgsMessageBarItem(run->title, semis::tr("Adding simulations for borderline verdicts."),
                                             button, Qgis::MessageLevel::Info, 0);
        QgsMessageBar* bar = barOfDialog(*run);
        (bar ? *bar : fallback_).pushItem(notice);
        notices_[run->budget] = notice;
    }
    for (const auto& entry : ended)
        if (entry.second) entry.second->dismiss();
}

} // namespace semis
