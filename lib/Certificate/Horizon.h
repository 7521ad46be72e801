// Where a claim about a game with a rulebook needs no more proof.
#pragma once

#include "Certificate/Umpire.h"
#include "Game/Verdict.h"

namespace gamec::checking {

class Horizon {
public:
  Horizon(const Umpire &umpire, Verdict verdict, size_t depth);

  /// Whether the step `done` holds.
  bool isSettled(const Position &position) const;

private:
  /// By what is put on them, as Black sees it, a number of cells; and then all of them together.
  using Changes = std::array<size_t, 4>;
  static constexpr size_t anyContent = 3;

  void study(Player player);
  size_t movesLeft(Player player, const Position &position) const;
  size_t changesLeft(size_t content, const Position &position) const;
  bool mayBeMet(const rulebook::Case &one, Player player, const Position &position) const;
  bool mayGetStuck(Player player, const Position &position) const;
  bool mayHelpBlack(Player player, const Position &position) const;

  const Umpire &umpire;
  Verdict verdict;
  size_t depth;
  std::vector<size_t> blackMovesFrom;
  /// By player: the most that one action makes.
  std::array<Changes, 2> mostChanges{};
  /// By cell and by what is on it: what may ever be on it.
  std::vector<std::array<rulebook::Contents, 3>> futures;
};

} // namespace gamec::checking
