#include "processing/desktop/shown_result.h"

#include "core/support/columns.h"
#include "processing/figure/packing.h"
#include "processing/figure/pair_matrix.h"
#include "processing/output/curve_claims.h"
#include "processing/support/parameters.h"

#include <qgsproject.h>
#include <qgsvectorlayer.h>

namespace semis {
namespace {

bool holdsCurves(const QgsVectorLayer& layer) {
    const QStringList needed{"reference", "neighbor", "r", "obs", "lo_global", "hi_global", "departure"};
    return std::all_of(needed.begin(), needed.end(),
                       [&](const QString& name) { return layer.fields().indexOf(name) >= 0; });
}

double numberAt(const QgsFeature& row, const char* name) {
    bool isNumber = false;
    const QVariant cell = row.attribute(name);
    const double value = cell.toDouble(&isNumber);
    return isNumber && !compat::isNull(cell) ? value : undefined;
}

} // namespace

bool ShownResult::isResult(const QgsVectorLayer& layer) {
    return holdsCurves(layer) || !Digest::of(layer).verdicts.isEmpty();
}

ShownResult::ShownResult(const QgsVectorLayer& layer) : digest_(Digest::of(layer)) {
    set_.function = digest_.function.isEmpty() ? layer.name() : digest_.function;
    set_.unit = digest_.unit;
    if (holdsCurves(layer)) readCurves(layer);
    // The table may have been filtered or edited since.
    if (!omission_.isEmpty()) digest_.curves = digest_.curves.mid(0, static_cast<int>(tests_.size()));
    if (static_cast<std::size_t>(digest_.curves.size()) != tests_.size()) digest_.curves.clear();
    for (int i = 0; i < digest_.curves.size(); ++i) {
        const QVariantMap known = digest_.curves[i].toMap();
        tests_[i].pValue = known["p"].toDouble();
        tests_[i].judgement.pVerdict = known.value("pVerdict", known["p"]).toDouble();
        tests_[i].claimed = {known.value("claimsAbove", true).toBool(), known.value("claimsBelow", true).toBool()};
        tests_[i].judgement.verdict = static_cast<Verdict>(known["level"].toInt());
        set_.curves[i].isCaseControl = known["caseControl"].toBool();
    }
    markPooled(set_.curves);
    markEchoes(set_.curves, tests_);
    for (int i = 0; i < digest_.curves.size(); ++i)
        set_.curves[i].isEcho = digest_.curves[i].toMap().value("echo", set_.curves[i].isEcho).toBool();
    if (tests_.size() > 1) order_ = figures().byStrength();
}

void ShownResult::readCurves(const QgsVectorLayer& layer) {
    constexpr long mostRows = 300'000;
    long count = 0;
    std::map<std::tuple<QString, QString, int, QString>, std::size_t> indexes;
    std::vector<std::map<double, std::pair<CurveRow, double>>> rows;
    QgsFeatureIterator features = layer.getFeatures();
    for (QgsFeature row; features.nextFeature(row);) {
        const double radius = numberAt(row, "r");
        if (!isDefined(radius)) continue;
        Curve curve{row.attribute("reference").toString(), row.attribute("neighbor").toString(),
                    row.attribute("sector").toInt()};
        curve.replicate = row.attribute("replicate").toString();
        const std::tuple key(curve.reference, curve.neighbor, curve.sector, curve.replicate);
        if (++count > mostRows && !indexes.contains(key)) {
            omission_ = tr("The table is too long for this panel, which shows only its first %1 curves. The report "
                           "covers them all.",
                           rows.size());
            break;
        }
        const auto [entry, isNew] = indexes.emplace(key, rows.size());
        if (isNew) set_.curves.push_back(curve);
        rows.resize(indexes.size());
        CurveRow cells{numberAt(row, "obs"),
                       {},
                       numberAt(row, "lo_global"),
                       numberAt(row, "hi_global"),
                       numberAt(row, "departure")};
        cells.pointwise.mean = numberAt(row, "sim_mean");
        cells.pointwise.low = numberAt(row, "lo");
        cells.pointwise.high = numberAt(row, "hi");
        rows[entry->second][radius] = {cells, numberAt(row, "theo")};
    }
    if (rows.empty()) return;
    for (const auto& entry : rows[0]) set_.radii.push_back(entry.first);
    tests_.resize(rows.size());
    for (std::size_t i = 0; i < rows.size(); ++i)
        for (const double radius : set_.radii) {
            const auto& cells = rows[i].try_emplace(radius, CurveRow(), undefined).first->second;
            tests_[i].rows.push_back(cells.first);
            set_.curves[i].benchmark.push_back(cells.second);
        }
}

QStringList ShownResult::viewNames() const {
    QStringList names{order_.size() < 2 ? tr("The whole result")
                                        : tr("All %1 curves, the strongest first", order_.size())};
    for (const std::size_t curve : order_) names << set_.curves[curve].name();
    return names;
}

QString ShownResult::verdictOf(int view) const {
    if (view == 0 && !digest_.verdicts.isEmpty()) {
        QStringList lines = digest_.verdicts.mid(0, 4) << omission_;
        lines.removeAll(QString());
        for (std::size_t i = 0; i < order_.size() && order_.size() <= 3 && order_.size() > 1 &&
                                set_.curves[0].pooledCount == 0 && !digest_.curves.isEmpty();
             ++i)
            lines << digest_.curves[static_cast<int>(order_[i])].toMap()["verdict"].toString();
        return lines.join('\n');
    }
    QString stored = tr("This table was stored without its verdict, which is in its report.") + ' ' + omission_;
    if (tests_.empty() || (view == 0 && !order_.empty())) return stored;
    const std::size_t curve = view == 0 ? 0 : order_[view - 1];
    if (!digest_.curves.isEmpty())
        return digest_.curves[static_cast<int>(curve)].toMap()["verdict"].toString() + ' ' + digest_.cautions;
    const std::vector<double> sides = columnOf(tests_[curve].rows, &CurveRow::departure);
    if (std::none_of(sides.begin(), sides.end(), [](double side) { return std::abs(side) == 1; })) return stored;
    return capitalized(
               describeDepartures(set_.radii, sides, {tr("above the envelope"), tr("below the envelope")}, set_.unit)) +
           ". " + stored;
}

Sheet ShownResult::sheetOf(int view) const {
    Sheet sheet{unpack(digest_.figure)};
    if (view > 0) sheet.panels = {figures().panel(order_[view - 1])};
    if (view == 0 && !tests_.empty()) sheet = figures().sheet();
    // Each curve has its own view, so the overview stands alone.
    if (!tests_.empty() && !sheet.panels.empty() && sheet.panels[0].isWide) sheet = {{sheet.panels[0]}};
    sheet.note = (digest_.cautions + ' ' + sheet.note).trimmed();
    return sheet;
}

std::optional<int> ShownResult::viewAt(int view, Point place) const {
    const Figure panels = sheetOf(view).panels;
    const auto curve =
        panels.empty() || panels[0].columnNames.isEmpty() ? std::nullopt : curveInMatrix(panels[0], set_.curves, place);
    if (!curve) return std::nullopt;
    return static_cast<int>(std::find(order_.begin(), order_.end(), *curve) - order_.begin()) + 1;
}

std::map<QString, QgsFeatureIds> ShownResult::outdatedSelections() const {
    std::map<QString, QgsFeatureIds> selections;
    for (auto chosen = digest_.chosenRows.begin(); chosen != digest_.chosenRows.end(); ++chosen) {
        const auto* layer =
            QgsProject::instance()->mapLayer<QgsVectorLayer*>(digest_.parameters[chosen.key()].toString());
        QgsFeatureIds ids;
        for (const QVariant& id : chosen->toMap()["selection"].toList()) ids << id.toLongLong();
        if (layer && !ids.isEmpty() && ids != layer->selectedFeatureIds()) selections[layer->id()] = ids;
    }
    return selections;
}

QString ShownResult::localAlgorithm() const {
    // A local map would lay the replicates over each other.
    if (!digest_.parameters.value(param::replicateField).toString().isEmpty()) return {};
    if (digest_.algorithm == "ripleyk" && !digest_.parameters.value(param::network).toString().isEmpty()) {
        // Its bandwidth is a length, and no cost.
        const bool hasCosts = !(digest_.parameters.value(param::costField).toString() +
                                digest_.parameters.value(param::speedField).toString() +
                                digest_.parameters.value(param::defaultSpeed).toString())
                                   .isEmpty();
        return hasCosts ? QString() : "networkintensity";
    }
    if (QStringList{"ripleyk", "paircorrelation", "nearestneighborfunctions", "directionalk"}.contains(
            digest_.algorithm))
        return "localk";
    return QStringList{"mfunction", "mdensity", "kdfunction", "dfunction"}.contains(digest_.algorithm) ? "localm"
                                                                                                       : QString();
}

QVariantMap ShownResult::localParameters(int view, std::size_t panel, Point place) const {
    const Panel shown = sheetOf(view).panels.at(panel);
    const QString name = shown.isWide ? shown.rowNames.value(static_cast<int>(std::lround(place.y))) : shown.title;
    const auto curve =
        std::find_if(set_.curves.begin(), set_.curves.end(), [&](const Curve& one) { return one.name() == name; });
    if (localAlgorithm().isEmpty() || curve == set_.curves.end()) return {};
    QVariantMap parameters;
    // Those that were empty are given too, so that nothing is preselected in their place.
    for (const QString& shared :
         QStringList{param::input, param::xField, param::yField, param::inputCrs, param::countField,
                     param::missingValues, param::typeField, param::weightField, param::window, param::extent})
        parameters[shared] = digest_.parameters.value(shared);
    for (const QString& shared :
         QStringList{param::windowEstimate,   param::coordinateStep, param::caseSensitive,  param::resolution,
                     param::metric,           param::network,        param::costField,      param::snapDistance,
                     param::distanceTable,    param::placeField,     param::separator,      param::encoding,
                     param::speedField,       param::defaultSpeed,   param::directionField, param::originField,
                     param::destinationField, param::distanceField,  param::windowSurveyed, param::trustDuplicates})
        if (digest_.parameters.contains(shared)) parameters[shared] = digest_.parameters[shared];
    for (auto chosen = digest_.chosenRows.begin(); chosen != digest_.chosenRows.end(); ++chosen) {
        QVariantMap source = chosen->toMap();
        source["source"] = digest_.parameters[chosen.key()];
        source["selected"] = source.take("selection").isValid();
        if (parameters.contains(chosen.key())) parameters[chosen.key()] = source;
    }
    parameters[param::referenceType] = curve->reference;
    parameters[param::neighborType] =
        curve->neighbor == allOthers || curve->neighbor == curve->reference ? QString() : curve->neighbor;
    parameters[param::caseControl] = curve->isCaseControl;
    parameters[param::bandwidth] = parameters[param::distance] =
        *std::min_element(set_.radii.begin(), set_.radii.end(),
                          [&](double a, double b) { return std::abs(a - place.x) < std::abs(b - place.x); });
    return parameters;
}

} // namespace semis
