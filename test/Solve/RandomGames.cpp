// The QBF engine's verdicts, moves and shortest wins against a naive player.
#include "Driver/Load.h"
#include "Harness.h"
#include "Solve/QbfEngine.h"
#include "Support/Tool.h"
#include "Support/Try.h"
#include "Tally.h"
#include "TinyGame.h"

#include "llvm/Support/CommandLine.h"

using namespace gamec;
namespace cl = llvm::cl;

static Tally tally;

static Error checkAnswer(tiny::Game spec, const PositionalGame &game, const QbfOptions &options) {
  Expected<QbfAnswer> solved = solveWithQbf(questionOf(game), options);
  if (!solved) {
    const std::string message = llvm::toString(solved.takeError());
    const bool isDueRefusal =
        StringRef(message).contains("is wrong: on this full board") && !tiny::isDualTrue(spec);
    tally.skip("questions with a false dual");
    return isDueRefusal ? Error::success() : makeError(message);
  }
  const QbfAnswer &answer = *solved;
  for (tiny::Game shorter = spec; options.shortest && !shorter.schedule.empty();) {
    shorter.schedule.pop_back();
    if (tiny::playOut(shorter).blackWins)
      spec = shorter;
  }
  const tiny::Answer expected = tiny::playOut(spec);
  if (answer.verdict != (expected.blackWins ? Verdict::Win : Verdict::NoWin))
    return makeError("wrong verdict: " + nameOf(answer.verdict) + " " + answer.problem);
  tally.add("verdicts", nameOf(answer.verdict));
  tally.add("checked", "moves", cellsOf(answer.moves).size());
  if (answer.depth != spec.schedule.size())
    return makeError("wrong depth: " + Twine(answer.depth));
  tiny::Mask moves = 0;
  for (Cell cell : cellsOf(answer.moves))
    moves |= 1U << std::stoi(game.cells[cell].name.substr(1));
  const bool areRight =
      options.allMoves || expected.winningMoves == 0
          ? moves == expected.winningMoves
          : cellsOf(answer.moves).size() == 1 && (moves & expected.winningMoves) != 0;
  if (!areRight)
    return makeError("wrong moves: mask " + Twine(moves) + " for " + Twine(expected.winningMoves));
  if (options.jobs == 1)
    return Error::success();
  QbfOptions alone = options;
  alone.jobs = 1;
  GAMEC_TRY_VALUE(again, solveWithQbf(questionOf(game), alone));
  return again.moves == answer.moves ? Error::success() : makeError("the move depends on --jobs");
}

static Error checkSeed(unsigned seed, QbfOptions options) {
  const tiny::Game spec = tiny::randomGame(seed, seed % 3 == 0);
  Sources sources;
  GAMEC_TRY_VALUE(text, sources.add("random.game", tiny::textOf(spec)));
  GAMEC_TRY_VALUE(game, readPositional(sources, text));
  options.compile.level = seed % 4 < 2 ? static_cast<OptLevel>(seed % 4) : OptLevel::O2;
  if (const Encoding named = allEncodings()[seed / 5 % allEncodings().size()];
      seed % 5 == 0 && applies(named, game) && game.freeCells().size() <= 5)
    options.compile.encoding = named;
  for (unsigned mode = 0; mode < 3; ++mode) {
    options.allMoves = mode == 1 || (mode == 2 && seed % 7 < 3);
    options.shortest = mode == 2;
    options.jobs = (seed + mode) % 3 == 0 ? 3 : 1;
    GAMEC_TRY(addNote(checkAnswer(spec, game, options),
                      "seed " + Twine(seed) + ", mode " + Twine(mode) + "\n" + text));
  }
  return Error::success();
}

int main(int argc, const char **argv) {
  return runTool("gamec-qbf-differential", [&]() -> Expected<ExitCode> {
    cl::opt<unsigned> firstSeed("seed", cl::desc("The first seed"), cl::init(1));
    cl::opt<unsigned> numGames("games", cl::desc("How many games"), cl::init(100));
    cl::opt<std::string> solver("solver", cl::desc("The solver"), cl::init("depqbf"));
    cl::opt<std::string> preprocessor("preprocessor", cl::desc("The preprocessor"));
    if (!parseOptions({argv, argv + argc}, "Checks the QBF engine on random games.\n"))
      return ExitCode::Failed;
    QbfOptions options;
    GAMEC_TRY(
        Portfolio::find(solver.getValue(), preprocessor.getValue()).moveInto(options.portfolio));
    for (unsigned index = 0; index < numGames; ++index)
      GAMEC_TRY(checkSeed(firstSeed + index, options));
    GAMEC_TRY(tally.report(
        numGames, {{"verdicts", "win", 45}, {"verdicts", "nowin", 80}, {"checked", "moves", 20}}));
    return ExitCode::Done;
  });
}
