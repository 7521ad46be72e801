#include "Elaborate/SetOperations.h"

#include "llvm/ADT/StringExtras.h"
#include "llvm/ADT/StringSet.h"

namespace gamec::elab {
namespace {

/// Gives values a text that is the same exactly when they are the same member of a set.
class MemberKeys {
public:
  /// As for `==`, a number, name or tuple beside a cell stands for a cell.
  MemberKeys(Evaluator &eval, ArrayRef<Shared<List>> sets, StringRef where)
      : eval(eval), where(where) {
    for (const Shared<List> &set : sets)
      eval.forEachLeaf(set, where,
                       [&](const Value &leaf) { hasCells |= leaf.as<Cell>() != nullptr; });
  }

  std::string of(const Value &value) const {
    std::string key = unpaid(value);
    eval.budget.spend(2 + key.size() / 4, where);
    return key;
  }

private:
  std::string unpaid(const Value &value) const {
    if (const auto *list = value.as<Shared<List>>()) {
      std::vector<std::string> keys;
      for (const Value &member : **list)
        keys.push_back(of(member));
      normalize(keys);
      return "{" + llvm::join(keys, ",") + "}";
    }
    if (!value.type().mayBe(sema::cellLike | sema::Kind::Truth))
      fail(where, value.type().inWords() + " cannot be compared");
    if (hasCells && !value.as<bool>())
      if (const std::optional<Cell> cell = eval.findCell(value, where))
        return "#" + std::to_string(indexOf(*cell));
    if (const auto *tuple = value.as<Tuple>())
      return describe(*tuple);
    const std::string text = eval.toText(value, where);
    return value.as<std::string>() ? std::to_string(text.size()) + '"' + text : text;
  }

  Evaluator &eval;
  const StringRef where;
  bool hasCells = false;
};

std::vector<Shared<List>> setsOf(Evaluator &eval, const ast::Expr &call) {
  std::vector<Shared<List>> sets;
  for (const ast::Expr &operand : call.operands)
    sets.push_back(eval.list(operand));
  if (sets.size() > 1)
    return sets;
  const Shared<List> family = sets[0];
  sets.clear();
  for (const Value &member : *family) {
    if (!member.as<Shared<List>>())
      fail(call.text, "'" + call.callee + "' takes two or more lists, or one list of lists");
    sets.push_back(*member.as<Shared<List>>());
  }
  return sets;
}

bool isRegion(const List &list) {
  auto isCell = [](const Value &member) { return member.as<Cell>() != nullptr; };
  auto precedes = [](const Value &a, const Value &b) { return *a.as<Cell>() < *b.as<Cell>(); };
  return !list.empty() && llvm::all_of(list, isCell) && llvm::is_sorted(list, precedes);
}

} // namespace

Value combineSets(Evaluator &eval, SetOperation operation, const ast::Expr &call) {
  const std::vector<Shared<List>> sets = setsOf(eval, call);
  if (sets.empty() && operation != SetOperation::Union)
    fail(call.text, "'" + call.callee + "' needs a list, and this gives none");
  const MemberKeys keys(eval, sets, call.text);
  const size_t numSources = operation == SetOperation::Union ? sets.size() : 1;
  const ArrayRef<Shared<List>> others = ArrayRef<Shared<List>>(sets).drop_front(numSources);

  // For an intersection, how many of the others hold a member, counted until one does not.
  llvm::StringMap<size_t> numHolders;
  for (size_t index = 0; index < others.size(); ++index)
    for (const Value &member : *others[index])
      if (size_t &count = numHolders[keys.of(member)];
          count == index || operation == SetOperation::Difference)
        ++count;

  List result;
  llvm::StringSet<> seen;
  const size_t wanted = operation == SetOperation::Intersection ? others.size() : 0;
  for (size_t index = 0; index < numSources; ++index)
    for (const Value &member : *sets[index])
      if (const std::string key = keys.of(member);
          numHolders.lookup(key) == wanted && seen.insert(key).second)
        eval.append(result, member, call.text);
  result.isRegion = isRegion(result);
  return eval.finish(std::move(result), call.text);
}

} // namespace gamec::elab
