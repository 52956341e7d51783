#include "core/zonal/concentration.h"

#include "core/support/columns.h"

#include <numeric>
#include <optional>

namespace semis {
namespace {

/// For each zone where a type is present: x is the zone's share of all types, and y its share of this one.
std::vector<Point> lorenzFrom(std::vector<Point> shares) {
    std::sort(shares.begin(), shares.end(), [](Point a, Point b) { return a.y / a.x < b.y / b.x; });
    const Point present = std::accumulate(shares.begin(), shares.end(), Point());
    std::vector<Point> curve{{0, 0}, {std::max(1 - present.x, 0.0), 0}};
    for (const Point step : shares) curve.push_back(curve.back() + step);
    return curve;
}

double giniOf(const std::vector<Point>& lorenz) {
    double below = 0;
    for (std::size_t i = 1; i < lorenz.size(); ++i)
        below += (lorenz[i].x - lorenz[i - 1].x) * (lorenz[i].y + lorenz[i - 1].y);
    return std::max(1 - below, 0.0);
}

double generalizedEntropy(std::span<const Point> shares, bool isEverywhere, double order) {
    if (order <= 0 && !isEverywhere) return undefined;
    // Written around the nearer of the two limits, where the plain formula would lose its digits.
    const bool nearOne = order > 0.5 || !isEverywhere;
    const double power = nearOne ? order - 1 : order;
    double sum = 0;
    for (const Point share : shares) {
        const double logRatio = std::log(share.y / share.x);
        sum += (nearOne ? share.y : share.x) * (power == 0 ? logRatio : std::expm1(power * logRatio) / power);
    }
    return sum / (nearOne ? order : order - 1);
}

/// Sums over the zones that every type's indices share.
struct Benchmarks {
    double squares = 0;
    double cubes = 0;
    double area = 0;
    std::size_t occupied = 0;
};

void addEllisonGlaeser(TypeConcentration& type, const Benchmarks& zones, double sizeSquares, double sizeFourths) {
    const double g = type.rawConcentration;
    const double h = type.sizeHerfindahl = sizeSquares;
    const double x2 = zones.squares;
    if (h > 1 - 1e-12 || zones.occupied < 2) return;
    type.gamma = (g - (1 - x2) * h) / ((1 - x2) * (1 - h));
    type.z = (g - (1 - x2) * h) / std::sqrt(2 * (square(h) * (x2 - 2 * zones.cubes + square(x2)) -
                                                 sizeFourths * (x2 - 4 * zones.cubes + 3 * square(x2))));
}

std::vector<double> contributions(const ZoneTable& table) {
    std::vector<double> parts(table.zoneCount());
    for (const Cell& cell : table.cells())
        parts[cell.zone] +=
            cell.amount / table.total() *
            std::log(cell.amount / table.zoneTotals()[cell.zone] / (table.typeTotals()[cell.type] / table.total()));
    for (double& part : parts) part = std::max(part, 0.0);
    return parts;
}

} // namespace

std::vector<double> sharesOf(std::span<const double> amounts) {
    return columnOf(amounts, [total = sumOf(amounts)](double amount) { return amount / total; });
}

std::vector<TypeConcentration> concentrationOfTypes(const ZoneTable& table, std::span<const double> areas, double order,
                                                    bool knowsSizes, std::vector<double> benchmark) {
    if (benchmark.empty()) benchmark = sharesOf(table.zoneTotals());
    Benchmarks zones{0, 0, std::accumulate(areas.begin(), areas.end(), 0.0), 0};
    for (const double share : benchmark) {
        zones.squares += square(share);
        zones.cubes += std::pow(share, 3);
        zones.occupied += share > 0 ? 1 : 0;
    }
    std::vector<std::vector<const Cell*>> cellsByType(table.typeCount());
    for (const Cell& cell : table.cells()) cellsByType[cell.type].push_back(&cell);
    std::vector<std::pair<double, double>> sizes(table.typeCount());
    for (const Cohort& cohort : table.cohorts()) {
        const double squared = square(cohort.weight / table.typeTotals()[cohort.type]);
        sizes[cohort.type].first += cohort.count * squared;
        sizes[cohort.type].second += cohort.count * square(squared);
    }
    std::vector<TypeConcentration> types(table.typeCount());
    for (std::size_t index = 0; index < types.size(); ++index) {
        if (cellsByType[index].empty()) continue;
        TypeConcentration& type = types[index] = {0, areas.empty() ? undefined : 0, 0, 0, 0, 0, zones.squares};
        std::vector<Point> shares;
        for (const Cell* cell : cellsByType[index]) {
            const double s = cell->amount / table.typeTotals()[index];
            const double x = benchmark[cell->zone];
            shares.push_back({x, s});
            type.theilAbsolute += s * std::log(s * static_cast<double>(table.zoneCount()));
            if (!areas.empty()) type.theilTopographic += s * std::log(s * zones.area / areas[cell->zone]);
            type.theilRelative += s * std::log(s / x);
            type.herfindahl += square(s);
            type.rawConcentration += s * (s - 2 * x);
        }
        if (!isDefined(type.theilRelative)) {
            type = {type.theilAbsolute, type.theilTopographic, undefined, undefined, undefined, type.herfindahl};
            continue;
        }
        type.rawConcentration = std::max(type.rawConcentration, 0.0);
        type.generalizedEntropy = generalizedEntropy(shares, shares.size() == zones.occupied, order);
        type.gini = giniOf(lorenzFrom(std::move(shares)));
        if (knowsSizes) addEllisonGlaeser(type, zones, sizes[index].first, sizes[index].second);
    }
    return types;
}

std::vector<Point> lorenzCurve(const ZoneTable& table, std::uint32_t type, std::span<const double> benchmark) {
    std::vector<Point> shares;
    for (const Cell& cell : table.cells())
        if (cell.type == type) shares.push_back({benchmark[cell.zone], cell.amount / table.typeTotals()[type]});
    return lorenzFrom(std::move(shares));
}

std::vector<double> specializations(const ZoneTable& table) {
    std::vector<double> values = contributions(table);
    for (std::size_t zone = 0; zone < values.size(); ++zone)
        values[zone] = ratio(values[zone] * table.total(), table.zoneTotals()[zone]);
    return values;
}

double localization(const ZoneTable& table) {
    const std::vector<double> parts = contributions(table);
    return std::accumulate(parts.begin(), parts.end(), 0.0);
}

std::vector<std::vector<LocalizationParts>> splitLocalization(const ZoneTable& table,
                                                              std::span<const Grouping> nesting) {
    std::vector<std::vector<LocalizationParts>> levels;
    std::vector<double> wholes = contributions(table);
    std::optional<ZoneTable> merged;
    for (const Grouping& grouping : nesting) {
        merged = (merged ? *merged : table).withZonesMerged(grouping.groupOf, grouping.groupCount);
        std::vector<double> sums(grouping.groupCount);
        for (std::size_t member = 0; member < wholes.size(); ++member) sums[grouping.groupOf[member]] += wholes[member];
        wholes = std::move(sums);
        levels.emplace_back();
        for (const double between : contributions(*merged))
            levels.back().push_back({std::max(wholes[levels.back().size()] - between, 0.0), between});
    }
    return levels;
}

} // namespace semis
