#include "Play/Play.h"

#include "Support/Diagnostic.h"

namespace gamec {

Var Play::declare(const Twine &name, Sort sort, Quantifier quantifier) {
  return prefix.emplace_back(variables.add({name.str(), sort, quantifier}));
}

Var Play::define(const Twine &name, Expr value) {
  const Var variable = variables.add({name.str(), Sort::Bool, Quantifier::Exists});
  definitions.push_back({variable, value});
  return variable;
}

Play::Move &Play::declareMove(size_t number, Player player) {
  const Var variable = declare("m" + Twine(number), Sort::Cell,
                               player == Player::Black ? Quantifier::Exists : Quantifier::Forall);
  return moves.emplace_back(Move{static_cast<uint32_t>(number), player, variable, std::nullopt});
}

SetId Play::everywhere() {
  for (SetId set : sets.ids())
    if (!allCells && sets[set].name == "board" && sets[set].cells.size() == cells.size())
      allCells = set;
  if (!allCells)
    allCells = addSet("board", CellSet::all(cells.size()).list());
  return *allCells;
}

Expr Play::make(Head head, ArrayRef<Expr> operands) {
  operandLists.add(operands);
  return heads.add(head);
}

bool Play::asksAbout(Op op) const {
  IdVector<Expr, uint8_t> asks(numExprs());
  for (Expr expr : asks.ids())
    asks[expr] =
        head(expr).op == op || llvm::any_of(operands(expr), [&](Expr e) { return asks[e]; });
  return llvm::any_of(constraints, [&](Expr expr) { return asks[expr]; });
}

namespace {

class PlayVerifier {
public:
  explicit PlayVerifier(const Play &play) : play(play), position(play.variables.size()) {
    for (size_t index = 0; index < play.prefix.size(); ++index)
      position[play.prefix[index]] = index + 1;
  }

  std::string firstProblem() {
    size_t last = 0;
    for (const Play::Move &move : play.moves) {
      const Play::Variable &variable = play.variables[move.variable];
      checkMover(move.number, move.player, move.variable, last);
      require(!move.among || (&move == play.moves.data() && !play.sets[*move.among].cells.empty()),
              "only the first move can be restricted, and not to nothing");
      if (variable.sort != Sort::PerCell || play.board == Play::Board::Abstract)
        check(move.variable, Sort::Cell);
    }
    for (const Play::Choice &choice : play.choices) {
      for (Var bit : choice.bits) {
        check(bit, Sort::Bool);
        checkMover(choice.number, choice.player, bit, last);
      }
    }
    require(play.board != Play::Board::Abstract ||
                (play.choices.empty() && play.definitions.empty()),
            "an abstract board has no choices and no definitions");
    for (const Play::Definition &definition : play.definitions) {
      check(definition.value, 0);
      position[definition.variable] = play.prefix.size() + 1;
    }
    for (Expr constraint : play.constraints)
      check(constraint, 0);
    return problem;
  }

private:
  void require(bool condition, const Twine &otherwise) {
    if (!condition && problem.empty())
      problem = otherwise.str();
  }

  void checkMover(uint32_t number, Player player, Var variable, size_t &lastPosition) {
    require((play.variables[variable].quantifier == Quantifier::Exists) ==
                (player == Player::Black),
            "move " + Twine(number) + " is chosen by the wrong player");
    require(std::exchange(lastPosition, position[variable]) < position[variable],
            "move " + Twine(number) + " is quantified out of turn");
  }

  void check(Var variable, Sort sort) {
    const Play::Variable &info = play.variables[variable];
    require(position[variable] != 0, "'" + Twine(info.name) + "' is not quantified");
    require(info.sort == sort, "'" + Twine(info.name) + "' is used as the wrong sort");
  }

  void check(Term term, uint32_t level) {
    if (term.kind == Term::Kind::Variable)
      check(Var{term.index}, Sort::Cell);
    else if (term.kind == Term::Kind::Bound)
      require(term.index < level, "$" + Twine(term.index) + " is used outside its loop");
  }

  void check(Expr expr, uint32_t level) {
    const Head &head = play.head(expr);
    check(head.first, level);
    check(head.second, level);
    if (head.op == Op::Bool || head.op == Op::At)
      check(head.variable(), head.op == Op::Bool ? Sort::Bool : Sort::PerCell);
    if (head.op == Op::Black || head.op == Op::White)
      require(play.board == Play::Board::Abstract, "only an abstract board has colours");
    if (head.op == Op::EachNext || head.op == Op::SomeNext)
      require(head.first.kind != Term::Kind::Variable, "a loop starts from a variable");
    if (head.op == Op::Not || isLoop(head.op))
      require(play.operands(expr).size() == 1, "a negation or loop needs exactly one operand");
    if (head.op == Op::Differ)
      require(play.operands(expr).size() == 2 && play.board != Play::Board::Abstract,
              "'differ' needs two operands, and a board that is spelled out");
    for (Expr operand : play.operands(expr))
      check(operand, level + (isLoop(head.op) ? 1 : 0));
  }

  const Play &play;
  IdVector<Var, size_t> position;
  std::string problem;
};

} // namespace

Error verify(const Play &play) {
  const std::string problem = PlayVerifier(play).firstProblem();
  return problem.empty() ? Error::success() : makeError("invalid play: " + problem);
}

} // namespace gamec
