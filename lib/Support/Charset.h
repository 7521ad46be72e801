// The character sets that a file can name, read through iconv.
#pragma once

#include "Support/LLVM.h"

#include <memory>
#include <optional>
#include <string>

namespace gamec {

class Charset {
public:
  /// None if the system does not know `name`, or if the set does not write ASCII as ASCII.
  static std::optional<Charset> named(StringRef name);

  /// Appends `bytes` to `text` as UTF-8, and leaves in `bytes` only the start of a character that
  /// is cut short. False if they are not in this set. Shifts carry over from call to call.
  bool decode(StringRef &bytes, std::string &text);
  /// Forgets the shifts.
  void restart();

private:
  explicit Charset(void *converter);

  std::unique_ptr<void, int (*)(void *)> converter;
  /// What the byte of `\` becomes, where that is a currency sign.
  std::string backslashSign;
};

} // namespace gamec
