// What can be said of a position in a game of connection without trying a move.
//
// A proof comes with the free cells that it relies on: the winner still wins if the loser is given
// all others. So a move outside the proof that refutes another move is refuted too.
#pragma once

#include "Search/Driver/Budget.h"
#include "Search/Monotone/Connect/FillIn.h"
#include "Search/Monotone/Connect/Patterns.h"
#include "Search/Monotone/Connect/ResistorNetwork.h"
#include "Search/Monotone/Connect/VirtualConnections.h"

namespace gamec::searching {

template <size_t Words>
struct Evaluation {
  using Set = Bits<Words>;
  static constexpr uint16_t anyMove = UINT16_MAX;
  enum class Result : uint8_t { Open, Won, Lost };

  typename ConnectBoard<Words>::Stones filled, captured;
  Set open;
  /// The cells that the winner relies on; until then, those that the refutations so far do.
  Set proof;
  /// The result is that of the player to move.
  Result result = Result::Open;
  uint16_t move = anyMove;
  std::array<uint8_t, Set::capacity> merit;

  bool isDecided() const { return result != Result::Open; }

  /// Of two proofs the smaller stays.
  void decide(Result found, const Set &relied, unsigned winning = anyMove) {
    if (isDecided() && proof.count() <= relied.count())
      return;
    result = found;
    proof = relied;
    move = winning;
  }
  /// Every move outside `relied` fails.
  void refute(const Set &relied) {
    if (isDecided() || open.isWithin(relied))
      return;
    proof |= relied;
    open &= relied;
    if (!open.any())
      result = Result::Lost;
  }

  /// The best come first.
  SmallVector<uint16_t, 32> openMoves() const {
    SmallVector<uint16_t, 32> moves;
    open.forEach([&](unsigned cell) { moves.push_back(cell); });
    llvm::sort(moves, [&](unsigned a, unsigned b) {
      return std::pair(merit[b], a) < std::pair(merit[a], b);
    });
    return moves;
  }
};

template <size_t Words>
class Evaluator {
public:
  using Set = Bits<Words>;
  using Stones = typename ConnectBoard<Words>::Stones;
  using Found = Evaluation<Words>;
  using Result = typename Found::Result;

  Evaluator(const ConnectBoard<Words> &board, const Storage &storage)
      : board(board), patterns{Patterns<Words>(storage.part(0, storage.bytes / 2)),
                               Patterns<Words>(storage.part(1, storage.bytes / 2))} {}

  Found evaluate(const Stones &stones, size_t mover, Budget &budget) {
    Found found{};
    found.filled = stones;
    budget.visit(50 * board.cells.count() + (patterns[0].size() + patterns[1].size()) / 8);
    fill.run(board, found.filled);
    found.captured = fill.captured;
    found.open = fill.views[0].free;
    if (fill.views[0].isConnected || fill.views[1].isConnected)
      found.result = fill.views[mover].isConnected ? Result::Won : Result::Lost;
    if (!found.isDecided())
      applyPatterns(found, mover);
    for (size_t player : {mover, 1 - mover})
      if (!found.isDecided())
        budget.spent += applyConnections(found, player, player == mover);
    if (!found.isDecided()) {
      budget.spent += rateMoves(found);
      dropInferiorMoves(found, mover);
    }
    return found;
  }

  /// Makes the proof of what has just been decided one for the position before its cells were
  /// filled. A loss that took a search becomes a pattern.
  void conclude(const Stones &stones, size_t mover, Found &found, bool wasSearched) {
    const size_t winner = found.result == Result::Won ? mover : 1 - mover;
    const bool isLearnt = wasSearched && winner != mover;
    if (!isLearnt && !found.captured[winner].any())
      return;
    const Set move = found.move == Found::anyMove ? Set() : Set::of(found.move);
    const Set own = found.filled[winner] | move;
    const Set needs =
        Patterns<Words>::stonesNeeded(board.graphs[winner], own, found.proof - own, fill.views[0]);
    if (isLearnt)
      patterns[winner].add({needs, found.proof - own});
    if (!needs.isWithin(stones[winner] | move))
      found.proof |= found.captured[winner];
  }

private:
  void applyPatterns(Found &found, size_t mover) const {
    const Set &own = found.filled[mover], &other = found.filled[1 - mover];
    patterns[mover].forEachNear(own, other, [&](const Set &missing, const Set &cells) {
      found.decide(Result::Won, cells, missing.any() ? missing.first() : Found::anyMove);
    });
    if (found.isDecided())
      return;
    SmallVector<std::pair<unsigned, Set>, 16> threats;
    patterns[1 - mover].forEachNear(other, own, [&](const Set &missing, const Set &cells) {
      if (missing.any())
        threats.emplace_back(cells.count(), cells);
      else
        found.decide(Result::Lost, cells);
    });
    llvm::sort(threats);
    for (const auto &threat : threats)
      found.refute(threat.second);
  }

