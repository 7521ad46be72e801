// Writes a certificate that is replayed from the initial position.
#include "Prove/Prover.h"

#include "Analysis/Pairing.h"
#include "Game/Positional/PositionalGame.h"
#include "Prove/Leaves.h"
#include "Prove/PairList.h"
#include "Prove/ProofGraph.h"
#include "Prove/ProvedSteps.h"
#include "Prove/ResidualSets.h"
#include "Prove/UsableRules.h"
#include "Prove/WorkQueue.h"
#include "Support/Diagnostic.h"
#include "Support/Limits.h"

#include "llvm/Support/SaveAndRestore.h"

namespace gamec::searching {
namespace {

constexpr size_t maxLine = 1000;

/// Each job has one. The first walks the game, and calls the others where the replies are costly.
class Prover : ProofPosition {
public:
  /// None if the search is stopped or a limit is passed.
  using Step = std::optional<WrittenStep>;
  struct Context {
    const Claim &claim;
    const MoveOracle &oracle;
    const UsableRules usable;
    ProofGraph &text;
    std::vector<std::unique_ptr<Prover>> provers = {};
  };

  Prover(const ProofPosition &start, Context &context, size_t bytes)
      : ProofPosition(start), context(context), job(context.provers.size()),
        proved(game, context.text, bytes) {
    if (context.usable.sets)
      proved.useSymmetriesOf(*context.usable.sets);
    if (context.usable.usesThreats)
      threatLines = ThreatLines::of(*context.usable.sets, prover);
    for (const std::unique_ptr<Prover> &other : context.provers)
      proved.connect(other->proved);
  }

  Step run(const Lists<Cell> &sets) { return step(sets); }

private:
  /// A draft is a step that names others, before it has a number.
  struct Draft {
    std::string rule;
    /// Whether it names only one, which is a leaf.
    bool isShort;
    StepZone zone;
  };
  struct Replies {
    CellList moves;
    SmallVector<uint32_t, 32> steps;
  };

  void spend(uint64_t steps) {
    spent += steps;
    if (queue)
      queue->advance(job, steps);
  }

  /// `sets` is what is left of the opponent's.
  Step step(const Lists<Cell> &sets) {
    if (signals.stop || text.isFull() || line.size() > maxLine)
      return std::nullopt;
    spend(200 + 20 * sets.size());
    const Key lineKey = proved.keyOfLine(line);
    if (Step known = proved.find(lineKey))
      return known;
    if (Step leaf = leaves.goal(sets, context.usable.goal))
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
    const uint64_t before = spent;
    std::optional<Draft> draft = clock.moverAt(line.size()) == prover ? play(sets, minimal)
                                 : usesCover                          ? cover(minimal)
                                                                      : answer(minimal);
    if (!draft)
      return std::nullopt;
    // Version 3 checks a short step anew in each position, so that its line serves for all.
    if (usesCover && draft->isShort)
      return WrittenStep{text.addLeaf(draft->rule), false, std::move(draft->zone)};
    WrittenStep written{text.addStep(draft->rule), false, std::move(draft->zone)};
    proved.add(written, lineKey, setsKey, spent - before);
    return written;
  }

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

  GeneralAnswer ask() {
    if (!queue)
      return context.oracle.moveAfter(movesTaking(line));
    Budget budget(signals, Budget::unlimited);
    const GeneralAnswer found = context.oracle.pool->decideAlone(job, movesTaking(line), budget);
    spend(budget.spent);
    return found;
  }

  std::optional<Draft> play(const Lists<Cell> &sets, const Lists<Cell> &minimal) {
    std::optional<Cell> move = usesCover ? cheapMove(minimal) : std::nullopt;
    if (!move) {
      const GeneralAnswer found = ask();
      if (found.verdict == Verdict::Unknown)
        return std::nullopt;
      assert(found.verdict == context.claim.verdict && "the search contradicts itself");
      move = found.move ? cellOf(*found.move) : anyMove(sets);
      if (threatLines && canThreaten() && line.size() + 2 < end)
        if (const std::optional<Cell> reply = threatLines->threatAfter(*move, stones, free))
          return force({*move, *reply}, sets);
    }
    Step next = stepAfter(*move, afterProverTakes(sets, *move));
    if (!next)
      return std::nullopt;
    next->zone.level0.set(indexOf(*move));
    return Draft{"play " + game.cells[*move].name + text.mention(next->number), next->isLeaf,
                 std::move(next->zone)};
  }

  std::optional<Draft> force(ArrayRef<Cell> moves, const Lists<Cell> &sets) {
    StepZone zone(free.size());
    const Step next = stepAfter(moves, leaves.relyOnThreats(moves, sets, zone));
    if (!next)
      return std::nullopt;
    zone.add(next->zone);
    return Draft{text.describe("force", next->number, moves), next->isLeaf, std::move(zone)};
  }

  /// A move of White's after which little or nothing is left to write.
  std::optional<Cell> cheapMove(const Lists<Cell> &minimal) const {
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
    moves.resize(std::min(moves.size(), tuning::mostCheapTries));
    auto found = llvm::find_if(moves, [&](Cell cell) { return proved.knowsLiveSets(keys[cell]); });
    if (found == moves.end())
      found = llvm::find_if(moves, [&](Cell cell) {
        return PairList::find(afterProverTakes(live, cell), free).has_value();
      });
    return found == moves.end() ? std::nullopt : std::optional(*found);
  }

