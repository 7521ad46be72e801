#include "Support/Sources.h"

#include "llvm/Support/MemoryBuffer.h"

namespace gamec {

Expected<StringRef> Sources::load(StringRef path) {
  auto buffer = llvm::MemoryBuffer::getFileOrSTDIN(path);
  if (!buffer)
    return makeError("cannot read '" + path + "': " + buffer.getError().message());
  return add(path == "-" ? "<stdin>" : path, (*buffer)->getBuffer());
}

Expected<StringRef> Sources::add(StringRef name, StringRef bytes) {
  const unsigned id =
      manager.AddNewSourceBuffer(llvm::MemoryBuffer::getMemBufferCopy(bytes, name), llvm::SMLoc());
  return manager.getMemoryBuffer(id)->getBuffer();
}

Error Sources::error(StringRef where, const Twine &message, ArrayRef<Note> notes) const {
  auto part = [&](StringRef place, llvm::SourceMgr::DiagKind kind, const Twine &text) {
    const auto begin = llvm::SMLoc::getFromPointer(place.begin());
    if (manager.FindBufferContainingLoc(begin) == 0)
      return llvm::SMDiagnostic("", kind, text.str());
    return manager.GetMessage(begin, kind, text,
                              llvm::SMRange(begin, llvm::SMLoc::getFromPointer(place.end())));
  };
  std::vector<llvm::SMDiagnostic> parts{part(where, llvm::SourceMgr::DK_Error, message)};
  for (const Note &note : notes)
    parts.push_back(part(note.where, llvm::SourceMgr::DK_Note, note.message));
  return llvm::make_error<Diagnostic>(std::move(parts));
}

StringRef Sources::nameOf(StringRef where) const {
  const unsigned id = manager.FindBufferContainingLoc(llvm::SMLoc::getFromPointer(where.begin()));
  return manager.getMemoryBuffer(id)->getBufferIdentifier();
}

std::string Sources::describe(StringRef where) const {
  const auto [line, column] = manager.getLineAndColumn(llvm::SMLoc::getFromPointer(where.begin()));
  return (nameOf(where) + ":" + Twine(line) + ":" + Twine(column)).str();
}

} // namespace gamec
