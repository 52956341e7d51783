#pragma once

#include "core/pattern/point.h"

#include <qgsgeometry.h>

#include <QVariant>

#include <string_view>
#include <vector>

namespace semis {

/// One stored value. It lasts as long as its column.
struct StoredCell {
    enum class Kind : unsigned char { Null, Text, Real, Whole, Place, Shape, Other };

    Kind kind = Kind::Null;
    std::string_view bytes; ///< UTF-8 for a text.

    bool isNumber() const { return kind == Kind::Real || kind == Kind::Whole; }
    double number() const;
    Point place() const;
    QVariant value() const;
    QgsGeometry geometry() const;
};

/// The cells of one field, or the geometries, packed end to end: about two bytes each beyond their content.
class StoredColumn {
public:
    void addText(std::string_view text) { add(text.empty() ? StoredCell::Kind::Null : StoredCell::Kind::Text, text); }
    void addValue(const QVariant& value);
    void addGeometry(const QgsGeometry& geometry);

    std::size_t size() const { return size_; }
    StoredCell at(std::size_t row) const;

private:
    void add(StoredCell::Kind kind, std::string_view bytes);

    /// Several, since one that kept doubling would copy its bytes again and again, and hold them twice.
    std::vector<std::vector<char>> blocks_;
    std::vector<std::pair<std::uint32_t, std::uint32_t>> marks_; ///< The block and the offset of every few cells.
    std::size_t size_ = 0;
};

/// A list of whole numbers that mostly go up by one, such as feature ids.
class NumberRuns {
public:
    void add(qint64 number) {
        if (size_ == 0 || number != at(size_ - 1) + 1) starts_.emplace_back(size_, number);
        ++size_;
    }
    qint64 at(std::size_t index) const;
    std::size_t size() const { return size_; }

private:
    std::vector<std::pair<std::size_t, qint64>> starts_;
    std::size_t size_ = 0;
};

/// One reading of a table. The columns that were not asked for are empty.
struct StoredRows {
    std::vector<StoredColumn> columns;
    StoredColumn shapes;
    NumberRuns ids;
};

/// A cell as text; numbers keep every digit, and whole ones have no decimals.
QString cellText(const QVariant& cell);

} // namespace semis