  /// Returns the steps taken, as does rateMoves.
  uint64_t applyConnections(Found &found, size_t player, bool isMover) {
    VirtualConnections<Words> &own = connections[player];
    own.run(board.graphs[player], fill.views[player], isMover);
    if (own.win)
      found.decide(isMover ? Result::Won : Result::Lost, own.win->carrier);
    for (const auto &threat : own.threats) {
      if (isMover)
        found.decide(Result::Won, threat.carrier, threat.key);
      else
        found.refute(threat.carrier);
    }
    return own.steps;
  }

  void dropInferiorMoves(Found &found, size_t mover) const {
    const Set mustPlay = found.open;
    mustPlay.forEach([&](unsigned move) {
      if (const Set &killers = fill.killers[1 - mover][move]; killers.any()) {
        found.open.erase(move);
        found.proof.insert((killers.meets(found.proof) ? killers & found.proof : killers).first());
        found.proof.insert(move);
      }
    });
    // The worst first, so that the best of equal moves stays.
    const SmallVector<uint16_t, 32> moves = found.openMoves();
    for (unsigned move : llvm::reverse(moves))
      if (!fill.killers[mover][move].isWithin(mustPlay - found.open))
        found.open.erase(move);
    if (!found.open.any())
      found.result = Result::Lost;
  }

  uint64_t rateMoves(Found &found) {
    SmallVector<uint16_t, 64> cells;
    fill.views[0].free.forEach([&](unsigned cell) {
      nodeOf[cell] = cells.size();
      cells.push_back(cell);
    });
    SmallVector<float, 64> ratings(cells.size());
    for (size_t player = 0; player < 2; ++player) {
      wire(player, cells.size());
      const ArrayRef<float> currents = resistors.currents(fill.views[player].numRegions);
      for (size_t node = 0; node < cells.size(); ++node)
        ratings[node] += currents[node];
    }
    llvm::erase_if(cells, [&](unsigned cell) { return !found.open.contains(cell); });
    llvm::sort(cells, [&](unsigned a, unsigned b) {
      return std::pair(ratings[nodeOf[b]], a) < std::pair(ratings[nodeOf[a]], b);
    });
    for (size_t rank = 0; rank < std::min<size_t>(cells.size(), UINT8_MAX); ++rank)
      found.merit[cells[rank]] = UINT8_MAX - rank;
    return 2 * ratings.size() * ratings.size();
  }

  /// A connection conducts as well as a contact between free cells.
  void wire(size_t player, size_t numFree) {
    const View<Words> &view = fill.views[player];
    const size_t last = numFree + view.anchors.size() - 1;
    resistors.reset(last + 1);
    Set before;
    view.free.forEach([&](unsigned cell) {
      (board.graphs[player].neighbors[cell] & before).forEach([&](unsigned other) {
        resistors.join(nodeOf[cell], nodeOf[other], 0.5F);
      });
      before.insert(cell);
    });
    constexpr auto firstAnchor = VirtualConnections<Words>::firstAnchor;
    for (size_t anchor = 0; anchor < view.anchors.size(); ++anchor) {
      connections[player].reachOf(anchor).forEach([&](unsigned cell) {
        resistors.join(last - anchor, nodeOf[cell],
                       view.anchors[anchor].liberties.contains(cell) ? 1 : 0.5F);
      });
      for (size_t other = 0; other < anchor; ++other)
        if (connections[player].areConnected(firstAnchor + other, firstAnchor + anchor))
          resistors.join(last - anchor, last - other, 1);
    }
  }

  const ConnectBoard<Words> &board;
  std::array<Patterns<Words>, 2> patterns;
  FillIn<Words> fill;
  std::array<VirtualConnections<Words>, 2> connections;
  ResistorNetwork resistors;
  std::array<uint16_t, Set::capacity> nodeOf;
};

} // namespace gamec::searching
