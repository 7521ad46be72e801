// The tokens that the three textual IRs share.
#pragma once

#include "Support/Sources.h"

#include <optional>

namespace gamec {

/// Reads words, "quoted strings" and the marks ( ) { } : ; while skipping // comments. After the
/// first error every read gives nothing, so a parser checks once, in finish().
class IRReader {
public:
  IRReader(const Sources &sources, StringRef text);

  StringRef peek() const { return token; }
  bool atEnd() const { return token.empty(); }
  bool failed() const { return problem.has_value(); }
  StringRef take();
  bool accept(StringRef word);
  void expect(StringRef word);
  /// For the loop over a list: takes `closer` and returns false once the list is over.
  bool before(StringRef closer);

  /// The first statement: `kind version;`.
  void header(StringRef kind, unsigned latestVersion = 1);
  /// A word, or a quoted string with its escapes undone.
  std::string name();
  uint32_t number(uint32_t max);
  /// The index of the next word in `choices`.
  size_t oneOf(ArrayRef<StringRef> choices);

  void fail(StringRef where, const Twine &message);
  Error finish();

private:
  const Sources &sources;
  StringRef token;
  StringRef rest;
  std::optional<std::pair<StringRef, std::string>> problem;
};

/// `name` as one token that IRReader::name reads back, in printable ASCII.
std::string quoteName(StringRef name);

} // namespace gamec
