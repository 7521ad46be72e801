#include "Elaborate/Calls.h"

#include "Sema/Builtins.h"

namespace gamec::elab {

static Tuple numbersOf(Evaluator &eval, const ast::Expr &call) {
  Tuple numbers;
  for (const ast::Expr &operand : call.operands)
    numbers.push_back(eval.integer(operand));
  return numbers;
}

static std::string letterOf(int64_t number, StringRef where) {
  if (number < 1)
    fail(where, "letters count from 1, and this is " + Twine(number));
  return nameOfColumn(number - 1);
}

static Value callBuiltin(Evaluator &eval, sema::Builtin builtin, const ast::Expr &call) {
  using sema::Builtin;
  const ast::Expr &first = call.operands[0];
  switch (builtin) {
  case Builtin::Abs:
    return std::abs(eval.integer(first));
  case Builtin::Count:
    return static_cast<int64_t>(eval.list(first)->size());
  case Builtin::Letter:
    return letterOf(eval.integer(first), first.text);
  case Builtin::Max:
  case Builtin::Min: {
    Tuple numbers = numbersOf(eval, call);
    llvm::sort(numbers);
    return builtin == Builtin::Min ? numbers.front() : numbers.back();
  }
  case Builtin::Step: {
    const Tuple offset = numbersOf(eval, call);
    return share(RelationValue{eval.board.step(offset, call.text, eval.budget), offset});
  }
  }
  llvm_unreachable("unknown function");
}

Value evaluateCall(Evaluator &eval, const ast::Expr &call) {
  const StringRef name = call.callee;
  const sema::BuiltinInfo *builtin = sema::findBuiltin(name);
  if (!builtin) {
    std::vector<StringRef> names;
    for (const sema::BuiltinInfo &known : sema::builtins())
      names.push_back(known.name);
    fail(name, "unknown function '" + name + "'" + didYouMean(name, names));
  }
  if (const std::optional<std::string> complaint = sema::wrongCount(
          name, builtin->fewestArguments, builtin->mostArguments, call.operands.size()))
    fail(call.text, *complaint);
  return callBuiltin(eval, builtin->id, call);
}

} // namespace gamec::elab
