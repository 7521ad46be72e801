// Random small games through every encoding, level and engine, against a naive player.
#include "Analysis/PlanarDual.h"
#include "Compile/Compile.h"
#include "Driver/Input.h"
#include "Duality/Colorings.h"
#include "Emit/Emit.h"
#include "Formats.h"
#include "Game/Restrict.h"
#include "Support/Output.h"
#include "Support/Process.h"
#include "Support/Tool.h"
#include "Support/Try.h"
#include "TinyGame.h"

#include "llvm/ADT/StringExtras.h"
#include "llvm/ADT/StringMap.h"
#include "llvm/Support/CommandLine.h"
#include "llvm/Support/Program.h"

#include <thread>

using namespace gamec;
namespace cl = llvm::cl;

namespace {

bool optimizerOnly, nestedOnly;
std::atomic<size_t> numFormulas, numSolverRuns, numWins, numFalseDuals;

template <typename Print>
std::string capture(Print print) {
  std::string text;
  llvm::raw_string_ostream out(text);
  print(out);
  return out.str();
}

class Trial {
public:
  Trial(const tiny::Game &spec, std::string depqbf, size_t seed)
      : spec(spec), expected(tiny::playOut(spec)), depqbf(std::move(depqbf)), rotation(seed) {}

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
    const std::vector<std::string> optimizer{"list-goal", "harmless",    "symmetry",    "refute",
                                             "templates", "forced-move", "play-threats"};
    for (const std::string &pass : optimizer) {
      std::vector<std::string> others = optimizer;
      others.erase(llvm::find(others, pass));
      // Some passes do more to a goal that is listed.
      if (pass != "list-goal" && rotation % 2 == 0)
        others.erase(others.begin());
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
    Error error = checkFormula(game, options);
    return addNote(std::move(error),
                   "with --encoding=" + (encoding ? nameOf(*encoding) : "auto") + " -O" +
                       Twine(static_cast<int>(level)) +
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
    const Formula &formula = *compiled;
    ++numFormulas;
    const std::string clauses = capture([&](raw_ostream &out) { emitQdimacs(formula, out); });
    GAMEC_TRY(tiny::checkQdimacs(clauses));
    GAMEC_TRY(checkTruth(clauses, "QDIMACS"));
    if (++rotation % 7 != 0)
      return Error::success();
    GAMEC_TRY_VALUE(
        circuit, tiny::qcirToQdimacs(capture([&](raw_ostream &out) { emitQcir(formula, out); })));
    return checkTruth(circuit, "QCIR");
  }

  Error checkTruth(StringRef clauses, StringRef format) {
    if (!checked.try_emplace(clauses.substr(clauses.find("p cnf"))).second)
      return Error::success();
    GAMEC_TRY_VALUE(scratch, ScratchDirectory::create());
    GAMEC_TRY(writeFile(scratch.file("formula"), clauses));
    GAMEC_TRY_VALUE(result, runProcess({{depqbf, scratch.file("formula")}}));
    ++numSolverRuns;
    if (result.exitedWith(expected.blackWins ? 10 : 20))
      return Error::success();
    return makeError("the naive player says " + Twine(expected.blackWins ? "win" : "no win") +
                     ", but DepQBF ends the " + format + " formula with " + result.describe());
  }

  const tiny::Game &spec;
  const tiny::Answer expected;
  const std::string depqbf;
  size_t rotation;
  bool hasFalseDual = false;
  llvm::StringMap<bool> checked;
};

/// Drops one thing after another for as long as the same kind of failure stays.
Error shrinkAndSave(tiny::Game spec, Error error, const std::string &depqbf, size_t seed) {
  std::string message = llvm::toString(std::move(error));
  for (bool shrunk = true; std::exchange(shrunk, false);) {
    for (const tiny::Game &smaller : tiny::smallerGames(spec)) {
      const std::string again = llvm::toString(Trial(smaller, depqbf, seed).run());
      if ((shrunk = again.substr(0, 20) == message.substr(0, 20))) {
        spec = smaller;
        message = again;
        break;
      }
    }
  }
  const std::string path = "failure-" + std::to_string(seed) + ".game";
  GAMEC_TRY(writeFile(path, tiny::textOf(spec)));
  return makeError("seed " + Twine(seed) + " fails; shrunk to " + path + "\n" + tiny::textOf(spec) +
                   message);
}

Expected<ExitCode> run(Arguments arguments) {
  cl::opt<unsigned> firstSeed("seed", cl::desc("The first seed"), cl::init(1));
  cl::opt<unsigned> numGames("games", cl::desc("How many games"), cl::init(100));
  cl::opt<bool, true> only("optimizer-only", cl::desc("Only `auto` at -O2"),
                           cl::location(optimizerOnly));
  cl::opt<bool, true> nested("nested", cl::desc("Give every game a nested goal, not every other"),
                             cl::location(nestedOnly));
  if (!parseOptions(arguments, "Checks gamec against a naive player on random games.\n"))
    return ExitCode::Failed;
  const llvm::ErrorOr<std::string> depqbf = llvm::sys::findProgramByName("depqbf");
  if (!depqbf)
    return makeError("depqbf is not installed");

  std::atomic<bool> failed{false};
  runInParallel(numGames, std::thread::hardware_concurrency(), [&](size_t index) {
    if (failed)
      return;
    const tiny::Game spec =
        tiny::randomGame(firstSeed + index, nestedOnly || (firstSeed + index) % 2 == 0);
    Error error = Trial(spec, *depqbf, firstSeed + index).run();
    if (error && !failed.exchange(true))
      report(shrinkAndSave(spec, std::move(error), *depqbf, firstSeed + index),
             "gamec-differential");
    else
      llvm::consumeError(std::move(error));
  });
  llvm::outs() << numGames << " games, " << numWins << " of them won, " << numFalseDuals
               << " with a false dual; " << numFormulas << " formulas, " << numSolverRuns
               << " different ones decided by DepQBF\n";
  return failed ? ExitCode::Failed : ExitCode::Done;
}

} // namespace

int main(int argc, const char **argv) {
  return runTool("gamec-differential", [&] { return run({argv, argv + argc}); });
}
