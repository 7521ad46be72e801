// Child processes that never outlive us. LLVM's own helpers cannot end a process group, take a
// fraction of a second as a limit, or be cancelled from another thread.
#pragma once

#include "Support/LLVM.h"

#include <atomic>
#include <functional>
#include <optional>
#include <string>

namespace gamec {

struct ProcessRequest {
  /// The program's path, then its arguments. No shell is involved.
  std::vector<std::string> arguments;
  std::string outputPath = "/dev/null";
  std::string errorPath = "/dev/null";
  std::optional<double> wallSeconds = {};
  std::optional<double> cpuSeconds = {};
  std::optional<uint64_t> memoryMiB = {};
  /// Polled while the process runs.
  std::function<bool()> isCancelled = {};
  /// For what must be done even after Ctrl-C, such as cleaning up.
  bool outlastsInterrupts = false;
};

struct ProcessResult {
  enum class End : uint8_t { Exited, Signalled, TimedOut, Cancelled };
  End end = End::Exited;
  /// The exit status or the signal.
  int code = 0;
  double wallSeconds = 0;
  double cpuSeconds = 0;
  uint64_t peakKiB = 0;

  bool exitedWith(int status) const { return end == End::Exited && code == status; }
  /// "exit status 3", "signal 11", ...
  std::string describe() const;
};

/// Returns once the process and all that it started are gone.
Expected<ProcessResult> runProcess(const ProcessRequest &request);

/// From now on Ctrl-C, SIGTERM and SIGHUP cancel running processes and make wasInterrupted() true,
/// so that the tool can clean up and leave by itself.
void catchInterrupts();
bool wasInterrupted();
/// By Ctrl-C, and not just by a hang-up or SIGTERM.
bool wasInterruptedByUser();

/// A new temporary folder, removed with its contents when this goes.
class ScratchDirectory {
public:
  static Expected<ScratchDirectory> create();
  ScratchDirectory(ScratchDirectory &&other) noexcept : path(std::exchange(other.path, "")) {}
  ~ScratchDirectory();
  /// For a tool about to exit while other threads still work: refuses new folders from now on, and
  /// waits until the others are gone.
  static void awaitRemovalOfAll();
  std::string file(StringRef name) const { return path + "/" + name.str(); }

private:
  explicit ScratchDirectory(std::string path) : path(std::move(path)) {}
  std::string path;
};

/// Calls `work` with 0 to count - 1, in order of starting, on up to `jobs` threads.
void runInParallel(size_t count, unsigned jobs, function_ref<void(size_t)> work);

} // namespace gamec
