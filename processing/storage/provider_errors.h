#pragma once

#include <QObject>

#include <memory>

namespace semis {

/// Keeps the first failure that a provider of databases or services logs while it lives. They tell of a lost
/// connection or a failed page in no other way, and end their rows as if that were all.
class ProviderErrors {
public:
    explicit ProviderErrors(const QString& provider);
    ~ProviderErrors();
    ProviderErrors(const ProviderErrors&) = delete;
    ProviderErrors& operator=(const ProviderErrors&) = delete;

    /// Empty if there is none.
    QString first() const;

private:
    struct Heard;

    std::shared_ptr<Heard> heard_;
    QMetaObject::Connection connection_;
};

} // namespace semis
