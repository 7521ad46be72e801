// Writes a certificate that is replayed from the initial position. Its parts are in Writer/.
#include "Search/Prover.h"

#include "Analysis/Pairing.h"
#include "Analysis/Potential.h"
#include "Game/Clock.h"
#include "Game/Goals/Kind.h"
#include "Game/Rules.h"
#include "Search/Writer/Covering.h"
#include "Search/Writer/PairList.h"
#include "Search/Writer/ProvedSteps.h"
#include "Search/Writer/Remainders.h"
#include "Search/Writer/ThreatLines.h"
#include "Support/Diagnostic.h"
#include "Support/Limits.h"

#include "llvm/Support/SaveAndRestore.h"

namespace gamec::searching {
namespace {

class Prover {
public:
  Prover(const Game &game, const Claim &claim, function_ref<Answer(ArrayRef<Cell>)> oracle,
         Signals &signals)
      : game(game), claim(claim), oracle(oracle), signals(signals), clock(game.schedule),
        prover(claim.verdict == Verdict::Win ? Player::Black : Player::White),
        opponent(opponentOf(prover)), stones(game.numCells()), free(game.numCells()) {
    mark(game.stonesOf(prover).list(), stones);
    mark(game.freeCells(), free);
  }

  Expected<std::string> run() {
    if (winnerOf(game) == prover) {
      text.addLeaf("goal");
      return text.finish();
    }
    const std::optional<Lists<Cell>> sets = reachableSets(game, opponent, end);
    if (!sets)
      return makeError("cannot write a certificate: " + nameOf(opponent) +
                       " has too many winning sets within the depth");
    chooseRules(sets->size());
    if (!step(*sets))
      return signals.stop ? Expected<std::string>("")
                          : makeError("the certificate would pass the limit of " +
                                      Twine(limits::fileBytes >> 20) + " MiB or of " +
                                      Twine(maxLine) + " moves in a line");
    return text.finish();
  }

private:
  /// None if the search is stopped or a limit is passed.
  using Step = std::optional<WrittenStep>;
  /// A step that names others, before it has a number.
  struct Draft {
    std::string rule;
    /// Whether it names only one, which is a leaf.
    bool isShort;
    Reliance reliance;
  };
  static constexpr size_t maxLine = 1000;
  /// Most rules of version 3 compare each set with every other.
  static constexpr size_t mostSetsToCompare = 5000;

  void chooseRules(size_t numTheirs) {
    usesCover = prover == Player::White && numTheirs <= mostSetsToCompare;
    const Goal &goal = game.goalOf(prover);
    // Of other goals, the checker may not be able to list the sets.
    const bool isListed = !hasTermWhere(goal, [](const GoalTerm &term) {
      return !std::holds_alternative<SetsGoal>(term) && !std::holds_alternative<ShapeGoal>(term);
    });
    std::optional<Lists<Cell>> own;
    if (isListed || hasTerm<ShapeGoal>(goal))
      own = reachableSets(game, prover, end);
    if (!own)
      return;
    const size_t numOwn = own->size();
    // Placing a shape anew at every step is slow.
    listedGoal = Goal{SetsGoal{std::move(*own)}};
    Budget budget(signals, Budget::unlimited);
    if (isListed && numOwn + numTheirs <= mostSetsToCompare)
      setGame = listSets(game, end, budget);
    if (setGame)
      proved.useSymmetriesOf(*setGame);
    if (setGame && numOwn > 0 && numTheirs > 0)
      threatLines = ThreatLines::of(*setGame, prover);
  }

  size_t movesLeft() const { return clock.movesOf(opponent, line.size(), end); }
  bool isFirstMoveRestricted() const { return line.empty() && game.firstMoves; }

