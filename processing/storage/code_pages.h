#pragma once

#include <QString>

#include <string>

namespace semis {

/// The code page in which these words, separated by spaces, read most like a language. Windows-1252 wins a tie.
QString likeliestCodePage(const std::string& words);

} // namespace semis
