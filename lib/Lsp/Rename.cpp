// A rename is tried on copies first, and refused unless every name then means what it did.
#include "Lsp/Features.h"
#include "Support/Installation.h"
#include "Support/Try.h"

#include "llvm/Support/Path.h"

#include <deque>
#include <set>

namespace gamec::lsp {
namespace {

/// A canonical path, and an offset in that file.
using Spot = std::pair<std::string, size_t>;

/// Each use with its definition, in the order in which the checker meets them.
std::vector<std::pair<Spot, Spot>> linksOf(const Snapshot &snapshot, StringRef name) {
  auto spotOf = [&](StringRef place) {
    return Spot(canonicalPath(snapshot.sources.nameOf(place)), snapshot.offsetOf(place));
  };
  std::vector<std::pair<Spot, Spot>> links;
  for (const auto &use : snapshot.index.uses)
    if (use.name == name)
      links.emplace_back(spotOf(use.name), spotOf(use.definition));
  return links;
}

/// Which definition each use has, by numbers that a rename leaves alone.
std::vector<ptrdiff_t> bindingsOf(const Snapshot &snapshot) {
  const auto &definitions = snapshot.index.definitions;
  std::vector<ptrdiff_t> bindings{static_cast<ptrdiff_t>(snapshot.faults.size())};
  for (const auto &use : snapshot.index.uses)
    bindings.push_back(definitions.find(use.definition.data()) - definitions.begin());
  return bindings;
}

class Renamer {
public:
  Renamer(const Snapshot &own, StringRef word) : own(own), word(word) {}

  Error findSpots() {
    const std::vector<const Definition *> meanings = own.meaningsOf(word);
    if (meanings.empty())
      return makeError("there is no name here that a file defines");
    if (meanings.front()->role == Role::Cell && own.text.contains(('"' + word.str() + '"')))
      return makeError("the cell '" + word + "' is also named in a string");
    const std::string home = canonicalPath(own.sources.nameOf(meanings.front()->name));
    GAMEC_TRY(refuseLibrary(home));
    loadImporters(home);
    spots.emplace(own.path, own.offsetOf(word));
    followLinks();
    for (const auto &[path, offset] : spots)
      GAMEC_TRY(refuseLibrary(path));
    for (const Snapshot &snapshot : snapshots)
      if (!snapshot.flaws.empty() || snapshot.lacksImports)
        return makeError("mend the error in '" + snapshot.path + "' first, which may hide a use");
    return Error::success();
  }

  Error checkMeaning(StringRef newName) const {
    Workspace changed = own.workspace;
    for (const auto &[path, offset] : llvm::reverse(spots))
      changed.documents.try_emplace(changed.uriOf(path), Document{path, find(path).original})
          .first->second.text.replace(offset, word.size(), newName.str());
    for (const Snapshot &old : snapshots) {
      const Document *edited = changed.findByPath(old.path);
      const Snapshot fresh(changed, old.path, edited ? edited->text : old.original);
      if (fresh.flaws.size() > old.flaws.size())
        return makeError("'" + newName + "' cannot be a name there");
      if (bindingsOf(fresh) != bindingsOf(old))
        return makeError("'" + newName + "' is in use in '" + old.path + "'");
    }
    return Error::success();
  }

  json::Value edits(StringRef newName) const {
    json::Object changes;
    for (const auto &[path, offset] : spots)
      changes.try_emplace(own.workspace.uriOf(path), json::Array())
          .first->second.getAsArray()
          ->push_back(json::Object{{"range", find(path).rangeOf(offset, word.size())},
                                   {"newText", newName.str()}});
    return json::Object{{"changes", std::move(changes)}};
  }

private:
  Error refuseLibrary(StringRef path) const {
    return path != own.path && path.consume_front(canonicalPath(stdlibDirectory()) + "/")
               ? makeError("'" + word + "' belongs to the library")
               : Error::success();
  }

  /// Empty if it cannot be read.
  std::string read(const std::string &path) const {
    Sources sources;
    sources.unsaved = own.sources.unsaved;
    StringRef text;
    return llvm::errorToBool(sources.load(path).moveInto(text)) ? "" : text.str();
  }

  /// Those that may import `home`, directly or not, among the files that are open, beside this one
  /// or beside it.
  void loadImporters(const std::string &home) {
    std::map<std::string, std::string> others;
    for (const auto &[uri, document] : own.workspace.documents)
      others[document.path] = document.text;
    for (StringRef file : std::array<StringRef, 2>{own.path, home})
      for (const std::string &path : filesIn(llvm::sys::path::parent_path(file), ".game"))
        others[canonicalPath(path)] = read(path);
    for (std::vector<std::string> pending{own.path, home}; !pending.empty();) {
      const std::string imported = pending.back();
      pending.pop_back();
      load(imported);
      for (auto &[path, text] : others) {
        if (!text.empty() && StringRef(text).contains(llvm::sys::path::stem(imported))) {
          pending.push_back(path);
          text.clear();
        }
      }
    }
  }

  /// With its imports, if it has the word.
  void load(const std::string &path) {
    const std::string text = tried.insert(path).second ? read(path) : "";
    if (!StringRef(text).contains(word))
      return;
    const Snapshot &snapshot = snapshots.emplace_back(own.workspace, path, text);
    for (const auto &[name, imported] : snapshot.program.imported)
      load(canonicalPath(snapshot.sources.nameOf(imported)));
  }

  void followLinks() {
    std::multimap<Spot, Spot> joined;
    for (const Snapshot &snapshot : snapshots) {
      for (const auto &[use, definition] : linksOf(snapshot, word)) {
        joined.emplace(use, definition);
        joined.emplace(definition, use);
      }
    }
    for (std::vector<Spot> pending(spots.begin(), spots.end()); !pending.empty();) {
      const auto range = joined.equal_range(pending.back());
      pending.pop_back();
      for (const auto &[from, to] : llvm::make_range(range))
        if (spots.insert(to).second)
          pending.push_back(to);
    }
  }

  const Snapshot &find(StringRef path) const {
    return *llvm::find_if(snapshots,
                          [&](const Snapshot &snapshot) { return snapshot.path == path; });
  }

  const Snapshot &own;
  const StringRef word;
  std::set<std::string> tried;
  std::deque<Snapshot> snapshots;
  std::set<Spot> spots;
};

} // namespace

Expected<json::Value> prepareRename(const Snapshot &snapshot, Position position) {
  const StringRef word = snapshot.wordAt(position);
  GAMEC_TRY(Renamer(snapshot, word).findSpots());
  return toJSON(snapshot.rangeOf(word));
}

Expected<json::Value> rename(const Snapshot &snapshot, Position position, StringRef newName) {
  if (newName.empty() || llvm::isDigit(newName[0]) || !llvm::all_of(newName, isWordCharacter))
    return makeError("a name has letters, digits and '_', and starts with no digit");
  Renamer renamer(snapshot, snapshot.wordAt(position));
  GAMEC_TRY(renamer.findSpots());
  GAMEC_TRY(renamer.checkMeaning(newName));
  return renamer.edits(newName);
}

} // namespace gamec::lsp
