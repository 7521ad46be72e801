#include "Htp/Request.h"

#include "llvm/ADT/StringExtras.h"

namespace gamec::htp {

static std::string withoutControls(StringRef line) {
  line.consume_front("\xef\xbb\xbf");
  std::string text = line.str();
  llvm::erase_if(text, [](char c) { return llvm::isASCII(c) && !llvm::isPrint(c) && c != '\t'; });
  return text;
}

/// Split at spaces, but for those within double quotes. A comment starts with '#'.
static std::vector<std::string> wordsIn(StringRef line) {
  std::vector<std::string> words;
  for (line = line.ltrim(); !line.empty() && line[0] != '#'; line = line.ltrim()) {
    const bool isQuoted = line.consume_front("\"");
    words.emplace_back(line.take_front(line.find_first_of(isQuoted ? "\"" : " \t#")));
    line = line.substr(words.back().size() + (isQuoted ? 1 : 0));
  }
  return words;
}

Request::Request(StringRef line) {
  const std::string text = withoutControls(line);
  isInterrupt = StringRef(text).trim() == "# interrupt";
  words = wordsIn(text);
  if (!words.empty() && !words[0].empty() && llvm::all_of(words[0], llvm::isDigit)) {
    id = std::move(words[0]);
    words.erase(words.begin());
  }
}

} // namespace gamec::htp
