#pragma once

#include <QList>
#include <QStringList>

namespace semis {

/// One thing that a reader found out, or was told.
struct Inference {
    QString layer;
    QString subject;
    QString finding;
    QString evidence;
    QString parameter; ///< What overrides it; empty if only a change to the data can.

    friend bool operator==(const Inference&, const Inference&) = default;
};

/// How the data of a run were read, for its log and its report.
class Reading {
public:
    void add(const Inference& inference);

    static QString title();
    static QStringList header();
    QList<QStringList> rows() const;
    /// The lines that the log has yet to get, under the title; none if there is nothing new.
    QStringList takeLogLines();

private:
    QList<Inference> inferences_;
    int logged_ = 0;
};

/// The evidence for what the user set.
QString asGiven();

} // namespace semis
