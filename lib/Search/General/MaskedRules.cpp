#include "Search/General/MaskedRules.h"

#include "Analysis/RuleSymmetry.h"
#include "Game/Rulebook/Conditions.h"
#include "Game/Rules.h"
#include "Game/WinningSets.h"
#include "Search/Driver/Tuning.h"

#include "llvm/ADT/StringMap.h"

namespace gamec::searching {
namespace {

using rulebook::Content;
using rulebook::Contents;
using rulebook::seenBy;

constexpr Content allContents[] = {Content::Free, Content::Own, Content::Other};
constexpr Player eitherPlayer[] = {Player::Black, Player::White};

uint32_t changeTo(Cell cell, Content content) {
  return bitsPerCell * indexOf(cell) + static_cast<uint32_t>(content);
}

/// What single moves can make of each content of each cell, as Black sees it.
class Transitions {
public:
  explicit Transitions(const Game &game) {
    for (Player player : eitherPlayer) {
      std::vector<Contents> &next = steps[static_cast<size_t>(player)];
      next.assign(bitsPerCell * game.numCells(), Contents::None);
      for (const rulebook::Action &action : game.rules->roleOf(player).actions) {
        for (rulebook::Change change : action.effect) {
          const Contents before = seenBy(player, allowedOn(action.condition, change.cell));
          for (Content from : allContents)
            if (Contents &to = next[changeTo(change.cell, from)]; has(before, from))
              to = to | only(seenBy(player, change.content));
        }
      }
    }
  }

  /// What moves of `movers` can make of `contents` on `cell`.
  Contents reach(Cell cell, Contents contents, ArrayRef<Player> movers) const {
    for (int round = 0; round < 2; ++round)
      for (Player player : movers)
        for (Content from : allContents)
          if (has(contents, from))
            contents = contents | steps[static_cast<size_t>(player)][changeTo(cell, from)];
    return contents;
  }

  /// The contents from which moves of `movers` cannot get to `allowed`.
  Contents cutOff(Cell cell, Contents allowed, ArrayRef<Player> movers) const {
    Contents found = Contents::None;
    for (Content from : allContents)
      if ((reach(cell, only(from), movers) & allowed) == Contents::None)
        found = found | only(from);
    return found;
  }

private:
  std::array<std::vector<Contents>, 2> steps;
};

template <typename Part>
Part &partFor(Cell cell, SmallVector<Part> &parts) {
  if (parts.empty() || parts.back().word != wordOf(cell))
    parts.push_back({wordOf(cell)});
  return parts.back();
}

class RoleMasker {
public:
  RoleMasker(const Game &game, Player player, const Transitions &transitions, const Board &start)
      : game(game), player(player), transitions(transitions), start(start) {}

  MaskedRole run() && {
    const rulebook::Role &source = game.rules->roleOf(player);
    role.pass = static_cast<Move>(passIndex(source));
    role.deadEnd = deadEndOf(*game.rules, player);
    for (const rulebook::Action &action : source.actions)
      addAction(action);
    addAction({});
    for (const rulebook::Ending &ending : source.endings)
      for (const rulebook::Case &one : ending.cases)
        addCaseOrItsSets(one, outcomeOf(ending.result, player));
    findTwins(source.actions);
    countDisabled(source);
    return std::move(role);
  }

private:
  SmallVector<Mask> masksOf(const rulebook::Condition &condition) const {
    SmallVector<Mask> masks;
    for (const auto &[cell, seen] : condition) {
      const Contents allowed = seenBy(player, seen);
      Mask &mask = partFor(cell, masks);
      mask.tested |= contentBits(cell, Contents::Any);
      mask.forbidden |= contentBits(cell, ~allowed);
      mask.fatal |= contentBits(cell, transitions.cutOff(cell, allowed, eitherPlayer));
      mask.forOwner |= contentBits(cell, transitions.cutOff(cell, allowed, opponentOf(player)));
    }
    return masks;
  }

  void addAction(const rulebook::Action &action) {
    SmallVector<Patch> patches;
    for (const auto &[cell, seen] : action.effect) {
      Patch &patch = partFor(cell, patches);
      patch.cleared |= contentBits(cell, Contents::Any);
      patch.set |= contentBits(cell, only(seenBy(player, seen)));
    }
    role.conditions.add(masksOf(action.condition));
    role.effects.add(patches);
    role.widestEffect = std::max(role.widestEffect, action.effect.size());
  }

