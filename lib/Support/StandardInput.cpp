#include "Support/StandardInput.h"

#include "Support/LLVM.h"

#include "llvm/Support/Errno.h"

#include <array>
#include <poll.h>
#include <unistd.h>
#include <utility>

namespace gamec {
namespace {

/// Not through stdio, whose buffer would hide from `poll` what has arrived.
class InputLines {
public:
  bool hasEnded() const { return isAtEnd; }

  /// The next line among the bytes read so far.
  std::optional<std::string> take() {
    constexpr size_t longest = 16384;
    const StringRef part = unread.take_front(unread.find('\n'));
    const bool isWhole = part.size() < unread.size();
    line += part.take_front(longest - line.size());
    unread = unread.substr(part.size() + 1);
    if (isWhole || (isAtEnd && !line.empty()))
      return std::exchange(line, {});
    return std::nullopt;
  }

  /// Whether bytes or the end came in time. Call it only once `take` has given nothing.
  bool fill(int milliseconds) {
    pollfd input{STDIN_FILENO, POLLIN, 0};
    if (llvm::sys::RetryAfterSignal(-1, ::poll, &input, 1, milliseconds) == 0)
      return false;
    const ssize_t size =
        llvm::sys::RetryAfterSignal(-1, ::read, STDIN_FILENO, buffer.data(), buffer.size());
    isAtEnd = size <= 0;
    unread = StringRef(buffer.data(), isAtEnd ? 0 : size);
    return true;
  }

private:
  std::array<char, 65536> buffer;
  StringRef unread;
  std::string line;
  bool isAtEnd = false;
};

InputLines &inputLines() {
  static InputLines lines;
  return lines;
}

} // namespace

std::optional<std::string> readInputLine() {
  constexpr int forEver = -1;
  InputLines &lines = inputLines();
  for (;; lines.fill(forEver))
    if (std::optional<std::string> line = lines.take(); line || lines.hasEnded())
      return line;
}

std::optional<std::string> pollInputLine() {
  InputLines &lines = inputLines();
  std::optional<std::string> line = lines.take();
  return line || lines.hasEnded() || !lines.fill(0) ? line : lines.take();
}

} // namespace gamec
