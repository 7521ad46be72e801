// Random games with random rules through the readers, the search, the checker and DepQBF, against a
// naive player.
#include "Support/Output.h"
#include "Support/Tool.h"
#include "Support/Try.h"
#include "Trial.h"

#include <thread>

using namespace gamec;
namespace cl = llvm::cl;
namespace ruled = tiny::ruled;

namespace {

enum class Part : uint8_t { Search, Certificates, Formulas };

struct Setup {
  cl::bits<Part> skipped{"skip", cl::desc("Leave these out"), cl::CommaSeparated,
                         cl::values(clEnumValN(Part::Search, "search", "and its certificates"),
                                    clEnumValN(Part::Certificates, "certificates", "the checker"),
                                    clEnumValN(Part::Formulas, "formulas", "and DepQBF"))};
  cl::opt<unsigned> backtracks{
      "backtracks", cl::desc("After so many, DepQBF gets the formula of a smaller depth"),
      cl::init(200)};
  cl::opt<bool> isThorough{"thorough", cl::desc("Every kind of formula, at the whole depth")};
  std::string depqbf;
};

void countGame(const ruled::Game &spec, ruled::WinDepths depths, Tally &tally) {
  const int least = std::min(depths[0], depths[1]);
  tally.add("families", spec.family);
  tally.add("forms", std::array{"Game IR", "language", "BDDL"}[static_cast<size_t>(spec.form)]);
  tally.add("cells", Twine(spec.numCells()));
  tally.add("depths", Twine(spec.depth));
  tally.add("winners", least > spec.depth ? "none" : least == depths[0] ? "black" : "white");
  if (least <= spec.depth)
    tally.add("winners' least depths", Twine(least));
}

Error checkGame(const ruled::Game &spec, uint32_t seed, Setup &setup, Tally &tally) {
  thread_local FormulaJudge judge(
      {setup.depqbf, "--max-btracks=" + std::to_string(setup.backtracks)});
  ruled::NaiveReferee referee(spec, spec.depth + 1);
  const ruled::WinDepths depths = referee.winDepths();
  countGame(spec, depths, tally);
  // Formulas cost most, so one player gets them: mostly the one who wins, or nearly does.
  const int favourite = depths[0] == depths[1] ? static_cast<int>(seed % 2) : depths[1] < depths[0];
  const int compiled = seed % 7 == 0 ? 1 - favourite : favourite;
  for (int player = 0; player < 2; ++player) {
    GAMEC_TRY_VALUE(game, readRandomGame(spec, player));
    // Each part throws its own dice, so that skipping one leaves the others as they are.
    auto run = [&](function_ref<Error(const Trial &)> check) {
      ruled::Dice dice(~seed + (player << 30));
      return addNote(check({spec, referee, player, game, dice, tally}),
                     player == 0 ? "with --player=black" : "with --player=white");
    };
    if (player == compiled)
      GAMEC_TRY(run(checkRules));
    if (!setup.skipped.isSet(Part::Search))
      GAMEC_TRY(run([&](const Trial &trial) -> Error {
        GAMEC_TRY(checkRespelled(trial));
        return checkSearch(trial, !setup.skipped.isSet(Part::Certificates));
      }));
    if (!setup.skipped.isSet(Part::Formulas) && player == compiled)
      GAMEC_TRY(
          run([&](const Trial &trial) { return checkFormulas(trial, judge, setup.isThorough); }));
  }
  return Error::success();
}

Error shrinkAndSave(uint32_t seed, Error error, Setup &setup) {
  ruled::Game spec = ruled::randomGame(seed);
  Tally unused;
  const std::string message = shrink(spec, std::move(error), [&](const ruled::Game &smaller) {
    return checkGame(smaller, seed, setup, unused);
  });
  std::string report = "seed " + std::to_string(seed) + " fails; shrunk to\n";
  for (const TextFile &file : filesOf(spec)) {
    const std::string path = "failure-" + std::to_string(seed) + file.ending;
    GAMEC_TRY(writeFile(path, file.text));
    report += path + ":\n" + file.text;
  }
  return makeError(report + message);
}

std::vector<Tally::Floor> floorsFor(Setup &setup) {
  std::vector<Tally::Floor> floors{{"winners", "black", 13},
                                   {"winners", "white", 9},
                                   {"winners", "none", 15},
                                   {"forms", "language", 6},
                                   {"forms", "BDDL", 6}};
  if (!setup.skipped.isSet(Part::Search))
    floors.insert(floors.end(), {{"respelled", "win", 10}, {"respelled", "nowin", 25}});
  if (!setup.skipped.isSet(Part::Search) && !setup.skipped.isSet(Part::Certificates))
    floors.push_back({"certificates", "verified", 200});
  if (!setup.skipped.isSet(Part::Formulas))
    for (StringRef topic : {"explicit formulas", "expanded lifted formulas"})
      floors.insert(floors.end(), {{topic, "true", 18}, {topic, "false", 25}});
  return floors;
}

Expected<ExitCode> run(Arguments arguments) {
  SeedFlags seeds;
  Setup setup;
  cl::opt<unsigned> jobs("jobs", cl::desc("Games at a time (default: one for each core)"),
                         cl::init(std::thread::hardware_concurrency()));
  if (!parseOptions(arguments, "Checks gamec against a naive player on games with random rules.\n"))
    return ExitCode::Failed;
  GAMEC_TRY(findDepqbf().moveInto(setup.depqbf));
  Tally tally;
  GAMEC_TRY(trySeeds(
      seeds, std::max<unsigned>(jobs, 1),
      [&](uint32_t seed) { return checkGame(ruled::randomGame(seed), seed, setup, tally); },
      [&](uint32_t seed, Error error) { return shrinkAndSave(seed, std::move(error), setup); }));
  tally.add("runs", "DepQBF", FormulaJudge::numSolverRuns);
  GAMEC_TRY(tally.report(seeds.count, floorsFor(setup)));
  return ExitCode::Done;
}

} // namespace

int main(int argc, const char **argv) {
  return runTool("gamec-rules", [&] { return run({argv, argv + argc}); });
}
