#include "Knowledge.h"

#include "Compile/Pipeline.h"
#include "Game/GameText.h"
#include "Support/Diagnostic.h"
#include "Support/Try.h"

#include "llvm/ADT/DenseMap.h"

#include <random>

namespace gamec {
namespace {

/// Sets and cells are bit masks.
struct SetRace {
  /// At its least winning depth or just below, where a wrong rule shows.
  explicit SetRace(uint32_t seed) : random(seed) {
    do {
      drawRules();
      for (depth = 1; depth <= mostMoves && !blackWins(); ++depth)
        known.clear();
    } while (depth < 6 || depth > mostMoves);
    depth -= 2 * below(2);
    known.clear();
  }

  void drawRules() {
    numCells = 8 + below(4);
    whiteStarts = below(3) == 0;
    const bool isMirrored = below(3) == 0;
    sets = {};
    known.clear();
    addSets(sets[0], numCells + below(2 * numCells), isMirrored);
    if (below(3) == 0)
      addSets(sets[1], 1 + below(5), isMirrored);
    firstMoves = below(4) == 0 ? someCells(1 + below(4)) : 0;
  }

  unsigned below(unsigned bound) { return random() % bound; }
  uint32_t someCells(unsigned count) {
    uint32_t cells = 0;
    while (count-- > 0)
      cells |= 1U << below(numCells);
    return cells;
  }

  void addSets(std::vector<uint32_t> &list, unsigned count, bool isMirrored) {
    while (list.size() < count) {
      // Sets that overlap make threats, twins and dominated cells.
      const uint32_t earlier = list.empty() ? 0 : list[below(list.size())];
      const uint32_t shared = earlier & random();
      const uint32_t set = shared | someCells(shared == 0 ? 4 : 2);
      if (__builtin_popcount(set) < 3 && below(40) != 0)
        continue;
      list.push_back(set);
      // The first three cells stay in place.
      constexpr uint32_t lower = 0xAA8;
      const uint32_t moved = set & ((1U << (numCells - 1 + numCells % 2)) - 1) & ~7U;
      if (isMirrored)
        list.push_back((set & ~moved) | (moved & lower) << 1 | (moved >> 1 & lower));
    }
  }

  unsigned sideAt(unsigned time) const { return (time + (whiteStarts ? 1 : 0)) % 2; }

  /// Tries every move.
  bool blackWins(std::array<uint32_t, 2> stones = {}, unsigned time = 0) {
    for (unsigned side = 0; side < 2; ++side)
      if (llvm::any_of(sets[side], [&](uint32_t set) { return (set & ~stones[side]) == 0; }))
        return side == 0;
    if (time == std::min(depth, numCells))
      return false;
    const uint32_t key = stones[0] << numCells | stones[1];
    if (const auto found = known.find(key); found != known.end())
      return found->second;
    const unsigned side = sideAt(time);
    const uint32_t legal = time == 0 && firstMoves != 0 ? firstMoves : ~(stones[0] | stones[1]);
    bool moverWins = false;
    for (unsigned cell = 0; cell < numCells && !moverWins; ++cell) {
      std::array<uint32_t, 2> next = stones;
      next[side] |= 1U << cell;
      moverWins = (legal >> cell & 1) != 0 && blackWins(next, time + 1) == (side == 0);
    }
    return known[key] = moverWins == (side == 0);
  }

  CellList listOf(uint32_t cells) const {
    CellList list;
    for (uint32_t cell = 0; cell < numCells; ++cell)
      if ((cells >> cell & 1) != 0)
        list.push_back(Cell{cell});
    return list;
  }

  PositionalGame asGame() const {
    PositionalGame game;
    for (unsigned cell = 0; cell < numCells; ++cell)
      game.cells.push_back({nameOfColumn(cell), std::nullopt});
    const std::array players{Player::Black, Player::White};
    for (unsigned time = 0; time < depth; ++time)
      game.schedule.push_back(players[sideAt(time)]);
    for (unsigned side = 0; side < 2 && !sets[side].empty(); ++side) {
      SetsGoal goal;
      for (uint32_t set : sets[side])
        goal.sets.add(listOf(set));
      game.goalOf(players[side]).emplace_back(std::move(goal));
    }
    if (firstMoves != 0)
      game.firstMoves = listOf(firstMoves);
    return game;
  }

  static constexpr unsigned mostMoves = 9;
  std::mt19937 random;
  unsigned numCells = 0, depth = 0;
  bool whiteStarts = false;
  std::array<std::vector<uint32_t>, 2> sets;
  uint32_t firstMoves = 0;
  llvm::DenseMap<uint32_t, bool> known;
};

std::vector<Knowledge> choicesOfRules() {
  std::vector<Knowledge> choices(3);
  choices[1].disable(FormulaRule::Openings);
  choices[2].disabled.set();
  for (size_t rule = 0; rule <= static_cast<size_t>(FormulaRule::Pairing); ++rule)
    choices.emplace_back().disabled.set().reset(rule);
  for (size_t index = 0; index < 3; ++index) {
    Knowledge compact = choices[index];
    compact.shape = FormulaShape::Compact;
    choices.push_back(compact);
  }
  return choices;
}

} // namespace

Error checkFormulaRules(uint32_t seed, const std::string &depqbf, Tally &tally) {
  SetRace race(seed);
  const PositionalGame game = race.asGame();
  const bool isWon = race.blackWins();
  FormulaJudge judge({depqbf});
  CompileOptions options;
  options.level = OptLevel::O2;
  options.verifyEach = true;
  options.disabledPasses = {"harmless", "symmetry", "refute", "templates", "forced-move"};
  for (const Knowledge &knowledge : choicesOfRules()) {
    options.knowledge = knowledge;
    options.knowledge.asCircuit = race.below(4) == 0;
    options.knowledge.mayDecide = race.below(4) == 0;
    options.isReversed = race.below(2) == 0 && knowledge.shape == FormulaShape::Full;
    GAMEC_TRY_VALUE(formula, compile(questionOf(game), options));
    // With no set in reach there are no rules to try, and DepQBF is slow on a mere negation.
    if (!formula.formulaKind.isWithThreats) {
      tally.skip("games with no set in reach");
      break;
    }
    tally.add(knowledge.shape == FormulaShape::Full ? "formulas" : "compact formulas",
              formula.isConstant()          ? "decided while compiling"
              : isWon != options.isReversed ? "true"
                                            : "false");
    GAMEC_TRY(addNote(
        judge.check(formula, isWon != options.isReversed, options.knowledge.asCircuit).takeError(),
        "seed " + Twine(seed) + ", without the rules " + knowledge.disabled.to_string() +
            (options.isReversed                         ? ", reversed\n"
             : knowledge.shape == FormulaShape::Compact ? ", compact\n"
                                                        : "\n") +
            capture([&](raw_ostream &out) { print(game, out); })));
  }
  return Error::success();
}

} // namespace gamec
