#include "Elaborate/Calls.h"

#include "Elaborate/CellTests.h"
#include "Elaborate/Comprehensions.h"
#include "Elaborate/Goals.h"
#include "Elaborate/GraphFunctions.h"
#include "Elaborate/SetOperations.h"

#include "llvm/Support/SaveAndRestore.h"

namespace gamec::elab {
namespace {

std::string letterOf(int64_t number, StringRef where) {
  if (number < 1)
    fail(where, "letters count from 1, and this is " + Twine(number));
  return nameOfColumn(number - 1);
}

/// The number among the arguments, or in the lists among them, that `isBetter` than the others.
template <typename Order>
int64_t extremeOf(Evaluator &eval, const ast::Expr &call, Order isBetter) {
  std::optional<int64_t> best;
  for (const ast::Expr &operand : call.operands)
    eval.forEachLeaf(eval.evaluate(operand), operand.text, [&](const Value &leaf) {
      if (const auto number = get<int64_t>(leaf, operand.text); !best || isBetter(number, *best))
        best = number;
    });
  if (!best)
    fail(call.text, "'" + call.callee + "' needs a number, and this list is empty");
  return *best;
}

int64_t sumOf(Evaluator &eval, const ast::Expr &list) {
  int64_t sum = 0;
  forEachMember(eval, list, [&](const Value &member) {
    sum += get<int64_t>(member, list.text);
    return true;
  });
  return inRange(sum, list.text);
}

int64_t countOf(Evaluator &eval, const ast::Expr &list) {
  if (list.kind != ast::Expr::Kind::Call && list.kind != ast::Expr::Kind::Comprehension)
    return static_cast<int64_t>(eval.list(list)->size());
  int64_t count = 0;
  forEachMember(eval, list, [&](const Value &) { return ++count > 0; });
  return count;
}

/// Stops at the first member that is `wanted`.
bool hasMember(Evaluator &eval, const ast::Expr &list, bool wanted) {
  bool isFound = false;
  forEachMember(eval, list, [&](const Value &member) {
    isFound = get<bool>(member, list.text) == wanted;
    return !isFound;
  });
  return isFound;
}

Value stepOf(Evaluator &eval, const ast::Expr &call) {
  Tuple offset;
  for (const ast::Expr &operand : call.operands)
    offset.push_back(eval.integer(operand));
  return share(RelationValue{eval.board.step(offset, call.text, eval.budget), offset});
}

using Producer = Absence(Evaluator &, const ast::Expr &, const Consumer &);

Value produce(Evaluator &eval, Producer producer, const ast::Expr &call, const Consumer *consumer) {
  List list;
  auto collect = [&](const Value &member) {
    eval.append(list, member, call.text);
    return true;
  };
  if (Absence absence = producer(
          eval, call, consumer ? *consumer : Consumer{collect, Consumer::Members::AreKept})) {
    eval.budget.store(2, absence->size() / 4, call.text);
    list.whyEmpty = share(Note{call.text, std::move(*absence)});
  }
  return eval.finish(std::move(list), call.text);
}

Value callDeclared(Evaluator &eval, sema::Declared<ast::Function> function, const ast::Expr &call) {
  const ArrayRef<ast::Parameter> parameters = function.node->parameters;
  failOn(sema::checkCount(call, *function.node));
  eval.budget.spend(1 + parameters.size(), call.text);
  SmallVector<Value, 4> arguments;
  for (const auto &[parameter, operand] : llvm::zip(parameters, call.operands))
    arguments.push_back(eval.argument(parameter, operand));

  const Scope::Call scope(eval.scope, function.file);
  try {
    for (size_t index = 0; index < parameters.size(); ++index) {
      const ast::Parameter &parameter = parameters[index];
      Value value = index < arguments.size() ? std::move(arguments[index])
                                             : eval.argument(parameter, *parameter.fallback);
      eval.scope.bound.push_back({parameter.name, std::move(value)});
    }
    return eval.evaluate(function.node->body);
  } catch (Mistake &mistake) {
    constexpr size_t mostNotes = 8;
    if (mistake.notes.size() < mostNotes)
      mistake.notes.push_back({call.callee, ("in '" + call.callee + "', called here").str()});
    throw;
  }
}

} // namespace

Value callBuiltin(Evaluator &eval, sema::Builtin builtin, const ast::Expr &call,
                  const Consumer *consumer) {
  using sema::Builtin;
  const ArrayRef<ast::Expr> operands = call.operands;
  auto listFrom = [&](Producer producer) { return produce(eval, producer, call, consumer); };
  switch (builtin) {
  case Builtin::Abs:
    return std::abs(eval.integer(operands[0]));
  case Builtin::Max:
    return extremeOf(eval, call, std::greater());
  case Builtin::Min:
    return extremeOf(eval, call, std::less());
  case Builtin::Sum:
    return sumOf(eval, operands[0]);
  case Builtin::Letter:
    return letterOf(eval.integer(operands[0]), operands[0].text);

  case Builtin::Count:
    return countOf(eval, operands[0]);
  case Builtin::Exists:
    return hasMember(eval, operands[0], true);
  case Builtin::Forall:
    return !hasMember(eval, operands[0], false);
  case Builtin::Union:
    return combineSets(eval, SetOperation::Union, call);
  case Builtin::Intersection:
    return combineSets(eval, SetOperation::Intersection, call);
  case Builtin::Difference:
    return combineSets(eval, SetOperation::Difference, call);
  case Builtin::Subsets:
    return listFrom(makeSubsets);
  case Builtin::Permutations:
    return listFrom(makePermutations);
  case Builtin::Pairs:
    return listFrom(makePairs);
  case Builtin::Product:
    return listFrom(makeProduct);
  case Builtin::Power:
    return listFrom(makePower);

  case Builtin::Cells:
    return eval.allCells(call.text);
  case Builtin::Adjacency:
    return share(RelationValue{eval.board.adjacency(call.text, eval.budget), {}});
  case Builtin::Step:
    return stepOf(eval, call);
  case Builtin::Neighbours:
    return listFrom(findNeighbours);
  case Builtin::Blocking:
    return evaluateBlocking(eval, call);

  case Builtin::Free:
    return evaluateTest(eval, call, noStone);
  case Builtin::Taken:
    return evaluateTest(eval, call, anyStone);
  case Builtin::Own:
    return evaluateTest(eval, call, stoneOf(Player::Black));
  case Builtin::Other:
    return evaluateTest(eval, call, stoneOf(Player::White));
  case Builtin::Black:
    return evaluateColorTest(eval, call, Player::Black);
  case Builtin::White:
    return evaluateColorTest(eval, call, Player::White);

  case Builtin::Complete:
    return makeCompleteGraph(eval, call);
  case Builtin::Cycle:
    return makeCycleGraph(eval, call);
  case Builtin::Grid:
    return makeGridGraph(eval, call);
  case Builtin::Petersen:
    eval.budget.spend(4 * Budget::perTable, call.text);
    return share(graphs::petersen());
  case Builtin::Graph:
    return makeListedGraph(eval, call);
  case Builtin::Vertices:
    return listFrom(findVertices);
  case Builtin::Edges:
    return listFrom(findEdges);
  case Builtin::Incident:
    return listFrom(findIncidentEdges);
  case Builtin::Cycles:
    return listFrom(findCycles);
  case Builtin::Matchings:
    return listFrom(findMatchings);
  case Builtin::Cliques:
    return listFrom(findCliques);
  }
  llvm_unreachable("unknown function");
}

Value evaluateCall(Evaluator &eval, const ast::Expr &call, const Consumer *consumer) {
  const StringRef name = call.callee;
  eval.budget.spend(name.size() / 16, name);
  const llvm::SaveAndRestore<size_t> deeper(eval.nesting, eval.nesting + 1);
  if (const auto *function = eval.program.findFunction(name, eval.scope.file)) {
    if (eval.nesting > 2 * limits::nesting)
      failNestedTooDeep(name);
    return callDeclared(eval, *function, call);
  }
  const sema::BuiltinInfo *builtin = sema::findBuiltin(name);
  if (!builtin)
    fail(sema::unknownFunction(eval.program, name, eval.scope.file));
  failOn(sema::checkCount(call, builtin->fewestArguments, builtin->mostArguments));
  return callBuiltin(eval, builtin->id, call, consumer);
}

} // namespace gamec::elab
