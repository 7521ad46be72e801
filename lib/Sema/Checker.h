// The state of one check, and its parts: for expressions, and for the bodies of boards and games.
#pragma once

#include "Sema/Check.h"
#include "Sema/Index.h"
#include "Support/Limits.h"

#include "llvm/ADT/DenseMap.h"
#include "llvm/ADT/DenseSet.h"
#include "llvm/ADT/StringSet.h"

namespace gamec::sema {

class Checker {
public:
  Checker(const Program &program, Index *index) : program(program), index(index) {}

  std::vector<Fault> run();

  /// Checks the function when first asked. `call` is where it is needed.
  Type resultOf(Declared<ast::Function> function, StringRef call);
  /// Likewise. None while it is being checked.
  const Body *bodyOf(Declared<ast::Rules> rules);

  void report(Fault fault, size_t file);
  /// More faults would not be shown, so they need not be worded.
  bool hasEnough() const;
  /// Takes `steps` for a search that grows faster than the file. Once they run out, such searches
  /// are left to the run.
  bool canAfford(uint64_t steps);

  /// Each does nothing unless an index is wanted.
  void noteDefinition(StringRef name, Index::Role role, Type type);
  void noteUse(StringRef name, StringRef definition);
  void noteSkipped();

  const Program &program;
  Index *const index;
  llvm::StringMap<Global> globals;
  /// Names in functions and in shapes' links that only the board on which they are used can define.
  std::vector<std::pair<StringRef, size_t>> namesForBoards;
  /// The names of the globals that some expression uses.
  llvm::StringSet<> usedGlobals;
  /// Of the checker's own recursion, in expressions and bases.
  size_t nesting = 0;

private:
  void declare(size_t file);
  void declareParameters(ArrayRef<ast::Parameter> parameters, bool isOfFunction, size_t file);
  void checkConstants(size_t file);
  void checkNamesForBoards();

  /// None while it is being checked.
  llvm::DenseMap<const ast::Function *, std::optional<Type>> results;
  llvm::DenseMap<const ast::Rules *, std::unique_ptr<Body>> bodies;
  std::vector<std::pair<size_t, Fault>> faultsByFile;
  llvm::DenseSet<const char *> faultyPlaces;
  uint64_t stepsLeft = limits::elaborationSteps;
};

class ExprChecker {
public:
  ExprChecker(Checker &checker, size_t file, const ast::Rules *rules = nullptr)
      : names{checker.globals, file}, checker(checker), rules(rules) {}

  /// Type::any() after a fault, so that one fault does not cause others.
  Type typeOf(const ast::Expr &expr);
  /// Checks a default, which may not be needed, and returns the symbol that the parameter defines.
  Symbol declare(const ast::Parameter &parameter);

  Names names;

protected:
  /// Each checks an expression that must convert to one type.
  Type expect(const ast::Expr &expr, Type wanted, StringRef words = {});
  void expectText(const ast::Expr &expr) { expect(expr, textLike, "a string"); }
  void expectRegion(const ast::Expr &expr) { expectLeaves(expr, cellLike, "a cell"); }
  void expectRelation(const ast::Expr &expr) {
    expectLeaves(expr, relationLike, "a relation or edges");
  }
  void expectGoal(const ast::Expr &expr);
  /// What follows a move's `when`, where goals and truth values mix.
  void expectGuard(const ast::Expr &expr);
  void expectArgument(const ast::Expr &expr, const ast::Parameter &parameter);

  /// Runs `check` with the names of a comprehension bound.
  void withBindings(const ast::Expr &comprehension, function_ref<void()> check);
  /// Runs `check` on something that a run may skip.
  void perhaps(function_ref<void()> check);
  void report(Mistake mistake);

  Checker &checker;

private:
  struct Operand {
    Type type;
    StringRef text;
  };

  Type require(Operand operand, Type wanted, StringRef words = {});
  /// For a value, or lists of them to any depth.
  void expectLeaves(const ast::Expr &expr, Type leaf, StringRef words);
  void requireComparable(Type left, Operand right);
  void bind(const ast::Binding &binding, Operand values);

  Type typeOfName(StringRef name);
  Type typeOfFilter(const ast::Expr &filter);
  Type typeOfChain(const ast::Expr &chain);
  Type typeOfConnective(const ast::Expr &chain, Type first);
  Type typeOfInfix(ast::Operator op, Operand left, Operand right);
  Type typeOfConcatenation(Operand left, Operand right);
  Type typeOfNegation(Operand operand);
  Type typeOfPrefix(const ast::Expr &expr);
  Type typeOfCall(const ast::Expr &call);
  void checkGoal(const ast::Expr &goal);
  void expectListOf(const ast::Expr &list, Type leaf, StringRef words);

  const ast::Rules *rules;
  bool isCertain = true;
};

/// Checks a board or game, and returns what it defines.
std::unique_ptr<Body> checkRules(Checker &checker, Declared<ast::Rules> rules);

} // namespace gamec::sema
