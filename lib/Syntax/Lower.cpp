#include "Syntax/Lower.h"

namespace gamec::ast {

StringRef sliceOf(StringRef text, const antlr4::Token *token) {
  if (token->getType() == antlr4::Token::EOF)
    return text.rtrim().take_back(0);
  return text.slice(token->getStartIndex(), token->getStopIndex() + 1);
}

namespace {

/// `turns white;` and `turns black then white;` read as if the players alternated.
void requireBothPlayers(ArrayRef<Turn> cycle, StringRef where) {
  if (llvm::all_of(cycle, [&](const Turn &turn) { return turn.isBlack == cycle[0].isBlack; }))
    throw SyntaxError{
        where,
        "these turns repeat until the game ends, so they must name both players",
        {{{},
          "'turns white, black;' alternates from White, and 'white * 0' is a turn with no stone"}}};
}

class Lowering : ExprLowering {
public:
  using ExprLowering::ExprLowering;

  File file(P::FileContext *tree) const {
    File file;
    for (P::DeclarationContext *declaration : tree->declaration()) {
      file.declarations.push_back(of(declaration));
      if (auto *import = dynamic_cast<P::ImportDeclarationContext *>(declaration))
        file.imports.push_back(import->name() ? of(import->name())
                                              : of(import->STRING()->getSymbol()));
      else if (auto *constant = dynamic_cast<P::ConstantDeclarationContext *>(declaration))
        file.constants.push_back({of(constant->name()), expr(constant->expr())});
      else if (auto *function = dynamic_cast<P::FunctionDeclarationContext *>(declaration))
        file.functions.push_back(
            {of(function->name()), parameters(function->parameters()), expr(function->expr())});
      else if (auto *picture = dynamic_cast<P::ShapeDeclarationContext *>(declaration))
        file.shapes.push_back(shape(picture));
      else
        file.rules.push_back(rules(static_cast<P::RulesDeclarationContext *>(declaration)));
    }
    return file;
  }

private:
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
      rules.parameters = parameters(tree->parameters());
    if (tree->arguments())
      rules.arguments = arguments(tree->arguments());
    rules.body = block(tree->block());
    return rules;
  }

  std::vector<Parameter> parameters(P::ParametersContext *tree) const {
    std::vector<Parameter> result;
    for (P::ParameterContext *parameter : tree->parameter()) {
      const bool isVariant = tree->variants && of(tree->variants).begin() < of(parameter).begin();
      if (isVariant && !parameter->expr())
        throw SyntaxError{of(parameter), "a parameter after ';' needs a default"};
      result.push_back(
          {of(parameter->name()), of(parameter->type()), maybe(parameter->expr()), isVariant});
    }
    return result;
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

  Statement positions(P::PositionsContext *tree) const {
    Expr cells(Expr::Kind::List, of(tree->cells()), each(tree->cells()->atom()));
    if (tree->clauses()) {
      if (cells.operands.size() > 1)
        throw SyntaxError{cells.text,
                          "one position comes before 'for'; put a computed one in parentheses"};
      addClauses(cells, tree->clauses());
    }
    Statement result;
    result.keyword = of(tree->getStart());
    result.operands.push_back(std::move(cells));
    result.naming = maybe(tree->expr());
    return result;
  }

  Statement positionsOfGraph(P::PositionsContext *tree) const {
    const StringRef part = of(tree->cells());
    if (part != "vertices" && part != "edges")
      throw SyntaxError{part, "before 'of' comes 'vertices' or 'edges'"};
    Statement result;
    result.kind = part == "vertices" ? Statement::Kind::Vertices : Statement::Kind::Edges;
    result.keyword = of(tree->getStart());
    result.operands.push_back(expr(tree->expr()));
    return result;
  }

  void addEnding(Statement &result, P::EndingContext *tree) const {
    if (tree->player() && result.players.emplace_back(of(tree->player())) == result.keyword)
      throw SyntaxError{result.players[1], "after 'or' comes the other player"};
    result.fate = llvm::StringSwitch<Fate>(of(tree->result))
                      .Case("wins", Fate::Wins)
                      .Case("loses", Fate::Loses)
                      .Case("draws", Fate::Draws)
                      .Case("passes", Fate::Passes);
    result.kind = tree->by     ? Statement::Kind::Ending
                  : tree->full ? Statement::Kind::WhenFull
                               : Statement::Kind::WhenStuck;
    if (tree->by)
      result.operands.push_back(expr(tree->expr()));
    else if (!tree->full)
      result.operands = {Expr(Expr::Kind::Name, of(tree->result)),
                         Expr(Expr::Kind::Name, of(tree->when)), expr(tree->expr())};
    if (result.fate == Fate::Passes && result.kind != Statement::Kind::WhenStuck)
      throw SyntaxError{of(tree->result),
                        "a player passes only 'when stuck'",
                        {{{}, "'move pass { }' lets him pass at will"}}};
  }

  void addMove(Statement &result, P::MoveContext *tree) const {
    result.kind = Statement::Kind::Move;
    result.name = of(tree->name());
    result.operands.push_back(choicesOf(tree));
    result.naming = maybe(tree->naming);
    result.guard = maybe(tree->guard);
    for (P::EffectContext *effect : tree->effect())
      result.effects.push_back({llvm::StringSwitch<Effect::Verb>(of(effect->verb))
                                    .Case("take", Effect::Verb::Take)
                                    .Case("clear", Effect::Verb::Clear)
                                    .Case("give", Effect::Verb::Give),
                                expr(effect->expr())});
  }

  void addRuleOfPlayer(Statement &result, P::OfPlayerContext *tree) const {
    result.players.push_back(result.keyword);
    if (tree->ending())
      return addEnding(result, tree->ending());
    if (tree->move())
      return addMove(result, tree->move());
    result.kind = Statement::Kind::Stones;
    result.operands = each(tree->cells()->atom());
  }

  Statement statement(P::StatementContext *tree) const {
    using Kind = Statement::Kind;
    if (auto *cells = dynamic_cast<P::PositionsContext *>(tree))
      return cells->graph ? positionsOfGraph(cells) : positions(cells);

    Statement result;
    result.keyword = of(tree->getStart());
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
    } else if (auto *ofPlayer = dynamic_cast<P::OfPlayerContext *>(tree)) {
      addRuleOfPlayer(result, ofPlayer);
    } else if (auto *ofBoth = dynamic_cast<P::OfBothContext *>(tree)) {
      addMove(result, ofBoth->move());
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
};

} // namespace

File lower(StringRef text, grammar::GamecParser::FileContext *file) {
  File lowered = Lowering(text).file(file);
  lowered.text = text;
  return lowered;
}

} // namespace gamec::ast