  /// Sets tell how far off a goal is, and are quicker to test while they are few.
  void addCaseOrItsSets(const rulebook::Case &one, rulebook::Outcome outcome) {
    std::optional<Lists<Cell>> sets;
    if (one.goal && expansionsLeft > 0) {
      --expansionsLeft;
      sets = minimalWinningSets(*one.goal, CellSet(game.numCells()),
                                {game.numCells(), tuning::mostSetsOfGoal, 1'000'000});
    }
    if (!sets)
      return addCase(one.condition, {outcome, one.goal ? &*one.goal : nullptr});
    for (ArrayRef<Cell> set : *sets) {
      std::vector<rulebook::Test> tests = one.condition;
      for (Cell cell : set)
        tests.push_back({cell, Contents::Own});
      if (const auto condition = rulebook::conjoin(std::move(tests)))
        addCase(*condition, {outcome, nullptr});
    }
  }

  void addCase(const rulebook::Condition &condition, MaskedRole::Case one) {
    const SmallVector<Mask> masks = masksOf(condition);
    if (start.rulesOut(masks))
      return;
    role.cases.push_back(one);
    role.caseConditions.add(masks);
    if (role.endOfFirstOutcome + 1 == role.cases.size() && one.outcome == role.cases[0].outcome)
      ++role.endOfFirstOutcome;
  }

  void findTwins(ArrayRef<rulebook::Action> actions) {
    llvm::StringMap<SmallVector<Move, 1>> byName;
    for (Move move : role.actions()) {
      const rulebook::Action &action = actions[indexOf(move)];
      SmallVector<Move, 1> &namesakes = byName[action.name];
      SmallVector<Move> twins;
      llvm::copy_if(namesakes, std::back_inserter(twins),
                    [&](Move other) { return actions[indexOf(other)].effect == action.effect; });
      role.twins.add(twins);
      namesakes.push_back(move);
    }
  }

  void countDisabled(const rulebook::Role &source) {
    std::vector<size_t> disabledBy(bitsPerCell * game.numCells());
    for (const rulebook::Action &action : source.actions)
      for (const auto &[cell, seen] : action.condition)
        for (Content content : allContents)
          disabledBy[changeTo(cell, content)] += has(seenBy(player, seen), content) ? 0 : 1;
    for (Player mover : eitherPlayer) {
      for (const rulebook::Action &action : game.rules->roleOf(mover).actions) {
        size_t total = 0;
        for (const auto &[cell, seen] : action.effect)
          total += disabledBy[changeTo(cell, seenBy(mover, seen))];
        role.mostDisabled = std::max(role.mostDisabled, total);
      }
    }
  }