  /// Chooses where every move keeps the verdict.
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
    Covering covering(sets, movesLeft(), legalCells(), false);
    const Step passed = stepAfter(pass, sets);
    if (!passed)
      return std::nullopt;
    covering.add(std::nullopt, passed->zone);
    Replies replies;
    if (!listReplies(sets, covering, replies))
      return std::nullopt;
    std::string rule = "answer" + text.mention(passed->number);
    for (const auto &[move, reply] : llvm::zip(replies.moves, replies.steps))
      rule += ' ' + game.cells[move].name + text.mention(reply);
    return Draft{std::move(rule), false, covering.finish()};
  }

  std::optional<Draft> cover(const Lists<Cell> &sets) {
    Covering covering(sets, movesLeft(), legalCells(), true);
    if (clock.whiteAlwaysReplies(line.size() + 1, end))
      covering.leaveToPotential(moverAt(line.size() + 1));
    Replies replies{{}, {text.addLeaf("potential")}};
    const llvm::SaveAndRestore<const Covering *> scope(enclosing, &covering);
    if (!listReplies(sets, covering, replies))
      return std::nullopt;
    return Draft{text.describe("cover", replies.steps, replies.moves), replies.moves.empty(),
                 covering.finish()};
  }

  bool listReplies(const Lists<Cell> &sets, Covering &covering, Replies &replies) {
    auto add = [&](Cell move, const Step &reply) {
      if (!reply)
        return false;
      replies.moves.push_back(move);
      replies.steps.push_back(reply->number);
      covering.add(move, reply->zone);
      return true;
    };
    const uint64_t start = spent;
    while (const std::optional<Cell> move = covering.nextMove()) {
      if (!add(*move, stepAfter(*move, afterOpponentTakes(sets, *move))))
        return false;
      if (isWorthSharing(spent - start) && covering.nextMove())
        for (const WorkQueue::Task &task : shareOut(sets, covering))
          if (!add(task.move, task.reply))
            return false;
    }
    return true;
  }

  bool isWorthSharing(uint64_t stepsSoFar) const {
    return !queue && context.provers.size() > 1 &&
           stepsSoFar >= context.oracle.pool->stepsBetweenBarriers;
  }

  std::vector<WorkQueue::Task> shareOut(const Lists<Cell> &sets, const Covering &covering) {
    IdVector<Cell, uint64_t> orbits(free.size());
    std::vector<Cell> longer = line;
    longer.push_back(pass);
    for (Cell move : covering.movesToList()) {
      longer.back() = move;
      orbits[move] = proved.hashOfOrbit(longer);
    }
    WorkQueue common(covering, std::move(orbits), context.provers.size());
    for (const std::unique_ptr<Prover> &other : llvm::drop_begin(context.provers))
      std::tie(other->line, other->stones, other->free) = std::tie(line, stones, free);
    runOnThreads(
        context.provers.size() - 1,
        [&](size_t index) { context.provers[index + 1]->takeMoves(sets, common); },
        [&] { takeMoves(sets, common); });
    proved.exchange();
    return std::move(common.tasks);
  }

  void takeMoves(const Lists<Cell> &sets, WorkQueue &common) {
    const llvm::SaveAndRestore<WorkQueue *> sharing(queue, &common);
    common.awaitTurn(job);
    proved.exchange();
    while (const std::optional<Cell> move = common.takeMove(job)) {
      const Covering guide = common.covering;
      const llvm::SaveAndRestore<const Covering *> scope(enclosing, usesCover ? &guide : nullptr);
      Step reply = stepAfter(*move, afterOpponentTakes(sets, *move));
      common.awaitTurn(job);
      common.putReply(job, std::move(reply));
      proved.exchange();
    }
    common.leave(job);
  }

  Context &context;
  const size_t job;
  Signals &signals = context.oracle.signals;
  ProofGraph &text = context.text;
  const bool usesCover = context.usable.usesCover;
  std::unique_ptr<ThreatLines> threatLines;
  /// It belongs to the last `cover` on the line.
  const Covering *enclosing = nullptr;
  /// It is null unless the job is taking moves from a queue.
  WorkQueue *queue = nullptr;
  /// It counts the steps of a Budget.
  uint64_t spent = 0;

  ProvedSteps proved;
  Leaves leaves{*this, text};
};

} // namespace

Expected<std::string> proveByReplay(const PositionalGame &game, const Claim &claim,
                                    const MoveOracle &oracle) {
  const ProofPosition start(game, claim);
  ProofGraph text(game, claim);
  if (winnerOf(game) == start.prover)
    return *text.finish(text.addLeaf("goal"));
  const Player opponent = opponentOf(start.prover);
  const std::optional<Lists<Cell>> sets = reachableSets(game, opponent, start.end);
  if (!sets)
    return makeError(nameOf(game.shownColorOf(opponent)) +
                     " has more winning sets within the depth than a certificate can cover");
  Prover::Context context{claim, oracle, {start, *sets}, text};
  const size_t numJobs = oracle.pool ? oracle.pool->numJobs() : 1;
  while (context.provers.size() < numJobs)
    context.provers.push_back(std::make_unique<Prover>(start, context, oracle.bytes / numJobs));
  const Prover::Step root = context.provers.front()->run(*sets);
  if (std::optional<std::string> certificate = root ? text.finish(root->number) : std::nullopt)
    return std::move(*certificate);
  if (oracle.signals.stop)
    return "";
  return makeError("the certificate would pass the limit of " + Twine(limits::fileBytes >> 20) +
                   " MiB or of " + Twine(maxLine) + " moves in a line");
}

} // namespace gamec::searching
