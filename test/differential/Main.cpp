// Random small games through every encoding, level and engine, against a naive player.
#include "Analysis/PlanarDual.h"
#include "Compile/Compile.h"
#include "Driver/Input.h"
#include "Duality/Colorings.h"
#include "Game/Restrict.h"
#include "Harness.h"
#include "Knowledge.h"
#include "Support/Output.h"
#include "Support/Tool.h"
#include "Support/Try.h"
#include "TinyGame.h"

#include "llvm/ADT/StringExtras.h"

#include <thread>

using namespace gamec;
namespace cl = llvm::cl;

namespace {

bool optimizerOnly, nestedOnly;
std::atomic<size_t> numFormulas, numWins, numFalseDuals;

class Trial {
public:
  Trial(const tiny::Game &spec, std::string depqbf, size_t seed)
      : spec(spec), expected(tiny::playOut(spec)), judge({std::move(depqbf)}), rotation(seed) {}

  Error run() {
    Sources sources;
    GAMEC_TRY_VALUE(text, sources.add("random.game", tiny::textOf(spec)));
    GAMEC_TRY_VALUE(game, readGame(sources, text));
    numWins += expected.blackWins ? 1 : 0;
    if (game.dual)
      GAMEC_TRY(checkProofsOfDual(game));
    for (OptLevel level : {OptLevel::O0, OptLevel::O1, OptLevel::O2}) {
      if (optimizerOnly && level != OptLevel::O2)
        continue;
      GAMEC_TRY(checkFormula(game, std::nullopt, level));
      for (Encoding encoding : allEncodings())
        if (!optimizerOnly && applies(encoding, game) && isQuick(encoding, game))
          GAMEC_TRY(checkFormula(game, encoding, level));
    }
    // The passes decide most tiny games together, and hide each other's faults. So each runs alone.
    const std::vector<std::string> optimizer{"harmless",  "symmetry",    "refute",
                                             "templates", "forced-move", "play-threats"};
    for (const std::string &pass : optimizer) {
      std::vector<std::string> others = optimizer;
      others.erase(llvm::find(others, pass));
      GAMEC_TRY(checkFormula(game, std::nullopt, OptLevel::O2, others));
    }
    return checkFormula(game, std::nullopt, OptLevel::O2, {"refute", "templates"});
  }

private:
  /// A tiny game has its dual tried on every colouring, so the other proofs are asked directly.
  Error checkProofsOfDual(const Game &game) {
    hasFalseDual = !tiny::isDualTrue(spec);
    numFalseDuals += hasFalseDual ? 1 : 0;
    if (hasFalseDual && hasPlanarDual(game))
      return makeError("the plane proves a false dual");
    const ColoringSearch neither = solveForColoring(game, Winners::Neither);
    for (const ColoringSearch &both :
         {solveForColoring(game, Winners::Both), tryMinimalSets(game)}) {
      const std::optional<CellSet> &black =
          both.counterexample ? both.counterexample : neither.counterexample;
      if (hasFalseDual ? !black || !breaksDual(game, *black)
                       : !neither.isComplete || !both.isComplete)
        return makeError("CaDiCaL or the minimal sets misjudge the dual");
    }
    Game folded = game;
    GAMEC_TRY(foldStones(folded));
    if (hasPlanarDual(folded) && tryColorings(folded).counterexample)
      return makeError("the plane proves a false dual once the stones are folded in");
    return Error::success();
  }

  /// DepQBF is slow on deep formulas without an explicit board.
  static bool isQuick(Encoding encoding, const Game &game) {
    const size_t free = game.freeCells().size();
    const size_t depth = std::min(game.depth(), free);
    return nameOf(encoding)[0] == 'E' || free <= 5 || depth <= (free <= 8 ? 5 : 4);
  }

