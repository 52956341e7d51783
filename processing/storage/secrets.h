#pragma once

#include <QString>

namespace semis {

/// A source or a destination as logs, reports and projects may hold it. A path stays as it is. A connection or an
/// address is rebuilt from the parts that are known to be no secret.
QString shownSource(const QString& source);

/// A library's message, without the passwords and the queries of the addresses that it quotes.
QString withoutSecrets(QString message);

/// Whether a source holds a password or a key.
bool holdsSecret(const QString& source);

} // namespace semis
