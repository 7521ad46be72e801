// Well-known formats that are not read. They are told apart so that an error can name them.
#pragma once

#include "Support/Sources.h"

#include <optional>

namespace gamec::graphs {

constexpr uint64_t bytesThatTellAFormat = 4096;

std::optional<StringRef> binaryFormatOf(StringRef bytes);
std::optional<StringRef> unreadTextFormatOf(StringRef text);
/// For the root element of an XML file that is not GraphML.
std::string xmlFormatOf(StringRef root);

Error refuseFormat(const Sources &sources, StringRef where, StringRef format);
Error refuseBinaryFormat(StringRef path, StringRef format);

} // namespace gamec::graphs
