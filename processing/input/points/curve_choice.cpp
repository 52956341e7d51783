#include "processing/input/points/curve_choice.h"

#include "processing/support/topics.h"

#include <numeric>

namespace semis {
namespace {

std::vector<TypeId> typesNamedBy(const Run& run, const PointInput& input, const QString& parameter) {
    const QString label = run.text(parameter);
    if (!label.isEmpty() && label.trimmed() != "*") return {input.types.require(label, parameter, input.typeField)};
    std::vector<TypeId> all(input.pattern.typeCount);
    std::iota(all.begin(), all.end(), 0);
    return all;
}

void checkTypeField(const Run& run, const PointInput& input) {
    for (const QString& parameter : QStringList{param::referenceType, param::neighborType})
        if (run.has(parameter) && !input.hasTypes())
            refuse(tr("%1 needs a TYPE_FIELD, the field that holds each point's type.", run.title(parameter)));
}

void checkCounts(Run& run, const PointInput& input, const std::vector<TypePair>& curves) {
    const std::vector<std::size_t> counts = input.pattern.countsByType();
    QStringList scarce;
    std::size_t empty = 0;
    for (const TypePair curve : curves) {
        const bool lacksCenters = counts[curve.reference] < (curve.isIntratype() ? 2U : 1U);
        const bool lacksNeighbors = curve.neighbor == otherTypes ? counts[curve.reference] == input.pattern.size()
                                                                 : counts[curve.neighbor] == 0;
        if (!lacksCenters && !lacksNeighbors) continue;
        scarce << input.typeName(lacksCenters ? curve.reference : curve.neighbor);
        ++empty;
    }
    scarce.removeDuplicates();
    if (empty == 0) return;
    if (!input.hasTypes())
        refuseScarce(tr("Too few points: the layer “%1” has %2 to analyse, and at least %3 are needed.",
                        input.table.name(), input.pattern.size(), 2));
    if (empty == curves.size())
        refuseScarce(tr("Too few points of type %1 in “%2” to make a pair. Choose another type.", quotedList(scarce),
                        input.typeField));
    run.warn(tr("Curves left NULL because a type has too few points: %1 (%2).", empty, quotedList(scarce)));
}

} // namespace

void declareCaseSensitivity(Form& form) {
    form.flag(param::caseSensitive, tr("Keep labels apart that differ only in case")).advanced();
}

void declareTypes(Form& form, TypeUse use, bool isOptional) {
    const bool caseControl = use == TypeUse::CaseControl || use == TypeUse::OneCase;
    form.field(param::typeField, tr("Type field"))
        .optional(isOptional || use == TypeUse::Optional || use == TypeUse::Single)
        .help(tr("Species, sector, or case and control."));
    if (use == TypeUse::Community) return declareCaseSensitivity(form);
    form.text(param::referenceType, caseControl ? tr("Type of the cases") : tr("Reference type"))
        .optional()
        .ownWidget()
        .help(use == TypeUse::OneCase ? tr("Leave it empty for the rarer of two types.")
                                      : tr("The type to analyse. Leave it empty for every type."));
    if (use != TypeUse::Single)
        form.text(param::neighborType, caseControl ? tr("Type of the controls") : tr("Neighbour type"))
            .optional()
            .ownWidget()
            .offersPairs(!caseControl)
            .help(use == TypeUse::Pairs ? tr("The other type of the pair. Leave it empty for every other type.")
                  : caseControl
                      ? tr("Leave it empty for all the other points.")
                      : tr("The type counted around the reference type. Leave it empty for the reference type "
                           "itself. Choose “Every pair”, or write *, to learn which types attract."));
    declareCaseSensitivity(form);
}

std::vector<TypePair> chooseCurves(Run& run, const PointInput& input, bool caseControl) {
    checkTypeField(run, input);
    const std::vector<TypeId> references = typesNamedBy(run, input, param::referenceType);
    const std::vector<TypeId> neighbors =
        run.has(param::neighborType) ? typesNamedBy(run, input, param::neighborType) : std::vector<TypeId>();
    checkLimit(static_cast<double>(references.size() * std::max<std::size_t>(neighbors.size(), 1)), limits::curves,
               tr("curves"));
    std::vector<TypePair> curves;
    for (const TypeId reference : references) {
        if (neighbors.empty()) curves.push_back({reference, caseControl ? otherTypes : reference});
        for (const TypeId neighbor : neighbors)
            if (!caseControl || neighbor != reference) curves.push_back({reference, neighbor});
    }
    if (curves.empty())
        refuse(tr("Cases and controls are the same type. Give another NEIGHBOR_TYPE, or leave it empty for all the "
                  "other points."));
    if (input.hasTypes()) run.note(topic::typeField(), input.typeField);
    checkCounts(run, input, curves);
    return curves;
}

std::vector<TypePair> choosePairsOfTypes(Run& run, const PointInput& input) {
    const std::vector<TypeId> references = typesNamedBy(run, input, param::referenceType);
    const std::vector<TypeId> neighbors = typesNamedBy(run, input, param::neighborType);
    const bool isEveryPair = references == neighbors;
    checkLimit(static_cast<double>(references.size() * neighbors.size()) / (isEveryPair ? 2 : 1), limits::curves,
               tr("curves"));
    std::vector<TypePair> pairs;
    for (const TypeId reference : references)
        for (const TypeId neighbor : neighbors)
            if (isEveryPair ? reference < neighbor : reference != neighbor) pairs.push_back({reference, neighbor});
    if (pairs.empty())
        refuseScarce(tr("This tool needs two different types. Give a TYPE_FIELD with several, and a NEIGHBOR_TYPE that "
                        "differs from the reference type."));
    run.note(topic::typeField(), input.typeField);
    checkCounts(run, input, pairs);
    return pairs;
}

Subset chooseSubset(Run& run, const PointInput& input, std::size_t fewest) {
    checkTypeField(run, input);
    Subset subset{input.places(), input.pattern.values};
    if (run.has(param::referenceType)) {
        const TypeId type = input.types.require(run.text(param::referenceType), param::referenceType, input.typeField);
        const std::array<TypePair, 1> curve{{{type, type}}};
        subset = TypeSubsets(input.pattern, curve).of(type);
        run.note(tr("Reference type"), tr("%1 (%2 points)", input.typeName(type), subset.places.size()));
    } else if (input.hasTypes()) {
        run.warn(
            tr("This tool gives one result, so all types were pooled. Set REFERENCE_TYPE to analyse one of them."));
    }
    if (subset.places.size() < fewest)
        refuseScarce(tr("Too few points: the layer “%1” has %2 to analyse, and at least %3 are needed.",
                        input.table.name(), subset.places.size(), fewest));
    return subset;
}

TypePair chooseCases(Run& run, const PointInput& input) {
    if (!input.hasTypes()) refuse(tr("Cases and controls need a TYPE_FIELD, the field that tells them apart."));
    const std::vector<TypePair> curves = chooseCurves(run, input, true);
    TypePair chosen = curves[0];
    if (curves.size() > 1) {
        if (input.pattern.typeCount != 2)
            refuse(tr("This tool takes one type of cases. Set REFERENCE_TYPE to one of %1.",
                      quotedList(input.types.names())));
        const std::vector<std::size_t> counts = input.pattern.countsByType();
        chosen = counts[1] < counts[0] ? curves[1] : chosen;
        run.warn(tr("No REFERENCE_TYPE was given, so the cases are the rarer type, “%1”.",
                    input.typeName(chosen.reference)));
    }
    run.note(topic::typeCases(), input.typeName(chosen.reference));
    return chosen;
}

} // namespace semis
