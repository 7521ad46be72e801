#include "Elaborate/Scope.h"

namespace gamec::elab {

void failRedefined(StringRef name, StringRef first) {
  fail(name, "'" + name + "' is already defined", {{first, "first defined here"}});
}

static const Definition *findIn(const llvm::StringMap<Definition> &definitions, StringRef name) {
  const auto found = definitions.find(name);
  return found == definitions.end() ? nullptr : &found->second;
}

static void addTo(llvm::StringMap<Definition> &definitions, Definition definition) {
  const StringRef name = definition.name;
  if (const auto [entry, isNew] = definitions.try_emplace(name, std::move(definition)); !isNew)
    failRedefined(name, entry->second.name);
}

void Scope::addGlobal(StringRef name, Value value) {
  addTo(globals, {name, std::move(value), file});
}

void Scope::addMember(StringRef name, Value value) {
  if (const Definition *parameter = findIn(parameters, name))
    failRedefined(name, parameter->name);
  addTo(members, {name, std::move(value), body});
}

const Definition *Scope::findBound(StringRef name) const {
  for (const Definition &definition : llvm::reverse(bound))
    if (definition.name == name)
      return &definition;
  return nullptr;
}

const Definition *Scope::findDeclared(StringRef name) const {
  if (const Definition *parameter = findIn(parameters, name))
    return parameter;
  const Definition *member = findIn(members, name);
  const Definition *global = findIn(globals, name);
  if (!global || global->owner > file)
    return member;
  // An inherited name is out of the author's sight, so it must not win quietly.
  if (member && member->owner != body)
    fail(name, "'" + name + "' has two meanings here",
         {{global->name, "it is defined here"}, {member->name, "and inherited from here"}});
  return member ? member : global;
}

std::vector<StringRef> Scope::names() const {
  std::vector<StringRef> result;
  for (const Definition &definition : bound)
    result.push_back(definition.name);
  llvm::append_range(result, parameters.keys());
  llvm::append_range(result, members.keys());
  for (const auto &global : globals)
    if (global.second.owner <= file)
      result.push_back(global.getKey());
  llvm::sort(result);
  return result;
}

} // namespace gamec::elab
