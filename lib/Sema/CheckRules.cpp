// The parameters, base and statements of a board or game.
#include "Sema/Checker.h"

namespace gamec::sema {
namespace {

constexpr StringRef letters = "[a-z]+";
constexpr StringRef digits = "[0-9]+";

class RulesChecker : ExprChecker {
public:
  RulesChecker(Checker &checker, Declared<ast::Rules> declared)
      : ExprChecker(checker, declared.file, declared.node), rules(*declared.node) {}

  std::unique_ptr<Body> run() {
    for (const ast::Parameter &parameter : rules.parameters)
      names.parameters.insert({parameter.name, declare(parameter)});
    if (!rules.base.empty()) {
      body->base = checkBaseAndArguments();
      body->isOpen = !body->base || body->base->isOpen;
      body->depth = body->base ? body->base->depth + 1 : 0;
    }
    names.body = body.get();
    checkBlock(rules.body);
    if (checker.index)
      checker.index->noteScope(declarationAt(checker.program.files[names.file], rules.name.data()),
                               names);
    return std::move(body);
  }

private:
  const Body *checkBaseAndArguments() {
    if (checker.hasEnough())
      return nullptr;
    if (std::optional<Mistake> mistake = checkBase(checker.program, rules)) {
      report(std::move(*mistake));
      checker.noteSkipped();
      return nullptr;
    }
    const Declared<ast::Rules> base = checker.program.rules.lookup(rules.base);
    if (!checker.canAfford((1 + rules.arguments.size()) * base.node->parameters.size()))
      return nullptr;
    auto matched = matchArguments(rules, *base.node);
    if (auto *mistake = std::get_if<Mistake>(&matched)) {
      report(std::move(*mistake));
      checker.noteSkipped();
    } else {
      for (const auto &[argument, index] : llvm::zip(rules.arguments, std::get<0>(matched)))
        expectArgument(argument.value, base.node->parameters[index]);
    }

    // A run refuses a chain of bases that is this long.
    if (checker.nesting > limits::nesting)
      return nullptr;
    const Body *inherited = checker.bodyOf(base);
    if (!inherited)
      report({rules.base, ("'" + rules.base + "' builds on itself").str()});
    return inherited && inherited->depth < limits::nesting ? inherited : nullptr;
  }

  void checkBlock(ArrayRef<ast::Statement> block) {
    for (const ast::Statement &statement : block)
      checkStatement(statement);
  }

  void checkStatement(const ast::Statement &statement) {
    using StatementKind = ast::Statement::Kind;
    const ArrayRef<ast::Expr> operands = statement.operands;
    switch (statement.kind) {
    case StatementKind::Positions:
      return checkPositions(statement);
    case StatementKind::Vertices:
    case StatementKind::Edges:
      expect(operands[0], Kind::Graph);
      return;
    case StatementKind::Wrap:
    case StatementKind::Depth:
      for (const ast::Expr &number : operands)
        expect(number, Kind::Number);
      return;
    case StatementKind::Layout:
      if (std::optional<Mistake> mistake = checkLayout(statement.name))
        report(std::move(*mistake));
      return;
    case StatementKind::Let:
      return define(statement.name, typeOf(operands[0]));
    case StatementKind::Region:
      expectRegion(operands[0]);
      return define(statement.name, Type::listOf(Kind::Cell));
    case StatementKind::Relation:
      expectRelation(operands[0]);
      return define(statement.name, Kind::Relation);
    case StatementKind::Assertion:
      expect(operands[0], Kind::Truth);
      return perhaps([&] { expectText(operands[1]); });
    case StatementKind::If:
      return checkBranches(statement);
    case StatementKind::WhenStuck:
    case StatementKind::WhenFull:
      return;
    case StatementKind::Move:
      return withBindings(operands[0], [&] { checkMove(statement); });
    case StatementKind::Ending:
    case StatementKind::Dual:
      return expectGoal(operands[0]);
    case StatementKind::Stones:
    case StatementKind::FirstMove:
      for (const ast::Expr &cells : operands)
        expectRegion(cells);
      return;
    case StatementKind::Turns:
      for (const ast::Turn &turn :
           llvm::concat<const ast::Turn>(statement.opening, statement.cycle))
        if (turn.stones)
          expect(*turn.stones, Kind::Number);
      return;
    }
  }

  void checkMove(const ast::Statement &move) {
    if (move.guard)
      expectGuard(*move.guard);
    perhaps([&] {
      if (move.naming)
        expectText(*move.naming);
      for (const ast::Effect &effect : move.effects)
        expectRegion(effect.cells);
    });
  }

