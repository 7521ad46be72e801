#include "Support/StandardInput.h"

#include <cstdio>

namespace gamec {

std::optional<std::string> readInputLine() {
  constexpr size_t longest = 8192;
  std::string line;
  for (int c = std::getchar(); c != '\n'; c = std::getchar()) {
    if (c == EOF)
      return line.empty() ? std::nullopt : std::optional(line);
    if (line.size() < longest)
      line += static_cast<char>(c);
  }
  return line;
}

} // namespace gamec
