#include "processing/input/table/stored_rows.h"

#include "processing/support/qgis_compat.h"

#include <QDataStream>
#include <QLocale>

#include <cstring>

namespace semis {
namespace {

using Kind = StoredCell::Kind;

/// A cell starts with one byte: its kind, and its length unless that is `longCell` or more and follows.
constexpr unsigned int lengthBits = 5;
constexpr std::size_t longCell = (1U << lengthBits) - 1;
constexpr std::size_t cellsPerMark = 8;
constexpr std::size_t blockSize = 3 << 20U;

template <class T> std::string_view rawBytes(const T& value) {
    return {reinterpret_cast<const char*>(&value), sizeof value};
}

template <class T> T fromRaw(const char* bytes) {
    T value;
    std::memcpy(&value, bytes, sizeof value);
    return value;
}

std::string_view viewOf(const QByteArray& bytes) { return {bytes.constData(), static_cast<std::size_t>(bytes.size())}; }

QByteArray arrayOf(std::string_view bytes) {
    return QByteArray::fromRawData(bytes.data(), static_cast<int>(bytes.size()));
}

qint64 wholeIn(std::string_view bytes) {
    return bytes.size() == sizeof(qint32) ? fromRaw<qint32>(bytes.data()) : fromRaw<qint64>(bytes.data());
}

} // namespace

double StoredCell::number() const {
    return kind == Kind::Real ? fromRaw<double>(bytes.data()) : static_cast<double>(wholeIn(bytes));
}

Point StoredCell::place() const { return fromRaw<Point>(bytes.data()); }

QVariant StoredCell::value() const {
    QVariant value;
    if (kind == Kind::Text) return QString::fromUtf8(bytes.empty() ? "" : bytes.data(), static_cast<int>(bytes.size()));
    if (kind == Kind::Real) return number();
    if (kind == Kind::Whole) return wholeIn(bytes);
    if (kind != Kind::Other) return value;
    QDataStream stream(arrayOf(bytes));
    stream >> value;
    return value;
}

QgsGeometry StoredCell::geometry() const {
    if (kind == Kind::Place) return QgsGeometry::fromPointXY({place().x, place().y});
    QgsGeometry geometry;
    if (kind == Kind::Shape) geometry.fromWkb(arrayOf(bytes));
    return geometry;
}

void StoredColumn::add(Kind kind, std::string_view bytes) {
    if (size_++ % cellsPerMark == 0) {
        if (blocks_.empty())
            blocks_.emplace_back();
        else if (blocks_.back().size() > blockSize)
            blocks_.emplace_back().reserve(blockSize + blockSize / 4);
        marks_.emplace_back(blocks_.size() - 1, blocks_.back().size());
    }
    std::vector<char>& block = blocks_.back();
    const std::size_t length = bytes.size();
    block.push_back(static_cast<char>(static_cast<unsigned int>(kind) << lengthBits | std::min(length, longCell)));
    if (length >= longCell) block.insert(block.end(), rawBytes(length).begin(), rawBytes(length).end());
    block.insert(block.end(), bytes.begin(), bytes.end());
}

void StoredColumn::addValue(const QVariant& value) {
    const int type = value.userType();
    if (compat::isNull(value)) return add(Kind::Null, {});
    if (type == QMetaType::QString) return add(Kind::Text, viewOf(value.toString().toUtf8()));
    if (type == QMetaType::Double) return add(Kind::Real, rawBytes(value.toDouble()));
    if (type == QMetaType::Int || type == QMetaType::LongLong) {
        const qint64 whole = value.toLongLong();
        const auto narrow = static_cast<qint32>(whole);
        return add(Kind::Whole, narrow == whole ? rawBytes(narrow) : rawBytes(whole));
    }
    QByteArray bytes;
    QDataStream stream(&bytes, QIODevice::WriteOnly);
    stream << value;
    add(Kind::Other, viewOf(bytes));
}

void StoredColumn::addGeometry(const QgsGeometry& geometry) {
    if (geometry.isNull()) return add(Kind::Null, {});
    if (geometry.wkbType() != compat::point) return add(Kind::Shape, viewOf(geometry.asWkb()));
    const auto* point = static_cast<const QgsPoint*>(geometry.constGet());
    add(Kind::Place, rawBytes(Point{point->x(), point->y()}));
}

StoredCell StoredColumn::at(std::size_t row) const {
    const auto [block, offset] = marks_.at(row / cellsPerMark);
    const char* next = &blocks_[block][offset];
    for (std::size_t skipped = row % cellsPerMark;; --skipped) {
        const auto head = static_cast<unsigned char>(*next++);
        std::size_t length = head & longCell;
        if (length == longCell) length = fromRaw<std::size_t>(std::exchange(next, next + sizeof length));
        if (skipped == 0) return {static_cast<Kind>(head >> lengthBits), {next, length}};
        next += length;
    }
}

qint64 NumberRuns::at(std::size_t index) const {
    const auto start = index >= starts_.back().first
                           ? starts_.end() - 1
                           : std::partition_point(starts_.begin(), starts_.end(), [&](const auto& run) {
                                 return run.first <= index;
                             }) - 1;
    return start->second + static_cast<qint64>(index - start->first);
}

QString cellText(const QVariant& cell) {
    if (compat::isNull(cell)) return {};
    if (cell.userType() != QMetaType::Double) return cell.toString();
    const double value = cell.toDouble();
    return QString::number(value + 0.0, value == std::floor(value) && std::abs(value) < 1e18 ? 'f' : 'g',
                           QLocale::FloatingPointShortest);
}

} // namespace semis
