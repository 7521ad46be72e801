// The words and the conditions in a part of a BDDL file.
#pragma once

#include "Import/BddlSyntax.h"

namespace gamec::bddl {

/// What the literals of a conjunction may be.
enum class Usage : uint8_t { Condition, Effect, Init };

class Scanner {
public:
  Scanner(const Sources &sources, StringRef text) : sources(sources), rest(text) {}

  /// The next word or mark. At the end it is empty, and stands after the last one.
  StringRef peek() const;
  bool atEnd() const { return peek().empty(); }
  /// Takes `word` if it is next, in any letter case.
  bool consume(StringRef word);
  Error expect(StringRef word);
  Error expectEnd() const;
  /// "expected `what`", at the next word.
  Error unexpected(const Twine &what) const;

  Expected<uint32_t> number(StringRef what, uint32_t least, uint32_t most);
  /// Up to the next space.
  Expected<StringRef> name();
  /// Up to the end, or to a keyword such as `:effect`.
  Expected<Conjunction> conjunction(Usage usage);

private:
  void skipPast(StringRef word) { rest = rest.drop_front(word.end() - rest.begin()); }
  Expected<Index> index(StringRef axis, Usage usage);
  Expected<Literal> atom(Usage usage);
  Expected<Literal> literal(Usage usage);

  const Sources &sources;
  StringRef rest;
};

} // namespace gamec::bddl
