#include "Sema/Index.h"

namespace gamec::sema {

StringRef declarationAt(const ast::File &file, const char *point) {
  const auto found = llvm::partition_point(
      file.declarations, [&](StringRef text) { return std::less<>()(text.end(), point); });
  return found != file.declarations.end() && touches(*found, point) ? *found : StringRef();
}

void Index::resolve(StringRef name, const Names &names) {
  noteScope(name, names);
  if (const Symbol *symbol = names.findCertain(name))
    return use(name, symbol->name);
  if (const Symbol *member = names.body ? names.body->findMember(name) : nullptr)
    use(name, member->name);
  if (const Global *global = names.findGlobal(name))
    use(name, global->name);
  for (const Body *body = names.body; body; body = body->base)
    if (const StringRef cell = body->cells.writtenNames().lookup(name); !cell.empty())
      use(name, cell);
}

void Index::noteScope(StringRef place, const Names &names) {
  if (visible || !cursor || !touches(place, cursor))
    return;
  visible.emplace();
  for (const Symbol &symbol : llvm::reverse(names.bound))
    visible->push_back(symbol.name);
  for (const auto &parameter : names.parameters)
    visible->push_back(parameter.second.name);
  for (const Body *body = names.body; body; body = body->base) {
    for (const auto &member : body->members)
      visible->push_back(member.second.name);
    for (const auto &cell : body->cells.writtenNames())
      visible->push_back(cell.second);
  }
  for (const auto &global : names.globals)
    if (names.findGlobal(global.getKey()))
      visible->push_back(global.second.name);
}

void Index::addRules(const Program &program, const ast::Rules &rules) {
  define(rules.name, rules.isGame ? Role::Game : Role::Board);
  const ast::Rules *base = program.rules.lookup(rules.base).node;
  if (!base)
    return;
  use(rules.base, base->name);
  for (const ast::Argument &argument : rules.arguments)
    for (const ast::Parameter &parameter : base->parameters)
      if (argument.name == parameter.name)
        use(argument.name, parameter.name);
}

void Index::finish(const Program &program, ArrayRef<std::pair<StringRef, size_t>> namesForBoards) {
  llvm::StringMap<SmallVector<StringRef, 1>> onBoards;
  for (const auto &[place, definition] : definitions)
    if (definition.role == Role::Member || definition.role == Role::Cell ||
        definition.role == Role::Constant)
      onBoards[definition.name].push_back(definition.name);
  auto useOnAnyBoard = [&](StringRef name) {
    for (StringRef definition : onBoards.lookup(name))
      use(name, definition);
  };
  for (const auto &[name, file] : namesForBoards)
    useOnAnyBoard(name);
  for (const ast::File &file : program.files) {
    for (const ast::Rules &rules : file.rules)
      addRules(program, rules);
    for (const ast::Shape &shape : file.shapes)
      for (const ast::Shape::Link &link : shape.links)
        useOnAnyBoard(link.relation);
  }
}

} // namespace gamec::sema
