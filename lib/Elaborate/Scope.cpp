#include "Elaborate/Scope.h"

namespace gamec::elab {

static const Definition *findIn(const llvm::StringMap<Definition> &definitions, StringRef name) {
  const auto found = definitions.find(name);
  return found == definitions.end() ? nullptr : &found->second;
}

static void addTo(llvm::StringMap<Definition> &definitions, Definition definition) {
  const StringRef name = definition.name;
  if (const auto [entry, isNew] = definitions.try_emplace(name, std::move(definition)); !isNew)
    fail(sema::redefined(name, entry->second.name));
}

void Scope::addGlobal(StringRef name, Value value) {
  addTo(globals, {name, std::move(value), file});
}

void Scope::addMember(StringRef name, Value value) {
  if (const Definition *parameter = findIn(parameters, name))
    fail(sema::redefined(name, parameter->name));
  addTo(members, {name, std::move(value), body});
}

Scope::Call::Call(Scope &scope, size_t file)
    : scope(scope), callersFile(std::exchange(scope.file, file)),
      callersStart(std::exchange(scope.startOfCall, scope.bound.size())) {}

Scope::Call::~Call() {
  scope.bound.resize(*scope.startOfCall);
  scope.startOfCall = callersStart;
  scope.file = callersFile;
}

const Definition *Scope::findGlobal(StringRef name) const {
  const Definition *global = findIn(globals, name);
  return global && global->owner <= file ? global : nullptr;
}

const Definition *Scope::findBound(StringRef name) const {
  for (const Definition &definition :
       llvm::reverse(llvm::drop_begin(bound, startOfCall.value_or(0))))
    if (definition.name == name)
      return &definition;
  return nullptr;
}

const Definition *Scope::findPlainly(StringRef name) const {
  if (const Definition *first = isInFunction() ? findGlobal(name) : findIn(parameters, name))
    return first;
  const Definition *member = findIn(members, name);
  return member ? member : findGlobal(name);
}

const Definition *Scope::findDeclared(StringRef name) const {
  const Definition *found = findPlainly(name);
  // An inherited name is out of the author's sight, so it must not win quietly.
  if (found && found->owner != body && found == findIn(members, name))
    if (const Definition *global = findGlobal(name))
      fail(name, "'" + name + "' has two meanings here",
           {{global->name, "it is defined here"}, {found->name, "and inherited from here"}});
  return found;
}

std::vector<StringRef> Scope::names() const {
  std::vector<StringRef> result;
  for (const Definition &definition : llvm::drop_begin(bound, startOfCall.value_or(0)))
    result.push_back(definition.name);
  if (!isInFunction())
    llvm::append_range(result, parameters.keys());
  llvm::append_range(result, members.keys());
  for (const auto &global : globals)
    if (global.second.owner <= file)
      result.push_back(global.getKey());
  llvm::sort(result);
  return result;
}

} // namespace gamec::elab
