// Replays the steps from the last one. docs/certificates.md gives each rule and why it is sound.
#include "Certificate/Goals.h"
#include "Certificate/Steps.h"
#include "Support/Try.h"

#include "llvm/ADT/DenseMap.h"
#include "llvm/ADT/SmallBitVector.h"

namespace gamec {
namespace checking {
namespace {

using Cells = llvm::SmallBitVector;
constexpr size_t lastLevel = 5;

/// At 0 the cells that the prover uses; at k those of sets that k extra stones would put within the
/// opponent's reach.
using Reliance = std::array<Cells, lastLevel + 1>;

class Checker {
public:
  Checker(const Sources &sources, const Certificate &certificate, const Game &game, Steps steps)
      : sources(sources), game(game), steps(std::move(steps)),
        prover(certificate.verdict == Verdict::Win ? Player::Black : Player::White),
        free(game.numCells()), proverStones(game.numCells()) {
    for (Cell cell : game.cells.ids()) {
      free[indexOf(cell)] = !game.cells[cell].stone;
      proverStones[indexOf(cell)] = game.cells[cell].stone == prover;
    }
    end = std::min<size_t>(certificate.depth, free.count());
    opponentMovesFrom.resize(end + 1);
    for (size_t time = end; time-- > 0;) {
      const bool isTheirs = game.schedule[time] != prover;
      opponentMovesFrom[time] = opponentMovesFrom[time + 1] + (isTheirs ? 1 : 0);
      if (isTheirs && time + 1 < end && game.schedule[time + 1] != prover)
        repliesFrom = std::max(repliesFrom, time + 1);
    }
  }

  Error run() {
    const uint32_t root = steps.rules.size() - 1;
    const Cells theirs = ~(free | proverStones);
    std::optional<Goal> own = withoutShapes(game.goalOf(prover), setOf(~theirs));
    const auto other = withoutShapes(game.goalOf(opponentOf(prover)), setOf(~proverStones));
    if (!own || !other)
      return fail(root, "a shape has too many placements to check");
    goal = std::move(*own);
    // If both goals are met from the start, White's counts.
    if (steps.rules[root] == Rule::Goal && isMet(goal, setOf(proverStones)) &&
        (prover == Player::White || !isMet(*other, setOf(theirs))))
      return Error::success();
    auto listed = listCompletions(*other, setOf(theirs), setOf(free), opponentMovesFrom[0]);
    if (!listed)
      return fail(root, opponent() + " has too many winning sets to check");
    std::vector<ArrayRef<Cell>> sets(listed->begin(), listed->end());
    return check(root, sets).takeError();
  }

private:
  /// The opponent's sets that hold no stone of the prover's. Later steps may reorder them.
  using Sets = llvm::MutableArrayRef<ArrayRef<Cell>>;
  static constexpr size_t maxLine = 1000;
  static constexpr size_t maxSharedBytes = size_t{2} << 30;

  struct Shared {
    size_t time;
    Cells free, proverStones;
    Reliance reliance;
  };

  static CellSet setOf(const Cells &cells) {
    CellSet set(cells.size());
    for (unsigned cell : cells.set_bits())
      set.insert(Cell{cell});
    return set;
  }

  std::string opponent() const { return nameOf(opponentOf(prover)).str(); }

  Error fail(uint32_t step, const Twine &message) const {
    std::string moves;
    for (const std::optional<Cell> &move : line)
      moves += ' ' + (move ? game.cells[*move].name : "(pass)");
    return addNote(sources.error(steps.lines[step], message),
                   line.empty() ? "before the first move" : "after the moves" + moves);
  }

  Cells legalCells() const {
    if (!line.empty() || !game.firstMoves)
      return free;
    Cells cells(free.size());
    for (Cell cell : *game.firstMoves)
      cells.set(indexOf(cell));
    return cells;
  }

  size_t numMissing(ArrayRef<Cell> set) const {
    return llvm::count_if(set, [&](Cell cell) { return free.test(indexOf(cell)); });
  }

  void addMissing(ArrayRef<Cell> set, Cells &cells) const {
    for (Cell cell : set)
      if (free.test(indexOf(cell)))
        cells.set(indexOf(cell));
  }

  /// Returns false if `moves` of the opponent's suffice for the set.
  bool relyOnDistance(ArrayRef<Cell> set, size_t moves, Reliance &reliance) const {
    const size_t missing = numMissing(set);
    if (missing > moves)
      addMissing(set, reliance[std::min(missing - moves, lastLevel)]);
    return missing > moves;
  }

