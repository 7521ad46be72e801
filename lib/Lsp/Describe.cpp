#include "Lsp/Describe.h"

#include "Lsp/Words.h"

#include "llvm/ADT/StringExtras.h"

namespace gamec::lsp {

static std::string typeInWords(sema::Type type) {
  using sema::Kind;
  // Nothing but a guess is both.
  auto isUnknown = [](sema::Type some) {
    return some.mayBe(Kind::Graph) && some.mayBe(Kind::Edge);
  };
  if (isUnknown(type) || type.mustBe({}))
    return "any value";
  const sema::Type member = type.member();
  if (!type.mustBe(Kind::List) || isUnknown(member) || member.mustBe({}))
    return type.inWords();
  return "a list, each member " + member.inWords();
}

static std::string textOf(const ast::Parameter &parameter) {
  return (parameter.name + ": " + parameter.type +
          (parameter.fallback ? " = " + parameter.fallback->text.str() : ""))
      .str();
}

static std::string textOf(ArrayRef<ast::Parameter> parameters) {
  std::string text;
  bool isAmongVariants = false;
  for (const ast::Parameter &parameter : parameters) {
    const bool opensVariants = parameter.isVariant && !std::exchange(isAmongVariants, true);
    text += (opensVariants ? "; " : text.empty() ? "" : ", ") + textOf(parameter);
  }
  return text.empty() ? "" : "(" + text + ")";
}

/// The heading of a function, a board, a game or a parameter. Otherwise empty.
static std::string signatureOf(const sema::Program &program, StringRef name) {
  std::string found;
  auto consider = [&](StringRef keyword, const auto &owner) {
    if (owner.name.data() == name.data())
      found = (keyword + " " + name + textOf(owner.parameters)).str();
    for (const ast::Parameter &parameter : owner.parameters)
      if (parameter.name.data() == name.data())
        found = textOf(parameter);
  };
  for (const ast::File &file : program.files) {
    for (const ast::Function &function : file.functions)
      consider("function", function);
    for (const ast::Rules &rules : file.rules)
      consider(rules.isGame ? "game" : "board", rules);
  }
  return found;
}

Description describe(const Snapshot &snapshot, const Definition &definition) {
  const auto &[name, role, type] = definition;
  const StringRef file = snapshot.sources.fileOf(name);
  switch (role) {
  case Role::Board:
  case Role::Game:
    return {signatureOf(snapshot.program, name), "", ast::commentOn(file, name)};
  case Role::Function:
    return {signatureOf(snapshot.program, name), "gives " + typeInWords(type),
            ast::commentOn(file, name)};
  case Role::Parameter:
    return {signatureOf(snapshot.program, name), typeInWords(type), ast::commentOn(file, name)};
  case Role::Constant:
  case Role::Shape:
  case Role::Member: {
    const StringRef keyword = lastWordOf(file.take_front(snapshot.offsetOf(name)).rtrim());
    return {(keyword + " " + name).str(), typeInWords(type), ast::commentOn(file, name)};
  }
  case Role::Variable:
  case Role::Cell:
    return {name.str(), typeInWords(type)};
  }
  llvm_unreachable("unknown role");
}

Description describe(const sema::BuiltinInfo &builtin) {
  std::vector<std::string> arguments;
  for (size_t index = 0; index < std::min(builtin.mostArguments, builtin.parameters.size());
       ++index)
    arguments.push_back(typeInWords(builtin.parameters[index]));
  if (builtin.mostArguments > arguments.size())
    arguments.emplace_back("and so on");
  if (arguments.empty())
    return {builtin.name.str(), typeInWords(builtin.result), "Built in."};
  return {builtin.name.str() + "(...)", "gives " + typeInWords(builtin.result),
          "Built in. It takes " + llvm::join(arguments, "; ") + "."};
}

Kinds kindsOf(Role role, const ClientCapabilities &client) {
  auto ifKnown = [](ArrayRef<int64_t> known, int kind, int ofFirstVersion) {
    return llvm::is_contained(known, kind) ? kind : ofFirstVersion;
  };
  switch (role) {
  case Role::Constant:
    return {14, ifKnown(client.completionKinds, 21, 12)};
  case Role::Shape:
    return {ifKnown(client.symbolKinds, 23, 5), ifKnown(client.completionKinds, 22, 7)};
  case Role::Function:
    return {12, 3};
  case Role::Board:
    return {11, 8};
  case Role::Game:
    return {5, 7};
  case Role::Parameter:
  case Role::Variable:
    return {13, 6};
  case Role::Member:
    return {8, 5};
  case Role::Cell:
    return {14, ifKnown(client.completionKinds, 20, 12)};
  }
  llvm_unreachable("unknown role");
}

} // namespace gamec::lsp
