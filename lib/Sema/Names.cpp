#include "Sema/Names.h"

#include "Sema/Builtins.h"

namespace gamec::sema {

const Symbol *Body::findMember(StringRef name) const {
  for (const Body *body = this; body; body = body->base)
    if (const auto found = body->members.find(name); found != body->members.end())
      return &found->second;
  return nullptr;
}

bool Body::mayHaveCell(StringRef name) const {
  return cells.mayInclude(name) || (base && base->mayHaveCell(name));
}

const Global *Names::findGlobal(StringRef name) const {
  const auto found = globals.find(name);
  if (found == globals.end() || found->second.file > file)
    return nullptr;
  return found->second.isReached || isInFunction ? &found->second : nullptr;
}

const Symbol *Names::findCertain(StringRef name) const {
  for (const Symbol &symbol : llvm::reverse(bound))
    if (symbol.name == name)
      return &symbol;
  if (const auto parameter = parameters.find(name); parameter != parameters.end())
    return &parameter->second;
  if (const Symbol *member = body ? body->findMember(name) : nullptr)
    return member->isCertain ? member : nullptr;
  return findGlobal(name);
}

std::optional<Type> Names::typeOf(StringRef name) const {
  if (const Symbol *symbol = findCertain(name))
    return symbol->type;
  if (body && body->isOpen)
    return Type::any();
  std::optional<Type> type;
  auto mayBe = [&](Type other) { type = type.value_or(Type()) | other; };
  if (const Symbol *member = body ? body->findMember(name) : nullptr)
    mayBe(member->type);
  if (const Global *global = findGlobal(name))
    mayBe(global->type);
  if (const BuiltinInfo *constant = findBuiltinConstant(name))
    mayBe(constant->result);
  if (body && body->mayHaveCell(name))
    mayBe(Kind::Cell);
  return type;
}

std::vector<StringRef> Names::all() const {
  std::vector<StringRef> names;
  for (const Symbol &symbol : bound)
    names.push_back(symbol.name);
  llvm::append_range(names, parameters.keys());
  llvm::copy_if(globals.keys(), std::back_inserter(names),
                [&](StringRef name) { return findGlobal(name); });
  for (const Body *inherited = body; inherited; inherited = inherited->base) {
    llvm::append_range(names, inherited->members.keys());
    llvm::append_range(names, inherited->cells.writtenNames().keys());
  }
  for (const BuiltinInfo &builtin : builtins())
    if (builtin.mostArguments == 0)
      names.push_back(builtin.name);
  llvm::sort(names);
  return names;
}

} // namespace gamec::sema
