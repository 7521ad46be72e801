#include "Lsp/Describe.h"
#include "Lsp/Features.h"
#include "Lsp/Words.h"
#include "Support/Installation.h"

#include "llvm/ADT/StringExtras.h"
#include "llvm/ADT/StringSet.h"
#include "llvm/Support/FormatVariadic.h"
#include "llvm/Support/Path.h"

namespace gamec::lsp {
namespace {

/// The name before the '(' that is open at the end of `text`.
StringRef calleeAround(StringRef text) {
  for (int depth = 0; !text.empty() && text.back() != ';'; text = text.drop_back()) {
    depth += text.back() == ')' ? 1 : text.back() == '(' ? -1 : 0;
    if (depth < 0)
      return lastWordOf(text.drop_back().rtrim());
  }
  return {};
}

class Completer {
public:
  /// A letter is put at the cursor, so that the checker meets a name there.
  Completer(const Workspace &workspace, const Document &document, const Point &cursor)
      : document(document),
        snapshot(workspace, document.path,
                 std::string(document.bytes).insert(cursor.savedOffset, "_"), cursor.position),
        typed(lastWordOf(snapshot.original.decoded().take_front(cursor.offset))),
        before(snapshot.original.decoded().take_front(cursor.offset).drop_back(typed.size())) {}

  json::Value run() {
    const StringRef previous = lastWordOf(before.rtrim());
    if (endsInCommentOrString(before))
      return finish();
    if (previous == "import")
      addFiles();
    else if (previous == "on")
      addAll({Role::Board, Role::Game});
    else
      addAnything(before.substr(before.rfind('\n') + 1));
    return finish();
  }

private:
  static constexpr int fileKind = 17, keywordKind = 14;
  static constexpr size_t mostItems = 1000;

  int kindOf(Role role) const { return kindsOf(role, snapshot.workspace.client).completion; }

  json::Value finish() {
    const bool isCut = items.size() >= mostItems;
    return json::Object{{"isIncomplete", isCut}, {"items", std::move(items)}};
  }

  /// The editor narrows the list as one types, but it must not be cut where that would matter.
  bool isWanted(StringRef label) {
    return items.size() < mostItems && labels.insert(label).second &&
           (document.cells.size() < mostItems / 2 || label.take_front(typed.size()) == typed);
  }

  void add(StringRef label, int kind, const Description &about = {}, StringRef inserted = {}) {
    json::Object item{{"label", jsonText(label)},
                      {"kind", kind},
                      {"sortText", llvm::formatv("{0:d4}", items.size()).str()},
                      {"insertText", jsonText(inserted.empty() ? label : inserted)}};
    if (!about.heading.empty())
      item["detail"] = jsonText(about.heading + (about.type.empty() ? "" : ": ") + about.type);
    if (!about.comment.empty())
      item["documentation"] = jsonText(about.comment);
    items.push_back(std::move(item));
  }

  void addDefinition(StringRef name, StringRef inserted = {}) {
    const auto found = snapshot.index.definitions.find(name.data());
    if (found != snapshot.index.definitions.end() && !sema::touches(name, snapshot.index.cursor) &&
        isWanted(name))
      add(name, kindOf(found->second.role), describe(snapshot, found->second), inserted);
  }

  void addAll(ArrayRef<Role> roles) {
    for (const auto &[place, definition] : snapshot.index.definitions)
      if (llvm::is_contained(roles, definition.role))
        addDefinition(definition.name);
  }

  void addFiles() {
    std::vector<std::string> folders{llvm::sys::path::parent_path(document.path).str()};
    llvm::append_range(folders, snapshot.workspace.importDirectories);
    folders.push_back(stdlibDirectory());
    for (const std::string &folder : folders)
      for (const std::string &path : filesIn(folder, ".game"))
        if (const StringRef name = llvm::sys::path::stem(path);
            path != document.path && llvm::all_of(name, isWordCharacter) && isWanted(name))
          add(name, fileKind);
  }

  void addArguments() {
    const ast::Rules *base = snapshot.program.rules.lookup(calleeAround(before)).node;
    if (base && StringRef("(,").contains(before.rtrim().back()))
      for (const ast::Parameter &parameter : base->parameters)
        addDefinition(parameter.name, (parameter.name + ": ").str());
  }

  void addCells() {
    for (const std::string &name : document.cells) {
      const bool isPlain = llvm::all_of(name, llvm::isDigit) ||
                           (!llvm::isDigit(name[0]) && llvm::all_of(name, isWordCharacter));
      if (isWanted(name))
        add(name, kindOf(Role::Cell), {name, "a cell"}, isPlain ? name : '"' + name + '"');
    }
  }

  void addAnything(StringRef line) {
    addArguments();
    if (lastWordOf(line.split(' ').first) == "game" && !line.contains('{'))
      addAll({Role::Board, Role::Game});
    for (StringRef name : snapshot.index.visible.value_or(std::vector<StringRef>()))
      addDefinition(name);
    addAll({Role::Function, Role::Constant, Role::Shape});
    for (const std::string &keyword : ast::keywords())
      if (isWanted(keyword))
        add(keyword, keywordKind);
    for (const sema::BuiltinInfo &builtin : sema::builtins())
      if (isWanted(builtin.name))
        add(builtin.name, kindOf(Role::Function), describe(builtin));
    for (const sema::ParameterTypeInfo &type : sema::parameterTypes())
      if (isWanted(type.name))
        add(type.name, keywordKind);
    addCells();
  }

  const Document &document;
  const Snapshot snapshot;
  /// The start of the word at the cursor, and all before that.
  const StringRef typed, before;
  llvm::StringSet<> labels;
  json::Array items;
};

} // namespace

json::Value complete(const Workspace &workspace, const Document &document, Position position,
                     function_ref<void()> awaitCells) {
  Completer completer(workspace, document, EditorText(document.bytes).pointAt(position));
  awaitCells();
  return completer.run();
}

} // namespace gamec::lsp
