#pragma once

#include <optional>
#include <string>

namespace gamec {

/// The next line of standard input, without its end. None once there is no more. A line is cut at
/// a length that no command has, so that one with no end takes no memory.
std::optional<std::string> readInputLine();

/// The same without waiting: none if no whole line has arrived yet.
std::optional<std::string> pollInputLine();

} // namespace gamec
