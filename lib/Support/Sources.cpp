#include "Support/Sources.h"

#include "Support/Limits.h"
#include "Support/TextDecoding.h"

#include "llvm/ADT/ScopeExit.h"
#include "llvm/ADT/StringExtras.h"
#include "llvm/Support/FileSystem.h"
#include "llvm/Support/MemoryBuffer.h"

namespace gamec {

using SourceBuffer = std::unique_ptr<llvm::MemoryBuffer>;

static Error fileTooLarge(StringRef name) {
  return makeError("'" + name + "' is over the limit of " + Twine(limits::fileBytes >> 20) +
                   " MiB on a file's size");
}

static Error cannotRead(StringRef name, std::error_code code) {
  return makeError("cannot read '" + name + "': " + code.message());
}

/// A pipe or a device tells no size, and may never end.
static Expected<SourceBuffer> readStream(llvm::sys::fs::file_t file, StringRef name) {
  std::vector<std::string> pieces;
  std::vector<char> piece(1 << 16);
  for (uint64_t total = 0; total <= limits::fileBytes; total += pieces.back().size()) {
    Expected<size_t> count = llvm::sys::fs::readNativeFile(file, piece);
    if (!count)
      return cannotRead(name, llvm::errorToErrorCode(count.takeError()));
    if (*count == 0)
      return llvm::MemoryBuffer::getMemBufferCopy(llvm::join(pieces, ""), name);
    pieces.emplace_back(piece.data(), *count);
  }
  return fileTooLarge(name);
}

static Expected<SourceBuffer> readSourceFile(StringRef path) {
  namespace fs = llvm::sys::fs;
  if (path == "-")
    return readStream(fs::getStdinHandle(), "<stdin>");
  Expected<fs::file_t> file = fs::openNativeFileForRead(path);
  if (!file)
    return cannotRead(path, llvm::errorToErrorCode(file.takeError()));
  const auto close = llvm::make_scope_exit([&] { fs::closeFile(*file); });
  fs::file_status status;
  if (fs::status(*file, status) || !fs::is_regular_file(status))
    return readStream(*file, path);
  if (status.getSize() > limits::fileBytes)
    return fileTooLarge(path);
  // Read, not mapped: a mapped file that another program shortens ends the process.
  auto buffer = llvm::MemoryBuffer::getOpenFile(*file, path, status.getSize(),
                                                /*RequiresNullTerminator=*/true,
                                                /*IsVolatile=*/true);
  if (!buffer)
    return cannotRead(path, buffer.getError());
  return std::move(*buffer);
}

Expected<StringRef> Sources::addDecoded(SourceBuffer buffer) {
  if (!isPlainText(buffer->getBuffer())) {
    Expected<std::string> text = decodeText(buffer->getBufferIdentifier(), buffer->getBuffer());
    if (!text)
      return text.takeError();
    SourceBuffer decoded =
        llvm::MemoryBuffer::getMemBufferCopy(*text, buffer->getBufferIdentifier());
    undecoded[decoded->getBufferStart()] = std::move(buffer);
    buffer = std::move(decoded);
  }
  const unsigned id = manager.AddNewSourceBuffer(std::move(buffer), llvm::SMLoc());
  return manager.getMemoryBuffer(id)->getBuffer();
}

StringRef Sources::bytesOf(StringRef file) const {
  const auto found = undecoded.find(file.data());
  return found == undecoded.end() ? file : found->second->getBuffer();
}

Expected<StringRef> Sources::load(StringRef path) {
  if (const std::optional<StringRef> text = unsaved ? unsaved(path) : std::nullopt)
    return add(path, *text);
  Expected<SourceBuffer> buffer = readSourceFile(path);
  if (!buffer)
    return buffer.takeError();
  paths.push_back(path.str());
  return addDecoded(std::move(*buffer));
}

Expected<StringRef> Sources::add(StringRef name, StringRef bytes) {
  if (bytes.size() > limits::fileBytes)
    return fileTooLarge(name);
  return addDecoded(llvm::MemoryBuffer::getMemBufferCopy(bytes, name));
}

static constexpr size_t widestExcerpt = 160;

static bool continuesCharacter(uint8_t byte) { return byte >> 6 == 2; }
static bool isControlByte(uint8_t byte) { return byte < ' ' || byte == 0x7f; }

/// The start of the character that holds byte `offset`.
static size_t characterStart(StringRef text, size_t offset) {
  while (offset != 0 && offset < text.size() && continuesCharacter(text[offset]))
    --offset;
  return offset;
}

/// Messages quote the input, whose words may be huge or hold a terminal's control codes.
static std::string tameMessage(StringRef message) {
  constexpr size_t longestMessage = 2000;
  std::string result;
  while (!message.empty() && result.size() < longestMessage) {
    const StringRef word = message.take_front(message.find(' ', 1));
    message = message.drop_front(word.size());
    if (word.size() > 2 * widestExcerpt)
      result += (word.take_front(characterStart(word, widestExcerpt / 4)) + "..." +
                 word.drop_front(characterStart(word, word.size() - widestExcerpt / 4)))
                    .str();
    else
      result += word;
  }
  std::replace_if(
      result.begin(), result.end(), [](char c) { return c != '\n' && isControlByte(c); }, '?');
  return message.empty() ? result : result + "...";
}

/// The part of `line` around `column`, and a caret under it.
static std::string excerptWithCaret(StringRef line, size_t column) {
  const size_t begin = characterStart(line, column - std::min(column, widestExcerpt / 4));
  const size_t end = characterStart(line, column + widestExcerpt / 4);
  const std::string before = (begin == 0 ? "" : "...") + line.slice(begin, column).str();
  std::string excerpt = before + line.slice(column, end).str() + (end < line.size() ? "..." : "");
  std::replace_if(excerpt.begin(), excerpt.end(), isControlByte, ' ');
  const size_t width = before.size() - llvm::count_if(before, continuesCharacter);
  return excerpt + "\n" + std::string(width, ' ') + "^";
}

static llvm::SMDiagnostic diagnosticAt(const llvm::SourceMgr &manager, StringRef place,
                                       llvm::SourceMgr::DiagKind kind, const Twine &text) {
  const std::string message = tameMessage(text.str());
  const auto location = llvm::SMLoc::getFromPointer(place.begin());
  const unsigned id = manager.FindBufferContainingLoc(location);
  if (id == 0)
    return {"", kind, message};

  const llvm::MemoryBuffer &file = *manager.getMemoryBuffer(id);
  const StringRef before = file.getBuffer().take_front(place.begin() - file.getBufferStart());
  const size_t lineStart = before.rfind('\n') + 1;
  const StringRef line = file.getBuffer().drop_front(lineStart).split('\n').first;
  const size_t lineNumber = before.count('\n') + 1;
  const size_t column = before.size() - lineStart;
  const std::pair<unsigned, unsigned> range(column, std::min(column + place.size(), line.size()));
  // LLVM prints a line whole however long it is, and gives one that is not ASCII no caret. With
  // no line number it prints none, and Diagnostic::print adds the excerpt.
  if (line.size() > widestExcerpt ||
      !llvm::all_of(line, [](char c) { return llvm::isPrint(c) || c == '\t'; }))
    return {manager,
            location,
            (file.getBufferIdentifier() + ":" + Twine(lineNumber) + ":" + Twine(column + 1)).str(),
            -1,
            -1,
            kind,
            message,
            excerptWithCaret(line, column),
            range};
  return {manager,
          location,
          file.getBufferIdentifier(),
          static_cast<int>(lineNumber),
          static_cast<int>(column),
          kind,
          message,
          line,
          range};
}

Note noteOf(const llvm::SMDiagnostic &message) {
  const StringRef words = message.getMessage();
  if (!message.getLoc().isValid())
    return {{}, words.str()};
  const auto [begin, end] = message.getRanges().front();
  return {StringRef(message.getLoc().getPointer(), end - begin), words.str()};
}

std::string wordsOf(Error error) {
  std::vector<std::string> words;
  llvm::handleAllErrors(
      std::move(error),
      [&](const Diagnostic &known) { words.push_back(noteOf(known.messages().front()).message); },
      [&](const llvm::ErrorInfoBase &other) { words.push_back(other.message()); });
  return words.empty() ? "" : words.front();
}

static std::vector<llvm::SMDiagnostic> withNotes(const llvm::SourceMgr &manager, StringRef where,
                                                 llvm::SourceMgr::DiagKind kind,
                                                 const Twine &message, ArrayRef<Note> notes) {
  std::vector<llvm::SMDiagnostic> parts{diagnosticAt(manager, where, kind, message)};
  for (const Note &note : notes)
    parts.push_back(diagnosticAt(manager, note.where, llvm::SourceMgr::DK_Note, note.message));
  return parts;
}

Error Sources::error(StringRef where, const Twine &message, ArrayRef<Note> notes) const {
  return llvm::make_error<Diagnostic>(
      withNotes(manager, where, llvm::SourceMgr::DK_Error, message, notes));
}

void Sources::warn(StringRef where, const Twine &message, ArrayRef<Note> notes) const {
  llvm::append_range(warnings,
                     withNotes(manager, where, llvm::SourceMgr::DK_Warning, message, notes));
}

void Sources::remark(StringRef where, const Twine &message) const {
  warnings.push_back(diagnosticAt(manager, where, llvm::SourceMgr::DK_Note, message));
}

static const llvm::MemoryBuffer &bufferOf(const llvm::SourceMgr &manager, StringRef where) {
  return *manager.getMemoryBuffer(
      manager.FindBufferContainingLoc(llvm::SMLoc::getFromPointer(where.begin())));
}

StringRef Sources::nameOf(StringRef where) const {
  return bufferOf(manager, where).getBufferIdentifier();
}

StringRef Sources::fileOf(StringRef where) const { return bufferOf(manager, where).getBuffer(); }

std::string Sources::describe(StringRef where) const {
  const auto [line, column] = manager.getLineAndColumn(llvm::SMLoc::getFromPointer(where.begin()));
  return (nameOf(where) + ":" + Twine(line) + ":" + Twine(column)).str();
}

} // namespace gamec
