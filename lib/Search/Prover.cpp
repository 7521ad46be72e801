#include "Search/Prover.h"

#include "Analysis/Pairing.h"
#include "Analysis/Potential.h"
#include "Game/Clock.h"
#include "Game/Goals/Kind.h"
#include "Game/Rules.h"
#include "Search/ProofText.h"
#include "Search/Sets/SetGame.h"
#include "Search/Table.h"
#include "Search/Zone.h"
#include "Support/Diagnostic.h"
#include "Support/Limits.h"

#include "llvm/ADT/SmallBitVector.h"

namespace gamec::searching {
namespace {

class Prover {
public:
  Prover(const Game &game, const Claim &claim, function_ref<Answer(ArrayRef<Cell>)> oracle,
         Signals &signals)
      : game(game), claim(claim), oracle(oracle), signals(signals), clock(game.schedule),
        prover(claim.verdict == Verdict::Win ? Player::Black : Player::White),
        opponent(opponentOf(prover)), stones(game.stonesOf(prover)), free(game.numCells()),
        shared(size_t{256} << 20) {
    for (Cell cell : game.freeCells())
      free.set(indexOf(cell));
  }

  Expected<std::string> run() {
    if (winnerOf(game) == prover) {
      text.addLeaf("goal");
      return text.finish();
    }
    if (!listSets())
      return makeError("cannot write a certificate: " + nameOf(opponent) +
                       " has too many winning sets within the depth");
    if (!step(theirSets, Key()))
      return signals.stop ? Expected<std::string>("")
                          : makeError("the certificate would pass the limit of " +
                                      Twine(limits::fileBytes >> 20) + " MiB or of " +
                                      Twine(maxLine) + " moves in a line");
    return text.finish();
  }

private:
  using Cells = llvm::SmallBitVector;
  static constexpr size_t maxLine = 1000;

  struct Step {
    uint32_t number = 0;
    /// The cells that the prover plays on or pairs, kept apart from the opponent's sets.
    Cells own;
    Zone<Cells> zone;
  };

  bool listSets() {
    std::optional<Lists<Cell>> sets = reachableSets(game, opponent, end);
    if (sets)
      theirSets = std::move(*sets);
    // Placing a shape anew at every step is slow.
    if (hasTerm<ShapeGoal>(game.goalOf(prover)))
      if (std::optional<Lists<Cell>> own = reachableSets(game, prover, end))
        listedGoal = Goal{SetsGoal{std::move(*own)}};
    return sets.has_value();
  }

  Step emptyStep() const {
    Step result{0, Cells(free.size()), {}};
    result.zone.levels.fill(result.own);
    return result;
  }

  static void mark(ArrayRef<Cell> set, Cells &cells) {
    for (Cell cell : set)
      cells.set(indexOf(cell));
  }

  /// `sets` is what is left of the opponent's. None if the search is stopped or a limit is passed.
  std::optional<Step> step(const Lists<Cell> &sets, const Key &stonesKey) {
    if (signals.stop || text.isFull() || line.size() > maxLine)
      return std::nullopt;
    Key key = stonesKey;
    key.add(line.size(), 2);
    if (const Step *known = shared.find(key))
      return *known;
    if (std::optional<Step> leaf = finish(sets))
      return leaf;
    assert(line.size() < end && "the search's strategy fails");
    const uint32_t before = text.size();
    std::optional<Step> result =
        clock.moverAt(line.size()) == prover ? play(sets, stonesKey) : answer(sets, stonesKey);
    if (result)
      shared.store(key, *result, 16 * uint64_t{text.size() - before});
    return result;
  }

  std::optional<Step> stepAfter(Cell move, const Lists<Cell> &sets, Key stonesKey) {
    const Player mover = clock.moverAt(line.size());
    line.push_back(move);
    std::optional<Step> result;
    if (move == pass) {
      result = step(sets, stonesKey);
    } else {
      Lists<Cell> left;
      SmallVector<Cell, 32> rest;
      for (ArrayRef<Cell> set : sets) {
        if (!llvm::is_contained(set, move)) {
          left.add(set);
        } else if (mover == opponent) {
          rest.clear();
          llvm::copy_if(set, std::back_inserter(rest), [&](Cell cell) { return cell != move; });
          left.add(rest);
        }
      }
      stonesKey.add(indexOf(move), static_cast<uint64_t>(mover));
      free.reset(indexOf(move));
      if (mover == prover)
        stones.insert(move);
      result = step(left, stonesKey);
      stones.erase(move);
      free.set(indexOf(move));
    }
    line.pop_back();
    return result;
  }

  std::optional<Step> finish(const Lists<Cell> &sets) {
    const size_t time = line.size();
    if (time > 0 && clock.moverAt(time - 1) == prover &&
        holds(listedGoal ? *listedGoal : game.goalOf(prover), stones)) {
      Step result = emptyStep();
      for (ArrayRef<Cell> set : sets)
        mark(set, result.zone.levelFor(set.size()));
      result.number = text.addLeaf("goal");
      return result;
    }
    return prover == Player::White ? block(sets) : std::nullopt;
  }

