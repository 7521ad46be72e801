// The errors and warnings of `gamec check`, and the cells of the file's game.
#include "Elaborate/Elaborate.h"
#include "Lsp/Features.h"

namespace gamec::lsp {
namespace {

enum class Severity : uint8_t { Error = 1, Warning, Information };

class ProblemList {
public:
  explicit ProblemList(const Snapshot &snapshot) : snapshot(snapshot) {}

  void add(Range range, Severity severity, StringRef message, json::Array related = {}) {
    items.push_back(json::Object{{"range", range},
                                 {"severity", static_cast<int>(severity)},
                                 {"source", "gamec"},
                                 {"message", jsonText(message)},
                                 {"relatedInformation", std::move(related)}});
  }

  /// One that is in another file is shown where this file comes into it.
  void add(Severity severity, ArrayRef<Note> notes) {
    std::string message = notes.front().message;
    json::Array related;
    for (const Note &note : notes) {
      const bool isFirst = &note == &notes.front();
      if (note.where.data() && !(isFirst && snapshot.isOwn(note.where)))
        related.push_back(json::Object{{"location", snapshot.locationOf(note.where)},
                                       {"message", jsonText(note.message)}});
      else if (!isFirst)
        message += "\n" + note.message;
    }
    if (const StringRef where = notes.front().where; where.data() && !snapshot.isOwn(where))
      message = "in " + snapshot.sources.describe(where) + ": " + message;
    const auto *own =
        llvm::find_if(notes, [&](const Note &note) { return snapshot.isOwn(note.where); });
    add(own == notes.end() ? firstImport() : snapshot.rangeOf(own->where), severity, message,
        std::move(related));
  }

  void add(const Diagnostic &diagnostic) {
    using Kind = llvm::SourceMgr::DiagKind;
    for (ArrayRef<llvm::SMDiagnostic> rest = diagnostic.messages(); !rest.empty();) {
      const Kind kind = rest.front().getKind();
      std::vector<Note> notes;
      for (; !rest.empty() && (notes.empty() || rest.front().getKind() == Kind::DK_Note);
           rest = rest.drop_front())
        notes.push_back(noteOf(rest.front()));
      add(kind == Kind::DK_Error     ? Severity::Error
          : kind == Kind::DK_Warning ? Severity::Warning
                                     : Severity::Information,
          notes);
    }
  }

  /// A name that is unknown may be one that mending has blanked.
  void addFaultsOfMended() {
    for (const Mended::Flaw &flaw : snapshot.flaws)
      add(snapshot.rangeOf(flaw.offset, flaw.length), Severity::Error, flaw.message);
    for (const sema::Fault &fault : snapshot.faults) {
      const StringRef where = fault.mistake.where;
      if (snapshot.lacksImports || !snapshot.isOwn(where) || isLost(where) ||
          (fault.mistake.isUnknownName && (isLost("import") || isLost("positions"))))
        continue;
      std::vector<Note> notes{{where, fault.mistake.message}};
      llvm::append_range(notes, fault.mistake.notes);
      add(Severity::Error, notes);
    }
  }

  json::Array items;

private:
  bool isLost(StringRef word) const {
    return StringRef(snapshot.original).count(word) > snapshot.text.count(word);
  }

  Range firstImport() const {
    constexpr StringRef keyword = "import";
    const size_t offset = snapshot.original.find(keyword.str());
    return offset == StringRef::npos ? Range() : snapshot.rangeOf(offset, keyword.size());
  }

  const Snapshot &snapshot;
};

struct Built {
  std::optional<Game> game;
  /// Of the first error that is in the file itself.
  std::optional<size_t> offset;
};

Built build(Snapshot &snapshot, StringRef version, ProblemList *problems) {
  ElaborateOptions options;
  options.importDirectories = snapshot.workspace.importDirectories;
  Built attempt;
  Expected<StringRef> text = snapshot.addVersion(version);
  llvm::handleAllErrors(
      text ? checkAndElaborate(snapshot.sources, *text, options).moveInto(attempt.game)
           : text.takeError(),
      [&](const Diagnostic &diagnostic) {
        if (const Note note = noteOf(diagnostic.messages().front());
            !attempt.offset && snapshot.isOwn(note.where))
          attempt.offset = snapshot.offsetOf(note.where);
        if (problems)
          problems->add(diagnostic);
      });
  if (problems)
    problems->add(snapshot.sources.takeWarnings());
  return attempt;
}

} // namespace

void examine(Snapshot &snapshot, function_ref<void(json::Value)> send) {
  ProblemList problems(snapshot);
  const bool isMended = !snapshot.flaws.empty();
  std::string text = isMended ? snapshot.text.str() : snapshot.original;
  Built attempt;
  if (isMended)
    problems.addFaultsOfMended();
  else
    attempt = build(snapshot, text, &problems);
  send(json::Object{{"diagnostics", std::move(problems.items)}});

  if (isMended)
    attempt = build(snapshot, text, nullptr);
  // Cells are wanted most where one of them is half typed.
  for (int tries = 0; tries < 3 && attempt.offset; ++tries) {
    text = withoutStatement(text, *attempt.offset);
    attempt = build(snapshot, text, nullptr);
  }
  if (!attempt.game)
    return;
  json::Array cells;
  for (const CellInfo &cell : attempt.game->cells)
    cells.push_back(jsonText(cell.name));
  send(json::Object{{"cells", std::move(cells)}});
}

} // namespace gamec::lsp
