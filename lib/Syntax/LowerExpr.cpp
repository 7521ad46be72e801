#include "Syntax/Lower.h"

#include "llvm/ADT/StringMap.h"

namespace gamec::ast {
namespace {

Operator operatorSpelled(StringRef text) {
  return llvm::StringSwitch<Operator>(text)
      .Case("or", Operator::Or)
      .Case("and", Operator::And)
      .Case("==", Operator::Equal)
      .Case("!=", Operator::NotEqual)
      .Case("<", Operator::Less)
      .Case("<=", Operator::LessOrEqual)
      .Case(">", Operator::Greater)
      .Case(">=", Operator::GreaterOrEqual)
      .Case("in", Operator::In)
      .Case("->", Operator::OneWay)
      .Case("<->", Operator::BothWays)
      .Case("..", Operator::Range)
      .Case("++", Operator::Concatenate)
      .Case("+", Operator::Add)
      .Case("-", Operator::Subtract)
      .Case("*", Operator::Multiply)
      .Case("/", Operator::Divide)
      .Case("%", Operator::Remainder)
      .Case("^", Operator::Power);
}

Prefix prefixSpelled(StringRef text) {
  return llvm::StringSwitch<Prefix>(text)
      .Case("not", Prefix::Not)
      .Case("-", Prefix::Negate)
      .Case("symmetric", Prefix::Symmetric)
      .Case("fixed", Prefix::Fixed)
      .Case("rotated", Prefix::Rotated);
}

GoalForm goalFormSpelled(StringRef text) {
  return llvm::StringSwitch<GoalForm>(text)
      .Case("all", GoalForm::AllOf)
      .Case("any", GoalForm::AnyOf)
      .Case("each", GoalForm::EachOf)
      .Case("at", GoalForm::AtLeast)
      .Case("group", GoalForm::Group)
      .Case("line", GoalForm::Line)
      .Case("path", GoalForm::Path)
      .Case("cut", GoalForm::Cut);
}

std::vector<Expr> alone(Expr operand) {
  std::vector<Expr> operands;
  operands.push_back(std::move(operand));
  return operands;
}

/// For each name that a comprehension or a filter binds, the index of its generator.
using Binders = llvm::StringMap<size_t>;

void addBinder(Binders &binders, const Binding &binding, size_t index) {
  for (StringRef name : binding.names)
    if (!binders.try_emplace(name, index).second)
      throw SyntaxError{name, ("'" + name + "' is bound twice").str()};
}

/// Turns the first operand of `{ pattern | condition }` into its binding.
void bindPattern(Expr &filter) {
  const Expr &pattern = filter.operands[0];
  filter.pattern.isTuple = pattern.kind == Expr::Kind::Tuple;
  for (const Expr &name : filter.pattern.isTuple ? ArrayRef<Expr>(pattern.operands) : pattern) {
    if (name.kind != Expr::Kind::Name)
      throw SyntaxError{name.text,
                        "before '|' comes a name for the cell, or names for its coordinates"};
    filter.pattern.names.push_back(name.text);
  }
  filter.operands.erase(filter.operands.begin());
  Binders binders;
  addBinder(binders, filter.pattern, 0);
}

/// Adds a `where` after the comprehension's last generator so far.
void addConditions(Expr &comprehension, Expr test, const Binders &binders) {
  if (test.kind == Expr::Kind::Chain && test.infixes[0].op == Operator::And) {
    for (Expr &part : test.operands)
      addConditions(comprehension, std::move(part), binders);
    return;
  }
  size_t earliest = 0;
  forEachFreeName(test,
                  [&](StringRef name) { earliest = std::max(earliest, binders.lookup(name)); });
  comprehension.conditions.push_back(
      {std::move(test), comprehension.generators.size() - 1, earliest});
}

/// In `group touching at least 2 of corners`, the count is the group's.
void takeCountOfRegions(Expr &group) {
  Expr &regions = group.operands[0];
  if (regions.kind != Expr::Kind::Goal || regions.form != GoalForm::AtLeast)
    return;
  std::vector<Expr> countAndRegions = std::move(regions.operands);
  regions = std::move(countAndRegions[1]);
  group.operands.push_back(std::move(countAndRegions[0]));
}

} // namespace

template <typename Tree>
void ExprLowering::addGenerators(Expr &result, const std::vector<Tree *> &generators) const {
  Binders binders;
  for (Tree *generator : generators) {
    Binding binding{{}, of(generator->getStart()) == "("};
    for (P::NameContext *name : generator->pattern()->name())
      binding.names.push_back(of(name));
    addBinder(binders, binding, result.generators.size());
    result.generators.push_back(
        {std::move(binding), generator->values
                                 ? expr(generator->values)
                                 : Expr(Expr::Kind::AllCells, of(generator->pattern()))});
    if (generator->filter)
      addConditions(result, expr(generator->filter), binders);
  }
}

void ExprLowering::addClauses(Expr &result, P::ClausesContext *tree) const {
  result.kind = Expr::Kind::Comprehension;
  addGenerators(result, tree->generator());
}

Expr ExprLowering::choicesOf(P::MoveContext *tree) const {
  Expr result(Expr::Kind::Comprehension, of(tree->name()));
  addGenerators(result, tree->choice());
  return result;
}

Expr ExprLowering::chain(antlr4::ParserRuleContext *tree, std::vector<Expr> operands,
                         ArrayRef<antlr4::Token *> operators) const {
  if (operands.size() == 1)
    return std::move(operands[0]);
  Expr result(Expr::Kind::Chain, of(tree), std::move(operands));
  for (const antlr4::Token *token : operators) {
    const StringRef sign = of(token);
    result.infixes.push_back({operatorSpelled(sign), sign,
                              result.text.take_front(sign.begin() - result.text.begin()).rtrim()});
  }
  return result;
}

Expr ExprLowering::prefixed(antlr4::ParserRuleContext *tree, const antlr4::Token *sign,
                            Expr operand) const {
  Expr result(Expr::Kind::Prefix, of(tree), alone(std::move(operand)));
  result.prefix = prefixSpelled(of(sign));
  return result;
}

Expr ExprLowering::indexed(antlr4::ParserRuleContext *tree, Expr list) const {
  const std::vector<P::IndexContext *> indices = tree->getRuleContexts<P::IndexContext>();
  if (indices.empty())
    return list;
  Expr result(Expr::Kind::Chain, of(tree), alone(std::move(list)));
  for (P::IndexContext *index : indices) {
    result.operands.push_back(expr(index->expr()));
    result.infixes.push_back({Operator::Index, of(index),
                              result.text.take_front(of(index).begin() - result.text.begin())});
  }
  return result;
}

Expr ExprLowering::call(P::ReferenceContext *tree) const {
  StringRef whole = of(tree);
  if (tree->index(0))
    whole = whole.take_front(of(tree->index(0)).begin() - whole.begin());
  Expr result(Expr::Kind::Call, whole, each(tree->expr()));
  result.callee = of(tree->name());
  if (tree->clauses()) {
    const char *start = of(tree->expr(0)).begin();
    Expr list(Expr::Kind::List, StringRef(start, of(tree->clauses()).end() - start),
              std::move(result.operands));
    addClauses(list, tree->clauses());
    result.operands = alone(std::move(list));
  }
  return result;
}

Expr ExprLowering::literal(P::PlainContext *tree) const {
  Expr result(Expr::Kind::String, of(tree));
  if (tree->INTEGER()) {
    result.kind = Expr::Kind::Integer;
    if (result.text.getAsInteger(10, result.number))
      result.number = INT64_MAX;
  } else if (!tree->STRING()) {
    result.kind = Expr::Kind::Boolean;
    result.number = result.text == "true" ? 1 : 0;
  }
  return result;
}

Expr ExprLowering::expr(P::ExprContext *tree) const {
  if (tree->expr(0))
    return {Expr::Kind::If, of(tree), each(tree->expr())};
  return chain(tree, each(tree->conjunction()), tree->ops);
}

Expr ExprLowering::expr(P::ConjunctionContext *tree) const {
  return chain(tree, each(tree->comparison()), tree->ops);
}

Expr ExprLowering::expr(P::ComparisonContext *tree) const {
  if (tree->comparison())
    return prefixed(tree, tree->op, expr(tree->comparison()));
  return chain(tree, each(tree->range()), tree->op);
}

Expr ExprLowering::expr(P::RangeContext *tree) const {
  return chain(tree, each(tree->sum()), tree->op);
}

Expr ExprLowering::expr(P::SumContext *tree) const {
  return chain(tree, each(tree->product()), tree->ops);
}

Expr ExprLowering::expr(P::ProductContext *tree) const {
  return chain(tree, each(tree->unary()), tree->ops);
}

Expr ExprLowering::expr(P::UnaryContext *tree) const {
  if (tree->op)
    return prefixed(tree, tree->op, expr(tree->unary()));
  if (!tree->operand())
    return expr(tree->goal());
  if (!tree->power)
    return expr(tree->operand());
  std::vector<Expr> operands = alone(expr(tree->operand()));
  operands.push_back(expr(tree->unary()));
  return chain(tree, std::move(operands), tree->power);
}

Expr ExprLowering::expr(P::GoalContext *tree) const {
  if (tree->op)
    return prefixed(tree, tree->op, expr(tree->unary(0)));
  // `blocking (a or b)` and `free (c)` parse as calls, so that is what they are without
  // parentheses.
  if (tree->callee) {
    Expr result(Expr::Kind::Call, of(tree),
                alone(tree->goal()        ? expr(tree->goal())
                      : tree->reference() ? expr(tree->reference())
                      : tree->plain()     ? expr(tree->plain())
                                          : expr(tree->unary(0))));
    result.callee = of(tree->callee);
    return result;
  }
  Expr result(Expr::Kind::Goal, of(tree), each(tree->unary()));
  result.form = goalFormSpelled(of(tree->form));
  if (result.form == GoalForm::AtLeast)
    result.operands.insert(result.operands.begin(), expr(tree->operand()));
  if (result.form == GoalForm::Group)
    takeCountOfRegions(result);
  return result;
}

Expr ExprLowering::expr(P::OperandContext *tree) const {
  return tree->reference() ? expr(tree->reference()) : indexed(tree, expr(tree->enclosed()));
}

Expr ExprLowering::expr(P::ReferenceContext *tree) const {
  return indexed(tree, tree->open ? call(tree) : Expr(Expr::Kind::Name, of(tree->name())));
}

Expr ExprLowering::expr(P::AtomContext *tree) const {
  return tree->name() ? Expr(Expr::Kind::Name, of(tree)) : expr(tree->enclosed());
}

Expr ExprLowering::expr(P::EnclosedContext *tree) const {
  if (!tree->open)
    return expr(tree->plain());
  Expr result(Expr::Kind::Tuple, of(tree), each(tree->expr()));
  if (result.operands.size() > 1)
    return result;
  result.operands[0].isInParentheses = true;
  return std::move(result.operands[0]);
}

Expr ExprLowering::expr(P::PlainContext *tree) const {
  if (tree->literal)
    return literal(tree);
  Expr result(tree->filter ? Expr::Kind::Filter : Expr::Kind::List, of(tree), each(tree->expr()));
  if (tree->filter)
    bindPattern(result);
  if (tree->clauses())
    addClauses(result, tree->clauses());
  return result;
}

} // namespace gamec::ast
