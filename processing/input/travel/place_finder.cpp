#include "processing/input/travel/place_finder.h"

#include <QRegularExpression>

namespace semis {

int PlaceFinder::find(const QVariant& name) {
    int place = places_.find(name);
    // A text file does not tell the number 3 from the code 3.
    bool isNumber = false;
    const double number = name.toString().toDouble(&isNumber);
    if (place == Labels::none && isNumber && !name.toString().startsWith('0')) place = places_.find(number);
    if (place != Labels::none) isListed[place] = true;
    return place;
}

int PlaceFinder::find(const StoredCell& cell) {
    const auto [known, isNew] = byBytes_.try_emplace(cell.bytes);
    if (isNew) known->second = find(cell.value());
    return known->second;
}

int PlaceFinder::findColumn(const QString& name) {
    if (const int place = find(name); place != Labels::none) return place;
    static const QRegularExpression forbidden(R"([^\p{L}\d._])");
    for (int place = byRName_.isEmpty() ? 0 : places_.size(); place < places_.size(); ++place) {
        const QString own = places_.name(place);
        const QString rewritten = (own.front().isLetter() ? "" : "X") + QString(own).replace(forbidden, ".");
        byRName_[rewritten] = byRName_.contains(rewritten) ? Labels::none : place;
    }
    const int place = byRName_.value(name, Labels::none);
    if (place != Labels::none) isListed[place] = true;
    return place;
}

} // namespace semis
