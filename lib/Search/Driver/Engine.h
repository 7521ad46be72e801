// What every engine of the search offers. EngineTable.cpp lists them.
#pragma once

#include "Game/Positional/PositionalGame.h"
#include "Game/Question.h"
#include "Game/Verdict.h"
#include "Search/Driver/Budget.h"

#include <functional>
#include <memory>

namespace gamec::searching {

/// A pass uses up a turn and takes no cell.
constexpr Cell pass{UINT32_MAX};

/// Does Black win after `line`, within the first `horizon` moves of the schedule? Engines ignore
/// the first moves that a game allows.
template <typename MoveType>
struct BasicQuery {
  /// Moves from the initial position, in which nobody has won. Only the last may meet a goal.
  ArrayRef<MoveType> line;
  size_t horizon;
};

template <typename MoveType>
struct BasicAnswer {
  Verdict verdict = Verdict::Unknown;
  /// If the verdict favours the player to move, a move that keeps it so; none if any move does. If
  /// it is unknown, the most promising move, if there is one.
  std::optional<MoveType> move = {};
  /// Another horizon at which the verdict holds, with the same move: a shorter one for a win, and
  /// otherwise a longer one.
  std::optional<size_t> reach = {};
  /// The verdict is unknown, and the move is only the first that was tried.
  bool isMoveArbitrary = false;
};

constexpr Verdict aimOf(Player player) {
  return player == Player::Black ? Verdict::Win : Verdict::NoWin;
}

struct Claim {
  Verdict verdict;
  size_t depth;

  Player prover() const { return verdict == Verdict::Win ? Player::Black : Player::White; }
};

class ProofWriter;
struct SetGame;

template <typename MoveType>
class BasicEngine {
public:
  virtual ~BasicEngine() = default;
  /// Asked again after its budget ran out, an engine goes on from what its table holds.
  virtual BasicAnswer<MoveType> decide(const BasicQuery<MoveType> &query, Budget &budget) = 0;
  /// Writes lemmas that show that `prover` gets his way from the initial position, within the
  /// game's first moves. False, with nothing written, if it has none; also false if it is stopped.
  virtual bool prove(Player, ProofWriter &, Budget &) { return false; }
};

// An engine for positional games takes cells. A maker makes an engine for one thread.
using Query = BasicQuery<Cell>;
using Answer = BasicAnswer<Cell>;
using Engine = BasicEngine<Cell>;
using EngineMaker = std::function<std::unique_ptr<Engine>(const Storage &)>;

// An engine for any game makes the moves of its rules.
using GeneralQuery = BasicQuery<Move>;
using GeneralAnswer = BasicAnswer<Move>;
using GeneralEngine = BasicEngine<Move>;
using GeneralEngineMaker = std::function<std::unique_ptr<GeneralEngine>(const Storage &)>;

/// Whether the players alternate, and the horizon is as good as a full board.
bool fillsBoardInTurn(const PositionalGame &game, size_t horizon);

// Each of these gives null for a game that its engine does not take. `sets` may be null.
GeneralEngineMaker prepareColumnSearch(const Question &question, size_t horizon, Budget &budget);
GeneralEngineMaker prepareHandoverSearch(const Question &question, size_t horizon, Budget &budget);
GeneralEngineMaker prepareRuleSearch(const Question &question, size_t horizon, Budget &budget);
EngineMaker prepareSwitchingSearch(const PositionalGame &game, size_t horizon, Budget &budget);
EngineMaker prepareConnectSearch(const PositionalGame &game, size_t horizon, Budget &budget);
EngineMaker prepareBreakerSearch(const PositionalGame &game, size_t horizon, Budget &budget);
EngineMaker prepareImplicitSearch(const PositionalGame &game, size_t horizon, Budget &budget);
EngineMaker prepareSetSearch(const PositionalGame &game, size_t horizon,
                             const std::shared_ptr<const SetGame> &sets);
/// The search over sets has its first `headStart` steps to itself.
EngineMaker prepareThreatSearch(const PositionalGame &game, size_t horizon,
                                const std::shared_ptr<const SetGame> &sets, uint64_t headStart);

/// Lets the first engine that `make` gives share its time with a search for pairings, in a game
/// that is played in turn, at its full depth. `preparation` is the steps that went into `make`.
EngineMaker withPairings(const PositionalGame &game, size_t horizon, EngineMaker make,
                         uint64_t preparation);

} // namespace gamec::searching
