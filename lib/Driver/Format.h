// Which format an input is in. Only its content decides.
#pragma once

#include "Support/Sources.h"

namespace gamec {

enum class InputFormat : uint8_t { Language, Pg, GameIR, Sgf, Psq, Link, Bddl };

/// As in "a .pg file".
StringRef describe(InputFormat format);

/// `file` is a file of `sources`.
Expected<InputFormat> detectFormat(const Sources &sources, StringRef file);

/// Adds to a reader's `error` why `file` was taken for `format`, where that may be a surprise.
Error explainFormat(Error error, InputFormat format, const Sources &sources, StringRef file);

} // namespace gamec
