// Where on a line of play the writer of a certificate is.
#pragma once

#include "Game/Clock.h"
#include "Prove/Prover.h"
#include "Prove/StepZone.h"

namespace gamec::searching {

struct ProofPosition {
  ProofPosition(const PositionalGame &game, const Claim &claim)
      : game(game), clock(game.schedule), prover(claim.prover()),
        end(std::min(claim.depth, game.freeCells().size())), stones(game.numCells()),
        free(game.numCells()) {
    mark(game.stonesOf(prover).list(), stones);
    mark(game.freeCells(), free);
  }

  /// Counts the opponent's moves.
  size_t movesLeft() const { return clock.movesOf(opponentOf(prover), line.size(), end); }
  /// Past the end White cannot move, which for a potential is as if it were Black's turn.
  Player moverAt(size_t time) const { return time < end ? clock.moverAt(time) : Player::Black; }
  bool isFirstMoveRestricted() const { return line.empty() && game.firstMoves; }
  /// Whether White can follow a pairing or a potential from here on.
  bool canOnlyReply() const {
    return prover == Player::White && clock.whiteAlwaysReplies(line.size(), end) &&
           !(isFirstMoveRestricted() && moverAt(0) == Player::White);
  }
  /// Whether it is the prover's turn, and the players take turns from here on.
  bool canThreaten() const {
    return line.size() < end && clock.moverAt(line.size()) == prover &&
           clock.alternates(line.size(), end);
  }
  CellBits legalCells() const {
    if (!isFirstMoveRestricted())
      return free;
    CellBits cells(free.size());
    mark(*game.firstMoves, cells);
    return cells;
  }

  const PositionalGame &game;
  const Clock clock;
  const Player prover;
  /// Play cannot go on past this time.
  const size_t end;

  std::vector<Cell> line;
  /// These are the prover's stones.
  CellBits stones;
  CellBits free;
};

} // namespace gamec::searching
