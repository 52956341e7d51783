#include "processing/framework/form.h"

namespace semis {

Form::Entry& Form::Entry::optional(bool isOptional) {
    definition_.setFlags(definition_.flags().setFlag(compat::optional, isOptional));
    if (auto* destination = dynamic_cast<QgsProcessingDestinationParameter*>(&definition_))
        destination->setCreateByDefault(!isOptional);
    return *this;
}

Form::Entry& Form::Entry::advanced(bool isAdvanced) {
    definition_.setFlags(definition_.flags().setFlag(compat::advanced, isAdvanced));
    return *this;
}

Form::Entry& Form::Entry::help(const QString& text) {
    definition_.setHelp(text);
    return *this;
}

Form::Entry& Form::Entry::ownWidget() {
    definition_.metadata().insert("widget_wrapper", QVariantMap{{"class", "semis.widget.Widget"}});
    return *this;
}

Form::Entry& Form::Entry::offered() {
    optional();
    dynamic_cast<QgsProcessingDestinationParameter&>(definition_).setCreateByDefault(true);
    return *this;
}

Form::Entry& Form::Entry::inDialog(const QVariant& initial) {
    definition_.setGuiDefaultValueOverride(initial);
    return *this;
}

Form::Entry& Form::Entry::askedWith(const QString& other) {
    definition_.metadata().insert(askedWithKey, other);
    return *this;
}

Form::Entry& Form::Entry::reveals(const QVariantList& parameters) {
    definition_.metadata().insert(revealsKey, parameters);
    return *this;
}

Form::Entry& Form::Entry::offersPairs(bool offers) {
    definition_.metadata().insert(offersPairsKey, offers);
    return *this;
}

Form::Entry& Form::Entry::since(Release release) {
    form_.releases_[definition_.name()] = release;
    // Or the modeller would flag the models that were saved without it.
    return optional();
}

Form::Entry Form::source(LayerParameter name, const QString& label, compat::SourceType type) {
    return add<QgsProcessingParameterFeatureSource>(name, label, QList<int>{static_cast<int>(type)});
}

Form::Entry Form::layers(LayerParameter name, const QString& label, compat::SourceType type) {
    return add<QgsProcessingParameterMultipleLayers>(name, label, type);
}

Form::Entry Form::raster(LayerParameter name, const QString& label) {
    return add<QgsProcessingParameterRasterLayer>(name, label);
}

Form::Entry Form::field(FieldParameter name, const QString& label, LayerParameter layer) {
    return add<QgsProcessingParameterField>(name, label, QVariant(), layer);
}

Form::Entry Form::fields(FieldParameter name, const QString& label, LayerParameter layer) {
    return add<QgsProcessingParameterField>(name, label, QVariant(), layer, compat::anyField, true);
}

Form::Entry Form::text(Parameter name, const QString& label) { return add<QgsProcessingParameterString>(name, label); }

Form::Entry Form::flag(FlagParameter name, const QString& label, bool initial) {
    return add<QgsProcessingParameterBoolean>(name, label, initial);
}

Form::Entry Form::choice(ChoiceParameter name, const QString& label, const QStringList& options) {
    return add<QgsProcessingParameterEnum>(name, label, options, false, 0);
}

Form::Entry Form::question(ChoiceParameter name, const QString& label, const QStringList& answers) {
    return add<QgsProcessingParameterEnum>(name, label, answers, false, QVariant(), true);
}

Form::Entry Form::integer(NumberParameter name, const QString& label, const QVariant& initial, double least) {
    return add<QgsProcessingParameterNumber>(name, label, compat::integerNumber, initial, !initial.isValid(), least);
}

Form::Entry Form::number(NumberParameter name, const QString& label, const QVariant& initial, double least) {
    return add<QgsProcessingParameterNumber>(name, label, compat::realNumber, initial, !initial.isValid(), least);
}

Form::Entry Form::distance(NumberParameter name, const QString& label, LayerParameter layer) {
    return add<QgsProcessingParameterDistance>(name, label, QVariant(), layer, true, 0.0).ownWidget();
}

Form::Entry Form::extent(Parameter name, const QString& label) {
    return add<QgsProcessingParameterExtent>(name, label);
}

Form::Entry Form::crs(Parameter name, const QString& label) { return add<QgsProcessingParameterCrs>(name, label); }

Form::Entry Form::sink(Parameter name, const QString& label, compat::SourceType type) {
    return add<QgsProcessingParameterFeatureSink>(name, label, type);
}

Form::Entry Form::file(Parameter name, const QString& label, const QString& filter) {
    return add<QgsProcessingParameterFileDestination>(name, label, filter);
}

Form::Entry Form::rasterOutput(Parameter name, const QString& label) {
    return add<QgsProcessingParameterRasterDestination>(name, label);
}

Form::Entry Form::entry(Parameter name) {
    return {*this,
            **std::find_if(parameters.begin(), parameters.end(), [&](const auto& one) { return one->name() == name; })};
}

bool Form::has(Parameter name) const {
    return std::any_of(parameters.begin(), parameters.end(), [&](const auto& one) { return one->name() == name; });
}

void Form::addGroup(Release since, const std::function<void()>& declare) {
    const std::size_t first = parameters.size();
    declare();
    for (std::size_t i = first; i < parameters.size(); ++i) Entry(*this, *parameters[i]).since(since).advanced();
}

void Form::result(const QString& name, const QString& label, Release since) {
    // Two groups may share one.
    if (std::any_of(results.begin(), results.end(), [&](const auto& known) { return known->name() == name; })) return;
    results.push_back(std::make_unique<QgsProcessingOutputNumber>(name, label));
    releases_[name] = since;
}

void Form::textResult(const QString& name, const QString& label, Release since) {
    results.push_back(std::make_unique<QgsProcessingOutputString>(name, label));
    releases_[name] = since;
}

void Form::putAdditionsLast() {
    const auto isOlder = [this](const auto& a, const auto& b) {
        return releases_.value(a->name()) < releases_.value(b->name());
    };
    std::stable_sort(parameters.begin(), parameters.end(), isOlder);
    std::stable_sort(results.begin(), results.end(), isOlder);
}

} // namespace semis
