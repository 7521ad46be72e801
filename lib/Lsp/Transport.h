// Messages in JSON, each after a header that gives its length.
#pragma once

#include "Support/Json.h"

#include <optional>

namespace gamec::lsp {

namespace json = llvm::json;

class Inbox {
public:
  explicit Inbox(int descriptor) : descriptor(descriptor) {}

  /// Reads once, which waits unless `poll` has said that there is something.
  void receive();
  /// The next message if all of it has come, or what is wrong with it. What stands between messages
  /// is skipped, so a wrong length spoils no more than the message after it.
  std::optional<Expected<json::Value>> take();
  bool isClosed() const { return descriptor < 0; }

  int descriptor;

private:
  std::string pending;
};

std::string frame(const json::Value &message);

} // namespace gamec::lsp
