#include "Lsp/Words.h"

#include "llvm/ADT/StringExtras.h"

namespace gamec::lsp {

bool isWordCharacter(char c) { return llvm::isAlnum(c) || c == '_'; }

StringRef lastWordOf(StringRef text) {
  const auto other = llvm::find_if_not(llvm::reverse(text), isWordCharacter);
  return text.take_back(other - llvm::reverse(text).begin());
}

bool hasWord(StringRef text, StringRef word) {
  while (!(text = text.drop_until(isWordCharacter)).empty()) {
    const StringRef next = text.take_while(isWordCharacter);
    if (next == word)
      return true;
    text = text.drop_front(next.size());
  }
  return false;
}

bool endsInCommentOrString(StringRef text) {
  while (!text.empty()) {
    size_t last = 0;
    if (text.consume_front("//"))
      last = text.find('\n');
    else if (text.consume_front("\""))
      last = text.find_first_of("\"\n");
    else if (text.consume_front("/*"))
      last = text.contains("*/") ? text.find("*/") + 1 : StringRef::npos;
    if (last == StringRef::npos)
      return true;
    text = text.drop_front(last + 1);
  }
  return false;
}

} // namespace gamec::lsp
