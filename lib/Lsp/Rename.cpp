// A rename is tried on copies first, and refused unless every name then means what it did.
#include "Lsp/Features.h"
#include "Lsp/ImportGraph.h"
#include "Lsp/Words.h"
#include "Support/Installation.h"
#include "Support/Try.h"

#include "llvm/ADT/StringExtras.h"

#include <deque>
#include <map>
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
  /// `newName` is empty while the user has yet to give it.
  Renamer(const Snapshot &own, StringRef word, StringRef newName)
      : own(own), word(word), newName(newName), graph(own.workspace) {}

  Error findSpots() {
    const std::vector<const Definition *> meanings = own.meaningsOf(word);
    if (meanings.empty())
      return makeError("there is no name here that a file defines");
    GAMEC_TRY(refuseBroken(own));
    spots.emplace(own.path, own.offsetOf(word));
    // Each importer can link the name to further files, which have importers in turn.
    std::set<std::string> searched;
    for (size_t known = 0; known < snapshots.size();) {
      known = snapshots.size();
      followLinks();
      for (const Spot &spot : spots) {
        GAMEC_TRY(checkEditable(spot));
        if (searched.insert(spot.first).second)
          GAMEC_TRY(loadImporters(spot.first));
      }
    }
    if (meanings.front()->role == Role::Cell)
      for (const auto &[path, snapshot] : snapshots)
        if (snapshot->text.contains('"' + word.str() + '"'))
          return makeError("the cell '" + word + "' is also named in a string");
    return Error::success();
  }

  Error checkMeaning() {
    Workspace changed = own.workspace;
    std::set<std::string> begun;
    for (const auto &[path, offset] : llvm::reverse(spots)) {
      Document &document = changed.documents[changed.uriOf(path)];
      if (begun.insert(path).second)
        document = {path, graph.file(path).text.decoded().str()};
      document.bytes.replace(offset, word.size(), newName.str());
    }
    for (const auto &[path, old] : snapshots) {
      const Document *edited = changed.findByPath(path);
      const Snapshot fresh(changed, path, edited ? edited->bytes : old->bytes);
      if (fresh.syntaxErrors.size() > old->syntaxErrors.size() ||
          fresh.lacksImports != old->lacksImports)
        return makeError("'" + newName + "' cannot be a name there");
      if (bindingsOf(fresh) != bindingsOf(*old))
        return makeError("'" + newName + "' is in use in '" + path + "'");
    }
    return Error::success();
  }

  json::Value edits() {
    json::Object changes;
    for (const auto &[path, offset] : spots)
      changes.try_emplace(own.workspace.uriOf(path), json::Array())
          .first->second.getAsArray()
          ->push_back(json::Object{{"range", graph.file(path).text.rangeOf(offset, word.size())},
                                   {"newText", newName.str()}});
    return json::Object{{"changes", std::move(changes)}};
  }

private:
  static Error refuseBroken(const Snapshot &snapshot) {
    if (snapshot.syntaxErrors.empty() && !snapshot.lacksImports && !snapshot.index.mayLackUses)
      return Error::success();
    return makeError("mend the error in '" + snapshot.path + "' first, which may hide a use");
  }

  Error checkEditable(const Spot &spot) {
    const auto &[path, offset] = spot;
    if (StringRef rest = path; path != own.path && rest.consume_front(library))
      return makeError("'" + word + "' belongs to the library");
    const ImportGraph::File &file = graph.file(path);
    for (const auto &[uri, document] : own.workspace.documents)
      if (document.path == path && document.bytes != file.bytes)
        return makeError("'" + path + "' is open twice, with different texts");
    if (file.text.decoded().substr(offset, word.size()) != word)
      return makeError("'" + path + "' has just changed");
    if (file.text.isColumnInDoubt(offset + word.size()))
      return makeError("open '" + path + "' first, since its bytes do not tell its encoding");
    return Error::success();
  }

  /// An importer matters only if it adds the old name or the new one to those that `path` sees.
  Error loadImporters(const std::string &path) {
    const std::set<std::string> seen = graph.reachedFrom(path);
    for (const std::string &importer : graph.importersOf(path, own.path)) {
      auto adds = [&](StringRef name) {
        return llvm::any_of(graph.reachedFrom(importer), [&](const std::string &other) {
          return seen.count(other) == 0 && hasWord(graph.file(other).text.decoded(), name);
        });
      };
      const bool mayUse = adds(word);
      if (!mayUse && !adds(newName))
        continue;
      const Snapshot *&snapshot = snapshots[importer];
      if (!snapshot)
        snapshot = &importers.emplace_back(own.workspace, importer, graph.file(importer).bytes);
      if (mayUse)
        GAMEC_TRY(refuseBroken(*snapshot));
    }
    return Error::success();
  }

  void followLinks() {
    std::multimap<Spot, Spot> joined;
    for (const auto &[path, snapshot] : snapshots) {
      for (const auto &[use, definition] : linksOf(*snapshot, word)) {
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

  const Snapshot &own;
  const StringRef word, newName;
  const std::string library = canonicalPath(stdlibDirectory()) + "/";
  ImportGraph graph;
  std::deque<Snapshot> importers;
  /// The key is the path. Each snapshot stands for its imports too.
  std::map<std::string, const Snapshot *> snapshots{{own.path, &own}};
  std::set<Spot> spots;
};

} // namespace

Expected<json::Value> prepareRename(const Snapshot &snapshot, Position position) {
  const StringRef word = snapshot.wordAt(position);
  GAMEC_TRY(Renamer(snapshot, word, "").findSpots());
  return toJSON(snapshot.rangeOf(word));
}

Expected<json::Value> rename(const Snapshot &snapshot, Position position, StringRef newName) {
  if (newName.empty() || llvm::isDigit(newName[0]) || !llvm::all_of(newName, isWordCharacter))
    return makeError("a name has letters, digits and '_', and starts with no digit");
  Renamer renamer(snapshot, snapshot.wordAt(position), newName);
  GAMEC_TRY(renamer.findSpots());
  GAMEC_TRY(renamer.checkMeaning());
  return renamer.edits();
}

} // namespace gamec::lsp
