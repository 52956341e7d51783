#include "processing/framework/algorithm.h"

#include "processing/input/text_file.h"

#include <qgsexception.h>
#include <qgsvectorlayer.h>

namespace semis {
namespace {

template <class Work> auto convertingExceptions(const Work& work) {
    try {
        return work();
    } catch (const QgsProcessingException&) {
        throw;
    } catch (const Canceled&) {
        refuse(tr("Canceled. Nothing was written."));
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
    case Question::Models: break;
    }
    return tr("What could make this pattern?");
}

QString Algorithm::groupId() const {
    return QStringList{"clustering", "attraction", "location", "zones", "models"}[static_cast<int>(recipe_.question)];
}

QString Algorithm::shortHelpString() const {
    return QStringList{recipe_.answers, tr("<b>Reading the result.</b> %1", recipe_.reading),
                       tr("<b>When another tool fits better.</b> %1", recipe_.alternatives)}
        .join("\n");
}

QString Algorithm::svgIconPath() const { return ":/semis/icons/" + groupId() + ".svg"; }

QIcon Algorithm::icon() const { return QIcon(svgIconPath()); }

void Algorithm::initAlgorithm(const QVariantMap& /*configuration*/) {
    Form form;
    recipe_.declare(form);
    for (auto& parameter : form.parameters) addParameter(parameter.release());
    for (auto& result : form.results) addOutput(result.release());
}

bool Algorithm::checkParameterValues(const QVariantMap& parameters, QgsProcessingContext& context,
                                     QString* message) const {
    // QGIS refuses text files that it cannot open as they are, such as UTF-16; the input layer reads them.
    QVariantMap checked = parameters;
    const QgsVectorLayer standIn("None", "text", "memory");
    for (const QgsProcessingParameterDefinition* definition : parameterDefinitions())
        if (definition->type() == QgsProcessingParameterFeatureSource::typeName() &&
            isTextTable(parameters.value(definition->name()).toString()))
            checked[definition->name()] = QVariant::fromValue(const_cast<QgsVectorLayer*>(&standIn));
    return QgsProcessingAlgorithm::checkParameterValues(checked, context, message);
}

bool Algorithm::prepareAlgorithm(const QVariantMap& parameters, QgsProcessingContext& context,
                                 QgsProcessingFeedback* /*feedback*/) {
    sources_ = convertingExceptions([&] { return std::make_unique<Sources>(*this, parameters, context); });
    return true;
}

QVariantMap Algorithm::processAlgorithm(const QVariantMap& parameters, QgsProcessingContext& context,
                                        QgsProcessingFeedback* feedback) {
    return convertingExceptions([&] {
        QgsProcessingFeedback silent(false);
        const std::unique_ptr<Sources> sources = std::move(sources_);
        Run run(*this, parameters, context, feedback ? *feedback : silent, *sources);
        recipe_.run(run);
        return run.finish();
    });
}

} // namespace semis
