// Random small games through every encoding, level and engine, against a naive player.
#include "Analysis/PlanarDual.h"
#include "Compile/Pipeline.h"
#include "Driver/Load.h"
#include "Duality/Colorings.h"
#include "Game/Restrict.h"
#include "Harness.h"
#include "Knowledge.h"
#include "Spellings.h"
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
Tally tally;

class Trial {
public:
  Trial(const tiny::Game &spec, std::string depqbf, size_t seed)
      : spec(spec), expected(tiny::playOut(spec)), judge({std::move(depqbf)}), rotation(seed) {}

  Error run() {
    Sources sources;
    GAMEC_TRY_VALUE(text, sources.add("random.game", tiny::textOf(spec)));
    GAMEC_TRY_VALUE(game, readPositional(sources, text));
    tally.add("verdicts", expected.blackWins ? "win" : "nowin");
    if (game.dual)
      GAMEC_TRY(checkProofsOfDual(game));
    for (OptLevel level : {OptLevel::O0, OptLevel::O1, OptLevel::O2}) {
      if (optimizerOnly && level != OptLevel::O2)
        continue;
      GAMEC_TRY(checkFormula(game, std::nullopt, level));
      for (Encoding encoding : allEncodings()) {
        if (optimizerOnly || !applies(encoding, game))
          continue;
        if (isQuick(encoding, game))
          GAMEC_TRY(checkFormula(game, encoding, level));
        else
          tally.skip("lifted and stateless formulas that are too deep for DepQBF");
      }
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
  Error checkProofsOfDual(const PositionalGame &game) {
    hasFalseDual = !tiny::isDualTrue(spec);
    tally.add("duals", hasFalseDual ? "false" : "true");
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
    PositionalGame folded = game;
    GAMEC_TRY(foldStones(folded));
    if (hasPlanarDual(folded) && tryColorings(folded).counterexample)
      return makeError("the plane proves a false dual once the stones are folded in");
    return Error::success();
  }

  /// DepQBF is slow on deep formulas without an explicit board.
  static bool isQuick(Encoding encoding, const PositionalGame &game) {
    const size_t free = game.freeCells().size();
    const size_t depth = std::min(game.depth(), free);
    return nameOf(encoding)[0] == 'E' || free <= 5 || depth <= (free <= 8 ? 5 : 4);
  }

  Error checkFormula(const PositionalGame &game, std::optional<Encoding> encoding, OptLevel level,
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
    if (rotation % 3 == 0)
      options.knowledge.shape = FormulaShape::Compact;
    Error error = checkFormula(game, options);
    return addNote(std::move(error),
                   "with --encoding=" + (encoding ? nameOf(*encoding) : "auto") + " -O" +
                       Twine(static_cast<int>(level)) + (options.isReversed ? " --reverse" : "") +
                       " --disable-pass=" + llvm::join(options.disabledPasses, ","));
  }

  Error checkFormula(const PositionalGame &game, const CompileOptions &options) {
    Expected<Formula> compiled = compile(questionOf(game), options);
    if (!compiled) {
      const std::string message = llvm::toString(compiled.takeError());
      return hasFalseDual && StringRef(message).contains("is wrong: on this full board")
                 ? Error::success()
                 : makeError(message);
    }
    tally.add("formulas", compiled->isConstant() ? "decided while compiling"
                          : options.encoding     ? nameOf(*options.encoding)
                                                 : "auto");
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

std::vector<Tally::Floor> floorsOfFormulas() {
  std::vector<Tally::Floor> floors{
      {"verdicts", "win", 15}, {"verdicts", "nowin", 25}, {"formulas", "auto", 50}};
  if (!optimizerOnly && !nestedOnly) {
    floors.insert(floors.end(), {{"duals", "true", 2}, {"duals", "false", 2}});
    for (Encoding encoding : allEncodings())
      floors.push_back({"formulas", nameOf(encoding), 4});
  }
  return floors;
}

/// For the modes that shrink no failure.
Error trySeedsWith(const SeedFlags &seeds, Error (*check)(uint32_t, const std::string &, Tally &),
                   const std::string &depqbf) {
  return trySeeds(
      seeds, std::thread::hardware_concurrency(),
      [&](uint32_t seed) { return check(seed, depqbf, tally); },
      [](uint32_t, Error error) { return error; });
}

Expected<ExitCode> run(Arguments arguments) {
  SeedFlags seeds;
  cl::opt<bool, true> only("optimizer-only", cl::desc("Only `auto` at -O2"),
                           cl::location(optimizerOnly));
  cl::opt<bool, true> nested("nested", cl::desc("Give every game a nested goal, not every other"),
                             cl::location(nestedOnly));
  cl::opt<bool> formulaRules("formula-rules",
                             cl::desc("Try the rules of -O2's formulas, on deeper games"));
  cl::opt<bool> spellings("spellings", cl::desc("Write each game in several ways, and solve it"));
  if (!parseOptions(arguments, "Checks gamec against a naive player on random games.\n"))
    return ExitCode::Failed;
  GAMEC_TRY_VALUE(depqbf, findDepqbf());
  std::vector<Tally::Floor> floors;
  if (formulaRules) {
    GAMEC_TRY(trySeedsWith(seeds, checkFormulaRules, depqbf));
    floors = {{"formulas", "true", 200},
              {"formulas", "false", 200},
              {"compact formulas", "true", 40},
              {"compact formulas", "false", 40}};
  } else if (spellings) {
    GAMEC_TRY(trySeedsWith(seeds, checkSpellings, depqbf));
    floors = {{"winners", "black", 15},
              {"winners", "white by a full board", 3},
              {"winners", "white by blocking", 7},
              {"winners", "white by a goal", 3},
              {"questions", "with a rulebook", 200},
              {"questions", "positional", 100}};
  } else {
    GAMEC_TRY(trySeeds(
        seeds, std::thread::hardware_concurrency(),
        [&](uint32_t seed) { return Trial(gameOfSeed(seed), depqbf, seed).run(); },
        [&](uint32_t seed, Error error) { return shrinkAndSave(seed, std::move(error), depqbf); }));
    floors = floorsOfFormulas();
  }
  tally.add("runs", "DepQBF", FormulaJudge::numSolverRuns);
  GAMEC_TRY(tally.report(seeds.count, floors));
  return ExitCode::Done;
}

} // namespace

int main(int argc, const char **argv) {
  return runTool("gamec-differential", [&] { return run({argv, argv + argc}); });
}
