// SGF's `CA`. Shift_JIS, Big5, GBK and ISO 2022 use the bytes of `\` and `]` inside characters, so
// a game must be decoded before it is parsed, and its `CA` found before it is decoded.
#pragma once

#include "Support/Sources.h"

namespace gamec {

struct DecodedSgf {
  /// A file of `sources`.
  StringRef text;
  /// Why the text may be decoded wrongly, if it does not parse cleanly and that could be the cause.
  std::string doubt;
};

/// `file` again, with each game read in the character set that it names.
Expected<DecodedSgf> decodeSgf(Sources &sources, StringRef file);

} // namespace gamec
