// What can be told of a text without parsing it.
#pragma once

#include "Support/LLVM.h"

namespace gamec::lsp {

bool isWordCharacter(char c);
/// The word that `text` ends with, which may be empty.
StringRef lastWordOf(StringRef text);
/// A part of a longer word does not count.
bool hasWord(StringRef text, StringRef word);
bool endsInCommentOrString(StringRef text);

} // namespace gamec::lsp
