#include "Certificate/Replay.h"

#include "Certificate/Goals.h"
#include "Support/Try.h"

namespace gamec::checking {

Replay::Replay(const Sources &sources, const Certificate &certificate, const PositionalGame &game,
               Steps steps, Listener *listener)
    : sources(sources), game(game), steps(std::move(steps)), listener(listener),
      sharesFreely(certificate.version != "1"),
      prover(certificate.verdict == Verdict::Win ? Player::Black : Player::White),
      start{Cells(game.numCells()), Cells(game.numCells())} {
  for (Cell cell : game.cells.ids()) {
    start.free[indexOf(cell)] = !game.cells[cell].stone;
    start.proverStones[indexOf(cell)] = game.cells[cell].stone == prover;
  }
  board = start;
  end = std::min<size_t>(certificate.depth, start.free.count());
  opponentMovesFrom.resize(end + 1);
  for (size_t time = end; time-- > 0;) {
    const bool isTheirs = game.schedule[time] != prover;
    opponentMovesFrom[time] = opponentMovesFrom[time + 1] + (isTheirs ? 1 : 0);
    if (isTheirs && time + 1 < end && game.schedule[time + 1] != prover)
      repliesFrom = std::max(repliesFrom, time + 1);
  }
}

Error Replay::run() {
  const uint32_t root = steps.rules.size() - 1;
  for (uint32_t step = 0; step <= root; ++step) {
    if (!isWellFormed(step))
      return sources.error(steps.lines[step], "this rule takes other steps or cells");
    // One image may lead to its step from many positions.
    if (steps.rules[step] == Rule::Image)
      ++steps.numUses[steps.next[step].back()];
  }
  const Cells theirs = ~(start.free | start.proverStones);
  std::optional<Goal> own = withoutShapes(game.goalOf(prover), setOf(~theirs));
  const auto other = withoutShapes(game.goalOf(opponentOf(prover)), setOf(~start.proverStones));
  if (!own || !other)
    return fail(root, "a shape has too many placements to check");
  goal = std::move(*own);
  // If both goals are met from the start, White's counts.
  if (steps.rules[root] == Rule::Goal && isMet(goal, setOf(start.proverStones)) &&
      (prover == Player::White || !isMet(*other, setOf(theirs))))
    return Error::success();
  auto listed = listCompletions(*other, setOf(theirs), setOf(start.free), movesLeft());
  if (!listed)
    return fail(root, opponent() + " has too many winning sets to check");
  opponentSets = std::move(*listed);
  std::vector<ArrayRef<Cell>> sets(opponentSets.begin(), opponentSets.end());
  RelevanceZone zone(game.numCells());
  return check(root, sets, zone);
}

void Replay::RelevanceZone::add(const RelevanceZone &other) {
  for (size_t level = 0; level <= lastLevel; ++level)
    levels[level] |= other.levels[level];
  goalCells |= other.goalCells;
}

CellSet Replay::setOf(const Cells &cells) {
  CellSet set(cells.size());
  for (unsigned cell : cells.set_bits())
    set.insert(Cell{cell});
  return set;
}

Error Replay::fail(uint32_t step, const Twine &message) const {
  std::string moves;
  for (const std::optional<Cell> &move : line)
    moves += ' ' + (move ? game.cells[*move].name : "(pass)");
  return addNote(sources.error(steps.lines[step], message),
                 line.empty() ? "before the first move" : "after the moves" + moves);
}

Error Replay::failOnSet(uint32_t step, ArrayRef<Cell> set, const Twine &what) const {
  std::string names;
  for (Cell cell : set)
    names += ' ' + game.cells[cell].name;
  return fail(step, opponent() + what + (set.empty() ? " from the start" : " with" + names));
}

Replay::Cells Replay::legalCells() const {
  if (!line.empty() || !game.firstMoves)
    return board.free;
  Cells cells(game.numCells());
  for (Cell cell : *game.firstMoves)
    cells.set(indexOf(cell));
  return cells;
}

Error Replay::requireTurn(uint32_t step, Player player, ArrayRef<Cell> moves) const {
  constexpr size_t maxLine = 1000;
  if (line.size() == end)
    return fail(step, "no move is left");
  if (line.size() > maxLine)
    return fail(step, "the line passes the limit of " + Twine(maxLine) + " moves");
  if (const Player mover = game.schedule[line.size()]; mover != player)
    return fail(step, "it is " + nameOf(mover) + "'s turn");
  const Cells legal = legalCells();
  for (Cell cell : moves)
    if (!legal.test(indexOf(cell)))
      return fail(step, game.cells[cell].name + " is not a legal move");
  return Error::success();
}

size_t Replay::numMissing(ArrayRef<Cell> set) const {
  return llvm::count_if(set, [&](Cell cell) { return board.free.test(indexOf(cell)); });
}

void Replay::addMissing(ArrayRef<Cell> set, Cells &cells) const {
  for (Cell cell : set)
    if (board.free.test(indexOf(cell)))
      cells.set(indexOf(cell));
}

bool Replay::addIfOutOfReach(ArrayRef<Cell> set, size_t moves, RelevanceZone &zone) const {
  const size_t missing = numMissing(set);
  if (missing > moves)
    addMissing(set, zone.levels[std::min(missing - moves, lastLevel)]);
  return missing > moves;
}

std::vector<Replay::Cells> Replay::liveSets(Sets sets) const {
  std::vector<Cells> live;
  for (ArrayRef<Cell> set : sets)
    if (numMissing(set) <= movesLeft())
      addMissing(set, live.emplace_back(game.numCells()));
  return live;
}

Error Replay::after(std::optional<Cell> move, Sets sets, function_ref<Error(Sets)> then) {
  const Board before = board;
  if (move)
    board.free.reset(indexOf(*move));
  if (move && game.schedule[line.size()] == prover) {
    board.proverStones.set(indexOf(*move));
    auto isOpen = [&](ArrayRef<Cell> set) { return !llvm::is_contained(set, *move); };
    sets = sets.take_front(std::partition(sets.begin(), sets.end(), isOpen) - sets.begin());
  }
  line.push_back(move);
  Error error = then(sets);
  line.pop_back();
  board = before;
  return error;
}

Error Replay::check(uint32_t step, Sets sets, RelevanceZone &zone) {
  constexpr size_t maxSharedBytes = size_t{2} << 30;
  if (const auto found = shared.find(step); found != shared.end()) {
    const Shared &first = found->second;
    if (listener)
      listener->reuse(step);
    if (first.time != line.size() || first.board.free != board.free ||
        first.board.proverStones != board.proverStones)
      return sharesFreely ? checkNoWorse(step, first, sets, zone)
                          : fail(step, "this step is used for two different positions");
    zone.add(first.zone);
    return Error::success();
  }
  RelevanceZone own(game.numCells());
  if (listener)
    listener->enter();
  GAMEC_TRY(apply(step, sets, own));
  if (listener)
    listener->leave(step, own.levels[0], [&] { return liveSets(sets); });
  zone.add(own);
  if (steps.numUses[step] > 1 && !isShort(step)) {
    if (shared.size() * (2 * sizeof(Shared) + game.numCells()) > maxSharedBytes)
      return fail(step, "the shared positions pass the limit of 2 GiB");
    shared.try_emplace(step, Shared{line.size(), board, std::move(own)});
  }
  return Error::success();
}

Error Replay::checkAfter(std::optional<Cell> move, uint32_t step, Sets sets, RelevanceZone &zone) {
  return after(move, sets, [&](Sets left) { return check(step, left, zone); });
}

Error Replay::apply(uint32_t step, Sets sets, RelevanceZone &zone) {
  const Rule rule = steps.rules[step];
  if ((rule == Rule::Pairs || rule == Rule::Potential) && prover == Player::Black)
    return fail(step, "this rule cannot prove a win");
  switch (rule) {
  case Rule::Play:
    return checkPlay(step, sets, zone);
  case Rule::Answer:
    return checkAnswer(step, sets, zone);
  case Rule::Goal:
    return checkGoal(step, sets, zone);
  case Rule::Pairs:
    return checkPairs(step, sets, zone);
  case Rule::Potential:
    return checkPotential(step, sets, zone);
  case Rule::Cover:
    return checkAnswer(step, withoutSupersets(sets), zone);
  case Rule::Threats:
  case Rule::Force:
    return checkThreats(step, steps.cells[step], sets, zone);
  case Rule::Image:
    return checkImage(step, zone);
  default:
    return fail(step, "this step says nothing about a position");
  }
}

Error Replay::checkPlay(uint32_t step, Sets sets, RelevanceZone &zone) {
  const Cell move = steps.cells[step].front();
  GAMEC_TRY(requireTurn(step, prover, move));
  zone.levels[0].set(indexOf(move));
  return checkAfter(move, steps.next[step].front(), sets, zone);
}

/// This also checks `cover`, whose first step is not for a pass but for the moves that are left.
Error Replay::checkAnswer(uint32_t step, Sets sets, RelevanceZone &zone) {
  GAMEC_TRY(requireTurn(step, opponentOf(prover), steps.cells[step]));
  const bool isCover = steps.rules[step] == Rule::Cover;
  const std::vector<Cells> live = isCover ? liveSets(sets) : std::vector<Cells>();
  Cells liveCells(game.numCells());
  for (ArrayRef<Cell> set : sets)
    if (numMissing(set) <= movesLeft())
      addMissing(set, liveCells);

  Cells unanswered = legalCells();
  if (isCover && unanswered.none())
    return fail(step, "no move is legal");
  bool goesByLiveSets = false;
  for (size_t index = isCover ? 1 : 0; index < steps.next[step].size(); ++index) {
    const Cells open = unanswered;
    std::optional<Cell> move;
    if (index > 0) {
      move = steps.cells[step][index - 1];
      unanswered.reset(indexOf(*move));
    }
    RelevanceZone reply(game.numCells());
    GAMEC_TRY(checkAfter(move, steps.next[step][index], sets, reply));
    zone.add(reply);
    const Cells before = unanswered;
    unanswered &= reply.levels[0] | reply.levels[1];
    for (size_t level = 2; level <= lastLevel && unanswered != before; ++level)
      zone.levels[level - 1] |= reply.levels[level];
    const Cells harmful = unanswered & (reply.levels[0] | liveCells);
    goesByLiveSets |= harmful != unanswered;
    unanswered = harmful;
    if (listener)
      listener->cover(open ^ unanswered);
    if (isCover)
      goesByLiveSets |= coverDominated(open ^ unanswered, reply.goalCells, live, unanswered, zone);
  }
  for (unsigned move : unanswered.set_bits()) {
    if (!isCover)
      return fail(step,
                  "there is no answer to " + opponent() + "'s move " + game.cells[Cell{move}].name);
    GAMEC_TRY(checkAfter(Cell{move}, steps.next[step].front(), sets, zone));
    if (listener)
      listener->cover(Cells(game.numCells()).set(move));
  }
  if (goesByLiveSets)
    for (ArrayRef<Cell> set : sets)
      addIfOutOfReach(set, movesLeft(), zone);
  return Error::success();
}

Error Replay::checkGoal(uint32_t step, Sets sets, RelevanceZone &zone) const {
  if (!isMet(goal, setOf(board.proverStones)))
    return fail(step, nameOf(prover) + "'s goal is not met");
  zone.goalCells |= board.proverStones;
  for (ArrayRef<Cell> set : sets)
    if (!addIfOutOfReach(set, 0, zone))
      return failOnSet(step, set, " has won already");
  return Error::success();
}

Error Replay::checkPairs(uint32_t step, Sets sets, RelevanceZone &zone) const {
  const ArrayRef<Cell> cells = steps.cells[step];
  if (!cells.empty() && line.size() < repliesFrom)
    return fail(step, "a pairing fails when black moves twice in a row");
  IdVector<Cell, std::optional<Cell>> partners(cells.empty() ? 0 : game.numCells());
  for (size_t index = 0; index < cells.size(); ++index) {
    const Cell cell = cells[index];
    if (!board.free.test(indexOf(cell)) || partners[cell])
      return fail(step, game.cells[cell].name + " is taken, or paired twice");
    partners[cell] = cells[index ^ 1];
    zone.levels[0].set(indexOf(cell));
  }
  for (ArrayRef<Cell> set : sets) {
    const bool holdsPair = !cells.empty() && llvm::any_of(set, [&](Cell cell) {
      const std::optional<Cell> &partner = partners[cell];
      return partner && llvm::is_contained(set, *partner);
    });
    if (!holdsPair && !addIfOutOfReach(set, movesLeft(), zone))
      return failOnSet(step, set, " may still win");
  }
  return Error::success();
}

Error Replay::checkPotential(uint32_t step, Sets sets, RelevanceZone &zone) const {
  const size_t time = line.size();
  if (time < repliesFrom)
    return fail(step, "a potential fails when black moves twice in a row");
  constexpr size_t precision = 40;
  const bool whiteChooses =
      time < end && game.schedule[time] == prover && (time > 0 || !game.firstMoves);
  const uint64_t bound = uint64_t{1} << (whiteChooses ? precision : precision - 1);
  uint64_t total = 0;
  for (ArrayRef<Cell> set : sets) {
    if (addIfOutOfReach(set, movesLeft(), zone))
      continue;
    addMissing(set, zone.levels[0]);
    total += uint64_t{1} << (precision - std::min(numMissing(set), precision));
    if (total >= bound)
      return fail(step, "the potential of black's sets is too high");
  }
  return Error::success();
}

} // namespace gamec::checking
