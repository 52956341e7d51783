#include "processing/storage/secrets.h"

#include <QFileInfo>
#include <QRegularExpression>
#include <QUrl>

namespace semis {
namespace {

const QString settingValue = R"((?:'(?:\\.|[^'\\])*'?|"(?:\\.|[^"\\])*"(?:\."(?:\\.|[^"\\])*")?|\{[^}]*\}|\S*))";
const QString secretName = R"(\w*(?:pass(?:word|wd)?|pwd|token|secret|api_?key|signature)\s*=\s*)";

QString plainAddresses(QString text) {
    static const QRegularExpression login(R"(://[^/\s'"]*@)");
    static const QRegularExpression query(R"(((?:https?|ftp|postgresql)://[^?\s'"]*)\?[^\s'"|]*)");
    return text.replace(login, "://").replace(query, R"(\1)");
}

QString safeSettings(const QString& connection) {
    // QGIS takes all that follows sql= as the filter.
    static const QRegularExpression part(R"((?:(sql)=.*|([\w:-]+)\s*=(?: +(?=['"]))?)" + settingValue + R"(|\(\w+\)))",
                                         QRegularExpression::DotMatchesEverythingOption);
    static const QStringList safe{"service", "dbname",  "database", "host", "server",   "port",    "user",
                                  "sslmode", "authcfg", "key",      "srid", "type",     "table",   "tables",
                                  "schema",  "column",  "sql",      "url",  "typename", "version", "srsname"};
    QStringList kept;
    for (auto parts = part.globalMatch(connection); parts.hasNext();) {
        const QRegularExpressionMatch one = parts.next();
        const QString name = (one.captured(1) + one.captured(2)).toLower();
        // A part may hold others: a query through a link, or a list split by semicolons.
        if ((name.isEmpty() || safe.contains(name)) && !holdsSecret(plainAddresses(one.captured())))
            kept << plainAddresses(one.captured());
    }
    return kept.join(' ');
}

} // namespace

bool holdsSecret(const QString& source) {
    static const QRegularExpression secret(secretName + R"(|://[^/\s]*:[^/\s]*@)",
                                           QRegularExpression::CaseInsensitiveOption);
    return QUrl::fromPercentEncoding(source.toUtf8()).contains(secret);
}

QString shownSource(const QString& source) {
    static const QRegularExpression prefixed(
        R"(^((?:\w+://)?(?:\w{2,}:(?!//))?)(.*?)(\|layer\w+=[^=]*(?:\|subset=.*)?)?$)",
        QRegularExpression::DotMatchesEverythingOption);
    static const QRegularExpression address(R"(^\S*\b(?:https?|ftp|postgresql)://)");
    static const QRegularExpression remote(R"(^(?:\w+://)?\w{2,}:|^\w+ ?=)");
    if (QFileInfo::exists(source.section('|', 0, 0))) return source;
    const QRegularExpressionMatch parts = prefixed.match(source);
    if (const auto url = address.match(source); url.hasMatch() && !url.captured().contains('='))
        return withoutSecrets(source);
    const QString body = parts.captured(2);
    const bool isLocal = !source.contains(remote) || parts.captured(1).endsWith("file:") || body.startsWith("file:") ||
                         body.startsWith('?') || !body.contains(QRegularExpression("[=@]"));
    if (isLocal && !holdsSecret(source)) return source;
    return parts.captured(1) + safeSettings(body) + parts.captured(3);
}

QString withoutSecrets(QString message) {
    static const QRegularExpression setting(secretName + settingValue, QRegularExpression::CaseInsensitiveOption);
    return plainAddresses(message.remove(setting));
}

} // namespace semis
