#pragma once

#include "core/inference/simulation_plan.h"
#include "core/support/progress.h"
#include "processing/framework/cautions.h"
#include "processing/framework/digest.h"
#include "processing/framework/reading.h"
#include "processing/framework/replay.h"
#include "processing/framework/settling_runs.h"
#include "processing/storage/outputs.h"
#include "processing/storage/sources.h"
#include "processing/support/limits.h"
#include "processing/support/parameters.h"
#include "processing/support/refusal.h"

#include <qgsprocessingcontext.h>
#include <qgsprocessingfeedback.h>

#include <functional>
#include <optional>

namespace semis {

/// One run of an algorithm: its parameters, its log and its results.
/// A parameter that the algorithm does not declare counts as empty.
class Run {
public:
    /// `parameters` are plain values.
    Run(const QgsProcessingAlgorithm& algorithm, QVariantMap parameters, QgsProcessingContext& context,
        QgsProcessingFeedback& feedback, Sources& sources, const Replay& replay);

    const QgsProcessingAlgorithm& algorithm() const { return algorithm_; }
    const QVariantMap& parameters() const { return parameters_; }
    QgsProcessingContext& context() const { return context_; }
    Sources& sources() const { return sources_; }
    const Replay& replay() const { return replay_; }
    /// The command that repeats this run exactly, once its tests are done.
    QString command() const;
    /// Shared with the layers that QGIS loads after the run.
    const std::shared_ptr<Digest>& digest() { return digest_; }
    Outputs& outputs() { return outputs_; }
    bool wants(const QString& output) const { return outputs_.wants(output); }

    bool declares(const QString& name) const { return algorithm_.parameterDefinition(name) != nullptr; }
    bool has(const QString& name) const { return parameters_.contains(name); }
    /// Refuses several of these parameters together.
    void requireAtMostOne(const QStringList& names) const;
    /// The parameter as messages name it: its label and its id.
    QString title(const QString& name) const;
    /// The name of a result, followed by that of INPUT.
    QString titleWithData(const QString& title) const;
    QString text(const QString& name) const;
    QStringList fieldNames(const QString& name) const;
    bool flag(FlagParameter name) const;
    double number(NumberParameter name) const;
    /// Refuses a value that is empty or not above zero.
    double positive(NumberParameter name) const;
    std::optional<double> optionalPositive(NumberParameter name) const {
        return has(name) ? std::optional(positive(name)) : std::nullopt;
    }
    /// Refuses a value that is not whole, or is above the limit.
    std::size_t count(NumberParameter name, std::size_t limit) const;
    int choiceIndex(ChoiceParameter name) const;
    template <class Enum> Enum choice(ChoiceParameter name) const { return static_cast<Enum>(choiceIndex(name)); }
    QString choiceLabel(ChoiceParameter name) const;

    void info(const QString& message) {
        if (!aside_) feedback_.pushInfo(message);
    }
    void warn(const QString& message);
    /// Something that bears on every verdict of the run, which then repeats its gist. The log gets the `warning`.
    void caution(const Caution& caution, const QString& warning);
    const Cautions& cautions() const { return cautions_; }
    /// All of them: to raise one later is a fault, since the results that were written would lack it.
    const Cautions& closeCautions();
    /// Shared by all the tests of the run.
    const std::shared_ptr<SettlingBudget>& settling() const { return settling_; }
    /// A fact about the run, for the log and the report.
    void note(const QString& label, const QString& value);
    /// Records how something was read. The log gets all of it together, before the verdict or the error.
    void infer(const Inference& inference) {
        if (!aside_) reading_.add(inference);
    }
    const Reading& reading() const { return reading_; }
    void logReading();
    const QStringList& warnings() const { return warnings_; }
    const QList<QStringList>& notes() const { return notes_; }

    bool isCanceled() const { return feedback_.isCanceled(); }
    void checkCanceled() const;
    /// While reading: moves the bar through its first tenth, and answers a cancel.
    void readingProgress(double fraction);

    /// Runs core code on the chosen number of threads, while this thread relays progress and cancellation.
    /// The work takes `share` of what is left of the bar, and must not call this Run.
    template <class Work> auto compute(const Work& work, double share = 0.9) {
        std::optional<decltype(work(Progress()))> result;
        watch([&](const Progress& progress) { result.emplace(work(progress)); }, share);
        return std::move(*result);
    }

    void setResult(const QString& name, const QVariant& value) { results_[name] = value; }
    QVariant result(const QString& name) const { return results_.value(name); }
    /// NULL when undefined. Ignored if the algorithm does not declare it.
    void setNumber(const QString& name, double value);
    /// What one of several like parts of a run said.
    struct Aside {
        QList<QStringList> notes;
        QStringList warnings;
        Cautions cautions;
        QVariantMap numbers;
    };
    /// Keeps what `work` says out of the log and the results, so that the caller can sum up many such parts.
    Aside aside(const std::function<void()>& work);

    /// Puts the outputs in place.
    QVariantMap finish();

private:
    void watch(const std::function<void(const Progress&)>& work, double share);
    int threads() const;
    void announce(double secondsLeft);
    void tellOfSettling();

    const QgsProcessingAlgorithm& algorithm_;
    QVariantMap parameters_;
    QgsProcessingContext& context_;
    QgsProcessingFeedback& feedback_;
    Sources& sources_;
    const Replay& replay_;
    Outputs outputs_;
    std::shared_ptr<Digest> digest_ = std::make_shared<Digest>();
    QStringList warnings_;
    Cautions cautions_;
    bool areCautionsClosed_ = false;
    std::shared_ptr<SettlingBudget> settling_ = std::make_shared<SettlingBudget>();
    QList<QStringList> notes_;
    Reading reading_;
    QVariantMap results_;
    Aside* aside_ = nullptr;
    double percent_ = 0;
    bool hasAdvised_ = false;
    std::size_t toldSimulations_ = 0;
    std::shared_ptr<SettlingRun> settlingRun_;
};

} // namespace semis
