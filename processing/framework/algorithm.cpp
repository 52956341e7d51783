#include "processing/framework/algorithm.h"

#include "core/simulation/no_room.h"
#include "processing/framework/parameter_values.h"
#include "processing/storage/virtual_file.h"

#include <qgsexception.h>

#include <QUrl>

namespace semis {
namespace {

template <class Work> auto convertingExceptions(const Work& work) {
    try {
        return work();
    } catch (const QgsProcessingException&) {
        throw;
    } catch (const Canceled&) {
        refuse(tr("Canceled. Nothing was written."));
    } catch (const NoRoom&) {
        refuse(tr(
            "The process found no room for its points in this window. Change its parameters, or choose another one."));
    } catch (const std::bad_alloc&) {
        refuse(tr(
            "There is not enough memory. Ask for fewer simulations, distances or types, or split the run into jobs."));
    } catch (const QgsException& error) {
        refuse(error.what());
    } catch (const std::exception& error) {
        refuse(tr("The run failed: %1", QString::fromUtf8(error.what())));
    } catch (...) {
        refuse(tr("The run failed for an unknown reason."));
    }
}

} // namespace

QString Algorithm::group() const {
    switch (recipe_.question) {
    case Question::Clustering: return tr("Are the points clustered?");
    case Question::Attraction: return tr("Does a type gather more than the others?");
    case Question::Location: return tr("Where are the clusters?");
    case Question::Zones: return tr("How do the zones differ?");
    case Question::Communities: return tr("How do the species share a plot?");
    case Question::Models: break;
    }
    return tr("What could make this pattern?");
}

QString Algorithm::groupId() const {
    return QStringList{
        "clustering", "attraction", "location", "zones", "models", "communities"}[static_cast<int>(recipe_.question)];
}

QString Algorithm::shortHelpString() const {
    return QStringList{recipe_.answers, tr("<b>Reading the result.</b> %1", recipe_.reading),
                       tr("<b>When another tool fits better.</b> %1", recipe_.alternatives)}
        .join("\n");
}

QString Algorithm::helpUrl() const {
    return QUrl::fromLocalFile(manual_ + '/' + name() + ".html").toString(QUrl::FullyEncoded);
}

QString Algorithm::svgIconPath() const { return ":/semis/icons/" + groupId() + ".svg"; }

QIcon Algorithm::icon() const { return QIcon(svgIconPath()); }

QgsProcessingAlgorithm* Algorithm::createInstance() const {
    auto copy = std::make_unique<Algorithm>(recipe_, manual_, lasting_);
    copy->isCopy_ = true;
    return copy.release();
}

void Algorithm::initAlgorithm(const QVariantMap& /*configuration*/) {
    if (isCopy_) setProvider(&lasting_);
    Form form;
    recipe_.declare(form);
    form.putAdditionsLast();
    for (auto& parameter : form.parameters) addParameter(parameter.release());
    for (auto& result : form.results) addOutput(result.release());
}

std::function<void(const QgsProcessingAlgorithm&)>& Algorithm::dialogListener() {
    static std::function<void(const QgsProcessingAlgorithm&)> listener;
    return listener;
}

// The dialog stays QGIS's own. This is only the one call that the modeller and scripts never make.
QWidget* Algorithm::createCustomParametersWidget(compat::DialogParent /*parent*/) const {
    isInDialog_ = true;
    if (dialogListener()) dialogListener()(*this);
    return nullptr;
}

bool Algorithm::checkParameterValues(const QVariantMap& parameters, QgsProcessingContext& context,
                                     QString* message) const {
    try {
        const QVariantMap values = plainValues(*this, parameters, context);
        checkValues(*this, values, context);
        if (isInDialog_) checkQuestions(*this, values);
        return true;
    } catch (const QgsProcessingException& error) {
        if (message) *message = error.what();
        return false;
    }
}

bool Algorithm::prepareAlgorithm(const QVariantMap& parameters, QgsProcessingContext& context,
                                 QgsProcessingFeedback* /*feedback*/) {
    const NoArchiveNotes untouched;
    values_ = plainValues(*this, parameters, context);
    sources_ = convertingExceptions([&] { return std::make_unique<Sources>(*this, values_, context); });
    replay_.emplace(*this, values_, context);
    return true;
}

QVariantMap Algorithm::processAlgorithm(const QVariantMap& /*parameters*/, QgsProcessingContext& context,
                                        QgsProcessingFeedback* feedback) {
    return convertingExceptions([&] {
        const NoArchiveNotes untouched;
        QgsProcessingFeedback silent(false);
        const std::unique_ptr<Sources> sources = std::move(sources_);
        Run run(*this, values_, context, feedback ? *feedback : silent, *sources, *replay_);
        try {
            recipe_.run(run);
        } catch (const NothingToAnalyze& refusal) {
            run.logReading();
            // An error would keep QGIS from going on to the next feature.
            if (!sources->isIteration()) throw QgsProcessingException(refusal.what());
            run.warn(tr("This feature was skipped, and has no output. %1", refusal.what()));
            return QVariantMap();
        } catch (const QgsProcessingException&) {
            run.logReading();
            throw;
        }
        return run.finish();
    });
}

} // namespace semis
