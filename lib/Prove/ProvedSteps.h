// The steps of a certificate that later positions may use again: the same position, a symmetric
// one, or one in which the opponent's live sets lack the same cells.
#pragma once

#include "Prove/StepZone.h"
#include "Search/Driver/ProofWriter.h"
#include "Search/Driver/Table.h"
#include "Search/Monotone/Sets/SetGame.h"

namespace gamec::searching {

class ProvedSteps {
public:
  ProvedSteps(const PositionalGame &game, ProofWriter &text, size_t bytes);
  void useSymmetriesOf(const SetGame &sets);

  Key keyOfLine(ArrayRef<Cell> line) const { return keyOfImage(line, nullptr); }
  /// Symmetric lines get the same hash.
  uint64_t hashOfOrbit(ArrayRef<Cell> line) const;
  static Key keyOfSet(ArrayRef<Cell> set);
  /// `minimal` is without live supersets.
  static Key keyOfLiveSets(const Lists<Cell> &minimal, size_t moves, size_t time);

  std::optional<WrittenStep> find(const Key &lineKey) const;
  /// Writes the step that leads to the image.
  std::optional<WrittenStep> findImage(ArrayRef<Cell> line);
  bool knowsLiveSets(const Key &setsKey) const { return table.find(setsKey) != nullptr; }
  /// `sets` are the opponent's, who has `moves` left.
  std::optional<WrittenStep> findByLiveSets(const Key &setsKey, const Key &lineKey,
                                            const Lists<Cell> &sets, size_t moves,
                                            const CellBits &free) const;

  void add(const WrittenStep &step, const Key &lineKey, const std::optional<Key> &setsKey,
           uint64_t work);

  /// From now on they hand each other their steps.
  void connect(ProvedSteps &other);
  /// Hands over what it has added, and takes in what was handed to it. No other may do so
  /// meanwhile.
  void exchange();

private:
  using Permutation = IdVector<Cell, Cell>;
  struct Entry {
    WrittenStep step;
    Key lineKey;
  };

  struct Update {
    Key key;
    Entry entry;
    uint64_t work;
  };

  void store(Update update);
  Key keyOfImage(ArrayRef<Cell> line, const Permutation *image) const;
  uint32_t writeSymmetry(const Permutation &image);

  const PositionalGame &game;
  ProofWriter &text;
  std::vector<Permutation> symmetries;
  Table<Entry> table;
  std::vector<ProvedSteps *> others;
  std::vector<Update> unsent, unread;
};

} // namespace gamec::searching
