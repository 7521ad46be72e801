#include "Syntax/Lower.h"

#include "llvm/ADT/StringSet.h"

namespace gamec::ast {

StringRef sliceOf(StringRef text, const antlr4::Token *token) {
  if (token->getType() == antlr4::Token::EOF)
    return text.rtrim().take_back(0);
  return text.slice(token->getStartIndex(), token->getStopIndex() + 1);
}

namespace {

using P = grammar::GamecParser;

void requireDistinctNames(ArrayRef<Binding> bindings) {
  llvm::StringSet<> seen;
  for (const Binding &binding : bindings)
    for (StringRef name : binding.names)
      if (!seen.insert(name).second)
        throw SyntaxError{name, ("'" + name + "' is bound twice").str()};
}

/// Turns the first operand of `{ pattern | condition }` into its binding.
void bindPattern(Expr &filter) {
  const Expr &pattern = filter.operands[0];
  Binding binding{{}, pattern.kind == Expr::Kind::Tuple};
  for (const Expr &name : binding.isTuple ? ArrayRef<Expr>(pattern.operands) : pattern) {
    if (name.kind != Expr::Kind::Name)
      throw SyntaxError{name.text,
                        "before '|' comes a name for the cell, or names for its coordinates"};
    binding.names.push_back(name.text);
  }
  filter.bindings.push_back(std::move(binding));
  filter.operands.erase(filter.operands.begin());
  requireDistinctNames(filter.bindings);
}

/// `turns white;` and `turns black then white;` read as if the players alternated.
void requireBothPlayers(ArrayRef<Turn> cycle, StringRef where) {
  if (llvm::all_of(cycle, [&](const Turn &turn) { return turn.isBlack == cycle[0].isBlack; }))
    throw SyntaxError{
        where,
        "these turns repeat until the game ends, so they must name both players",
        {{{},
          "'turns white, black;' alternates from White, and 'white * 0' is a turn with no stone"}}};
}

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
      .Case("%", Operator::Remainder);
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
      .Case("line", GoalForm::Line)
      .Case("path", GoalForm::Path)
      .Case("cut", GoalForm::Cut);
}

class Lowering {
public:
  explicit Lowering(StringRef text) : text(text) {}

  File file(P::FileContext *tree) const {
    File file;
    for (P::DeclarationContext *declaration : tree->declaration()) {
      if (auto *import = dynamic_cast<P::ImportDeclarationContext *>(declaration))
        file.imports.push_back(import->name() ? of(import->name())
                                              : of(import->STRING()->getSymbol()));
      else if (auto *constant = dynamic_cast<P::ConstantDeclarationContext *>(declaration))
        file.constants.push_back({of(constant->name()), expr(constant->expr())});
      else if (auto *picture = dynamic_cast<P::ShapeDeclarationContext *>(declaration))
        file.shapes.push_back(shape(picture));
      else
        file.rules.push_back(rules(static_cast<P::RulesDeclarationContext *>(declaration)));
    }
    return file;
  }

private:
  StringRef of(const antlr4::Token *token) const { return sliceOf(text, token); }
  StringRef of(antlr4::ParserRuleContext *tree) const {
    return text.slice(tree->getStart()->getStartIndex(), tree->getStop()->getStopIndex() + 1);
  }

  Shape shape(P::ShapeDeclarationContext *tree) const {
    Shape shape{of(tree->name()), {}, {}};
    for (antlr4::tree::TerminalNode *row : tree->STRING())
      shape.rows.push_back(of(row->getSymbol()).drop_front().drop_back());
    for (P::LinkContext *link : tree->link())
      shape.links.push_back({of(link->name(0)), of(link->name(1)), of(link->name(2))});
    return shape;
  }

