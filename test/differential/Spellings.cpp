#include "Spellings.h"

#include "Compile/Pipeline.h"
#include "Support/Diagnostic.h"
#include "Support/Try.h"
#include "TinyGame.h"

#include <bitset>
#include <random>

namespace gamec {

/// One more than the game's depth if Black has no win.
static size_t leastWinningDepth(tiny::Game spec) {
  size_t least = spec.schedule.size() + 1;
  while (least > 0 && tiny::playOut(spec).blackWins)
    spec.schedule.resize(std::max<size_t>(--least, 1) - 1);
  return least;
}

/// Of a White who has no goal, and wins by a full board.
static size_t depthOfFullBoard(const tiny::Game &spec) {
  const size_t numFree = spec.numCells - std::bitset<32>(spec.stones[0] | spec.stones[1]).count();
  const bool isWon = numFree <= spec.schedule.size() && !tiny::playOut(spec).blackWins;
  return isWon ? numFree : spec.schedule.size() + 1;
}

static tiny::Spelling anySpelling(const tiny::Game &spec, unsigned variant, bool waits,
                                  std::mt19937 &random) {
  tiny::Spelling spelling;
  spelling.moves = static_cast<tiny::Spelling::Moves>(variant);
  spelling.ending = static_cast<tiny::Spelling::Ending>(waits ? 1 + random() % 3 : 0);
  spelling.isMirrored = random() % 3 == 0;
  spelling.hasGoalInCases = random() % 4 == 0;
  for (int cell = 0; cell < spec.numCells; ++cell)
    spelling.order.insert(spelling.order.begin() + random() % (cell + 1), cell);
  return spelling;
}

static Error checkFormulaOf(const Question &game, bool isWon, const std::string &depqbf) {
  CompileOptions options;
  options.level = OptLevel::O2;
  GAMEC_TRY_VALUE(formula, compile(game, options));
  return FormulaJudge({depqbf}).check(formula, isWon, false).takeError();
}

Error checkSpellings(uint32_t seed, const std::string &depqbf, Tally &tally) {
  constexpr int mostCellsForFormulas = 4;
  std::mt19937 random(seed);
  tiny::Game spec = tiny::randomGame(seed, seed % 4 == 0);
  spec.dual.clear();
  const bool waits = spec.goals[1].empty() && seed % 2 == 1;
  const std::array least{leastWinningDepth(spec),
                         waits ? depthOfFullBoard(spec)
                               : leastWinningDepth(tiny::withRolesSwapped(spec))};
  const StringRef white = waits                   ? "white by a full board"
                          : spec.goals[1].empty() ? "white by blocking"
                                                  : "white by a goal";
  const size_t depth = spec.schedule.size();
  tally.add("winners", least[0] <= depth ? "black" : least[1] <= depth ? white : "none");
  for (unsigned variant = 0; variant <= tiny::Spelling::InCases; ++variant) {
    const tiny::Spelling spelling = anySpelling(spec, variant, waits, random);
    const std::string text = tiny::textOf(spec, spelling);
    for (const int player : {0, 1}) {
      InputOptions input;
      input.player = (player == 1) == spelling.isMirrored ? Player::Black : Player::White;
      auto check = [&]() -> Error {
        GAMEC_TRY_VALUE(game, checkLeastDepth(text, input, least[player]));
        tally.add("questions", game.isPositional() ? "positional" : "with a rulebook");
        return spec.numCells <= mostCellsForFormulas && random() % 4 == 0
                   ? checkFormulaOf(game, least[player] <= depth, depqbf)
                   : Error::success();
      };
      GAMEC_TRY(addNote(check(), "with --seed=" + Twine(seed) +
                                     " and --player=" + nameOf(*input.player) + ":\n" + text));
    }
  }
  return Error::success();
}

} // namespace gamec