  void define(StringRef name, Type type) {
    const Symbol *other = names.findCertain(name);
    if (other && other != names.findGlobal(name))
      return report(redefined(name, other->name));
    const auto [entry, isNew] = body->members.insert({name, {name, type}});
    checker.noteDefinition(name, Index::Role::Member, type);
    if (isNew)
      return defined.push_back(name);
    entry->second.type = entry->second.type | type;
    checker.noteUse(name, entry->second.name);
  }

  /// No branch sees what another defines, and after them all it may or may not be there.
  void checkBranches(const ast::Statement &statement) {
    expect(statement.operands[0], Kind::Truth);
    const size_t numDefined = defined.size();
    std::vector<Symbol> possible;
    perhaps([&] {
      for (const ast::Expr &condition : llvm::drop_begin(statement.operands))
        expect(condition, Kind::Truth);
      for (ArrayRef<ast::Statement> branch : statement.branches) {
        checkBlock(branch);
        for (; defined.size() > numDefined; defined.pop_back()) {
          possible.push_back(body->members.lookup(defined.back()));
          body->members.erase(defined.back());
        }
      }
    });
    for (const Symbol &symbol : possible) {
      define(symbol.name, symbol.type);
      body->members[symbol.name].isCertain = false;
    }
  }

  void checkPositions(const ast::Statement &statement) {
    const ast::Expr &positions = statement.operands[0];
    if (positions.kind == ast::Expr::Kind::Comprehension)
      return withBindings(positions, [&] { checkPosition(positions.operands[0], statement); });
    for (const ast::Expr &position : positions.operands) {
      const Symbol *other = names.findCertain(position.text);
      if (position.kind != ast::Expr::Kind::Name || (other && position.isInParentheses))
        checkPosition(position, statement);
      else if (other)
        report(redefined(position.text, other->name));
      else if (statement.naming)
        addNaming(*statement.naming);
      else if (position.isInParentheses && body->findMember(position.text))
        body->cells.addPattern(".*");
      else
        addCell(position.text);
    }
  }

  void checkPosition(const ast::Expr &position, const ast::Statement &statement) {
    const Type type = expect(position, Kind::Tuple | Kind::Number | Kind::String, "a tuple");
    if (statement.naming)
      return addNaming(*statement.naming);
    if (type.mayBe(Kind::Tuple))
      body->cells.addPattern((letters + digits).str());
    if (position.kind == ast::Expr::Kind::String)
      addCell(position.text.trim('"'));
    else if (type.mayBe(Kind::String))
      body->cells.addPattern(patternOf(position));
  }

  void addCell(StringRef name) {
    body->cells.addName(name);
    checker.noteDefinition(name, Index::Role::Cell, Kind::Cell);
    // Another branch may have it too.
    checker.noteUse(name, body->cells.writtenNames().lookup(name));
  }

  void addNaming(const ast::Expr &naming) {
    // One `named` serves all positions of its statement.
    if (std::exchange(lastNaming, &naming) == &naming)
      return;
    expectText(naming);
    body->cells.addPattern(patternOf(naming));
  }

  /// A regular expression for the texts that `expr` may give and that could be written as names.
  std::string patternOf(const ast::Expr &expr) {
    if (expr.kind == ast::Expr::Kind::String && expr.text.size() > 2)
      return llvm::Regex::escape(expr.text.trim('"'));
    if (expr.kind == ast::Expr::Kind::Call && expr.callee == "letter" &&
        !checker.program.findFunction(expr.callee, names.file))
      return letters.str();
    auto joins = [](const ast::Infix &infix) { return infix.op == ast::Operator::Concatenate; };
    if (expr.kind != ast::Expr::Kind::Chain || !llvm::all_of(expr.infixes, joins))
      return typeOf(expr).mustBe(Kind::Number) ? digits.str() : ".*";
    std::string pattern;
    for (const ast::Expr &part : expr.operands)
      pattern += patternOf(part);
    return pattern;
  }

  const ast::Rules &rules;
  std::unique_ptr<Body> body = std::make_unique<Body>();
  /// The keys of the body's members, in the order of their definitions.
  std::vector<StringRef> defined;
  const ast::Expr *lastNaming = nullptr;
};

} // namespace

std::unique_ptr<Body> checkRules(Checker &checker, Declared<ast::Rules> rules) {
  return RulesChecker(checker, rules).run();
}

} // namespace gamec::sema
