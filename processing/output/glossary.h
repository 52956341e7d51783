#pragma once

#include <QString>

#include <vector>

namespace semis {

struct Definition {
    QString name;
    QString meaning;
};

/// The words that a report explains where they first appear.
std::vector<Definition> terms();

/// A column's alias and comment; empty for an unknown one.
Definition columnMeaning(const QString& algorithm, const QString& column);

} // namespace semis
