#include "processing/framework/reading.h"

#include "processing/support/text.h"

namespace semis {

void Reading::add(const Inference& inference) {
    if (!inferences_.contains(inference)) inferences_ << inference;
}

QString Reading::title() { return tr("How the data were read"); }

QStringList Reading::header() { return {tr("Layer"), tr("What"), tr("Read as"), tr("Why"), tr("To change it")}; }

QList<QStringList> Reading::rows() const {
    QList<QStringList> rows;
    for (const Inference& one : inferences_)
        rows << QStringList{one.layer, one.subject, one.finding, one.evidence, one.parameter};
    return rows;
}

QStringList Reading::takeLogLines() {
    QStringList lines;
    if (logged_ < inferences_.size()) lines << title();
    for (; logged_ < inferences_.size(); ++logged_) {
        const Inference& one = inferences_[logged_];
        QStringList grounds{one.evidence, one.parameter.isEmpty() ? QString() : tr("see %1", one.parameter)};
        grounds.removeAll(QString());
        const QString line = tr("“%1”, %2: %3", one.layer, one.subject, one.finding);
        lines << "  " + (grounds.isEmpty() ? line : tr("%1 (%2)", line, grounds.join(tr("; "))));
    }
    return lines;
}

QString asGiven() { return tr("as given"); }

} // namespace semis
