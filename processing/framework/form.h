#pragma once

#include "processing/framework/qgis_compat.h"
#include "processing/framework/text.h"

#include <qgsprocessingoutputs.h>

#include <memory>
#include <vector>

namespace semis {

/// The parameters and outputs that an algorithm declares, in order.
class Form {
public:
    /// Refines the parameter that was just declared.
    class Entry {
    public:
        explicit Entry(QgsProcessingParameterDefinition& definition) : definition_(definition) {}

        Entry& optional(bool isOptional = true);
        Entry& advanced(bool isAdvanced = true);
        Entry& help(const QString& text);
        /// Takes a widget from processing/widgets in dialogs; models and scripts still see the plain parameter.
        Entry& ownWidget();
        /// An optional output that the dialog writes unless told not to.
        Entry& offered();

    private:
        QgsProcessingParameterDefinition& definition_;
    };

    Entry source(const QString& name, const QString& label, compat::SourceType type);
    Entry layers(const QString& name, const QString& label, compat::SourceType type);
    Entry raster(const QString& name, const QString& label);
    Entry field(const QString& name, const QString& label, const QString& layer = "INPUT");
    Entry fields(const QString& name, const QString& label, const QString& layer = "INPUT");
    Entry text(const QString& name, const QString& label);
    Entry flag(const QString& name, const QString& label, bool initial = false);
    Entry choice(const QString& name, const QString& label, const QStringList& options);
    Entry integer(const QString& name, const QString& label, const QVariant& initial, double least);
    Entry number(const QString& name, const QString& label, const QVariant& initial, double least);
    /// A length in the unit in which `layer` is analysed.
    Entry distance(const QString& name, const QString& label, const QString& layer = "INPUT");
    Entry extent(const QString& name, const QString& label);
    Entry crs(const QString& name, const QString& label);

    Entry sink(const QString& name, const QString& label, compat::SourceType type = compat::anyTable);
    Entry file(const QString& name, const QString& label, const QString& filter);
    Entry rasterOutput(const QString& name, const QString& label);
    void result(const QString& name, const QString& label);

    std::vector<std::unique_ptr<QgsProcessingParameterDefinition>> parameters;
    std::vector<std::unique_ptr<QgsProcessingOutputDefinition>> results;

private:
    template <class Parameter, class... Arguments> Entry add(const Arguments&... arguments) {
        parameters.push_back(std::make_unique<Parameter>(arguments...));
        return Entry(*parameters.back());
    }
};

} // namespace semis
