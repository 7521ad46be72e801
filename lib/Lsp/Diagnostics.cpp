#include "Lsp/Diagnostics.h"

#include "Elaborate/Elaboration.h"
#include "Game/Question.h"
#include "Lsp/Snapshot.h"
#include "Lsp/Words.h"

namespace gamec::lsp {

json::Object problemAt(Range range, Severity severity, StringRef message) {
  return json::Object{{"range", range},
                      {"severity", static_cast<int>(severity)},
                      {"source", "gamec"},
                      {"message", jsonText(message)}};
}

namespace {

class ProblemList {
public:
  explicit ProblemList(const FileView &file) : file(file) {}

  /// One that is in another file is shown where this file comes into it.
  void add(Severity severity, ArrayRef<Note> notes) {
    const bool canRelate = file.workspace.client.showsRelatedInformation;
    std::string message = notes.front().message;
    if (const StringRef where = notes.front().where; where.data() && !file.isOwn(where))
      message = "in " + file.describe(where) + ": " + message;
    json::Array related;
    for (const Note &note : notes) {
      const bool isFirst = &note == &notes.front();
      if (canRelate && note.where.data() && !(isFirst && file.isOwn(note.where)))
        related.push_back(json::Object{{"location", file.locationOf(note.where)},
                                       {"message", jsonText(note.message)}});
      else if (!isFirst)
        message +=
            "\n" + (note.where.data() ? file.describe(note.where) + ": " : "") + note.message;
    }
    const auto *own =
        llvm::find_if(notes, [&](const Note &note) { return file.isOwn(note.where); });
    json::Object problem =
        problemAt(own == notes.end() ? firstImport() : file.rangeOf(own->where), severity, message);
    if (canRelate)
      problem["relatedInformation"] = std::move(related);
    items.push_back(std::move(problem));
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

  json::Array items;

private:
  Range firstImport() const {
    const StringRef text = file.original.decoded();
    const std::vector<ast::Import> imports = ast::findImports(text);
    if (imports.empty())
      return {};
    const StringRef keyword = imports.front().text.take_while(isWordCharacter);
    return file.original.rangeOf(keyword.data() - text.data(), keyword.size());
  }

  const FileView &file;
};

json::Array problemsAfterRecovery(const Snapshot &snapshot) {
  // A name that is unknown may be one that recovery has blanked.
  auto isLost = [&](StringRef word) {
    return snapshot.original.decoded().count(word) > snapshot.text.count(word);
  };
  ProblemList problems(snapshot);
  for (const Recovered::SyntaxError &error : snapshot.syntaxErrors)
    problems.items.push_back(problemAt(snapshot.original.rangeOf(error.offset, error.length),
                                       Severity::Error, error.message));
  for (const sema::Fault &fault : snapshot.faults) {
    const StringRef where = fault.mistake.where;
    if (snapshot.lacksImports || !snapshot.isOwn(where) || isLost(where) ||
        (fault.mistake.isUnknownName && (isLost("import") || isLost("positions"))))
      continue;
    std::vector<Note> notes{{where, fault.mistake.message}};
    llvm::append_range(notes, fault.mistake.notes);
    problems.add(Severity::Error, notes);
  }
  return std::move(problems.items);
}

struct Built {
  std::optional<Question> game;
  json::Array problems;
  bool hasError = false;
  /// The offset of the first error that is in the file itself.
  std::optional<size_t> offset;
};

Built build(FileView &file, StringRef version) {
  ElaborateOptions options;
  options.importDirectories = file.workspace.importDirectories;
  Built attempt;
  ProblemList problems(file);
  Expected<StringRef> text = file.addVersion(version);
  llvm::handleAllErrors(
      text ? checkAndElaborateQuestion(file.sources, *text, options).moveInto(attempt.game)
           : text.takeError(),
      [&](const Diagnostic &diagnostic) {
        if (const Note note = noteOf(diagnostic.messages().front());
            !attempt.offset && file.isOwn(note.where))
          attempt.offset = file.offsetOf(note.where);
        attempt.hasError = true;
        problems.add(diagnostic);
      });
  problems.add(file.sources.takeWarnings());
  attempt.problems = std::move(problems.items);
  return attempt;
}

} // namespace

void diagnose(const Workspace &workspace, const Document &document,
              function_ref<void(json::Value)> send) {
  FileView file(workspace, document.path, document.bytes);
  std::string text = file.original.decoded().str();
  Built attempt = build(file, file.bytes);
  if (Recovered recovered = attempt.hasError ? recover(text) : Recovered();
      recovered.syntaxErrors.empty()) {
    send(json::Object{{"diagnostics", std::move(attempt.problems)}});
  } else {
    const Snapshot snapshot(file, std::move(recovered));
    send(json::Object{{"diagnostics", problemsAfterRecovery(snapshot)}});
    text = snapshot.text.str();
    attempt = build(file, text);
  }
  // Cells are wanted most where one of them is half typed.
  for (int tries = 0; tries < 3 && attempt.offset; ++tries) {
    text = withoutStatement(text, *attempt.offset);
    attempt = build(file, text);
  }
  if (!attempt.game)
    return;
  json::Array cells;
  for (Cell cell : attempt.game->rules->cells())
    cells.push_back(jsonText(attempt.game->rules->nameOf(cell)));
  send(json::Object{{"cells", std::move(cells)}});
}

} // namespace gamec::lsp