  /// `sets` is what is left of the opponent's.
  Step step(const Lists<Cell> &sets) {
    if (signals.stop || text.isFull() || line.size() > maxLine)
      return std::nullopt;
    const Key lineKey = proved.keyOfLine(line);
    if (Step known = proved.find(lineKey))
      return known;
    if (Step leaf = meetGoal(sets))
      return leaf;
    if (Step leaf = usesCover ? weigh(sets) : std::nullopt)
      return leaf;
    Lists<Cell> reduced;
    std::optional<Key> setsKey;
    if (usesCover) {
      reduced = withoutLiveSupersets(sets, movesLeft());
      setsKey = ProvedSteps::keyOfLiveSets(reduced, movesLeft(), line.size());
      if (Step known = proved.findByLiveSets(*setsKey, lineKey, sets, movesLeft(), free))
        return known;
    }
    const Lists<Cell> &minimal = usesCover ? reduced : sets;
    if (Step leaf = pair(sets, minimal))
      return leaf;
    if (Step leaf = usesCover ? std::nullopt : weigh(sets))
      return leaf;
    if (Step leaf = winByThreats(sets))
      return leaf;
    if (Step image = proved.findImage(line))
      return image;

    assert(line.size() < end && "the search's strategy fails");
    const uint32_t before = text.size();
    std::optional<Draft> draft =
        clock.moverAt(line.size()) == prover ? play(sets, minimal) : answer(minimal);
    if (!draft)
      return std::nullopt;
    // Version 3 checks a short step anew in each position, so that its line serves for all.
    if (usesCover && draft->isShort)
      return WrittenStep{text.addLeaf(draft->rule), false, std::move(draft->reliance)};
    WrittenStep written{text.addStep(draft->rule), false, std::move(draft->reliance)};
    proved.add(written, lineKey, setsKey, text.size() - before);
    return written;
  }

  /// The step after `moves`, which leave `sets`.
  Step stepAfter(ArrayRef<Cell> moves, const Lists<Cell> &sets) {
    const CellBits wasFree = free;
    const CellBits hadStones = stones;
    for (Cell move : moves) {
      if (move != pass) {
        free.reset(indexOf(move));
        stones[indexOf(move)] = clock.moverAt(line.size()) == prover;
      }
      line.push_back(move);
    }
    Step result = step(sets);
    line.resize(line.size() - moves.size());
    free = wasFree;
    stones = hadStones;
    return result;
  }

  // The leaves. Each is none if its rule does not hold.

  Step meetGoal(const Lists<Cell> &sets) {
    if (line.empty() || clock.moverAt(line.size() - 1) != prover)
      return std::nullopt;
    CellSet owned(game.numCells());
    for (unsigned cell : stones.set_bits())
      owned.insert(Cell{cell});
    if (!holds(listedGoal ? *listedGoal : game.goalOf(prover), owned))
      return std::nullopt;
    Reliance reliance(free.size());
    reliance.goalCells = stones;
    reliance.placeBeyond(sets, 0);
    return WrittenStep{text.addLeaf("goal"), true, std::move(reliance)};
  }

  bool canOnlyReply() const {
    return prover == Player::White && clock.whiteAlwaysReplies(line.size(), end) &&
           !(isFirstMoveRestricted() && end > 0 && clock.moverAt(0) == Player::White);
  }
  /// As far as the potential is concerned.
  Player moverAt(size_t time) const { return time < end ? clock.moverAt(time) : Player::Black; }

  Step weigh(const Lists<Cell> &sets) {
    const size_t moves = movesLeft();
    uint64_t potential = 0;
    for (ArrayRef<Cell> set : sets)
      potential += set.size() <= moves ? weightOfSet(set.size()) : 0;
    if (!canOnlyReply() || !isPotentialTooLow(potential, moverAt(line.size())))
      return std::nullopt;
    Reliance reliance(free.size());
    for (ArrayRef<Cell> set : sets)
      mark(set, reliance.levelFor(set.size(), moves));
    return WrittenStep{text.addLeaf("potential"), true, std::move(reliance)};
  }

  Step pair(const Lists<Cell> &sets, const Lists<Cell> &minimal) {
    if (prover != Player::White)
      return std::nullopt;
    const Lists<Cell> live = liveSets(minimal, movesLeft());
    // With her move made, the pairs are fewer and answer more of the moves before.
    if (enclosing && !live.empty() && moverAt(line.size()) == prover)
      return std::nullopt;
    std::optional<PairList> pairs =
        live.empty() || canOnlyReply() ? PairList::find(live, free) : std::nullopt;
    if (!pairs)
      return std::nullopt;
    if (enclosing && canOnlyReply())
      pairs->extendFor(enclosing->movesToList(), sets, movesLeft());
    std::string rule = "pairs";
    for (Cell cell : pairs->cells())
      rule += ' ' + game.cells[cell].name;
    Reliance reliance(free.size());
    mark(pairs->cells(), reliance.used);
    for (ArrayRef<Cell> set : sets)
      if (!pairs->isInside(set))
        mark(set, reliance.levelFor(set.size(), movesLeft()));
    return WrittenStep{text.addLeaf(rule), true, std::move(reliance)};
  }

