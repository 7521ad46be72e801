// Hover, the way to a definition, and the outline.
#include "Lsp/Describe.h"
#include "Lsp/Features.h"

namespace gamec::lsp {

static std::optional<Description> describeWord(const Snapshot &snapshot, StringRef word) {
  if (const auto meanings = snapshot.meaningsOf(word); !meanings.empty())
    return describe(snapshot, *meanings.front());
  if (endsInCommentOrString(snapshot.text.take_front(snapshot.offsetOf(word))))
    return std::nullopt;
  const sema::BuiltinInfo *builtin = sema::findBuiltin(word);
  if (builtin && word != "black" && word != "white")
    return describe(*builtin);
  if (llvm::is_contained(snapshot.workspace.findByPath(snapshot.path)->cells, word))
    return Description{word.str(), "a cell"};
  return std::nullopt;
}

json::Value hover(const Snapshot &snapshot, Position position) {
  const StringRef word = snapshot.wordAt(position);
  const std::optional<Description> about = describeWord(snapshot, word);
  if (!about)
    return nullptr;
  std::string text = "```gamec\n" + about->heading + "\n```";
  for (const std::string &paragraph : {about->type, about->comment})
    text += paragraph.empty() ? "" : "\n\n" + paragraph;
  return json::Object{{"contents", json::Object{{"kind", "markdown"}, {"value", jsonText(text)}}},
                      {"range", snapshot.rangeOf(word)}};
}

json::Value findDefinition(const Snapshot &snapshot, Position position) {
  const StringRef word = snapshot.wordAt(position);
  json::Array locations;
  for (const Definition *meaning : snapshot.meaningsOf(word))
    locations.push_back(snapshot.locationOf(meaning->name));
  for (const auto &[name, text] : snapshot.program.imported)
    if (sema::touches(name, word.data()))
      locations.push_back(snapshot.locationOf(text.take_front(0)));
  return locations.empty() ? json::Value(nullptr) : std::move(locations);
}

static json::Object symbolAt(const Snapshot &snapshot, StringRef name, StringRef whole, int kind,
                             StringRef detail) {
  return json::Object{{"name", name.str()},
                      {"kind", kind},
                      {"detail", jsonText(detail)},
                      {"range", snapshot.rangeOf(whole)},
                      {"selectionRange", snapshot.rangeOf(name)}};
}

static void addMembers(const Snapshot &snapshot, ArrayRef<ast::Statement> block,
                       json::Array &symbols) {
  using Kind = ast::Statement::Kind;
  constexpr int method = 6;
  for (const ast::Statement &statement : block) {
    if (llvm::is_contained(std::array{Kind::Let, Kind::Region, Kind::Relation}, statement.kind))
      symbols.push_back(symbolAt(snapshot, statement.name, statement.name,
                                 kindsOf(Role::Member).symbol, statement.keyword));
    if (statement.kind == Kind::Move)
      symbols.push_back(symbolAt(snapshot, statement.name, statement.name, method, "move"));
    for (ArrayRef<ast::Statement> branch : statement.branches)
      addMembers(snapshot, branch, symbols);
  }
}

json::Value outline(const Snapshot &snapshot) {
  const ast::File &file = snapshot.file();
  std::map<const char *, json::Object> inOrder;
  auto add = [&](StringRef name, Role role, json::Array children = {}) {
    const StringRef whole = sema::declarationAt(file, name.data());
    json::Object &symbol = inOrder[name.data()] =
        symbolAt(snapshot, name, whole, kindsOf(role).symbol, whole.take_while(llvm::isAlpha));
    symbol["children"] = std::move(children);
  };
  for (const ast::Constant &constant : file.constants)
    add(constant.name, Role::Constant);
  for (const ast::Shape &shape : file.shapes)
    add(shape.name, Role::Shape);
  for (const ast::Function &function : file.functions)
    add(function.name, Role::Function);
  for (const ast::Rules &rules : file.rules) {
    json::Array children;
    for (const ast::Parameter &parameter : rules.parameters)
      children.push_back(symbolAt(snapshot, parameter.name, parameter.name,
                                  kindsOf(Role::Parameter).symbol, parameter.type));
    addMembers(snapshot, rules.body, children);
    add(rules.name, rules.isGame ? Role::Game : Role::Board, std::move(children));
  }
  json::Array symbols;
  for (auto &[place, symbol] : inOrder)
    symbols.push_back(std::move(symbol));
  return symbols;
}

} // namespace gamec::lsp
