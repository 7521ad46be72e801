#include "Elaborate/Statements.h"

#include "Elaborate/Comprehensions.h"
#include "Elaborate/Goals.h"
#include "Game/Model/Interpreter.h"

namespace gamec::elab {

static Player playerNamed(StringRef word) {
  return word == "black" ? Player::Black : Player::White;
}

void GameBuilder::sayOnce(llvm::StringMap<StringRef> &said, StringRef keyword, const Twine &what) {
  if (const auto [entry, isNew] = said.try_emplace(keyword, keyword); !isNew)
    fail(keyword, what, {{entry->second, "first given here"}});
}

void GameBuilder::runBody(ArrayRef<ast::Statement> body) {
  saidInBody.clear();
  whenFull.reset();
  ++eval.scope.body;
  run(body);
}

void GameBuilder::run(ArrayRef<ast::Statement> block) {
  for (const ast::Statement &statement : block)
    run(statement);
}

void GameBuilder::run(const ast::Statement &statement) {
  using Kind = ast::Statement::Kind;
  const StringRef keyword = statement.keyword;
  const ArrayRef<ast::Expr> operands = statement.operands;
  switch (statement.kind) {
  case Kind::Positions:
    return addPositions(statement);
  case Kind::Vertices:
    return eval.board.addGraph(*eval.graph(operands[0]), BoardGraph::Cells::Vertices,
                               operands[0].text);
  case Kind::Edges:
    return eval.board.addGraph(*eval.graph(operands[0]), BoardGraph::Cells::Edges,
                               operands[0].text);
  case Kind::Wrap:
    for (const ast::Expr &axis : operands)
      eval.board.wrap(eval.integer(axis), axis.text);
    return;
  case Kind::Layout:
    failOn(sema::checkLayout(statement.name));
    sayOnce(saidInBody, keyword, "the layout is given twice");
    return eval.board.setGrid(statement.name == "hex" ? Layout::Grid::Hex : Layout::Grid::Square,
                              statement.name);
  case Kind::Let:
    return addLet(statement.name, operands[0]);
  case Kind::Region:
    return define(statement.name, eval.listOf(eval.region(operands[0]), statement.name));
  case Kind::Relation:
    return define(statement.name, eval.relation(operands[0]));
  case Kind::Assertion:
    if (!eval.boolean(operands[0]))
      fail(operands[0].text, eval.text(operands[1]));
    return;
  case Kind::If:
    for (size_t index = 0; index < statement.branches.size(); ++index)
      if (index == operands.size() || eval.boolean(operands[index]))
        return run(statement.branches[index]);
    return;
  case Kind::Ending:
    return addEnding(statement);
  case Kind::WhenStuck:
    return setWhenStuck(statement);
  case Kind::WhenFull:
    return setWhenFull(statement);
  case Kind::Move:
    if (statement.players.empty())
      return rules.addMoves(statement, {Player::Black, Player::White});
    return rules.addMoves(statement, playerNamed(keyword));
  case Kind::Stones:
    return addStones(statement);
  case Kind::Dual:
    return setDual(statement);
  case Kind::Turns:
    sayOnce(saidInBody, keyword, "the turns are given twice");
    turns = {unroll(statement.opening), unroll(statement.cycle)};
    if (turns.cycle.empty())
      fail(keyword, "the turns that repeat place no stone");
    return;
  case Kind::FirstMove:
    sayOnce(saidInBody, keyword, "the first moves are given twice");
    firstCells = eval.region(operands[0]);
    firstMovesText = operands[0].text;
    return;
  case Kind::Depth:
    return setDepth(statement);
  }
}

void GameBuilder::addPositions(const ast::Statement &statement) {
  auto add = [&](const ast::Expr &position, bool isListed) {
    const bool isName = isListed && position.kind == ast::Expr::Kind::Name;
    const Definition *defined = isName ? eval.scope.findDeclared(position.text) : nullptr;
    if (defined && !position.isInParentheses)
      fail(sema::redefined(position.text, defined->name));
    const Value value = isName && !defined ? Value(position.text.str()) : eval.evaluate(position);
    Tuple place;
    if (!value.as<std::string>())
      place = value.as<int64_t>() ? Tuple{*value.as<int64_t>()} : get<Tuple>(value, position.text);
    std::string name;
    if (statement.naming)
      name = eval.text(*statement.naming);
    else if (place.empty())
      name = *value.as<std::string>();
    else if (place.size() == 2 && place[0] >= 1)
      name = nameOfColumn(place[0] - 1) + std::to_string(place[1]);
    else
      for (int64_t coordinate : place)
        name += (name.empty() ? "" : "_") + std::to_string(coordinate);
    eval.board.add(std::move(name), place, position.text);
  };
  const ast::Expr &positions = statement.operands[0];
  if (positions.kind == ast::Expr::Kind::Comprehension)
    return forEachBinding(eval, positions, [&] { add(positions.operands[0], false); });
  for (const ast::Expr &position : positions.operands)
    add(position, true);
}

void GameBuilder::define(StringRef name, Value value) {
  if (eval.board.identified(name))
    fail(name, "'" + name + "' is already the name of a cell");
  eval.scope.addMember(name, std::move(value));
}

void GameBuilder::addLet(StringRef name, const ast::Expr &expr) {
  Value value = eval.evaluate(expr);
  if (value.isGoal())
    words.define(name, expr);
  define(name, std::move(value));
}

void GameBuilder::addStones(const ast::Statement &statement) {
  const Player player = playerNamed(statement.keyword);
  for (const ast::Expr &operand : statement.operands) {
    for (Cell cell : eval.region(operand)) {
      CellInfo &info = eval.board.cells[cell];
      if (std::exchange(info.stone, player) == opponentOf(player))
        fail(operand.text,
             "cell '" + info.name + "' already has a " + nameOf(opponentOf(player)) + " stone");
    }
  }
}

Shared<GoalValue> GameBuilder::goalOf(const ast::Statement &statement) {
  const ast::Expr &expr = statement.operands[0];
  return toGoal(eval, eval.evaluate(expr), expr.text);
}

void GameBuilder::addEnding(const ast::Statement &statement) {
  if (statement.fate == ast::Fate::Wins)
    for (StringRef player : statement.players)
      sayOnce(saidInGame, player, player + " already has a goal; join goals with 'or'");
  const ast::Expr &expr = statement.operands[0];
  const RulesOfPlay::Ending ending{statement.fate, goalOf(statement), expr.text,
                                   words.describe(expr)};
  for (StringRef name : statement.players) {
    const Player player = playerNamed(name);
    rules.addEnding(player, ending);
    if (!ending.goal->obstacles.empty())
      eval.warn(name,
                Twine("no play can meet ") + (player == Player::Black ? "Black" : "White") +
                    "'s goal",
                ending.goal->obstacles);
  }
}

void GameBuilder::setWhenStuck(const ast::Statement &statement) {
  auto isName = [&](const ast::Expr &word) {
    return eval.board.identified(word.text) || eval.scope.findPlainly(word.text);
  };
  const ArrayRef<ast::Expr> words = statement.operands;
  if (statement.players.size() == 1 && isName(words[0]) && isName(words[1]))
    return addStones(statement);
  if (words[2].text != "stuck")
    fail(words[2].text, "after 'when' comes 'stuck' or 'full'; a goal comes after 'by'");
  for (StringRef player : statement.players) {
    sayOnce(saidInBody, player, "what happens when " + player + " is stuck is given twice");
    rules.setWhenStuck(playerNamed(player), statement.fate);
  }
}

void GameBuilder::setWhenFull(const ast::Statement &statement) {
  for (StringRef player : statement.players) {
    const Outcome outcome = rules.setWhenFull(playerNamed(player), statement.fate);
    if (whenFull && whenFull->first != outcome)
      fail(player, "a full board is given two results", {{whenFull->second, "first given here"}});
    whenFull = {outcome, player};
  }
}

void GameBuilder::setDual(const ast::Statement &statement) {
  sayOnce(saidInGame, statement.keyword, "the dual is given twice");
  const Shared<GoalValue> goal = goalOf(statement);
  const auto *path = goal->terms.size() == 1 ? std::get_if<PathGoal>(goal->terms.data()) : nullptr;
  if (!path)
    fail(statement.operands[0].text, "a dual is one path goal");
  dual = Dual{path->network, eval.sources.describe(statement.keyword)};
}

void GameBuilder::setDepth(const ast::Statement &statement) {
  sayOnce(saidInBody, statement.keyword, "the depth is given twice");
  depth = {};
  for (const ast::Expr &operand : statement.operands) {
    const int64_t moves = eval.integer(operand);
    if (moves < 0 || moves > limits::depth)
      fail(operand.text,
           "a depth is from 0 to the limit of " + Twine(limits::depth) + ", not " + Twine(moves));
    depth.moves = moves;
  }
}

Schedule GameBuilder::unroll(ArrayRef<ast::Turn> order) {
  Schedule schedule;
  for (const ast::Turn &turn : order) {
    const int64_t stones = turn.stones ? eval.integer(*turn.stones) : 1;
    if (turn.stones && (stones < 0 || schedule.size() + stones > limits::depth))
      fail(turn.stones->text,
           "turns place from 0 to the limit of " + Twine(limits::depth) + " stones");
    schedule.insert(schedule.end(), stones, turn.isBlack ? Player::Black : Player::White);
  }
  return schedule;
}

void GameBuilder::setFirstMoves(Question &question) const {
  auto takesOne = [&](Assignment assignment) {
    return assignment.value == stoneOf(question.mover()) &&
           std::binary_search(firstCells->begin(), firstCells->end(), cellOf(assignment.variable));
  };
  MoveList moves = possibleActions(*question.rules, question.state);
  llvm::erase_if(moves, [&](Move move) {
    return llvm::none_of(question.role().actions[move].effect, takesOne);
  });
  if (moves.empty())
    fail(firstMovesText, question.isPositional() ? "no allowed first move is free"
                                                 : "no legal first move takes one of these cells");
  question.firstMoves = std::move(moves);
}

size_t GameBuilder::fullDepth(const Question &question, StringRef gameName, Purpose purpose) {
  const std::optional<size_t> longest = longestPlay(question);
  if (longest && *longest <= limits::depth)
    return *longest;
  const std::string message =
      ("game '" + gameName + "' may go on " +
       (longest ? "past the limit of " + std::to_string(limits::depth) + " moves" : "for ever") +
       ", so it needs a depth")
          .str();
  const Note advice{{}, "add 'depth' and a number of moves, or give --depth"};
  if (purpose == Purpose::Run)
    fail(gameName, message, {advice});
  eval.sources.warn(gameName, message, advice);
  return 0;
}

Question GameBuilder::finish(StringRef gameName, std::optional<Depth> depthOverride,
                             Purpose purpose) {
  PositionalGame board;
  board.layout = eval.board.layout();
  board.graph = eval.board.graph;
  board.cells = eval.board.cells;
  board.dual = dual;
  Question question = rules.finish(std::move(board), turns, gameName);
  eval.board.freeze(gameName);
  if (dual && !question.isPositional())
    fail(saidInGame["dual"], "a dual is only for a game in which stones are placed and never hurt",
         {{gameName, ("'" + gameName + "' has other moves or endings").str()}});
  if (firstCells)
    setFirstMoves(question);
  const std::optional<uint32_t> moves = depthOverride.value_or(depth).moves;
  question.depth = moves ? *moves : fullDepth(question, gameName, purpose);
  return question;
}

} // namespace gamec::elab
