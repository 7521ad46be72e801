// A state as bits, and tests and effects as masks over them.
#pragma once

#include "Game/Model/Rules.h"

namespace gamec::searching {

/// The part of a list of tests that lies in one word.
struct Mask {
  uint32_t word = 0;
  /// All bits of the variables that it tests.
  uint64_t tested = 0;
  uint64_t forbidden = 0;
  /// Of those, the values that no moves can turn into an allowed one,
  uint64_t fatal = 0;
  /// and the values that only a move of the tests' owner can.
  uint64_t forOwner = 0;
};

/// The part of an effect that lies in one word.
struct Patch {
  uint32_t word = 0;
  uint64_t cleared = 0;
  uint64_t set = 0;
};

/// A variable has one bit for each value, of which just one is set. A board is also a set of
/// variables, each with all its bits.
class Board {
public:
  explicit Board(size_t numWords) : words(numWords) {}

  uint64_t operator[](uint32_t word) const { return words[word]; }
  uint64_t &operator[](uint32_t word) { return words[word]; }
  bool operator==(const Board &other) const { return words == other.words; }
  size_t numWords() const { return words.size(); }
  bool meets(ArrayRef<Mask> condition) const {
    for (const Mask &mask : condition)
      if ((words[mask.word] & mask.forbidden) != 0)
        return false;
    return true;
  }
  bool rulesOut(ArrayRef<Mask> condition) const {
    for (const Mask &mask : condition)
      if ((words[mask.word] & mask.fatal) != 0)
        return true;
    return false;
  }
  bool overlaps(ArrayRef<Patch> effect) const {
    for (const Patch &patch : effect)
      if ((words[patch.word] & patch.cleared) != 0)
        return true;
    return false;
  }
  bool overlaps(const Board &other) const {
    for (size_t word = 0; word < words.size(); ++word)
      if ((words[word] & other.words[word]) != 0)
        return true;
    return false;
  }
  void include(ArrayRef<Mask> condition) {
    for (const Mask &mask : condition)
      words[mask.word] |= mask.tested;
  }
  void fill(uint64_t word) { std::fill(words.begin(), words.end(), word); }
  void apply(ArrayRef<Patch> effect) {
    for (const Patch &patch : effect)
      words[patch.word] = (words[patch.word] & ~patch.cleared) | patch.set;
  }
  /// Takes back `effect`, which was applied to a copy of `before`.
  void restore(ArrayRef<Patch> effect, const Board &before) {
    for (const Patch &patch : effect)
      words[patch.word] = before.words[patch.word];
  }

private:
  SmallVector<uint64_t, 4> words;
};

/// Where the bits of each variable lie. All of one are in one word.
class BitLayout {
public:
  explicit BitLayout(const Rules &rules) {
    for (Variable variable : rules.variables.ids()) {
      const uint32_t width = rules.variables[variable].numValues;
      if (owners.size() % 64 + width > 64)
        owners.resize(64 * numWords());
      slots.add({static_cast<uint32_t>(owners.size()), rules.domainOf(variable)});
      owners.resize(owners.size() + width, variable);
    }
  }

  size_t numWords() const { return owners.size() / 64 + 1; }
  Board emptyBoard() const { return Board(numWords()); }
  uint32_t wordOf(Variable variable) const { return slots[variable].firstBit / 64; }
  uint64_t bitsOf(Variable variable, Values values) const {
    return values.bits() << slots[variable].firstBit % 64;
  }
  uint64_t allBitsOf(Variable variable) const { return bitsOf(variable, slots[variable].domain); }
  Variable variableAt(uint32_t word, unsigned bit) const { return owners[64 * word + bit]; }

  Values valuesOn(const Board &board, Variable variable) const {
    return Values(board[wordOf(variable)] >> slots[variable].firstBit % 64) &
           slots[variable].domain;
  }
  void add(Board &board, Variable variable, Values values) const {
    board[wordOf(variable)] |= bitsOf(variable, values);
  }
  /// The last of `parts`, or a new one if that is for an earlier word.
  template <typename Part>
  Part &partFor(Variable variable, SmallVector<Part> &parts) const {
    if (parts.empty() || parts.back().word != wordOf(variable))
      parts.push_back({wordOf(variable)});
    return parts.back();
  }

private:
  struct Slot {
    uint32_t firstBit;
    Values domain;
  };
  IdVector<Variable, Slot> slots;
  /// By bit.
  std::vector<Variable> owners;
};

} // namespace gamec::searching
