#include "Lsp/Transport.h"

#include "Support/Diagnostic.h"

#include "llvm/Support/Errno.h"

#include <array>
#include <poll.h>
#include <unistd.h>

namespace gamec::lsp {

void Inbox::receive(std::chrono::milliseconds patience) {
  if (pollfd watched{descriptor, POLLIN, 0}; isClosed() || poll(&watched, 1, patience.count()) <= 0)
    return;
  std::array<char, 1 << 16> bytes;
  const ssize_t count =
      llvm::sys::RetryAfterSignal(-1, ::read, descriptor, bytes.data(), bytes.size());
  if (count <= 0)
    descriptor = -1;
  else
    pending.append(bytes.data(), count);
}

/// LLVM's parser has no limit of its own, and would exhaust the stack.
static bool nestsTooDeep(StringRef text) {
  constexpr int deepest = 200;
  int depth = 0;
  bool isInString = false;
  for (size_t at = 0; at < text.size() && depth <= deepest; ++at) {
    const char c = text[at];
    if (c == '"')
      isInString = !isInString;
    else if (isInString)
      at += c == '\\' ? 1 : 0;
    else
      depth += c == '[' || c == '{' ? 1 : c == ']' || c == '}' ? -1 : 0;
  }
  return depth > deepest;
}

static Expected<json::Value> parseBody(StringRef body) {
  if (nestsTooDeep(body))
    return makeError("the message nests too deep");
  return json::parse(body);
}

std::optional<Expected<json::Value>> Inbox::take() {
  constexpr StringRef key = "content-length:";
  constexpr size_t longestHeader = 4096;
  constexpr size_t longestBody = 64U << 20;
  const size_t start = StringRef(pending).find_insensitive(key);
  pending.erase(
      0, start != StringRef::npos ? start : pending.size() - std::min(pending.size(), key.size()));
  if (start == StringRef::npos)
    return std::nullopt;

  const StringRef header = StringRef(pending).take_front(longestHeader);
  const size_t lineEnd = std::min(header.find("\n\r\n"), header.find("\n\n"));
  if (lineEnd == StringRef::npos && pending.size() < longestHeader)
    return std::nullopt;
  size_t length = 0;
  if (lineEnd == StringRef::npos ||
      header.slice(key.size(), header.find('\n')).trim().getAsInteger(10, length) ||
      length > longestBody) {
    pending.erase(0, key.size());
    return Expected<json::Value>(makeError("the header has no acceptable Content-Length"));
  }
  const size_t begin = header.find('\n', lineEnd + 1) + 1;
  if (pending.size() < begin + length)
    return std::nullopt;
  Expected<json::Value> message = parseBody(StringRef(pending).substr(begin, length));
  // A length that is too great has swallowed the start of the next message.
  pending.erase(0, message ? begin + length : begin);
  return message;
}

std::string frame(const json::Value &message) {
  std::string body;
  llvm::raw_string_ostream(body) << message;
  return "Content-Length: " + std::to_string(body.size()) + "\r\n\r\n" + body;
}

} // namespace gamec::lsp