  Rules rules(P::RulesDeclarationContext *tree) const {
    Rules rules;
    rules.isGame = of(tree->kind) == "game";
    rules.name = of(tree->name(0));
    if (tree->name(1))
      rules.base = of(tree->name(1));
    if (tree->parameters())
      for (P::ParameterContext *parameter : tree->parameters()->parameter())
        rules.parameters.push_back(
            {of(parameter->name(0)), of(parameter->name(1)), maybe(parameter->expr())});
    if (tree->arguments())
      rules.arguments = arguments(tree->arguments());
    rules.body = block(tree->block());
    return rules;
  }

  std::vector<Argument> arguments(P::ArgumentsContext *tree) const {
    std::vector<Argument> result;
    for (P::ArgumentContext *argument : tree->argument()) {
      if (!argument->name() && !result.empty() && !result.back().name.empty())
        throw SyntaxError{of(argument), "this argument needs a name, as the one before it has one"};
      result.push_back(
          {argument->name() ? of(argument->name()) : StringRef(), expr(argument->expr())});
    }
    return result;
  }

  std::vector<Statement> block(P::BlockContext *tree) const {
    std::vector<Statement> statements;
    if (tree)
      for (P::StatementContext *child : tree->statement())
        statements.push_back(statement(child));
    return statements;
  }

  Statement statement(P::StatementContext *tree) const {
    using Kind = Statement::Kind;
    Statement result;
    result.keyword = of(tree->getStart());
    if (auto *positions = dynamic_cast<P::PositionsContext *>(tree)) {
      Expr cells{Expr::Kind::List, of(positions->cells()), each(positions->cells()->atom())};
      if (positions->clauses()) {
        if (cells.operands.size() > 1)
          throw SyntaxError{cells.text,
                            "one position comes before 'for'; put a computed one in parentheses"};
        addClauses(cells, positions->clauses());
      }
      result.operands.push_back(std::move(cells));
      result.naming = maybe(positions->expr());
      return result;
    }

    result.operands = each(tree->getRuleContexts<P::ExprContext>());
    if (auto *name = tree->getRuleContext<P::NameContext>(0))
      result.name = of(name);
    if (auto *choice = dynamic_cast<P::ConditionalContext *>(tree)) {
      result.kind = Kind::If;
      for (P::BranchContext *branch = choice->branch(); branch; branch = branch->branch()) {
        result.operands.push_back(expr(branch->expr()));
        for (P::BlockContext *body : branch->block())
          result.branches.push_back(block(body));
      }
    } else if (auto *side = dynamic_cast<P::WinsOrStonesContext *>(tree)) {
      result.kind = side->wins ? Kind::Wins : Kind::Stones;
      result.isBlack = result.keyword == "black";
      if (side->cells())
        result.operands = each(side->cells()->atom());
    } else if (auto *order = dynamic_cast<P::TurnOrderContext *>(tree)) {
      result.kind = Kind::Turns;
      result.cycle = turns(order->turns().back());
      requireBothPlayers(result.cycle, of(order->turns().back()));
      if (order->turns().size() > 1)
        result.opening = turns(order->turns(0));
    } else {
      result.kind = llvm::StringSwitch<Kind>(result.keyword)
                        .Case("wrap", Kind::Wrap)
                        .Case("layout", Kind::Layout)
                        .Case("assert", Kind::Assertion)
                        .Case("dual", Kind::Dual)
                        .Case("first", Kind::FirstMove)
                        .Case("depth", Kind::Depth)
                        .Case("let", Kind::Let)
                        .Case("region", Kind::Region)
                        .Case("relation", Kind::Relation);
    }
    return result;
  }

  std::vector<Turn> turns(P::TurnsContext *tree) const {
    std::vector<Turn> turns;
    for (P::TurnContext *turn : tree->turn())
      turns.push_back({of(turn->player()) == "black", maybe(turn->atom())});
    return turns;
  }

