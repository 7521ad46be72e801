#include "Elaborate/Combinations.h"

#include <numeric>

namespace gamec::elab {
namespace {

using Indices = SmallVector<size_t, 8>;

/// A choice of numbers may stand for a position, and any other choice is a list.
enum class Packing : bool { List, TupleIfNumbers };

/// Refuses too many choices before the first is made.
void requireFew(Evaluator &eval, uint64_t count, uint64_t size, const ast::Expr &call) {
  if (count > limits::winningSets)
    fail(call.text, "'" + call.callee + "' would give more than the limit of " +
                        Twine(limits::winningSets) + " results here");
  eval.budget.require(count * size, call.text);
}

// These two are exact up to that limit.
uint64_t cappedProduct(uint64_t a, uint64_t b) {
  return std::min<uint64_t>(a * b, limits::winningSets + 1);
}

uint64_t binomial(uint64_t n, uint64_t k) {
  uint64_t count = 1;
  for (uint64_t taken = 1; taken <= std::min(k, n - k) && count <= limits::winningSets; ++taken)
    count = count * (n - taken + 1) / taken;
  return count;
}

/// Gives `consumer` the choice whose part `index` is `partAt(index)`.
template <typename PartAt>
bool offer(Evaluator &eval, const Consumer &consumer, size_t size, PartAt partAt, Packing packing,
           StringRef where) {
  return consumer.take(eval.budget, [&]() -> Value {
    bool isTuple = packing == Packing::TupleIfNumbers && size > 0;
    for (size_t index = 0; isTuple && index < size; ++index)
      isTuple = partAt(index).template as<int64_t>() != nullptr;
    if (isTuple) {
      requireFewCoordinates(size, where);
      Tuple tuple;
      for (size_t index = 0; index < size; ++index)
        tuple.push_back(get<int64_t>(partAt(index), where));
      return tuple;
    }
    List list;
    list.reserve(size);
    for (size_t index = 0; index < size; ++index)
      eval.append(list, partAt(index), where);
    return eval.finish(std::move(list), where);
  });
}

/// The choices of `size` members in their order. Returns whether the consumer wants more.
bool offerCombinations(Evaluator &eval, const Consumer &consumer, const List &members, size_t size,
                       Packing packing, StringRef where) {
  Indices chosen(size);
  std::iota(chosen.begin(), chosen.end(), 0);
  auto partAt = [&](size_t index) -> const Value & { return members[chosen[index]]; };
  while (offer(eval, consumer, size, partAt, packing, where)) {
    size_t next = size;
    while (next > 0 && chosen[next - 1] + size - next + 1 == members.size())
      --next;
    if (next == 0)
      return true;
    std::iota(chosen.begin() + next - 1, chosen.end(), chosen[next - 1] + 1);
  }
  return false;
}

std::string tooFewToChoose(const List &members, size_t size) {
  return "there is no way to choose " + std::to_string(size) + " of " +
         std::to_string(members.size());
}

Absence makeCombinations(Evaluator &eval, const ast::Expr &call, const Consumer &consumer,
                         const List &members, size_t size, Packing packing) {
  if (size > members.size())
    return tooFewToChoose(members, size);
  requireFew(eval, binomial(members.size(), size), size, call);
  offerCombinations(eval, consumer, members, size, packing, call.text);
  return std::nullopt;
}

/// One member of each factor, with the last changing fastest.
Absence makeProductOf(Evaluator &eval, const ast::Expr &call, const Consumer &consumer,
                      ArrayRef<Shared<List>> factors) {
  if (llvm::any_of(factors, [](const Shared<List> &factor) { return factor->empty(); }))
    return "one of the lists of this product is empty";
  uint64_t count = 1;
  for (const Shared<List> &factor : factors)
    count = cappedProduct(count, factor->size());
  requireFew(eval, count, factors.size(), call);
  Indices chosen(factors.size());
  auto partAt = [&](size_t index) -> const Value & { return (*factors[index])[chosen[index]]; };
  while (offer(eval, consumer, factors.size(), partAt, Packing::TupleIfNumbers, call.text)) {
    size_t next = factors.size();
    for (; next > 0 && ++chosen[next - 1] == factors[next - 1]->size(); --next)
      chosen[next - 1] = 0;
    if (next == 0)
      break;
  }
  return std::nullopt;
}

} // namespace

size_t evaluateSize(Evaluator &eval, const ast::Expr &expr) {
  const int64_t size = eval.integer(expr);
  if (size < 0)
    fail(expr.text, "a size is 0 or more, and this is " + Twine(size));
  return size;
}

Absence makeSubsets(Evaluator &eval, const ast::Expr &call, const Consumer &consumer) {
  const Shared<List> members = eval.list(call.operands[0]);
  if (call.operands.size() > 1)
    return makeCombinations(eval, call, consumer, *members, evaluateSize(eval, call.operands[1]),
                            Packing::List);
  requireFew(eval, uint64_t{1} << std::min<size_t>(members->size(), 32), members->size() / 2, call);
  for (size_t size = 0; size <= members->size(); ++size)
    if (!offerCombinations(eval, consumer, *members, size, Packing::List, call.text))
      break;
  return std::nullopt;
}

Absence makePairs(Evaluator &eval, const ast::Expr &call, const Consumer &consumer) {
  return makeCombinations(eval, call, consumer, *eval.list(call.operands[0]), 2,
                          Packing::TupleIfNumbers);
}

Absence makePermutations(Evaluator &eval, const ast::Expr &call, const Consumer &consumer) {
  const Shared<List> members = eval.list(call.operands[0]);
  const size_t size =
      call.operands.size() > 1 ? evaluateSize(eval, call.operands[1]) : members->size();
  if (size > members->size())
    return tooFewToChoose(*members, size);
  uint64_t count = 1;
  for (size_t taken = 0; taken < size; ++taken)
    count = cappedProduct(count, members->size() - taken);
  requireFew(eval, count, size, call);
  eval.budget.spend(members->size() / 8, call.text);

  // The first `size` are the choice. A choice is advanced at its last place that has a greater
  // index to its right, while those after the choice stay in increasing order.
  Indices order(members->size());
  std::iota(order.begin(), order.end(), 0);
  auto partAt = [&](size_t index) -> const Value & { return (*members)[order[index]]; };
  while (offer(eval, consumer, size, partAt, Packing::List, call.text) && size > 0) {
    size_t *const rest = order.begin() + size;
    if (size_t *greater = std::upper_bound(rest, order.end(), rest[-1]); greater != order.end()) {
      std::swap(rest[-1], *greater);
      continue;
    }
    std::reverse(rest, order.end());
    if (!std::next_permutation(order.begin(), order.end()))
      break;
  }
  return std::nullopt;
}

Absence makeProduct(Evaluator &eval, const ast::Expr &call, const Consumer &consumer) {
  requireFewCoordinates(call.operands.size(), call.text);
  SmallVector<Shared<List>, 4> factors;
  for (const ast::Expr &operand : call.operands)
    factors.push_back(eval.list(operand));
  return makeProductOf(eval, call, consumer, factors);
}

Absence makePower(Evaluator &eval, const ast::Expr &call, const Consumer &consumer) {
  const Shared<List> factor = eval.list(call.operands[0]);
  const size_t exponent = evaluateSize(eval, call.operands[1]);
  requireFewCoordinates(exponent, call.operands[1].text);
  return makeProductOf(eval, call, consumer, SmallVector<Shared<List>, 4>(exponent, factor));
}

} // namespace gamec::elab
