// What the two emitters share: variable numbers, the header, and fast output of numbers.
#pragma once

#include "Emit/Emit.h"

#include <cstring>

namespace gamec {

/// `formula`, or a one-variable stand-in, built in `storage`, if it is plainly true or false: no
/// solver is sure to read an empty clause or matrix.
const Formula &readableForm(const Formula &formula, Formula &storage);

class Writer {
public:
  /// Numbers the variables and gates that the clauses depend on: variables first, in prefix order.
  Writer(const Formula &formula, raw_ostream &out);
  Writer(const Writer &) = delete;
  ~Writer() { flush(); }

  /// The used variables, in alternating blocks of which none is empty.
  std::vector<Formula::Block> prefix;
  std::vector<Node> gates;
  size_t numVariables = 0;

  int number(Lit lit) const {
    const int value = numbers[nodeOf(lit)];
    return isNegated(lit) ? -value : value;
  }
  /// The legend, each line starting with `marker`.
  void writeHeader(StringRef marker);
  std::vector<Emitted::FirstMove> firstMoves() const;

  Writer &operator<<(StringRef text) {
    assert(text.size() <= slack);
    std::memcpy(cursor, text.data(), text.size());
    return advance(text.size());
  }
  Writer &operator<<(int value);
  /// As `<< number(lit) << " "`, from a table: nearly all of the output goes through here.
  Writer &operator<<(Lit lit) {
    const Digits &text = digits[nodeOf(lit)];
    *cursor = '-';
    cursor += isNegated(lit) ? 1 : 0;
    std::memcpy(cursor, &text, sizeof(text));
    return advance(text.length);
  }

private:
  struct Digits {
    char text[11];
    uint8_t length;
  };
  static constexpr size_t slack = 64;

  Writer &advance(size_t count) {
    cursor += count;
    if (cursor + slack > buffer.data() + buffer.size())
      flush();
    return *this;
  }
  void flush();

  const Formula &formula;
  raw_ostream &out;
  IdVector<Node, int> numbers;
  IdVector<Node, Digits> digits;
  std::vector<char> buffer;
  char *cursor;
};

} // namespace gamec
