#include "Discs.h"

#include "Driver/Load.h"
#include "Driver/NamedMoves.h"
#include "Driver/Opponent.h"
#include "Game/Clock.h"
#include "Game/Network.h"
#include "Game/Positional/View.h"
#include "Harness.h"
#include "Prove/ProofText.h"
#include "Search/Monotone/Sets/SetGame.h"
#include "Support/Diagnostic.h"
#include "Support/Try.h"

#include <random>

namespace gamec {
namespace {

using namespace searching;

/// Every twentieth board needs more than one word a set.
Expected<PositionalGame> emptyBoard(std::mt19937 &random) {
  const unsigned least = random() % 20 == 0 ? 9 + random() % 4 : 3;
  auto size = [&](unsigned more) { return std::to_string(least + more + random() % 4); };
  InputOptions options;
  if (random() % 3 == 0) {
    options.parameters = {{"size", size(2)}};
    return loadPositional("y", options);
  }
  options.parameters = {{"columns", size(1)}, {"rows", size(0)}};
  return loadPositional("hex", options);
}

PositionalGame disguised(const PositionalGame &board, std::mt19937 &random) {
  CellList images = CellSet::all(board.numCells()).list();
  std::shuffle(images.begin(), images.end(), random);
  const unsigned dropOneIn = random() % 2 == 0 ? 8 : 1000;
  auto mapEdges = [&](const Relation &relation) {
    std::vector<Relation::Edge> edges;
    for (const auto &[from, to] : relation.edges())
      if (const Cell a = images[indexOf(from)], b = images[indexOf(to)];
          from < to && random() % dropOneIn != 0)
        edges.insert(edges.end(), {{a, b}, {b, a}});
    return Relation(board.numCells(), edges);
  };
  auto mapRegion = [&](ArrayRef<Cell> region) {
    CellList cells;
    for (Cell cell : region)
      if (cells.empty() || random() % dropOneIn != 0)
        cells.push_back(images[indexOf(cell)]);
    normalize(cells);
    return cells;
  };
  PositionalGame game;
  game.name = "disguised";
  game.cells = board.cells;
  if (const auto *path = soleTerm<PathGoal>(board.blackGoal)) {
    const Network &network = path->network;
    game.blackGoal = {PathGoal{
        {mapEdges(network.edges), mapRegion(network.sources), mapRegion(network.targets)}}};
    return game;
  }
  const GroupGoal &group = *soleTerm<GroupGoal>(board.blackGoal);
  GroupGoal mapped{mapEdges(group.edges), {}, group.count};
  for (ArrayRef<Cell> region : group.regions)
    mapped.regions.add(mapRegion(region));
  game.blackGoal = {std::move(mapped)};
  return game;
}

bool isConnected(const PositionalGame &game) {
  const auto *path = soleTerm<PathGoal>(game.blackGoal);
  const Relation &edges = path ? path->network.edges : soleTerm<GroupGoal>(game.blackGoal)->edges;
  return !llvm::is_contained(distancesFrom(edges, Cell{0}, {}), unreachable);
}

/// With no stone that ends the game, so that large boards stay open too.
void addStones(PositionalGame &game, std::mt19937 &random) {
  const size_t numFree = 10 + random() % 10;
  Player player = random() % 2 == 0 ? Player::Black : Player::White;
  CellList cells = game.freeCells();
  std::shuffle(cells.begin(), cells.end(), random);
  for (size_t index = 0; index < cells.size() && game.freeCells().size() > numFree; ++index) {
    std::optional<Player> &stone = game.cells[cells[index]].stone = player = opponentOf(player);
    if (winnerOf(game) || !holds(game.blackGoal, game.stonesOf(Player::White).complement()))
      stone = opponentOf(player);
  }
  game.schedule = Turns::alternating(player).unroll(game.freeCells().size());
}

Error checkVerdict(const PositionalGame &game, Verdict expected, const CellList *moves) {
  SearchOptions options;
  options.allMoves = options.certificate = true;
  GAMEC_TRY_VALUE(result, search(game, options));
  GAMEC_TRY(require(result.verdict == expected && (!moves || result.moves == *moves),
                    "the searches differ"));
  return verifyProof(game, result).takeError();
}

} // namespace

Error checkDisc(uint32_t seed, Tally &tally) {
  std::mt19937 random(seed);
  GAMEC_TRY_VALUE(board, emptyBoard(random));
  PositionalGame game = disguised(board, random);
  addStones(game, random);
  const size_t horizon = Clock(game.schedule).trimmed(game.depth());
  Signals signals;
  Budget budget(signals, Budget::unlimited);
  const EngineMaker make = prepareConnectSearch(game, horizon, budget);
  if (!make || winnerOf(game)) {
    tally.skip("discs that fall apart or are won already");
    return require(make || !isConnected(game), "the board is not seen as a disc");
  }
  tally.add("larger games", "discs");
  if (seed % 4 == 0)
    game.firstMoves = CellList{game.freeCells().front(), game.freeCells().back()};

  const auto overSets = prepareSetSearch(game, horizon, listSets(game, horizon, budget))(1U << 24);
  const Player mover = game.schedule.front();
  CellList good;
  for (Cell move : legalMoves(game))
    if (overSets->decide({move, horizon}, budget).verdict == aimOf(mover))
      good.push_back(move);
  const Verdict verdict = aimOf(good.empty() ? opponentOf(mover) : mover);
  if (mover == Player::White)
    good.clear();
  GAMEC_TRY(checkVerdict(game, verdict, &good));
  GAMEC_TRY(checkJobs(questionOf(game), verdict));

  // The engine's own proof, also where a short win was found first.
  ProofText text(game, {verdict, game.depth()});
  GAMEC_TRY(require(
      make(1U << 20)->prove(verdict == Verdict::Win ? Player::Black : Player::White, text, budget),
      "the engine has no proof"));
  CellSolution proved;
  proved.verdict = verdict;
  proved.depth = game.depth();
  proved.certificate = text.finish();
  GAMEC_TRY(verifyProof(game, proved).takeError());
  GAMEC_TRY_VALUE(other, askAboutOpponent(questionOf(game)));
  return addNote(
      checkVerdict(viewOf(other), verdict == Verdict::Win ? Verdict::NoWin : Verdict::Win, nullptr),
      "with --player=white");
}

} // namespace gamec
