// Writes a certificate that is replayed from the initial position. Its parts are in Writer/.
#include "Search/Prover.h"

#include "Analysis/Pairing.h"
#include "Game/Goals/Kind.h"
#include "Game/Rules.h"
#include "Search/Writer/Leaves.h"
#include "Search/Writer/PairList.h"
#include "Search/Writer/ProvedSteps.h"
#include "Search/Writer/Remainders.h"
#include "Support/Diagnostic.h"
#include "Support/Limits.h"

#include "llvm/Support/SaveAndRestore.h"

namespace gamec::searching {
namespace {

class Prover : Situation {
public:
  Prover(const Game &game, const Claim &claim, const Prompter &prompter)
      : Situation(game, claim), claim(claim), oracle(prompter.oracle), signals(prompter.signals),
        proved(game, text, prompter.bytes) {}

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
    const bool isListed = isMadeOfLists(goal);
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

  /// `sets` is what is left of the opponent's.
  Step step(const Lists<Cell> &sets) {
    if (signals.stop || text.isFull() || line.size() > maxLine)
      return std::nullopt;
    const Key lineKey = proved.keyOfLine(line);
    if (Step known = proved.find(lineKey))
      return known;
    if (Step leaf = leaves.goal(sets, listedGoal ? *listedGoal : game.goalOf(prover)))
      return leaf;
    if (Step leaf = usesCover ? leaves.potential(sets) : std::nullopt)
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
    if (Step leaf = leaves.pairs(sets, minimal, enclosing))
      return leaf;
    if (Step leaf = usesCover ? std::nullopt : leaves.potential(sets))
      return leaf;
    if (Step leaf = threatLines ? leaves.threats(sets, *threatLines) : std::nullopt)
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

  std::optional<Draft> play(const Lists<Cell> &sets, const Lists<Cell> &minimal) {
    std::optional<Cell> move = usesCover ? cheapMove(minimal) : std::nullopt;
    if (!move) {
      const Answer found = oracle(line);
      if (found.verdict == Verdict::Unknown)
        return std::nullopt;
      assert(found.verdict == claim.verdict && "the search contradicts itself");
      move = found.move ? *found.move : anyMove(sets);
      if (threatLines && canThreaten() && line.size() + 2 < end)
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
    const Step next = stepAfter(moves, leaves.relyOnThreats(moves, sets, reliance));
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

  Claim claim;
  function_ref<Answer(ArrayRef<Cell>)> oracle;
  Signals &signals;
  const Player opponent = opponentOf(prover);
  std::optional<Goal> listedGoal;
  /// Whether the opponent's moves get `cover`, and steps are shared by her live sets.
  bool usesCover = false;
  std::shared_ptr<const SetGame> setGame;
  std::unique_ptr<ThreatLines> threatLines;
  /// Of the last `cover` on the line.
  const Covering *enclosing = nullptr;

  ProofText text{game, claim};
  ProvedSteps proved;
  Leaves leaves{*this, text};
};

} // namespace

Expected<std::string> prove(const Game &game, const Claim &claim, const Prompter &prompter) {
  if (game.rules)
    return proveByRulebook(game, claim, prompter);
  return Prover(game, claim, prompter).run();
}

} // namespace gamec::searching
