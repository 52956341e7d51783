#pragma once

#include "processing/support/qgis_compat.h"

namespace semis {

/// A column of an output. A bare name is one of reals.
struct Column {
    Column(const char* name, compat::FieldType type = compat::realField) : name(name), type(type) {}

    static Column text(const char* name) { return {name, compat::textField}; }
    static Column whole(const char* name) { return {name, compat::integerField}; }

    QString name;
    compat::FieldType type;
};

using Columns = QList<Column>;

} // namespace semis