  std::optional<Step> block(const Lists<Cell> &sets) {
    const size_t time = line.size();
    const size_t moves = movesLeft();
    Lists<Cell> live;
    uint64_t potential = 0;
    for (ArrayRef<Cell> set : sets) {
      if (set.size() <= moves) {
        live.add(set);
        potential += weightOfSet(set.size());
      }
    }
    // White's first move may be restricted.
    if (!live.empty() && (!clock.whiteAlwaysReplies(time, end) ||
                          (time == 0 && game.firstMoves && clock.moverAt(0) == Player::White)))
      return std::nullopt;

    Step result = emptyStep();
    const auto pairs =
        live.size() <= 4 * free.size() ? findPairing(live, free.size()) : std::nullopt;
    if (pairs) {
      std::string rule = "pairs";
      IdVector<Cell, Cell> partner(free.size(), pass);
      for (size_t index = 0; index < pairs->size(); ++index) {
        rule += ' ' + game.cells[(*pairs)[index]].name;
        partner[(*pairs)[index]] = (*pairs)[index ^ 1];
      }
      mark(*pairs, result.own);
      for (ArrayRef<Cell> set : sets)
        if (llvm::none_of(set, [&](Cell cell) {
              return partner[cell] != pass && llvm::is_contained(set, partner[cell]);
            }))
          mark(set, result.zone.levelFor(set.size() - moves));
      result.number = text.addLeaf(rule);
      return result;
    }
    if (!isPotentialTooLow(potential, clock.moverAt(time)))
      return std::nullopt;
    for (ArrayRef<Cell> set : sets)
      mark(set, set.size() <= moves ? result.own : result.zone.levelFor(set.size() - moves));
    result.number = text.addLeaf("potential");
    return result;
  }

  size_t movesLeft() const { return clock.movesOf(opponent, line.size(), end); }

  std::optional<Step> play(const Lists<Cell> &sets, const Key &stonesKey) {
    const Answer found = oracle(line);
    if (found.verdict == Verdict::Unknown)
      return std::nullopt;
    assert(found.verdict == claim.verdict && "the search contradicts itself");
    const Cell move = found.move ? *found.move : anyMove(sets);
    std::optional<Step> result = stepAfter(move, sets, stonesKey);
    if (result) {
      result->own.set(indexOf(move));
      result->number =
          text.addStep("play " + game.cells[move].name + ' ' + std::to_string(result->number));
    }
    return result;
  }

  /// When every move keeps the verdict.
  Cell anyMove(const Lists<Cell> &sets) const {
    if (line.empty() && game.firstMoves)
      return game.firstMoves->front();
    ArrayRef<Cell> smallest;
    for (ArrayRef<Cell> set : sets)
      if (smallest.empty() || set.size() < smallest.size())
        smallest = set;
    return smallest.empty() ? Cell{static_cast<uint32_t>(free.find_first())} : smallest.front();
  }

  std::optional<Step> answer(const Lists<Cell> &sets, const Key &stonesKey) {
    Cells open = free;
    if (line.empty() && game.firstMoves) {
      open.reset();
      mark(*game.firstMoves, open);
    }
    Cells live(free.size());
    IdVector<Cell, uint64_t> weights(free.size());
    const size_t moves = movesLeft();
    for (ArrayRef<Cell> set : sets) {
      if (set.size() <= moves) {
        mark(set, live);
        for (Cell cell : set)
          weights[cell] += weightOfSet(set.size());
      }
    }

    Step result = emptyStep();
    std::string rule = "answer";
    bool skipsIdleMoves = false;
    for (Cell move = pass;;) {
      const std::optional<Step> reply = stepAfter(move, sets, stonesKey);
      if (!reply)
        return std::nullopt;
      if (move != pass) {
        rule += ' ' + game.cells[move].name;
        open.reset(indexOf(move));
      }
      rule += ' ' + std::to_string(reply->number);
      result.own |= reply->own;
      result.zone.add(reply->zone);
      const Cells relied = reply->own | reply->zone.levels[0];
      if (open.test(relied))
        result.zone.addShifted(reply->zone);
      open &= relied;
      const Cells needed = reply->own | live;
      skipsIdleMoves |= open.test(needed);
      open &= needed;
      if (open.none())
        break;
      move = Cell{static_cast<uint32_t>(open.find_first())};
      for (unsigned cell : open.set_bits())
        if (weights[Cell{cell}] > weights[move])
          move = Cell{cell};
    }
    if (skipsIdleMoves)
      for (ArrayRef<Cell> set : sets)
        if (set.size() > moves)
          mark(set, result.zone.levelFor(set.size() - moves));
    result.number = text.addStep(rule);
    return result;
  }

  const Game &game;
  Claim claim;
  function_ref<Answer(ArrayRef<Cell>)> oracle;
  Signals &signals;
  Clock clock;
  Player prover, opponent;
  /// Play cannot go on past this time.
  size_t end = std::min(claim.depth, game.freeCells().size());
  Lists<Cell> theirSets;
  std::optional<Goal> listedGoal;

  std::vector<Cell> line;
  /// The prover's.
  CellSet stones;
  Cells free;

  ProofText text{game, claim};
  Table<Step> shared;
};

} // namespace

Expected<std::string> prove(const Game &game, const Claim &claim,
                            function_ref<Answer(ArrayRef<Cell>)> oracle, Signals &signals) {
  if (game.rules)
    return proveByRulebook(game, claim, oracle, signals);
  return Prover(game, claim, oracle, signals).run();
}

} // namespace gamec::searching