  bool mayThreaten() const {
    return threatLines && line.size() < end && clock.moverAt(line.size()) == prover &&
           clock.alternates(line.size(), end);
  }

  /// Gives the sets after `moves`, which are threats and their replies, and perhaps a win.
  Lists<Cell> relyOnThreats(ArrayRef<Cell> moves, Lists<Cell> sets, Reliance &reliance) const {
    mark(moves, reliance.used);
    mark(moves, reliance.goalCells);
    reliance.goalCells |= stones;
    for (; moves.size() >= 2; moves = moves.drop_front(2)) {
      sets = afterProverTakes(sets, moves[0]);
      for (ArrayRef<Cell> set : sets)
        if (!llvm::is_contained(set, moves[1]))
          mark(set, reliance.levelFor(set.size(), 1));
      sets = afterOpponentTakes(sets, moves[1]);
    }
    return moves.empty() ? sets : afterProverTakes(sets, moves[0]);
  }

  Step winByThreats(const Lists<Cell> &sets) {
    if (!mayThreaten() || isFirstMoveRestricted())
      return std::nullopt;
    const CellList moves =
        threatLines->findWin(stones, free, clock.movesOf(prover, line.size(), end));
    if (moves.empty())
      return std::nullopt;
    Reliance reliance(free.size());
    reliance.placeBeyond(relyOnThreats(moves, sets, reliance), 0);
    return WrittenStep{text.add("threats", {}, moves), true, std::move(reliance)};
  }

  // The steps that name others.

  std::optional<Draft> play(const Lists<Cell> &sets, const Lists<Cell> &minimal) {
    std::optional<Cell> move = usesCover ? cheapMove(minimal) : std::nullopt;
    if (!move) {
      const Answer found = oracle(line);
      if (found.verdict == Verdict::Unknown)
        return std::nullopt;
      assert(found.verdict == claim.verdict && "the search contradicts itself");
      move = found.move ? *found.move : anyMove(sets);
      if (mayThreaten() && line.size() + 2 < end)
        if (const std::optional<Cell> reply = threatLines->threatAfter(*move, stones, free))
          return force({*move, *reply}, sets);
    }
    Step next = stepAfter(*move, afterProverTakes(sets, *move));
    if (!next)
      return std::nullopt;
    next->reliance.used.set(indexOf(*move));
    return Draft{"play " + game.cells[*move].name + ' ' + std::to_string(next->number),
                 next->isLeaf, std::move(next->reliance)};
  }

  std::optional<Draft> force(ArrayRef<Cell> moves, const Lists<Cell> &sets) {
    Reliance reliance(free.size());
    const Step next = stepAfter(moves, relyOnThreats(moves, sets, reliance));
    if (!next)
      return std::nullopt;
    reliance.add(next->reliance);
    return Draft{text.describe("force", next->number, moves), next->isLeaf, std::move(reliance)};
  }

  /// A move of White's after which little or nothing is left to write.
  std::optional<Cell> cheapMove(const Lists<Cell> &minimal) const {
    constexpr size_t mostTries = 10;
    if (!canOnlyReply())
      return std::nullopt;
    const Lists<Cell> live = liveSets(minimal, movesLeft());
    IdVector<Cell, Key> keys(free.size(),
                             ProvedSteps::keyOfLiveSets(live, movesLeft(), line.size() + 1));
    IdVector<Cell, uint64_t> weights(free.size());
    for (ArrayRef<Cell> set : live) {
      const Key key = ProvedSteps::keyOfSet(set);
      for (Cell cell : set) {
        keys[cell] -= key;
        weights[cell] += weightForPairing(set.size());
      }
    }
    CellList moves;
    llvm::copy_if(game.cells.ids(), std::back_inserter(moves),
                  [&](Cell cell) { return weights[cell] > 0; });
    llvm::stable_sort(moves, [&](Cell a, Cell b) { return weights[a] > weights[b]; });
    moves.resize(std::min(moves.size(), mostTries));
    auto found = llvm::find_if(moves, [&](Cell cell) { return proved.knowsLiveSets(keys[cell]); });
    if (found == moves.end())
      found = llvm::find_if(moves, [&](Cell cell) {
        return PairList::find(afterProverTakes(live, cell), free).has_value();
      });
    return found == moves.end() ? std::nullopt : std::optional(*found);
  }

