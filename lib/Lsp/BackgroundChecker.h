#pragma once

#include "Lsp/ChildProcess.h"
#include "Lsp/Workspace.h"

#include <chrono>
#include <deque>

namespace gamec::lsp {

/// Checks the open files one at a time, publishes their problems, and notes their cells.
class BackgroundChecker {
public:
  using Clock = std::chrono::steady_clock;
  using Publish = std::function<void(json::Value)>;

  BackgroundChecker(Workspace &workspace, Publish publish)
      : workspace(workspace), publish(std::move(publish)) {}

  /// Starts afresh with this file, and then all others, which may import it.
  void noteChange(const std::string &uri);
  /// Stops early if all is done or `descriptor` has input. It starts even if the time is past.
  void workUntil(Clock::time_point deadline, int descriptor = -1);
  bool isIdle() const { return waiting.empty(); }

private:
  void startNext();
  void collect();
  void publishProblems(json::Value problems);

  Workspace &workspace;
  const Publish publish;
  /// These are URIs, and the child process checks the first.
  std::deque<std::string> waiting;
  std::optional<ChildProcess> child;
  bool hasPublished = false;
};

} // namespace gamec::lsp
