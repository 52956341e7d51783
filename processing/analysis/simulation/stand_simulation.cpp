#include "processing/analysis/simulation/stand_simulation.h"

#include "core/simulation/discs.h"
#include "core/simulation/mimetic.h"
#include "core/support/columns.h"
#include "processing/input/parameters/distances.h"
#include "processing/input/points/curve_choice.h"

namespace semis {
namespace {

struct CrownRows {
    std::vector<double> radii;
    std::vector<qint64> rows;
    QStringList types;
};

CrownRows readCrownRows(Run& run) {
    if (!run.has(param::input) || !run.has(param::radiusField))
        refuse(tr("Crowns need an INPUT with a row for each, and its RADIUS_FIELD."));
    InputTable table(run, param::input);
    NumberColumn radii(table, table.fieldOf(param::radiusField), Sign::NotNegative);
    NumberColumn counts(table, table.fieldOf(param::countField), Sign::NotNegative);
    const int typeColumn = table.fieldOf(param::typeField);
    table.read({radii.column(), counts.column(), typeColumn}, false);
    CrownRows crowns;
    Omissions lacking;
    table.forEachRow([&](const Row& row) {
        const std::optional<double> radius = radii.read(row);
        const std::optional<double> count = readIndividuals(row, counts);
        if (!radius || !count) return lacking.add(row);
        PointSimulation::checkSize(static_cast<double>(crowns.radii.size()) + *count);
        crowns.radii.insert(crowns.radii.end(), static_cast<std::size_t>(*count), *radius);
        crowns.rows.resize(crowns.radii.size(), row.number);
        while (crowns.types.size() < std::ssize(crowns.rows))
            crowns.types << (typeColumn < 0 ? QString() : row.text(typeColumn));
    });
    lacking.warn(table, tr("for lack of a value in “%1”", table.fieldName(radii.column())));
    radii.warnOfCodes();
    if (sumOf(crowns.radii) == 0)
        refuseScarce(tr("The field “%1” holds no radius above 0.", table.fieldName(radii.column())));
    return crowns;
}

[[noreturn]] void refuseCrowded(std::size_t placed, std::size_t count) {
    refuse(tr("Only %1 of the %2 discs fit in this window. Ask for fewer, or for smaller ones.", placed, count));
}

} // namespace

void declareStandModels(Form& form) {
    form.addGroup(Release::Second, [&] {
        form.distance(param::minRadius, tr("Discs: smallest radius"), param::window);
        form.distance(param::maxRadius, tr("Discs: largest radius"), param::window);
        declarePoints(form, tr("Crowns or mimetic: the points to imitate"),
                      tr("For crowns, a table of radii will do."));
        form.field(param::radiusField, tr("Crowns: radius field"));
        form.number(param::radiusFactor, tr("Crowns: factor of the radii"), {}, 0)
            .help(tr("Leave it empty for the largest at which all the crowns fit."));
        declareTypes(form, TypeUse::Community, true);
        declareDistances(form, 20);
    });
    form.result("FACTOR_USED", tr("Factor of the radii that was used"), Release::Second);
    form.result("MISMATCH", tr("Root mean square gap of L"), Release::Second);
}

void simulateDiscs(PointSimulation& simulation, const Columns& columns) {
    Run& run = simulation.run;
    const std::optional<std::size_t> count = simulation.readCount();
    if (!count) refuse(tr("Discs need a COUNT, in place of the INTENSITY."));
    const double smallest = run.has(param::minRadius) ? run.number(param::minRadius) : 0;
    const double largest =
        run.has(param::maxRadius)
            ? run.number(param::maxRadius)
            : std::max(smallest,
                       roundedDown(std::sqrt(simulation.window().area() / static_cast<double>(*count + 1)) / 2));
    if (largest < smallest) refuse(tr("MAX_RADIUS must be at least MIN_RADIUS."));
    run.note(tr("Radii"), rangeWithUnit(smallest, largest, simulation.plane.unit));
    PlacedDiscs discs = run.compute([&](const Progress& progress) {
        return drawDiscs(simulation.window(), *count, smallest, largest, simulation.random, progress);
    });
    if (discs.radii.size() < *count) refuseCrowded(discs.radii.size(), *count);
    simulation.write(std::move(discs.centers), columns, [&](std::size_t i) { return QVariantList{discs.radii[i]}; });
}

void simulateCrowns(PointSimulation& simulation, const Columns& columns) {
    Run& run = simulation.run;
    const CrownRows rows = readCrownRows(run);
    const Crowns crowns(simulation.window(), rows.radii);
    const double factor =
        run.has(param::radiusFactor)
            ? run.positive(param::radiusFactor)
            : run.compute([&](const Progress& progress) { return crowns.largestFactor(simulation.random, progress); },
                          0.8);
    std::vector<Point> centers =
        run.compute([&](const Progress& progress) { return crowns.draw(factor, simulation.random, progress); });
    if (Crowns::countPlaced(centers) < centers.size()) refuseCrowded(Crowns::countPlaced(centers), centers.size());
    run.note(tr("Factor of the radii that was used"), shown(factor));
    run.setNumber("FACTOR_USED", factor);
    simulation.write(std::move(centers), columns, [&](std::size_t i) {
        return QVariantList{factor * rows.radii[i], rows.types[static_cast<int>(i)], rows.rows[i]};
    });
}

void simulateMimetic(Run& run, const Columns& columns) {
    if (!run.has(param::input)) refuse(tr("A mimetic pattern needs an INPUT: the points to imitate."));
    if (!run.has(param::window) && !run.has(param::extent))
        refuse(tr("There is no window to draw in. Give a WINDOW or an EXTENT."));
    const PointInput input(run, Setting::Window);
    if (input.pattern.size() < 2)
        refuseScarce(tr("Too few points: the layer “%1” has %2 to analyse, and at least %3 are needed.",
                        input.table.name(), input.pattern.size(), 2));
    Pattern model = input.pattern;
    // The background is imitated as one more type.
    if (std::count(model.types.begin(), model.types.end(), backgroundType) > 0)
        std::replace(model.types.begin(), model.types.end(), backgroundType, static_cast<TypeId>(model.typeCount++));
    checkLimit(static_cast<double>(model.typeCount), limits::mimeticTypes, tr("types to imitate"));
    const EdgeCorrection correction(
        input.window(), Correction::Ripley,
        DistanceKernel::within(readDistances(run, input.plane.unit, usualReach(input)), input.tolerance));
    const std::uint64_t iterations =
        run.has(param::iterations) ? run.count(param::iterations, limits::iterations) : 1000 * model.size();
    run.note(tr("Iterations"), shown(iterations));
    Random random({readSeed(run), 0});
    MimeticProcess::Draw drawn = run.compute([&](const Progress& progress) {
        return MimeticProcess(correction, model, progress.part(0)).draw(iterations, 0, random, progress);
    });
    run.note(tr("Root mean square gap of L"), withUnit(drawn.mismatch, input.plane.unit));
    run.setNumber("MISMATCH", drawn.mismatch);
    writePlaces(run, input.plane, std::move(drawn.places), columns, [&](std::size_t i) {
        return QVariantList{QVariant(),
                            input.pattern.types[i] < 0 ? QString() : input.typeName(input.pattern.types[i])};
    });
}

} // namespace semis
