#pragma once

#include "SolveReport.h"
#include "StatusLine.h"

#include <condition_variable>
#include <mutex>
#include <thread>

namespace gamec {

/// While it lives, shows progress on a terminal and enforces Ctrl-C and the deadline: if the engine
/// does not stop by itself, as in a long compilation, it prints what is known and ends the process.
class SolveMonitor {
public:
  using Clock = std::chrono::steady_clock;

  struct Options {
    Clock::time_point deadline;
    /// A line is printed every few seconds, even if there is no terminal.
    bool showsProgress;
    /// The engine has a checkpoint to write when it stops, and gets time for that.
    bool awaitsCheckpoint;
    /// No line at all, where it could get between warnings or what the user types.
    bool isSilent = false;
  };

  SolveMonitor(const SolveReport &report, const Options &options);
  ~SolveMonitor();

  bool shouldStop() const;
  void update(std::optional<size_t> noWinUpTo, std::optional<size_t> winWithin, std::string doing);
  /// Why shouldStop became true.
  static SolveReport::Reason reasonToStop();

private:
  void watch();

  const SolveReport &report;
  const Options options;
  std::mutex mutex;
  std::condition_variable wakeUp;
  Solution known;
  std::string activity = "preparing";
  bool isOver = false;
  StatusLine status;
  std::thread thread;
};

} // namespace gamec
