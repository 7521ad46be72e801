// Messages in JSON, each after a header that gives its length.
#pragma once

#include "Support/Json.h"

#include <chrono>
#include <optional>

namespace gamec::lsp {

namespace json = llvm::json;

class Inbox {
public:
  explicit Inbox(int descriptor) : descriptor(descriptor) {}

  /// Reads once, if something comes within `patience`.
  void receive(std::chrono::milliseconds patience = {});
  /// The next message if all of it has come, or what is wrong with it. What stands between messages
  /// is skipped, so a wrong length spoils no more than the message after it.
  std::optional<Expected<json::Value>> take();
  bool isClosed() const { return descriptor < 0; }

  int descriptor;

private:
  std::string pending;
};

std::string frame(const json::Value &message);

/// The value at a path of keys, if there is one of this type.
template <typename T>
std::optional<T> fieldOf(const json::Value &value, ArrayRef<StringRef> keys) {
  const json::Value *inner = &value;
  for (StringRef key : keys)
    inner = inner && inner->getAsObject() ? inner->getAsObject()->get(key) : nullptr;
  T result{};
  json::Path::Root root;
  return inner && fromJSON(*inner, result, root) ? std::optional(std::move(result)) : std::nullopt;
}

} // namespace gamec::lsp