  Error failOnSet(uint32_t step, ArrayRef<Cell> set, const Twine &what) const {
    std::string names;
    for (Cell cell : set)
      names += ' ' + game.cells[cell].name;
    return fail(step, opponent() + what + (set.empty() ? " from the start" : " with" + names));
  }

  Expected<Reliance> check(uint32_t step, Sets sets) {
    if (const auto found = shared.find(step); found != shared.end()) {
      const Shared &first = found->second;
      if (first.time != line.size() || first.free != free || first.proverStones != proverStones)
        return fail(step, "this step is used for two different positions");
      return first.reliance;
    }
    Reliance reliance;
    reliance.fill(Cells(free.size()));
    GAMEC_TRY(apply(step, sets, reliance));
    if (steps.numUses[step] > 1 && !steps.next[step].empty()) {
      if (shared.size() * (2 * sizeof(Shared) + free.size()) > maxSharedBytes)
        return fail(step, "the shared positions pass the limit of 2 GiB");
      shared[step] = {line.size(), free, proverStones, reliance};
    }
    return reliance;
  }

  Error apply(uint32_t step, Sets sets, Reliance &reliance) {
    const Rule rule = steps.rules[step];
    if (rule == Rule::Goal)
      return checkGoal(step, sets, reliance);
    if (rule == Rule::Pairs || rule == Rule::Potential) {
      if (prover == Player::Black)
        return fail(step, "this rule cannot prove a win");
      return rule == Rule::Pairs ? checkPairs(step, sets, reliance)
                                 : checkPotential(step, sets, reliance);
    }
    if (line.size() == end)
      return fail(step, "no move is left");
    if (line.size() > maxLine)
      return fail(step, "the line passes the limit of " + Twine(maxLine) + " moves");
    const Player mover = game.schedule[line.size()];
    if ((mover == prover) != (rule == Rule::Play))
      return fail(step, "it is " + nameOf(mover) + "'s turn");
    const Cells legal = legalCells();
    for (Cell cell : steps.cells[step])
      if (!legal.test(indexOf(cell)))
        return fail(step, game.cells[cell].name + " is not a legal move");
    if (rule == Rule::Answer)
      return checkAnswer(step, sets, reliance);
    const Cell move = steps.cells[step].front();
    GAMEC_TRY(checkAfter(move, steps.next[step].front(), sets).moveInto(reliance));
    reliance[0].set(indexOf(move));
    return Error::success();
  }

  Expected<Reliance> checkAfter(std::optional<Cell> move, uint32_t step, Sets sets) {
    const Cells wasFree = free;
    const Cells hadStones = proverStones;
    if (move)
      free.reset(indexOf(*move));
    if (move && game.schedule[line.size()] == prover) {
      proverStones.set(indexOf(*move));
      auto isOpen = [&](ArrayRef<Cell> set) { return !llvm::is_contained(set, *move); };
      sets = sets.take_front(std::partition(sets.begin(), sets.end(), isOpen) - sets.begin());
    }
    line.push_back(move);
    Expected<Reliance> reliance = check(step, sets);
    line.pop_back();
    free = wasFree;
    proverStones = hadStones;
    return reliance;
  }

  Error checkAnswer(uint32_t step, Sets sets, Reliance &reliance) {
    const size_t moves = opponentMovesFrom[line.size()];
    Cells live(free.size());
    for (ArrayRef<Cell> set : sets)
      if (numMissing(set) <= moves)
        addMissing(set, live);

    Cells unanswered = legalCells();
    bool ignoresIdleMoves = false;
    for (size_t index = 0; index < steps.next[step].size(); ++index) {
      std::optional<Cell> move;
      if (index > 0) {
        move = steps.cells[step][index - 1];
        unanswered.reset(indexOf(*move));
      }
      GAMEC_TRY_VALUE(reply, checkAfter(move, steps.next[step][index], sets));
      const Cells before = unanswered;
      unanswered &= reply[0] | reply[1];
      for (size_t level = 0; level <= lastLevel; ++level) {
        reliance[level] |= reply[level];
        if (level > 1 && unanswered != before)
          reliance[level - 1] |= reply[level];
      }
      const Cells harmful = unanswered & (reply[0] | live);
      ignoresIdleMoves |= harmful != unanswered;
      unanswered = harmful;
    }
    if (unanswered.any())
      return fail(step, "there is no answer to " + opponent() + "'s move " +
                            game.cells[Cell{static_cast<uint32_t>(unanswered.find_first())}].name);
    if (ignoresIdleMoves)
      for (ArrayRef<Cell> set : sets)
        relyOnDistance(set, moves, reliance);
    return Error::success();
  }

