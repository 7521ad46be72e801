// A user's program, written against release 0.2.0. It must compile as it is, and print Program.out.
#include "Compile/Compile.h"
#include "Driver/Input.h"
#include "Game/Moves.h"
#include "Game/Rules.h"
#include "Search/Search.h"

using namespace gamec;
using namespace gamec::rulebook;
using llvm::outs;

namespace {

const llvm::ExitOnError check("program: ");

void print(const Game &game, const Condition &condition) {
  for (const Test &test : condition)
    outs() << ' ' << game.cells[test.cell].name << '=' << static_cast<int>(test.allowed);
}

void print(const Game &game, const Role &role) {
  for (const Action &action : role.actions) {
    outs() << "  move " << action.name;
    print(game, action.condition);
    for (const Change &change : action.effect)
      outs() << ' ' << game.cells[change.cell].name << ":=" << static_cast<int>(change.content);
    outs() << '\n';
  }
  for (const Ending &ending : role.endings)
    for (const Case &one : ending.cases) {
      outs() << "  ending " << static_cast<int>(ending.result);
      print(game, one.condition);
      outs() << (one.goal ? " and a goal\n" : "\n");
    }
  outs() << "  stuck " << static_cast<int>(role.noMove) << ", pass " << passIndex(role) << '\n';
}

void solve(const Game &game) {
  check(verify(game));
  SearchOptions options;
  options.shortest = options.allMoves = true;
  const SearchResult result = check(search(game, options));
  outs() << nameOf(result.verdict) << " at " << result.depth;
  for (const std::string &name : namesOfMoves(game, result.moves))
    outs() << ' ' << name;
  check(verify(check(compile(game, CompileOptions{}))));
  outs() << '\n';
}

void describe(Game game) {
  outs() << game.name << ": at most " << longestPlay(game).value_or(0) << " moves, "
         << nameOf(game.rules->turns.moverAt(1)) << " second\n";
  for (Player player : {Player::Black, Player::White})
    print(game, game.rules->roleOf(player));
  solve(game);
  while (!outcomeOf(game) && game.depth() > 0) {
    const Move move = legalMoves(game).front();
    outs() << nameOfMove(game, move) << '#' << indexOf(move) << ' ';
    game = afterMove(game, move);
  }
  outs() << "outcome " << (outcomeOf(game) ? static_cast<int>(*outcomeOf(game)) : -1) << '\n';
}

Game load(const char *name, const char *columns, const char *rows) {
  InputOptions options;
  options.parameters = {{"columns", columns}, {"rows", rows}};
  return check(loadGame(name, options));
}

/// Either player takes one cell, or the first two at once. Who cannot has lost.
Game built() {
  Game game;
  game.name = "Built";
  Role role;
  role.noMove = NoMove::Loses;
  for (const char *name : {"a", "b", "c"}) {
    const Cell cell = game.cells.add({name, std::nullopt});
    role.actions.push_back({name, {{cell, Contents::Free}}, {{cell, Content::Own}}});
  }
  const Cell a{0}, b{1};
  role.actions.push_back(
      {"ab", {{a, Contents::Free}, {b, Contents::Free}}, {{a, Content::Own}, {b, Content::Own}}});
  game.rules = Rulebook{{role, role}};
  game.schedule = game.rules->turns.unroll(3);
  return game;
}

} // namespace

int main() {
  outs() << "hex has " << (check(loadGame("hex")).rules ? "a" : "no") << " rulebook\n";
  describe(load("domineering", "3", "2"));
  describe(load("connect4", "4", "1"));
  describe(load("breakthrough", "2", "4"));
  Game game = built();
  describe(game);
  game.rules->roleOf(Player::Black)
      .endings.push_back({Result::Loss, {{{{Cell{0}, Contents::Own}}}}});
  describe(game);
}
