#include "processing/input/parameters/replicate_curves.h"

#include "processing/input/points/curve_choice.h"
#include "processing/input/table/number_column.h"

namespace semis {
namespace {

QString replicateFieldOf(const Run& run) {
    return run.has(param::replicateField) ? run.text(param::replicateField) : "replicate";
}

/// Each replicate's one label in a field of the design.
std::vector<int> labelsOfReplicates(const InputTable& design, int idColumn, FieldParameter parameter,
                                    const Labels& replicates, Labels& labels) {
    const int column = design.fieldOf(parameter);
    std::vector<int> found(replicates.size(), Labels::none);
    design.forEachRow([&](const Row& row) {
        const int replicate = replicates.find(row.value(idColumn));
        const int label = replicate == Labels::none ? Labels::none : labels.add(row.value(column));
        if (label == Labels::none) return;
        if (found[replicate] != Labels::none && found[replicate] != label)
            design.refuseCell(
                row, column,
                tr("differs from “%1”, which the replicate “%2” has in an earlier row. Each replicate needs one value.",
                   labels.name(found[replicate]), replicates.name(replicate)));
        found[replicate] = label;
    });
    QStringList lacking;
    for (int replicate = 0; replicate < replicates.size(); ++replicate)
        if (found[replicate] == Labels::none) lacking << replicates.name(replicate);
    if (!lacking.isEmpty())
        refuse(tr("Replicates without a value in the field “%1” of “%2”: %3. Give them one, or filter them out of the "
                  "curves.",
                  design.fieldName(column), design.name(), quotedList(lacking)));
    labels.warn(design.run(), design.fieldName(column));
    const std::vector<int> ranks = labels.sort();
    for (int& label : found) label = ranks[label];
    return found;
}

void readDesign(ReplicateCurves& curves, const InputTable& design, int idColumn) {
    curves.groupOf = labelsOfReplicates(design, idColumn, param::groupField, curves.replicates, curves.groups);
    if (design.run().has(param::subjectField))
        curves.subjectOf =
            labelsOfReplicates(design, idColumn, param::subjectField, curves.replicates, curves.subjects);
    if (curves.groups.size() < 2)
        refuseScarce(
            tr("Every replicate is in the group “%1”, so there is nothing to compare. Choose another GROUP_FIELD.",
               curves.groups.name(0)));
}

using Cells = std::array<double, 3>;
using RowsByTypes = std::map<std::tuple<QString, QString, int>, std::map<int, std::map<double, Cells>>>;

RowsByTypes readRows(const InputTable& table, int idColumn, Labels& replicates) {
    NumberColumn radii(table, table.field("r", param::input), Sign::NotNegative);
    std::array columns{NumberColumn(table, table.field("obs", param::input)),
                       NumberColumn(table, table.findField("pairs")), NumberColumn(table, table.findField("theo"))};
    NumberColumn sectors(table, table.findField("sector"), Sign::NotNegative);
    const auto textOf = [](const Row& row, int column) { return column < 0 ? QString() : row.text(column); };
    RowsByTypes rows;
    table.forEachRow(
        [&, reference = table.findField("reference"), neighbor = table.findField("neighbor")](const Row& row) {
            const int replicate = replicates.add(row.value(idColumn));
            if (replicate == Labels::none) return;
            const std::optional<double> radius = radii.read(row);
            if (!radius) table.refuseCell(row, radii.column(), tr("is empty, where a distance is needed."));
            Cells cells{};
            for (std::size_t i = 0; i < cells.size(); ++i)
                cells.at(i) = columns.at(i).readOr(row, undefined).value_or(undefined);
            const auto sector = static_cast<int>(std::min(sectors.readOr(row, 0).value_or(0), 1e6));
            if (!rows[{textOf(row, reference), textOf(row, neighbor), sector}][replicate]
                     .emplace(roundForStorage(*radius), cells)
                     .second)
                table.refuseCell(row, radii.column(),
                                 tr("comes twice for the replicate “%1”. Give each replicate a name of its own.",
                                    replicates.name(replicate)));
        });
    return rows;
}

CurvesOfTypes gather(const RowsByTypes::value_type& entry, const Labels& replicates) {
    CurvesOfTypes own{std::get<0>(entry.first), std::get<1>(entry.first), std::get<2>(entry.first)};
    for (const auto& [replicate, byRadius] : entry.second) {
        std::vector<double> radii;
        ObservedCurve& curve = own.curves.emplace_back(ObservedCurve{replicate});
        for (const auto& [radius, cells] : byRadius) {
            radii.push_back(radius);
            curve.values.push_back(cells[0]);
            curve.pairs.push_back(cells[1]);
            curve.benchmark.push_back(cells[2]);
        }
        if (own.curves.size() > 1 && radii != own.radii)
            refuse(tr("The replicates “%1” and “%2” have different distances. Compute them in one run, or with the "
                      "same DISTANCES.",
                      replicates.name(own.curves[0].replicate), replicates.name(replicate)));
        own.radii = std::move(radii);
    }
    return own;
}

} // namespace

void declareReplicateCurves(Form& form) {
    form.source(param::input, tr("Curves of the replicates"), compat::anyTable)
        .help(tr("The table of curves from a run with a REPLICATE_FIELD, or any table with the columns replicate, r "
                 "and obs."));
    form.field(param::replicateField, tr("Field of the replicates"))
        .optional()
        .advanced()
        .help(tr("Leave it empty for the field named replicate."));
    form.source(param::design, tr("Layer that gives the groups"), compat::anyTable)
        .optional()
        .help(tr("The points, the plots, or any table with a row for each replicate. Leave it empty if the curves have "
                 "their groups."));
    form.field(param::designIdField, tr("Its field of the replicates"), param::design).optional();
    form.field(param::groupField, tr("Field of the groups"), param::design)
        .ownWidget()
        .help(tr("Such as logged and control, or patient and healthy."));
    form.field(param::subjectField, tr("Field of the subjects or blocks"), param::design)
        .optional()
        .ownWidget()
        .help(tr("The replicates of one subject, such as the images of a patient, count as one. Sites that each have "
                 "every group are compared within themselves."));
    declareCaseSensitivity(form);
}

ReplicateCurves::ReplicateCurves(Run& run)
    : replicates(run.flag(param::caseSensitive)), groups(run.flag(param::caseSensitive)),
      subjects(run.flag(param::caseSensitive)) {
    InputTable table(run, param::input);
    name = table.name();
    const int idColumn = table.field(replicateFieldOf(run), param::replicateField);
    table.read(table.fields().allAttributesList(), false);
    const RowsByTypes rows = readRows(table, idColumn, replicates);
    if (rows.empty())
        refuseScarce(tr("The field “%1” of “%2” names no replicate. Compute the curves again with a REPLICATE_FIELD.",
                        table.fieldName(idColumn), name));
    for (const auto& entry : rows) byTypes.push_back(gather(entry, replicates));
    standOf.assign(replicates.size(), Labels::none);
    Labels stands;
    if (const int column = table.findField("stand"); column >= 0)
        table.forEachRow([&](const Row& row) {
            if (const int replicate = replicates.find(row.value(idColumn)); replicate != Labels::none)
                standOf[replicate] = stands.add(row.value(column));
        });
    if (!run.has(param::design)) {
        readDesign(*this, table, idColumn);
        return;
    }
    InputTable design(run, param::design);
    if (!run.has(param::designIdField) && design.findField(replicateFieldOf(run)) < 0)
        refuse(tr("Set %1 to the field of “%2” that names the replicates: one of %3.", run.title(param::designIdField),
                  design.name(), quotedList(design.fields().names(), 40)));
    const int designColumn = design.field(
        run.has(param::designIdField) ? run.text(param::designIdField) : replicateFieldOf(run), param::designIdField);
    design.read({designColumn, design.fieldOf(param::groupField), design.fieldOf(param::subjectField)}, false);
    readDesign(*this, design, designColumn);
}

} // namespace semis
