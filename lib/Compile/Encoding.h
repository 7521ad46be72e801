#pragma once

#include "Support/LLVM.h"

#include <optional>

namespace gamec {

enum class Encoding { EA, EN, ET, LA, LN, LI, LT, SA, SN, SI, ST, COR };

ArrayRef<Encoding> allEncodings();
StringRef nameOf(Encoding encoding);

/// In any letter case. None for "auto".
Expected<std::optional<Encoding>> parseEncoding(StringRef name);

} // namespace gamec
