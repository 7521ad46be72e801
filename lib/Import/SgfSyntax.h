// What can be told about SGF before it is parsed. All of it works on bytes that are not yet
// decoded.
#pragma once

#include "Support/LLVM.h"

#include <string>

namespace gamec {

/// The offset of the first `(` that `;` and a property follow, or npos. At the start of `text`, the
/// `;` is enough.
size_t findSgfGame(StringRef text);

/// Old files spell names out, as in AddBlack, where only the capitals count.
std::string sgfPropertyName(StringRef written);

/// The first thing in `text` that reads as a property with a bearing on the position, as `SZ[`.
StringRef findPositionProperty(StringRef text);

/// The end of `value` if it seems to have run over its `]` and into a later property, whose `[` it
/// then leaves open. A `\` that was not meant as an escape does that, and so does a wrong character
/// set. Empty if `value` looks whole, or if nothing that matters is lost.
StringRef swallowedTail(StringRef value);

struct UnescapedProperty {
  StringRef name;
  StringRef value;
};

/// Little Golem writes its players' names with no escapes. If `game` starts with its header, takes
/// off `(;` and the properties before `SO`, and returns those.
SmallVector<UnescapedProperty, 8> takeLittleGolemHeader(StringRef &game);

} // namespace gamec
