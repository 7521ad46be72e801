// From ANTLR's parse tree to the AST, with the checks of form that the grammar leaves out.
#pragma once

// LLVM first: ANTLR undefines EOF.
#include "Syntax/Ast.h"

#include "llvm/ADT/StringExtras.h"
#include "llvm/ADT/StringSwitch.h"

#include "GamecParser.h"

namespace gamec::ast {

/// Thrown through the generated parser; parse() turns it into an llvm::Error.
struct SyntaxError {
  StringRef where;
  std::string message;
  std::vector<Note> notes = {};
};

/// The part of `text` that `token` covers.
StringRef sliceOf(StringRef text, const antlr4::Token *token);

class ExprLowering {
public:
  using P = grammar::GamecParser;

  explicit ExprLowering(StringRef text) : text(text) {}

  Expr expr(P::ExprContext *tree) const;
  Expr expr(P::AtomContext *tree) const;

protected:
  StringRef of(const antlr4::Token *token) const { return sliceOf(text, token); }
  StringRef of(antlr4::ParserRuleContext *tree) const {
    return text.slice(tree->getStart()->getStartIndex(), tree->getStop()->getStopIndex() + 1);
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

  /// Makes a comprehension of `result`, whose one operand is the element.
  void addClauses(Expr &result, P::ClausesContext *tree) const;
  /// What a move chooses, as a comprehension with no element.
  Expr choicesOf(P::MoveContext *tree) const;

private:
  template <typename Tree>
  void addGenerators(Expr &result, const std::vector<Tree *> &generators) const;

  Expr expr(P::ConjunctionContext *tree) const;
  Expr expr(P::ComparisonContext *tree) const;
  Expr expr(P::RangeContext *tree) const;
  Expr expr(P::SumContext *tree) const;
  Expr expr(P::ProductContext *tree) const;
  Expr expr(P::UnaryContext *tree) const;
  Expr expr(P::GoalContext *tree) const;
  Expr expr(P::OperandContext *tree) const;
  Expr expr(P::ReferenceContext *tree) const;
  Expr expr(P::EnclosedContext *tree) const;
  Expr expr(P::PlainContext *tree) const;

  Expr chain(antlr4::ParserRuleContext *tree, std::vector<Expr> operands,
             ArrayRef<antlr4::Token *> operators) const;
  Expr prefixed(antlr4::ParserRuleContext *tree, const antlr4::Token *sign, Expr operand) const;
  Expr indexed(antlr4::ParserRuleContext *tree, Expr list) const;
  Expr call(P::ReferenceContext *tree) const;
  Expr literal(P::PlainContext *tree) const;

  StringRef text;
};

File lower(StringRef text, grammar::GamecParser::FileContext *file);

} // namespace gamec::ast