  /// When every move keeps the verdict.
  Cell anyMove(const Lists<Cell> &sets) const {
    if (isFirstMoveRestricted())
      return game.firstMoves->front();
    ArrayRef<Cell> smallest;
    for (ArrayRef<Cell> set : sets)
      if (smallest.empty() || set.size() < smallest.size())
        smallest = set;
    return smallest.empty() ? Cell{static_cast<uint32_t>(free.find_first())} : smallest.front();
  }

  CellBits legalCells() const {
    if (!isFirstMoveRestricted())
      return free;
    CellBits cells(free.size());
    mark(*game.firstMoves, cells);
    return cells;
  }

  std::optional<Draft> answer(const Lists<Cell> &sets) {
    if (usesCover)
      return cover(sets);
    Covering covering(sets, movesLeft(), legalCells());
    const Step passed = stepAfter(pass, sets);
    if (!passed)
      return std::nullopt;
    covering.add(std::nullopt, passed->reliance);
    std::string rule = "answer " + std::to_string(passed->number);
    while (const std::optional<Cell> move = covering.nextMove()) {
      const Step reply = stepAfter(*move, afterOpponentTakes(sets, *move));
      if (!reply)
        return std::nullopt;
      rule += ' ' + game.cells[*move].name + ' ' + std::to_string(reply->number);
      covering.add(move, reply->reliance);
    }
    return Draft{std::move(rule), false, covering.finish()};
  }

  std::optional<Draft> cover(const Lists<Cell> &sets) {
    Covering covering(sets, movesLeft(), legalCells());
    if (clock.whiteAlwaysReplies(line.size() + 1, end))
      covering.leaveToPotential(moverAt(line.size() + 1));
    SmallVector<uint32_t, 32> replies{text.addLeaf("potential")};
    CellList moves;
    const llvm::SaveAndRestore<const Covering *> scope(enclosing, &covering);
    while (const std::optional<Cell> move = covering.nextMove()) {
      const Step reply = stepAfter(*move, afterOpponentTakes(sets, *move));
      if (!reply)
        return std::nullopt;
      moves.push_back(*move);
      replies.push_back(reply->number);
      covering.addDominated(covering.add(move, reply->reliance), reply->reliance);
    }
    return Draft{text.describe("cover", replies, moves), moves.empty(), covering.finish()};
  }

  const Game &game;
  Claim claim;
  function_ref<Answer(ArrayRef<Cell>)> oracle;
  Signals &signals;
  Clock clock;
  Player prover, opponent;
  /// Play cannot go on past this time.
  size_t end = std::min(claim.depth, game.freeCells().size());
  std::optional<Goal> listedGoal;
  /// Whether the opponent's moves get `cover`, and steps are shared by her live sets.
  bool usesCover = false;
  std::shared_ptr<const SetGame> setGame;
  std::unique_ptr<ThreatLines> threatLines;

  std::vector<Cell> line;
  /// The prover's.
  CellBits stones;
  CellBits free;
  /// Of the last `cover` on the line.
  const Covering *enclosing = nullptr;

  ProofText text{game, claim};
  ProvedSteps proved{game, text};
};

} // namespace

Expected<std::string> prove(const Game &game, const Claim &claim,
                            function_ref<Answer(ArrayRef<Cell>)> oracle, Signals &signals) {
  if (game.rules)
    return proveByRulebook(game, claim, oracle, signals);
  return Prover(game, claim, oracle, signals).run();
}

} // namespace gamec::searching
