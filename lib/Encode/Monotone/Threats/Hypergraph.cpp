#include "Encode/Monotone/Threats/Hypergraph.h"

#include "Game/Positional/PositionalGame.h"

namespace gamec::threats {

static void renumber(Hypergraph &graph, const PositionalGame &game, ArrayRef<Cell> order) {
  Symmetry codes(game.numCells());
  for (Cell cell : order)
    codes[indexOf(cell)] = indexOf(graph.names.add(game.cells[cell].name));
  for (std::vector<Mask> *sets : {&graph.family.sets, &graph.whiteSets})
    for (Mask &set : *sets)
      set = imageOf(set, codes);
  graph.firstMoves = imageOf(graph.firstMoves, codes);
  graph.family.numCells = order.size();
}

/// The literals that say which sets are blocked, after each of Black's moves.
static size_t weightOf(const Hypergraph &graph) {
  size_t total = 0;
  for (const Mask &set : graph.family.sets)
    total += set.count();
  for (const Mask &set : graph.whiteSets)
    total += size_t{set.count()} * set.count();
  return (total + 20 * graph.family.numCells) * graph.family.moves;
}

static void analyse(Hypergraph &graph) {
  constexpr size_t mostSymmetries = 16;
  if (graph.uses(FormulaRule::Symmetry)) {
    const Lists<Cell> black = listsOf<Mask>(graph.family.sets);
    const Lists<Cell> white = listsOf<Mask>(graph.whiteSets);
    graph.symmetries =
        findSymmetries({&black, &white}, graph.names.size(), mostSymmetries, Work(2'000'000));
  }
  if (!graph.uses(FormulaRule::Openings))
    return;
  Openings openings =
      graph.isRace()
          ? listRaceOpenings(graph.family, graph.whiteSets, graph.starter, graph.firstMoves)
          : listOpenings(graph.family, graph.starter, graph.firstMoves, graph.symmetries);
  graph.openings = std::move(openings.positions);
  graph.winner = openings.winner;
  if (openings.firstMoves.any())
    graph.firstMoves = std::move(openings.firstMoves);
}

std::optional<Hypergraph> Hypergraph::of(const PositionalGame &game, Analyses &analyses,
                                         Knowledge knowledge) {
  constexpr size_t mostForAllRules = 100'000, most = 800'000;
  std::optional<Family> family = Family::of(game, analyses);
  auto whiteSets = family ? threats::setsOf(game, Player::White, analyses) : std::nullopt;
  if (!whiteSets || family->moves < 2 || family->sets.empty())
    return std::nullopt;
  Hypergraph graph;
  graph.family = std::move(*family);
  graph.whiteSets = std::move(*whiteSets);
  graph.starter = game.schedule.front();
  graph.firstNumber = game.movesPlayed.size() + 1;
  graph.knowledge = knowledge;

  Mask cells = graph.family.cells();
  for (const Mask &set : graph.whiteSets)
    cells |= set;
  // Black takes no more cells than there are, and a longer formula would say nothing more.
  graph.family.moves = std::min(graph.family.moves, cells.count() + 1);
  graph.firstMoves = game.firstMoves ? maskOf(*game.firstMoves) : cells;
  CellList order = graph.family.byWeight(graph.firstMoves);
  llvm::append_range(order, graph.family.byWeight(cells - graph.firstMoves));
  renumber(graph, game, order);

  if (weightOf(graph) > most)
    return std::nullopt;
  if (weightOf(graph) > mostForAllRules)
    for (FormulaRule rule : {FormulaRule::LiveSets, FormulaRule::Twins, FormulaRule::OwnDominance,
                             FormulaRule::OtherDominance, FormulaRule::Pairing})
      graph.knowledge.disable(rule);
  analyse(graph);
  return graph;
}

} // namespace gamec::threats
