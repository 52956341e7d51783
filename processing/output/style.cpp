#include "processing/output/style.h"

#include "core/support/numeric.h"
#include "processing/figure/density_classes.h"
#include "processing/figure/palette.h"
#include "processing/storage/side_files.h"
#include "processing/support/units.h"

#include <qgscategorizedsymbolrenderer.h>
#include <qgscolorramplegendnodesettings.h>
#include <qgscolorrampshader.h>
#include <qgsfillsymbol.h>
#include <qgsgraduatedsymbolrenderer.h>
#include <qgslinesymbol.h>
#include <qgsmaplayertemporalproperties.h>
#include <qgsmarkersymbol.h>
#include <qgsrasterlayer.h>
#include <qgsrastershader.h>
#include <qgssinglebandpseudocolorrenderer.h>
#include <qgsvectorlayer.h>

namespace semis {
namespace {

/// As a style file holds them, which is the same in every release of QGIS.
void appendDates(const Style& style, QDomDocument& document, QDomElement& root) {
    constexpr int fromExpressions = 4;
    QDomElement dates = root.appendChild(document.createElement("temporal")).toElement();
    dates.setAttribute("enabled", 1);
    dates.setAttribute("mode", fromExpressions);
    dates.setAttribute("startExpression", style.start);
    dates.setAttribute("endExpression", style.end);
}

class Styler : public QgsProcessingLayerPostProcessorInterface {
public:
    Styler(Style style, bool hasCrs, std::shared_ptr<const Digest> digest, bool isMain)
        : style_(std::move(style)), hasCrs_(hasCrs), digest_(std::move(digest)), isMain_(isMain) {}

