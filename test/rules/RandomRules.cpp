#include "NaiveReferee.h"
#include "RandomRole.h"

#include <algorithm>
#include <tuple>

namespace tiny::ruled {
namespace {

enum class Family {
  Placements,
  Gravity,
  Dominoes,
  Pieces,
  Regular,
  Irregular,
  Positional,
  Connect
};
const char *const familyNames[] = {"placements", "gravity",   "dominoes",   "pieces",
                                   "regular",    "irregular", "positional", "connect"};

enum class Mirror { LeftRight, UpDown, Diagonal };

Literal mirrored(const Game &game, Literal literal, Mirror mirror) {
  if (mirror == Mirror::Diagonal)
    return {literal.contents, literal.y, literal.x};
  Index &index = mirror == Mirror::LeftRight ? literal.x : literal.y;
  const int size = mirror == Mirror::LeftRight ? game.columns : game.rows;
  index.value = (index.isRelative ? 0 : size - 1) - index.value;
  return literal;
}

/// Paths and groups stay as they are.
Role mirrored(const Game &game, Role role, Mirror mirror) {
  auto turn = [&](Literals &literals) {
    for (Literal &literal : literals)
      literal = mirrored(game, literal, mirror);
  };
  for (Action &action : role.actions) {
    turn(action.condition);
    turn(action.effect);
  }
  for (Ending &ending : role.endings)
    for (Case &one : ending.cases)
      turn(one.condition);
  return role;
}

bool areEqual(const Literals &a, const Literals &b) {
  auto fields = [](const Literal &one) {
    return std::tuple(one.contents, one.x.isRelative, one.x.value, one.y.isRelative, one.y.value);
  };
  return std::is_permutation(
      a.begin(), a.end(), b.begin(), b.end(),
      [&](const Literal &p, const Literal &q) { return fields(p) == fields(q); });
}

void addMirrorImage(const Game &game, Role &role, Mirror mirror) {
  const Role image = mirrored(game, role, mirror);
  for (Action action : image.actions) {
    action.name += "'";
    if (std::none_of(role.actions.begin(), role.actions.end(), [&](const Action &seen) {
          return areEqual(seen.condition, action.condition) && areEqual(seen.effect, action.effect);
        }))
      role.actions.push_back(action);
  }
  for (size_t index = 0; index < role.endings.size(); ++index)
    for (const Case &one : image.endings[index].cases)
      if (one.goal.empty())
        role.endings[index].cases.push_back(one);
}

class GameMaker {
public:
  GameMaker(Dice &dice, Family family, Form form) : dice(dice), family(family) {
    game.family = familyNames[static_cast<int>(family)];
    game.form = form;
  }

  Game make() {
    chooseBoard();
    chooseRoles();
    if (!dice.oneIn(family == Family::Irregular ? 2 : 3) && !hasChains)
      chooseSymmetry();
    placeStones();
    if (game.form == Form::Bddl)
      game.mayPassFirst = dice.oneIn(6);
    else
      chooseTurns();
    if (dice.oneIn(family == Family::Connect || family == Family::Positional ? 12 : 6))
      spoilOneRule();
    return game;
  }

private:
  bool hasGravity() const { return family == Family::Gravity || family == Family::Connect; }

  void chooseBoard() {
    using Size = std::pair<int, int>;
    std::tie(game.columns, game.rows) =
        hasGravity() && dice.oneIn(2) ? dice.oneOf<Size>({{4, 3}, {3, 4}, {4, 4}, {5, 2}, {5, 3}})
        : family == Family::Dominoes && dice.oneIn(2) ? dice.oneOf<Size>({{4, 3}, {3, 4}, {5, 2}})
        : family == Family::Pieces
            ? dice.oneOf<Size>({{3, 3}, {2, 4}, {2, 4}, {2, 5}, {3, 4}, {2, 3}})
        : dice.oneIn(5) ? dice.oneOf<Size>({{3, 1}, {2, 2}, {5, 1}, {1, 6}, {7, 1}})
                        : dice.oneOf<Size>({{3, 2}, {2, 3}, {4, 2}, {2, 4}, {3, 3}, {3, 3}});
    game.hasLayout = !dice.oneIn(family == Family::Irregular ? 2 : 8);
  }

