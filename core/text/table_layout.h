#pragma once

#include "core/text/record_splitter.h"

#include <span>

namespace semis {

/// How many records the layout is judged on.
inline constexpr std::size_t layoutSampleSize = 200;

/// A record that owns its cells.
struct SampledRecord {
    std::vector<std::string> cells;
    bool startsQuoted = false;
};

/// Where the table is among the records of a text file or a sheet.
struct TableLayout {
    std::size_t firstRow = 0;   ///< The records before this one are titles, blank lines and the header.
    std::size_t titleLines = 0; ///< Those of them that have text, the header aside.
    bool hasHeader = true;
    bool hasRowNames = false;       ///< As R writes them: the header has no cell above the first column.
    std::vector<std::string> names; ///< One for each column, some perhaps empty; none if the sample is blank.
};

/// The first records of the text that `open` gives.
std::vector<SampledRecord> sampleRecords(const std::function<RecordSplitter::Refill()>& open, char separator);
char findSeparator(const std::function<RecordSplitter::Refill()>& open);
/// Years and codes may name columns, unless the format says that `numbersAreData`.
TableLayout findLayout(std::span<const SampledRecord> sample, char separator, bool numbersAreData = false);

/// Without the blanks at either end.
std::string_view trimmed(std::string_view text);
/// Whether the text starts as a geometry in WKT does.
bool looksLikeWkt(std::string_view text);

/// The number of cells up to the last that is not blank.
template <class Cells> std::size_t usedWidth(const Cells& cells) {
    std::size_t width = cells.size();
    while (width > 0 && trimmed(cells[width - 1]).empty()) --width;
    return width;
}

} // namespace semis
