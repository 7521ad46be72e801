#include "Game/Question.h"

#include "Game/Model/Interpreter.h"
#include "Game/Model/Length.h"

#include "llvm/ADT/StringSet.h"

namespace gamec {

BoardPosition Question::board() const {
  BoardPosition position{*this, {}};
  position.cells.reserve(numCells());
  for (Cell cell : rules->cells())
    position.cells.add({rules->nameOf(cell), ownerOf(state[variableOf(cell)])});
  return position;
}

void Question::setBoard(BoardPosition board, Rules &newRules) {
  newRules.numCells = board.numCells();
  newRules.variables.resize(std::max(newRules.variables.size(), board.numCells()));
  state.values.resize(newRules.variables.size());
  for (Cell cell : board.cells.ids()) {
    newRules.variables[variableOf(cell)] = {std::move(board.cells[cell].name)};
    state[variableOf(cell)] = valueOf(board.cells[cell].stone);
  }
  static_cast<Presentation &>(*this) = std::move(board);
}

std::optional<Outcome> outcomeOf(const Question &question) {
  if (question.state.outcome || question.firstMoves ||
      !possibleActions(*question.rules, question.state).empty())
    return question.state.outcome;
  const std::optional<DeadEnd> end = deadEndOf(*question.rules, question.mover());
  return end && end->moves == 0 ? std::optional(end->outcome) : std::nullopt;
}

std::optional<Outcome> statedOutcomeOf(const Question &question) {
  return question.isPositional() ? question.state.outcome : outcomeOf(question);
}

std::optional<Player> winnerOf(const Question &question) {
  const std::optional<Outcome> outcome = statedOutcomeOf(question);
  for (Player player : bothPlayers)
    if (outcome == winFor(player))
      return player;
  return std::nullopt;
}

MoveList legalMoves(const Question &question) {
  if (question.depth == 0 || question.state.outcome)
    return {};
  MoveList moves =
      question.firstMoves ? *question.firstMoves : possibleActions(*question.rules, question.state);
  const Role &role = question.role();
  if (moves.empty() && (role.noMove == NoMove::Passes || role.noMove == NoMove::Resigns))
    moves.push_back(role.noMove == NoMove::Passes ? role.pass() : role.resignation());
  return moves;
}

Question afterMove(Question question, Move move) {
  assert(question.depth > 0);
  apply(*question.rules, question.state, move);
  --question.depth;
  question.firstMoves.reset();
  return question;
}

static StringRef plainNameOf(const Role &role, Move move) {
  return move == role.resignation() ? StringRef("resign") : role.actionOf(move).name;
}

/// The names that the possible actions have in this state.
static llvm::DenseMap<uint32_t, std::string> numberedNames(const Question &question) {
  const MoveList possible = possibleActions(*question.rules, question.state);
  llvm::DenseMap<uint32_t, std::string> names;
  // A name such as "m/2" may meet a numbered one. It then has its number too, as in a certificate.
  for (const bool numbersSlashes : {false, true}) {
    llvm::StringMap<unsigned> counts;
    llvm::StringSet<> distinct;
    for (Move move : possible) {
      const StringRef name = plainNameOf(question.role(), move);
      const unsigned rank = ++counts[name];
      const bool hasNumber = rank > 1 || (numbersSlashes && name.contains('/'));
      distinct.insert(names[indexOf(move)] =
                          hasNumber ? (name + "/" + Twine(rank)).str() : name.str());
    }
    if (distinct.size() == possible.size())
      break;
  }
  return names;
}

std::vector<std::string> namesOfMoves(const Question &question, ArrayRef<Move> moves) {
  const auto numbered =
      question.isPositional() ? llvm::DenseMap<uint32_t, std::string>() : numberedNames(question);
  std::vector<std::string> names;
  for (Move move : moves) {
    const auto found = numbered.find(indexOf(move));
    names.push_back(found != numbered.end() ? found->second
                                            : plainNameOf(question.role(), move).str());
  }
  return names;
}

std::string nameOfMove(const Question &question, Move move) {
  return namesOfMoves(question, move)[0];
}

size_t numMoveIds(const Question &question) {
  const auto &[black, white] = question.rules->roles;
  return indexOf(std::max(black.resignation(), white.resignation())) + 1;
}

std::optional<size_t> longestPlay(const Question &question) {
  if (question.isPositional())
    return llvm::count(question.state.values, noStone);
  return question.state.outcome ? 0 : boundOnLength(question);
}

bool isPlayedOut(const Question &question, size_t depth) {
  const std::optional<size_t> longest = longestPlay(question);
  return longest && depth >= *longest;
}

size_t usefulDepth(const Question &question) {
  return std::min(question.depth, longestPlay(question).value_or(question.depth));
}

bool winsByNoMove(const Question &question, size_t time) {
  const std::optional<DeadEnd> end = deadEndOf(*question.rules, question.moverAt(time));
  return end && end->outcome == Outcome::BlackWins && (end->moves == 0 || time < question.depth);
}

void replaceRules(Question &question, Rules rules, const IdVector<Move, Move> &origins) {
  const Move oldPass = question.role().pass();
  question.rules = std::make_shared<const Rules>(std::move(rules));
  if (!question.firstMoves)
    return;
  const MoveList allowed = std::exchange(*question.firstMoves, {});
  for (Move move : possibleActions(*question.rules, question.state))
    if (std::binary_search(allowed.begin(), allowed.end(), origins[move]))
      question.firstMoves->push_back(move);
  if (allowed.back() == oldPass)
    question.firstMoves->push_back(question.role().pass());
}

} // namespace gamec