    void postProcessLayer(QgsMapLayer* layer, QgsProcessingContext& /*context*/,
                          QgsProcessingFeedback* /*feedback*/) override {
        if (!hasCrs_) layer->setCrs({});
        if (style_.apply) style_.apply(*layer);
        if (!style_.start.isEmpty()) {
            QDomDocument document;
            QDomElement root = document.createElement("qgis");
            appendDates(style_, document, root);
            layer->temporalProperties()->readXml(root, {});
        }
        if (auto* vector = qobject_cast<QgsVectorLayer*>(layer))
            for (auto alias = style_.aliases.begin(); alias != style_.aliases.end(); ++alias)
                vector->setFieldAlias(vector->fields().indexOf(alias.key()), alias.value());
        layer->setCustomProperty(resultMark, digest_->algorithm);
        layer->setCustomProperty(inputMark, digest_->parameters.value(param::input));
        layer->triggerRepaint();
        if (!isMain_ || digest_->verdicts.isEmpty()) return;
        digest_->storeIn(*layer);
        if (digestListener()) digestListener()(*layer);
    }

private:
    Style style_;
    bool hasCrs_;
    std::shared_ptr<const Digest> digest_;
    bool isMain_;
};

Style styleOf(const std::shared_ptr<QgsFeatureRenderer>& renderer) {
    return {[renderer](QgsMapLayer& layer) {
                if (auto* vector = qobject_cast<QgsVectorLayer*>(&layer)) vector->setRenderer(renderer->clone());
            },
            [renderer](QDomDocument& document) { return renderer->save(document, QgsReadWriteContext()); }};
}

/// Not QgsSymbol::defaultSymbol, which reads the project and so belongs to the main thread.
QgsSymbol* symbolOf(compat::GeometryType geometry, QRgb color) {
    QgsSymbol* symbol = nullptr;
    if (geometry == compat::points)
        symbol = new QgsMarkerSymbol;
    else if (geometry == compat::polygons)
        symbol = new QgsFillSymbol;
    else
        symbol = new QgsLineSymbol;
    symbol->setColor(color);
    return symbol;
}

std::vector<double> sortedDefined(std::span<const double> values) {
    std::vector<double> sorted;
    std::copy_if(values.begin(), values.end(), std::back_inserter(sorted), isDefined);
    std::sort(sorted.begin(), sorted.end());
    return sorted;
}

/// A little wider than its bounds, since files round the values.
QgsRendererRange rangeOf(double low, double high, QgsSymbol* symbol, const QString& words, const QString& unit = {},
                         double factor = 1) {
    constexpr double margin = 1e-9;
    return {low - margin * std::abs(low), high + margin * std::abs(high), symbol,
            tr("%1 (%2 to %3)", words, shown(factor * low, 3), (shown(factor * high, 3) + ' ' + unit).trimmed())};
}

void drawLast(QgsFeatureRenderer& renderer, const QString& condition) {
    renderer.setOrderBy(
        QgsFeatureRequest::OrderBy({QgsFeatureRequest::OrderByClause(QString("if(%1, 1, 0)").arg(condition))}));
    renderer.setOrderByEnabled(true);
}

} // namespace

Style sequentialStyle(compat::GeometryType geometry, const QString& field, std::span<const double> values) {
    const std::vector<double> sorted = sortedDefined(values);
    if (sorted.empty() || geometry > compat::polygons) return {};
    const std::size_t classes = palette::sequential.size();
    const QStringList words{tr("Lowest"), tr("Low"), tr("Middle"), tr("High"), tr("Highest")};
    QgsRangeList ranges;
    double low = sorted.front();
    for (std::size_t i = 0; i < classes; ++i) {
        const double high = sorted[((i + 1) * sorted.size() - 1) / classes];
        if (high > low || ranges.isEmpty())
            ranges << rangeOf(low, high, symbolOf(geometry, palette::sequential[i]), words[static_cast<int>(i)]);
        low = high;
    }
    return styleOf(std::make_shared<QgsGraduatedSymbolRenderer>(field, ranges));
}

Style divergingStyle(compat::GeometryType geometry, const QString& field, std::span<const double> values,
                     double benchmark, const QString& emphasis, const QString& unit) {
    const std::vector<double> sorted = sortedDefined(values);
    if (sorted.empty()) return {};
    const double below = std::max(benchmark - sorted.front(), 0.0);
    const double above = std::max(sorted.back() - benchmark, 0.0);
    const std::array<double, 6> breaks{-below, -below / 2, -below / 8, above / 8, above / 2, above};
    const QStringList words{tr("Far below expected"), tr("Below expected"), tr("About as expected"),
                            tr("Above expected"), tr("Far above expected")};
    QgsRangeList ranges;
    for (std::size_t i = 0; i < palette::diverging.size(); ++i) {
        if (breaks[i] == breaks[i + 1] && i != palette::diverging.size() / 2) continue;
        QgsSymbol* symbol = symbolOf(geometry, palette::diverging[i]);
        if (auto* marker = dynamic_cast<QgsMarkerSymbol*>(symbol); marker && !emphasis.isEmpty()) {
            marker->setDataDefinedSize(QgsProperty::fromExpression(QString("if(%1, 3.4, 1.6)").arg(emphasis)));
            marker->symbolLayer(0)->setDataDefinedProperty(
                compat::strokeColor,
                QgsProperty::fromExpression(QString("if(%1, '#000000', '#b0b0b0')").arg(emphasis)));
        }
        ranges << rangeOf(benchmark + breaks[i], benchmark + breaks[i + 1], symbol, words[static_cast<int>(i)], unit);
    }
    const auto renderer = std::make_shared<QgsGraduatedSymbolRenderer>(field, ranges);
    if (!emphasis.isEmpty()) drawLast(*renderer, emphasis);
    return styleOf(renderer);
}

Style densityStyle(const QString& field, double mean, double highest, const QString& emphasis, const SuitedUnit& unit) {
    QgsRangeList ranges;
    for (std::size_t i = 0; i < densityClasses && (i == 0 || mean * densityFloor(i) < highest); ++i) {
        const double low = mean * densityFloor(i);
        const double high = std::min(mean * densityFloor(i + 1), highest);
        auto symbol = std::make_unique<QgsLineSymbol>();
        symbol->setColor(palette::heat.at(i));
        symbol->setWidth(0.5);
        symbol->setDataDefinedWidth(QgsProperty::fromExpression(QString("if(%1, 1.6, 0.5)").arg(emphasis)));
        ranges << rangeOf(low, high, symbol.release(), densityWords(i), unit.name, unit.factor);
    }
    const auto renderer = std::make_shared<QgsGraduatedSymbolRenderer>(field, ranges);
    drawLast(*renderer, emphasis);
    return styleOf(renderer);
}

Style classStyle(compat::GeometryType geometry, const QString& expression, const QList<StyleClass>& classes,
                 double opacity) {
    if (geometry > compat::polygons) return {};
    QgsCategoryList categories;
    for (const StyleClass& item : classes) {
        categories << QgsRendererCategory(item.value, symbolOf(geometry, item.color), item.label, item.isShown);
        categories.back().symbol()->setOpacity(opacity);
    }
    return styleOf(std::make_shared<QgsCategorizedSymbolRenderer>(expression, categories));
}

Style rasterStyle(double low, double high, const QString& unit) {
    const auto rendererFor = [low, high, suited = suitedIntensity(high / 4, unit)](QgsRasterInterface* input) {
        QList<QgsColorRampShader::ColorRampItem> stops;
        for (const QRgb color : palette::sequential) {
            const double value = low + (high - low) * stops.size() / (palette::sequential.size() - 1.0);
            stops << QgsColorRampShader::ColorRampItem(value, color,
                                                       shown(value * suited.factor, 3) + ' ' + suited.name);
        }
        auto ramp = std::make_unique<QgsColorRampShader>(low, high);
        ramp->setColorRampItemList(stops);
        // The continuous legend would show the raster's own numbers.
        auto legend = std::make_unique<QgsColorRampLegendNodeSettings>();
        legend->setUseContinuousLegend(false);
        ramp->setLegendSettings(legend.release());
        auto shader = std::make_unique<QgsRasterShader>(low, high);
        shader->setRasterShaderFunction(ramp.release());
        auto renderer = std::make_unique<QgsSingleBandPseudoColorRenderer>(input, 1, shader.release());
        renderer->setClassificationMin(low);
        renderer->setClassificationMax(high);
        return renderer;
    };
    return {[rendererFor](QgsMapLayer& layer) {
                if (auto* raster = qobject_cast<QgsRasterLayer*>(&layer))
                    raster->setRenderer(rendererFor(raster->dataProvider()).release());
            },
            [rendererFor](QDomDocument& document) {
                QDomElement pipe = document.createElement("pipe");
                rendererFor(nullptr)->writeXml(document, pipe);
                return pipe;
            }};
}

void present(Run& run, const QString& output, const QString& layer, const QString& title, const Style& style,
             bool hasCrs) {
    run.setResult(output, layer);
    const QgsProcessingOutputLayerDefinition& options = run.outputs().at(output).options;
    if (options.destinationProject) {
        // A model's own name for its output stays.
        const bool isNamed = !options.destinationName.isEmpty() &&
                             options.destinationName != run.algorithm().parameterDefinition(output)->description();
        QgsProcessingContext::LayerDetails details(isNamed ? options.destinationName : run.titleWithData(title),
                                                   options.destinationProject, output);
        details.setPostProcessor(new Styler(style, hasCrs, run.digest(), output == param::output));
        run.context().addLayerToLoadOnCompletion(layer, details);
    }
    if (!style.save) return;
    QDomDocument document;
    QDomElement root = document.createElement("qgis");
    root.setAttribute("version", Qgis::version());
    root.setAttribute("styleCategories", style.start.isEmpty() ? "Symbology|Fields" : "Symbology|Fields|Temporal");
    root.setAttribute(styleMark, SEMIS_VERSION);
    root.appendChild(style.save(document));
    if (!style.start.isEmpty()) appendDates(style, document, root);
    QDomNode aliases = root.appendChild(document.createElement("aliases"));
    for (auto alias = style.aliases.begin(); alias != style.aliases.end(); ++alias) {
        QDomElement entry = aliases.appendChild(document.createElement("alias")).toElement();
        entry.setAttribute("field", alias.key());
        entry.setAttribute("name", alias.value());
    }
    document.appendChild(root);
    run.outputs().stageStyle(output, document.toString());
}

} // namespace semis