  std::vector<Action> anyActions() {
    switch (family) {
    case Family::Placements:
    case Family::Positional:
      return rules.placements();
    case Family::Gravity:
    case Family::Connect:
      hasChains = dice.oneIn(5);
      return hasChains ? rules.dropsInChains() : rules.drops();
    case Family::Dominoes:
      return rules.dominoes();
    case Family::Pieces:
      return rules.pieces();
    case Family::Regular:
    case Family::Irregular:
      break;
    }
    return rules.anyActions(family == Family::Regular);
  }

  std::vector<Ending> anyEndings() {
    if (family == Family::Positional || family == Family::Connect)
      return {rules.positionalWin(family == Family::Positional)};
    if (family == Family::Dominoes && dice.oneIn(2))
      return {};
    return rules.anyEndings(family == Family::Pieces);
  }

  Role::NoMove anyNoMove() {
    if (game.form == Form::Bddl)
      return Role::Resigns;
    if ((family == Family::Positional || family == Family::Connect) && !dice.oneIn(5))
      return Role::Draws;
    return dice.oneOf(
        {Role::Wins, Role::Loses, Role::Loses, Role::Draws, Role::Passes, Role::Resigns});
  }

  void chooseRoles() {
    auto &[black, white] = game.roles;
    white = black = {anyActions(), anyEndings(), anyNoMove()};
    if (dice.oneIn(2) && !hasGravity())
      white.actions = anyActions();
    if (dice.oneIn(2))
      white.endings =
          family == Family::Positional && dice.oneIn(2) ? std::vector<Ending>() : anyEndings();
    if (dice.oneIn(3))
      white.noMove = anyNoMove();
    if (family == Family::Pieces)
      white = mirrored(game, white, Mirror::UpDown);
  }

  void chooseSymmetry() {
    mirrors = {Mirror::LeftRight};
    if (!hasGravity() && family != Family::Pieces && dice.oneIn(3))
      mirrors = {game.columns == game.rows ? Mirror::Diagonal : Mirror::UpDown};
    if (mirrors[0] != Mirror::LeftRight && dice.oneIn(2))
      mirrors.push_back(Mirror::LeftRight);
    for (Mirror mirror : mirrors)
      for (Role &role : game.roles)
        addMirrorImage(game, role, mirror);
    if (dice.oneIn(4))
      mirrors.clear();
  }

  bool isFree(int cell) const { return ((game.stones[0] | game.stones[1]) >> cell & 1) == 0; }

  /// With its mirror images.
  void put(int cell, int player) {
    if (!isFree(cell))
      return;
    game.stones[player] |= 1U << cell;
    for (Mirror mirror : mirrors)
      put(game.cellOf(mirrored(
              game, {Own, {false, cell % game.columns}, {false, cell / game.columns}}, mirror)),
          player);
  }

  /// A cell on which a stone could land, if there is one. Now and then a stone floats.
  int anyCellForStone() {
    if (!hasGravity() || dice.oneIn(20))
      return dice.below(game.numCells());
    std::vector<int> cells;
    const Game ground = grounded(game);
    for (const Action &action : ground.roles[0].actions)
      if (std::all_of(action.condition.begin(), action.condition.end(), [&](const Literal &test) {
            return isFree(game.cellOf(test)) == (test.contents == Free);
          }))
        cells.push_back(game.cellOf(action.effect[0]));
    return cells.empty() ? 0 : cells[dice.below(cells.size())];
  }

