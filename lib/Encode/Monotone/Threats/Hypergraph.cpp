#include "Encode/Monotone/Threats/Hypergraph.h"

#include "Game/Rules.h"

namespace gamec::threats {

static void renumber(Arena &arena, const Game &game, ArrayRef<Cell> order) {
  Symmetry codes(game.numCells());
  for (Cell cell : order)
    codes[indexOf(cell)] = indexOf(arena.names.add(game.cells[cell].name));
  for (std::vector<Mask> *sets : {&arena.family.sets, &arena.whiteSets})
    for (Mask &set : *sets)
      set = imageOf(set, codes);
  arena.firstMoves = imageOf(arena.firstMoves, codes);
  arena.family.numCells = order.size();
}

/// The literals that say which sets are blocked, after each of Black's moves.
static size_t weightOf(const Arena &arena) {
  size_t total = 0;
  for (const Mask &set : arena.family.sets)
    total += set.count();
  for (const Mask &set : arena.whiteSets)
    total += size_t{set.count()} * set.count();
  return (total + 20 * arena.family.numCells) * arena.family.moves;
}

static void analyse(Arena &arena) {
  constexpr size_t mostSymmetries = 16;
  if (arena.uses(FormulaRule::Symmetry)) {
    const Lists<Cell> black = listsOf<Mask>(arena.family.sets);
    const Lists<Cell> white = listsOf<Mask>(arena.whiteSets);
    arena.symmetries =
        findSymmetries({&black, &white}, arena.names.size(), mostSymmetries, Work(2'000'000));
  }
  if (!arena.uses(FormulaRule::Openings))
    return;
  Openings openings =
      arena.isRace()
          ? listRaceOpenings(arena.family, arena.whiteSets, arena.starter, arena.firstMoves)
          : listOpenings(arena.family, arena.starter, arena.firstMoves, arena.symmetries);
  arena.openings = std::move(openings.positions);
  arena.winner = openings.winner;
  if (openings.firstMoves.any())
    arena.firstMoves = std::move(openings.firstMoves);
}

std::optional<Arena> Arena::of(const Game &game, Analyses &analyses, Knowledge knowledge) {
  constexpr size_t mostForAllRules = 100'000, most = 800'000;
  std::optional<Family> family = Family::of(game, analyses);
  auto whiteSets = family ? threats::setsOf(game, Player::White, analyses) : std::nullopt;
  if (!whiteSets || family->moves < 2 || family->sets.empty())
    return std::nullopt;
  Arena arena;
  arena.family = std::move(*family);
  arena.whiteSets = std::move(*whiteSets);
  arena.starter = game.schedule.front();
  arena.firstNumber = game.movesPlayed.size() + 1;
  arena.knowledge = knowledge;

  Mask cells = arena.family.cells();
  for (const Mask &set : arena.whiteSets)
    cells |= set;
  // Black takes no more cells than there are, and a longer formula would say nothing more.
  arena.family.moves = std::min(arena.family.moves, cells.count() + 1);
  arena.firstMoves = game.firstMoves ? maskOf(*game.firstMoves) : cells;
  CellList order = arena.family.byWeight(arena.firstMoves);
  llvm::append_range(order, arena.family.byWeight(cells - arena.firstMoves));
  renumber(arena, game, order);

  if (weightOf(arena) > most)
    return std::nullopt;
  if (weightOf(arena) > mostForAllRules)
    for (FormulaRule rule : {FormulaRule::LiveSets, FormulaRule::Twins, FormulaRule::OwnDominance,
                             FormulaRule::OtherDominance, FormulaRule::Pairing})
      arena.knowledge.disable(rule);
  analyse(arena);
  return arena;
}

} // namespace gamec::threats
