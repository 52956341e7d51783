#pragma once

#include "core/pattern/point.h"
#include "core/zonal/zone_table.h"

namespace semis {

struct TypeConcentration {
    double theilAbsolute = undefined;
    double theilTopographic = undefined;
    double theilRelative = undefined;
    double generalizedEntropy = undefined;
    double gini = undefined;
    double herfindahl = undefined;
    double rawConcentration = undefined; ///< Ellison and Glaeser's G,
    double sizeHerfindahl = undefined;   ///< their H,
    double gamma = undefined;
    double z = undefined;
};

/// The zones' shares of some amounts.
std::vector<double> sharesOf(std::span<const double> amounts);

/// Types are compared with the zones' `benchmark` shares, or if that is empty, with their shares of all types. One that
/// is present where its benchmark is 0 has only its absolute and topographic indices. `areas` may be empty. The indices
/// that need the individuals' sizes are left undefined unless `knowsSizes`.
std::vector<TypeConcentration> concentrationOfTypes(const ZoneTable& table, std::span<const double> areas, double order,
                                                    bool knowsSizes, std::vector<double> benchmark = {});

/// A type's cumulative share against that of the benchmark, over the zones by rising ratio.
std::vector<Point> lorenzCurve(const ZoneTable& table, std::uint32_t type, std::span<const double> benchmark);

/// Each zone's divergence from the whole table; undefined for an empty one.
std::vector<double> specializations(const ZoneTable& table);
/// Cutrini's index.
double localization(const ZoneTable& table);

/// What a group of zones brings to the localisation. Over the groups of a level, the parts add up to it.
struct LocalizationParts {
    double within = 0;
    double between = 0;
};

/// For each level of the nesting, finest first. Transpose the table to group its types.
std::vector<std::vector<LocalizationParts>> splitLocalization(const ZoneTable& table,
                                                              std::span<const Grouping> nesting);

} // namespace semis
