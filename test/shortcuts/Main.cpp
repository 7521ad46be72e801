// The engines for special rulebooks against the general one, on seeded random games that are too
// large for the naive player.
#include "Game/Question.h"
#include "Harness.h"
#include "Search/Driver/Engine.h"
#include "Support/Diagnostic.h"
#include "Support/Tool.h"
#include "Support/Try.h"

#include <random>

using namespace gamec;

using namespace gamec::searching;

namespace {

using Random = std::mt19937;

/// A grid with no actions yet, on which most lines of some length win, and a few other sets.
Rules gridRules(Random &random, unsigned columns, unsigned rows) {
  Rules rules;
  for (; rules.numCells < size_t{columns} * rows; ++rules.numCells)
    rules.variables.add({"c" + std::to_string(rules.numCells)});
  rules.turns = Turns::alternating(random() % 2 ? Player::Black : Player::White);
  const bool isRegular = random() % 2 == 0;
  const int length = 3 + random() % 2;
  for (Player player : bothPlayers) {
    std::vector<Condition> &cases =
        rules.roleOf(player).endings.emplace_back(Ending{Result::Win, {}}).cases;
    for (Cell start : rules.cells()) {
      for (const auto &[across, up] : {std::pair(1, 0), {0, 1}, {1, 1}, {1, -1}}) {
        SmallVector<Test, 8> tests;
        for (int step = 0; step < length; ++step) {
          const unsigned x = indexOf(start) % columns + step * across;
          const unsigned y = indexOf(start) / columns + step * up;
          if (x < columns && y < rows)
            tests.push_back({Variable{y * columns + x}, stoneOf(player)});
        }
        if (static_cast<int>(tests.size()) == length && (isRegular || random() % 3 != 0))
          cases.push_back({*conjoin(tests)});
      }
    }
    for (unsigned count = isRegular ? 0 : random() % 4; count > 0; --count) {
      SmallVector<Test, 8> tests(1 + random() % 6);
      for (Test &test : tests)
        test = {static_cast<Variable>(random() % rules.numCells), stoneOf(player)};
      cases.push_back({*conjoin(tests)});
    }
  }
  return rules;
}

Question onEmptyBoard(Rules rules) {
  Question game;
  game.state.values.resize(rules.numCells);
  game.depth = rules.numCells + 1;
  game.rules = std::make_shared<const Rules>(std::move(rules));
  return game;
}

Question gameWithGravity(Random &random) {
  const unsigned columns = 2 + random() % 7;
  Rules rules = gridRules(random, columns, 2 + random() % 7);
  for (Player player : bothPlayers) {
    for (Cell cell : rules.cells()) {
      Tests &tests = rules.roleOf(player)
                         .actions.emplace_back(placementOn(rules, cell, player))
                         .condition.tests;
      if (indexOf(cell) >= columns)
        tests.insert(tests.begin(), {Variable{indexOf(cell) - columns}, anyStone});
    }
  }
  Question game = onEmptyBoard(std::move(rules));
  // Random play that keeps the game going leaves a position that is quick to solve.
  const size_t numFree = 12 + random() % 10;
  for (unsigned tries = 0; tries < 200 && game.board().freeCells().size() > numFree; ++tries) {
    const MoveList moves = legalMoves(game);
    if (Question next = afterMove(game, moves[random() % moves.size()]); !outcomeOf(next))
      game = std::move(next);
  }
  game.depth = std::min(game.depth, numFree + 1);
  return game;
}

/// The second player may answer the first stone by moving it to a cell of her own.
Question gameWithSwap(Random &random) {
  Rules rules = gridRules(random, 3 + random() % 2, 3);
  const Player second = rules.turns.moverAt(1);
  for (Cell cell : rules.cells()) {
    for (Player player : bothPlayers)
      rules.roleOf(player).actions.add(placementOn(rules, cell, player));
    Action swap{"swap", {}, {}};
    const auto image = static_cast<Cell>(random() % rules.numCells);
    for (Cell other : rules.cells()) {
      swap.condition.tests.push_back(
          {variableOf(other), other == cell ? stoneOf(opponentOf(second)) : noStone});
      if (other == cell || other == image)
        swap.effect.push_back({variableOf(other), other == image ? stoneOf(second) : noStone});
    }
    rules.roleOf(second).actions.add(swap);
  }
  return onEmptyBoard(std::move(rules));
}

/// Asks both engines about positions along a random line of play, at random horizons.
Error compare(const Question &game, GeneralEngine &special, GeneralEngine &general, Random &random,
              Budget &budget) {
  MoveList line;
  for (Question position = game; !legalMoves(position).empty();) {
    const size_t horizon = game.depth - (random() % 2 == 0 ? 0 : random() % position.depth);
    const GeneralAnswer answer = special.decide({line, horizon}, budget);
    for (size_t depth : {horizon, std::min(answer.reach.value_or(horizon), game.depth)})
      if (general.decide({line, depth}, budget).verdict != answer.verdict)
        return makeError("the verdicts differ after " + Twine(line.size()) + " moves");
    const MoveList moves = legalMoves(position);
    line.push_back(answer.move.value_or(moves.front()));
    if (answer.verdict == aimOf(position.mover()) &&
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
  const Question game = swaps ? gameWithSwap(random) : gameWithGravity(random);
  const GeneralEngineMaker make =
      (swaps ? prepareHandoverSearch : prepareColumnSearch)(game, game.depth, budget);
  if (!make) {
    tally.skip("games that the engine does not take");
    return Error::success();
  }
  tally.add("engines", swaps ? "handover" : "columns");
  const auto general = prepareRuleSearch(game, game.depth, budget)(1U << 24);
  if (seed % 16 < 2 && !outcomeOf(game))
    GAMEC_TRY(checkJobs(game, general->decide({{}, game.depth}, budget).verdict));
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
