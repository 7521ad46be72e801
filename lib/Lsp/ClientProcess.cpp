#include "Lsp/ClientProcess.h"

#include <cerrno>
#include <climits>
#include <csignal>
#include <poll.h>
#include <sys/syscall.h>
#include <unistd.h>

namespace gamec::lsp {

ClientProcess::ClientProcess(int64_t number)
    : id(number > 0 && number <= INT_MAX ? number : 0), descriptor(syscall(SYS_pidfd_open, id, 0)) {
}

ClientProcess::~ClientProcess() {
  if (descriptor >= 0)
    close(descriptor);
}

bool ClientProcess::hasEnded() const {
  // Unlike a signal, a pidfd also tells of a process that nobody has waited for yet.
  if (pollfd watched{descriptor, POLLIN, 0}; descriptor >= 0)
    return poll(&watched, 1, 0) > 0;
  return id != 0 && kill(id, 0) != 0 && errno == ESRCH;
}

} // namespace gamec::lsp
