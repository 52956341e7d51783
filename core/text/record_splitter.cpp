#include "core/text/record_splitter.h"

#include "core/text/number_text.h"

#include <algorithm>
#include <utility>

namespace semis {
namespace {

constexpr auto notFound = std::string_view::npos;

bool endsLine(int byte) { return byte < 0 || byte == '\n' || byte == '\r'; }

} // namespace

RecordSplitter::Refill RecordSplitter::once(std::string_view text) {
    return [text](std::string& buffer) mutable {
        buffer += text;
        return !std::exchange(text, {}).empty();
    };
}

bool RecordSplitter::load(std::size_t position) {
    while (position >= text_.size() && !ended_) ended_ = !refill_(text_);
    return position < text_.size();
}

bool RecordSplitter::endsCell(int byte) const {
    return byte == separator_ || endsLine(byte) || (byte == '\t' && separator_ == blankSeparator);
}

std::size_t RecordSplitter::skipPadding(std::size_t position) {
    while (at(position) == ' ' || (at(position) == '\t' && separator_ != '\t')) ++position;
    return position;
}

bool RecordSplitter::closesCell(std::size_t position) {
    return endsCell(at(position)) || endsCell(at(skipPadding(position)));
}

std::size_t RecordSplitter::afterLineBreak(std::size_t position) {
    if (at(position) < 0) return position;
    return position + (at(position) == '\r' && at(position + 1) == '\n' ? 2 : 1);
}

std::size_t RecordSplitter::closingQuote(std::size_t open, Quotes quotes) {
    if (quotes == Quotes::OneLine && closesCell(open + 1)) return notFound;
    bool leftLine = false;
    for (std::size_t position = open + 1; at(position) >= 0; ++position) {
        if (endsLine(at(position)) && !std::exchange(leftLine, true) && (quotes != Quotes::Standard || nextLineIsRow()))
            return notFound;
        if (at(position) != '"') continue;
        if (quotes == Quotes::Undoubled) {
            if (at(position - 1) != '\\' && closesCell(position + 1)) return position;
        } else if (at(position + 1) == '"') {
            ++position;
        } else {
            return closesCell(position + 1) ? position : notFound;
        }
    }
    return notFound;
}

std::size_t RecordSplitter::split(std::size_t position, Quotes quotes, std::vector<Span>& spans) {
    const bool hasBlanks = separator_ == blankSeparator;
    spans.clear();
    for (;; ++position) {
        const std::size_t first = skipPadding(position);
        if (hasBlanks && endsLine(at(first))) return first;
        if (const std::size_t close = at(first) == '"' ? closingQuote(first, quotes) : notFound; close != notFound) {
            spans.push_back({first + 1, close, true});
            position = hasBlanks ? close + 1 : skipPadding(close + 1);
        } else {
            const std::size_t begin = hasBlanks ? first : position;
            for (position = first; !endsCell(at(position));) ++position;
            if (!dropsEmptyCells_ || position > first) spans.push_back({begin, position, false});
        }
        if (endsLine(at(position))) return position;
    }
}

/// Whether this line and the next look alike when each is split alone: numbers under numbers, or else a full width.
bool RecordSplitter::nextLineIsRow() {
    std::vector<Span> upper;
    std::vector<Span> lower;
    std::size_t position = split(start_, Quotes::OneLine, upper);
    while (at(position) >= 0 && endsLine(at(position))) ++position;
    split(position, Quotes::OneLine, lower);
    if (width_ > 0 && std::max(upper.size(), lower.size()) > width_) return false;
    bool sharesNumbers = false;
    for (std::size_t i = 0; i < std::min(upper.size(), lower.size()); ++i) {
        if (!isNumber(textOf(upper[i]))) continue;
        const NumberText::Kind below = parseNumber(textOf(lower[i])).kind;
        if (below == NumberText::Kind::Invalid && textOf(lower[i]) != "\"") return false;
        sharesNumbers = sharesNumbers || below == NumberText::Kind::Number;
    }
    return (sharesNumbers && lower.size() > 1) ||
           (upper.size() == lower.size() && upper.size() > 1 && (width_ == 0 || upper.size() == width_));
}

std::string_view RecordSplitter::unquoted(Span span, Record& record) {
    std::size_t end = span.begin;
    std::size_t separators = 0;
    bool leftLine = false;
    for (std::size_t position = span.begin; position < span.end; ++position) {
        const char byte = text_[position];
        const char following = position + 1 < span.end ? text_[position + 1] : '\0';
        if ((byte == '"' || byte == '\\') && following == '"') ++position;
        text_[end++] = text_[position];
        separators += byte == separator_ ? 1 : 0;
        if (!endsLine(byte) || (byte == '\r' && following == '\n')) continue;
        ++line_;
        record.mayHideRows = record.mayHideRows || (leftLine && width_ > 1 && separators + 1 == width_);
        leftLine = true;
        separators = 0;
    }
    return textOf({span.begin, end, true});
}

bool RecordSplitter::next(Record& record) {
    constexpr std::size_t keptBytes = 1 << 16;
    if (start_ > keptBytes && 2 * start_ > text_.size()) text_.erase(0, std::exchange(start_, 0));
    if (at(start_) < 0) return false;
    const std::size_t end = split(start_, Quotes::Standard, spans_);
    if (width_ > 0 && spans_.size() != width_ && textOf({start_, end, false}).find('"') != notFound) {
        std::vector<Span> others;
        for (const Quotes quotes : {Quotes::OneLine, Quotes::Undoubled}) {
            if (split(start_, quotes, others) != end || others.size() != width_) continue;
            spans_ = others;
            break;
        }
    }
    record.line = line_++;
    record.endsLine = at(end) >= 0;
    start_ = afterLineBreak(end);
    record.startsQuoted = !spans_.empty() && spans_[0].isQuoted;
    record.mayHideRows = false;
    record.strayQuotes = 0;
    record.cells.clear();
    for (const Span span : spans_) {
        record.cells.push_back(span.isQuoted ? unquoted(span, record) : textOf(span));
        record.strayQuotes += !span.isQuoted && record.cells.back().find('"') != notFound ? 1 : 0;
    }
    return true;
}

} // namespace semis
