#include "SolveMonitor.h"

#include "Support/Diagnostic.h"
#include "Support/Process.h"

#include "llvm/Support/FormatVariadic.h"

namespace gamec {

SolveMonitor::SolveMonitor(const SolveReport &report, const Options &options)
    : report(report), options(options) {
  known.depth = report.question.depth;
  catchInterrupts();
  thread = std::thread([this] { watch(); });
}

SolveMonitor::~SolveMonitor() {
  {
    const std::lock_guard<std::mutex> guard(mutex);
    isOver = true;
  }
  wakeUp.notify_one();
  thread.join();
}

bool SolveMonitor::shouldStop() const {
  return wasInterrupted() || Clock::now() >= options.deadline;
}

SolveReport::Reason SolveMonitor::reasonToStop() {
  return wasInterrupted() ? SolveReport::Reason::Interrupt : SolveReport::Reason::Timeout;
}

void SolveMonitor::update(std::optional<size_t> noWinUpTo, std::optional<size_t> winWithin,
                          std::string doing) {
  const std::lock_guard<std::mutex> guard(mutex);
  known.noWinUpTo = std::max(known.noWinUpTo, noWinUpTo);
  if (winWithin)
    known.winWithin = winWithin;
  activity = std::move(doing);
}

void SolveMonitor::watch() {
  constexpr std::chrono::milliseconds tick(100);
  constexpr std::chrono::seconds betweenLines(5);
  const int ticksOfGrace = options.awaitsCheckpoint ? 600 : 3;
  std::chrono::seconds nextLine(1);
  const Clock::time_point start = Clock::now();
  std::unique_lock<std::mutex> lock(mutex);
  for (int overdue = 0; overdue <= ticksOfGrace; overdue += shouldStop() ? 1 : 0) {
    if (wakeUp.wait_for(lock, tick, [&] { return isOver; }))
      return;
    if (options.isSilent)
      continue;
    const auto seconds = std::chrono::duration_cast<std::chrono::seconds>(Clock::now() - start);
    std::string line = llvm::formatv("{0} s: {1}", seconds.count(), activity);
    if (known.noWinUpTo.value_or(0) > 0)
      line += "; no win within " + std::to_string(*known.noWinUpTo);
    status.show(seconds.count() == 0 ? "" : line);
    if (options.showsProgress && !llvm::errs().is_displayed() && seconds >= nextLine) {
      llvm::errs() << line + "\n";
      nextLine = seconds + betweenLines;
    }
  }

  // Solvers run only while their folders exist. The lock keeps the main thread from printing too.
  ScratchDirectory::awaitRemovalOfAll();
  status.show("");
  Expected<ExitCode> code = report.print(known, reasonToStop());
  if (code)
    std::_Exit(static_cast<int>(*code));
  gamec::report(code.takeError(), "gamec");
  std::_Exit(static_cast<int>(ExitCode::Failed));
}

} // namespace gamec
