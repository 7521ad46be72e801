// Hover, the way to a definition, and the outline.
#include "Lsp/Describe.h"
#include "Lsp/Features.h"
#include "Lsp/Words.h"

#include "llvm/ADT/StringExtras.h"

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
  const bool isMarkdown = snapshot.workspace.client.prefersMarkdown;
  std::string text = isMarkdown ? "```gamec\n" + about->heading + "\n```" : about->heading;
  for (const std::string &paragraph : {about->type, about->comment})
    text += paragraph.empty() ? "" : "\n\n" + paragraph;
  return json::Object{{"contents", json::Object{{"kind", isMarkdown ? "markdown" : "plaintext"},
                                                {"value", jsonText(text)}}},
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

namespace {
struct OutlineItem {
  StringRef name, whole;
  int kind;
  StringRef detail;
  std::vector<OutlineItem> children = {};
};
} // namespace

static void addMembers(const ClientCapabilities &client, ArrayRef<ast::Statement> block,
                       std::vector<OutlineItem> &items) {
  using Kind = ast::Statement::Kind;
  constexpr int method = 6;
  for (const ast::Statement &statement : block) {
    if (llvm::is_contained(std::array{Kind::Let, Kind::Region, Kind::Relation}, statement.kind))
      items.push_back({statement.name, statement.name, kindsOf(Role::Member, client).symbol,
                       statement.keyword});
    if (statement.kind == Kind::Move)
      items.push_back({statement.name, statement.name, method, "move"});
    for (ArrayRef<ast::Statement> branch : statement.branches)
      addMembers(client, branch, items);
  }
}

static std::vector<OutlineItem> outlineOf(const ast::File &file, const ClientCapabilities &client) {
  std::vector<OutlineItem> items;
  auto add = [&](StringRef name, Role role) {
    const StringRef whole = sema::declarationAt(file, name.data());
    items.push_back({name, whole, kindsOf(role, client).symbol, whole.take_while(llvm::isAlpha)});
  };
  for (const ast::Constant &constant : file.constants)
    add(constant.name, Role::Constant);
  for (const ast::Shape &shape : file.shapes)
    add(shape.name, Role::Shape);
  for (const ast::Function &function : file.functions)
    add(function.name, Role::Function);
  for (const ast::Rules &rules : file.rules) {
    add(rules.name, rules.isGame ? Role::Game : Role::Board);
    std::vector<OutlineItem> &children = items.back().children;
    for (const ast::Parameter &parameter : rules.parameters)
      children.push_back({parameter.name, parameter.name, kindsOf(Role::Parameter, client).symbol,
                          parameter.type});
    addMembers(client, rules.body, children);
  }
  llvm::sort(items, [](const auto &a, const auto &b) { return a.name.data() < b.name.data(); });
  return items;
}

/// Each item becomes a DocumentSymbol of the protocol.
static json::Array nestedSymbols(const Snapshot &snapshot, ArrayRef<OutlineItem> items) {
  json::Array symbols;
  for (const OutlineItem &item : items)
    symbols.push_back(json::Object{{"name", item.name.str()},
                                   {"kind", item.kind},
                                   {"detail", jsonText(item.detail)},
                                   {"range", snapshot.rangeOf(item.whole)},
                                   {"selectionRange", snapshot.rangeOf(item.name)},
                                   {"children", nestedSymbols(snapshot, item.children)}});
  return symbols;
}

/// Each item becomes a SymbolInformation of the protocol.
static json::Array flatSymbols(const Snapshot &snapshot, ArrayRef<OutlineItem> items) {
  json::Array symbols;
  auto add = [&](const OutlineItem &item) {
    symbols.push_back(json::Object{{"name", item.name.str()},
                                   {"kind", item.kind},
                                   {"location", snapshot.locationOf(item.whole)}});
    return symbols.back().getAsObject();
  };
  for (const OutlineItem &item : items) {
    add(item);
    for (const OutlineItem &child : item.children)
      add(child)->try_emplace("containerName", item.name.str());
  }
  return symbols;
}

json::Value outline(const Snapshot &snapshot) {
  const ClientCapabilities &client = snapshot.workspace.client;
  const std::vector<OutlineItem> items = outlineOf(snapshot.file(), client);
  return client.nestsSymbols ? nestedSymbols(snapshot, items) : flatSymbols(snapshot, items);
}

} // namespace gamec::lsp