  Error checkFormula(const Game &game, std::optional<Encoding> encoding, OptLevel level,
                     std::vector<std::string> disabled = {}) {
    CompileOptions options;
    options.encoding = encoding;
    options.level = level;
    options.verifyEach = true;
    options.disabledPasses = std::move(disabled);
    // DepQBF is slow on the negation of all but a small formula.
    options.isReversed =
        options.encoding == Encoding::EA && game.freeCells().size() <= 3 && game.depth() <= 3;
    options.knowledge.asCircuit = rotation % 7 == 6;
    Error error = checkFormula(game, options);
    return addNote(std::move(error),
                   "with --encoding=" + (encoding ? nameOf(*encoding) : "auto") + " -O" +
                       Twine(static_cast<int>(level)) + (options.isReversed ? " --reverse" : "") +
                       " --disable-pass=" + llvm::join(options.disabledPasses, ","));
  }

  Error checkFormula(const Game &game, const CompileOptions &options) {
    Expected<Formula> compiled = compile(game, options);
    if (!compiled) {
      const std::string message = llvm::toString(compiled.takeError());
      return hasFalseDual && StringRef(message).contains("is wrong: on this full board")
                 ? Error::success()
                 : makeError(message);
    }
    ++numFormulas;
    return judge.check(*compiled, expected.blackWins != options.isReversed, ++rotation % 7 == 0)
        .takeError();
  }

  const tiny::Game &spec;
  const tiny::Answer expected;
  FormulaJudge judge;
  size_t rotation;
  bool hasFalseDual = false;
};

tiny::Game gameOfSeed(uint32_t seed) { return tiny::randomGame(seed, nestedOnly || seed % 2 == 0); }

Error shrinkAndSave(uint32_t seed, Error error, const std::string &depqbf) {
  tiny::Game spec = gameOfSeed(seed);
  const std::string message = shrink(spec, std::move(error), [&](const tiny::Game &smaller) {
    return Trial(smaller, depqbf, seed).run();
  });
  const std::string path = "failure-" + std::to_string(seed) + ".game";
  GAMEC_TRY(writeFile(path, tiny::textOf(spec)));
  return makeError("seed " + Twine(seed) + " fails; shrunk to " + path + "\n" + tiny::textOf(spec) +
                   message);
}

Error tryFormulaRules(const SeedFlags &seeds, const std::string &depqbf) {
  auto trial = [&](uint32_t seed) -> Error {
    GAMEC_TRY_VALUE(isWon, checkFormulaRules(seed, depqbf));
    numWins += isWon ? 1 : 0;
    return Error::success();
  };
  GAMEC_TRY(trySeeds(seeds, std::thread::hardware_concurrency(), trial,
                     [](uint32_t, Error error) { return error; }));
  llvm::outs() << seeds.count << " games, " << numWins << " of them won; "
               << FormulaJudge::numSolverRuns << " formulas decided by DepQBF\n";
  return Error::success();
}

Expected<ExitCode> run(Arguments arguments) {
  SeedFlags seeds;
  cl::opt<bool, true> only("optimizer-only", cl::desc("Only `auto` at -O2"),
                           cl::location(optimizerOnly));
  cl::opt<bool, true> nested("nested", cl::desc("Give every game a nested goal, not every other"),
                             cl::location(nestedOnly));
  cl::opt<bool> formulaRules("formula-rules",
                             cl::desc("Try the rules of -O2's formulas, on deeper games"));
  if (!parseOptions(arguments, "Checks gamec against a naive player on random games.\n"))
    return ExitCode::Failed;
  GAMEC_TRY_VALUE(depqbf, findDepqbf());
  if (formulaRules) {
    GAMEC_TRY(tryFormulaRules(seeds, depqbf));
    return ExitCode::Done;
  }
  GAMEC_TRY(trySeeds(
      seeds, std::thread::hardware_concurrency(),
      [&](uint32_t seed) { return Trial(gameOfSeed(seed), depqbf, seed).run(); },
      [&](uint32_t seed, Error error) { return shrinkAndSave(seed, std::move(error), depqbf); }));
  llvm::outs() << seeds.count << " games, " << numWins << " of them won, " << numFalseDuals
               << " with a false dual; " << numFormulas << " formulas, "
               << FormulaJudge::numSolverRuns << " different ones decided by DepQBF\n";
  return ExitCode::Done;
}

} // namespace

int main(int argc, const char **argv) {
  return runTool("gamec-differential", [&] { return run({argv, argv + argc}); });
}
