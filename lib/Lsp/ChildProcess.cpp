#include "Lsp/ChildProcess.h"

#include <array>
#include <csignal>
#include <sys/wait.h>
#include <unistd.h>

namespace gamec::lsp {

ChildProcess::ChildProcess(function_ref<void(Send)> task) {
  constexpr unsigned mostSeconds = 20;
  std::array<int, 2> ends{};
  if (pipe(ends.data()) != 0)
    return;
  child = fork();
  if (child == 0) {
    // Otherwise the editor would wait for this process after the server has gone.
    for (const int descriptor : {ends[0], STDIN_FILENO, STDOUT_FILENO})
      close(descriptor);
    alarm(mostSeconds);
    llvm::raw_fd_ostream out(ends[1], /*shouldClose=*/false, /*unbuffered=*/true);
    task([&](const json::Value &message) { out << frame(message); });
    std::_Exit(0);
  }
  close(ends[1]);
  inbox.descriptor = pipeEnd = ends[0];
}

ChildProcess::~ChildProcess() {
  if (child > 0) {
    kill(child, SIGKILL);
    waitpid(child, nullptr, 0);
  }
  if (pipeEnd >= 0)
    close(pipeEnd);
}

} // namespace gamec::lsp
