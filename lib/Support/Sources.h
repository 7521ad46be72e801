#pragma once

#include "Support/Diagnostic.h"

#include <functional>
#include <map>
#include <optional>

namespace gamec {

struct Note {
  /// Empty with no data for a note that has no place.
  StringRef where;
  std::string message;
};

/// The place and the words of a message, without the excerpt that a terminal gets.
Note noteOf(const llvm::SMDiagnostic &message);

/// The first message of `error`, with neither place nor notes.
std::string wordsOf(Error error);

/// Owns the text of input files. A place is a slice of that text, so a reader that works on
/// StringRefs has a location for every word at no cost.
class Sources {
public:
  /// Reads a file, or standard input for "-", as UTF-8 with LF line ends.
  Expected<StringRef> load(StringRef path);
  /// Asked first by `load`, for the text of a file that an editor has not saved.
  std::function<std::optional<StringRef>(StringRef path)> unsaved;
  /// As `load`, for bytes that are already in memory.
  Expected<StringRef> add(StringRef name, StringRef bytes);
  /// What was decoded to give `file`, for a format that names its own character set.
  StringRef bytesOf(StringRef file) const;

  Error error(StringRef where, const Twine &message, ArrayRef<Note> notes = {}) const;
  /// For what is legal but probably not meant. The tool prints it, and goes on.
  void warn(StringRef where, const Twine &message, ArrayRef<Note> notes = {}) const;
  /// The same as a mere note.
  void remark(StringRef where, const Twine &message) const;
  /// The warnings and remarks so far, each given once.
  Diagnostic takeWarnings() { return Diagnostic(std::exchange(warnings, {})); }

  /// The paths given to `load`.
  ArrayRef<std::string> filesRead() const { return paths; }
  /// The name of the file that holds `where`.
  StringRef nameOf(StringRef where) const;
  /// All of that file.
  StringRef fileOf(StringRef where) const;
  /// "file:line:column".
  std::string describe(StringRef where) const;

private:
  Expected<StringRef> addDecoded(std::unique_ptr<llvm::MemoryBuffer> buffer);

  llvm::SourceMgr manager;
  /// By the start of the decoded text.
  std::map<const char *, std::unique_ptr<llvm::MemoryBuffer>> undecoded;
  std::vector<std::string> paths;
  mutable std::vector<llvm::SMDiagnostic> warnings;
};

} // namespace gamec