  const Game &game;
  Player player;
  const Transitions &transitions;
  const Board &start;
  MaskedRole role;
  unsigned expansionsLeft = tuning::mostExpandedGoals;
};

CellList ownCellsOf(const rulebook::Condition &condition) {
  CellList cells;
  for (rulebook::Test test : condition)
    if (test.allowed == Contents::Own)
      cells.push_back(test.cell);
  return cells;
}

/// From each cell that a move gives to Black, to a cell that he must own for it. None unless there
/// always is one.
std::optional<Relation> originsOfStones(const Game &game) {
  std::vector<Relation::Edge> edges;
  for (Player player : eitherPlayer) {
    for (const rulebook::Action &action : game.rules->roleOf(player).actions) {
      for (const auto &[cell, content] : action.effect) {
        if (seenBy(player, content) != Content::Own)
          continue;
        const CellList origins = ownCellsOf(action.condition);
        if (player == Player::White || origins.empty())
          return std::nullopt;
        edges.emplace_back(cell, origins.front());
      }
    }
  }
  return Relation(game.numCells(), edges);
}

std::vector<Board> approachesOf(const Game &game) {
  const std::optional<Relation> origins = originsOfStones(game);
  if (!origins)
    return {};
  CellList ring;
  for (const rulebook::Ending &ending : game.rules->roleOf(Player::Black).endings) {
    if (ending.result != rulebook::Result::Win)
      continue;
    for (const rulebook::Case &one : ending.cases) {
      const CellList needed = ownCellsOf(one.condition);
      if (needed.empty())
        return {};
      ring.push_back(needed.front());
    }
  }
  std::vector<Board> rings;
  CellSet reached(game.numCells());
  while (!ring.empty() && rings.size() < tuning::mostApproachRings) {
    Board &bits = rings.emplace_back(game.numCells());
    for (Cell cell : std::exchange(ring, {})) {
      if (reached.contains(cell))
        continue;
      reached.insert(cell);
      bits[wordOf(cell)] |= contentBits(cell, Contents::Own);
      llvm::append_range(ring, (*origins)[cell]);
    }
  }
  return rings;
}

} // namespace

MaskedRules::MaskedRules(const Game &game)
    : game(game), turns(game.rules->turns), start(game.numCells()),
      longest(std::min(never, longestPlay(game).value_or(never))), plainCells(game.numCells()),
      colorBlind(game.numCells()), approaches(approachesOf(game)),
      symmetries(
          symmetriesOf(game, true, tuning::mostRuleSymmetries, Work(tuning::ruleSymmetrySteps))) {
  for (Cell cell : game.cells.ids())
    start[wordOf(cell)] |= contentBits(cell, only(rulebook::contentOf(game, cell, Player::Black)));
  const Transitions transitions(game);
  for (Player player : eitherPlayer) {
    const auto index = static_cast<size_t>(player);
    const MaskedRole &role = roles[index] = RoleMasker(game, player, transitions, start).run();
    const auto favoursBlack = [](const auto &end) {
      return end.outcome == rulebook::Outcome::BlackWins;
    };
    if ((role.deadEnd && favoursBlack(*role.deadEnd)) ||
        (player == Player::White && llvm::any_of(role.cases, favoursBlack)))
      onlyBlackEndsForBlack = false;
    for (size_t time = 0; time < turns.opening.size() + turns.cycle.size(); ++time) {
      movesBefore[index].push_back(moveEnds[index].size());
      if (turns.moverAt(time) == player)
        moveEnds[index].push_back(time + 1);
    }
  }
  studyCells();
}

void MaskedRules::studyCells() {
  CellSet plain = CellSet::all(game.numCells());
  CellSet blind = plain;
  const auto noteTests = [&](const rulebook::Condition &condition) {
    for (const auto &[cell, allowed] : condition)
      if (allowed != flipped(allowed))
        blind.erase(cell);
  };
  for (const rulebook::Role &role : game.rules->roles) {
    CellSet offered(game.numCells());
    for (const rulebook::Action &action : role.actions) {
      noteTests(action.condition);
      if (const std::optional<Cell> cell = placementOf(action)) {
        offered.insert(*cell);
        continue;
      }
      for (rulebook::Test test : action.condition)
        plain.erase(test.cell);
      for (rulebook::Change change : action.effect)
        plain.erase(change.cell);
    }
    for (Cell cell : offered.complement().list())
      plain.erase(cell);
    for (const rulebook::Ending &ending : role.endings) {
      for (const rulebook::Case &one : ending.cases) {
        noteTests(one.condition);
        if (one.goal)
          blind = CellSet(game.numCells());
      }
    }
  }
  for (Cell cell : plain.list())
    plainCells[wordOf(cell)] |= contentBits(cell, Contents::Any);
  for (Cell cell : blind.list())
    colorBlind[wordOf(cell)] |= contentBits(cell, Contents::Other);
}

size_t MaskedRules::afterMoves(Player player, size_t time, size_t count) const {
  const std::vector<uint32_t> &ends = moveEnds[static_cast<size_t>(player)];
  const std::vector<uint32_t> &before = movesBefore[static_cast<size_t>(player)];
  const size_t phase = phaseAt(time);
  const size_t last = before[phase] + count - 1;
  if (last < ends.size())
    return time - phase + ends[last];
  const size_t inOpening = before[turns.opening.size()];
  const size_t perCycle = ends.size() - inOpening;
  if (perCycle == 0)
    return never;
  return std::min(never, time - phase + ends[inOpening + (last - inOpening) % perCycle] +
                             (last - inOpening) / perCycle * turns.cycle.size());
}

bool MaskedRules::meetsGoal(const Board &board, Player player, const Goal &goal) const {
  CellSet stones(game.numCells());
  for (Cell cell : game.cells.ids())
    if (board.contentsOf(cell) == seenBy(player, Contents::Own))
      stones.insert(cell);
  return holds(goal, stones);
}

std::optional<DeadEnd> deadEndOf(const rulebook::Rulebook &rules, Player player) {
  switch (rules.roleOf(player).noMove) {
  case rulebook::NoMove::Wins:
    return DeadEnd{rulebook::winFor(player), 0};
  case rulebook::NoMove::Loses:
    return DeadEnd{rulebook::winFor(opponentOf(player)), 0};
  case rulebook::NoMove::Resigns:
    return DeadEnd{rulebook::winFor(opponentOf(player)), 1};
  case rulebook::NoMove::Draws:
    return DeadEnd{rulebook::Outcome::Draw, 0};
  case rulebook::NoMove::Passes:
    return std::nullopt;
  }
  llvm_unreachable("every rule is covered");
}

} // namespace gamec::searching
