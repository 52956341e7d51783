#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

namespace semis {

/// As a separator: any run of spaces and tabs.
inline constexpr char blankSeparator = ' ';
/// As a separator: any run of tabs.
inline constexpr char aligningTabs = '\v';
/// As a separator: each line is one cell.
inline constexpr char noSeparator = '\n';

/// The cells of a line, or of several if a quotation runs over them. They last until the next record is read.
struct Record {
    std::vector<std::string_view> cells;
    std::int64_t line = 0; ///< From 1.
    bool startsQuoted = false;
    bool endsLine = true;     ///< False when the text stops without a line break.
    bool mayHideRows = false; ///< A quotation holds lines that have as many cells as a row.
    int strayQuotes = 0;      ///< Cells with a quotation mark that was kept as text.
};

/// Splits separated values as RFC 4180 does, except that a quotation mark which cannot be a quotation (an inch sign, a
/// ditto, one that would swallow the next rows) stays text. A line may have any length.
class RecordSplitter {
public:
    /// Appends more text, or returns false at the end.
    using Refill = std::function<bool(std::string&)>;

    /// `width` is the number of cells in a row, or 0 if that is not known yet. It settles doubtful quotation marks.
    RecordSplitter(Refill refill, char separator, std::size_t width = 0)
        : refill_(std::move(refill)), separator_(separator == aligningTabs ? '\t' : separator),
          dropsEmptyCells_(separator == aligningTabs), width_(width) {}

    static Refill once(std::string_view text);

    bool next(Record& record);

private:
    enum class Quotes {
        Standard,
        OneLine,  ///< A mark alone in its cell is text, and no quotation leaves its line.
        Undoubled ///< The marks inside a quotation were not doubled.
    };
    struct Span {
        std::size_t begin;
        std::size_t end;
        bool isQuoted;
    };

    /// Negative past the end.
    int at(std::size_t position) {
        return position < text_.size() || load(position) ? static_cast<unsigned char>(text_[position]) : -1;
    }
    bool load(std::size_t position);
    bool endsCell(int byte) const;
    std::size_t skipPadding(std::size_t position);
    bool closesCell(std::size_t position);
    std::size_t afterLineBreak(std::size_t position);
    std::size_t closingQuote(std::size_t open, Quotes quotes);
    /// Returns where the record ends.
    std::size_t split(std::size_t position, Quotes quotes, std::vector<Span>& spans);
    bool nextLineIsRow();
    std::string_view textOf(Span span) const { return {text_.data() + span.begin, span.end - span.begin}; }
    std::string_view unquoted(Span span, Record& record);

    Refill refill_;
    char separator_;
    bool dropsEmptyCells_;
    std::size_t width_;
    std::string text_;
    bool ended_ = false;
    std::size_t start_ = 0;
    std::int64_t line_ = 1;
    std::vector<Span> spans_;
};

} // namespace semis
