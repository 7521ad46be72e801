// A position as bits, and conditions and effects as masks over them.
#pragma once

#include "Game/Rulebook.h"

namespace gamec::searching {

/// A cell has one bit for each content, as Black sees it, and exactly one of them is set.
constexpr unsigned bitsPerCell = 3;
constexpr unsigned cellsPerWord = 64 / bitsPerCell;

inline uint32_t wordOf(Cell cell) { return indexOf(cell) / cellsPerWord; }
inline uint64_t contentBits(Cell cell, rulebook::Contents contents) {
  return static_cast<uint64_t>(contents) << indexOf(cell) % cellsPerWord * bitsPerCell;
}
inline uint32_t cellAt(uint32_t word, unsigned bit) {
  return word * cellsPerWord + bit / bitsPerCell;
}

/// The part of a condition that lies in one word.
struct Mask {
  uint32_t word = 0;
  /// All bits of the cells that it tests.
  uint64_t tested = 0;
  uint64_t forbidden = 0;
  /// Of those, the contents that no moves can turn into an allowed one,
  uint64_t fatal = 0;
  /// and the contents that only a move of the condition's owner can.
  uint64_t forOwner = 0;
};

/// The part of an effect that lies in one word.
struct Patch {
  uint32_t word = 0;
  uint64_t cleared = 0;
  uint64_t set = 0;
};

/// Also a set of cells, each with all its bits.
class Board {
public:
  explicit Board(size_t numCells) : words(numCells / cellsPerWord + 1) {}

  uint64_t operator[](uint32_t word) const { return words[word]; }
  uint64_t &operator[](uint32_t word) { return words[word]; }
  size_t numWords() const { return words.size(); }
  rulebook::Contents contentsOf(Cell cell) const {
    const uint64_t bits = words[wordOf(cell)] >> indexOf(cell) % cellsPerWord * bitsPerCell;
    return static_cast<rulebook::Contents>(bits) & rulebook::Contents::Any;
  }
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

} // namespace gamec::searching
