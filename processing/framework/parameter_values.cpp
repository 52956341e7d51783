#include "processing/framework/parameter_values.h"

#include "core/text/number_text.h"
#include "processing/framework/form.h"
#include "processing/storage/secrets.h"
#include "processing/storage/sources.h"
#include "processing/support/parameters.h"
#include "processing/support/qgis_compat.h"
#include "processing/support/refusal.h"

#include <qgsprocessingcontext.h>

namespace semis {
namespace {

bool isText(const QVariant& value) { return value.userType() == QMetaType::QString; }

bool isBlank(const QVariant& value) {
    if (value.canConvert<QgsProcessingOutputLayerDefinition>()) {
        const QgsProperty sink = value.value<QgsProcessingOutputLayerDefinition>().sink;
        return sink.asExpression() == "''" || sink.asExpression() == "NULL" || !sink;
    }
    return !value.isValid() || compat::isNull(value) || itemsOf(value).isEmpty() ||
           (isText(value) && value.toString().trimmed().isEmpty());
}

double numberIn(const QgsProcessingParameterDefinition& definition, const QString& text) {
    const NumberText number = parseNumber(text.toStdString());
    if (number.kind != NumberText::Kind::Number)
        refuse(tr("%1: “%2” is not a number.", titleOf(definition), text.left(80)));
    if (number.ambiguous && number.mark == DecimalMark::Comma)
        refuse(
            tr("%1: “%2” may have a decimal comma or a thousands separator. Write it with a decimal point, or without "
               "separators.",
               titleOf(definition), text));
    return number.value;
}

} // namespace

QString titleOf(const QgsProcessingParameterDefinition& definition) {
    return tr("“%1” (%2)", definition.description(), definition.name());
}

QVariantMap plainValues(const QgsProcessingAlgorithm& algorithm, const QVariantMap& parameters,
                        QgsProcessingContext& context) {
    QVariantMap values;
    for (const QgsProcessingParameterDefinition* definition : algorithm.parameterDefinitions()) {
        QVariant value = parameters.value(definition->name());
        if (value.userType() == qMetaTypeId<QgsProperty>()) {
            const auto property = value.value<QgsProperty>();
            if (const QgsExpression expression(property.asExpression()); property && expression.hasParserError())
                refuse(tr("%1: “%2” is not a valid expression.", titleOf(*definition), expression.expression()));
            value = property.value(context.expressionContext());
        }
        if (definition->name() == param::separator && (value == "\t" || value == " "))
            value = value == " " ? "space" : "tab";
        if (isBlank(value)) continue;
        if (isText(value) && dynamic_cast<const QgsProcessingParameterNumber*>(definition))
            value = numberIn(*definition, value.toString());
        values[definition->name()] = value;
    }
    return values;
}

void checkQuestions(const QgsProcessingAlgorithm& algorithm, const QVariantMap& values) {
    for (const QgsProcessingParameterDefinition* definition : algorithm.parameterDefinitions())
        if (values.contains(definition->metadata().value(askedWithKey).toString()) &&
            !values.contains(definition->name()))
            refuse(tr("Please answer “%1” first. %2", definition->description(), definition->help()));
}

void checkValues(const QgsProcessingAlgorithm& algorithm, const QVariantMap& values, QgsProcessingContext& context) {
    const QStringList layerTypes{QgsProcessingParameterFeatureSource::typeName(),
                                 QgsProcessingParameterRasterLayer::typeName(),
                                 QgsProcessingParameterMultipleLayers::typeName()};
    for (const QgsProcessingParameterDefinition* definition : algorithm.parameterDefinitions()) {
        const QVariant value = values.value(definition->name());
        if (!value.isValid()) {
            if (definition->flags().testFlag(compat::optional) || definition->defaultValue().isValid()) continue;
            refuse(tr("%1 needs a value.", titleOf(*definition)));
        }
        const bool isLayer = layerTypes.contains(definition->type());
        for (const QVariant& item : isLayer ? itemsOf(value) : QVariantList{value}) {
            if ((isLayer && namesFile(item)) || definition->checkValueIsAcceptable(item, &context)) continue;
            if (isLayer) refuseUnreadable(isText(item) ? item.toString() : definition->name());
            refuse(tr("%1 cannot take the value “%2”.", titleOf(*definition), shownSource(item.toString()).left(200)));
        }
    }
}

} // namespace semis
