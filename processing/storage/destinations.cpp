#include "processing/framework/destinations.h"

#include "processing/framework/refusal.h"

#include <qgsprocessingcontext.h>

#include <QDir>
#include <QFileInfo>
#include <QRegularExpression>

namespace semis {
namespace {

QString pathOf(const QgsProcessingParameterDefinition& definition, const QVariant& value,
               QgsProcessingContext& context) {
    if (definition.type() == QgsProcessingParameterFileDestination::typeName())
        return QgsProcessingParameters::parameterAsFileOutput(&definition, value, context);
    if (definition.type() == QgsProcessingParameterRasterDestination::typeName())
        return QgsProcessingParameters::parameterAsOutputLayer(&definition, value, context);
    QString text =
        value.canConvert<QgsProcessingOutputLayerDefinition>()
            ? value.value<QgsProcessingOutputLayerDefinition>().sink.valueAsString(context.expressionContext())
            : value.toString();
    static const QRegularExpression providerPrefix("^[a-z]{3,}:");
    if (text.isEmpty() || text == QgsProcessing::TEMPORARY_OUTPUT || providerPrefix.match(text).hasMatch()) return {};
    return QFileInfo(text).suffix().isEmpty()
               ? text + '.' + static_cast<const QgsProcessingDestinationParameter&>(definition).defaultFileExtension()
               : text;
}

void checkWritable(const QString& path, const Sources& sources) {
    const QFileInfo file(path);
    if (!file.absoluteDir().exists()) refuseUnwritable(path, tr("Its folder does not exist."));
    if (file.isDir() || !QFileInfo(file.exists() ? path : file.absolutePath()).isWritable()) refuseUnwritable(path);
    const auto checkAgainst = [&](const auto& parameters) {
        for (const auto& parameter : parameters)
            for (const auto& source : parameter.second)
                if (file.exists() && QFileInfo(source.path) == file)
                    refuseUnwritable(path, tr("It is also an input of this run."));
    };
    checkAgainst(sources.vectors);
    checkAgainst(sources.rasters);
}

} // namespace

void refuseUnwritable(const QString& destination, const QString& reason) {
    refuse(tr("Could not write “%1”. %2", destination,
              reason.isEmpty() ? tr("Check the permissions and the free space, or choose another file.") : reason));
}

Destinations::Destinations(const QgsProcessingAlgorithm& algorithm, const QVariantMap& parameters,
                           QgsProcessingContext& context, const Sources& sources) {
    QStringList taken;
    for (const QgsProcessingParameterDefinition* definition : algorithm.destinationParameterDefinitions()) {
        const QVariant value = parameters.value(definition->name());
        if (!isGiven(value)) continue;
        const QString path = paths_[definition->name()] = pathOf(*definition, value, context);
        if (path.isEmpty() || path.startsWith("/vsi")) continue;
        checkWritable(path, sources);
        if (definition->name() == "OUTPUT_PLOT" &&
            !QStringList{"svg", "png", "pdf"}.contains(QFileInfo(path).suffix().toLower()))
            refuseUnwritable(path, tr("A figure's name must end in .svg, .png or .pdf."));
        if (taken.contains(QFileInfo(path).absoluteFilePath()))
            refuseUnwritable(path, tr("Two outputs have this name. Give each its own file."));
        taken << QFileInfo(path).absoluteFilePath();
    }
}

Destinations::~Destinations() {
    for (const QString& path : claimed_)
        if (QFileInfo(path).isFile()) QFile::remove(path);
}

void Destinations::claim(const QString& path) {
    claimed_ << path;
    if (!path.endsWith(".shp", Qt::CaseInsensitive)) return;
    for (const char* companion : {"dbf", "shx", "prj", "cpg"}) claimed_ << path.chopped(3) + companion;
}

void writeFile(Destinations& destinations, const QString& path, const QByteArray& content) {
    QFile file(path);
    if (!file.open(QIODevice::WriteOnly)) refuseUnwritable(path, file.errorString());
    destinations.claim(path);
    if (file.write(content) != content.size() || !file.flush()) refuseUnwritable(path, file.errorString());
}

} // namespace semis
