#include "processing/input/zones/quadrat_table.h"

#include "core/support/columns.h"
#include "processing/input/table/number_column.h"
#include "processing/support/topics.h"

#include <bit>

namespace semis {
namespace {

/// The rank of each position on one axis, and how many there are.
std::pair<std::vector<std::size_t>, std::size_t> ranksAlong(std::span<const Point> positions, double Point::*axis) {
    std::vector<double> levels = columnOf(positions, axis);
    std::sort(levels.begin(), levels.end());
    levels.erase(std::unique(levels.begin(), levels.end()), levels.end());
    std::vector<std::size_t> ranks;
    for (const Point position : positions)
        ranks.push_back(std::lower_bound(levels.begin(), levels.end(), position.*axis) - levels.begin());
    return {ranks, levels.size()};
}

} // namespace

void declareQuadratTable(Form& form) {
    form.field(param::quadratCountField, tr("Or the field of counts, if each row is a quadrat"))
        .since(Release::Second)
        .help(tr("For quadrats that were counted in the field. Empty ones need their rows too."));
    form.addGroup(Release::Second, [&] {
        form.field(param::areaField, tr("Area field of those quadrats"))
            .help(tr("Leave it empty for the areas of the polygons, or else equal ones."));
        form.field(param::columnField, tr("Column field of those quadrats"))
            .help(tr("With the row field, for Greig-Smith's blocks."));
        form.field(param::rowField, tr("Row field of those quadrats"));
    });
}

QuadratTable::QuadratTable(Run& run) : table(run, param::input), rows(table, true) {
    if (run.has(param::columnField) != run.has(param::rowField)) refuse(tr("COLUMN_FIELD and ROW_FIELD go together."));
    if (run.has(param::referenceType))
        refuse(tr("With QUADRAT_COUNT_FIELD every row is a quadrat, so REFERENCE_TYPE cannot apply. Filter the rows "
                  "instead."));
    NumberColumn counts(table, table.fieldOf(param::quadratCountField), Sign::NotNegative);
    NumberColumn areas(table, table.fieldOf(param::areaField), Sign::Positive);
    NumberColumn across(table, table.fieldOf(param::columnField));
    NumberColumn up(table, table.fieldOf(param::rowField));
    table.readAll();
    checkLimit(static_cast<double>(table.rowCount()), limits::quadrats, tr("quadrats"));
    Omissions lacking;
    table.forEachRow([&](const Row& row) {
        const std::optional<double> count = readIndividuals(row, counts);
        const std::optional<double> area = areas.readOr(row, 1);
        if (!count || !area) return lacking.add(row);
        rows.add(row.number, &row);
        quadrats.counts.push_back(*count);
        quadrats.areas.push_back(*area);
        positions.push_back(
            {across.readOr(row, undefined).value_or(undefined), up.readOr(row, undefined).value_or(undefined)});
    });
    lacking.warn(table, tr("for lack of a count or an area; write 0 for an empty quadrat"));
    counts.warnOfCodes();
    areas.warnOfCodes();
    const std::vector<double> measured = areas.exists() ? std::vector<double>() : rows.areas();
    knowsAreas = areas.exists() || !measured.empty();
    if (!measured.empty()) quadrats.areas = measured;
    if (const auto flat = std::find(quadrats.areas.begin(), quadrats.areas.end(), 0.0); flat != quadrats.areas.end())
        refuse(tr("Layer “%1”, row %2, has no area. Remove it, or give an AREA_FIELD.", table.name(),
                  rows.ids.name(static_cast<int>(flat - quadrats.areas.begin()))));
    if (quadrats.counts.size() < 2 || sumOf(quadrats.counts) == 0)
        refuseScarce(tr("The layer “%1” needs at least two quadrats, and a count above 0.", table.name()));
    checkLimit(sumOf(quadrats.counts), limits::iterations, tr("points"));
    run.note(topic::quadrats(),
             knowsAreas ? tr("the %1 rows of “%2”, with their areas", quadrats.counts.size(), table.name())
                        : tr("the %1 rows of “%2”, taken to have equal areas", quadrats.counts.size(), table.name()));
    run.setNumber("POINT_COUNT", sumOf(quadrats.counts));
    run.setNumber("AREA", knowsAreas ? sumOf(quadrats.areas) : undefined);
}

std::optional<std::pair<QuadratCounts, Grid>> QuadratTable::fullGrid() const {
    Run& run = table.run();
    if (!run.has(param::columnField)) return std::nullopt;
    const QString fault = tr("Greig-Smith's blocks need a full grid, with one quadrat for each column and row. "
                             "Complete it, or leave COLUMN_FIELD and ROW_FIELD empty.");
    if (std::any_of(positions.begin(), positions.end(),
                    [](Point position) { return !isDefined(position.x + position.y); }))
        refuse(fault);
    const auto [across, columns] = ranksAlong(positions, &Point::x);
    const auto [up, lines] = ranksAlong(positions, &Point::y);
    if (columns * lines != positions.size()) refuse(fault);
    const std::size_t width = std::bit_floor(columns);
    const std::size_t height = std::bit_floor(lines);
    QuadratCounts cells{std::vector<double>(width * height), std::vector<double>(width * height)};
    std::vector<bool> isFilled(positions.size());
    for (std::size_t i = 0; i < positions.size(); ++i) {
        if (isFilled[up[i] * columns + across[i]]) refuse(fault);
        isFilled[up[i] * columns + across[i]] = true;
        if (across[i] >= width || up[i] >= height) continue;
        cells.areas[up[i] * width + across[i]] = quadrats.areas[i];
        cells.counts[up[i] * width + across[i]] = quadrats.counts[i];
    }
    if (cells.counts.size() < positions.size())
        run.warn(tr("For Greig-Smith's blocks, the grid of %1 by %2 was cropped to its first %3 columns and %4 rows.",
                    columns, lines, width, height));
    const double side = std::sqrt(sumOf(cells.areas) / static_cast<double>(cells.areas.size()));
    return std::pair(cells, Grid::regular({0, 0, side * static_cast<double>(width), side * static_cast<double>(height)},
                                          width, height));
}

} // namespace semis
