#include "Support/Process.h"

#include "Support/Diagnostic.h"

#include "llvm/ADT/SmallString.h"
#include "llvm/Support/Errno.h"
#include "llvm/Support/FileSystem.h"

#include <cmath>
#include <csignal>
#include <fcntl.h>
#include <poll.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/syscall.h>
#include <sys/wait.h>
#include <thread>
#include <unistd.h>

namespace gamec {

static std::atomic<bool> interruptSeen;
static std::atomic<bool> controlCSeen;
static std::atomic<bool> scratchIsRefused;
static std::atomic<size_t> numScratchDirectories;

void catchInterrupts() {
  struct sigaction action = {};
  action.sa_handler = [](int signal) {
    if (signal == SIGINT)
      controlCSeen = true;
    interruptSeen = true;
  };
  action.sa_flags = SA_RESTART;
  sigaction(SIGINT, &action, nullptr);
  sigaction(SIGTERM, &action, nullptr);
  // Under nohup a hang-up stays ignored. Blocked too, since LLVM handles it while writing a file.
  if (struct sigaction old = {};
      sigaction(SIGHUP, &action, &old) == 0 && old.sa_handler == SIG_IGN) {
    sigaction(SIGHUP, &old, nullptr);
    sigaddset(&action.sa_mask, SIGHUP);
    sigprocmask(SIG_BLOCK, &action.sa_mask, nullptr);
  }
}

bool wasInterrupted() { return interruptSeen; }

bool wasInterruptedByUser() { return controlCSeen; }

std::string ProcessResult::describe() const {
  if (end == End::TimedOut || end == End::Cancelled)
    return end == End::TimedOut ? "the time limit" : "an interrupt";
  return (end == End::Exited ? "exit status " : "signal ") + std::to_string(code);
}

/// The child of vfork shares our memory, so it must not run our handlers, nor LLVM's.
static void unblockSignalsWithoutHandlers() {
  for (int number = 1; number < NSIG; ++number)
    if (struct sigaction old = {};
        sigaction(number, nullptr, &old) == 0 && old.sa_handler != SIG_IGN)
      signal(number, SIG_DFL);
  sigset_t none;
  sigemptyset(&none);
  sigprocmask(SIG_SETMASK, &none, nullptr);
}

/// Runs in the child of vfork, so it makes system calls only. Signals stay blocked until its files
/// exist, since the caller reads them however it ends. Returns only on failure.
static void becomeChild(const ProcessRequest &request, char *const *argv) {
  setpgid(0, 0);
  prctl(PR_SET_PDEATHSIG, SIGKILL);
  auto limit = [](auto resource, rlim_t value) {
    const rlimit both{value, value};
    setrlimit(resource, &both);
  };
  limit(RLIMIT_CORE, 0);
  if (request.memoryMiB)
    limit(RLIMIT_AS, *request.memoryMiB << 20);
  // For the child's own children. With slack, since under load the kernel's count runs ahead of
  // the one it reports.
  if (request.cpuSeconds)
    limit(RLIMIT_CPU, static_cast<rlim_t>(*request.cpuSeconds * 1.2) + 2);
  auto redirect = [](int descriptor, const char *path, int flags) {
    const int opened = open(path, flags | O_CLOEXEC, 0666);
    return opened >= 0 && dup2(opened, descriptor) >= 0;
  };
  if (redirect(STDIN_FILENO, "/dev/null", O_RDONLY) &&
      redirect(STDOUT_FILENO, request.outputPath.c_str(), O_WRONLY | O_CREAT | O_TRUNC) &&
      redirect(STDERR_FILENO, request.errorPath.c_str(), O_WRONLY | O_CREAT | O_TRUNC)) {
    unblockSignalsWithoutHandlers();
    execv(argv[0], argv);
  }
}

static Expected<pid_t> startProcess(const ProcessRequest &request) {
  std::vector<char *> argv;
  argv.reserve(request.arguments.size() + 1);
  for (const std::string &argument : request.arguments)
    argv.push_back(const_cast<char *>(argument.c_str()));
  argv.push_back(nullptr);

  sigset_t all;
  sigset_t before;
  sigfillset(&all);
  pthread_sigmask(SIG_SETMASK, &all, &before);
  volatile int failure = 0;
  const pid_t child = vfork(); // NOLINT(bugprone-*): fork would copy a large address space
  if (child == 0) {
    becomeChild(request, argv.data());
    failure = errno;
    _exit(127);
  }
  if (child < 0)
    failure = errno;
  pthread_sigmask(SIG_SETMASK, &before, nullptr);
  if (failure == 0)
    return child;
  const std::string reason = llvm::sys::StrError(failure);
  if (child > 0)
    waitpid(child, nullptr, 0);
  return makeError("cannot run '" + request.arguments[0] + "': " + reason);
}

static double cpuSecondsOf(pid_t process) {
  clockid_t clock = 0;
  timespec time = {};
  if (clock_getcpuclockid(process, &clock) == 0)
    clock_gettime(clock, &time);
  return static_cast<double>(time.tv_sec) + static_cast<double>(time.tv_nsec) / 1e9;
}

Expected<ProcessResult> runProcess(const ProcessRequest &request) {
  const auto start = std::chrono::steady_clock::now();
  Expected<pid_t> child = startProcess(request);
  if (!child)
    return child.takeError();

  ProcessResult result;
  // Without pidfds, poll ignores the descriptor and just waits.
  pollfd watched{static_cast<int>(syscall(SYS_pidfd_open, *child, 0)), POLLIN, 0};
  for (siginfo_t info = {}; result.end == ProcessResult::End::Exited;) {
    poll(&watched, 1, watched.fd < 0 ? 1 : 10);
    result.wallSeconds =
        std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
    // Not reaped yet, so that its number still names its group below.
    if (waitid(P_PID, *child, &info, WEXITED | WNOHANG | WNOWAIT) != 0 || info.si_pid != 0)
      break;
    if ((wasInterrupted() && !request.outlastsInterrupts) ||
        (request.isCancelled && request.isCancelled()))
      result.end = ProcessResult::End::Cancelled;
    else if ((request.wallSeconds && result.wallSeconds > *request.wallSeconds) ||
             (request.cpuSeconds && cpuSecondsOf(*child) > *request.cpuSeconds))
      result.end = ProcessResult::End::TimedOut;
  }
  close(watched.fd);
  kill(-*child, SIGKILL);
  kill(*child, SIGKILL); // It may have left its group.
  int status = 0;
  rusage usage = {};
  if (llvm::sys::RetryAfterSignal(-1, wait4, *child, &status, 0, &usage) < 0)
    return makeError("lost track of '" + request.arguments[0] + "': " + llvm::sys::StrError());

  for (const timeval &time : {usage.ru_utime, usage.ru_stime})
    result.cpuSeconds += time.tv_sec + 1e-6 * time.tv_usec;
  result.peakKiB = usage.ru_maxrss;
  result.code = WIFEXITED(status) ? WEXITSTATUS(status) : WTERMSIG(status);
  if (result.end == ProcessResult::End::Exited && !WIFEXITED(status))
    result.end = wasInterrupted() ? ProcessResult::End::Cancelled : ProcessResult::End::Signalled;
  if (request.cpuSeconds && result.cpuSeconds > *request.cpuSeconds)
    result.end = ProcessResult::End::TimedOut;
  return result;
}

Expected<ScratchDirectory> ScratchDirectory::create() {
  llvm::SmallString<128> path;
  ++numScratchDirectories;
  if (const std::error_code code = scratchIsRefused
                                       ? std::make_error_code(std::errc::operation_canceled)
                                       : llvm::sys::fs::createUniqueDirectory("gamec", path)) {
    --numScratchDirectories;
    return makeError("cannot make a temporary folder: " + code.message());
  }
  return ScratchDirectory(path.str().str());
}

ScratchDirectory::~ScratchDirectory() {
  if (path.empty())
    return;
  llvm::sys::fs::remove_directories(path);
  --numScratchDirectories;
}

void ScratchDirectory::awaitRemovalOfAll() {
  scratchIsRefused = true;
  while (numScratchDirectories != 0)
    std::this_thread::sleep_for(std::chrono::milliseconds(5));
}

void runInParallel(size_t count, unsigned jobs, function_ref<void(size_t)> work) {
  std::atomic<size_t> next{0};
  auto drain = [&] {
    for (size_t index = next++; index < count; index = next++)
      work(index);
  };
  std::vector<std::thread> threads;
  for (size_t started = 1; started < std::min<size_t>(jobs, count); ++started)
    threads.emplace_back(drain);
  drain();
  for (std::thread &thread : threads)
    thread.join();
}

} // namespace gamec
