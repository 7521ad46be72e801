// Moves as people write them: which one is meant, and why it is illegal.
#include "Driver/Question.h"
#include "Game/Rulebook/Conditions.h"
#include "Game/Rules.h"
#include "Support/Diagnostic.h"

#include "llvm/ADT/StringExtras.h"

namespace gamec {

static std::optional<Cell> findCellByWord(const Game &game, StringRef word) {
  if (const std::optional<Cell> cell = game.findCell(word))
    return cell;
  const bool isOnEdges = game.graph && game.graph->cells == BoardGraph::Cells::Edges;
  CellList meant;
  for (Cell cell : game.cells.ids()) {
    auto isOtherWayRound = [&] {
      const auto [from, to] = game.graph->edges[indexOf(cell)];
      return word == game.graph->vertices[to] + "-" + game.graph->vertices[from];
    };
    if (word.equals_insensitive(game.cells[cell].name) || (isOnEdges && isOtherWayRound()))
      meant.push_back(cell);
  }
  return meant.size() == 1 ? std::optional(meant[0]) : std::nullopt;
}

/// The effect of taking the cell `word`, or those that it joins by dashes. Empty if it is neither.
static std::vector<rulebook::Change> cellsTakenBy(const Game &game, StringRef word) {
  SmallVector<StringRef> parts;
  word.split(parts, '-', findCellByWord(game, word) ? 0 : -1);
  std::vector<rulebook::Change> effect;
  for (StringRef part : parts) {
    const std::optional<Cell> cell = findCellByWord(game, part);
    if (!cell)
      return {};
    effect.push_back({*cell, rulebook::Content::Own});
  }
  llvm::sort(effect, [](rulebook::Change a, rulebook::Change b) { return a.cell < b.cell; });
  return effect;
}

static std::optional<Move> findRuledMove(const Game &game, StringRef word) {
  const MoveList moves = legalMoves(game);
  const std::vector<std::string> names = namesOfMoves(game, moves);
  if (const auto exact = llvm::find(names, word); exact != names.end())
    return moves[exact - names.begin()];
  const std::vector<rulebook::Change> takes = cellsTakenBy(game, word);
  const rulebook::Role &role = game.rules->roleOf(game.rules->turns.moverAt(0));
  MoveList meant;
  for (const auto &[move, name] : llvm::zip(moves, names))
    if ((!takes.empty() && actionOf(role, move).effect == takes) || word.equals_insensitive(name))
      meant.push_back(move);
  return meant.size() == 1 ? std::optional(meant[0]) : std::nullopt;
}

std::optional<Move> findMove(const Game &game, StringRef word) {
  return game.rules ? findRuledMove(game, word) : findCellByWord(game, word);
}

/// Of both players, at any time.
static std::vector<StringRef> allMoveNames(const Game &game) {
  std::vector<StringRef> names;
  if (!game.rules)
    for (const CellInfo &cell : game.cells)
      names.push_back(cell.name);
  else
    for (const rulebook::Role &role : game.rules->roles)
      for (const rulebook::Action &action : role.actions)
        names.push_back(action.name);
  return names;
}

std::vector<StringRef> splitMoves(StringRef list, const Game &game) {
  const std::vector<StringRef> names = allMoveNames(game);
  const bool areDigits =
      game.rules && llvm::all_of(names, [](StringRef name) { return name.size() == 1; });
  SmallVector<StringRef> words;
  llvm::SplitString(list, words);
  std::vector<StringRef> moves;
  for (StringRef word : words) {
    SmallVector<StringRef> parts;
    llvm::SplitString(word, parts, llvm::is_contained(names, word) ? "" : ",");
    for (StringRef part : parts) {
      const size_t length = areDigits && llvm::all_of(part, llvm::isDigit) ? 1 : part.size();
      for (; !part.empty(); part = part.drop_front(length))
        moves.push_back(part.take_front(length));
    }
  }
  return moves;
}

static std::string suggestionFor(const Game &game, StringRef word) {
  // Every short name is near another.
  return word.size() > 3 ? didYouMean(word, allMoveNames(game)) : "";
}

/// What stands in the way of the action of that name that is nearest to legal.
static std::string objectionByRules(const Game &game, StringRef word) {
  const Player mover = game.rules->turns.moverAt(0);
  const std::vector<rulebook::Change> takes = cellsTakenBy(game, word);
  std::optional<rulebook::Condition> fewest;
  for (const rulebook::Action &action : game.rules->roleOf(mover).actions) {
    if (!word.equals_insensitive(action.name) && (takes.empty() || action.effect != takes))
      continue;
    rulebook::Condition failed = action.condition;
    llvm::erase_if(failed, [&](rulebook::Test test) {
      return has(test.allowed, rulebook::contentOf(game, test.cell, mover));
    });
    if (!fewest || failed.size() < fewest->size())
      fewest = std::move(failed);
  }
  if (!fewest)
    return nameOf(game.shownColorOf(mover)).str() + " has no such move" + suggestionFor(game, word);
  if (fewest->empty())
    return game.firstMoves ? "it is not allowed as the first move" : "it could mean several moves";
  const CellInfo &obstacle = game.cells[fewest->front().cell];
  if (!obstacle.stone)
    return obstacle.name + " is free";
  return obstacle.name + " is taken by " + nameOf(game.shownColorOf(*obstacle.stone)).str();
}

std::string objectionToMove(const Game &game, StringRef word) {
  if (const std::optional<Player> winner = winnerOf(game))
    return (nameOf(game.shownColorOf(*winner)) + " has already won").str();
  const std::optional<Move> move = findMove(game, word);
  if (game.rules && outcomeOf(game))
    return "the game has ended in a draw";
  if (!game.rules && !move)
    return "there is no such cell" + suggestionFor(game, word);
  if (!game.rules && game.cells[*move].stone)
    return ("it is taken by " + nameOf(game.shownColorOf(*game.cells[*move].stone))).str();
  if (game.schedule.empty())
    return "no move is left";
  if (!move)
    return objectionByRules(game, word);
  return llvm::is_contained(legalMoves(game), *move) ? "" : "it is not allowed as the first move";
}

Error playMoves(Game &game, ArrayRef<StringRef> moves) {
  for (size_t index = 0; index < moves.size(); ++index) {
    if (const std::string objection = objectionToMove(game, moves[index]); !objection.empty())
      return makeError("move " + Twine(index + 1) + " of --moves, '" + moves[index] +
                       "', is illegal: " + objection);
    const Move move = *findMove(game, moves[index]);
    game.name += (index == 0 ? " after " : " ") + nameOfMove(game, move);
    game = afterMove(std::move(game), move);
  }
  return Error::success();
}

} // namespace gamec
