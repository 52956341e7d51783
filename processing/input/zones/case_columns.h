#pragma once

#include "processing/input/table/input_table.h"

namespace semis {

/// Where the tables of a scan keep what it reads. Absent columns are negative. Where a parameter is empty, SaTScan's
/// .geo, .cas and .pop files give their columns by position.
struct CaseColumns {
    /// The cases and the population may be in the table of the zones itself.
    CaseColumns(const InputTable& zones, const InputTable& cases, const InputTable& people);

    struct OfTable {
        int zone = -1;
        int amount = -1;
        int time = -1;
        QgsAttributeList strata;
    };

    int zoneId = -1;
    OfTable ofCases;
    OfTable ofPeople;
};

/// Whether it is one of SaTScan's files, with this extension and no line of names.
bool isSatScanFile(const InputTable& table, const QString& suffix);

} // namespace semis
