#include "Support/Diagnostic.h"

#include "llvm/ADT/StringExtras.h"

namespace gamec {

char Diagnostic::ID;

void Diagnostic::print(raw_ostream &out, StringRef tool, bool colors) const {
  for (const llvm::SMDiagnostic &part : parts) {
    part.print(part.getFilename().empty() ? tool.str().c_str() : nullptr, out, colors);
    if (part.getLineNo() < 0 && !part.getLineContents().empty())
      out << part.getLineContents() << "\n";
  }
}

static std::vector<llvm::SMDiagnostic>
placeless(llvm::SourceMgr::DiagKind kind, const Twine &message, ArrayRef<std::string> notes) {
  std::vector<llvm::SMDiagnostic> parts{{"", kind, message.str()}};
  for (const std::string &note : notes)
    parts.emplace_back("", llvm::SourceMgr::DK_Note, note);
  return parts;
}

Error makeError(const Twine &message, ArrayRef<std::string> notes) {
  return llvm::make_error<Diagnostic>(placeless(llvm::SourceMgr::DK_Error, message, notes));
}

static StringRef warningTool = "gamec";

void setToolForWarnings(StringRef tool) { warningTool = tool; }

void warn(const Twine &message, ArrayRef<std::string> notes) {
  Diagnostic(placeless(llvm::SourceMgr::DK_Warning, message, notes))
      .print(llvm::errs(), warningTool, true);
}

Error addNote(Error error, const Twine &note) {
  return llvm::handleErrors(std::move(error), [&](std::unique_ptr<Diagnostic> diagnostic) {
    diagnostic->addNote(note);
    return Error(std::move(diagnostic));
  });
}

void report(Error error, StringRef tool) {
  llvm::handleAllErrors(
      std::move(error),
      [&](const Diagnostic &diagnostic) { diagnostic.print(llvm::errs(), tool, true); },
      [&](const llvm::ErrorInfoBase &other) { report(makeError(other.message()), tool); });
}

std::string didYouMean(StringRef word, ArrayRef<StringRef> candidates) {
  constexpr size_t longestWord = 100;
  if (word.size() > longestWord)
    return "";
  const std::string lower = word.lower();
  unsigned bound = (word.size() + 2) / 3 + 1;
  StringRef best;
  for (StringRef candidate : candidates) {
    const unsigned distance = StringRef(lower).edit_distance(candidate.lower(), true, bound);
    if (distance < bound) {
      bound = distance;
      best = candidate;
    }
  }
  return best.empty() ? "" : ("; did you mean '" + best + "'?").str();
}

std::string listInWords(ArrayRef<StringRef> words, StringRef conjunction) {
  if (words.size() <= 1)
    return llvm::join(words, "");
  return (llvm::join(words.drop_back(), ", ") + " " + conjunction + " " + words.back()).str();
}

} // namespace gamec
