// What version 3 adds to the replay: threats, symmetry, dominated moves, and shared steps.
#include "Certificate/Goals.h"
#include "Certificate/Replay.h"
#include "Support/Try.h"

#include <set>

namespace gamec::checking {

bool Replay::isWellFormed(uint32_t step) const {
  const ArrayRef<uint32_t> next = steps.next[step];
  const size_t numCells = steps.cells[step].size();
  switch (steps.rules[step]) {
  case Rule::Threats:
    return next.empty() && numCells % 2 == 1;
  case Rule::Force:
    return next.size() == 1 && numCells % 2 == 0 && numCells > 0;
  case Rule::Cover:
    return next.size() == numCells + 1 && steps.next[next[0]].empty();
  case Rule::Symmetry:
    return next.empty() && numCells % 2 == 0;
  case Rule::Image:
    return next.size() == 2 && numCells == 0 && steps.rules[next[0]] == Rule::Symmetry &&
           steps.rules[next[1]] != Rule::Image;
  default:
    return true;
  }
}

bool Replay::isShort(uint32_t step) const {
  const ArrayRef<uint32_t> next = steps.next[step];
  return next.empty() || steps.rules[step] == Rule::Image ||
         (sharesFreely && next.size() == 1 && steps.next[next[0]].empty());
}

std::vector<ArrayRef<Cell>> Replay::openSets(const Cells &proverStones) const {
  std::vector<ArrayRef<Cell>> sets;
  for (const CellList &set : opponentSets)
    if (llvm::none_of(set, [&](Cell cell) { return proverStones.test(indexOf(cell)); }))
      sets.emplace_back(set);
  return sets;
}

/// `moves` are the prover's and the opponent's in turn.
Error Replay::checkThreats(uint32_t step, ArrayRef<Cell> moves, Sets sets, RelevanceZone &zone) {
  if (moves.empty())
    return check(steps.next[step].front(), sets, zone);
  GAMEC_TRY(requireTurn(step, prover, moves[0]));
  zone.levels[0].set(indexOf(moves[0]));
  return after(moves[0], sets, [&](Sets left) -> Error {
    if (moves.size() == 1)
      return checkGoal(step, left, zone);
    GAMEC_TRY(checkReplyIsForced(step, moves[1], left, zone));
    return after(moves[1], left,
                 [&](Sets last) { return checkThreats(step, moves.drop_front(2), last, zone); });
  });
}

Error Replay::checkReplyIsForced(uint32_t step, Cell reply, Sets sets, RelevanceZone &zone) const {
  GAMEC_TRY(requireTurn(step, opponentOf(prover), reply));
  const size_t next = line.size() + 1;
  Cells stones = board.proverStones;
  stones.set(indexOf(reply));
  if (next == end || game.schedule[next] != prover || !isMet(goal, setOf(stones)))
    return fail(step, nameOf(prover) + " does not threaten to win at " + game.cells[reply].name);
  zone.levels[0].set(indexOf(reply));
  zone.goalCells |= stones;
  for (ArrayRef<Cell> set : sets)
    if (!llvm::is_contained(set, reply) && !addIfOutOfReach(set, 1, zone))
      return failOnSet(step, set, " wins first");
  return Error::success();
}

Error Replay::checkSymmetry(uint32_t step, const IdVector<Cell, Cell> &image) {
  Cells reached(game.numCells());
  for (Cell cell : game.cells.ids())
    reached.set(indexOf(image[cell]));
  if (!reached.all() ||
      !llvm::all_of(steps.cells[step], [&](Cell cell) { return start.free.test(indexOf(cell)); }))
    return fail(step, "this is no permutation of the free cells");
  if (!proverSets)
    proverSets = listCompletions(goal, setOf(start.proverStones), setOf(start.free),
                                 end - opponentMovesFrom[0]);
  if (!proverSets)
    return fail(step, nameOf(prover) + " has too many winning sets to check");
  for (const std::vector<CellList> *sets : {&opponentSets, &*proverSets}) {
    std::set<std::set<Cell>> original, mapped;
    for (const CellList &set : *sets) {
      original.emplace(set.begin(), set.end());
      std::set<Cell> cells;
      for (Cell cell : set)
        cells.insert(image[cell]);
      mapped.insert(std::move(cells));
    }
    if (original != mapped)
      return fail(step, "this permutation changes the winning sets");
  }
  return Error::success();
}

Error Replay::checkImage(uint32_t step, RelevanceZone &zone) {
  if (line.empty())
    return fail(step, "the initial position has no image");
  const uint32_t symmetry = steps.next[step].front();
  const ArrayRef<Cell> pairs = steps.cells[symmetry];
  IdVector<Cell, Cell> image(game.numCells());
  for (Cell cell : game.cells.ids())
    image[cell] = cell;
  for (size_t index = 0; index < pairs.size(); index += 2)
    image[pairs[index]] = pairs[index + 1];
  if (checkedSymmetries.insert(symmetry).second)
    GAMEC_TRY(checkSymmetry(symmetry, image));

  const Board original = board;
  const std::vector<std::optional<Cell>> moves = line;
  for (Cell cell : game.cells.ids()) {
    board.free[indexOf(image[cell])] = original.free.test(indexOf(cell));
    board.proverStones[indexOf(image[cell])] = original.proverStones.test(indexOf(cell));
  }
  for (std::optional<Cell> &move : line)
    if (move)
      move = image[*move];
  std::vector<ArrayRef<Cell>> sets = openSets(board.proverStones);
  RelevanceZone there(game.numCells());
  GAMEC_TRY(check(steps.next[step].back(), sets, there));
  board = original;
  line = moves;

  auto addPreimage = [&](const Cells &from, Cells &to) {
    for (Cell cell : game.cells.ids())
      if (from.test(indexOf(image[cell])))
        to.set(indexOf(cell));
  };
  for (size_t level = 0; level <= lastLevel; ++level)
    addPreimage(there.levels[level], zone.levels[level]);
  addPreimage(there.goalCells, zone.goalCells);
  return Error::success();
}

Error Replay::checkNoWorse(uint32_t step, const Shared &first, Sets sets,
                           RelevanceZone &zone) const {
  if (first.time != line.size())
    return fail(step, "this step is used after two different numbers of moves");
  // Here `a.test(b)` says that a has a cell that b has not.
  const Cells &goalCells = first.zone.goalCells;
  if ((goalCells & first.board.proverStones).test(board.proverStones) ||
      goalCells.test(board.proverStones | board.free))
    return fail(step, nameOf(prover) + " had a cell for the goal where this step was first used");

  std::vector<Cells> lacked;
  for (ArrayRef<Cell> set : openSets(first.board.proverStones)) {
    lacked.emplace_back(game.numCells());
    for (Cell cell : set)
      lacked.back()[indexOf(cell)] = first.board.free.test(indexOf(cell));
  }
  for (ArrayRef<Cell> set : sets) {
    if (addIfOutOfReach(set, movesLeft(), zone))
      continue;
    Cells lacks(game.numCells());
    addMissing(set, lacks);
    if (llvm::all_of(lacked, [&](const Cells &other) { return other.test(lacks); }))
      return failOnSet(step, set, " is better off than where this step was first used,");
  }
  for (size_t level = 0; level <= lastLevel; ++level)
    zone.levels[level] |= first.zone.levels[level] & board.free;
  zone.goalCells |= goalCells;
  return Error::success();
}

/// Moves to the end, and leaves out, each live set that lacks all that another one lacks.
Replay::Sets Replay::withoutSupersets(Sets sets) const {
  std::vector<Cells> kept = liveSets(sets);
  std::vector<ArrayRef<Cell>> needed, supersets;
  auto own = kept.begin();
  for (ArrayRef<Cell> set : sets) {
    auto isWithin = [&](const Cells &other) { return &other != &*own && !other.test(*own); };
    const bool isLive = numMissing(set) <= movesLeft();
    const bool isSuperset = isLive && llvm::any_of(kept, isWithin);
    (isSuperset ? supersets : needed).push_back(set);
    own = isSuperset ? kept.erase(own) : own + (isLive ? 1 : 0);
  }
  llvm::copy(supersets, llvm::copy(needed, sets.begin()));
  return sets.take_front(needed.size());
}

/// Returns whether any of the `covered` moves dominates an unanswered one.
bool Replay::coverDominated(const Cells &covered, const Cells &goalCells, ArrayRef<Cells> live,
                            Cells &unanswered, RelevanceZone &zone) const {
  const Cells before = unanswered;
  for (unsigned move : covered.set_bits()) {
    Cells undominated = goalCells;
    for (const Cells &set : live)
      if (!set.test(move))
        undominated |= set;
    if (unanswered.test(undominated)) {
      zone.levels[0].set(move);
      if (listener)
        listener->dominate(Cell{move}, Cells(unanswered).reset(undominated));
    }
    unanswered &= undominated;
  }
  return unanswered != before;
}

} // namespace gamec::checking
