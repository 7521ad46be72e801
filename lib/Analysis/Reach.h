// What can be on the board of a game with a rulebook after each number of moves, whatever they are.
//
// It follows which contents each cell can have, how many cells can have each content, and on small
// boards which two can occur together (h^2, of Haslum and Geffner). So it finds that no stone
// floats in Connect Four, and that a lone piece is in one place. It may call the impossible
// possible.
#pragma once

#include "Analysis/Work.h"
#include "Game/Moves.h"

namespace gamec {

class Reach {
public:
  /// At the times that `work` does not get to, all is possible.
  explicit Reach(const Game &game, Work work = Work(100'000'000));

  /// As Black sees it.
  rulebook::Contents contentsAt(size_t time, Cell cell) const;
  bool isPossible(size_t time, Player viewer, const rulebook::Condition &condition) const;
  bool isPossible(size_t time, Player viewer, const rulebook::Case &one) const;
  size_t mostStones(size_t time, Player player) const;

  /// The mover's actions that may be possible. At time 0 the game's first moves, if it has any.
  MoveList movesAt(size_t time) const;

  /// `moves` in groups, of each of which at most one is possible in any position at that time.
  std::vector<MoveList> exclusiveGroups(size_t time, ArrayRef<Move> moves) const;

private:
  /// Of pairs of a cell and a content as Black sees it.
  using Facts = llvm::BitVector;
  /// By content.
  using Counts = std::array<int64_t, 3>;
  struct Layer {
    Facts facts;
    /// For each fact, those that can hold beside it. Empty on a large board.
    std::vector<Facts> companions;
    /// The most cells that have a content, and that have it but did not at the start.
    Counts most{}, mostNew{};
  };

  Layer firstLayer(bool withPairs) const;
  Layer nextLayer(size_t time) const;
  void addEffect(const Layer &before, const rulebook::Action &action, Player mover,
                 Layer &after) const;
  /// The facts that can hold while the condition does.
  static Facts factsBeside(const Layer &layer, Player viewer, const rulebook::Condition &condition);

  const Game &game;
  std::vector<Layer> layers;
};

} // namespace gamec
