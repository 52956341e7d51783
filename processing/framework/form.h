#pragma once

#include "processing/support/parameters.h"
#include "processing/support/qgis_compat.h"
#include "processing/support/text.h"

#include <qgsprocessingoutputs.h>

#include <memory>
#include <vector>

namespace semis {

/// The releases that added names.
enum class Release { First, Second, Third };

/// The key of `askedWith` in a parameter's metadata.
inline constexpr const char* askedWithKey = "semis_asked_with";
/// That of `offersPairs`.
inline constexpr const char* offersPairsKey = "semis_offers_pairs";
/// That of `reveals`.
inline constexpr const char* revealsKey = "semis_reveals";

/// The parameters and outputs that an algorithm declares, in order.
class Form {
public:
    /// Refines the parameter that was just declared.
    class Entry {
    public:
        Entry(Form& form, QgsProcessingParameterDefinition& definition) : form_(form), definition_(definition) {}

        Entry& optional(bool isOptional = true);
        Entry& advanced(bool isAdvanced = true);
        Entry& help(const QString& text);
        /// Takes a widget from processing/widgets in dialogs; models and scripts still see the plain parameter.
        Entry& ownWidget();
        /// An optional output that the dialog writes unless told not to.
        Entry& offered();
        /// What the dialog shows at first; scripts keep the default that was released.
        Entry& inDialog(const QVariant& initial);
        /// The dialog will not run with this parameter empty while `other` is filled. Scripts and models do.
        Entry& askedWith(const QString& other);
        /// For each choice, the list of the parameters that only it reads. The dialog hides those of the others.
        Entry& reveals(const QVariantList& parameters);
        /// The list of types has an item that stands for *.
        Entry& offersPairs(bool offers);
        /// Marks a parameter that came after the first release.
        Entry& since(Release release);

    private:
        Form& form_;
        QgsProcessingParameterDefinition& definition_;
    };

    Entry source(LayerParameter name, const QString& label, compat::SourceType type);
    Entry layers(LayerParameter name, const QString& label, compat::SourceType type);
    Entry raster(LayerParameter name, const QString& label);
    Entry field(FieldParameter name, const QString& label, LayerParameter layer = param::input);
    Entry fields(FieldParameter name, const QString& label, LayerParameter layer = param::input);
    Entry text(Parameter name, const QString& label);
    Entry flag(FlagParameter name, const QString& label, bool initial = false);
    Entry choice(ChoiceParameter name, const QString& label, const QStringList& options);
    /// A choice that only the user can make, and so has no default.
    Entry question(ChoiceParameter name, const QString& label, const QStringList& answers);
    Entry integer(NumberParameter name, const QString& label, const QVariant& initial, double least);
    Entry number(NumberParameter name, const QString& label, const QVariant& initial, double least);
    /// A length in the unit in which `layer` is analysed.
    Entry distance(NumberParameter name, const QString& label, LayerParameter layer = param::input);
    Entry extent(Parameter name, const QString& label);
    Entry crs(Parameter name, const QString& label);

    Entry sink(Parameter name, const QString& label, compat::SourceType type = compat::anyTable);
    Entry file(Parameter name, const QString& label, const QString& filter);
    Entry rasterOutput(Parameter name, const QString& label);
    void result(const QString& name, const QString& label, Release since = Release::First);

    void textResult(const QString& name, const QString& label, Release since);

    /// A parameter that a group has declared.
    Entry entry(Parameter name);
    bool has(Parameter name) const;

    /// Declares a group that a later release gave the algorithm: all its parameters are optional and advanced.
    void addGroup(Release since, const std::function<void()>& declare);

    /// Groups are declared whole, but a release may add names only after those of the one before.
    void putAdditionsLast();

    std::vector<std::unique_ptr<QgsProcessingParameterDefinition>> parameters;
    std::vector<std::unique_ptr<QgsProcessingOutputDefinition>> results;

private:
    template <class Parameter, class... Arguments> Entry add(const Arguments&... arguments) {
        parameters.push_back(std::make_unique<Parameter>(arguments...));
        return Entry(*this, *parameters.back());
    }

    QHash<QString, Release> releases_;
};

} // namespace semis
