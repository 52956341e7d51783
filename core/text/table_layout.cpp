#include "core/text/table_layout.h"

#include "core/text/angle_text.h"
#include "core/text/number_text.h"

#include <algorithm>
#include <array>
#include <map>
#include <set>

namespace semis {
namespace {

using Sample = std::span<const SampledRecord>;

std::size_t filledCount(const SampledRecord& record) {
    return std::count_if(record.cells.begin(), record.cells.end(),
                         [](const std::string& cell) { return !trimmed(cell).empty(); });
}

bool hasNumber(const SampledRecord& record) { return std::any_of(record.cells.begin(), record.cells.end(), isNumber); }

bool isComment(const SampledRecord& record) { return !record.cells.empty() && record.cells[0].starts_with("# "); }

/// A number, an angle or a geometry: what a cell of data holds, and a name seldom is.
bool isValue(std::string_view cell) { return isNumber(cell) || looksLikeWkt(cell) || parseAngle(cell); }

std::size_t commonWidth(Sample sample) {
    std::map<std::size_t, int> counts;
    std::size_t common = 0;
    for (const SampledRecord& record : sample)
        if (const std::size_t width = usedWidth(record.cells); width > 0 && ++counts[width] >= counts[common])
            common = width;
    return common;
}

/// The share of the lines that are cut into the most common number of cells, one aside.
double evenShare(Sample sample) {
    std::map<std::size_t, int> linesByWidth;
    int lines = 0;
    int even = 0;
    for (const SampledRecord& record : sample) {
        if (filledCount(record) == 0 || isComment(record)) continue;
        ++lines;
        if (record.cells.size() > 1) even = std::max(even, ++linesByWidth[record.cells.size()]);
    }
    return static_cast<double>(even) / std::max(lines, 1);
}

bool holdsSeveralNumbers(std::string_view cell) {
    Record words;
    RecordSplitter splitter(RecordSplitter::once(cell), blankSeparator);
    splitter.next(words);
    return words.cells.size() > 1 && !isValue(cell) &&
           std::count_if(words.cells.begin(), words.cells.end(), isNumber) > 1;
}

/// Whether a separator left numbers together in the last line, or cut the numbers but not the first line.
bool hidesColumns(Sample sample) {
    const std::vector<std::string>& last = std::find_if(sample.rbegin(), sample.rend(), filledCount)->cells;
    return std::any_of(last.begin(), last.end(), holdsSeveralNumbers) ||
           (sample[0].cells.size() == 1 && std::any_of(last.begin(), last.end(), [](std::string_view cell) {
                return trimmed(cell).find(' ') != std::string_view::npos;
            }));
}

/// Whether the lines have the same number of cells only once the empty ones are dropped.
bool isAlignedByTabs(Sample sample) {
    std::set<std::size_t> filled;
    std::set<std::size_t> widths;
    for (const SampledRecord& record : sample) {
        if (filledCount(record) < 2) continue;
        filled.insert(filledCount(record));
        widths.insert(usedWidth(record.cells));
    }
    return filled.size() == 1 && widths.size() > 1;
}

/// Whether the separator that cut the `first` sample lies inside the cells of the `second`: its header has none, or
/// it leaves numbers with a decimal point stuck together.
bool liesInCells(char separator, Sample first, Sample second) {
    if (evenShare(second) < evenShare(first)) return false;
    const auto decimalsIn = [](Sample sample) {
        std::ptrdiff_t count = 0;
        for (const SampledRecord& record : sample)
            count += std::count_if(record.cells.begin(), record.cells.end(), [](std::string_view cell) {
                const NumberText number = parseNumber(cell);
                return number.kind == NumberText::Kind::Number && number.mark == DecimalMark::Dot && !number.ambiguous;
            });
        return count;
    };
    const auto header =
        std::find_if(second.begin(), second.end(), [width = commonWidth(second)](const SampledRecord& record) {
            return filledCount(record) == width;
        });
    const auto holdsIt = [separator](const std::string& cell) { return cell.find(separator) != std::string::npos; };
    const bool namesColumns = header != second.end() && commonWidth(second) > commonWidth(first) &&
                              !hasNumber(*header) && std::none_of(header->cells.begin(), header->cells.end(), holdsIt);
    return (namesColumns && evenShare(second) > evenShare(first)) ||
           decimalsIn(second) > 2 * decimalsIn(first) + std::ssize(first) / 2;
}

/// The first record that is no title.
std::size_t findStart(Sample sample, std::size_t width) {
    const auto isTitle = [&](const SampledRecord& record) {
        return filledCount(record) < std::min<std::size_t>(width, 2) || isComment(record);
    };
    auto start = std::find_if_not(sample.begin(), sample.end(), isTitle);
    if (start == sample.end()) start = std::find_if(sample.begin(), sample.end(), filledCount);
    // A title of several cells shows by not fitting the table, when a line of names further down does.
    const auto last = std::find_if(sample.rbegin(), sample.rend(), filledCount);
    const auto fits = [&](const SampledRecord& record) {
        return filledCount(record) >= width && record.cells.size() == last->cells.size();
    };
    if (fits(*start) || trimmed(start->cells[0]).empty()) return start - sample.begin();
    const auto below = std::find_if(start + 1, sample.end(), fits);
    const bool isHeader = below != sample.end() && !hasNumber(*below) && std::any_of(below, sample.end(), hasNumber);
    return (isHeader ? below : start) - sample.begin();
}

/// Years and codes may name columns, so a line of values beside a word is a row only on further evidence.
bool isRow(const SampledRecord& first, Sample below) {
    bool hasValue = false;
    bool hasWord = false;
    bool isData = false;
    for (std::size_t column = 0; column < usedWidth(first.cells); ++column) {
        const std::string& cell = first.cells[column];
        const auto countBelow = [&](const auto& holds) {
            return std::count_if(below.begin(), below.end(), [&](const SampledRecord& record) {
                return column < record.cells.size() && holds(record.cells[column]);
            });
        };
        if (isValue(cell)) {
            const auto hasDecimals = [](std::string_view text) {
                return parseNumber(text).mark != DecimalMark::Unknown;
            };
            hasValue = true;
            isData = isData || !isNumber(cell) || (hasDecimals(cell) && countBelow(hasDecimals) > 0);
        } else if (2 * countBelow(isValue) > std::ssize(below)) {
            if (column == 0 || parseNumber(cell).kind == NumberText::Kind::Invalid) return false;
        } else {
            hasWord = true;
            isData =
                isData || (!cell.empty() && countBelow([&](const std::string& other) { return other == cell; }) > 0);
        }
    }
    return hasValue && (!hasWord || isData);
}

/// A decimal comma also adds a cell to each row, so with commas the names must be quoted, as R's are.
bool hasRowNames(const SampledRecord& header, Sample rows, char separator) {
    std::set<std::string> names;
    for (const SampledRecord& row : rows) {
        if (filledCount(row) == 0) continue;
        if (row.cells.size() != header.cells.size() + 1 || !names.insert(row.cells[0]).second) return false;
        if (separator == ',' && !(row.startsQuoted && header.startsQuoted)) return false;
    }
    return commonWidth(rows) == header.cells.size() + 1;
}

/// The words of a comment such as "# x y", in which NumPy puts the header.
std::vector<std::string> namesInComment(const SampledRecord& comment) {
    std::vector<std::string> names = comment.cells;
    names[0].erase(0, 1);
    if (trimmed(names[0]).empty()) names.erase(names.begin());
    return names;
}

} // namespace

std::string_view trimmed(std::string_view text) {
    const auto isBlank = [](char byte) { return byte == ' ' || (byte >= '\t' && byte <= '\r'); };
    while (!text.empty() && isBlank(text.front())) text.remove_prefix(1);
    while (!text.empty() && isBlank(text.back())) text.remove_suffix(1);
    return text;
}

bool looksLikeWkt(std::string_view text) {
    constexpr std::array<std::string_view, 10> kinds{
        "POINT",           "POLYGON",      "LINESTRING",   "MULTIPOINT",         "MULTIPOLYGON",
        "MULTILINESTRING", "CURVEPOLYGON", "MULTISURFACE", "GEOMETRYCOLLECTION", "SRID="};
    std::string head(trimmed(text).substr(0, 40));
    for (char& byte : head) byte = byte >= 'a' && byte <= 'z' ? static_cast<char>(byte - 'a' + 'A') : byte;
    return std::any_of(kinds.begin(), kinds.end(), [&](std::string_view kind) {
        if (!head.starts_with(kind)) return false;
        const std::size_t next = std::min(head.find_first_not_of(" ZM", kind.size()), head.size());
        return kind == kinds.back() || head.substr(next) == "EMPTY" ||
               (head[next] == '(' && head.find_first_of("0123456789", next) != std::string::npos);
    });
}

std::vector<SampledRecord> sampleRecords(const std::function<RecordSplitter::Refill()>& open, char separator) {
    constexpr std::size_t longestCell = 200;
    std::vector<SampledRecord> sample;
    RecordSplitter splitter(open(), separator);
    for (Record record; sample.size() < layoutSampleSize && splitter.next(record);) {
        SampledRecord& kept = sample.emplace_back(SampledRecord{{}, record.startsQuoted});
        for (const std::string_view cell : record.cells)
            kept.cells.emplace_back(cell.size() > longestCell && looksLikeWkt(cell)
                                        ? std::string(cell.substr(0, longestCell)) + cell.back()
                                        : std::string(cell));
        // Blanks part a comment's sign from its text.
        if (separator == blankSeparator && !kept.cells.empty() && kept.cells[0] == "#") kept.cells[0] += ' ';
    }
    return sample;
}

char findSeparator(const std::function<RecordSplitter::Refill()>& open) {
    const std::vector<SampledRecord> lines = sampleRecords(open, noSeparator);
    const auto isGeometry = [](const SampledRecord& line) {
        return looksLikeWkt(line.cells[0]) && (line.startsQuoted || trimmed(line.cells[0]).ends_with(')'));
    };
    if (std::any_of(lines.begin(), lines.end(), isGeometry) &&
        (isGeometry(lines[0]) || lines[0].cells[0].find_first_of(",;|\t") == std::string::npos) &&
        std::all_of(lines.begin() + 1, lines.end(),
                    [&](const SampledRecord& line) { return filledCount(line) == 0 || looksLikeWkt(line.cells[0]); }))
        return noSeparator;
    // A separator is right when it cuts nearly every line into the same number of cells. Commas come late,
    // because decimal commas do that too.
    char best = ',';
    double bestShare = 0;
    for (const char candidate : {'\t', ';', '|', ','}) {
        const std::vector<SampledRecord> sample = sampleRecords(open, candidate);
        if (candidate == '\t' && isAlignedByTabs(sample) && evenShare(sampleRecords(open, aligningTabs)) >= 0.6)
            return aligningTabs;
        if (const double share = evenShare(sample);
            bestShare < 0.6 ? share > bestShare : liesInCells(best, sampleRecords(open, best), sample)) {
            bestShare = share;
            best = candidate;
        }
    }
    const double blankShare = evenShare(sampleRecords(open, blankSeparator));
    if (bestShare < 0.5) return blankShare >= 0.5 && blankShare > bestShare ? blankSeparator : best;
    const bool mayBeBlanks = (best == '\t' || best == ',') && blankShare >= bestShare;
    return mayBeBlanks && hidesColumns(sampleRecords(open, best)) ? blankSeparator : best;
}

TableLayout findLayout(Sample sample, char separator, bool numbersAreData) {
    const std::size_t width = commonWidth(sample);
    if (width == 0) return {};
    const std::size_t start = findStart(sample, width);
    const Sample below = sample.subspan(start + 1);
    TableLayout layout{start + 1,
                       static_cast<std::size_t>(std::count_if(sample.begin(), sample.begin() + start, filledCount))};
    if (!isRow(sample[start], below) && !(numbersAreData && hasNumber(sample[start]))) {
        layout.names = sample[start].cells;
        layout.hasRowNames = hasRowNames(sample[start], below, separator);
        if (layout.hasRowNames) layout.names.insert(layout.names.begin(), std::string());
        return layout;
    }
    layout.firstRow = start;
    const std::size_t columns = std::max(width, sample[start].cells.size());
    if (start > 0 && isComment(sample[start - 1])) layout.names = namesInComment(sample[start - 1]);
    layout.hasHeader = layout.names.size() == columns;
    if (layout.hasHeader)
        --layout.titleLines;
    else
        layout.names.assign(columns, {});
    return layout;
}

} // namespace semis