  Error checkGoal(uint32_t step, Sets sets, Reliance &reliance) const {
    if (!isMet(goal, setOf(proverStones)))
      return fail(step, nameOf(prover) + "'s goal is not met");
    for (ArrayRef<Cell> set : sets)
      if (!relyOnDistance(set, 0, reliance))
        return failOnSet(step, set, " has won already");
    return Error::success();
  }

  Error checkPairs(uint32_t step, Sets sets, Reliance &reliance) const {
    const ArrayRef<Cell> cells = steps.cells[step];
    if (!cells.empty() && line.size() < repliesFrom)
      return fail(step, "a pairing fails when black moves twice in a row");
    IdVector<Cell, std::optional<Cell>> partners(cells.empty() ? 0 : free.size());
    for (size_t index = 0; index < cells.size(); ++index) {
      const Cell cell = cells[index];
      if (!free.test(indexOf(cell)) || partners[cell])
        return fail(step, game.cells[cell].name + " is taken, or paired twice");
      partners[cell] = cells[index ^ 1];
      reliance[0].set(indexOf(cell));
    }
    for (ArrayRef<Cell> set : sets) {
      const bool holdsPair = !cells.empty() && llvm::any_of(set, [&](Cell cell) {
        const std::optional<Cell> &partner = partners[cell];
        return partner && llvm::is_contained(set, *partner);
      });
      if (!holdsPair && !relyOnDistance(set, opponentMovesFrom[line.size()], reliance))
        return failOnSet(step, set, " may still win");
    }
    return Error::success();
  }

  Error checkPotential(uint32_t step, Sets sets, Reliance &reliance) const {
    const size_t time = line.size();
    if (time < repliesFrom)
      return fail(step, "a potential fails when black moves twice in a row");
    constexpr size_t precision = 40;
    const bool whiteChooses =
        time < end && game.schedule[time] == prover && (time > 0 || !game.firstMoves);
    const uint64_t bound = uint64_t{1} << (whiteChooses ? precision : precision - 1);
    uint64_t total = 0;
    for (ArrayRef<Cell> set : sets) {
      if (relyOnDistance(set, opponentMovesFrom[time], reliance))
        continue;
      addMissing(set, reliance[0]);
      total += uint64_t{1} << (precision - std::min(numMissing(set), precision));
      if (total >= bound)
        return fail(step, "the potential of black's sets is too high");
    }
    return Error::success();
  }

  const Sources &sources;
  const Game &game;
  Steps steps;
  Player prover;
  Goal goal;
  /// The time at which play ends, if no goal is met.
  size_t end = 0;
  std::vector<size_t> opponentMovesFrom;
  /// From this time on, the opponent never moves twice in a row.
  size_t repliesFrom = 0;

  /// None stands for a pass.
  std::vector<std::optional<Cell>> line;
  Cells free, proverStones;
  llvm::DenseMap<uint32_t, Shared> shared;
};

Error checkSteps(const Sources &sources, const Certificate &certificate, const Game &game,
                 Steps steps) {
  if (certificate.version == "2")
    return game.rules ? checkStrategy(sources, certificate, game, steps)
                      : sources.error(certificate.version,
                                      "the certificate is for another game: version 2 is for games "
                                      "with a rulebook, and the input is positional");
  auto checkOn = [&](const Game &positional) {
    return isLemma(steps.rules.back())
               ? checkLemmas(sources, certificate, positional, steps)
               : Checker(sources, certificate, positional, std::move(steps)).run();
  };
  if (!game.rules)
    return checkOn(game);
  Expected<Game> plain = withoutRulebook(game, certificate.depth);
  if (!plain)
    return sources.error(certificate.version,
                         "the certificate is for another game: version " + certificate.version +
                             " is for positional games, and the input is not one",
                         {{{}, llvm::toString(plain.takeError())}});
  return checkOn(*plain);
}

} // namespace
} // namespace checking

Expected<size_t> checkCertificate(const Sources &sources, const Certificate &certificate,
                                  const Game &game) {
  GAMEC_TRY_VALUE(steps, checking::readSteps(sources, certificate, game));
  const size_t numSteps = steps.rules.size();
  GAMEC_TRY(checking::checkSteps(sources, certificate, game, std::move(steps)));
  return numSteps;
}

} // namespace gamec
