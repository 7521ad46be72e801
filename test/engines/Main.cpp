// The search and the checker against a naive player on random games, and the searches against each
// other on games that are too big for him.
#include "Analysis/StoneCount.h"
#include "Certificate/Goals.h"
#include "Convert.h"
#include "Discs.h"
#include "Driver/Load.h"
#include "Driver/Opponent.h"
#include "Forgery.h"
#include "Game/GameText.h"
#include "Game/Restrict.h"
#include "Game/WinningSets.h"
#include "Harness.h"
#include "Search/Driver/Engine.h"
#include "Search/Monotone/Sets/SetGame.h"
#include "Support/Tool.h"
#include "Support/Try.h"

#include <random>

using namespace gamec;
namespace cl = llvm::cl;

namespace {

Tally tally;
Forgeries forgeries{tally};

Error skip(StringRef reason) {
  tally.skip(reason);
  return Error::success();
}

Verdict verdictOf(const tiny::Answer &answer) {
  return answer.blackWins ? Verdict::Win : Verdict::NoWin;
}

Error checkProof(const PositionalGame &game, const CellSolution &result) {
  GAMEC_TRY_VALUE(steps, verifyProof(game, result));
  tally.add("checked", "steps", steps);
  tally.add("certificates",
            StringRef(result.certificate).contains("\nmaker\n") ? "by Maker's game" : "direct");
  return Error::success();
}

SearchOptions optionsFor(uint32_t seed) {
  SearchOptions options;
  options.allMoves = options.certificate = true;
  options.jobs = seed % 5 == 0 ? 3 : 1;
  if (seed % 3 == 0)
    options.memoryBytes = 0;
  return options;
}

/// Few sets on more cells than tiny::randomGame has, so that proofs leave cells out.
tiny::Game sparseGame(uint32_t seed) {
  std::mt19937 random(seed);
  tiny::Game spec;
  spec.numCells = 9 + static_cast<int>(random() % 3);
  for (int player = 0; player < (seed % 8 < 6 ? 2 : 1); ++player) {
    std::vector<tiny::Mask> &sets = spec.goals[player].emplace_back().sets;
    for (size_t count = player == 0 ? 6 + random() % 14 : 1 + random() % 8; count > 0; --count) {
      tiny::Mask set = 0;
      for (int size = 3 + (random() % 3 == 0) - (random() % 9 == 0);
           __builtin_popcount(set) < size;)
        set |= 1U << random() % spec.numCells;
      sets.push_back(set);
    }
  }
  for (size_t time = random() % 4 == 0, end = 5 + random() % 7; time < end; ++time)
    spec.schedule.push_back(static_cast<int>(seed % 10 == 1 ? random() % 2 : time % 2));
  return spec;
}

/// A race, or a game of Maker and Breaker, with a symmetry and with sets that make threats soon.
tiny::Game symmetricGame(uint32_t seed) {
  tiny::Game spec = sparseGame(seed);
  std::mt19937 random(seed);
  const int period = 2 + static_cast<int>(random() % 2);
  spec.numCells = period == 2 ? 10 : 9;
  const int shift = spec.numCells / period;
  const tiny::Mask board = (1U << spec.numCells) - 1;
  for (std::vector<tiny::Term> &goal : spec.goals) {
    for (tiny::Term &term : goal) {
      std::vector<tiny::Mask> sets;
      for (size_t count = 2 + random() % 4; count > 0; --count) {
        tiny::Mask set = 0;
        for (const int size = 3 + (random() % 5 == 0); __builtin_popcount(set) < size;)
          set |= 1U << random() % spec.numCells;
        for (int turn = 0; turn < period; ++turn)
          sets.push_back((set << turn * shift | set >> (spec.numCells - turn * shift)) & board);
      }
      term.sets = sets;
    }
  }
  return spec;
}

tiny::Game gameFor(uint32_t seed, bool isNested) {
  if (isNested || seed % 4 == 2)
    return tiny::randomGame(seed, true);
  if (seed % 4 == 1)
    return seed % 8 == 1 ? sparseGame(seed / 8) : symmetricGame(seed / 8);
  return tiny::randomGame(seed);
}

Error checkImplicitSearch(const PositionalGame &game, Verdict expected) {
  if (game.firstMoves || winnerOf(game))
    return skip("the implicit search where first moves are restricted or play has ended");
  tally.add("engines", "implicit");
  searching::Signals signals;
  searching::Budget budget(signals, searching::Budget::unlimited);
  const size_t horizon = std::min(game.depth(), game.freeCells().size());
  const auto engine = searching::prepareImplicitSearch(game, horizon, budget)(1U << 20);
  return require(engine->decide({{}, horizon}, budget).verdict == expected,
                 "the implicit search is wrong");
}

/// With no head start the proof numbers come first, so a win of theirs is the answer.
Error checkThreatSearch(const PositionalGame &game, const tiny::Answer &expected) {
  const size_t horizon = std::min(game.depth(), game.freeCells().size());
  if (game.firstMoves || winnerOf(game) || horizon == 0 || !alternates(game.schedule))
    return Error::success();
  searching::Signals signals;
  searching::Budget budget(signals, searching::Budget::unlimited);
  const searching::EngineMaker make =
      searching::prepareThreatSearch(game, horizon, searching::listSets(game, horizon, budget), 0);
  if (!make)
    return Error::success();
  tally.add("engines", "threats");
  const auto engine = make(1U << 20);
  const searching::Answer answer = engine->decide({{}, horizon}, budget);
  GAMEC_TRY(require(answer.verdict == verdictOf(expected), "the threat search is wrong"));
  if (game.schedule.front() == Player::White)
    return Error::success();
  const CellList winning = cellsOf(expected.winningMoves);
  for (Cell move : game.freeCells())
    GAMEC_TRY(require((engine->decide({move, horizon}, budget).verdict == Verdict::Win) ==
                          llvm::is_contained(winning, move),
                      "the threat search misjudges a move"));
  return require(winning.empty() || llvm::is_contained(winning, *answer.move),
                 "the threat search names a wrong move");
}

/// Neither lower bound may pass the size of a winning set.
Error checkStoneCounts(const PositionalGame &game, ArrayRef<CellList> sets) {
  const size_t numCells = game.numCells();
  const CellSet owned = game.stonesOf(Player::Black);
  PositionalGame alone = game;
  alone.whiteGoal.clear();
  for (CellInfo &cell : alone.cells)
    cell.stone = cell.stone == Player::Black ? cell.stone : std::nullopt;
  GAMEC_TRY(foldStones(alone));
  size_t byChecker = numCells;
  const std::optional<Goal> listed =
      checking::withoutShapes(game.blackGoal, CellSet::all(numCells));
  for (const GoalTerm &term : *listed)
    byChecker = std::min(byChecker, checking::fewestStones(term, owned, owned.complement()));
  const size_t bySearch = leastStonesFor(alone.blackGoal, alone.numCells());
  size_t fewest = numCells;
  for (const CellList &set : sets)
    fewest = std::min(fewest, set.size());
  tally.add("stone counts", fewest > 1 && byChecker == fewest ? "exact above 1" : "others");
  return require(std::max(byChecker, bySearch) <= fewest, "a count of stones is too high");
}

/// Against every subset of the board.
Error checkMinimalSets(const tiny::Game &spec, const PositionalGame &game, size_t maxSize) {
  const tiny::Mask owned = spec.stones[0];
  std::vector<bool> wins(size_t{1} << spec.numCells);
  std::vector<CellList> expected;
  for (tiny::Mask set = 0; set < wins.size(); ++set) {
    if ((set & owned) != 0)
      continue;
    const CellList cells = cellsOf(set);
    wins[set] = llvm::any_of(cells, [&](Cell cell) { return wins[set ^ 1U << indexOf(cell)]; });
    if (!wins[set] && cells.size() <= maxSize &&
        tiny::isMet(spec.goals[0], set | owned, spec.numCells)) {
      wins[set] = true;
      expected.push_back(cells);
    }
  }
  const auto sets = minimalWinningSets(game.blackGoal, game.stonesOf(Player::Black),
                                       ExpansionLimits::utmost(maxSize));
  GAMEC_TRY(require(sets.has_value(), "the sets are not listed"));
  std::vector<CellList> listed(sets->begin(), sets->end());
  llvm::sort(listed);
  llvm::sort(expected);
  GAMEC_TRY(require(listed == expected, "wrong minimal sets"));
  return expected.empty() ? Error::success() : checkStoneCounts(game, expected);
}

Error checkRoundTrip(const PositionalGame &game) {
  Sources sources;
  GAMEC_TRY_VALUE(text,
                  sources.add("random.ir", capture([&](raw_ostream &out) { print(game, out); })));
  GAMEC_TRY_VALUE(again, parseGameIR(sources, text));
  return require(areSame(game.blackGoal, goalOf(again, Player::Black)) &&
                     areSame(game.whiteGoal, goalOf(again, Player::White)),
                 "a goal changes on its way through Game IR");
}

Error checkAgainstNaive(tiny::Game spec, const PositionalGame &game, uint32_t seed) {
  GAMEC_TRY(verify(game));
  GAMEC_TRY(checkRoundTrip(game));
  GAMEC_TRY(checkMinimalSets(spec, game, 1 + seed % 8));
  GAMEC_TRY(checkThreatSearch(game, tiny::playOut(spec)));
  GAMEC_TRY(checkImplicitSearch(game, verdictOf(tiny::playOut(spec))));
  SearchOptions options = optionsFor(seed);
  if (options.jobs > 1)
    GAMEC_TRY(checkJobs(questionOf(game), verdictOf(tiny::playOut(spec))));
  for (bool shortest : {false, true}) {
    options.shortest = shortest;
    GAMEC_TRY_VALUE(result, search(game, options));
    GAMEC_TRY(require(result.depth == game.depth() || (shortest && result.verdict == Verdict::Win),
                      "wrong depth"));
    spec.schedule.resize(result.depth);
    const tiny::Answer expected = tiny::playOut(spec);
    GAMEC_TRY(require(result.verdict == verdictOf(expected), "wrong verdict"));
    GAMEC_TRY(require(result.moves == cellsOf(expected.winningMoves), "wrong list of moves"));
    GAMEC_TRY(
        require(result.move ? llvm::is_contained(result.moves, *result.move) : result.moves.empty(),
                "wrong move"));
    GAMEC_TRY(checkProof(game, result));
    if (!shortest) {
      tally.add("verdicts", nameOf(result.verdict));
      GAMEC_TRY(forgeries.attempt(spec, result, seed));
    }
    if (!expected.blackWins)
      return Error::success();
  }
  if (spec.schedule.empty())
    return Error::success();
  spec.schedule.pop_back();
  GAMEC_TRY(require(!tiny::playOut(spec).blackWins, "there is a shorter win"));
  // So close to a win, a proof has to list many moves.
  const PositionalGame shorter = gameOf(spec);
  GAMEC_TRY_VALUE(result, search(shorter, optionsFor(seed)));
  GAMEC_TRY(checkProof(shorter, result));
  return forgeries.attempt(spec, result, seed);
}

Error checkBothPlayers(const tiny::Game &spec, uint32_t seed) {
  const PositionalGame game = gameOf(spec);
  GAMEC_TRY(checkAgainstNaive(spec, game, seed));
  // If Black's goal and White's are both met, or hers says nothing, the roles are not just swapped.
  if (winnerOf(game) || game.whiteGoal.empty() != spec.goals[1].empty())
    return skip("White's question where play has ended or her goal says nothing");
  GAMEC_TRY_VALUE(swapped, askAboutOpponent(questionOf(game)));
  return addNote(checkAgainstNaive(tiny::withRolesSwapped(spec), viewOf(swapped), seed),
                 "with --player=white");
}

/// Races of lines of four, which are too long for the naive player, against the search over sets.
Error checkRace(uint32_t seed) {
  std::mt19937 random(seed);
  InputOptions options;
  options.parameters = {{"m", "6"}, {"n", std::to_string(4 + random() % 2)}, {"k", "4"}};
  GAMEC_TRY_VALUE(game, loadPositional("mnk", options));
  for (const size_t numFree = 14 + random() % 8;
       game.freeCells().size() > numFree && !winnerOf(game);)
    game = afterMove(game, game.freeCells()[random() % game.freeCells().size()]);
  if (winnerOf(game))
    return skip("races that random moves have ended");
  tally.add("larger games", "races");
  searching::Signals signals;
  searching::Budget budget(signals, searching::Budget::unlimited);
  const searching::Query question{{}, game.depth()};
  const auto sets = searching::listSets(game, game.depth(), budget);
  const auto overSets = searching::prepareSetSearch(game, game.depth(), sets)(1U << 24);
  const searching::Answer answer =
      searching::prepareThreatSearch(game, game.depth(), sets, 0)(1U << 24)->decide(question,
                                                                                    budget);
  return require(
      answer.verdict == overSets->decide(question, budget).verdict &&
          (!answer.move ||
           overSets->decide({*answer.move, game.depth()}, budget).verdict == answer.verdict),
      "the searches differ on a race");
}

/// Shapes on boards too large for the naive player, where proofs share steps. Two certificates
/// that contradict each other must not both pass.
Error checkShapes(uint32_t seed) {
  std::mt19937 random(seed);
  constexpr std::array<const char *, 4> shapes{"tippy", "knobby", "skinny", "fatty"};
  InputOptions options;
  options.parameters = {{"size", "5"},
                        {"shape", shapes[random() % shapes.size()]},
                        {"maker_maker", random() % 3 == 0 ? "false" : "true"}};
  GAMEC_TRY_VALUE(game, loadPositional("harary", options));
  for (size_t numStones = random() % 5; numStones > 0; --numStones)
    game = afterMove(game, game.freeCells()[random() % game.freeCells().size()]);
  std::optional<CellSolution> noWin;
  for (const size_t depth : {6, 8, 10, 12}) {
    PositionalGame bounded = game;
    bounded.schedule.resize(depth);
    GAMEC_TRY_VALUE(result, search(bounded, optionsFor(1)));
    GAMEC_TRY(checkProof(bounded, result));
    if (result.verdict == Verdict::Win)
      return noWin ? forgeries.requireRefusal(noWin->certificate, bounded, Verdict::NoWin, seed)
                   : Error::success();
    noWin = std::move(result);
  }
  return Error::success();
}

std::vector<Tally::Floor> floorsFor(size_t numGames, bool isNested, size_t hexEvery) {
  std::vector<Tally::Floor> floors{{"verdicts", "win", 30},
                                   {"verdicts", "nowin", 50},
                                   {"engines", "implicit", 50},
                                   {"engines", "threats", 3},
                                   {"certificates", "by Maker's game", 3},
                                   {"stone counts", "exact above 1", 25}};
  if (hexEvery != 0)
    floors.insert(floors.end(), {{"larger games", "races", 30 / hexEvery},
                                 {"larger games", "discs", 40 / hexEvery}});
  // Each rule of version 3 must stop some false claim.
  constexpr size_t gamesToMeetEveryRule = 1000;
  if (numGames >= gamesToMeetEveryRule && !isNested)
    for (const char *rule : {"cover", "threats", "force", "symmetry", "image", "shared"})
      floors.push_back({"false claims refused", rule, 0, 1});
  return floors;
}

Expected<ExitCode> run(Arguments arguments) {
  SeedFlags seeds;
  cl::opt<unsigned> hexEvery(
      "hex-every", cl::desc("Add a larger game of connection and a race this often"), cl::init(6));
  cl::opt<bool> nested("nested", cl::desc("Give every game a nested goal, not every fourth"));
  if (!parseOptions(arguments, "Checks the search and the checker on random games.\n"))
    return ExitCode::Failed;
  for (uint32_t seed = seeds.first; seed < seeds.first + seeds.count; ++seed) {
    const tiny::Game spec = gameFor(seed, nested);
    GAMEC_TRY(addNote(checkBothPlayers(spec, seed),
                      "with --seed=" + Twine(seed) + ":\n" + tiny::textOf(spec)));
    if (hexEvery != 0 && seed % hexEvery == 0)
      GAMEC_TRY(addNote(checkDisc(seed / hexEvery, tally), "on a disc with --seed=" + Twine(seed)));
    if (hexEvery != 0 && seed % hexEvery == 0)
      GAMEC_TRY(addNote(checkRace(seed), "in a race with --seed=" + Twine(seed)));
    if (hexEvery != 0 && seed % (3 * hexEvery) == 0)
      GAMEC_TRY(addNote(checkShapes(seed), "with a shape and --seed=" + Twine(seed)));
  }
  GAMEC_TRY(tally.report(seeds.count, floorsFor(seeds.count, nested, hexEvery)));
  return ExitCode::Done;
}

} // namespace

int main(int argc, const char **argv) {
  return runTool("gamec-engines", [&] { return run({argv, argv + argc}); });
}
