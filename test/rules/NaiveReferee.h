// The naive player of games with rules: he tries every move in every position.
#pragma once

#include "RuledGame.h"

#include <unordered_map>

namespace tiny::ruled {

/// Black's stones, then White's.
using Stones = std::array<Mask, 2>;

/// By player: the least depth at which he can force a win.
using WinDepths = std::array<int, 2>;
constexpr int never = 1000;

class NaiveReferee {
public:
  struct Move {
    /// Of the action among the grounded ones. A pass and a resignation follow them.
    int index;
    Stones after;
    /// The winner, 2 for a draw, or none if play goes on.
    std::optional<int> end;
  };

  /// Wins that take more than `horizon` moves are not found.
  NaiveReferee(const Game &game, int horizon);

  WinDepths winDepths() { return winDepths(game.stones, 0); }
  WinDepths winDepthsAfter(const Move &first) { return winDepthsAfter(first, 1); }
  /// Empty if the game is over.
  std::vector<Move> firstMoves() const { return movesAt(game.stones, 0); }
  /// Whether the game says which moves may be the first.
  bool restrictsFirstMove() const { return !allowedFirst.empty(); }
  bool isAnEndingMetAtStart() const {
    return moveTo(0, game.stones, 0).end || moveTo(0, game.stones, 1).end;
  }
  size_t numPositionsSeen() const { return known.size(); }
  /// The most moves after which some play has just ended or changed the board, up to `limit`. Where
  /// positions are many, it follows a sample of them.
  int lastEvent(int limit) const;

private:
  /// For each of free, own and other: some cells.
  using CellsByContent = std::array<Mask, 3>;
  struct Rule {
    CellsByContent forbidden, becomes;
    /// The first action with this name and effect.
    int firstAlike;
  };
  struct Check {
    CellsByContent forbidden;
    std::vector<Term> goal;
    int end;
  };

  void learn(const Role &role, int player);
  CellsByContent seenBy(int player, Stones stones) const;
  Move moveTo(int index, Stones after, int player) const;
  std::vector<Move> actionsAt(Stones stones, int player) const;
  std::vector<Move> movesAt(Stones stones, int time) const;
  WinDepths winDepths(Stones stones, int time);
  WinDepths winDepthsAfter(const Move &move, int time);

  Game game;
  int horizon;
  std::array<std::vector<Rule>, 2> rules;
  std::array<std::vector<Check>, 2> checks;
  std::vector<Move> allowedFirst;
  std::unordered_map<uint64_t, WinDepths> known;
};

/// The game with at most `depth` moves left. It gets there by the best moves of both sides, as long
/// as they do not end it, so `player` mostly wins it if he wins `game`, and as narrowly.
Game endgameOf(Game game, int player, int depth);

} // namespace tiny::ruled
