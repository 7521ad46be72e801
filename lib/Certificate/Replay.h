// Replays the steps of versions 1 and 3 from the last one. docs/certificate-format.md gives each
// rule and why it is sound. Replay.cpp has the rules of version 1, and Shortcuts.cpp what version 3
// adds.
#pragma once

#include "Certificate/Steps.h"

#include "llvm/ADT/DenseMap.h"
#include "llvm/ADT/DenseSet.h"
#include "llvm/ADT/SmallBitVector.h"

namespace gamec::checking {

class Replay {
public:
  Replay(const Sources &sources, const Certificate &certificate, const PositionalGame &game,
         Steps steps, Listener *listener);
  Error run();

private:
  using Cells = llvm::SmallBitVector;
  /// The opponent's sets that hold no stone of the prover's. Later steps may reorder them.
  using Sets = llvm::MutableArrayRef<ArrayRef<Cell>>;
  static constexpr size_t lastLevel = 5;

  struct RelevanceZone {
    explicit RelevanceZone(size_t numCells) : goalCells(numCells) { levels.fill(goalCells); }
    void add(const RelevanceZone &other);

    /// At 0 the cells that the prover uses; at k those of sets that k extra stones would put within
    /// the opponent's reach.
    std::array<Cells, lastLevel + 1> levels;
    /// The prover's stones wherever the proof ends in his goal.
    Cells goalCells;
  };
  struct Board {
    Cells free, proverStones;
  };
  /// Where a step was checked first.
  struct Shared {
    size_t time;
    Board board;
    RelevanceZone zone;
  };

  static CellSet setOf(const Cells &cells);
  std::string opponent() const { return nameOf(opponentOf(prover)).str(); }
  Error fail(uint32_t step, const Twine &message) const;
  Error failOnSet(uint32_t step, ArrayRef<Cell> set, const Twine &what) const;

  size_t movesLeft() const { return opponentMovesFrom[line.size()]; }
  Cells legalCells() const;
  Error requireTurn(uint32_t step, Player player, ArrayRef<Cell> moves) const;
  size_t numMissing(ArrayRef<Cell> set) const;
  void addMissing(ArrayRef<Cell> set, Cells &cells) const;
  /// Returns false if `moves` of the opponent's suffice for the set.
  bool addIfOutOfReach(ArrayRef<Cell> set, size_t moves, RelevanceZone &zone) const;
  /// What each live set lacks.
  std::vector<Cells> liveSets(Sets sets) const;
  /// Makes the move or passes, calls `then`, and takes it back.
  Error after(std::optional<Cell> move, Sets sets, function_ref<Error(Sets)> then);

  // Each of these adds to `zone`.
  Error check(uint32_t step, Sets sets, RelevanceZone &zone);
  Error checkAfter(std::optional<Cell> move, uint32_t step, Sets sets, RelevanceZone &zone);
  Error apply(uint32_t step, Sets sets, RelevanceZone &zone);
  Error checkPlay(uint32_t step, Sets sets, RelevanceZone &zone);
  Error checkAnswer(uint32_t step, Sets sets, RelevanceZone &zone);
  Error checkGoal(uint32_t step, Sets sets, RelevanceZone &zone) const;
  Error checkPairs(uint32_t step, Sets sets, RelevanceZone &zone) const;
  Error checkPotential(uint32_t step, Sets sets, RelevanceZone &zone) const;
  Error checkThreats(uint32_t step, ArrayRef<Cell> moves, Sets sets, RelevanceZone &zone);
  Error checkReplyIsForced(uint32_t step, Cell reply, Sets sets, RelevanceZone &zone) const;
  Error checkImage(uint32_t step, RelevanceZone &zone);
  Error checkNoWorse(uint32_t step, const Shared &first, Sets sets, RelevanceZone &zone) const;

  /// Whether a step of version 3 has the operands that its rule takes.
  bool isWellFormed(uint32_t step) const;
  /// Whether it is checked anew in each position that comes to it.
  bool isShort(uint32_t step) const;
  Error checkSymmetry(uint32_t step, const IdVector<Cell, Cell> &image);
  std::vector<ArrayRef<Cell>> openSets(const Cells &proverStones) const;
  Sets withoutSupersets(Sets sets) const;
  bool coverDominated(const Cells &covered, const Cells &goalCells, ArrayRef<Cells> live,
                      Cells &unanswered, RelevanceZone &zone) const;

  const Sources &sources;
  const PositionalGame &game;
  Steps steps;
  Listener *const listener;
  /// From version 3 on, a step also holds in positions that are no worse.
  const bool sharesFreely;
  const Player prover;
  Goal goal;
  /// The time at which play ends, if no goal is met.
  size_t end = 0;
  std::vector<size_t> opponentMovesFrom;
  /// From this time on, the opponent never moves twice in a row.
  size_t repliesFrom = 0;
  Board start;
  std::vector<CellList> opponentSets;
  /// They are listed when the first symmetry is checked.
  std::optional<std::vector<CellList>> proverSets;
  llvm::DenseSet<uint32_t> checkedSymmetries;

  /// None stands for a pass.
  std::vector<std::optional<Cell>> line;
  Board board;
  llvm::DenseMap<uint32_t, Shared> shared;
};

} // namespace gamec::checking
