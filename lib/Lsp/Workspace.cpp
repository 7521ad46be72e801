#include "Lsp/Workspace.h"

#include "llvm/ADT/SmallString.h"
#include "llvm/ADT/StringExtras.h"
#include "llvm/Support/FileSystem.h"

namespace gamec::lsp {

void Document::replace(std::optional<Range> range, StringRef text) {
  size_t begin = utf8Mark.size();
  size_t end = bytes.size();
  if (range) {
    const EditorText current(bytes);
    begin = std::max(begin, current.pointAt(range->start).savedOffset);
    end = std::max(begin, current.pointAt(range->end).savedOffset);
  }
  bytes.replace(begin, end - begin, text.data(), text.size());
}

std::string canonicalPath(StringRef path) {
  llvm::SmallString<128> real;
  return llvm::sys::fs::real_path(path, real) ? path.str() : real.str().str();
}

std::string pathOf(StringRef uri) {
  if (!uri.consume_front("file:"))
    return uri.str();
  if (uri.consume_front("//"))
    uri = uri.substr(uri.find('/'));
  std::string path;
  for (size_t at = 0; at < uri.size(); ++at) {
    uint8_t byte = uri[at];
    if (byte == '%' && at + 2 < uri.size() &&
        llvm::tryGetHexFromNibbles(uri[at + 1], uri[at + 2], byte))
      at += 2;
    path += static_cast<char>(byte);
  }
  return canonicalPath(path);
}

static auto findOpen(const Workspace &workspace, StringRef path) {
  const std::string real = canonicalPath(path);
  return llvm::find_if(workspace.documents,
                       [&](const auto &entry) { return entry.second.path == real; });
}

const Document *Workspace::findByPath(StringRef path) const {
  const auto found = findOpen(*this, path);
  return found == documents.end() ? nullptr : &found->second;
}

std::string Workspace::uriOf(StringRef path) const {
  if (const auto found = findOpen(*this, path); found != documents.end())
    return found->first;
  std::string uri = "file://";
  for (const char c : canonicalPath(path))
    uri += llvm::isAlnum(c) || StringRef("/-._~").contains(c) ? std::string(1, c)
                                                              : "%" + llvm::toHex(StringRef(&c, 1));
  return uri;
}

} // namespace gamec::lsp
