// The types of expressions. A fault is reported only if no value of the type found would do.
#include "Sema/Builtins.h"
#include "Sema/Checker.h"

#include "llvm/Support/SaveAndRestore.h"

namespace gamec::sema {

void ExprChecker::report(Mistake mistake) {
  const bool isAlways = isCertain && !names.isInFunction;
  checker.report(
      {std::move(mistake), isAlways ? Fault::Reach::Always : Fault::Reach::Sometimes, rules},
      names.file);
}

void ExprChecker::perhaps(function_ref<void()> check) {
  const llvm::SaveAndRestore<bool> uncertain(isCertain, false);
  check();
}

Type ExprChecker::require(Operand operand, Type wanted, StringRef words) {
  if (!operand.type.fits(wanted)) {
    report({operand.text, mismatch(words.empty() ? wanted.inWords() : words.str(), operand.type)});
    return wanted;
  }
  if (wanted.mustBe(Kind::List) && !operand.type.member().fits(wanted.member()))
    report({operand.text, "expected each member to be " + wanted.member().inWords() +
                              ", but each is " + operand.type.member().inWords()});
  return operand.type;
}

Type ExprChecker::expect(const ast::Expr &expr, Type wanted, StringRef words) {
  return require({typeOf(expr), expr.text}, wanted, words);
}

void ExprChecker::expectLeaves(const ast::Expr &expr, Type leaf, StringRef words) {
  if (expr.kind == ast::Expr::Kind::List) {
    for (const ast::Expr &member : expr.operands)
      expectLeaves(member, leaf, words);
    return;
  }
  Type type = typeOf(expr);
  while (!type.fits(leaf) && type.mayBe(Kind::List))
    type = type.member();
  require({type, expr.text}, leaf, words);
}

void ExprChecker::expectListOf(const ast::Expr &list, Type leaf, StringRef words) {
  if (list.kind == ast::Expr::Kind::List)
    return expectLeaves(list, leaf, words);
  Type type = expect(list, Kind::List);
  do
    type = type.member();
  while (!type.fits(leaf) && type.mayBe(Kind::List));
  require({type, list.text}, leaf, words);
}

void ExprChecker::expectGoal(const ast::Expr &expr) {
  if (const Type type = typeOf(expr); !type.fits(goalLike))
    report(notAGoal(expr.text, type));
}

void ExprChecker::expectGuard(const ast::Expr &expr) {
  if (!ast::isLogical(expr)) {
    expect(expr, goalLike | Kind::Truth, "a test of cells or a truth value");
    return;
  }
  if (expr.kind == ast::Expr::Kind::If)
    expect(expr.operands[0], Kind::Truth);
  else
    expectGuard(expr.operands[0]);
  perhaps([&] {
    for (const ast::Expr &operand : llvm::drop_begin(expr.operands))
      expectGuard(operand);
  });
}

void ExprChecker::expectArgument(const ast::Expr &expr, const ast::Parameter &parameter) {
  const ParameterTypeInfo *type = findParameterType(parameter.type);
  if (!type)
    typeOf(expr);
  else if (type->id == ParameterType::Region)
    expectRegion(expr);
  else if (type->id == ParameterType::Relation)
    expectRelation(expr);
  else
    expect(expr, type->argument, type->type.inWords());
}

Symbol ExprChecker::declare(const ast::Parameter &parameter) {
  if (parameter.fallback)
    perhaps([&] { expectArgument(*parameter.fallback, parameter); });
  const ParameterTypeInfo *type = findParameterType(parameter.type);
  const Symbol symbol{parameter.name, type ? type->type : Type::any()};
  checker.noteDefinition(symbol.name, Index::Role::Parameter, symbol.type);
  return symbol;
}

void ExprChecker::bind(const ast::Binding &binding, Operand values) {
  Type type = values.type;
  if (binding.isTuple) {
    type = require(values, Kind::Tuple | Kind::Cell | Kind::List, "a tuple");
    type = (type.mayBe(Kind::List) ? type.member() : Type()) | Kind::Number;
  }
  for (StringRef name : binding.names) {
    names.bound.push_back({name, type});
    checker.noteDefinition(name, Index::Role::Variable, type);
  }
}

void ExprChecker::withBindings(const ast::Expr &comprehension, function_ref<void()> check) {
  const llvm::SaveAndRestore<bool> certainty(isCertain);
  const size_t numBound = names.bound.size();
  auto condition = comprehension.conditions.begin();
  for (size_t index = 0; index < comprehension.generators.size(); ++index) {
    const auto &[binding, values] = comprehension.generators[index];
    const Type members = expect(values, Kind::List).member();
    // The list may be empty.
    isCertain = false;
    bind(binding, {members, values.text});
    for (; condition != comprehension.conditions.end() && condition->written == index; ++condition)
      expect(condition->test, Kind::Truth);
  }
  check();
  names.bound.resize(numBound);
}

Type ExprChecker::typeOfName(StringRef name) {
  if (!checker.canAfford(names.bound.size() + (names.body ? 8 * names.body->depth : 0)))
    return Type::any();
  if (checker.index)
    checker.index->resolve(name, names);
  if (names.findGlobal(name))
    checker.usedGlobals.insert(name);
  if (const std::optional<Type> type = names.typeOf(name))
    return *type;
  if (names.isInFunction)
    checker.namesForBoards.emplace_back(name, names.file);
  else if (!checker.hasEnough())
    report(unknown("name", name, names.all()));
  return Type::any();
}

Type ExprChecker::typeOfFilter(const ast::Expr &filter) {
  for (StringRef name : filter.pattern.names)
    if (const Symbol *hidden = names.findCertain(name))
      report(hides(name, hidden->name));
  const size_t numBound = names.bound.size();
  bind(filter.pattern, {Kind::Cell, filter.text});
  expect(filter.operands[0], Kind::Truth);
  names.bound.resize(numBound);
  return Type::listOf(Kind::Cell);
}

void ExprChecker::requireComparable(Type left, Operand right) {
  if (!left.fits(cellLike | Kind::Truth))
    return report({right.text, left.inWords() + " cannot be compared"});
  const Type partners = left.mayBe(Kind::Cell) ? left | cellLike
                        : left.mayBe(cellLike) ? left | Kind::Cell
                                               : left;
  if (!left.mustBe(Type()))
    require(right, partners, left.inWords());
}

Type ExprChecker::typeOfConcatenation(Operand left, Operand right) {
  if (left.type.mayBe(Kind::List) && left.type.mayBe(textLike))
    return right.type.mayBe(Kind::List) ? Kind::List | Kind::String : Type(Kind::String);
  if (left.type.mayBe(Kind::List))
    return Type::listOf(left.type.member() | require(right, Kind::List).member());
  if (left.type.mustBe(Type()))
    return {};
  require(left, textLike, "a string");
  require(right, textLike, "a string");
  return Kind::String;
}

Type ExprChecker::typeOfInfix(ast::Operator op, Operand left, Operand right) {
  using ast::Operator;
  auto fromBoth = [&](Type wanted, StringRef words, Type result) {
    require(left, wanted, words);
    require(right, wanted, words);
    return result;
  };
  switch (op) {
  case Operator::Or:
  case Operator::And:
    llvm_unreachable("these may skip an operand");
  case Operator::Equal:
  case Operator::NotEqual:
    requireComparable(left.type, right);
    return Kind::Truth;
  case Operator::In:
    requireComparable(left.type, {require(right, Kind::List).member(), right.text});
    return Kind::Truth;
  case Operator::Less:
  case Operator::LessOrEqual:
  case Operator::Greater:
  case Operator::GreaterOrEqual:
    return fromBoth(Kind::Number, {}, Kind::Truth);
  case Operator::OneWay:
  case Operator::BothWays:
    return fromBoth(cellLike, "a cell", Kind::Edge);
  case Operator::Range:
    return fromBoth(Kind::Number, {}, Type::listOf(Kind::Number));
  case Operator::Concatenate:
    return typeOfConcatenation(left, right);
  case Operator::Add:
  case Operator::Subtract:
  case Operator::Multiply:
  case Operator::Divide:
  case Operator::Remainder:
  case Operator::Power:
    return fromBoth(Kind::Number, {}, Kind::Number);
  case Operator::Index: {
    const Type whole = require(left, Kind::List | Kind::Tuple | Kind::Cell, "a list or a tuple");
    require(right, Kind::Number);
    return (whole.mayBe(Kind::List) ? whole.member() : Type()) |
           (whole.mayBe(Kind::Tuple | Kind::Cell) ? Kind::Number : Type());
  }
  }
  llvm_unreachable("unknown operator");
}

Type ExprChecker::typeOfConnective(const ast::Expr &chain, Type first) {
  const auto rest = llvm::drop_begin(chain.operands);
  if (first.mayBe(goalLike) && !first.mayBe(Kind::Truth)) {
    for (const ast::Expr &operand : rest)
      expectGoal(operand);
    return Kind::Goal;
  }
  // After a fault in the first operand, either may have been meant.
  const bool isTruth = first.mayBe(Kind::Truth) && !first.mayBe(goalLike);
  const Type wanted = isTruth ? Kind::Truth : goalLike | Kind::Truth;
  require({first, chain.operands[0].text}, wanted, "a truth value or a goal");
  perhaps([&] {
    for (const ast::Expr &operand : rest)
      expect(operand, wanted, isTruth ? "" : "a truth value or a goal");
  });
  return isTruth ? Type(Kind::Truth) : Kind::Truth | Kind::Goal;
}

Type ExprChecker::typeOfChain(const ast::Expr &chain) {
  Type type = typeOf(chain.operands[0]);
  if (ast::isLogical(chain))
    return typeOfConnective(chain, type);
  for (const auto &[infix, right] : llvm::zip(chain.infixes, llvm::drop_begin(chain.operands)))
    type = typeOfInfix(infix.op, {type, infix.leftText}, {typeOf(right), right.text});
  return type;
}

Type ExprChecker::typeOfNegation(Operand operand) {
  if (operand.type.mayBe(goalLike))
    return operand.type.mayBe(Kind::Truth) ? Kind::Truth | Kind::Goal : Type(Kind::Goal);
  require(operand, Kind::Truth);
  return Kind::Truth;
}

Type ExprChecker::typeOfPrefix(const ast::Expr &expr) {
  auto keeping = [&](Kind kind) {
    expect(expr.operands[0], kind);
    return kind;
  };
  switch (expr.prefix) {
  case ast::Prefix::Not:
    return typeOfNegation({typeOf(expr.operands[0]), expr.operands[0].text});
  case ast::Prefix::Negate:
    return keeping(Kind::Number);
  case ast::Prefix::Fixed:
  case ast::Prefix::Rotated:
    return keeping(Kind::Shape);
  case ast::Prefix::Symmetric:
    expectRelation(expr.operands[0]);
    return Kind::Relation;
  }
  llvm_unreachable("unknown operator");
}

void ExprChecker::checkGoal(const ast::Expr &goal) {
  const ArrayRef<ast::Expr> operands = goal.operands;
  switch (goal.form) {
  case ast::GoalForm::AllOf:
    return expectRegion(operands[0]);
  case ast::GoalForm::AtLeast:
    expect(operands[0], Kind::Number);
    [[fallthrough]];
  case ast::GoalForm::AnyOf:
  case ast::GoalForm::EachOf:
    return expectListOf(operands.back(), cellLike | goalLike, "a cell or a goal");
  case ast::GoalForm::Line:
    expect(operands[0], Kind::Number);
    if (operands.size() > 1)
      expectLeaves(operands[1], Kind::Relation, {});
    return;
  case ast::GoalForm::Path:
  case ast::GoalForm::Cut:
    expectRegion(operands[0]);
    expectRegion(operands[1]);
    return expectRelation(operands[2]);
  case ast::GoalForm::Group:
    expectListOf(operands[0], cellLike, "a cell");
    if (operands.size() > 2)
      expect(operands[2], Kind::Number);
    return expectRelation(operands[1]);
  }
}

Type ExprChecker::typeOfCall(const ast::Expr &call) {
  const Declared<ast::Function> *function = checker.program.findFunction(call.callee, names.file);
  const BuiltinInfo *builtin = findBuiltin(call.callee);
  if (function)
    checker.noteUse(call.callee, function->node->name);
  std::optional<Mistake> mistake;
  if (function)
    mistake = checkCount(call, *function->node);
  else if (builtin)
    mistake = checkCount(call, builtin->fewestArguments, builtin->mostArguments);
  else if (checker.hasEnough())
    return Type::any();
  else
    mistake = unknownFunction(checker.program, call.callee, names.file);

  for (size_t index = 0; index < call.operands.size(); ++index) {
    if (mistake)
      typeOf(call.operands[index]);
    else if (function)
      expectArgument(call.operands[index], function->node->parameters[index]);
    else
      expect(call.operands[index], builtin->parameters[std::min<size_t>(index, 1)]);
  }
  if (mistake)
    report(std::move(*mistake));
  return function  ? checker.resultOf(*function, call.callee)
         : builtin ? builtin->result
                   : Type::any();
}

Type ExprChecker::typeOf(const ast::Expr &expr) {
  const llvm::SaveAndRestore<size_t> deeper(checker.nesting, checker.nesting + 1);
  Type parts;
  switch (expr.kind) {
  case ast::Expr::Kind::Integer:
    return Kind::Number;
  case ast::Expr::Kind::String:
    return Kind::String;
  case ast::Expr::Kind::Boolean:
    return Kind::Truth;
  case ast::Expr::Kind::Name:
    return typeOfName(expr.text);
  case ast::Expr::Kind::Tuple:
    for (const ast::Expr &coordinate : expr.operands)
      expect(coordinate, Kind::Number);
    return Kind::Tuple;
  case ast::Expr::Kind::List:
    for (const ast::Expr &member : expr.operands)
      parts = parts | typeOf(member);
    return Type::listOf(parts);
  case ast::Expr::Kind::Comprehension:
    withBindings(expr, [&] { parts = typeOf(expr.operands[0]); });
    return Type::listOf(parts);
  case ast::Expr::Kind::Filter:
    return typeOfFilter(expr);
  case ast::Expr::Kind::If:
    expect(expr.operands[0], Kind::Truth);
    perhaps([&] { parts = typeOf(expr.operands[1]) | typeOf(expr.operands[2]); });
    return parts;
  case ast::Expr::Kind::Chain:
    return typeOfChain(expr);
  case ast::Expr::Kind::Prefix:
    return typeOfPrefix(expr);
  case ast::Expr::Kind::Goal:
    checkGoal(expr);
    return Kind::Goal;
  case ast::Expr::Kind::Call:
    return typeOfCall(expr);
  case ast::Expr::Kind::AllCells:
    return Type::listOf(Kind::Cell);
  }
  llvm_unreachable("unknown expression");
}

} // namespace gamec::sema
