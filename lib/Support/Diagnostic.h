// Errors for people. They travel as llvm::Error and are printed once, by the tool.
#pragma once

#include "Support/LLVM.h"

#include "llvm/Support/SourceMgr.h"

#include <string>
#include <vector>

namespace gamec {

/// An error and its notes.
class Diagnostic : public llvm::ErrorInfo<Diagnostic> {
public:
  static char ID; // NOLINT(readability-identifier-naming): LLVM's name
  explicit Diagnostic(std::vector<llvm::SMDiagnostic> parts) : parts(std::move(parts)) {}
  void addNote(const Twine &note) { parts.emplace_back("", llvm::SourceMgr::DK_Note, note.str()); }
  void print(raw_ostream &out, StringRef tool, bool colors) const;
  /// Each error or warning is followed by its notes.
  ArrayRef<llvm::SMDiagnostic> messages() const { return parts; }
  void log(raw_ostream &out) const override { print(out, "", false); }
  std::error_code convertToErrorCode() const override { return llvm::inconvertibleErrorCode(); }

private:
  std::vector<llvm::SMDiagnostic> parts;
};

/// An error with no place in a file.
Error makeError(const Twine &message, ArrayRef<std::string> notes = {});

Error addNote(Error error, const Twine &note);

/// Prints every error in `error` to standard error, as clang would.
void report(Error error, StringRef tool);

/// Prints a warning with no place in a file to standard error.
void warn(const Twine &message, ArrayRef<std::string> notes = {});
/// The name that warnings start with, which must outlive them.
void setToolForWarnings(StringRef tool);

/// "; did you mean 'x'?" for the candidate nearest to `word`, or nothing if none is near.
std::string didYouMean(StringRef word, ArrayRef<StringRef> candidates);

/// "a, b or c" for the conjunction "or".
std::string listInWords(ArrayRef<StringRef> words, StringRef conjunction);

} // namespace gamec
