#include "Driver/NamedMoves.h"

#include "Game/Model/Valuation.h"
#include "Support/Diagnostic.h"
#include "Support/TextDecoding.h"

#include "llvm/ADT/StringExtras.h"
#include "llvm/Support/ConvertUTF.h"

namespace gamec {

static std::optional<Cell> findCellByWord(const Question &question, StringRef word) {
  const Rules &rules = *question.rules;
  const std::optional<BoardGraph> &graph = question.graph;
  CellList meant;
  for (Cell cell : rules.cells()) {
    auto isOtherWayRound = [&] {
      const auto [from, to] = graph->edges[indexOf(cell)];
      return word == graph->vertices[to] + "-" + graph->vertices[from];
    };
    if (word == rules.nameOf(cell))
      return cell;
    if (word.equals_insensitive(rules.nameOf(cell)) ||
        (graph && graph->cells == BoardGraph::Cells::Edges && isOtherWayRound()))
      meant.push_back(cell);
  }
  return meant.size() == 1 ? std::optional(meant[0]) : std::nullopt;
}

/// The effect of taking the cell `word`, or those that it joins by dashes. Empty if it is neither.
static Effect effectOfTaking(const Question &question, StringRef word) {
  SmallVector<StringRef> parts;
  word.split(parts, '-', findCellByWord(question, word) ? 0 : -1);
  Effect effect;
  for (StringRef part : parts) {
    const std::optional<Cell> cell = findCellByWord(question, part);
    if (!cell)
      return {};
    effect.push_back({variableOf(*cell), stoneOf(question.mover())});
  }
  llvm::sort(effect, [](Assignment a, Assignment b) { return a.variable < b.variable; });
  return effect;
}

std::optional<Move> findMove(const Question &question, StringRef word) {
  if (question.isPositional()) {
    const std::optional<Cell> cell = findCellByWord(question, word);
    return cell ? std::optional(moveTaking(*cell)) : std::nullopt;
  }
  const MoveList moves = legalMoves(question);
  const std::vector<std::string> names = namesOfMoves(question, moves);
  if (const auto exact = llvm::find(names, word); exact != names.end())
    return moves[exact - names.begin()];
  const Effect takes = effectOfTaking(question, word);
  MoveList meant;
  for (const auto &[move, name] : llvm::zip(moves, names))
    if ((!takes.empty() && question.role().actionOf(move).effect == takes) ||
        word.equals_insensitive(name))
      meant.push_back(move);
  return meant.size() == 1 ? std::optional(meant[0]) : std::nullopt;
}

/// Of both players, at any time.
static std::vector<StringRef> allMoveNames(const Question &question) {
  std::vector<StringRef> names;
  for (const Role &role : question.rules->roles)
    for (const Action &action : role.actions)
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

std::vector<StringRef> splitMoves(StringRef list, const Question &question) {
  const std::vector<StringRef> names = allMoveNames(question);
  const bool areDigits = !question.isPositional() &&
                         llvm::all_of(names, [](StringRef name) { return name.size() == 1; });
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
static std::string spellingOf(const Question &question, StringRef pasted) {
  if (isPlainText(pasted) || findMove(question, pasted))
    return pasted.str();
  const std::string plain = decoded(pasted);
  return findMove(question, plain) ? plain : asTyped(pasted);
}

static std::string suggestionFor(const Question &question, StringRef word) {
  // Every short name is near another.
  return word.size() > 3 ? didYouMean(word, allMoveNames(question)) : "";
}

static std::string describeValue(const Question &question, Variable variable) {
  const Value value = question.state[variable];
  if (!question.rules->isCell(variable))
    return std::to_string(indexOf(value));
  const std::optional<Player> owner = ownerOf(value);
  return owner ? ("taken by " + nameOf(question.shownColorOf(*owner))).str() : "free";
}

/// What stands in the way of the action of that name that is nearest to legal.
static std::string objectionByRules(const Question &question, StringRef word) {
  const Effect takes = effectOfTaking(question, word);
  Valuation valuation(*question.rules, question.state);
  std::optional<Condition> nearest;
  for (const Action &action : question.role().actions) {
    if (!word.equals_insensitive(action.name) && (takes.empty() || action.effect != takes))
      continue;
    Condition failed = action.condition;
    llvm::erase_if(failed.tests,
                   [&](const Test &test) { return valuation.of(test) == Truth::True; });
    if (!nearest || failed.tests.size() < nearest->tests.size())
      nearest = std::move(failed);
  }
  if (!nearest)
    return nameOf(question.shownColorOf(question.mover())).str() + " has no such move" +
           suggestionFor(question, word);
  if (valuation.holds(*nearest))
    return question.firstMoves ? "it is not allowed as the first move"
                               : "it could mean several moves";
  if (nearest->tests.empty())
    return "its condition does not hold";
  const Variable obstacle = nearest->tests.front().variable;
  return question.rules->variables[obstacle].name + " is " + describeValue(question, obstacle);
}

std::string objectionToMove(const Question &question, StringRef word) {
  if (const std::optional<Player> winner = winnerOf(question))
    return (nameOf(question.shownColorOf(*winner)) + " has already won").str();
  const std::optional<Move> move = findMove(question, word);
  if (question.isPositional()) {
    if (!move)
      return "there is no such cell" + suggestionFor(question, word);
    if (const Variable cell = variableOf(cellOf(*move)); question.state[cell] != noStone)
      return "it is " + describeValue(question, cell);
  } else if (outcomeOf(question)) {
    return "the game has ended in a draw";
  }
  if (question.depth == 0)
    return "no move is left";
  if (!move)
    return objectionByRules(question, word);
  return llvm::is_contained(legalMoves(question), *move) ? ""
                                                         : "it is not allowed as the first move";
}

Error playMoves(Question &question, ArrayRef<StringRef> moves) {
  for (size_t index = 0; index < moves.size(); ++index) {
    const std::string word = spellingOf(question, moves[index]);
    if (const std::string objection = objectionToMove(question, word); !objection.empty())
      return makeError("move " + Twine(index + 1) + " of --moves, '" + word +
                       "', is illegal: " + objection);
    const Move move = *findMove(question, word);
    question.name += (index == 0 ? " after " : " ") + nameOfMove(question, move);
    question = afterMove(std::move(question), move);
  }
  return Error::success();
}

} // namespace gamec
