#pragma once

namespace semis {

/// The version of the columns of OUTPUT_SIMULATIONS, stored in its `format` column.
inline constexpr int simulationFormat = 1;

/// Those columns, as columnsNamed takes them. From `theo` on, only the rows of the observed curve fill them.
inline constexpr const char* simulationColumns = "reference$ neighbor$ simulation# r value sector# run$ format# theo "
                                                 "n# function$ unit$ null_model$ above$ below$ controls#";

} // namespace semis
