#include "processing/framework/reading.h"

#include "processing/support/text.h"

#include <algorithm>
#include <utility>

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
    QList<Inference> fresh = inferences_.mid(std::exchange(logged_, static_cast<int>(inferences_.size())));
    for (int i = 0; i < fresh.size(); ++i) {
        const Inference one = fresh[i];
        if (i == 0 || fresh[i - 1].layer != one.layer) {
            std::stable_partition(fresh.begin() + i, fresh.end(),
                                  [&](const Inference& other) { return other.layer == one.layer; });
            lines << "  " + tr("Layer “%1”", one.layer);
        }
        QStringList grounds{one.evidence, one.parameter.isEmpty() ? QString() : tr("see %1", one.parameter)};
        grounds.removeAll(QString());
        const QString line = tr("%1: %2", one.subject, one.finding);
        lines << "    " + (grounds.isEmpty() ? line : tr("%1 (%2)", line, grounds.join(tr("; "))));
    }
    return lines;
}

QString asGiven() { return tr("as given"); }

} // namespace semis
