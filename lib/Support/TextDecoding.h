// From bytes as people save them to the one form that the readers see.
#pragma once

#include "Support/LLVM.h"

#include <string>

namespace gamec {

/// Whether decodeText would leave `bytes` alone because they are plain ASCII.
bool isPlainText(StringRef bytes);

/// Whether `bytes` are UTF-16 or UTF-32.
bool isWideText(StringRef bytes);

/// UTF-8 with LF line ends, no byte-order marks and only ASCII spaces. It reads UTF-8, UTF-16 and
/// UTF-32, and takes a byte that is not UTF-8 as Windows-1252. Fails on binary data.
Expected<std::string> decodeText(StringRef name, StringRef bytes);

struct DecodedCharacter {
  /// As it is saved.
  StringRef bytes;
  char32_t point;
  /// What decodeText gives for it, which may be nothing. It lasts only for the visit.
  StringRef text;
};

/// The steps of decodeText, for those who need to know where its text comes from. A zero byte is a
/// character like any other, and one that is cut short is left out.
void forEachCharacter(StringRef bytes, function_ref<void(const DecodedCharacter &)> visit);

} // namespace gamec
