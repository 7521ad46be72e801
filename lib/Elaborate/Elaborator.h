// Binds parameters, and runs each board or game after the one that it builds on.
#pragma once

#include "Elaborate/Elaboration.h"
#include "Elaborate/Statements.h"

namespace gamec::elab {

/// The program must have no fault in its declarations.
class Elaborator {
public:
  Elaborator(Sources &sources, const sema::Program &program, const ElaborateOptions &options)
      : program(program), options(options), eval(sources, program), builder(eval) {}

  void defineGlobals();
  /// After defineGlobals.
  Question run(const ast::Rules &game, Purpose purpose);

  /// The uses that led to the board or game being run, outermost first.
  std::vector<StringRef> uses;

private:
  using Arguments = std::vector<std::optional<Value>>;

  void bindParameters(const ast::Rules &rules, const Arguments &given);
  std::string titleOf(const ast::Rules &game);
  void instantiate(const ast::Rules &rules);
  void instantiateBase(const ast::Rules &rules);

  const sema::Program &program;
  const ElaborateOptions &options;
  Evaluator eval;
  GameBuilder builder;
};

} // namespace gamec::elab
