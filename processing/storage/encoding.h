#pragma once

#include <QSet>
#include <QString>

#include <string>
#include <string_view>

namespace semis {

inline constexpr const char* utf8 = "UTF-8";

/// Watches the bytes of a text, and tells its encoding. UTF-16 and UTF-32 are not its concern.
class EncodingSurvey {
public:
    /// The bytes must not stop in the middle of a character.
    void add(std::string_view bytes);

    bool isAscii() const { return words_.isEmpty(); }
    bool isUtf8() const { return invalidWords_ == 0; }
    /// Some words are UTF-8 and others are not.
    bool isMixed() const;
    /// UTF-8, or the likeliest code page, by a name that both Qt and GDAL know.
    QString encoding() const;

private:
    QSet<QByteArray> words_; ///< Some of those that go beyond ASCII.
    qint64 validWords_ = 0;
    qint64 invalidWords_ = 0;
    bool hasValidLatin_ = false;
};

/// Whether QGIS shows this name for a layer on which nobody chose an encoding.
bool isDefaultEncoding(const QString& name);

/// The name by which Qt and GDAL both know an encoding that a user named. Refuses an unknown one.
QString knownEncoding(const QString& name);

/// In UTF-8. The bytes must not stop in the middle of a character, nor hold a NUL.
std::string decoded(const std::string& bytes, const QString& encoding);

} // namespace semis
