#include "Graphs/VertexNames.h"

#include "Graphs/Lines.h"
#include "Graphs/ListedEdges.h"
#include "Support/TextDecoding.h"
#include "Support/Try.h"

#include "llvm/ADT/StringExtras.h"
#include "llvm/Support/ConvertUTF.h"

namespace gamec::graphs {

/// 007 is a name and no number, since a file may have 7 as well.
static std::optional<int32_t> numberNamed(StringRef name) {
  const std::optional<uint64_t> number = wholeNumberIn(name);
  if (!number || *number > INT32_MAX || (name.size() > 1 && name.front() == '0'))
    return std::nullopt;
  return *number;
}

Error VertexNames::checkName(StringRef name, StringRef where) const {
  constexpr size_t longestName = 200;
  if (name.empty() || name.size() > longestName)
    return sources.error(where, "a vertex's name has 1 to " + Twine(longestName) + " characters");
  if (llvm::any_of(name, [](uint8_t c) { return c < ' ' || c == 0x7f; }))
    return sources.error(where, "a vertex's name has no control character");
  if (const auto other = places.find(name); other != places.end())
    return sources.error(where,
                         "two vertices would be named '" + name +
                             "', since a space, comma or semicolon in a name becomes '_'",
                         {{other->second, "the other one is here"}});
  return Error::success();
}

/// A file does not say which code page it has.
void VertexNames::warnOfCodePage(StringRef name, StringRef where) const {
  const StringRef bytes = sources.bytesOf(sources.fileOf(where));
  const llvm::UTF8 *start = bytes.bytes_begin();
  if (!isWideText(bytes) && !llvm::isLegalUTF8String(&start, bytes.bytes_end()))
    sources.warn(where,
                 "this file is not UTF-8, so this name is read in Windows-1252, as '" + name + "'");
}

Expected<Vertex> VertexNames::vertex(StringRef name, StringRef where) {
  if (const auto known = byWrittenName.find(name); known != byWrittenName.end())
    return known->second;
  std::string word = asOneWord(name);
  GAMEC_TRY(checkName(word, where));
  if (names.size() == mostVertices)
    return tooManyVertices(sources, where);
  if (word != name && !std::exchange(isAnyRespelled, true))
    sources.remark(where, "a name is one word, so this vertex is called '" + word + "'");
  if (!llvm::isASCII(name) && !std::exchange(isAnyBeyondAscii, true))
    warnOfCodePage(name, where);
  if (const std::optional<int32_t> number = numberNamed(word))
    numbers.insert(*number);
  places[word] = where;
  return byWrittenName[name] = names.add(std::move(word));
}

std::vector<Label> VertexNames::labels() const {
  std::vector<Label> result;
  int32_t lastTaken = 0;
  for (const std::string &name : names) {
    std::optional<int32_t> number = numberNamed(name);
    while (!number)
      if (numbers.count(++lastTaken) == 0)
        number = lastTaken;
    result.push_back({*number, name});
  }
  return result;
}

} // namespace gamec::graphs