  void addClauses(Expr &result, P::ClausesContext *tree) const {
    result.kind = Expr::Kind::Comprehension;
    for (P::BindingContext *binding : tree->binding()) {
      result.bindings.push_back({{}, of(binding->getStart()) == "("});
      for (P::NameContext *name : binding->name())
        result.bindings.back().names.push_back(of(name));
      result.operands.push_back(expr(binding->expr()));
    }
    requireDistinctNames(result.bindings);
    if (tree->expr())
      result.operands.push_back(expr(tree->expr()));
  }

  template <typename Tree>
  std::optional<Expr> maybe(Tree *tree) const {
    return tree ? std::optional(expr(tree)) : std::nullopt;
  }
  template <typename Tree>
  std::vector<Expr> each(const std::vector<Tree *> &trees) const {
    std::vector<Expr> exprs;
    exprs.reserve(trees.size());
    for (Tree *tree : trees)
      exprs.push_back(expr(tree));
    return exprs;
  }

  Expr chain(antlr4::ParserRuleContext *tree, std::vector<Expr> operands,
             ArrayRef<antlr4::Token *> operators) const {
    if (operands.size() == 1)
      return std::move(operands[0]);
    Expr result{Expr::Kind::Chain, of(tree), std::move(operands)};
    for (const antlr4::Token *token : operators) {
      const StringRef sign = of(token);
      result.infixes.push_back(
          {operatorSpelled(sign), sign,
           result.text.take_front(sign.begin() - result.text.begin()).rtrim()});
    }
    return result;
  }

  template <typename Tree>
  Expr prefixed(Tree *tree, Expr operand) const {
    Expr result{Expr::Kind::Prefix, of(tree)};
    result.prefix = prefixSpelled(of(tree->op));
    result.operands.push_back(std::move(operand));
    return result;
  }

  Expr literal(P::AtomContext *tree) const {
    Expr result{Expr::Kind::String, of(tree)};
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

  Expr expr(P::ExprContext *tree) const {
    if (tree->expr(0))
      return {Expr::Kind::If, of(tree), each(tree->expr())};
    return chain(tree, each(tree->conjunction()), tree->ops);
  }
  Expr expr(P::ConjunctionContext *tree) const {
    return chain(tree, each(tree->comparison()), tree->ops);
  }
  Expr expr(P::ComparisonContext *tree) const {
    if (tree->comparison())
      return prefixed(tree, expr(tree->comparison()));
    return chain(tree, each(tree->range()), tree->op);
  }
  Expr expr(P::RangeContext *tree) const { return chain(tree, each(tree->sum()), tree->op); }
  Expr expr(P::SumContext *tree) const { return chain(tree, each(tree->product()), tree->ops); }
  Expr expr(P::ProductContext *tree) const { return chain(tree, each(tree->unary()), tree->ops); }
  Expr expr(P::UnaryContext *tree) const {
    if (tree->op)
      return prefixed(tree, expr(tree->unary(0)));
    if (tree->atom())
      return expr(tree->atom());
    if (tree->callee) {
      Expr call{Expr::Kind::Call, of(tree), each(tree->expr())};
      call.callee = of(tree->callee);
      return call;
    }
    Expr goal{Expr::Kind::Goal, of(tree), each(tree->unary())};
    goal.form = goalFormSpelled(of(tree->form));
    return goal;
  }
  Expr expr(P::AtomContext *tree) const {
    if (tree->name())
      return {Expr::Kind::Name, of(tree)};
    if (tree->literal)
      return literal(tree);
    Expr result{tree->filter ? Expr::Kind::Filter : Expr::Kind::List, of(tree), each(tree->expr())};
    if (of(tree->open) == "(") {
      if (result.operands.size() == 1) {
        result.operands[0].isInParentheses = true;
        return std::move(result.operands[0]);
      }
      result.kind = Expr::Kind::Tuple;
    }
    if (tree->filter)
      bindPattern(result);
    if (tree->clauses())
      addClauses(result, tree->clauses());
    return result;
  }

  StringRef text;
};

} // namespace

File lower(StringRef text, P::FileContext *file) { return Lowering(text).file(file); }

} // namespace gamec::ast