  void placeStones() {
    if (family == Family::Pieces)
      for (int player = 0; player < 2; ++player)
        for (int count = dice.between(1, 3); count > 0; --count)
          put(dice.below(game.columns) + player * (game.rows - 1) * game.columns, player);
    const int mostFree = hasGravity() || family == Family::Dominoes ? 12 : game.numCells();
    for (int count = dice.oneOf({0, 0, 1, 2, 3});
         count > 0 ||
         game.numCells() - __builtin_popcount(game.stones[0] | game.stones[1]) > mostFree;
         --count) {
      const int cell = anyCellForStone();
      put(cell, dice.below(2));
    }
  }

  void chooseTurns() {
    if (dice.oneIn(5))
      game.cycle = {1, 0};
    if (dice.oneIn(family == Family::Connect ? 20 : 5)) {
      game.opening = dice.oneOf<std::vector<int>>({{}, {0}, {1}, {0, 0}, {1, 0, 1}});
      game.cycle = dice.oneOf<std::vector<int>>(
          {{0, 1}, {1, 1, 0, 0}, {0, 0, 1}, {0, 1, 1}, {1, 0, 0, 1}, {0}, {1}});
    }
    if (dice.oneIn(8))
      game.firstMoves = dice.between(1, 31);
    game.mayPassFirst = dice.oneIn(12);
  }

  /// So that the game only just lacks what an engine or a pass looks for.
  void spoilOneRule() {
    game = grounded(game);
    Role &role = game.roles[dice.below(2)];
    if (!role.endings.empty() && !role.endings[0].cases.empty() && dice.oneIn(2)) {
      std::vector<Case> &cases = role.endings[0].cases;
      cases.erase(cases.begin() + dice.below(cases.size()));
    } else if (!role.actions.empty()) {
      const auto action = role.actions.begin() + dice.below(role.actions.size());
      if (action->condition.empty() || dice.oneIn(2))
        role.actions.erase(action);
      else
        action->condition.back().contents = dice.between(1, Any - 1);
    }
  }

  Dice &dice;
  const Family family;
  Game game;
  RandomRole rules{dice, game};
  bool hasChains = false;
  /// Those that the stones keep.
  std::vector<Mirror> mirrors;
};

struct Survey {
  /// Of either player's win, or `never`.
  int leastDepth;
  int horizon;
};

/// Looks deeper until somebody wins, or a deeper look would take the naive player long.
Survey survey(const Game &game, int horizon, size_t mostPositions) {
  for (int depth = 3;; depth = std::min(depth + 2, horizon)) {
    NaiveReferee referee(game, depth);
    const WinDepths depths = referee.winDepths();
    const int least = std::min(depths[0], depths[1]);
    if (referee.numPositionsSeen() > mostPositions || depth == horizon)
      return {least, depth};
    if (least != never)
      return {least, std::min(depth + 2, horizon)};
  }
}

} // namespace

Game randomGame(uint32_t seed) {
  Dice dice(seed);
  const auto family = static_cast<Family>(dice.below(std::size(familyNames)));
  const Form form = dice.oneIn(6) ? Form::Bddl : dice.oneIn(5) ? Form::Language : Form::GameIR;
  const bool isNarrow = family == Family::Connect || family == Family::Gravity;
  const int horizon = isNarrow ? dice.between(7, 12) : dice.oneOf({6, 7, 7, 7, 7, 8, 9});
  for (;;) {
    Game game = GameMaker(dice, family, form).make();
    if (form == Form::Language && !fitsLanguage(game))
      continue;
    const auto [least, most] = survey(game, horizon, isNarrow ? 1000 : 400);
    if (!dice.oneIn(least < 3 ? 25 : least == 3 || least == never ? 3 : 1))
      continue;
    game.depth = least == never ? dice.between(3, most)
                                : std::max(0, dice.oneOf({least - 1, least, least, least + 1,
                                                          dice.between(least, most)}));
    return game;
  }
}

} // namespace tiny::ruled
