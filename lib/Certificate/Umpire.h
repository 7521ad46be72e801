// The checker's own reading of a rulebook.
#pragma once

#include "Game/Game.h"

namespace gamec::checking {

struct Position {
  /// By cell, as Black sees it.
  SmallVector<rulebook::Content, 48> board;
  /// The moves made so far.
  uint32_t time = 0;
  std::optional<rulebook::Outcome> outcome;

  bool allows(rulebook::Test test) const { return has(test.allowed, board[indexOf(test.cell)]); }
  bool meets(const rulebook::Condition &condition) const {
    return llvm::all_of(condition, [&](rulebook::Test test) { return allows(test); });
  }
  bool operator==(const Position &other) const {
    return time == other.time && outcome == other.outcome && board == other.board;
  }
};

/// A legal move. It is the `rank`-th of that name, from 1.
struct NamedMove {
  /// As Rulebook.h counts moves.
  size_t index;
  StringRef name;
  unsigned rank;

  /// As a certificate writes it: `a2-b3`, `a2-b3/2`. A name with a `/` of its own has its rank too.
  std::string word() const;
};

class Umpire {
public:
  /// None if a shape has too many placements to list.
  static std::optional<Umpire> of(const Game &game);

  Position start() const;
  Player moverAt(size_t time) const { return rules.turns.moverAt(time); }
  /// In a position with no outcome. There is at least one.
  std::vector<NamedMove> movesIn(const Position &position) const;
  Position after(Position position, size_t move) const;

  /// With no shape in its goals, and with every test and change as Black sees it.
  const rulebook::Role &roleOf(Player player) const { return rules.roleOf(player); }

private:
  explicit Umpire(const Game &game) : game(game), rules(*game.rules) {}
  std::optional<rulebook::Outcome> judge(const Position &position, Player player) const;
  std::optional<rulebook::Outcome> judgeIfStuck(const Position &position) const;

  const Game &game;
  rulebook::Rulebook rules;
  /// By player and action: the first action of the same name, and of the same name and effect.
  std::array<std::vector<std::pair<uint32_t, uint32_t>>, 2> firstAlike;
};

/// What Black sees on a cell that holds a stone of `player`'s.
constexpr rulebook::Content stoneOf(Player player) {
  return player == Player::Black ? rulebook::Content::Own : rulebook::Content::Other;
}

} // namespace gamec::checking
