// The engines for special rulebooks against the general one, on seeded random games that are too
// large for the naive player.
#include "Game/Moves.h"
#include "Game/Rulebook/Conditions.h"
#include "Game/Rules.h"
#include "Harness.h"
#include "Search/Driver/Engine.h"
#include "Support/Diagnostic.h"
#include "Support/Tool.h"
#include "Support/Try.h"

#include <random>

using namespace gamec;
using namespace gamec::rulebook;
using namespace gamec::searching;

namespace {

using Random = std::mt19937;

/// A grid with no actions yet, on which most lines of some length win, and a few other sets.
Game gridGame(Random &random, unsigned columns, unsigned rows) {
  Game game;
  for (unsigned index = 0; index < columns * rows; ++index)
    game.cells.add({"c" + std::to_string(index), std::nullopt});
  game.rules.emplace().turns = Turns::alternating(random() % 2 ? Player::Black : Player::White);
  game.schedule = game.rules->turns.unroll(game.numCells() + 1);
  const bool isRegular = random() % 2 == 0;
  const int length = 3 + random() % 2;
  for (Role &role : game.rules->roles) {
    std::vector<Case> &cases = role.endings.emplace_back(Ending{Result::Win, {}}).cases;
    for (Cell start : game.cells.ids()) {
      for (const auto &[across, up] : {std::pair(1, 0), {0, 1}, {1, 1}, {1, -1}}) {
        std::vector<Test> tests;
        for (int step = 0; step < length; ++step) {
          const unsigned x = indexOf(start) % columns + step * across;
          const unsigned y = indexOf(start) / columns + step * up;
          if (x < columns && y < rows)
            tests.push_back({Cell{y * columns + x}, Contents::Own});
        }
        if (static_cast<int>(tests.size()) == length && (isRegular || random() % 3 != 0))
          cases.push_back({*conjoin(tests)});
      }
    }
    for (unsigned count = isRegular ? 0 : random() % 4; count > 0; --count) {
      std::vector<Test> tests(1 + random() % 6);
      for (Test &test : tests)
        test = {static_cast<Cell>(random() % game.numCells()), Contents::Own};
      cases.push_back({*conjoin(tests)});
    }
  }
  return game;
}

Game gameWithGravity(Random &random) {
  const unsigned columns = 2 + random() % 7;
  Game game = gridGame(random, columns, 2 + random() % 7);
  for (Cell cell : game.cells.ids()) {
    Action drop = placementOn(game, cell);
    if (indexOf(cell) >= columns)
      drop.condition.insert(drop.condition.begin(),
                            {Cell{indexOf(cell) - columns}, Contents::Taken});
    for (Role &role : game.rules->roles)
      role.actions.push_back(drop);
  }
  // Random play that keeps the game going leaves a position that is quick to solve.
  const size_t numFree = 12 + random() % 10;
  for (unsigned tries = 0; tries < 200 && game.freeCells().size() > numFree; ++tries) {
    const MoveList moves = legalMoves(game);
    if (Game next = afterMove(game, moves[random() % moves.size()]); !outcomeOf(next))
      game = std::move(next);
  }
  game.schedule.resize(std::min<size_t>(game.depth(), numFree + 1));
  return game;
}

/// The second player may answer the first stone by moving it to a cell of her own.
Game gameWithSwap(Random &random) {
  Game game = gridGame(random, 3 + random() % 2, 3);
  for (Cell cell : game.cells.ids()) {
    for (Role &role : game.rules->roles)
      role.actions.push_back(placementOn(game, cell));
    Action swap{"swap", {}, {}};
    const auto image = static_cast<Cell>(random() % game.numCells());
    for (Cell other : game.cells.ids()) {
      swap.condition.push_back({other, other == cell ? Contents::Other : Contents::Free});
      if (other == cell || other == image)
        swap.effect.push_back({other, other == image ? Content::Own : Content::Free});
    }
    game.rules->roleOf(game.schedule[1]).actions.push_back(swap);
  }
  return game;
}

/// Asks both engines about positions along a random line of play, at random horizons.
Error compare(const Game &game, Engine &special, Engine &general, Random &random, Budget &budget) {
  MoveList line;
  for (Game position = game; !legalMoves(position).empty();) {
    const size_t horizon = game.depth() - (random() % 2 == 0 ? 0 : random() % position.depth());
    const Answer answer = special.decide({line, horizon}, budget);
    for (size_t depth : {horizon, std::min(answer.reach.value_or(horizon), game.depth())})
      if (general.decide({line, depth}, budget).verdict != answer.verdict)
        return makeError("the verdicts differ after " + Twine(line.size()) + " moves");
    const MoveList moves = legalMoves(position);
    line.push_back(answer.move.value_or(moves.front()));
    if (answer.verdict == aimOf(position.schedule.front()) &&
        (!llvm::is_contained(moves, line.back()) ||
         general.decide({line, horizon}, budget).verdict != answer.verdict))
      return makeError("move " + Twine(line.size()) + " does not keep the verdict");
    line.back() = moves[random() % 4 == 0 ? moves.size() - 1 : random() % moves.size()];
    position = afterMove(std::move(position), line.back());
  }
  return Error::success();
}

Error checkGame(uint32_t seed, Tally &tally) {
  Signals signals;
  Budget budget(signals, Budget::unlimited);
  Random random(seed);
  const bool swaps = seed % 5 == 0;
  const Game game = swaps ? gameWithSwap(random) : gameWithGravity(random);
  const EngineMaker make =
      (swaps ? prepareHandoverSearch : prepareColumnSearch)(game, game.depth(), budget);
  if (!make) {
    tally.skip("games that the engine does not take");
    return Error::success();
  }
  tally.add("engines", swaps ? "handover" : "columns");
  const auto general = prepareRuleSearch(game, game.depth(), budget)(1U << 24);
  if (seed % 16 < 2 && !outcomeOf(game))
    GAMEC_TRY(checkTeamwork(game, general->decide({{}, game.depth()}, budget).verdict));
  return compare(game, *make(1U << 20), *general, random, budget);
}

Expected<ExitCode> run(Arguments arguments) {
  SeedFlags seeds;
  if (!parseOptions(arguments, "Checks the engines for special rulebooks on random games.\n"))
    return ExitCode::Failed;
  Tally tally;
  GAMEC_TRY(trySeeds(
      seeds, 1, [&](uint32_t seed) { return checkGame(seed, tally); },
      [](uint32_t seed, Error error) {
        return addNote(std::move(error), "with --seed=" + Twine(seed));
      }));
  GAMEC_TRY(tally.report(seeds.count, {{"engines", "columns", 75}, {"engines", "handover", 18}}));
  return ExitCode::Done;
}

} // namespace

int main(int argc, const char **argv) {
  return runTool("gamec-shortcuts", [&] { return run({argv, argv + argc}); });
}
