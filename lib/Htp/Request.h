#pragma once

#include "Support/LLVM.h"

#include <string>
#include <vector>

namespace gamec::htp {

/// A controller's line, read as GTP says: without control characters or a comment.
struct Request {
  explicit Request(StringRef line);

  bool isBlank() const { return id.empty() && words.empty(); }

  /// The number that the reply repeats, if there is one.
  std::string id;
  /// The command's name and its arguments.
  std::vector<std::string> words;
  /// Whether the line is the comment `# interrupt`.
  bool isInterrupt;
};

} // namespace gamec::htp
