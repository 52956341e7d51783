#include "processing/input/number_column.h"

namespace semis {

DecimalMark NumberColumn::findConvention(DecimalMark inDoubt) const {
    constexpr qint64 sampleSize = 2000;
    const QgsAttributeList columns = table_.fields().allAttributesList();
    std::map<DecimalMark, int> own;
    std::map<DecimalMark, int> others;
    bool hasUnmarked = false;
    table_.forEachRow(
        columns, false,
        [&](const Row& row) {
            for (const int column : columns) {
                const QVariant cell = row.feature.attribute(column);
                if (cell.type() != QVariant::String) continue;
                const NumberText number = parseNumber(cell.toString().toStdString());
                if (number.kind != NumberText::Kind::Number) continue;
                hasUnmarked = hasUnmarked || (column == column_ && number.mark == DecimalMark::Unknown);
                if (number.mark != DecimalMark::Unknown && !number.ambiguous)
                    ++(column == column_ ? own : others)[number.mark];
            }
        },
        sampleSize);
    if (own.size() == 1) return own.begin()->first;
    if (!own.empty()) return DecimalMark::Unknown;
    if (others.size() == 1) return others.begin()->first;
    if (inDoubt == DecimalMark::Dot && table_.hasSemicolons() && hasUnmarked) return DecimalMark::Unknown;
    if (inDoubt == DecimalMark::Dot && table_.hasSemicolons())
        table_.run().warn(tr("Layer “%1”, field “%2”: every number has a point before three digits, which was read as "
                             "a decimal point. If it groups thousands, remove it.",
                             table_.name(), table_.fields().at(column_).name()));
    return inDoubt == DecimalMark::Dot || table_.hasSemicolons() ? inDoubt : DecimalMark::Unknown;
}

std::optional<double> NumberColumn::readText(const Row& row, const std::string& text) {
    NumberText number = parseNumber(text, convention_.value_or(DecimalMark::Unknown));
    if (number.kind == NumberText::Kind::Missing) return std::nullopt;
    if (number.kind == NumberText::Kind::Invalid)
        table_.refuseCell(row, column_, tr("is not a number. Correct it, or empty the cell to leave the row out."));
    if (number.ambiguous && !convention_) {
        const DecimalMark written = number.mark;
        convention_ = findConvention(written);
        number = parseNumber(text, *convention_);
        if (number.mark != written)
            table_.run().warn(
                tr("Layer “%1”, field “%2”: “%3” was read as %4, since other cells have the other decimal mark.",
                   table_.name(), table_.fields().at(column_).name(), QString::fromStdString(text),
                   shown(number.value, 15)));
    }
    if (convention_ && number.mark != DecimalMark::Unknown && number.mark != *convention_)
        table_.refuseCell(row, column_,
                          tr("leaves it unclear whether a comma or a dot marks decimals or thousands. Write the "
                             "numbers without thousands separators, and with a decimal point."));
    return number.value;
}

std::optional<double> NumberColumn::read(const Row& row) {
    const QVariant cell = row.feature.attribute(column_);
    if (cell.isNull()) return std::nullopt;
    bool isNumber = false;
    const double stored = cell.type() == QVariant::String ? 0 : cell.toDouble(&isNumber);
    const std::optional<double> value = isNumber ? stored : readText(row, cell.toString().toStdString());
    if (!value || std::isnan(*value)) return std::nullopt;
    if (std::abs(*value) >= limits::magnitude)
        table_.refuseCell(row, column_, tr("is too large. If it stands for a missing value, empty the cell."));
    if (sign_ != Sign::Any && *value < 0)
        table_.refuseCell(row, column_, tr("is negative. If it stands for a missing value, empty the cell."));
    if (sign_ == Sign::Positive && *value == 0)
        table_.refuseCell(row, column_, tr("must be above 0. Correct it, or empty the cell to leave the row out."));
    return value;
}

void requireVariation(std::span<const double> values, const QString& field) {
    if (std::adjacent_find(values.begin(), values.end(), std::not_equal_to<>()) == values.end())
        refuse(tr("The field “%1” has the same value everywhere. Choose another.", field));
}

void Omissions::warn(const InputTable& table, const QString& reason) const {
    if (count_ > 0)
        table.run().warn(
            tr("Layer “%1”: rows left out %2: %3, starting with row %4.", table.name(), reason, count_, firstRow_));
}

} // namespace semis
