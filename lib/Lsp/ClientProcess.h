#pragma once

#include <cstdint>

namespace gamec::lsp {

/// The editor's process. Standard input does not end with it if another process holds the pipe.
class ClientProcess {
public:
  /// A number that no process can have stands for one that never ends.
  explicit ClientProcess(int64_t number);
  ClientProcess(const ClientProcess &) = delete;
  ~ClientProcess();

  bool hasEnded() const;

private:
  int id;
  /// A pidfd, where the kernel has them.
  int descriptor;
};

} // namespace gamec::lsp
