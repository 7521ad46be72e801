#pragma once

#include "Lsp/Transport.h"

#include <sys/types.h>

namespace gamec::lsp {

/// A task in a copy of this process. However much time or memory it takes, the server goes on
/// answering, and can end it at once.
class ChildProcess {
public:
  using Send = function_ref<void(json::Value)>;

  /// If no process can be had, the inbox is closed from the start.
  explicit ChildProcess(function_ref<void(Send)> task);
  ChildProcess(const ChildProcess &) = delete;
  ~ChildProcess();

  /// What the task sends. It is closed once the task has ended.
  Inbox inbox{-1};

private:
  int pipeEnd = -1;
  pid_t child = -1;
};

} // namespace gamec::lsp
