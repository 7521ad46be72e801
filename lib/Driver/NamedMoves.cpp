// Moves as people write them: which one is meant, and why it is illegal.
#include "Driver/Question.h"
#include "Game/Rulebook/Conditions.h"
#include "Game/Rules.h"
#include "Support/Diagnostic.h"
#include "Support/TextDecoding.h"

#include "llvm/ADT/StringExtras.h"
#include "llvm/Support/ConvertUTF.h"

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

/// As the names in a file are read.
static std::string decoded(StringRef text) {
  const auto result = llvm::expectedToOptional(decodeText("", text));
  return result ? *result : text.str();
}

/// A byte that is not UTF-8 is a character of its own.
static SmallVector<StringRef> charactersOf(StringRef text) {
  SmallVector<StringRef> characters;
  for (; !text.empty(); text = text.drop_front(characters.back().size())) {
    const bool isUtf8 = llvm::isLegalUTF8Sequence(text.bytes_begin(), text.bytes_end());
    characters.push_back(text.take_front(isUtf8 ? llvm::getNumBytesForUTF8(text.front()) : 1));
  }
  return characters;
}

/// Also undoes what word processors and input methods put in. Decoding keeps those characters,
/// since a name may have them.
static std::string asTyped(StringRef text) {
  constexpr std::pair<StringRef, StringRef> replacements[] = {
      {"\u2010\u2011\u2012\u2013\u2014\u2212\uff0d", "-"},
      {"\u3001\uff0c", ","},
      {"\u2028\u2029\u205f", " "},
      {"\u00ad\u200c\u200d\u202a\u202b\u202c\u202d\u202e\u2066\u2067\u2068\u2069\ufe0f", ""}};
  const std::string plain = decoded(text);
  std::string typed;
  for (StringRef character : charactersOf(plain)) {
    const auto *row = llvm::find_if(replacements, [&](const auto &replacement) {
      return replacement.first.contains(character);
    });
    typed += row == std::end(replacements) ? character : row->second;
  }
  return typed;
}

/// The parts of `text` between the characters that were typed as one of `separators`.
static SmallVector<StringRef> splitAsTyped(StringRef text, StringRef separators) {
  SmallVector<StringRef> parts = {text.take_front(0)};
  for (StringRef character : charactersOf(text)) {
    if (const std::string typed = asTyped(character);
        typed.size() == 1 && separators.contains(typed))
      parts.emplace_back(character.end(), 0);
    else
      parts.back() = StringRef(parts.back().data(), parts.back().size() + character.size());
  }
  llvm::erase_if(parts, [](StringRef part) { return asTyped(part).empty(); });
  return parts;
}

std::vector<StringRef> splitMoves(StringRef list, const Game &game) {
  const std::vector<StringRef> names = allMoveNames(game);
  const bool areDigits =
      game.rules && llvm::all_of(names, [](StringRef name) { return name.size() == 1; });
  std::vector<StringRef> moves;
  for (StringRef word : splitAsTyped(list, " \t\n\v\f")) {
    const bool isName =
        llvm::is_contained(names, decoded(word)) || llvm::is_contained(names, asTyped(word));
    for (StringRef part : splitAsTyped(word, isName ? "" : ",")) {
      if (areDigits && llvm::all_of(asTyped(part), llvm::isDigit))
        llvm::copy_if(charactersOf(part), std::back_inserter(moves),
                      [](StringRef character) { return !asTyped(character).empty(); });
      else
        moves.push_back(part);
    }
  }
  return moves;
}

/// A name that really has such a character goes before the one that may have been typed.
static std::string spellingOf(const Game &game, StringRef pasted) {
  if (isPlainText(pasted) || findMove(game, pasted))
    return pasted.str();
  const std::string plain = decoded(pasted);
  return findMove(game, plain) ? plain : asTyped(pasted);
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
    const std::string word = spellingOf(game, moves[index]);
    if (const std::string objection = objectionToMove(game, word); !objection.empty())
      return makeError("move " + Twine(index + 1) + " of --moves, '" + word +
                       "', is illegal: " + objection);
    const Move move = *findMove(game, word);
    game.name += (index == 0 ? " after " : " ") + nameOfMove(game, move);
    game = afterMove(std::move(game), move);
  }
  return Error::success();
}

} // namespace gamec
