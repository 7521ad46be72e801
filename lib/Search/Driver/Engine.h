// What every engine of the search offers, and how one is chosen.
#pragma once

#include "Game/Game.h"
#include "Game/Verdict.h"
#include "Search/Driver/Budget.h"

#include <functional>
#include <memory>

namespace gamec::searching {

/// A move that uses up a turn and takes no cell.
constexpr Cell pass{UINT32_MAX};

/// Does Black win after `line`, within the first `horizon` moves of the schedule? Engines ignore
/// Game::firstMoves.
struct Query {
  /// Moves from the initial position, in which nobody has won. Only the last may meet a goal.
  ArrayRef<Cell> line;
  size_t horizon;
};

struct Answer {
  Verdict verdict = Verdict::Unknown;
  /// If the verdict favours the player to move, a move that keeps it so; none if any move does. If
  /// it is unknown, the most promising move, if there is one.
  std::optional<Cell> move = {};
  /// Another horizon at which the verdict holds, with the same move: a shorter one for a win, and
  /// otherwise a longer one.
  std::optional<size_t> reach = {};
};

/// The verdict that `player` wants.
constexpr Verdict aimOf(Player player) {
  return player == Player::Black ? Verdict::Win : Verdict::NoWin;
}

/// What a certificate shows.
struct Claim {
  Verdict verdict;
  size_t depth;

  Player prover() const { return verdict == Verdict::Win ? Player::Black : Player::White; }
};

class ProofWriter;

class Engine {
public:
  virtual ~Engine() = default;
  /// Asked again after its budget ran out, an engine goes on from what its table holds.
  virtual Answer decide(const Query &query, Budget &budget) = 0;
  /// Writes lemmas that show that `prover` gets his way from the initial position, within the
  /// game's first moves. False, with nothing written, if it has none; also false if it is stopped.
  virtual bool prove(Player, ProofWriter &, Budget &) { return false; }
};

/// Makes an engine for one thread.
using EngineMaker = std::function<std::unique_ptr<Engine>(const Storage &)>;

/// The first engine whose traits the game has, and that takes it up to `horizon`. The work of
/// choosing is taken from `budget`.
EngineMaker chooseEngine(const Game &game, size_t horizon, Budget &budget);

/// Whether the players alternate, and the horizon is as good as a full board.
bool fillsBoardInTurn(const Game &game, size_t horizon);

// The engines, one a folder. Each gives null for a game that it does not take.

/// For joining vertices of a graph by its edges, played to the end.
EngineMaker prepareSwitchingSearch(const Game &game, size_t horizon, Budget &budget);
/// For a path or a Y on a board that lies in a disc, played to the end.
EngineMaker prepareConnectSearch(const Game &game, size_t horizon, Budget &budget);
/// For Breaker's side of a game, played to the end.
EngineMaker prepareBreakerSearch(const Game &game, size_t horizon, Budget &budget);
/// For a race that is played to the end: the search over sets, and after `headStart` steps also
/// proof numbers and forcing sequences.
EngineMaker prepareThreatSearch(const Game &game, size_t horizon, Budget &budget);
EngineMaker prepareThreatSearch(const Game &game, size_t horizon, Budget &budget,
                                uint64_t headStart);
/// Over lists of winning sets, if they are not too many.
EngineMaker prepareSetSearch(const Game &game, size_t horizon, Budget &budget);
/// With the goals left as they are.
EngineMaker prepareImplicitSearch(const Game &game, size_t horizon, Budget &budget);
/// Lets the first engine that `make` gives share its time with a search for pairings, in a game
/// that is played in turn, at its full depth. `preparation` is the steps that went into `make`.
EngineMaker withPairings(const Game &game, size_t horizon, EngineMaker make, uint64_t preparation);

// An engine for a game with a rulebook answers for any horizon up to the one it was chosen for.

/// For stones that stack up in columns, as in Connect Four.
EngineMaker prepareColumnSearch(const Game &game, size_t horizon, Budget &budget);
/// For a game that is positional after a move or two.
EngineMaker prepareHandoverSearch(const Game &game, size_t horizon, Budget &budget);
/// For any rulebook.
EngineMaker prepareRuleSearch(const Game &game, size_t horizon, Budget &budget);

} // namespace gamec::searching
