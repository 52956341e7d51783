#include "processing/input/table/number_column.h"

#include <QRegularExpression>

namespace semis {

void declareMissingValues(Form& form) {
    form.text(param::missingValues, tr("Codes for unknown values"))
        .optional()
        .advanced()
        .since(Release::Second)
        .help(tr("Such as -999, or several with semicolons between them. In any field of numbers, they count as empty "
                 "cells."));
}

NumberColumn::NumberColumn(const InputTable& table, int column, Sign sign)
    : table_(table), column_(column), sign_(sign) {
    const Run& run = table.run();
    if (!exists() || !run.has(param::missingValues)) return;
    QStringList items;
    for (const QVariant& item : itemsOf(run.parameters().value(param::missingValues))) items << item.toString();
    const QString list = items.join(';');
    for (const QString& code :
         list.split(QRegularExpression(list.contains(';') ? ";" : "[,\\s]"), Qt::SkipEmptyParts)) {
        if (const NumberText number = parseNumber(code.toStdString()); number.kind == NumberText::Kind::Number)
            missingNumbers_.push_back(number.value);
        else
            missingWords_ << code.trimmed();
    }
}

bool NumberColumn::isCode(const QString& text) const {
    if (missingWords_.contains(text.trimmed(), Qt::CaseInsensitive)) return true;
    const NumberText number = missingNumbers_.empty() ? NumberText() : parseNumber(text.toStdString());
    return number.kind == NumberText::Kind::Number &&
           std::find(missingNumbers_.begin(), missingNumbers_.end(), number.value) != missingNumbers_.end();
}

DecimalMark NumberColumn::findConvention(DecimalMark inDoubt) const {
    constexpr qint64 sampleSize = 2000;
    std::map<DecimalMark, int> own;
    std::map<DecimalMark, int> others;
    bool hasUnmarked = false;
    const auto weigh = [](std::string_view cell, std::map<DecimalMark, int>& marks) {
        const NumberText number = parseNumber(withoutPercent(cell));
        if (number.kind == NumberText::Kind::Number && number.mark != DecimalMark::Unknown && !number.ambiguous)
            ++marks[number.mark];
        return number.kind == NumberText::Kind::Number && number.mark == DecimalMark::Unknown;
    };
    for (qint64 number = 1; number <= table_.rowCount() && (number <= sampleSize || own.empty()); ++number)
        if (const StoredCell cell = Row{table_, number}.cell(column_); cell.kind == StoredCell::Kind::Text)
            hasUnmarked = weigh(cell.bytes, own) || hasUnmarked;
    for (const SampledRecord& row : table_.sample())
        for (int column = 0; column < table_.fields().count(); ++column)
            if (column != column_ && table_.fields().at(column).type() == compat::textField)
                weigh(row.cells[column], others);
    if (own.size() == 1) return own.begin()->first;
    if (!own.empty()) return DecimalMark::Unknown;
    if (others.size() == 1) return others.begin()->first;
    if (inDoubt == DecimalMark::Dot && table_.schema().hasSemicolons && hasUnmarked) return DecimalMark::Unknown;
    if (inDoubt == DecimalMark::Dot && table_.schema().hasSemicolons)
        table_.run().warn(tr("Layer “%1”, field “%2”: every number has a point before three digits, which was read as "
                             "a decimal point. If it groups thousands, remove it.",
                             table_.name(), table_.fieldName(column_)));
    return inDoubt == DecimalMark::Dot || table_.schema().hasSemicolons ? inDoubt : DecimalMark::Unknown;
}

void NumberColumn::keepTo(Spelling spelling, const Row& row) {
    if (spelling_ != Spelling::Unknown)
        table_.refuseCell(
            row, column_,
            tr("is not written like the cells above it, and may be in another unit. Write them all alike."));
    spelling_ = spelling;
    if (spelling == Spelling::Percent)
        table_.run().warn(
            tr("Layer “%1” has percentages, which were read as written. They must not serve as numbers of individuals.",
               table_.name()));
    if (spelling != Spelling::Plain)

        table_.run().infer({.layer = table_.name(),
                            .subject = tr("field “%1”", table_.fieldName(column_)),
                            .finding = spelling == Spelling::Percent ? tr("percentages, as written") : tr("minutes"),
                            .evidence = tr("it holds “%1”", row.text(column_))});
}

std::optional<double> NumberColumn::readText(const Row& row, std::string_view text) {
    NumberText number = parseNumber(text, convention_.value_or(DecimalMark::Unknown));
    Spelling spelling = Spelling::Plain;
    if (number.kind == NumberText::Kind::Invalid) {
        const std::optional<double> minutes = allowsDurations_ ? parseDuration(text) : std::nullopt;
        spelling = minutes ? Spelling::Duration : Spelling::Percent;
        text = withoutPercent(text);
        number = minutes ? NumberText{NumberText::Kind::Number, *minutes}
                         : parseNumber(text, convention_.value_or(DecimalMark::Unknown));
    }
    if (spelling != spelling_ && number.kind == NumberText::Kind::Number && number.value != 0) keepTo(spelling, row);
    if (number.kind == NumberText::Kind::Missing) return std::nullopt;
    if (number.kind == NumberText::Kind::Invalid) {
        if (isCode(row.text(column_))) return std::nullopt;
        if (allowsDurations_ && parseDuration(std::string(text) + ":00"))
            table_.refuseCell(row, column_,
                              tr("may be hours and minutes, or minutes and seconds. Write durations as hh:mm:ss."));
        table_.refuseCell(row, column_,
                          tr("is not a number. Correct it, or to leave the row out, empty the cell or list this text "
                             "in MISSING_VALUES."));
    }
    if (number.ambiguous && !convention_) {
        const DecimalMark written = number.mark;
        convention_ = findConvention(written);
        number = parseNumber(text, *convention_);
        if (number.mark != written)
            table_.run().warn(
                tr("Layer “%1”, field “%2”: “%3” was read as %4, since other cells have the other decimal mark.",
                   table_.name(), table_.fieldName(column_), row.text(column_), shown(number.value, 15)));
    }
    if (convention_ && number.mark != DecimalMark::Unknown && number.mark != *convention_)
        table_.refuseCell(row, column_,
                          tr("leaves it unclear whether a comma or a dot marks decimals or thousands. Write the "
                             "numbers without thousands separators, and with a decimal point."));
    return number.value;
}

std::optional<double> NumberColumn::read(const Row& row) {
    const StoredCell cell = row.cell(column_);
    std::optional<double> value;
    if (cell.isNumber())
        value = cell.number();
    else if (cell.kind == StoredCell::Kind::Text)
        value = readText(row, cell.bytes);
    else if (cell.kind == StoredCell::Kind::Other)
        value = cell.value().userType() == QMetaType::Bool ? cell.value().toDouble()
                                                           : readText(row, row.text(column_).toStdString());
    if (!value || std::isnan(*value) || std::count(missingNumbers_.begin(), missingNumbers_.end(), *value) > 0)
        return std::nullopt;
    if (std::abs(*value) >= limits::magnitude)
        table_.refuseCell(row, column_,
                          tr("is too large. If it stands for a missing value, list it in MISSING_VALUES."));
    if (sign_ != Sign::Any && *value < 0)
        table_.refuseCell(row, column_,
                          tr("is negative. If it stands for a missing value, list it in MISSING_VALUES."));
    extremes_.add(*value);
    if (sign_ == Sign::Positive && *value == 0)
        table_.refuseCell(row, column_, tr("must be above 0. Correct it, or empty the cell to leave the row out."));
    return value;
}

void NumberColumn::warnOfCodes() const {
    for (const double code : extremes_.likelyCodes())
        table_.run().warn(
            tr("Layer “%1”, field “%2”: %3 lies far from all the other values, and was used like them. If it "
               "stands for a missing value, list it in MISSING_VALUES.",
               table_.name(), table_.fieldName(column_), shown(code, 12)));
}

void requireVariation(std::span<const double> values, const QString& field) {
    if (std::adjacent_find(values.begin(), values.end(), std::not_equal_to<>()) == values.end())
        refuseScarce(tr("The field “%1” has the same value everywhere. Choose another.", field));
}

void Omissions::warn(const InputTable& table, const QString& reason) const {
    if (count_ == 0) return;
    table.run().infer(
        {.layer = table.name(), .subject = tr("rows left out"), .finding = shown(count_), .evidence = reason});
    table.run().warn(
        tr("Layer “%1”: rows left out %2: %3, starting with row %4.", table.name(), reason, count_, firstRow_));
}

std::optional<double> readIndividuals(const Row& row, NumberColumn& counts) {
    const std::optional<double> count = counts.readOr(row, 1);
    if (count && *count != std::floor(*count))
        row.table.refuseCell(row, counts.column(),
                             tr("is not a whole number of individuals. For a size, use a weight."));
    return count;
}

} // namespace semis
