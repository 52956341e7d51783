#include "processing/framework/run.h"

#include "core/support/parallel.h"
#include "processing/framework/forecast.h"
#include "processing/framework/parameter_values.h"
#include "processing/support/qgis_compat.h"

#include <qgsapplication.h>

#include <QScopeGuard>

#include <future>

namespace semis {

Run::Run(const QgsProcessingAlgorithm& algorithm, QVariantMap parameters, QgsProcessingContext& context,
         QgsProcessingFeedback& feedback, Sources& sources, const Replay& replay)
    : algorithm_(algorithm), parameters_(std::move(parameters)), context_(context), feedback_(feedback),
      sources_(sources), replay_(replay),
      outputs_(readDestinations(algorithm, parameters_, context, sources.touched, feedback)) {
    digest_->title = algorithm.displayName();
    digest_->algorithm = algorithm.name();
    digest_->parameters = replay.inProject;
    digest_->chosenRows = replay.chosenRows;
}

void Run::requireAtMostOne(const QStringList& names) const {
    if (std::count_if(names.begin(), names.end(), [&](const QString& name) { return has(name); }) > 1)
        refuse(tr("Give only one of %1.", names.join(", ")));
}

QString Run::title(const QString& name) const { return titleOf(*algorithm_.parameterDefinition(name)); }

QString Run::titleWithData(const QString& title) const {
    const auto input = sources_.vectors.find(param::input);
    return input == sources_.vectors.end() ? title : title + " – " + input->second.front().name;
}

QString Run::text(const QString& name) const {
    return has(name)
               ? QgsProcessingParameters::parameterAsString(algorithm_.parameterDefinition(name), parameters_, context_)
               : QString();
}

QStringList Run::fieldNames(const QString& name) const {
    return has(name) ? compat::fieldNames(algorithm_.parameterDefinition(name), parameters_, context_) : QStringList();
}

bool Run::flag(FlagParameter name) const {
    if (!declares(name)) return false;
    // QGIS takes any text but "false" and "0" as true, "no" included.
    if (const QVariant value = parameters_.value(name); value.userType() == QMetaType::QString) {
        const QString word = value.toString().trimmed().toLower();
        if (QStringList{"true", "yes", "1"}.contains(word)) return true;
        if (QStringList{"false", "no", "0"}.contains(word)) return false;
        refuse(tr("%1 must be true or false, not “%2”.", title(name), value.toString()));
    }
    return QgsProcessingParameters::parameterAsBoolean(algorithm_.parameterDefinition(name), parameters_, context_);
}

double Run::number(NumberParameter name) const {
    const double value =
        QgsProcessingParameters::parameterAsDouble(algorithm_.parameterDefinition(name), parameters_, context_);
    const auto& definition = dynamic_cast<const QgsProcessingParameterNumber&>(*algorithm_.parameterDefinition(name));
    if (!(std::abs(value) < limits::magnitude) || (has(name) && value < definition.minimum()))
        refuse(tr("%1 is out of range: %2.", title(name), QString::number(value)));
    return value;
}

double Run::positive(NumberParameter name) const {
    const double value = number(name);
    if (value < 1 / limits::magnitude) refuse(tr("%1 needs a value above 0.", title(name)));
    return value;
}

std::size_t Run::count(NumberParameter name, std::size_t limit) const {
    const double value = number(name);
    if (value != std::floor(value) || value < 0 || value > static_cast<double>(limit))
        refuse(tr("%1 must be a whole number, and its limit is %2; %3 was given.", title(name), limit, value));
    return static_cast<std::size_t>(value);
}

int Run::choiceIndex(ChoiceParameter name) const {
    return declares(name)
               ? QgsProcessingParameters::parameterAsEnum(algorithm_.parameterDefinition(name), parameters_, context_)
               : 0;
}

QString Run::choiceLabel(ChoiceParameter name) const {
    return dynamic_cast<const QgsProcessingParameterEnum&>(*algorithm_.parameterDefinition(name))
        .options()
        .value(choiceIndex(name));
}

Run::Aside Run::aside(const std::function<void()>& work) {
    Aside said;
    aside_ = &said;
    const auto restore = qScopeGuard([this] { aside_ = nullptr; });
    work();
    return said;
}

void Run::warn(const QString& message) {
    if (aside_) return aside_->warnings.append(message);
    if (warnings_.contains(message)) return;
    warnings_ << message;
    feedback_.pushWarning(message);
}

void Run::caution(const Caution& caution, const QString& warning) {
    if (areCautionsClosed_) throw std::logic_error("a caution came after the verdict");
    (aside_ ? aside_->cautions : cautions_).add(caution);
    warn(warning);
}

void Run::logReading() {
    for (const QString& line : reading_.takeLogLines()) info(line);
}

const Cautions& Run::closeCautions() {
    logReading();
    if (settling_->ranOutOfTime && !areCautionsClosed_)
        caution(
            {Caution::TimeLimit},
            settling_->isStopped
                ? tr("Settling was stopped, and the results so far were kept. To repeat this run exactly, set "
                     "SETTLE_ROUNDS to %1.",
                     settling_->roundsDone)
                : tr("Settling stopped at TIME_LIMIT, so another run with the same seed may stop elsewhere. To repeat "
                     "this one exactly, set SETTLE_ROUNDS to %1.",
                     settling_->roundsDone));
    areCautionsClosed_ = true;
    settlingRun_.reset();
    return cautions_;
}

QString Run::command() const {
    QVariantMap found{{param::seed, result("USED_SEED")}};
    // A slower computer must not stop sooner either.
    if (settling_->roundsDone > 0 || settling_->ranOutOfTime)
        found[param::settleRounds] = static_cast<qlonglong>(settling_->roundsDone);
    return replay_.command(found);
}

void Run::note(const QString& label, const QString& value) {
    if (aside_) return aside_->notes.append(QStringList{label, value});
    if (notes_.contains({label, value})) return;
    notes_ << QStringList{label, value};
    info(tr("%1: %2", label, value));
}

void Run::checkCanceled() const { semis::checkCanceled(feedback_); }

void Run::readingProgress(double fraction) {
    checkCanceled();
    percent_ = std::max(percent_, 10 * std::min(fraction, 1.0));
    feedback_.setProgress(percent_);
}

int Run::threads() const {
    const auto asked = declares(param::threads) ? static_cast<int>(count(param::threads, 65536)) : 0;
    return asked > 0 ? asked : std::max(QgsApplication::maxThreads(), 0);
}

void Run::announce(double secondsLeft) {
    info(tr("Expected time left for this step: about %1.", shownDuration(secondsLeft)));
    if (secondsLeft < 600 || std::exchange(hasAdvised_, true)) return;
    QStringList remedies;
    for (const auto& [parameter, remedy] : std::initializer_list<std::pair<Parameter, QString>>{
             {param::maxDistance, tr("a shorter reach (MAX_DISTANCE)")},
             {param::distance, tr("a shorter reach (DISTANCE)")},
             {param::steps, tr("fewer distances (STEPS)")},
             {param::resolution, tr("merging close points (RESOLUTION)")},
             {param::simulations, tr("fewer SIMULATIONS")},
             {param::outputSimulations, tr("splitting the run into jobs on a cluster (FIRST_SIMULATION)")}})
        if (declares(parameter)) remedies << remedy;
    if (!remedies.isEmpty()) info(tr("What would shorten it: %1.", remedies.join(tr("; "))));
}

void Run::tellOfSettling() {
    const std::size_t simulations = settling_->aimedSimulations;
    if (simulations == std::exchange(toldSimulations_, simulations)) return;
    if (!settlingRun_) settlingRun_ = enlistSettling({algorithm_.displayName(), settling_});
    feedback_.setProgressText(tr("Settling: going on to %1 simulations for the tests that are still borderline (%2).",
                                 simulations, settling_->doubtfulTests.load()));
}

void Run::watch(const std::function<void(const Progress&)>& work, double share) {
    checkCanceled();
    Monitor monitor;
    const double span = aside_ ? 0 : share * (100 - percent_);
    auto done = std::async(std::launch::async,
                           [&, count = threads()] { runWithThreads(count, [&] { work(Progress(monitor)); }); });
    const auto start = std::chrono::steady_clock::now();
    Forecast forecast;
    while (done.wait_for(std::chrono::milliseconds(50)) != std::future_status::ready) {
        feedback_.setProgress(percent_ + span * std::min(monitor.done.load(), 1.0));
        monitor.canceled = feedback_.isCanceled();
        tellOfSettling();
        const std::chrono::duration<double> elapsed = std::chrono::steady_clock::now() - start;
        if (const std::optional<double> left = forecast.update(elapsed.count(), monitor.done)) announce(*left);
    }
    done.get();
    percent_ += span;
    feedback_.setProgress(percent_);
    checkCanceled();
}

void Run::setNumber(const QString& name, double value) {
    if (!algorithm_.outputDefinition(name)) return;
    if (aside_) {
        aside_->numbers[name] = value;
        return;
    }
    const bool isWhole = value == std::floor(value) && std::abs(value) <= 0x1p53;
    if (isWhole)
        results_[name] = static_cast<qlonglong>(value);
    else
        results_[name] = std::isfinite(value) ? QVariant(value) : QVariant();
}

QVariantMap Run::finish() {
    logReading();
    checkCanceled();
    for (const QgsProcessingOutputDefinition* output : algorithm_.outputDefinitions())
        if (!declares(output->name()) && !results_.contains(output->name())) results_[output->name()] = QVariant();
    for (const QString& warning : outputs_.publish(context_.transformContext(), feedback_)) warn(warning);
    feedback_.setProgress(100);
    return results_;
}

} // namespace semis
