#include "Graphs/Readers.h"

#include "Graphs/Formats.h"
#include "Graphs/Lines.h"
#include "Graphs/UnreadFormats.h"

#include "llvm/Support/FileSystem.h"
#include "llvm/Support/MemoryBuffer.h"

namespace gamec::graphs {

/// Text that is copied from Markdown often comes with its code fence.
static StringRef withoutCodeFence(StringRef text) {
  StringRef fenced = text.trim();
  if (!fenced.consume_front("```") || !fenced.consume_back("```"))
    return text;
  return fenced.drop_until([](char c) { return c == '\n'; });
}

Expected<Graph> readGraph(const Sources &sources, StringRef text) {
  if (const std::optional<StringRef> format = binaryFormatOf(sources.bytesOf(text)))
    return refuseBinaryFormat(sources.nameOf(text), *format);
  text = withoutCodeFence(text);
  if (looksLikeMatrixMarket(text))
    return readMatrixMarket(sources, text);
  if (!Lines(text).advance())
    return sources.error(text.take_front(0), "this file holds no graph");
  if (looksLikeXml(text))
    return readGraphML(sources, text);
  if (looksLikeDot(text))
    return readDot(sources, text);
  if (const std::optional<StringRef> format = unreadTextFormatOf(text))
    return refuseFormat(sources, text.ltrim().take_front(0), *format);
  if (looksLikeSparse6(text))
    return readSparse6(sources, text);
  if (looksLikeGraph6(text))
    return readGraph6(sources, text);
  return looksLikeDimacs(text) ? readDimacs(sources, text) : readEdgeList(sources, text);
}

/// A pipe cannot be read again.
static std::optional<StringRef> binaryFormatOfFile(StringRef path) {
  uint64_t size = 0;
  if (!llvm::sys::fs::is_regular_file(path) || llvm::sys::fs::file_size(path, size))
    return std::nullopt;
  const auto start = llvm::MemoryBuffer::getFileSlice(path, std::min(size, bytesThatTellAFormat), 0,
                                                      /*IsVolatile=*/true);
  return start ? binaryFormatOf((*start)->getBuffer()) : std::nullopt;
}

Expected<Graph> loadGraph(Sources &sources, StringRef path) {
  Expected<StringRef> text = sources.load(path);
  if (text)
    return readGraph(sources, *text);
  const std::optional<StringRef> format = binaryFormatOfFile(path);
  if (!format)
    return text.takeError();
  llvm::consumeError(text.takeError());
  return refuseBinaryFormat(path, *format);
}

} // namespace gamec::graphs
