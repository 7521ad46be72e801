// Preloaded, this makes every file system one without locks, as NFS is without its lock daemon.
#include <cerrno>
#include <linux/fcntl.h>
#include <sys/syscall.h>
#include <unistd.h>

extern "C" int fcntl(int file, int command, long argument) {
  if (command != F_SETLK && command != F_OFD_SETLK)
    return static_cast<int>(syscall(SYS_fcntl, file, command, argument));
  errno = ENOLCK;
  return -1;
}

extern "C" int fcntl64(int file, int command, long argument) {
  return fcntl(file, command, argument);
}
