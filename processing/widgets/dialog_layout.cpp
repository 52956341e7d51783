#include "processing/widgets/dialog_layout.h"

#include "processing/framework/form.h"

#include <qgsfieldcombobox.h>
#include <qgsmaplayercombobox.h>

#include <QBoxLayout>
#include <QLabel>
#include <QTimer>
#include <qgscollapsiblegroupbox.h>

namespace semis {
namespace {

using Wrapper = QgsAbstractProcessingParameterWidgetWrapper;
using Wrappers = QMap<QString, QPointer<Wrapper>>;

struct Subject {
    QString title;
    QStringList parameters;
};

/// The first takes the parameters that no other lists.
QList<Subject> subjects() {
    return {
        {tr("Method"), {}},
        {tr("Window"), {param::extent, param::windowEstimate, param::windowSurveyed}},
        {tr("Distances"), {param::distances, param::steps, param::maxDistance, param::metric, param::resolution}},
        {tr("Along streets"),
         {param::network, param::costField, param::speedField, param::defaultSpeed, param::directionField,
          param::snapDistance}},
        {tr("From a table of distances"),
         {param::distanceTable, param::placeField, param::originField, param::destinationField, param::distanceField}},
        {tr("In time"), {param::timeStep, param::maxDuration, param::ongoing, param::periods, param::dateOrder}},
        {tr("From separate tables"),
         {param::cases, param::population, param::zoneIdField, param::zoneField, param::populationTimeField}},
        {tr("Null model"),
         {param::nullModel, param::sites, param::siteCapacity, param::nullRaster, param::nullBandwidth,
          param::nullParentIntensity, param::nullScale, param::nullRadii, param::nullInteractions,
          param::nullRadiusField}},
        {tr("Test"),
         {param::significance, param::globalEnvelope, param::seed, param::trustDuplicates, param::settle,
          param::maxSimulations, param::timeLimit, param::settleRounds, param::firstSimulation, param::threads}},
        {tr("Reading the data"),
         {param::xField, param::yField, param::inputCrs, param::countField, param::missingValues, param::caseSensitive,
          param::coordinateStep, param::separator, param::encoding}},
        {tr("Figure"), {param::plotTitle, param::plotWidth, param::plotHeight, param::plotDpi}}};
}

/// A heading, and the parameters under it.
using Groups = QList<std::pair<QLabel*, QList<Wrapper*>>>;

Groups groupBySubject(const QList<Wrapper*>& advanced, QBoxLayout* column) {
    Groups groups;
    QList<Subject> all = subjects();
    QStringList names;
    for (const Wrapper* wrapper : advanced) names << wrapper->parameterDefinition()->name();
    all[0].parameters = names;
    for (const Subject& subject : all.mid(1)) {
        // Zones have a SNAP_DISTANCE too.
        if (subject.parameters.contains(param::network) && !names.contains(param::costField)) continue;
        if (subject.parameters.contains(param::cases) && !names.contains(param::cases)) continue;
        for (const QString& name : subject.parameters) all[0].parameters.removeAll(name);
    }
    for (const Subject& subject : all) {
        auto heading = std::make_unique<QLabel>("<b>" + subject.title.toHtmlEscaped() + "</b>");
        heading->setObjectName("subject");
        heading->setContentsMargins(0, 10, 0, 0);
        for (const QString& name : subject.parameters) {
            const auto index = static_cast<int>(names.indexOf(name));
            if (index < 0) continue;
            names[index].clear();
            if (heading) {
                groups.push_back({heading.get(), {}});
                column->addWidget(heading.release());
            }
            groups.back().second << advanced[index];
            for (QWidget* part :
                 {static_cast<QWidget*>(advanced[index]->wrappedLabel()), advanced[index]->wrappedWidget()}) {
                if (!part) continue;
                column->removeWidget(part);
                column->addWidget(part);
            }
        }
    }
    return groups;
}

/// Those that the values of the others leave without effect.
QStringList idleParameters(const Wrappers& wrappers) {
    QStringList idle;
    const auto isEmpty = [&](const QString& name) {
        return wrappers[name] && wrappers[name]->parameterValue().toString().isEmpty() &&
               !wrappers[name]->parameterValue().canConvert<QgsProcessingFeatureSourceDefinition>();
    };
    for (const Subject& subject : subjects())
        if ((subject.parameters.startsWith(param::network) || subject.parameters.startsWith(param::distanceTable)) &&
            isEmpty(subject.parameters[0]))
            idle << subject.parameters.mid(1);
    if (const Wrapper* null = wrappers[param::nullModel]) {
        const QVariantList read = null->parameterDefinition()->metadata().value(revealsKey).toList();
        for (const QVariant& some : read) idle << some.toStringList();
        for (const QString& name : read.value(null->parameterValue().toInt()).toStringList()) idle.removeAll(name);
    }
    if (idle.contains(param::sites)) idle << param::siteCapacity;
    if (wrappers[param::settle] && !wrappers[param::settle]->parameterValue().toBool())
        idle << param::maxSimulations << param::timeLimit << param::settleRounds;
    return idle;
}

/// One that holds a value stays in sight, since the run will speak of it.
void hideIdle(const Wrappers& wrappers, const Groups& groups) {
    const QStringList idle = idleParameters(wrappers);
    for (const auto& [heading, members] : groups) {
        bool isEmpty = true;
        for (Wrapper* wrapper : members) {
            const QgsProcessingParameterDefinition& definition = *wrapper->parameterDefinition();
            const bool isHidden = idle.contains(definition.name()) &&
                                  wrapper->parameterValue().toString() == definition.defaultValue().toString();
            wrapper->wrappedWidget()->setHidden(isHidden);
            if (QLabel* label = wrapper->wrappedLabel()) label->setHidden(isHidden);
            isEmpty = isEmpty && isHidden;
        }
        heading->setHidden(isEmpty);
    }
}

/// QGIS would take the first layer or field, whatever it holds.
void startEmptyUnlessChosen(Wrapper& wrapper, QgsProcessingContext& context) {
    // The dialog's own copy of the algorithm.
    auto& definition = const_cast<QgsProcessingParameterDefinition&>(
        *wrapper.parameterDefinition()); // NOLINT(cppcoreguidelines-pro-type-const-cast)
    const QVariant chosen = definition.defaultValueForGui();
    if (auto* fields = qobject_cast<QgsFieldComboBox*>(wrapper.wrappedWidget())) {
        fields->setAllowEmptyFieldName(true);
        wrapper.setParameterValue(chosen, context);
        // QGIS goes back to the default whenever the layer changes, even to its own selection.
        QObject::connect(&wrapper, &Wrapper::widgetValueHasChanged, fields, [fields, &definition] {
            QTimer::singleShot(
                0, fields, [fields, &definition] { definition.setGuiDefaultValueOverride(fields->currentField()); });
        });
    }
    auto* layers = wrapper.wrappedWidget()->findChild<QgsMapLayerComboBox*>();
    if (layers && !chosen.isValid() && !definition.flags().testFlag(compat::optional)) {
        layers->setAllowEmptyLayer(true);
        layers->setLayer(nullptr);
    }
}

} // namespace

void arrangeDialog(const QList<Wrapper*>& wrappers, QgsProcessingContext& context) {
    Wrappers byName;
    QList<Wrapper*> advanced;
    for (Wrapper* wrapper : wrappers) {
        const QgsProcessingParameterDefinition& definition = *wrapper->parameterDefinition();
        if (definition.isDestination() || !wrapper->wrappedWidget()) continue;
        byName[definition.name()] = wrapper;
        if (definition.flags().testFlag(compat::advanced)) advanced << wrapper;
        startEmptyUnlessChosen(*wrapper, context);
    }
    auto* box = advanced.isEmpty()
                    ? nullptr
                    : qobject_cast<QgsCollapsibleGroupBoxBasic*>(advanced[0]->wrappedWidget()->parentWidget());
    auto* column = box ? qobject_cast<QBoxLayout*>(box->layout()) : nullptr;
    if (!column) return;
    // The box hides all its widgets as it closes, and shows them all as it opens.
    const auto refresh = [box, byName, groups = groupBySubject(advanced, column)] {
        if (!box->isCollapsed() &&
            std::all_of(byName.begin(), byName.end(), [](const QPointer<Wrapper>& one) { return one; }))
            hideIdle(byName, groups);
    };
    for (Wrapper* wrapper : wrappers) QObject::connect(wrapper, &Wrapper::widgetValueHasChanged, box, refresh);
    QObject::connect(box, &QgsCollapsibleGroupBoxBasic::collapsedStateChanged, box, refresh, Qt::QueuedConnection);
    refresh();
}

} // namespace semis
